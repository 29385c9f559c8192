from django.urls import path

from costing.imports import api as routes
from costing.imports import pages as views

_PAGE, _ROUTE = "staff/prices/imports/<uuid:import_id>/", "price-imports/<uuid:import_id>/"

pages = [
    path("staff/prices/imports/", views.import_list, name="price-imports"),
    path(_PAGE, views.import_page, name="price-import"),
    path(_PAGE + "decide/", views.decide, name="price-import-decide"),
    path(_PAGE + "<int:revision>/rows/<int:place>/", views.link_page, name="price-import-link"),
]
api = [
    path("price-imports/", routes.PriceImports.as_view(), name="api-price-imports"),
    path(_ROUTE, routes.OnePriceImport.as_view(), name="api-price-import"),
    path(_ROUTE + "links/", routes.Links.as_view(), name="api-price-import-links"),
    path(_ROUTE + "apply/", routes.Apply.as_view(), name="api-price-import-apply"),
    path(_ROUTE + "undo/", routes.Undo.as_view(), name="api-price-import-undo"),
]
