"""What visitors made goes once nobody has opened it for a year, unless a quote rests on it."""

from datetime import timedelta

import pytest
from django.utils import timezone

from design.models import Design
from rudderweb.registry import gather
from simulation.models import Job
from tests.journey import new_boat, quote_request
from tests.simulation.jobs import FERRY_TURN, work_off
from tests.whole.everything import posted


@pytest.fixture(autouse=True)
def no_backups(started, settings):
    settings.DAILY_BACKUPS = 0


def design_with_turns(api):
    design = posted(api, "designs/", {"boat": new_boat()})
    api.get(design["url"] + "report/")
    work_off()
    return design


def left_alone_for(days):
    for model in (Design, Job):
        model.objects.update(opened_at=timezone.now() - timedelta(days=days))


def do_chores():
    for chore in gather("CHORES"):
        chore()


@pytest.mark.parametrize(("days", "status"), [(364, 200), (366, 404)])
def test_a_design_and_a_run_are_kept_for_a_year(api, days, status):
    made = [design_with_turns(api), posted(api, "simulations/", FERRY_TURN)]
    left_alone_for(days)

    do_chores()

    assert [api.get(each["url"]).status_code for each in made] == [status] * 2
    assert Job.objects.exists() == (status == 200)


def test_opening_a_design_or_one_of_its_runs_keeps_it(api, client):
    read, simulated, forgotten = (design_with_turns(api) for _each in range(3))
    run = posted(api, "simulations/", {"design": simulated["id"]})
    left_alone_for(400)
    client.get(read["page_url"])
    api.get(run["url"])

    do_chores()

    assert [api.get(each["url"]).status_code for each in (read, simulated, run, forgotten)] == [200, 200, 200, 404]


def test_what_a_quote_rests_on_and_what_an_account_made_stay(api, staff_api):
    quoted, owned = design_with_turns(api), design_with_turns(staff_api)
    quote = posted(api, "quotes/", quote_request(quoted["id"]))
    posted(staff_api, quote["url"] + "issue/", {})
    staff_api.patch(quote["url"], {"items": [{"design": owned["id"], "model": 2}]})  # only the letter names it now
    left_alone_for(4000)

    do_chores()

    assert (Design.objects.count(), Job.objects.count()) == (2, 2)


def test_the_page_says_how_long(api, client, settings):
    settings.KEEP_UNOPENED_DAYS = 90

    assert "90 hari" in client.get(design_with_turns(api)["page_url"]).text
