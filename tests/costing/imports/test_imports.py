import csv
import io
import re

import openpyxl
import pytest

from costing.imports import previewing
from costing.imports.models import PriceImport
from costing.models import Material, Price, Workshop
from tests.costing.catalogue import costs_route, item, price, route, upload

pytestmark = pytest.mark.usefixtures("started")

LIST = """Kode;Nama Barang;Satuan;Harga
RESIN;Resin 157;kg;44.000
;Bedak talk;kg;10.000
P-1;Pigmen biru;kg;Rp 90.000,-
;As stainless 304 diameter 25 mm;btg;1.200.000
;Ongkos kirim;;nego
"""


def actions(preview):
    return [row["action"] for row in preview["rows"]]


def test_a_preview_changes_nothing_and_applying_it_twice_adds_its_prices_once(staff_api):
    before, preview = Price.objects.count(), upload(staff_api, LIST).json()

    assert actions(preview) == ["update", "unchanged", "create", "conflict"]
    assert {warning["code"] for warning in preview["warnings"]} == {"unreadable_prices", "unit_changed"}
    assert Price.objects.count() == before
    answers = [staff_api.post(preview["url"] + "apply/").json() for _tap in range(2)]
    assert answers == [{"created": 1, "updated": 1, "unchanged": 1, "conflicts": 1}] * 2
    assert (price("RESIN"), price("P-1"), price("BAR-25"), Price.objects.count()) == (
        44_000,
        90_000,
        315_000,
        before + 2,
    )
    assert (
        staff_api.get(costs_route(staff_api)).json()["model_1"]["price_idr"]
        == preview["effect"]["model_1"]["after_idr"]
    )


def test_applying_stores_the_previewed_rows_and_parses_nothing(staff_api):
    preview = upload(staff_api, "Nama;Harga\nResin poliester;40.013,75").json()
    PriceImport.objects.update(content=b"Nama,Harga\nResin poliester,1")

    staff_api.post(preview["url"] + "apply/")

    assert str(price("RESIN")) == preview["rows"][0]["price_idr"] == "40013.75"


def test_known_items_only_and_confirming_the_same_prices(staff_api):
    answer = staff_api.post(
        upload(staff_api, LIST).json()["url"] + "apply/", {"create": False, "confirm_unchanged": True}
    )

    assert (answer.json()["created"], Material.objects.filter(code="P-1").exists()) == (0, False)
    assert staff_api.get(route("TALC")).json()["status"] == "fresh"


@pytest.mark.parametrize(
    "meanwhile",
    [
        lambda api: api.patch(route("RESIN"), {"price_idr": 41000}),
        lambda api: api.patch(route("TALC"), {"price_idr": 11000}),
        lambda api: api.patch(route("RESIN"), {"unit": "liter", "price_idr": 40000}),
        lambda api: api.post("/api/v1/materials/", {"name": "pigmen biru", "unit": "kg"}),
    ],
)
def test_a_catalogue_that_changed_since_the_preview_gives_409_until_it_is_read_again(staff_api, meanwhile):
    address = upload(staff_api, LIST).json()["url"]
    meanwhile(staff_api)
    before = Price.objects.count()

    assert (staff_api.post(address + "apply/").status_code, Price.objects.count()) == (409, before)
    assert staff_api.patch(address, {}).status_code == 200
    assert staff_api.post(address + "apply/", {"revision": 0}).status_code == 409
    assert staff_api.post(address + "apply/", {"revision": 1}).status_code == 200


def test_undo_withdraws_the_lists_prices_and_keeps_later_work(staff_api):
    address = upload(staff_api, LIST + "FOAM;Busa;kg;99.000\nP-2;Pigmen merah;kg;95.000").json()["url"]
    assert staff_api.post(address + "undo/").status_code == 409
    staff_api.post(address + "apply/")
    staff_api.patch(route("FOAM"), {"price_idr": 101000})
    staff_api.patch(route("P-2"), {"price_idr": 96000})

    assert staff_api.post(address + "undo/").json()["status"] == "undone"
    assert (price("RESIN"), price("FOAM"), price("P-2")) == (40_000, 101_000, 96_000)
    assert staff_api.post(address + "apply/").status_code == 409
    assert staff_api.post(upload(staff_api, LIST).json()["url"] + "apply/").json()["created"] == 1


def test_a_link_converts_a_pack_and_is_remembered_for_that_supplier_alone(staff_api):
    address, link = (
        upload(staff_api, LIST, supplier="Toko Contoh").json()["url"],
        {"row": 3, "material": item("BAR-25").pk},
    )

    assert list(staff_api.post(address + "links/", link).json()) == ["units_per_pack"]
    assert (
        staff_api.post(address + "links/", link | {"units_per_pack": 6}).json()["rows"][3]["new_price_idr"]
        == "200000.00"
    )
    dearer = LIST.replace("1.200.000", "1.500.000")
    assert actions(upload(staff_api, dearer, supplier="Toko Lain").json())[3] == "conflict"
    staff_api.post(upload(staff_api, dearer, supplier="toko contoh").json()["url"] + "apply/")
    assert price("BAR-25") == 250_000


def test_a_link_lapses_when_the_items_unit_changes(staff_api):
    address = upload(staff_api, LIST).json()["url"]
    staff_api.post(address + "links/", {"row": 3, "material": item("BAR-25").pk, "units_per_pack": 6})
    staff_api.patch(route("BAR-25"), {"unit": "kg"})

    assert actions(upload(staff_api, LIST).json())[3] == "conflict"


def test_another_column_is_chosen_without_sending_the_file_again(staff_api):
    preview = upload(staff_api, "Nama;Harga eceran;Harga grosir\nResin poliester;45.000;38.000").json()

    chosen = staff_api.patch(preview["url"], {"price_column": "c"}).json()
    refused = staff_api.patch(preview["url"], {"price_column": "Z"})

    assert (preview["rows"][0]["price_idr"], chosen["rows"][0]["price_idr"]) == ("45000.00", "38000.00")
    assert (refused.status_code, staff_api.get(preview["url"]).json()["price_column"]) == (400, "C")


def test_a_date_in_the_title_is_offered_but_not_taken(staff_api):
    preview = upload(staff_api, "Berlaku 5 Oktober 2026\n" + LIST).json()

    assert (preview["title_date"], preview["dated"]) == ("2026-10-05", str(Workshop.today()))


@pytest.mark.parametrize(
    ("content", "options", "key"),
    [
        (b"", {}, "file"),
        (b"Nama;Jumlah\nResin;3", {}, "file"),
        (LIST, {"cells": LIST}, "file"),
        (LIST, {"dated": "31/02/2026"}, "dated"),
        (LIST, {"price_column": "4"}, "price_column"),
        (LIST, {"decimal_mark": ";"}, "decimal_mark"),
        (LIST, {"date": "2026-10-05"}, "date"),
    ],
)
def test_bad_input_names_its_key_and_stores_nothing(staff_api, content, options, key):
    answer = upload(staff_api, content, **options)

    assert (answer.status_code, list(answer.json()), PriceImport.objects.count()) == (400, [key], 0)


def test_an_old_preview_is_forgotten_but_an_applied_list_is_kept(staff_api):
    applied = upload(staff_api, LIST).json()
    upload(staff_api, LIST)
    staff_api.post(applied["url"] + "apply/")
    for listing in PriceImport.objects.all():
        PriceImport.objects.filter(pk=listing.pk).update(entered_at=listing.entered_at - previewing.PREVIEWS_KEPT)

    latest = upload(staff_api, LIST).json()
    previewing.forget_old_previews()

    assert [each["id"] for each in staff_api.get("/api/v1/price-imports/").json()["results"]] == [
        latest["id"],
        applied["id"],
    ]


AWKWARD = ["=SUM(A1)", "'=kutip", "+a", "@b", 'Pipa 1½"; "sch", 10', "Total station", "Nama barang harga", "Jumlah"]


@pytest.mark.parametrize("language", ["id", "en"])
@pytest.mark.parametrize("kind", ["xlsx", "csv"])
def test_an_export_imports_again_unchanged_and_holds_no_formula(staff_api, kind, language):
    for place, name in enumerate(AWKWARD):
        body = {"name": name, "code": f"00{place}" * (place % 2), "unit": "unit", "price_idr": "1234.50"}
        assert staff_api.post("/api/v1/materials/", body).status_code == 201
    content = staff_api.get(f"/api/v1/materials/export.{kind}", headers={"Accept-Language": language}).content

    preview = upload(staff_api, content).json()

    assert actions(preview) == ["unchanged"] * Material.objects.count()
    assert preview["warnings"] == []
    if kind == "xlsx":
        assert "f" not in {cell.data_type for row in openpyxl.load_workbook(io.BytesIO(content)).active for cell in row}
    else:
        rows = csv.reader(io.StringIO(content.decode()), delimiter=";" if language == "id" else ",")
        assert not any(cell.startswith(("=", "+", "-", "@")) for row in rows for cell in row)


def test_staff_paste_link_apply_and_undo_on_the_pages(staff_client):
    pasted = "As SS 25mm x 6m\tbtg\tRp 1.200.000\nResin poliester\tkg\t44rb\n<i>Lem</i>\tkg\t9.000"
    address = staff_client.post("/staff/prices/imports/", {"cells": pasted}).url
    page = staff_client.get(address + "?lang=en").text
    assert all(text in page for text in ("44rb", "Rp44,000", "Rp40,000", "&lt;i&gt;Lem"))

    link = address + "0/rows/0/"
    assert re.search(r'name="material" value="(\d+)"', staff_client.get(link).text)[1] == str(item("BAR-25").pk)
    staff_client.post(link, {"material": item("BAR-25").pk, "units_per_pack": "6"})
    staff_client.post(address + "decide/", {"revision": 0})
    assert price("RESIN") == 40_000
    staff_client.post(address + "decide/", {"revision": 1})
    assert (price("RESIN"), price("BAR-25"), Material.objects.matching("<i>").count()) == (44_000, 200_000, 0)

    assert "Undo this import" in staff_client.get(address).text
    staff_client.post(address + "decide/", {"undo": "yes"})
    assert price("BAR-25") == 315_000


def test_pasted_cells_that_cannot_be_read_stay_in_their_box(staff_client):
    page = staff_client.post(
        "/staff/prices/imports/?lang=en", {"cells": "resin\tmahal", "supplier": "Toko Contoh"}
    ).text

    assert all(text in page for text in ("No header row was found", "resin\tmahal", 'value="Toko Contoh"'))
