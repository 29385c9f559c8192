"""The main job as a cooperative's secretary meets it: little data, a slow line, and perhaps no JavaScript."""

import re

import pytest

from tests.chromium import PHONE

pytestmark = pytest.mark.browser

TYPED = {"boat.length_m": "9,5", "boat.breadth_m": "1,2", "boat.draught_m": "40 cm"}
ENGINEERS_WORDS = re.compile("sarat|torsi|profil|NACA|koefisien|diameter taktis|tongkat|laminasi|MMG|rasio", re.I)
FIRST_SCREEN = """() => [...document.querySelectorAll("main :is(h1, p, a, dt, dd, li, text)")]
  .filter(each => each.checkVisibility() && each.getBoundingClientRect().bottom <= innerHeight)
  .map(each => each.textContent).join(" ")"""
LOADED = "['navigation', 'resource'].flatMap(kind => performance.getEntriesByType(kind))"


def kilobytes(page):
    """Compressed, and as if nothing were cached. The turning panel counts once, however often it was polled."""
    return sum(dict(page.evaluate(f"{LOADED}.map(each => [each.name, each.encodedBodySize])")).values()) / 1000


def slow_down(page):
    session = page.context.new_cdp_session(page)
    line = {"offline": False, "latency": 400, "downloadThroughput": 50_000, "uploadThroughput": 50_000}
    session.send("Network.emulateNetworkConditions", line)
    session.send("Emulation.setCPUThrottlingRate", {"rate": 4})


def describe_boat(page):
    """By keyboard alone."""
    page.focus("[name='boat.length_m']")
    for text in TYPED.values():
        page.keyboard.type(text)
        page.keyboard.press("Tab")
    page.keyboard.press("Shift+Tab")
    with page.expect_navigation():
        page.keyboard.press("Enter")


def test_the_answer_is_light_plain_and_on_the_first_screen(server, page):
    slow_down(page)
    page.goto(server.url)
    assert kilobytes(page) <= 60

    describe_boat(page)
    page.wait_for_selector("figure.chart svg")
    first_screen = page.evaluate(FIRST_SCREEN)

    assert kilobytes(page) <= 120
    assert re.search(r"\d+\s×\s\d+\scm.*Rp\d\.\d{3}\.\d{3}", first_screen, re.S)
    assert page.inner_text("#turning-verdict").split()[-1] in first_screen
    assert not ENGINEERS_WORDS.findall(first_screen)


def test_the_tracks_arrive_without_javascript(server, browser):
    with browser.new_context(viewport=PHONE, java_script_enabled=False) as context:
        page = context.new_page()
        page.goto(server.url)
        describe_boat(page)
        page.wait_for_selector("figure.chart svg", timeout=120_000)

        assert page.inner_text("#turning-verdict")


def test_a_link_sent_on_has_a_title_and_a_picture(server, page):
    page.goto(server.url)
    describe_boat(page)
    picture = page.request.get(page.get_attribute("meta[property='og:image']", "content"))

    assert "9,5 m" in page.get_attribute("meta[property='og:title']", "content")
    assert picture.body().startswith(b"\x89PNG")


def test_a_lost_connection_loses_nothing_that_was_typed(server, page):
    page.goto(server.url)
    page.context.set_offline(True)
    with pytest.raises(Exception, match="ERR_INTERNET_DISCONNECTED"):
        describe_boat(page)
    page.context.set_offline(False)
    page.wait_for_url("chrome-error://**")
    page.goto(server.url)

    assert {name: page.input_value(f"[name='{name}']") for name in TYPED} == TYPED
