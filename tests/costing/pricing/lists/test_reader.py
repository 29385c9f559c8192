import random
from datetime import date
from decimal import Decimal
from pathlib import Path

import pytest

from costing.pricing.lists.reader import read_price_list
from costing.pricing.trade_units import canonical_unit
from rudderweb.wording import Refused
from tests.spreadsheets import edited, ods, xlsx

SAMPLES = Path(__file__).parents[2] / "samples"


def listed(*written, **options):
    lines = [f"Item {number};{cell}" for number, cell in enumerate(written)]
    return read_price_list("\n".join(["Nama;Harga", *lines]).encode(), **options)


def prices(found):
    return [row.price_idr for row in found.rows]


def codes(found):
    return {warning.code for warning in found.warnings}


def summary(found):
    return [(row.name, row.unit, row.price_idr) for row in found.rows]


@pytest.mark.parametrize(
    ("written", "price"),
    [
        *[(text, "35000") for text in ("35.000", "35,000", "35 000", "35\u202f000", "35.000,00", "Rp 35.000,-")],
        *[(text, "35000") for text in ("Rp. 35.000.-", "@ IDR 35000", "35rb", "35 ribu", "35K", "35.000 rupiah")],
        ("80.000", "80000"),
        ("８０．０００", "80000"),
        ("13,75", "13.75"),
        ("0,125", "0.13"),
        ("1,250.50", "1250.50"),
        ("1061666.667", "1061666.67"),
        ("12,5rb", "12500"),
        ("1.250rb", "1250000"),
        ("1,2 jt", "1200000"),
        ("1.250 jt", "1250000"),
    ],
)
def test_a_price_is_read_as_its_writer_meant_it(written, price):
    assert prices(listed(written)) == [Decimal(price)]


@pytest.mark.parametrize(
    "written",
    [
        "28.000-30.000",
        "nego",
        "10%",
        "$5",
        "#N/A",
        "1.25.000",
        "1,5 M",
        "-5000",
        "(5.000)",
        "1E+06",
        "9" * 14,
        "35 40",
        "5000/6000",
    ],
)
def test_what_is_not_one_amount_is_left_out_with_a_warning(written):
    found = listed("5000", written)

    assert [(row.line, row.reason) for row in found.skipped] == [(3, "unreadable_price")]
    assert codes(found) == {"unreadable_prices"}


def test_the_columns_own_decimals_settle_a_doubtful_cell_and_say_so():
    found = listed("1.250,50", "7.000", "35,000")

    assert prices(found) == [Decimal("1250.5"), 7000, 35]
    assert codes(found) == {"ambiguous_number"}


def test_a_column_of_both_formats_takes_doubtful_cells_as_thousands():
    found = listed("1.250,50", "1,250.75", "35,000")

    assert (prices(found)[2], codes(found)) == (35000, {"mixed_number_formats"})


def test_a_stated_decimal_mark_settles_doubtful_cells_only():
    assert prices(listed("35.000", "1.250.000", decimal_mark=".")) == [35, 1250000]


def test_a_list_in_thousands_is_suspected():
    assert codes(listed("35", "40", "1200")) == {"suspect_scale"}


def test_any_amount_survives_either_way_of_writing_it():
    chance = random.Random(3)
    amounts = [Decimal(chance.randrange(1, 10 ** chance.randint(1, 13))) / 100 for _ in range(300)]
    english = [f"{amount:,.2f}".removesuffix(".00") for amount in amounts]

    assert prices(listed(*english)) == amounts
    assert prices(listed(*(f"Rp {text.translate(str.maketrans(',.', '.,'))}" for text in english))) == amounts


def test_every_row_below_a_header_is_priced_or_skipped_with_its_reason():
    found = read_price_list(
        b"TOKO FIBER;;\nBerlaku 1 Oktober 2026\nNo;Uraian;Sat.;Harga Satuan (Rp);Jumlah Harga\n1;2;3;4;5\nA;BAHAN\n"
        b"1;Resin;Kg;40.000;80.000\n2;RESIN;kilo;40000\n3;Resin;kg;41.000\n4;Talk;kg;Rp -\n"
        b"5;Mat;;32k / kg\n;Sub Total;;81.000\n"
    )

    assert summary(found) == [("Resin", "kg", 40000), ("Resin", "kg", 41000), ("Mat", "kg", 32000)]
    assert [(row.line, row.reason) for row in found.skipped] == [
        (4, "no_name"),
        (5, "no_price"),
        (7, "duplicate"),
        (9, "no_price"),
        (11, "total_row"),
    ]
    assert (codes(found), found.title_date) == ({"conflicting_prices"}, date(2026, 10, 1))


def test_an_old_excel_budget_with_a_header_of_two_lines():
    assert summary(read_price_list((SAMPLES / "budget.xls").read_bytes())) == [
        ("Resin", "kg", 40000),
        ("Mat 450", "kg", 35000),
        ("Air bersih", "liter", Decimal("12.5")),
        ("Tukang las", "oh", 175000),
    ]


def test_a_later_header_starts_a_new_table_but_an_item_called_bahan_does_not():
    found = read_price_list("Nama;Harga\nResin;40.000\nBahan lain;Upah\nMat;35.000\nHarga;Satuan;Nama\n9.000;kg;Talk\n")

    assert summary(found) == [("Resin", "", 40000), ("Mat", "", 35000), ("Talk", "kg", 9000)]


def test_the_first_of_several_price_columns_is_taken_until_another_is_chosen():
    text = b"Kode Kelompok;Kode Barang;Nama;Spesifikasi;Harga\n;;;;2025;2026\n1.1;007;Resin;157;38.000;40.000\n"

    first, chosen = read_price_list(text), read_price_list(text, price_column=5)

    assert (first.rows[0].code, first.rows[0].specification, prices(first)) == ("007", "157", [38000])
    assert "Column E, “Harga 2025”" in str(first.warnings[0].message)
    assert (prices(chosen), codes(chosen)) == ([40000], set())


def test_of_two_tables_side_by_side_each_price_column_keeps_its_own_names():
    text = b"Nama;Harga;Nama;Satuan;Harga\nResin;40.000;Mat;m2;35.000\n;;Talk;kg;9.000\n;;Wax;klg;170.000"

    assert summary(read_price_list(text)) == [("Resin", "", 40000)]
    assert summary(read_price_list(text, price_column=4))[0] == ("Mat", "m2", 35000)


def test_a_file_without_a_header_is_read_once_its_price_column_is_named():
    assert summary(read_price_list(b"Resin;kg;40.000;3\n", price_column=2)) == [("Resin", "kg", 40000)]


def test_a_chosen_column_needs_no_price_word_above_it():
    assert prices(read_price_list(b"Nama;Grosir\nResin;38.000\n", price_column=1)) == [38000]


def test_a_column_that_numbers_or_groups_the_rows_is_not_their_name():
    found = read_price_list("Item;Jenis;Description;Price\n1;Fiber;Resin;1000\n2;Fiber;Mat;2000\n3;Fiber;Talk;3000")

    assert [row.name for row in found.rows] == ["Resin", "Mat", "Talk"]


def test_a_price_split_by_its_own_comma_is_not_read_as_a_thousandth():
    found = read_price_list(b"Name,Price\nResin,35,000\nMat,32000\n")

    assert (summary(found), codes(found)) == ([("Mat", "", 32000)], {"unreadable_prices"})


def test_cells_pasted_without_their_header_are_read_with_a_warning():
    found = read_price_list("1\tResin\t25\tKg\tRp 40.000\n2\tAmplas\t10\tlbr\t4.000\n")

    assert (summary(found), codes(found)) == ([("Resin", "kg", 40000), ("Amplas", "lembar", 4000)], {"no_header"})


@pytest.mark.parametrize("save", [xlsx, ods])
def test_a_numeric_code_gains_no_decimals(save):
    (row,) = read_price_list(save([["Kode", "Nama", "Harga"], [101, "Batu", 191.3333]])).rows

    assert (row.sheet, row.line, row.code, row.price_idr) == ("Harga", 2, "101", Decimal("191.33"))


def test_a_formula_gives_its_stored_result_or_is_skipped():
    book = xlsx([["Nama", "Harga"], ["Resin", 40000], ["Mat", "=B2*1.1"], ["Talk", "=B2/4"]])

    found = read_price_list(edited(book, b"<f>B2*1.1</f><v />", b"<f>B2*1.1</f><v>44000.000000000004</v>"))

    assert (prices(found), [row.name for row in found.skipped]) == ([40000, 44000], ["Talk"])


def test_a_million_formatted_empty_rows_are_no_rows():
    book = xlsx([["Nama", "Harga"], ["A", 1000], ["B", 2000], ["C", 3000]])
    empty = b"".join(b'<row r="%d"><c r="B%d" s="0"/></row>' % (line, line) for line in range(1_018_577, 1_048_577))

    found = read_price_list(edited(edited(book, b"A1:B4", b"A1:XFD1048576"), b"</sheetData>", empty + b"</sheetData>"))

    assert (len(found.rows), found.skipped) == (3, [])


def test_twenty_thousand_rows_below_the_header_are_the_limit():
    assert len(listed(*["1000"] * 20_000).rows) == 20_000
    with pytest.raises(Refused, match="more than 20000"):
        listed(*["1000"] * 20_001)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (b"Nama Barang;Satuan;Jumlah\nResin;kg;25\n", "No header row"),
        (b"Nama;Harga\nResin;nego\n", "row 2 has “nego”"),
        (b"Nama;Harga\nResin;\n", "No row has both"),
    ],
)
def test_a_list_without_prices_is_refused_with_the_cause(text, cause):
    with pytest.raises(Refused, match=cause):
        read_price_list(text)


def test_units_get_one_spelling_and_unknown_ones_are_kept():
    written = ["Per Kg", "/ltr", "Btg.", "m’", "M³", "lb", "HOK", "Halaman"]

    assert list(map(canonical_unit, written)) == ["kg", "liter", "batang", "m", "m3", "lembar", "oh", "halaman"]
