from django.urls import URLPattern, path

from design import api as routes

pages: list[URLPattern] = []
api = [
    path("boats/", routes.Boats.as_view(), name="api-boats"),
    path("boats/<int:boat_id>/", routes.OneBoat.as_view(), name="api-boat"),
    path("designs/", routes.Designs.as_view(), name="api-designs"),
    path("designs/<uuid:design_id>/", routes.OneDesign.as_view(), name="api-design"),
]
