import contextlib
from datetime import date
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

from costing.pricing.fleet.members import read_members
from rudderweb.wording import Refused
from tests.spreadsheets import ods, xlsx

SAMPLE = (Path(__file__).parents[2] / "samples" / "members.csv").read_text(encoding="utf-8")
BY_DRAUGHT = {"length_m": 9.5, "breadth_m": 1.2, "draught_m": 0.45}
BY_DEPTH = {"length_m": 9.5, "breadth_m": 1.2, "depth_m": 0.8}


def boats(content):
    return [member.boat for member in read_members(content).members]


def test_a_clean_list():
    first, second, _third = read_members(SAMPLE).members

    assert (first.line, first.name) == (2, "Anggota Satu, Contoh A")
    assert first.boat == BY_DRAUGHT | {"engine_hp": 13, "stern": "transom"}
    assert second.boat["stern"] == "pointed"


@pytest.mark.parametrize(
    "variant",
    [
        SAMPLE.encode("utf-16"),
        SAMPLE.encode("cp1252"),
        SAMPLE.replace(",", ";").replace(".", ",").encode("utf-8-sig"),
        SAMPLE.replace(",", "\t").replace("\n", "\r\n\r\n"),
        "DAFTAR ANGGOTA,,\nKoperasi Contoh,2026\n\n" + SAMPLE + ",Jumlah,,28.75\n",
        xlsx([line.split(",") for line in SAMPLE.splitlines()]),
        ods([line.split(",") for line in SAMPLE.splitlines()]),
    ],
    ids=["utf-16", "cp1252", "decimal commas", "pasted", "title and total", "xlsx", "ods"],
)
def test_the_same_list_saved_another_way(variant):
    def rows(content):
        return [(member.name, member.boat) for member in read_members(content).members]

    assert rows(variant) == rows(SAMPLE)


@pytest.mark.parametrize(
    ("text", "boat"),
    [
        ("Nama;P;L;T\nA;9,5;1,2;0,8", BY_DEPTH),
        ("Nama;P (m);L (m);D (m)\nA;9,5;1,2;0,8", BY_DEPTH),
        ("Name;L;B;T\nA;9.5;1.2;0.45", BY_DRAUGHT),
        ("Name;LOA;B;H;T\nA;9.5;1.2;0.8;0.45", BY_DRAUGHT | BY_DEPTH),
        ("Name;L;B;D;d\nA;9.5;1.2;0.8;0.45", BY_DRAUGHT | BY_DEPTH),
        ("Nama;Panjang;Lebar;Dalam\nA;9,5 m;120 cm;80cm", BY_DEPTH),
        ("Nama;Panjang (cm);Lebar (cm);Dalam terendam (cm)\nA;950;120;45", BY_DRAUGHT),
        ("Nama;Panjang;Lebar;Sarat\n;m;cm;(mm)\nA;9,5;120;450", BY_DRAUGHT),
        ("Nama;Ukuran kapal (cm);;\n;Panjang;Lebar;Tinggi\n1;2;3;4\nA;950;120;80", BY_DEPTH),
        ("Nama;Ukuran (P x L x T)\nA;9,5 x 1,2 x 0,8", BY_DEPTH),
        ("Nama;Ukuran perahu\nA;950×120×80 cm", BY_DEPTH),
        ("Nama;Panjang x Lebar x Sarat\nA;9,5m X 1,2m X 45cm", BY_DRAUGHT),
        ("Nama;Panjang kemudi;Panjang;Lebar;Sarat;No HP;Jumlah ABK\nA;0,4;9,5;1.200;0,45;0812;3", BY_DRAUGHT),
        ("Nama;Kemudi;;Kapal;;\n;Panjang;Lebar;Panjang;Lebar;Sarat\nA;0,4;0,3;9,5;1,2;0,45", BY_DRAUGHT),
        ("Nama;Panjang;Lebar;Sarat;Mesin\nA;9,5;1,2;0,45;Contoh GX160 5,5 PK", BY_DRAUGHT | {"engine_hp": 5.5}),
        ("Nama;Panjang;Lebar;Sarat;Kecepatan (km/jam)\nA;9,5;1,2;0,45;18,52", BY_DRAUGHT | {"speed_knots": 10}),
    ],
)
def test_headers_and_cells_as_people_write_them(text, boat):
    (member,) = read_members(text).members

    assert (member.name, member.boat, member.quantity) == ("A", pytest.approx(boat), 1)


def test_each_bad_row_is_named_and_the_good_ones_are_kept():
    rows = [
        ["Nama", "Panjang", "Lebar", "Sarat", "Model", "Jumlah"],
        ["good", 9.5, 1.2, 0.45, "Model 1", 2],
        ["words", "sembilan", 1.2, 0.45],
        ["centimetres", 9.5, 120, 0.45],
        ["date", date(2026, 5, 9), 1.2, 0.45],
        ["no depth", 9.5, 1.2],
        ["model", 9.5, 1.2, 0.45, 3],
        ["half", 9.5, 1.2, 0.45, 1, 1.5],
        ["nothing measured"],
    ]
    good, *bad = read_members(xlsx(rows)).members

    assert (good.boat, good.model, good.quantity) == (BY_DRAUGHT, 1, 2)
    assert [(member.line, member.boat) for member in bad] == [(line, None) for line in range(3, 10)]
    causes = ["“sembilan”", "Did you mean", "into a date", "height of the hull", "1 or 2", "whole number", "Fill this"]
    assert [
        cause in str(member.faults) or cause in str(member.faults[0]) for cause, member in zip(causes, bad, strict=True)
    ] == [True] * 7


def test_an_engine_that_cannot_be_read_does_not_keep_the_boat_out():
    (member,) = read_members("Nama;Panjang;Lebar;Sarat;Mesin\nA;9,5;1,2;0,45;ketinting").members

    assert member.boat == BY_DRAUGHT
    assert "ketinting" in str(member.notes)


def test_a_second_table_may_have_other_columns():
    text = "Nama;Panjang;Lebar;Sarat\nA;9,5;1,2;0,45\nKelompok dua\nLebar;Tinggi;Panjang;Nama\n1,2;0,8;9,5;B"

    assert boats(text) == [BY_DRAUGHT, BY_DEPTH]


def test_other_personal_columns_are_not_kept():
    listed = read_members("Nama;NIK;Alamat;No. HP;Panjang;Lebar\nA;7300000;Jalan Contoh;0812000;x;1")

    assert not any(cell in str(listed) for cell in ("7300000", "Jalan", "0812000"))


@pytest.mark.parametrize(
    ("content", "cause"),
    [("Nama;Harga\nResin;40000", "heading row"), (b"%PDF-1.7", "PDF"), ("Panjang;Lebar\n" + "9;1\n" * 501, "500")],
    ids=["prices", "pdf", "too long"],
)
def test_what_is_no_list_says_why(content, cause):
    with pytest.raises(Refused, match=cause):
        read_members(content)


@given(st.lists(st.lists(st.text("0123456789,.x -?mcPK", max_size=12) | st.text(max_size=8), max_size=7), max_size=4))
def test_any_row_is_a_boat_or_has_a_reason(rows):
    for head in ("Nama\tPanjang\tLebar\tSarat\tMesin\tModel\tJumlah", "Nama\tUkuran\tKecepatan\tBuritan"):
        with contextlib.suppress(Refused):
            members = read_members("\n".join([head, *map("\t".join, rows)])).members
            assert all(bool(member.boat) != bool(member.faults) for member in members)
