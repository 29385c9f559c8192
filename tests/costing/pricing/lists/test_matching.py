from datetime import date
from decimal import Decimal

from costing.pricing.lists.matching import Entry, PackLink, match_rows, match_warnings
from costing.pricing.lists.reader import read_price_list

DAY = date(2026, 10, 5)
CATALOGUE = [
    Entry(1, "RESIN", "Resin poliester", "Polyester resin", "", "kg", Decimal(40_000), DAY),
    Entry(2, "BAR-25", "As stainless 25 mm", "", "", "m", Decimal(315_000), DAY),
    Entry(3, "", "Tukang las", "", "", "oh", Decimal(175_000), DAY),
    Entry(4, "", "Tukang las", "", "", "oj", None, None),
]


def matched(*lines, links=None, dated=DAY):
    rows = read_price_list("\n".join(["Kode;Nama;Satuan;Harga", *lines])).rows
    matches = match_rows(rows, CATALOGUE, links or {})
    return matches, {warning.code: str(warning.message) for warning in match_warnings(rows, matches, dated)}


def outcomes(matches):
    return [(match.conflict or match.action, match.entry and match.entry.id) for match in matches]


def test_a_row_is_matched_by_code_or_name_and_never_by_likeness():
    matches, warnings = matched("resin;Resin 157;kg;42.000", ";TUKANG LAS;oj;22.000", "X1;As stainless 25mm;m;300.000")

    assert outcomes(matches) == [("update", 1), ("update", 4), ("create", None)]
    assert (matches[2].new_code, warnings) == ("X1", {})


def test_a_code_that_the_list_uses_twice_matches_nothing_and_is_not_given_to_new_items():
    matches, _ = matched("RESIN;Resin bening;kg;42.000", "RESIN;Polyester resin;kg;40.000")

    assert outcomes(matches) == [("create", None), ("unchanged", 1)]
    assert matches[0].new_code == ""


def test_two_prices_for_one_item_are_both_conflicts():
    matches, _ = matched("RESIN;Resin;kg;42.000", ";Resin poliester;kg;43.000", ";Talk;kg;9.000", ";Talk;kg;9.500")

    assert [match.conflict for match in matches] == ["two_prices"] * 4


def test_a_row_without_a_unit_cannot_choose_between_two_items():
    assert outcomes(matched(";Tukang las;;180.000")[0]) == [("two_items", None)]


def test_a_pack_price_is_not_taken_for_a_unit_price_until_it_is_linked():
    line = "BAR-25;As 25;btg;1.200.000"
    unlinked, warnings = matched(line)
    linked, _ = matched(line, links={("as 25", "", "batang"): PackLink(2, Decimal(6))})

    assert (outcomes(unlinked), list(warnings)) == ([("other_unit", 2)], ["unit_changed"])
    assert (linked[0].action, linked[0].price_idr) == ("update", 200_000)


def test_a_linked_row_wins_over_one_that_only_shares_the_name():
    links = {("resin drum", "", "drum"): PackLink(1, Decimal(225))}

    matches, _ = matched(";Resin poliester;kg;45.000", ";Resin drum;drum;8.100.000", links=links)

    assert outcomes(matches) == [("two_prices", 1), ("update", 1)]


def test_a_large_change_is_pointed_out_and_a_thousandfold_one_named_as_such():
    assert matched("RESIN;Resin;kg;52.000")[1] == {}
    assert "30 per cent" in matched("RESIN;Resin;kg;52.001")[1]["large_change"]
    assert "1/1000" in matched("RESIN;Resin;kg;41")[1]["large_change"]


def test_an_old_list_and_a_code_of_another_shop_are_pointed_out():
    assert set(matched("RESIN;Paku;kg;41.000", dated=date(2026, 1, 1))[1]) == {"older_than_catalogue", "name_differs"}
