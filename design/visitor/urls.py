from django.urls import path

from design.visitor import answer, asking, report

pages = [
    path("", asking.home, name="home"),
    path("designs/<uuid:design_id>/", answer.design_page, name="design-page"),
    path("designs/<uuid:design_id>/change/", asking.change, name="design-change"),
    path("designs/<uuid:design_id>/report/", report.report_page, name="design-report"),
]
api = [path("designs/<uuid:design_id>/report/", report.Report.as_view(), name="api-design-report")]
