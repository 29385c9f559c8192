"""From a phone's file to circles. The tracks are drawn by geometry, so their true size is known."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from rudderweb.wording import Refused
from simulation.mmg.circles import find_circles
from simulation.mmg.gps import read_fixes
from tests.simulation.mmg.trials import drawn, gpx, logged, rows

TRIAL = drawn((0, 40), (1, 3), (0, 40))


def table(head, line, encoding="utf-8"):
    lines = [line(moment, latitude, longitude) for moment, latitude, longitude in rows(TRIAL)]
    return "\n".join([head, *lines]).encode(encoding)


def circles(content):
    return find_circles(read_fixes(content))


FILES = {
    "gpx": gpx(TRIAL),
    "gpx in utf-16": gpx(TRIAL).decode().replace("UTF-8", "UTF-16").encode("utf-16"),
    "gpx after a blank line": b"\xef\xbb\xbf\r\n" + gpx(TRIAL),
    "gpx 1.0 in local time": gpx(TRIAL).replace(b"/1/1", b"/1/0").replace(b"Z<", b".000+08:00<"),
    "gpx cut off": gpx(TRIAL).removesuffix(b"</trkseg></trk>\n</gpx>\n") + b'<trkpt lat="-5.0',
    "iso": table("time,lat,lon,speed", lambda t, a, o: f"{t:%Y-%m-%dT%H:%M:%S.000Z},{a:.7f},{o:.7f},2"),
    "date time": table("type,date time,latitude,longitude", lambda t, a, o: f"T,{t:%Y-%m-%d %H:%M:%S},{a},{o}"),
    "milliseconds": table("Longitude,Latitude,timestamp", lambda t, a, o: f"{o},{a},{t.timestamp() * 1e3:.0f}"),
    "nanoseconds": table("time,latitude,longitude", lambda t, a, o: f"{t.timestamp() * 1e9:.0f},{a},{o}"),
    "exponents": table(
        '"Time (s)","Latitude (°)","Longitude (°)"', lambda t, a, o: f"{t.timestamp() % 1e5:.9E},{a:.9E},{o:.9E}"
    ),
    "indonesian, across midnight": table(
        "Uji putar\n\nTanggal;Jam;Lintang;Bujur",
        lambda t, a, o: f"{t:%d/%m/%Y;%H.%M.%S};" + f"{-a:.7f} LS;{o:.7f} BT".replace(".", ","),
        "cp1252",
    ),
    "twelve hours": table("Time\tLat\tLng", lambda t, a, o: f"{t:%m/%d/%Y %I:%M:%S %p}\t{a}\t{o}", "utf-16"),
}


@pytest.mark.parametrize("content", FILES.values(), ids=FILES)
def test_the_same_track_is_read_from_any_usual_file(content):
    fixes = read_fixes(content)

    assert fixes.time_s == pytest.approx(np.arange(len(TRIAL)), abs=1e-3)
    assert fixes.position_m - fixes.position_m[0] == pytest.approx(TRIAL - TRIAL[0], abs=0.03)


def test_a_track_across_the_180th_meridian_does_not_jump():
    content = table("time,lat,lon", lambda t, a, o: f"{t.isoformat()},{a},{(o + 60.5999 + 180) % 360 - 180}")

    assert circles(content)[0].diameter_m == pytest.approx(30, rel=0.01)


@settings(max_examples=20)
@given(st.floats(15, 200), st.floats(1.5, 4), st.floats(0, 1), st.sampled_from([1, -1]), st.integers(0, 99))
def test_a_circle_is_measured_whatever_its_size_side_drift_and_noise(diameter, speed, drift, side, seed):
    straight = (0, 30 + diameter / speed)
    track = drawn(straight, (side, 3), straight, diameter_m=diameter, speed_m_s=speed)

    (found,) = circles(gpx(logged(track, seed, drift_knots=drift)))

    assert found.side == side
    assert found.diameter_m == pytest.approx(diameter, abs=1.5)


def test_each_turn_of_a_longer_outing_is_found_in_order():
    moored = np.zeros(120)
    outing = drawn((0, 300), (1, 0.4), (0, 60), (-1, 3), (0, 50), (-1, 2.5), (1, 3), (0, 100))

    found = circles(gpx(logged(np.concatenate([moored, outing]), drift_knots=0.2)))

    assert [(each.side, each.approach_m_s is not None) for each in found] == [(-1, True), (-1, True), (1, False)]


def test_a_few_wild_or_missing_fixes_are_passed_over():
    track, seconds = TRIAL.copy(), np.arange(len(TRIAL))
    track[[70, 120, 121]] += 300
    kept = (seconds < 90) | (seconds > 95)

    assert circles(gpx(track[kept], seconds[kept]))[0].diameter_m == pytest.approx(30, rel=0.01)


def test_ten_fixes_a_second_are_thinned():
    fine = np.arange(0, len(TRIAL) - 1, 0.1)
    content = "t,lat,lon\n" + "\n".join(
        f"{second:.1f},{row[1]},{row[2]}"
        for second, row in zip(fine, rows(np.interp(fine, np.arange(len(TRIAL)), TRIAL)), strict=True)
    )

    assert circles(content.encode())[0].diameter_m == pytest.approx(30, rel=0.01)


SECONDS = np.arange(len(TRIAL))
ENTITY = b'<!DOCTYPE gpx [<!ENTITY a "b">]><gpx>&a;</gpx>'
BAD_FILES = {
    "The file is empty": b" \n",
    "larger than 5 MB": b"x" * (5 * 1024**2 + 1),
    "not a GPS track": b"\x89PNG\r\n",
    "export it from the GPS app": b"<kml><Document/></kml>",
    "as GPX or CSV": ENTITY,
    "damaged at line 4": gpx(TRIAL).replace(b"<ele>1</ele>", b"<ele>1", 1),
    "planned route": gpx(TRIAL).replace(b"trkpt", b"rtept"),
    "no times": gpx(TRIAL).replace(b"time>", b"desc>"),
    "columns named": b"name,price\nresin,35000\n",
    "decimal degrees": table("time,lat,lon", lambda t, a, o: f"{t.isoformat()},{a * 1e7:.0f},{o * 1e7:.0f}"),
    "only 5 points": gpx(TRIAL[:5]),
    "more than 20000 points": b"<gpx>" + b"<trkpt/>" * 20_002 + b"</gpx>",
    "more than 24 hours": gpx(TRIAL, SECONDS + 90_000 * (SECONDS > 200)),
    "lack the seconds": table("time,lat,lon", lambda t, a, o: f"{t:%Y-%m-%d %H:%M},{a},{o}"),
    "10 seconds apart": gpx(TRIAL[::10], SECONDS[::10]),
    "no turning circle": gpx(logged(drawn((0, 200)))),
    "is it the recording": gpx(np.zeros(100, complex)),
    "No turn is long enough": gpx(drawn((0, 40), (1, 1.2), (0, 40))),
    "stops for 31 seconds at 1:39": gpx(np.delete(TRIAL, range(100, 130)), np.delete(SECONDS, range(100, 130))),
    "jumps by 8. m at 1:50": gpx(TRIAL + 85 * (SECONDS > 110)),
    "uneven": gpx(np.concatenate([(small := drawn((0, 30), (1, 2))), small[-1] + drawn((1, 2), diameter_m=65)])),
}


@pytest.mark.parametrize(("cause", "content"), BAD_FILES.items(), ids=BAD_FILES)
def test_a_file_that_cannot_be_used_is_refused_with_its_cause(cause, content):
    with pytest.raises(Refused, match=cause) as refusal:
        circles(content)

    assert refusal.value.field == "file"
