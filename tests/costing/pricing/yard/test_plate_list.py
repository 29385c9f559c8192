from decimal import Decimal

import pytest
from django.utils import translation

from costing.pricing.yard.plate_list import read_plate_list
from costing.pricing.yard.plate_words import location_of
from costing.pricing.yard.replating import MOST_PLATES, ReplatingInputs
from costing.pricing.yard.tariff import LOCATIONS
from rudderweb.calculations.form import InputForm
from rudderweb.wording import Refused
from tests.spreadsheets import ods, xlsx

HEADER = "Lokasi;Panjang;Lebar;Tebal;Jumlah\n"
BOTTOM = ("bottom", 6, Decimal("1.5"), 10, None, 2)


def form_of(content):
    rows = read_plate_list(content).rows
    return InputForm(
        ReplatingInputs, {f"plates.{n}.{name}": text for n, row in enumerate(rows) for name, text in row.items()}
    )


def plates(content):
    form = form_of(content)
    assert form.errors == {}
    return [
        (each.location, each.length_m, each.width_m, each.thickness_mm, each.mass_kg, each.count)
        for each in form.value.plates
    ]


def notices(content):
    return " ".join(map(str, read_plate_list(content).notices))


@pytest.mark.parametrize(
    "text",
    [
        HEADER + "Pelat alas;6;1,5;10;2",
        HEADER + "PLAT ALAS KIRI;6000;1500;10;2 lbr",
        HEADER + "alas;6 m;150 cm;10mm;2",
        "Location,Length (m),Width (m),Thickness (mm),Qty\nBottom plating,6,1.5,10,2",
        "location,length_m,width_m,thickness_mm,count\nbottom,6,1.5,10,2",
        "Letak\tP (mm)\tL (mm)\tT (mm)\tJml\nAlas\t6.000\t1.500\t10\t2",
        "No;Uraian;Ukuran (mm);Jumlah\n1;Pelat alas;6000 x 1500 x 10;2",
        "Lokasi;Ukuran;Jumlah\nPelat alas;6 × 1,5 × 10 mm;2",
        "Lokasi;Ukuran;Jumlah\nPelat alas;6000x1500x10 mm;2",
        "DAFTAR REPLATING\nKM Contoh\n\nLokasi;Ukuran;;;Jumlah\n;Panjang;Lebar;Tebal;\nAlas;6;1,5;10;2\nTotal;;;;2",
        HEADER + ";(cm);(cm);(mm);(lembar)\nAlas;600;150;10;2",
        "Lokasi;Panjang;Lebar;Tebal;Jumlah;Berat (kg)\nAlas;6;1,5;10;2;1413\nJumlah;;;;;1413",
    ],
)
def test_two_bottom_plates_as_surveyors_write_them(text):
    assert plates(text) == plates(text.encode("utf-16")) == [BOTTOM]


@pytest.mark.parametrize("workbook", [xlsx, ods])
def test_a_spreadsheets_own_number_is_not_taken_for_thousands(workbook):
    content = workbook([["Lokasi", "Berat (kg)"], ["Sekat", 1.525], ["Sekat", 1525]])

    assert [plate[4] for plate in plates(content)] == [Decimal("1.525"), 1525]


def test_a_typed_mass_that_can_be_read_two_ways_is_asked_about():
    assert "two ways" in form_of("Lokasi;Berat\nSekat;1.525").errors["plates.0.mass_kg"]


@pytest.mark.parametrize(
    ("title", "mass_kg", "count", "is_asked"),
    [("Berat satuan (kg)", 300, 3, False), ("Berat total (kg)", 300, 1, False), ("Berat (t)", 300_000, 3, True)],
)
def test_a_mass_is_of_one_plate_unless_its_title_says_total(title, mass_kg, count, is_asked):
    text = f"Lokasi;Jumlah;{title}\nSekat;3;300"

    assert plates(text) == [("bulkhead", None, None, None, mass_kg, count)]
    assert ("that of one plate" in notices(text)) == is_asked


def test_a_location_is_never_guessed_from_part_of_its_name():
    text = HEADER + "Lambung dekat kamar mesin;6;1,5;10;2"
    form = form_of(text)

    assert form.errors.keys() == {"plates.0.location"}
    assert form.typed["plates.0.note"] == "Lambung dekat kamar mesin"
    assert "Choose the location of line 2." in notices(text)


def test_a_heading_or_a_merged_cell_gives_the_location_of_the_lines_under_it():
    text = HEADER + "Pelat alas\n;6;1,5;10;2\n;6;1,5;10;2\nSubtotal;;;;4\n;6;1,5;10;2"

    assert [row["location"] for row in read_plate_list(text).rows] == ["bottom", "bottom", ""]
    assert "take the one above: line 3–4." in notices(text)
    assert "being a total: line 2, 5." in notices(text)


@pytest.mark.parametrize("language", ["en", "id"])
def test_every_location_is_known_by_the_name_that_the_pages_give_it(language):
    with translation.override(language):
        assert [location_of(translation.gettext(name)) for name in LOCATIONS.values()] == list(LOCATIONS)


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("Nama;Harga\nResin;40000", "No header"),
        (HEADER, "no plate"),
        (HEADER + "Alas;6;1;8;1\n" * (MOST_PLATES + 1), "at most 200"),
        (b"%PDF-1.7", "PDF"),
    ],
    ids=["another table", "only a header", "too long", "a PDF"],
)
def test_what_is_no_list_of_plates_is_refused_with_its_cause(content, cause):
    with pytest.raises(Refused, match=cause):
        read_plate_list(content)


@pytest.mark.parametrize("rows", [";m;m;mm;-\nAlas;6;1,5;10;2", "Alas;6;1,5;10;2\nTotal;6;1,5;10;2"])
def test_a_row_of_units_and_a_total_of_every_column_are_no_plates(rows):
    assert plates("Lokasi;Panjang (m);Lebar (m);Tebal (mm);Jumlah\n" + rows) == [BOTTOM]
