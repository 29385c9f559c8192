"""From a boat to its prices, tracks and report, on the embedded set-up: python -m tests.benchmarks.main_job"""

import sys
import time

import psutil
import requests

from tests.benchmarks.installations import installation, median_ms
from tests.journey import new_boat, new_design


def main(*program):
    """With the path of another installation's `rudderweb`, that is measured: DRF loads what the tests install."""
    with installation(**({"program": program} if program else {})) as site, requests.Session() as visitor:

        def priced():
            design = visitor.post(f"{site.url}/api/v1/designs/", json={"boat": new_boat()}).json()
            assert visitor.get(design["url"] + "costs/").json()["model_2"]["price_idr"]

        def one_track():
            job = visitor.post(f"{site.url}/api/v1/simulations/", json={"design": new_design(site)["id"]}).json()
            while "track" not in visitor.get(job["url"]).json():
                time.sleep(0.01)

        def whole_page():
            page = f"{site.url}/designs/{new_design(site)['id']}/"
            visitor.get(page).raise_for_status()
            while visitor.get(page + "turning/panel/").status_code == 202:
                time.sleep(0.02)
            return page

        print(f"design and both prices: {median_ms(priced):.0f} ms (target 50)")
        print(f"boat to one track by the API: {median_ms(one_track):.0f} ms (target 1000)")
        print(f"boat to the page's four tracks with bands: {median_ms(whole_page):.0f} ms (target 1000)")
        web = psutil.Process(site.process.pid)
        workers = " and ".join(f"{each.memory_info().rss / 2**20:.0f}" for each in web.children())
        print(f"web process {web.memory_info().rss / 2**20:.0f} MB (target 150), workers {workers} MB (target 350)")

        pages = [whole_page() for _each in range(11)]

        def report():
            assert visitor.get(pages.pop() + "report/?format=pdf").content.startswith(b"%PDF")

        print(f"a new design's whole report as PDF: {median_ms(report, 10):.0f} ms (target 1000)")


if __name__ == "__main__":
    main(*sys.argv[1:])
