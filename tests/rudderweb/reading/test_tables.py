from datetime import date
from decimal import Decimal
from pathlib import Path

import pytest

from rudderweb.reading.cells import COLUMN_OF_LETTER, MOST_BYTES, column_letter
from rudderweb.reading.tables import read_grids
from rudderweb.wording import Refused
from tests.spreadsheets import edited, ods, xlsx, zipped

TEXT = "Nama;Satuan\nPipa Ø 1½;m²\n"
CELLS = [("Nama", "Satuan"), ("Pipa Ø 1½", "m²")]


def cells(content):
    return [row.cells for grid in read_grids(content) for row in grid.rows]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"])
def test_any_usual_encoding_gives_the_same_cells(encoding):
    assert cells(TEXT.encode(encoding)) == CELLS


@pytest.mark.parametrize("delimiter", ";\t,|")
@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
def test_any_usual_separator_gives_the_same_cells(delimiter, line_end):
    assert cells(TEXT.replace(";", delimiter).replace("\n", line_end)) == CELLS


def test_a_file_added_to_in_another_encoding_keeps_both_parts():
    assert cells("a;Ø\n".encode() + "b;Ø\n".encode("cp1252")) == [("a", "Ø"), ("b", "Ø")]


def test_windows_text_is_not_taken_for_utf_8_where_two_signs_happen_to_fit():
    assert cells("a;Ø½\nb;m²\nc;m³\n".encode("cp1252"))[0] == ("a", "Ø½")


def test_an_endless_character_reference_in_a_web_page_is_dropped():
    assert cells("<table><tr><td>a&#" + "9" * 5000 + ";<td>b</table>") == [("a", "b")]


def test_a_workbook_whose_sizes_are_garbled_is_refused_without_harm():
    content = bytearray((Path(__file__).parents[2] / "costing/samples/budget.xls").read_bytes())
    content[44:64] = b"\xff\xff\xff\x7f" * 5  # the header's counts of sectors

    with pytest.raises(Refused, match="damaged"):
        read_grids(bytes(content))


def test_excels_separator_line_is_obeyed_and_not_counted():
    (grid,) = read_grids("sep=,\na;b,c\n")

    assert [(row.line, row.cells) for row in grid.rows] == [(1, ("a;b", "c"))]


def test_lines_are_numbered_as_a_spreadsheet_shows_them():
    (grid,) = read_grids('a;b\n\n"two\nlines";c\n;\nd;e\n')

    assert [(row.line, row.text(0)) for row in grid.rows] == [(1, "a"), (3, "two lines"), (5, "d")]


@pytest.mark.parametrize("second", ["Mur;2", 'Pipa 2";2'])
def test_a_stray_quote_does_not_swallow_the_rows_after_it(second):
    assert [row[1] for row in cells(f'"Baut;1\n{second}\nRing;3\n')] == ["1", "2", "3"]


def test_cells_lose_what_cannot_be_seen_or_stored():
    assert cells(' Re\u200bsin\x00 \u00a0 157 ;-;\'=1+1;="007"') == [("Resin 157", "", "=1+1", "007")]


def test_a_workbook_keeps_its_numbers_dates_and_places():
    def fill(book):
        book.active["C3"], book.active["D3"], book.active["E3"] = 101, 1.1 * 3, date(2026, 10, 5)
        book.active["C4"] = "#N/A"
        book.create_sheet("Lama").append(["old"])
        book["Lama"].sheet_state = "hidden"

    (grid,) = read_grids(xlsx([], fill))

    assert [(row.line, row.cells) for row in grid.rows] == [
        (3, ("", "", Decimal(101), Decimal("3.3"), date(2026, 10, 5))),
        (4, ("", "", "#N/A")),
    ]
    assert (grid.name, grid.rows[0].text(2)) == ("Harga", "101")


def test_an_ods_sheet_formatted_to_its_last_row_gives_only_its_filled_ones():
    assert cells(ods([["Resin", 40000]])) == [("Resin", 40000)]


def test_a_web_page_saved_as_xls_is_read_with_its_merged_cells():
    page = "<![x]><table><tr><th rowspan=2>Nama<th colspan=2>Harga<tr><th>A<th>B<tr><td>Mur &amp;<br>baut<td>1<td>2"

    assert cells(page.encode()) == [("Nama", "Harga"), ("", "A", "B"), ("Mur & baut", "1", "2")]


def far_cell(place):
    return edited(xlsx([["a"], ["b"]]), b'<row r="2"><c r="A2"', b'<row r="1048576"><c r="%s1048576"' % place)


@pytest.mark.parametrize(
    ("make", "cause"),
    [
        (lambda: b" \n;\n", "no filled cell"),
        (lambda: b"x" * (MOST_BYTES + 1), "larger than 5 MB"),
        (lambda: b"a;1\n" * 21_000, "more than 20000"),
        (lambda: b"%PDF-1.7", "PDF or a photo"),
        (lambda: bytes(range(256)), "not a table"),
        (lambda: zipped({"word/document.xml": "<a/>"}), "not a spreadsheet"),
        (lambda: zipped({"xl/workbook.xml": b" " * (51 * 1024**2)}), "50 MB"),
        (lambda: xlsx([["a"]])[:-40], "damaged"),
        (lambda: b"\xd0\xcf\x11\xe0" + "EncryptedPackage".encode("utf-16-le"), "password"),
        (lambda: far_cell(b"XFD"), "far outside"),
    ],
)
def test_a_file_that_cannot_be_read_says_why(make, cause):
    with pytest.raises(Refused, match=cause) as refusal:
        read_grids(make())

    assert refusal.value.field == "file"


def test_columns_are_lettered_as_in_a_spreadsheet():
    assert [column_letter(column) for column in (0, 25, 26, 52)] == ["A", "Z", "AA", "BA"]
    assert COLUMN_OF_LETTER["AB"] == 27
