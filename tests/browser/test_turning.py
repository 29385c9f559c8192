"""Tracks in a real browser, from a real worker."""

import pytest

from tests.chromium import LAPTOP
from tests.servers import wait_for

pytestmark = pytest.mark.browser

PLOT = "figure.chart .js-plotly-plot"


def test_from_the_first_page_to_plotly_tracks_without_a_reload(server, page):
    page.goto(server.url)
    for name, text in {"length_m": "9,7", "breadth_m": "1,25", "draught_m": "42 cm"}.items():
        page.fill(f"[name='boat.{name}']", text)
    loads = []
    page.on("framenavigated", loads.append)
    page.keyboard.press("Enter")
    page.wait_for_selector("#turning figure.chart svg", timeout=180_000)

    assert len(loads) == 1
    assert "lebih sempit" in page.inner_text("#turning-verdict")
    assert not page.evaluate("'Plotly' in window")

    page.click("#turning figure.chart button")
    page.wait_for_selector(f"{PLOT} .scatterlayer path")
    widths = page.eval_on_selector(
        PLOT, "plot => plot.data.filter(each => each.name).map(each => [Math.min(...each.x), Math.max(...each.x)])"
    )
    (left_today, right_today), (left_new, right_new) = widths
    assert left_today < left_new < 0 < right_new < right_today


def test_a_run_on_the_bench_is_compared_with_the_last_and_played_back(server, page):
    page.set_viewport_size(LAPTOP)
    page.goto(f"{server.url}/bench/?lang=en")
    page.click("text=Ferry of 31 m")
    page.wait_for_selector(".playback", timeout=180_000)
    page.fill("[name=rudder_angle_deg]", "-20")
    page.click("text=Run the simulation")
    page.wait_for_selector("text=The runs compared")

    page.click("text=Play")
    # Each run's hull is a trace of its own, the newest last.
    hulls = "() => document.querySelector('.track .js-plotly-plot')?.data.slice(-2).map(hull => hull.x[0])"
    wait_for(lambda: ((page.evaluate(hulls) or [0])[0] or 0) > 20, "the hulls to move")
    page.click("text=Pause")
    earlier, newest = page.evaluate(hulls)

    assert newest < 0 < earlier
    assert "rudder -20°" in page.inner_text(".playback p")
