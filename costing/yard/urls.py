from django.urls import path

from costing.yard import api as routes
from costing.yard import rate_pages, rates, replating_page

pages = [
    path("staff/yard/", replating_page.replating, name="staff-replating"),
    path("staff/yard/rates/", rate_pages.rate_lists, name="staff-yard-rates"),
    *(
        path(f"staff/yard/rates/{kind.key}/", rate_pages.new_list, {"kind": kind}, name=f"staff-yard-{kind.key}")
        for kind in rates.KINDS
    ),
    path("staff/yard/rates/<int:list_id>/withdraw/", rate_pages.withdraw_list, name="staff-yard-withdraw"),
    path("staff/boats/<int:boat_id>/building/", rate_pages.subcontracts, name="staff-boat-building"),
]
api = [
    path("yard/building-rates/", routes.BuildingRateLists.as_view(), name="api-yard-building"),
    path("yard/replating-tariffs/", routes.ReplatingTariffs.as_view(), name="api-yard-replating"),
    path("yard/replating-quotes/", routes.ReplatingQuotes.as_view(), name="api-replating-quotes"),
]
