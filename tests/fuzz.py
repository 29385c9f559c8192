"""Damaged input for our own readers, which must read it or refuse it: python -m tests.fuzz [SECONDS FOR EACH] [SEED]"""

import math
import random
import sys
import time
import traceback
from contextlib import suppress

from costing.pricing.fleet.members import read_members
from costing.pricing.lists.reader import read_price_list
from costing.pricing.yard.plate_list import read_plate_list
from rudderweb.calculations.checking import Refusals
from rudderweb.reading.dates import date_in
from rudderweb.reading.numbers import read_number
from rudderweb.wording import Refused
from simulation.mmg.circles import find_circles
from simulation.mmg.gps import read_fixes
from tests.servers import ROOT
from tests.simulation.mmg.trials import drawn, gpx, rows

PIECES = [
    *(piece.encode() for piece in "\n\r\t ;,.|\"'=-+:/<>&%()e0٣²½−\ufeff\u202e\0"),
    *(
        word.encode()
        for word in [
            "nan",
            "inf",
            "1e999",
            "1e-999",
            "Rp",
            "rb",
            "jt",
            "cm",
            "mm",
            "x",
            "000",
            "-0",
            "</td>",
            "<tr>",
            "&#0;",
            "9999-99-99",
            "24:61",
        ]
    ),
    *(b"9" * 40, b"9" * 5000, b"0." + b"0" * 400 + b"1", b"\xff\xfe", b"\xed\xa0\x80", b"\x81"),
]


def damaged(sample, chance):
    data = bytearray(sample)
    for _change in range(chance.choice((1, 1, 2, 4, 12))):
        at, length = chance.randrange(len(data) + 1), chance.choice((0, 0, 1, 1, 3, 10, 200))
        elsewhere = chance.randrange(len(sample))
        pieces = (b"", chance.choice(PIECES), chance.choice(PIECES), sample[elsewhere : elsewhere + 30])
        data[at : at + length] = chance.choice((*pieces, str(chance.randrange(10)).encode(), chance.randbytes(1)))
    return bytes(data)


def _numbers(content):
    text = content.decode(errors="replace")
    date_in(text)
    for unit in ("", "Rp", "knots"):
        with suppress(Refused):
            assert read_number(text, unit).is_finite()
    assert read_number(text, "m").is_finite()


def _prices(content):
    assert all(0 < row.price_idr < 10**12 for row in read_price_list(content).rows)


def _track(content):
    assert all(math.isfinite(each.diameter_m) and each.diameter_m > 0 for each in find_circles(read_fixes(content)))


def _track_samples():
    track = drawn((0, 20), (1, 3), diameter_m=20)
    lines = [f"{moment:%H:%M:%S};{latitude:.7f};{longitude:.7f}" for moment, latitude, longitude in rows(track)]
    return [gpx(track), "\n".join(["waktu;lintang;bujur", *lines]).encode()]


_PRICE_LISTS = [
    "Harga 1 Mei 2026\nNo;Nama Barang;Satuan;Harga\n;;;(Rp)\n1;Resin;kg;Rp 35.000,-\n2;Mat 450;kg;35rb\n;Jumlah;;7",
    'code,item,unit,price\nA,"Bar, 25 mm",btg,"1,250,000.00"\nB,Baut,bh,"1,25 jt"\n',
    "<table><tr><th colspan=2>Nama</th><th>Harga</th></tr><tr><td rowspan=2>Resin</td><td>kg</td><td>35.000</td></tr>",
]
READERS = {
    "numbers": (_numbers, lambda: [b"9,5 m", b"Rp 1.250.000,-", b"1 250,5 rb", b"12 km/jam", b"1 Mei 2026"]),
    "prices": (_prices, lambda: [text.encode() for text in _PRICE_LISTS]),
    "members": (read_members, lambda: [(ROOT / "tests/costing/samples/members.csv").read_bytes()]),
    "plates": (read_plate_list, lambda: [(ROOT / "static/samples/daftar-pelat.csv").read_bytes()]),
    "tracks": (_track, _track_samples),
}


def inputs_for(name, seed):
    samples, chance = READERS[name][1](), random.Random(seed)
    while True:
        yield damaged(chance.choice(samples), chance)


def is_read(name, content):
    try:
        READERS[name][0](content)
    except (Refused, Refusals):
        return False
    return True


def main(seconds=60, seed=1):
    for name in READERS:
        end, outcomes, faults = time.monotonic() + seconds, [], {}
        for content in inputs_for(name, seed):
            try:
                outcomes.append(is_read(name, content))
            except Exception as error:
                faults.setdefault(str(traceback.extract_tb(error.__traceback__)[-1]), (error, content))
            if time.monotonic() > end:
                break
        print(f"{name}: {len(outcomes)} inputs, {sum(outcomes)} read, {len(faults)} kinds of fault")
        for place, (error, content) in faults.items():
            print(f"  {place} {error!r:.200}\n  {content!r:.600}")


if __name__ == "__main__":
    main(*map(int, sys.argv[1:]))
