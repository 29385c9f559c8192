"""From a request to its track on the embedded set-up, and memory: python -m tests.benchmarks.request_to_track"""

import statistics
import tempfile
import time
import urllib.request

import psutil

from tests.journey import made, new_design
from tests.servers import Server

TARGET_S, WEB_MB, WORKER_MB = 1, 150, 350
REPEATS = 20


def fetch(address):
    with urllib.request.urlopen(address) as answer:
        answer.read()
        return answer.status


def by_api(server, design):
    job = server.finished(made(server, "simulations/", {"design": design["id"]}))
    assert job["track"]


def on_the_page(server, design):
    """The result page, then its panel: four turns, their bands and the IMO tests."""
    page = f"{server.url}/designs/{design['id']}/"
    fetch(page)
    while fetch(page + "turning/panel/") == 202:
        time.sleep(0.05)


def report_times(server, what, act):
    seconds = []
    for _repeat in range(REPEATS):
        design, start = new_design(server), time.perf_counter()
        act(server, design)
        seconds.append(time.perf_counter() - start)
    print(f"{what:34} first {seconds[0]:.2f} s, median {statistics.median(seconds):.2f} s, worst {max(seconds):.2f} s")


def report_memory(server, when):
    web = psutil.Process(server.process.pid)
    sizes = {"web": web} | {f"{child.cmdline()[-1]} worker": child for child in web.children()}
    print(f"{when:34}", ", ".join(f"{name} {each.memory_info().rss / 2**20:.0f} MB" for name, each in sizes.items()))


def measure(server):
    report_memory(server, "At rest")
    report_times(server, "One turn by the API", by_api)
    report_times(server, "Result page with its turns", on_the_page)
    report_memory(server, "After those")

    sweep = {"input": "speed_knots", "first": 2, "last": 8, "points": 60}
    long_jobs = [
        made(server, "sweeps/", sweep | {"simulation": {"design": new_design(server)["id"], "samples": 500}})
        for _job in range(10)
    ]
    report_times(server, "The page, while sweeps are queued", on_the_page)
    print(f"{'':34} {sum(server.call(job['url'])[1]['status'] != 'done' for job in long_jobs)} of 10 were unfinished")
    server.finished(long_jobs[-1])
    report_memory(server, "After the sweeps")


if __name__ == "__main__":
    print(f"Targets: {TARGET_S} s to a track; the web process {WEB_MB} MB, a worker {WORKER_MB} MB")
    with tempfile.TemporaryDirectory() as folder:
        running = Server(folder).start()
        try:
            # The first start compiles the kernel; later ones, as here, read it from the cache.
            running.wait_for_workers()
            running.stop()
            running.start().wait_for_workers()
            measure(running)
        finally:
            running.stop()
