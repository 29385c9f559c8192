import random
from dataclasses import replace
from datetime import date
from decimal import Decimal

import pytest

from costing.pricing.analysis import Terms
from costing.pricing.break_even import break_even
from costing.pricing.estimate import estimate
from costing.pricing.measures import PART_CODE_PREFIXES, sized_parts
from costing.pricing.price_book import Item, PriceBook
from costing.pricing.recipe import Allowances, RecipeLine, Term, recipe_from
from costing.pricing.starter_recipe import STARTER_RECIPE
from costing.pricing.tax import Tax
from costing.starter import starter_rows
from design.rudder.boat_inputs import BoatInputs
from design.rudder.design_inputs import DesignInputs, RudderInputs
from design.whole import design_whole
from rudderweb.calculations.stored import plain
from rudderweb.wording import Refused

ITEMS = {
    row["code"]: Item(
        code=row["code"], name=row["name_en"], kind=row["kind"], unit=row["unit"], price_idr=Decimal(row["price_idr"])
    )
    for row in starter_rows()
}
BOOK = PriceBook(items=ITEMS, recipe=STARTER_RECIPE, terms=Terms(), tax=Tax(), dated=date(2026, 12, 1))


def geometry(boat=None, **rudder):
    boat = BoatInputs(**{"length_m": 9.5, "breadth_m": 1.2, "draught_m": 0.5} | (boat or {}))
    return design_whole(DesignInputs(boat=boat, rudder=RudderInputs(**rudder)))[0]


# The blade of Noor (2021), on a stock of 32 mm.
STUDY = geometry(span_m=0.47, mean_chord_m=0.40, thickness_m=0.05, stock_diameter_mm=32)


def priced(model=2, design=STUDY, blades=1, **changes):
    return estimate(design.rudder, design.fixtures, model, replace(BOOK, **changes), blades=blades)


def with_item(code, **changes):
    return ITEMS | {code: replace(ITEMS[code], **changes)}


def line(result, code, group=None):
    return next(each for each in result.lines if each.code == code and group in (None, each.group))


def test_the_amounts_of_the_studys_blade_agree_with_a_hand_calculation():
    """A NACA section of 400 × 50 mm has an area of 0.685·c·t and a girth of about 2.04·c."""
    section_m2 = 0.685 * 0.40 * 0.05
    skin_m2, result = 2.04 * 0.40 * 0.47 + 2 * section_m2, priced()

    assert float(line(result, "TALC").quantity) == pytest.approx(110 * section_m2 * 0.47, rel=0.01)
    assert float(line(result, "GELCOAT").gross_quantity) == pytest.approx(0.6 * skin_m2 * 1.15, rel=0.01)
    assert float(line(result, "LABOURER", "laminating").hours) == pytest.approx(1.5 + 2 * 2 * skin_m2, rel=0.01)
    assert line(result, "LAMINATOR", "closing").hours == Decimal("2.37")  # 1.5 + 0.5 × 2 × (0.47 + 0.40)
    assert line(result, "BAR-32").cost_idr == Decimal("584106.60")  # (0.8 × 0.47 + 0.70) m × 1.05 × 517,000


def test_catalyst_follows_all_the_resin_and_gelcoat():
    result = priced()
    cured_kg = line(result, "RESIN").quantity + line(result, "GELCOAT").quantity

    assert line(result, "CATALYST").quantity == pytest.approx(cured_kg * Decimal("0.015"), abs=Decimal("1e-6"))


def test_work_is_paid_by_the_day_or_the_hour_and_tools_are_worn_not_bought():
    result, hourly = priced(), priced(items=with_item("WELDER", unit="oj", price_idr=Decimal(25_000)))

    assert line(result, "WELDER", "fittings").cost_idr == Decimal("76562.50")  # 3.5 / 8 × 175,000
    assert line(hourly, "WELDER", "fittings").cost_idr == 87_500
    assert line(result, "LATHE").cost_idr == 112_500
    assert line(result, "TOOL-GRINDER").cost_idr == 2781  # half of 5 hours, out of 500, of 556,200


def test_a_shorter_working_day_makes_an_hour_dearer():
    recipe = replace(STARTER_RECIPE, allowances=Allowances(working_day_hours=Decimal(7)))

    assert line(priced(recipe=recipe), "WELDER", "fittings").cost_idr == 87_500


def test_a_mould_is_shared_by_at_most_twenty_blades():
    one, ten = (line(priced(blades=blades), "PUTTY").cost_idr for blades in (1, 10))

    assert ten == pytest.approx(one / 10, abs=Decimal("0.01"))
    assert priced(blades=10).price_idr > priced(blades=20).price_idr == priced(blades=200).price_idr


@pytest.mark.parametrize(
    ("items", "said"),
    [
        (with_item("BAR-32", price_idr=None), "no price for Stainless 304 round bar 32 mm"),
        (with_item("BAR-32", unit="batang"), "round bar 32 mm is needed per m, but is priced per batang"),
        (with_item("WELDER", unit="bulan"), "Welder is needed per oh"),
        ({code: item for code, item in ITEMS.items() if code != "RESIN"}, "no price for RESIN"),
    ],
)
def test_a_missing_price_or_one_in_another_unit_is_never_zero(items, said):
    result = priced(items=items)

    assert result.price_idr is None
    assert [said in str(obstacle.message) for obstacle in result.obstacles] == [True]


def test_a_price_that_only_one_model_lacks_leaves_the_other_priced():
    items = with_item("GREASE", price_idr=None)

    assert [priced(model, items=items).price_idr is None for model in (1, 2)] == [False, True]


def test_rounding_down_to_nothing_is_no_price():
    items = {code: replace(item, price_idr=Decimal(1)) for code, item in ITEMS.items()}

    assert priced(items=items, terms=Terms(rounding="down")).obstacles[0].code == "price_out_of_range"


@pytest.mark.parametrize(
    ("design", "model", "code"),
    [
        (geometry({"stern": "pointed"}), 1, "does_not_fit_stern"),
        (geometry(plies=("csm300", "wr800", "csm450", "wr800")), 2, "missing_price"),
        (geometry(stock_diameter_mm=16), 1, "fixture_check_failed"),
    ],
)
def test_what_the_workshop_cannot_build_has_no_price(design, model, code):
    result = priced(model, design)

    assert (result.price_idr, result.obstacles[0].code) == (None, code)


def test_another_metal_is_never_priced_as_304():
    assert priced(design=geometry(stock_material="ss316")).price_idr is None


def test_every_part_of_any_small_boat_has_a_starter_price_and_the_lines_add_up():
    chance, count = random.Random(4), 0
    for _ in range(25):
        length_m = chance.uniform(5, 18)
        design = geometry(
            {"length_m": length_m, "breadth_m": length_m / 6, "draught_m": length_m / chance.uniform(14, 22)}
        )
        for result in filter(lambda each: each.lines, (priced(model, design) for model in (1, 2))):
            count += 1
            assert sum(each.cost_idr for each in result.lines) == result.analysis.direct_cost_idr
            assert all(part.code.startswith(PART_CODE_PREFIXES) for part in sized_parts(design.rudder, result.fixture))
    assert count > 30


def test_break_even_of_a_worked_month():
    """Direct cost 1,000,000 with 10,000 of wear; overhead 100,000, half variable; price 1,210,000."""
    tool = RecipeLine(group="tools", item="TOOL", constant=Decimal(1), life_hours=Decimal(85))
    work = RecipeLine(group="stock", item="WORK", constant=Decimal(8))
    free = {code: replace(item, price_idr=Decimal("1e-9")) for code, item in ITEMS.items()}
    items = free | {
        "TOOL": Item(code="TOOL", name="", kind="equipment", unit="unit", price_idr=Decimal(850_000)),
        "WORK": Item(code="WORK", name="", kind="labour", unit="oh", price_idr=Decimal(990_000)),
    }
    result = priced(items=items, recipe=replace(STARTER_RECIPE, lines=(tool, work)), terms=Terms(rounding="nearest"))

    figures = break_even(result, Decimal(3_400_000), Decimal(50)).figures

    assert figures["variable_cost_idr"] == pytest.approx(1_040_000, abs=0.1)  # 1/85 is kept to six decimals
    assert figures["break_even_rudders"] == pytest.approx(20)
    assert figures["payback_rudders"] == pytest.approx(5)
    assert figures["first_year_rudders"] == pytest.approx(20 + 5 / 12)


def test_a_price_under_the_variable_cost_never_breaks_even():
    terms = Terms(round_to_idr=2_000_000, rounding="down")

    result = break_even(priced(terms=terms), Decimal(1), Decimal(50))

    assert (result.figures["break_even_rudders"], result.warning_codes) == (None, {"never_breaks_even"})


def test_a_recipe_survives_being_stored():
    assert recipe_from(plain(STARTER_RECIPE)) == STARTER_RECIPE


def test_hours_of_work_cannot_depend_on_each_other():
    with pytest.raises(Refused, match="terms"):
        RecipeLine(group="stock", item="WELDER", terms=(Term(coefficient=Decimal(1), measure="stock_hours"),))
