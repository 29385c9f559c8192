import random

import pytest
from django.test import RequestFactory

from design.catalogue import save_boat
from design.services import create_design, draft_design
from design.sheets import services
from design.sheets.sections import report_section
from design.sheets.views import design_panel
from design.vessel import steel_rules
from rudderweb.calculations.checking import Refusals
from rudderweb.reports.blocks import Picture
from tests.design.sheets.cargo_ship import CARGO_SHIP, PARTICULARS, cargo_ship

pytestmark = pytest.mark.django_db
SMALL = {"length_m": 9.5, "breadth_m": 2.3, "draught_m": 0.4}


def shown(design):
    section = report_section(RequestFactory().get("/"), design)
    return section.data, [block.draw() if isinstance(block, Picture) else block for block in section.blocks]


def test_a_report_keeps_its_figures_when_the_particulars_the_boat_and_the_method_change(monkeypatch):
    ship = cargo_ship()
    services.save_particulars(ship, PARTICULARS)
    design = create_design({"boat": ship.id})
    before, stability = shown(design), services.stability_for(design)

    services.save_particulars(ship, {"cargo_kg_m": 4.2})
    save_boat(CARGO_SHIP | {"depth_m": 7}, ship)
    monkeypatch.setattr(steel_rules, "_WHEELHOUSE_KG_M3", (400, 700))

    assert shown(create_design({"boat": ship.id}))[0] != before[0]
    ship.delete()
    design.refresh_from_db()
    assert (shown(design), services.stability_for(design)) == (before, stability)


def test_a_saved_sheet_reads_as_the_one_that_was_worked_out():
    ship = cargo_ship()
    services.save_particulars(ship, PARTICULARS)

    assert shown(create_design({"boat": ship.id})) == shown(draft_design({"boat": ship.id}))


def test_a_design_of_another_size_does_not_take_the_catalogues_particulars():
    ship = cargo_ship()
    services.save_particulars(ship, {"kg_m": 4.4})

    faster, wider = (
        create_design({"boat": ship.given | change}, catalogue_boat=ship)
        for change in ({"speed_knots": 12}, {"breadth_m": 14})
    )

    assert services.stability_for(faster).kg_m == 4.4
    assert services.stability_for(wider).kg_m != 4.4


@pytest.mark.parametrize(
    ("boat", "words"),
    [
        (SMALL | {"depth_m": 0.9}, "This boat is about 3 GT."),
        (SMALL, "We guessed the height of the hull as 0.8"),
        (SMALL | {"length_m": 8.25, "breadth_m": 0.85, "depth_m": 0.6}, "This boat is under 1 GT."),
    ],
)
def test_a_visitor_reads_the_boats_gt_in_plain_words(boat, words):
    assert words in design_panel(RequestFactory().get("/"), create_design({"boat": boat}))


def test_no_boat_that_can_have_a_rudder_is_stopped_by_its_sheet():
    draw, made = random.Random(6), 0
    for _ in range(60):
        length_m = 3 * (400 / 3) ** draw.random()
        breadth_m = length_m / draw.uniform(1.7, 12)
        draught_m = breadth_m / draw.uniform(1, 15)
        boat = {"length_m": length_m, "breadth_m": breadth_m, "draught_m": draught_m}
        boat |= {
            "depth_m": draw.choice([None, 1.01 * draught_m, 3 * draught_m]),
            "engine_hp": draw.choice([None, 1, 150_000]),
        }
        try:
            design = create_design({"boat": boat | {"block_coefficient": draw.uniform(0.25, 0.95)}})
        except Refusals:
            continue
        data, _blocks = shown(design)
        made += 1
        assert all((data[part] is None) == (part in data["left_out"]) for part in ("weights", "freeboard", "stability"))

    assert made > 30
