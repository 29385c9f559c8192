"""One of each thing that an installation can hold, made through the API, and an address for every route."""

import io
import re
from dataclasses import dataclass

from django.contrib.auth.models import User
from django.core.files.uploadedfile import SimpleUploadedFile
from django.urls import URLResolver, get_resolver, reverse
from PIL import Image

from costing import demo
from costing.models import Material
from costing.quotes import requesting
from costing.quotes.models import Item
from costing.yard import demo as yard_demo
from costing.yard.models import RateList
from design.models import Boat
from tests.conftest import api_of
from tests.journey import quote_request
from tests.simulation.jobs import BOAT, FERRY_TURN, work_off

_JOB_OF_ROUTE = {"sweep": "sweep", "best-rudder": "search", "calibration": "calibration"}


def all_routes(patterns=None):
    """Django's admin is one door, with tests of its own."""
    for pattern in get_resolver().url_patterns if patterns is None else patterns:
        if not isinstance(pattern, URLResolver):
            yield pattern
        elif pattern.namespace != "admin":
            yield from all_routes(pattern.url_patterns)


@dataclass
class Everything:
    """`owner` is the API client to whom the designs, jobs and quotes belong."""

    owner: User
    ids: dict

    def address(self, route):
        if route.name == "api-missing":
            return "/api/v1/nothing/"
        if route.name.startswith("sweep-"):
            return f"{reverse(route.name)}?design={self.ids['design_id']}"
        names = route.pattern.regex.groupindex
        return reverse(route.name, kwargs={name: self._value(route.name, name) for name in names})

    def _value(self, route, name):
        if name == "job_id":
            return self.ids[next((job for word, job in _JOB_OF_ROUTE.items() if word in route), "run")]
        if name == "quote_id" and re.fullmatch("quote-(.*boats?|members|moulds|contact|check)", route):
            return self.ids["draft"]
        if name == "kind":
            return {"recipe-line-new": "material"}.get(route, "xlsx")
        if name == "name":
            return self.ids["backup"] if route == "backup-file" else "blade.svg"
        if name == "revision" and route == "price-import-link":
            return self.ids["import_revision"]
        return self.ids[name]


def posted(api, route, body=None, **options):
    answer = api.post(route if route.startswith("http") else f"/api/v1/{route}", body, **options)
    assert answer.status_code < 300, answer.content
    return answer.json()


def make_everything(manager, keeper):
    demo.add_demo_workshop()
    yard_demo.add_examples()
    staff = api_of(manager)
    client = posted(staff, "clients/", {"name": "Program Contoh"})
    owner = User.objects.get(api_client__id=client["id"])
    api = api_of(owner)
    design = posted(api, "designs/", {"boat": BOAT | {"name": "Perahu Contoh"}})["id"]
    ids = {"design_id": design, "client_id": client["id"], "account_id": keeper.id}
    ids |= {"boat_id": Boat.objects.latest("id").id, "list_id": RateList.objects.latest("id").id}
    return Everything(owner, ids | _jobs(api, design) | _prices(staff) | _quotes(api, staff, design))


def _jobs(api, design):
    sweep = {"simulation": FERRY_TURN, "input": "speed_knots", "first": 6, "last": 11, "points": 2}
    jobs = {
        "run": posted(api, "simulations/", FERRY_TURN | {"samples": 20}),
        "sweep": posted(api, "sweeps/", sweep),
        "search": posted(api, "best-rudders/", {"design": design, "tactical_diameter_m": 40}),
        "calibration": posted(api, "calibrations/", {"design": design, "rudder": "designed", "diameter_port_m": 20}),
    }
    api.get(f"/api/v1/designs/{design}/report/")  # starts the design's own turns
    work_off()
    calibrated = posted(api, jobs["calibration"]["url"] + "save/")
    return {name: job["id"] for name, job in jobs.items()} | {"calibrated": calibrated["id"]}


def _prices(staff):
    logo = io.BytesIO()
    Image.new("RGB", (40, 40), "navy").save(logo, "PNG")
    answer = staff.put("/api/v1/workshop/logo/", {"logo": SimpleUploadedFile("logo.png", logo.getvalue())}, "multipart")
    assert answer.status_code < 300, answer.content
    recipe = staff.get("/api/v1/recipe/").json()
    recipe["lines"][0]["constant"] = "0.5"
    version = staff.put("/api/v1/recipe/", recipe).json()["version"]

    def listed(cells):
        return posted(staff, "price-imports/", {"cells": f"Kode;Nama;Satuan;Harga\n{cells}"}, format="multipart")

    posted(staff, listed("RESIN;Resin;kg;43.000")["url"] + "apply/", {})
    waiting, resin = listed(";Resin Contoh;pail;900.000"), Material.objects.get(code="RESIN")
    return {
        **{"import_id": waiting["id"], "import_revision": waiting["revision"], "place": 0},
        **{"material_id": resin.id, "price_id": resin.prices.latest("id").id, "version": version, "earlier": 1},
    }


def _quotes(api, staff, design):
    quote = posted(api, "quotes/", quote_request(design))
    posted(staff, quote["url"] + "issue/", {})
    posted(api, quote["url"] + "accept/", {"revision": 0})
    draft = requesting.start_draft([Item(design_id=design, model=2, quantity=1)])
    return {"quote_id": quote["id"], "revision": 0, "draft": str(draft.id), "item_id": draft.items.get().id}
