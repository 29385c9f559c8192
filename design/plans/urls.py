from django.urls import path

from design.plans import api as routes
from design.plans import views

pages = [
    path("designs/<uuid:design_id>/drawings/", views.drawings_page, name="design-drawings"),
    path("designs/<uuid:design_id>/drawings/<str:name>", views.drawing_file, name="design-file"),
    path("designs/<uuid:design_id>/picture.png", views.drawing_file, {"name": "preview.png"}, name="design-picture"),
    path("designs/<uuid:design_id>/solids.json", views.solids, name="design-solids"),
]
api = [
    path("designs/<uuid:design_id>/drawings/", routes.Drawings.as_view(), name="api-design-drawings"),
    path("designs/<uuid:design_id>/drawings/<str:name>", routes.DrawingFile.as_view(), name="api-design-file"),
]
