"""Fifty visitors for a minute, each from a boat to its tracks to a sent request: python -m tests.benchmarks.load"""

import random
import re
import statistics
import time
from collections import Counter
from concurrent.futures import ThreadPoolExecutor

import requests

from tests.benchmarks.installations import SET_UPS, installation
from tests.journey import CONTACT, new_boat

VISITORS, SECONDS = 50, 60
# The seconds over which visitors arrive, and each one's pause before a tap. A journey with pauses takes about 30 s.
CROWDS = {
    "spread over the journey, with pauses (target 500 ms)": (30, (3, 10)),
    "all arriving within 10 s, with pauses": (10, (3, 10)),
    "without pauses": (0, (0, 0)),
}
JOB_ENDINGS = "from collections import Counter; print(dict(Counter(Job.objects.values_list('status', flat=True))))"


class Visitor:
    """A browser that has the static files already. Each has an address of its own, as our proxy would report it."""

    def __init__(self, site, number, pause_s):
        self.site, self.pause_s, self.chance = site, pause_s, random.Random(number)
        self.session = requests.Session()
        self.session.headers["X-Forwarded-For"] = f"192.0.2.{number}"
        self.pages_s, self.tracks_s, self.statuses, self.requests_sent = [], [], Counter(), 0

    def open(self, address, form=None):
        """A form's time includes the page that it leads to."""
        start = time.perf_counter()
        answer = self.session.request("POST" if form else "GET", address, data=form, timeout=120)
        self.pages_s.append(time.perf_counter() - start)
        self.statuses[answer.status_code] += 1
        answer.raise_for_status()
        return answer

    def send(self, page, boxes, address=None):
        time.sleep(self.chance.uniform(*self.pause_s))
        hidden = dict(re.findall(r'name="(csrfmiddlewaretoken|once)" value="([^"]+)"', page.text))
        return self.open(address or page.url, hidden | boxes)

    def wait_for_tracks(self, design):
        """At the pace of the page's own script."""
        start, wait = time.perf_counter(), 0.15
        while (answer := self.session.get(design.url + "turning/panel/", timeout=120)).status_code == 202:
            time.sleep(wait)
            wait = min(1.3 * wait, 3)
        self.statuses[answer.status_code] += 1
        assert "<svg" in answer.text, answer.text[:500]
        self.tracks_s.append(time.perf_counter() - start)

    def visit(self, arriving_s):
        end = time.monotonic() + arriving_s + SECONDS
        time.sleep(self.chance.uniform(0, arriving_s))
        while time.monotonic() < end:
            boat = {f"boat.{name}": str(round(100 * size, 1)) + " cm" for name, size in new_boat().items()}
            design = self.send(self.open(self.site.url), boat)
            self.wait_for_tracks(design)
            contact = self.send(design, {"model": 2, "quantity": 1}, design.url + "quote/")
            sent = self.send(self.send(contact, CONTACT), {"send": ""})
            assert re.search("/quotes/[0-9a-f-]{36}/$", sent.url), sent.url
            self.requests_sent += 1
            time.sleep(self.chance.uniform(*self.pause_s))
        return self


def percentile(values, share):
    return statistics.quantiles(values, n=100)[share - 1]


def crowd(site, arriving_s, pause_s):
    start = time.monotonic()
    with ThreadPoolExecutor(VISITORS) as pool:
        visitors = list(pool.map(lambda n: Visitor(site, n, pause_s).visit(arriving_s), range(VISITORS)))
    took = time.monotonic() - start
    pages, tracks = ([each for visitor in visitors for each in getattr(visitor, of)] for of in ("pages_s", "tracks_s"))
    sent, statuses = sum(each.requests_sent for each in visitors), sum((each.statuses for each in visitors), Counter())
    print(f"  {sent} journeys in {took:.0f} s ({60 * sent / took:.0f} a minute), statuses {dict(statuses)}")
    print(f"  pages: median {1000 * percentile(pages, 50):.0f} ms, 95 % within {1000 * percentile(pages, 95):.0f} ms")
    print(f"  tracks after the page: 95 % within {percentile(tracks, 95):.1f} s")
    return sent


def main():
    for set_up in SET_UPS:
        with installation(set_up, RUDDERWEB_PROXIES="1") as site:
            sent = 0
            for name, habits in CROWDS.items():
                print(f"{set_up}, {name}")
                sent += crowd(site, *habits)
            stored = site.call("quotes/", token=site.token)[1]["count"]
            jobs = site.manage("shell", "--verbosity=0", "-c", JOB_ENDINGS).strip()
            print(f"  {stored} of {sent} requests are stored; jobs, with the one that warmed up: {jobs}")


if __name__ == "__main__":
    main()
