"""The whole sheet of a cargo ship, build cost included: python -m tests.benchmarks.vessel_sheet"""

import statistics
import tempfile
import time
import urllib.request

from tests.servers import Server

TARGET_MS, RUNS = 50, 100
SHIP = {
    "name": "Cargo ship", "length_m": 77, "breadth_m": 12.5, "depth_m": 6.5, "draught_m": 4.8,
    "block_coefficient": 0.7, "engine_hp": 1500, "fishing": False, "hull_material": "steel",
}  # fmt: skip
PARTICULARS = {
    "standard_sheer": True,
    "forecastle_length_m": 7,
    "poop_length_m": 14,
    "deckhouse_tiers": 3,
    "hatch_length_m": 36,
}
RATES = {
    "wage_per_hour_idr": 40_000,
    "steel_price_per_kg_idr": 15_000,
    "outfit_price_per_t_idr": 5e7,
    "machinery_price_per_t_idr": 13e7,
}


def milliseconds(request):
    start = time.perf_counter()
    with urllib.request.urlopen(request) as answer:
        answer.read()
    return 1000 * (time.perf_counter() - start)


def measure(server):
    token = server.add_manager()
    server.wait_for_workers()
    boat = server.call("boats/", SHIP, token)[1]
    server.call(f"{boat['url']}particulars/", PARTICULARS, token, "PUT")
    server.call("yard/building-rates/", RATES, token)
    sheet = server.call(f"{boat['url']}sheet/", token=token)[1]
    assert "build_cost" in sheet
    assert not sheet["left_out"]
    addresses = {
        "API, with build cost": f"{boat['url']}sheet/",
        "visitor's page": f"{server.url}/boats/{boat['id']}/sheet/",
    }
    for what, address in addresses.items():
        request = urllib.request.Request(address, headers={"Authorization": f"Token {token}"})
        times = sorted(milliseconds(request) for _run in range(RUNS))
        print(f"{what:21}: median {statistics.median(times):.1f} ms, 95 % within {times[int(0.95 * RUNS)]:.1f} ms")


if __name__ == "__main__":
    print(f"Target for the whole sheet, over HTTP: {TARGET_MS} ms")
    with tempfile.TemporaryDirectory() as folder:
        running = Server(folder).start()
        try:
            measure(running)
        finally:
            running.stop()
