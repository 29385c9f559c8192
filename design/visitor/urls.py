from django.urls import URLPattern, path
from django.views.generic import TemplateView

pages = [
    path("", TemplateView.as_view(template_name="base.html"), name="home"),
    path("designs/<uuid:design_id>/", TemplateView.as_view(template_name="base.html"), name="design-page"),
]
api: list[URLPattern] = []
