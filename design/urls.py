from django.urls import path

from design import api as routes
from design.pages import comparison, engineer, staff

pages = [
    path("engineer/", engineer.engineer, name="engineer"),
    path("designs/<uuid:design_id>/engineer/", engineer.engineer, name="design-engineer"),
    path("designs/<uuid:design_id>/compare/", comparison.compare, name="design-compare"),
    path("staff/boats/", staff.boats, name="staff-boats"),
    path("staff/boats/new/", staff.edit_boat, name="staff-boat-new"),
    path("staff/boats/stock-sizes/", staff.stock_sizes, name="staff-stock-sizes"),
    path("staff/boats/<int:boat_id>/", staff.edit_boat, name="staff-boat"),
    path("staff/boats/<int:boat_id>/remove/", staff.remove_boat, name="staff-boat-remove"),
    path("staff/boats/<int:boat_id>/design/", staff.design_for_boat, name="staff-boat-design"),
    path("staff/designs/", staff.designs, name="staff-designs"),
]
api = [
    path("boats/", routes.Boats.as_view(), name="api-boats"),
    path("boats/<int:boat_id>/", routes.OneBoat.as_view(), name="api-boat"),
    path("designs/", routes.Designs.as_view(), name="api-designs"),
    path("designs/<uuid:design_id>/", routes.OneDesign.as_view(), name="api-design"),
]
