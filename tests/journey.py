"""What a program sends on the way from a boat to a quote request."""

import itertools

_LENGTHS = (8 + number / 1000 for number in itertools.count())
CONTACT = {"name": "Contoh", "phone": "0812 0000 0000", "organisation": "Koperasi Contoh"}


def new_boat():
    """Never the same twice, so that no earlier result can stand in for a run."""
    return {"length_m": round(next(_LENGTHS), 3), "breadth_m": 1.2, "draught_m": 0.4}


def quote_request(design_id):
    return {"contact": CONTACT, "items": [{"design": str(design_id), "model": 1, "quantity": 2}]}


def made(server, route, body, token=None):
    status, answer = server.call(route, body, token)
    assert status in (200, 201, 202), answer
    return answer


def new_design(server):
    return made(server, "designs/", {"boat": new_boat()})


def new_simulation(server):
    return made(server, "simulations/", {"design": new_design(server)["id"]})
