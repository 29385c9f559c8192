"""Past each limit of docs/limits.md a real server refuses, by name, under a cap on its memory and processor time."""

import json
import resource

import psutil
import pytest
import requests

from tests.journey import CONTACT, new_design
from tests.servers import Server
from tests.simulation.jobs import BOAT, FERRY_TURN
from tests.spreadsheets import parts_of, xlsx, zipped

pytestmark = pytest.mark.slow

MB = 2**20
# Beyond what the server has used by then. Each bad input below would take far more if it were worked on.
SPARE_MEMORY, SPARE_SECONDS = 1000 * MB, 60


@pytest.fixture(scope="module")
def capped(tmp_path_factory):
    server = Server(tmp_path_factory.mktemp("capped")).start()
    server.token, server.design = server.add_manager(), new_design(server)["id"]
    web = psutil.Process(server.process.pid)
    web.rlimit(resource.RLIMIT_AS, (web.memory_info().vms + SPARE_MEMORY, resource.RLIM_INFINITY))
    web.rlimit(resource.RLIMIT_CPU, (int(sum(web.cpu_times()[:2])) + SPARE_SECONDS, resource.RLIM_INFINITY))
    yield server
    server.stop()


def sent(server, route, as_staff=False, **body):
    headers = {"Authorization": f"Token {server.token}"} if as_staff else {}
    headers |= {"Content-Type": "application/json"} if isinstance(body.get("data"), str) else {}
    answer = requests.post(f"{server.url}/api/v1/{route}", headers=headers, timeout=120, **body)
    return answer.status_code, json.dumps(answer.json(), ensure_ascii=False).replace("\N{NO-BREAK SPACE}", " ")


def bomb():
    return zipped(parts_of(xlsx([["Nama", "Harga"]])) | {"xl/sharedStrings.xml": b" " * 900 * MB})


def entities():
    nested = "".join(f'<!ENTITY e{level} "{f"&e{level - 1};" * 10}">' for level in range(1, 11))
    return f'<?xml version="1.0"?><!DOCTYPE gpx [<!ENTITY e0 "x">{nested}]><gpx><name>&e10;</name></gpx>'


def fixes(count):
    points = "".join(
        f'<trkpt lat="-5" lon="119"><time>2026-01-01T{at // 3600:02}:{at // 60 % 60:02}:{at % 60:02}Z</time></trkpt>'
        for at in range(count)
    )
    return f"<gpx><trk><trkseg>{points}</trkseg></trk></gpx>"


@pytest.mark.parametrize(
    ("route", "body", "named"),
    [
        ("designs/", lambda: json.dumps({"boat": "x" * 3 * MB}), "2560 kB"),
        ("designs/", lambda: "[" * 13 + "1" + "]" * 13, "12 deep"),
        ("designs/", lambda: "[" * MB, "not JSON"),
        ("designs/", lambda: '{"boat": {"length_m": 1' + "0" * MB + "}}", "not JSON"),
        ("designs/", lambda: json.dumps({"boat": BOAT | {"name": "x" * MB}}), "120"),
        ("calculations/unit-price/", lambda: json.dumps({"lines": [{}] * 500_000}), "200"),
        ("calculations/unit-price/", lambda: '{"lines": [{"price_idr": "1e999999999"}]}', "price_idr"),
        ("simulations/", lambda: json.dumps(FERRY_TURN | {"samples": 5001}), "5000"),
        ("simulations/", lambda: json.dumps(FERRY_TURN | {"samples": 10**12}), "10,000"),
        ("quotes/", lambda: json.dumps({"contact": CONTACT, "items": [{}] * 501}), "500"),
        ("quotes/", lambda: json.dumps({"contact": CONTACT | {"note": "x" * 2001}}), "2000"),
    ],
)
def test_a_request_past_its_limit(capped, route, body, named):
    status, said = sent(capped, route, data=body())

    assert (status, named in said, len(said) < 2000) == (400, True, True), said[:500]


@pytest.mark.parametrize(
    ("route", "content", "named"),
    [
        ("price-imports/", lambda: b"x" * 6 * MB, "5 MB"),
        ("price-imports/", bomb, "50 MB"),
        ("price-imports/", lambda: "Nama;Harga\n" + "a;1\n" * 1_000_000, "20,000"),
        ("price-imports/", lambda: "\n" * 5 * MB, "file"),
        ("price-imports/", lambda: '"' * 5 * MB, "file"),
        ("price-imports/", lambda: "<table>" * 700_000, "file"),
        ("member-lists/", bomb, "50 MB"),
        ("member-lists/", lambda: "Nama;Panjang;Lebar;Sarat\n" + "a;9;1,2;0,4\n" * 501, "500"),
        ("calibrations/", entities, "file"),
        ("calibrations/", lambda: fixes(10_001), "10,000"),
        ("calibrations/", lambda: "<gpx>" + "<a>" * 1_500_000, "file"),
    ],
)
def test_a_file_past_its_limit(capped, route, content, named):
    fields = {"design": capped.design, "rudder": "designed"} if route == "calibrations/" else {}
    status, said = sent(capped, route, route == "price-imports/", files={"file": ("list", content())}, data=fields)

    assert (status, named in said) == (400, True), said[:500]


def test_a_body_past_every_limit_is_not_read(capped):
    assert sent(capped, "member-lists/", files={"file": ("list", b"x" * 26 * MB)})[0] == 413
    assert capped.call(f"designs/{capped.design}/")[0] == 200
