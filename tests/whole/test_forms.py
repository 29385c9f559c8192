"""A careless user fills in and sends every form that the pages offer, and follows where it leads."""

import os
import random
import re
from html.parser import HTMLParser
from urllib.parse import urljoin

import pytest
from django.db import transaction
from django.test import Client

from tests.simulation.jobs import work_off
from tests.whole.everything import all_routes

pytestmark = pytest.mark.slow

TRIES = int(os.environ.get("FORM_TRIES", "3"))
SOUND = ["1", "2", "3", "4,0", "0,5", "0,25", "0,1", "1,2", "9", "12", "20", "35", "80", "500", "40.000", "0"]
ODD = ["", "-1", "1e30", "0,0000001", "sembilan", "<b>=1+1", "1.200", "²", "9" * 300, "\0", "2026-02-30", "1; 2"]


class Forms(HTMLParser):
    """Each form's boxes, as (what stands in it, what else can be chosen), and its buttons."""

    def __init__(self, page):
        super().__init__()
        self.found, self.choosing = [], None
        self.feed(page)

    def handle_starttag(self, tag, attributes):
        given = dict(attributes)
        name, value, kind = given.get("name"), given.get("value") or "", given.get("type")
        if tag == "form":
            self.found.append({**given, "boxes": {}, "hidden": {}, "buttons": []})
        elif tag == "button" and self.found and kind != "button":
            self.found[-1]["buttons"].append((given.get("formaction"), {name: value} if name else {}))
        elif tag == "option":
            self._offer(self.choosing, value, "selected" in given)
        elif tag in ("input", "select", "textarea") and name and self.found and kind != "file":
            self.choosing = name
            if kind in ("radio", "checkbox"):
                self._offer(name, value or "on", "checked" in given)
            elif kind == "hidden":
                self.found[-1]["hidden"][name] = value
            else:
                self.found[-1]["boxes"][name] = [value, []]

    def _offer(self, name, value, chosen):
        if name and self.found:
            box = self.found[-1]["boxes"].setdefault(name, ["", []])
            box[:] = value if chosen else box[0], [*box[1], value]


def filled(form, chance):
    """As it stands, with a few boxes changed: most changes are believable, so that many get past the checks."""
    typed = {name: value for name, (value, _options) in form["boxes"].items()}
    for name in chance.sample(sorted(typed), min(len(typed), chance.choice((1, 2, 3, 6)))):
        typed[name] = chance.choice(form["boxes"][name][1] or (SOUND if chance.random() < 0.8 else ODD))
    return typed | form["hidden"]


def first_addresses(everything, client):
    for route in all_routes():
        address = everything.address(route)
        if route.name.startswith("calculation-"):
            example = re.search(r'href="([^"]*\?[^"]*)"', client.get(address).text.partition('class="empty"')[2])
            yield urljoin(address, example[1].replace("&amp;", "&"))
        elif not route.name.startswith(("api-", "backup", "log")):
            yield address


def send(client, address, form, chance):
    action, button = chance.choice(form["buttons"] or [(None, {})])
    target, typed = urljoin(address, action or form.get("action") or ""), filled(form, chance) | button
    answer = (client.post if form.get("method") == "post" else client.get)(target, typed, follow=True)
    if answer.redirect_chain:
        work_off()
        answer = client.get(answer.request["PATH_INFO"])
    return answer, {name: text[:20] for name, text in typed.items() if text != form["boxes"].get(name, [text])[0]}


def test_none_ends_in_a_server_error(everything, manager):
    chance, faults, accepted = random.Random(int(os.environ.get("FORM_SEED", "1"))), [], 0
    client = Client(raise_request_exception=False)
    client.force_login(manager)
    for address in first_addresses(everything, client):
        page = client.get(address)
        forms = Forms(page.text).found if page.get("Content-Type", "").startswith("text/html") else []
        for form in {(each.get("action"), *each["boxes"]): each for each in forms}.values():
            for _try in range(0 if "logout" in form.get("action", "") else TRIES if form["boxes"] else 1):
                with transaction.atomic():
                    answer, changed = send(client, address, form, chance)
                    transaction.set_rollback(True)
                accepted += answer.status_code == 200 and b'class="problems"' not in answer.content
                if answer.status_code >= 500:
                    faults.append(f"{address[:60]} {changed}: {answer.exc_info[1]!r:.200}")
                client.force_login(manager)

    assert not faults, "\n".join(faults)
    assert accepted > 30 * TRIES
