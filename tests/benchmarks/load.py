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
USUAL_PAUSE_S = (3, 10)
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

    def visit_until(self, end):
        time.sleep(self.chance.uniform(0, self.pause_s[1]))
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


def crowd(site, pause_s):
    start = time.monotonic()
    with ThreadPoolExecutor(VISITORS) as pool:
        visitors = list(pool.map(lambda n: Visitor(site, n, pause_s).visit_until(start + SECONDS), range(VISITORS)))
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
            for pause_s in (USUAL_PAUSE_S, (0, 0)):
                print(f"{set_up}, pauses of {pause_s[0]} to {pause_s[1]} s" + " (target 500 ms)" * bool(pause_s[1]))
                sent += crowd(site, pause_s)
            stored = site.call("quotes/", token=site.token)[1]["count"]
            jobs = site.manage("shell", "--verbosity=0", "-c", JOB_ENDINGS).strip()
            print(f"  {stored} of {sent} requests are stored; jobs, with the one that warmed up: {jobs}")


if __name__ == "__main__":
    main()
