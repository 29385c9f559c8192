from django.urls import path

from design.sheets import api as routes
from design.sheets import views

pages = [
    path("boats/sheets/", views.sheet_list, name="vessel-sheets"),
    path("boats/<int:boat_id>/sheet/", views.sheet_page, name="vessel-sheet"),
    path("staff/boats/<int:boat_id>/sheet/", views.edit_sheet, name="staff-vessel-sheet"),
]
api = [
    path("boats/<int:boat_id>/sheet/", routes.VesselSheet.as_view(), name="api-vessel-sheet"),
    path("boats/<int:boat_id>/particulars/", routes.SheetParticulars.as_view(), name="api-vessel-particulars"),
]
