"""Every page that a link leads to, with the examples in, on a phone and in Indonesian."""

import re

import pytest
import requests
from axe_playwright_python.sync_playwright import Axe

from rudderweb.locale.compiling import areas
from tests.browser.crawl import crawl
from tests.chromium import log_in
from tests.journey import made, new_design
from tests.servers import Server
from tests.simulation.jobs import FERRY_TURN

pytestmark = [pytest.mark.browser, pytest.mark.slow]

TEXTS = """() => {
  const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT), found = [document.title];
  while (walker.nextNode()) {
    const node = walker.currentNode;
    if (!node.parentElement.closest("script, noscript, [lang=en]")) found.push(node.data.trim());
  }
  return found;
}"""
UNFOLD = "document.querySelectorAll('details:not(.steps details)').forEach(fold => fold.open = true)"


@pytest.fixture(scope="module")
def demo(tmp_path_factory):
    site = Server(tmp_path_factory.mktemp("demo"))
    site.manage("demo")
    site.token = site.add_manager()
    yield site.start()
    site.stop()


def unlinked_pages(site):
    """Those that come only after a form."""
    design = new_design(site)["id"]
    jobs = [
        made(site, "simulations/", FERRY_TURN | {"samples": 20}),
        made(site, "sweeps/rudder-area/", {"simulation": FERRY_TURN}),
        made(site, "best-rudders/", {"design": design, "tactical_diameter_m": 40}),
        made(site, "calibrations/", {"design": design, "rudder": "designed", "diameter_port_m": 18}),
    ]
    preview = requests.post(
        f"{site.url}/api/v1/price-imports/",
        files={"file": ("daftar.csv", "Kode;Nama;Satuan;Harga\nRESIN;Resin;kg;44rb\n;Kuas;bh;nego")},
        headers={"Authorization": f"Token {site.token}"},
    ).json()
    [order] = site.call("quotes/?status=building", token=site.token)[1]["results"]
    pages = [site.finished(job)["page_url"].removeprefix(site.url) for job in jobs]
    return [*pages, f"/staff/prices/imports/{preview['id']}/", f"/staff/quotes/{order['id']}/work-order/"]


def english_texts():
    entries = [entry for catalogue in areas().values() for entry in catalogue if entry.id]
    return {entry.id for entry in entries} - {entry.string for entry in entries}


def test_each_is_accessible_fits_the_screen_is_indonesian_and_asks_no_other_host(demo, page):
    axe, english, faults, routes = Axe(), english_texts(), [], []
    page.on("request", lambda sent: re.match(f"{demo.url}/|data:|blob:", sent.url) or faults.append(sent.url))
    log_in(page, demo.url)
    for route in crawl(page, demo.url, ["/", "/staff/", *unlinked_pages(demo)]):
        routes.append(route)
        page.evaluate(UNFOLD)
        found = axe.run(page).response["violations"]
        serious = [each for each in found if each["impact"] in ("serious", "critical")]
        faults += [f"{route}: {each['id']} at {each['nodes'][0]['html'][:120]}" for each in serious]
        faults += [f"{route}: English: {text}" for text in english.intersection(page.evaluate(TEXTS))]
        if page.evaluate("document.documentElement.scrollWidth > innerWidth"):
            faults.append(f"{route}: scrolls sideways")

    assert not faults, "\n".join(faults)
    assert {"home", "design-page", "design-report", "calculation-rudder-area", "staff-home"} <= set(routes)


def test_the_examples_are_refused_where_there_is_data_already(demo):
    with pytest.raises(AssertionError, match="has data of its own"):
        demo.manage("demo")
