import random
from dataclasses import asdict
from decimal import Decimal

import pytest

from costing.pricing.analysis import Terms, analyse
from costing.pricing.tax import Tax, taxed
from costing.pricing.unit_price import Line, UnitPriceInputs, price_unit
from rudderweb.wording import Refused

AT_COST = {"overhead_percent": Decimal(0), "profit_percent": Decimal(0), "round_to_idr": 1}


def line(quantity, price, kind="material", **more):
    return Line(kind=kind, quantity=Decimal(quantity), price_idr=Decimal(price), **more)


def priced(*lines, **terms):
    return price_unit(UnitPriceInputs(lines=lines, **terms))


def test_a_metre_of_welded_railing():
    """AHSP building works, analysis 3.13.4. Its overhead ends in half a cent."""
    labour = [("0.4551", 100_000), ("0.2275", 145_000), ("0.0228", 175_000), ("0.0076", 200_000)]
    materials = [("4.8", 42_000), ("9.9", 15_500), ("0.1", 26_000), ("0.05", 45_550)]
    lines = [
        *(line(*row, "labour") for row in labour),
        *(line(*row) for row in materials),
        line("0.05", 3125, "equipment"),
    ]

    figures = priced(*lines, profit_percent=Decimal(0), round_to_idr=100, rounding="down").figures

    assert figures["direct_cost_idr"] == Decimal("444091.25")
    assert figures["overhead_idr"] == Decimal("44409.13")
    assert str(figures["price_idr"]) == "488500.00"


def test_vat_on_fifty_million():
    """The usual worked example of PMK 131/2024: a base of Rp 45.83 million and Rp 5.5 million of tax."""
    figures = priced(line(1, 50_000_000), vat_registered=True, **AT_COST).figures

    assert (figures["vat_base_idr"], figures["vat_idr"], figures["total_idr"]) == (45_833_333, 5_500_000, 55_500_000)


def test_luxury_goods_are_taxed_on_the_whole_price_and_an_unregistered_workshop_charges_nothing():
    assert taxed(Decimal(1000), Tax(True, base_fraction="1")).total_idr == 1120
    assert taxed(Decimal(1000), Tax()).total_idr == 1000


def test_tax_is_not_rounded_line_by_line():
    assert priced(line(1, 1005), batch_size=3, vat_registered=True, **AT_COST).figures["vat_idr"] == 332
    assert taxed(Decimal(3 * 1005), Tax(True)).vat_idr == 332


def test_markup_and_margin_are_not_swapped():
    figures = priced(line(1, 800), **AT_COST | {"profit_percent": Decimal(20), "profit_basis": "margin"}).figures

    assert (figures["price_idr"], figures["markup_percent"], figures["margin_percent"]) == (1000, 25, 20)


def test_small_figures_are_not_rounded_before_multiplying():
    assert priced(line("0.004", 556_200, "equipment")).figures["equipment_idr"] == Decimal("2224.80")


def test_the_words_spell_the_rounded_total():
    figures = priced(line(1, "992774.51"), **AT_COST | {"round_to_idr": 1000}).figures

    assert figures["amount_in_words"] == "sembilan ratus sembilan puluh tiga ribu rupiah"


def test_an_exact_number_of_packs_buys_no_extra_one():
    """25 × 1.1 × 2 / 5 is 11, though a little more in floats."""
    resin = line(25, 100, waste_percent=Decimal(10), pack_size=Decimal(5), whole_packs=True)

    assert priced(resin, batch_size=2).figures["material_idr"] == 11 * 5 * 100 / 2


def test_a_third_of_a_pack_still_rounds_its_half_cent_up():
    shared = line("0.1", "600.03", whole_packs=True, shared_over=2)

    assert priced(shared, batch_size=3).figures["material_idr"] == Decimal("100.01")  # 600.03 / 6 = 100.005


def test_a_free_line_and_a_price_below_cost_are_pointed_out():
    result = priced(line(1, 900), line(1, 0), **AT_COST | {"round_to_idr": 1000, "rounding": "down"})

    assert result.warning_codes == {"zero_price", "price_below_cost"}
    assert (result.figures["markup_percent"], result.figures["margin_percent"]) == (-100, None)


def test_a_margin_of_a_hundred_per_cent_is_refused():
    with pytest.raises(Refused, match="profit_percent"):
        priced(line(1, 1), profit_percent=Decimal(100), profit_basis="margin")


def test_the_largest_inputs_are_refused_rather_than_rounded():
    with pytest.raises(Refused, match="lines"):
        priced(line(10**9, 10**15), batch_size=10**9, profit_percent=Decimal("99.999999"), profit_basis="margin")


def test_the_workshops_analysis_agrees_with_the_calculation():
    chance = random.Random(2)
    for _ in range(100):
        costs = {kind: Decimal(chance.randrange(10**9)) / 100 for kind in ("labour", "material", "equipment")}
        terms = Terms(
            overhead_percent=Decimal(chance.randrange(3000)) / 100,
            profit_percent=Decimal(chance.randrange(9000)) / 100,
            profit_basis=chance.choice(["markup", "margin"]),
            round_to_idr=chance.choice([1, 100, 5000]),
            rounding=chance.choice(["up", "down", "nearest"]),
        )
        figures = priced(*(line(1, cost, kind) for kind, cost in costs.items()), **asdict(terms)).figures

        assert asdict(analyse(terms, **costs)).items() <= figures.items()
        assert abs(figures["price_idr"] - figures["price_before_rounding_idr"]) < terms.round_to_idr
