"""Previewing and applying a price list over HTTP: python -m tests.benchmarks.price_import"""

import json
import random
import tempfile
import threading
import time
import urllib.request
from contextlib import suppress

import psutil

from tests.servers import Server
from tests.spreadsheets import xlsx

TARGET_S, TARGET_MB = 5, 300


def price_list(count, kind, seed):
    chance = random.Random(seed)
    rows = [["Kode", "Nama Barang", "Spesifikasi", "Satuan", "Harga"]]
    rows += [
        [f"K{n}", f"Barang contoh {n}", f"{n % 90} mm", "kg", chance.randrange(900, 1100) * 50] for n in range(count)
    ]
    if kind == "xlsx":
        return xlsx(rows)
    return "\n".join(
        ";".join([*row[:4], f"Rp {row[4]:,}".replace(",", ".") if n else row[4]]) for n, row in enumerate(rows)
    ).encode()


def upload(server, token, content):
    head = b'--edge\r\nContent-Disposition: form-data; name="file"; filename="list"\r\n\r\n'
    headers = {"Content-Type": "multipart/form-data; boundary=edge", "Authorization": f"Token {token}"}
    request = urllib.request.Request(
        f"{server.url}/api/v1/price-imports/", head + content + b"\r\n--edge--\r\n", headers
    )
    with urllib.request.urlopen(request) as answer:
        return json.load(answer)


class PeakMemory(threading.Thread):
    """Of the web process together with the process that opens a workbook."""

    def __init__(self, pid):
        super().__init__(daemon=True)
        self.web, self.peak_mb, self.done = psutil.Process(pid), 0, threading.Event()

    def run(self):
        while not self.done.wait(0.05):
            with suppress(psutil.Error):
                readers = [child for child in self.web.children() if "workbook_process" in " ".join(child.cmdline())]
                processes = [self.web, *readers]
                self.peak_mb = max(self.peak_mb, sum(each.memory_info().rss for each in processes) / 2**20)


def timed(web, act, *arguments):
    def cpu_s():
        return sum(web.cpu_times()[:4])

    start, cpu = time.perf_counter(), cpu_s()
    answer = act(*arguments)
    return answer, f"{time.perf_counter() - start:5.2f} s ({cpu_s() - cpu:.2f} s of CPU)"


def measure(count, kind):
    with tempfile.TemporaryDirectory() as folder:
        server = Server(folder).start()
        try:
            token = server.add_manager()
            upload(server, token, price_list(2, "csv", 0))
            memory = PeakMemory(server.process.pid)
            memory.start()
            for seed, what in enumerate(("new items", "new prices")):
                preview, previewed = timed(memory.web, upload, server, token, price_list(count, kind, seed))
                (_status, counts), applied = timed(memory.web, server.call, preview["url"] + "apply/", {}, token)
                assert sum(counts.values()) == count
                print(f"{count:6} rows, {kind:4}, {what:10}: preview {previewed}, apply {applied}", end=", ")
                print(f"peak {memory.peak_mb:.0f} MB")
            memory.done.set()
        finally:
            server.stop()


if __name__ == "__main__":
    print(f"Targets for 20,000 rows: {TARGET_S} s to preview, {TARGET_S} s to apply, under {TARGET_MB} MB")
    for rows, form in ((2000, "xlsx"), (20_000, "xlsx"), (20_000, "csv")):
        measure(rows, form)
