"""A design's turns, as its owner is told of them."""

import gzip
from datetime import timedelta

import pytest
from django.utils import timezone

from design.services import create_design
from rudderweb.calculations.result import Result
from simulation.jobs.endings import fail
from simulation.jobs.pulse import beat
from simulation.models import Job
from simulation.showing.verdict import how_sure, verdict_of
from tests.simulation.jobs import BOAT, finished, work_off

pytestmark = pytest.mark.django_db


def section(api, design):
    return api.get(f"/api/v1/designs/{design.id}/report/").json()["sections"]["manoeuvring"]


def worked_out(api, boat):
    design = create_design({"boat": BOAT | boat})
    section(api, design)
    work_off()
    return design, section(api, design)


def compared(new, left, right):
    """Each side is today's diameter and the band of the ratio."""
    sides = {"port": left, "starboard": right}
    turns = [{"rudder": "designed", "figures": {"tactical_diameter_m": new}}] * 2
    turns += [{"rudder": "present", "figures": {"tactical_diameter_m": side[0]}} for side in sides.values()]
    ratios = {
        name: {"value": new / old, "low": low, "high": high} if new and old else None
        for name, (old, low, high) in sides.items()
    }
    return Result(figures={}, quantities={}, extras={"turns": turns, "diameter_ratios": ratios, "samples": 400})


@pytest.mark.parametrize(
    ("new", "left", "right", "line"),
    [
        (20, (40, 0.4, 0.6), (40.4, 0.4, 0.6), "about 20 m instead of 40 m: 50 % tighter"),
        (20, (50, 0.3, 0.5), (25, 0.7, 0.9), "instead of 25–50 m: 20–60 % tighter"),
        (20, (40, 0.4, 0.6), (20, 0.9, 1.1), "50 % tighter to the left. To the right there is no sure gain"),
        (20, (16, 1.1, 1.4), (40, 0.4, 0.6), "50 % tighter to the right, but wider to the left"),
        (20, (25, 0.6, 1.05), (25, 0.6, 1.05), "cannot be sure"),
        (20, (20.5, 0.97, 0.99), (20.5, 0.97, 0.99), "would not help: the boat would turn about the same"),
        (20, (16, 1.1, 1.4), (20, 1, 1), "would not help: the boat would probably turn wider"),
        (20, (None, 0, 0), (40, 0.4, 0.6), "about 20 m. With today’s rudder we could not"),
        (None, (40, 0, 0), (40, 0, 0), "could not work out a whole turn for this boat"),
    ],
)
def test_the_verdict_claims_no_more_than_the_band_supports(new, left, right, line):
    assert line in verdict_of(compared(new, left, right)).line.replace("\N{NO-BREAK SPACE}", " ")


def test_how_sure_gives_each_sides_range_and_admits_that_no_boat_was_measured():
    said = " ".join(how_sure(compared(20, (40, 0.4, 0.6), (20, 0.9, 1.2)))).replace("\xa0", " ")

    assert "left was 40 to 60 % tighter, and to the right between 10 % tighter and 20 % wider" in said
    assert "no small boat has been measured" in said


def test_a_report_starts_the_runs_once_and_says_that_they_are_pending(api):
    design = create_design({"boat": BOAT})
    first, second = section(api, design), section(api, design)

    assert first == second
    assert (first["status"], Job.objects.count()) == ("queued", 1)
    assert "still being worked out" in first["message"]


def test_the_reports_turns_are_those_of_the_simulations(api):
    design, done = worked_out(api, {"turns_worse": "starboard"})
    alone = finished(api, "simulations", {"design": design.id, "rudder": "present", "samples": done["samples"]})
    turns = {(turn["rudder"], turn["side"]): turn for turn in done["turns"]}

    assert len(turns) == 4
    assert turns["present", "starboard"]["figures"].items() <= alone["figures"].items()
    assert turns["present", "starboard"]["bands"].items() <= alone["bands"].items()
    assert done["diameter_ratios"]["starboard"]["high"] < done["diameter_ratios"]["port"]["high"] < 1
    assert len(done["criteria"]) == 13  # six limits to each side, and stopping


def test_a_boat_whose_rudder_is_already_behind_the_propeller_is_told_that_it_would_not_help(api):
    _design, done = worked_out(api, {"present_rudder": {"place": "centre"}})

    assert "would not help" in done["verdict"]


@pytest.mark.parametrize(
    "boat", [{"present_rudder": {"place": "none"}}, {"length_m": 60, "breadth_m": 11, "draught_m": 4}]
)
def test_with_no_rudder_or_a_ships_unknown_one_there_is_no_comparison(api, visitor, boat):
    design, done = worked_out(api, boat)

    assert {turn["rudder"] for turn in done["turns"]} == {"designed"}
    assert "At present" not in visitor.get(design.get_absolute_url()).text


def test_the_panel_waits_and_then_comes_small_and_whole(visitor):
    design = create_design({"boat": BOAT})
    waiting, address = visitor.get(design.get_absolute_url()).text, f"/designs/{design.id}/turning/panel/"
    assert '<noscript><meta http-equiv="refresh"' in waiting
    assert str(Job.objects.get().id) not in waiting
    assert visitor.get(address).status_code == 202

    work_off()
    panel, page = visitor.get(address), visitor.get(design.get_absolute_url()).text
    assert ("<svg" in panel.text, "at the side of the boat" in panel.text) == (True, True)
    assert len(gzip.compress(panel.content)) < 8000
    assert ("refresh" in page, page.count("Turns round in about")) == (False, 2)


def test_a_boat_that_would_heel_far_is_warned_on_the_result_page(api, visitor):
    design, _done = worked_out(api, {"gm_m": 0.08, "kg_m": 0.6})

    assert "Heel is over 10°" in visitor.get(design.get_absolute_url()).text


def test_a_long_wait_is_explained(visitor):
    address = f"/designs/{create_design({'boat': BOAT}).id}/turning/panel/"
    assert "Working" in visitor.get(address).json()["text"]

    Job.objects.update(created_at=timezone.now() - timedelta(minutes=1))
    assert "not running" in visitor.get(address).json()["text"]
    beat(["quick"])
    assert "its turn" in visitor.get(address).json()["text"]
    Job.objects.update(sent_at=None)
    assert "cannot be reached" in visitor.get(address).json()["text"]


def test_a_failure_is_told_and_can_be_tried_again(api, visitor):
    design = create_design({"boat": BOAT})
    section(api, design)
    fail(Job.objects.all(), "worker_lost")
    assert "Try again" in visitor.get(design.get_absolute_url()).text
    assert section(api, design)["error"]["code"] == "worker_lost"

    for _tap in range(2):
        visitor.post(f"/designs/{design.id}/turning/again/")
    work_off()
    assert (section(api, design)["status"], Job.objects.count()) == ("done", 2)


def test_a_full_queue_spoils_neither_the_page_nor_the_report(api, visitor, settings):
    settings.MOST_WAITING_JOBS = 0
    design = create_design({"boat": BOAT})

    assert "Too many calculations" in visitor.get(design.get_absolute_url()).text
    assert section(api, design)["error"]["code"] == "busy"
