"""Keep this version's database and API for later versions to be tested against: python -m tests.whole.release

Run it once for each release, and never change what it wrote for an earlier one.
"""

import json
import lzma
import os
import sqlite3
from contextlib import closing
from importlib.metadata import version
from pathlib import Path

import django

RELEASED = Path(__file__).with_name("released")
# The parts of each answer that are stored, and so must stay as they are. Prices of designs are today's.
FROZEN = {
    "designs/{design_id}/": ("figures", "steps", "assumptions", "warnings"),
    "designs/{calibrated}/": ("figures",),
    "simulations/{run}/": ("status", "figures", "track", "bands"),
    "sweeps/{sweep}/": ("status", "points"),
    "best-rudders/{search}/": ("status", "figures", "candidates"),
    "calibrations/{calibration}/": ("status", "turns", "calibration"),
    "quotes/{quote_id}/": ("status", "number", "contact", "items", "letter"),
    "boats/{boat_id}/": ("name", "length_m", "engine_hp"),
    "boats/{boat_id}/particulars/": ("poop_length_m", "hatch_length_m"),
    "materials/{material_id}/prices/": ("count", "results"),
    "price-imports/{import_id}/": ("rows",),
    "recipe/{version}/": ("lines",),
    "workshop/": ("name", "address", "fixed_cost_idr"),
    "yard/building-rates/": ("results",),
    "clients/{client_id}/": ("name", "requests_a_minute"),
}


def current_schema():
    from drf_spectacular.generators import SchemaGenerator
    from drf_spectacular.renderers import OpenApiJsonRenderer

    return json.loads(OpenApiJsonRenderer().render(SchemaGenerator().get_schema(public=True)))


def unpacked(file):
    return lzma.decompress(file.read_bytes())


def main():
    os.environ["DJANGO_SETTINGS_MODULE"] = "tests.settings"
    django.setup()
    from django.conf import settings
    from django.contrib.auth.models import User
    from django.utils import translation
    from rest_framework.authtoken.models import Token

    from rudderweb.running.preparing import bring_up_to_date
    from tests.conftest import api_of
    from tests.whole.everything import make_everything

    bring_up_to_date()
    manager = User.objects.create_superuser("pengelola")
    ids = make_everything(manager, User.objects.create_user("staf", is_staff=True)).ids
    Token.objects.all().delete()
    answers = {}
    for route, keys in FROZEN.items():
        answer = api_of(manager).get("/api/v1/" + route.format(**ids)).json()
        answers[route.format(**ids)] = {key: answer[key] for key in keys}

    folder = RELEASED / version("rudderweb")
    folder.mkdir()
    with closing(sqlite3.connect(settings.DATABASES["default"]["NAME"])) as database:
        dump = "\n".join(database.iterdump())
    (folder / "database.sql.xz").write_bytes(lzma.compress(dump.encode()))
    (folder / "answers.json.xz").write_bytes(lzma.compress(json.dumps({"ids": ids, "answers": answers}).encode()))
    with translation.override("en"):
        (folder / "openapi.json").write_text(json.dumps(current_schema(), separators=(",", ":")) + "\n")


if __name__ == "__main__":
    main()
