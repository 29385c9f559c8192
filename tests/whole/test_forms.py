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

TRIES = int(os.environ.get("FORM_TRIES", "2"))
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


def typed_in(box, chance):
    return chance.choice(box[1] or (SOUND if chance.random() < 0.85 else ODD))


def first_addresses(everything, client):
    yield f"/staff/quotes/{everything.ids['quote_id']}/?revise"
    yield "/bench/?example=ferry"
    for route in all_routes():
        address = everything.address(route)
        if route.name.startswith("calculation-"):
            example = re.search(r'href="([^"]*\?[^"]*)"', client.get(address).text.partition('class="empty"')[2])
            yield urljoin(address, example[1].replace("&amp;", "&"))
        elif not route.name.startswith(("api-", "backup", "log")):
            yield address


def send(client, address, form, chance):
    """Change some boxes, and go on mending those that are refused. Gives the last answer and what was changed."""
    boxes, (action, button) = form["boxes"], chance.choice(form["buttons"] or [(None, {})])
    target, request = urljoin(address, action or form.get("action") or ""), getattr(client, form.get("method", "get"))
    names = chance.sample(sorted(boxes), min(len(boxes), chance.choice((1, 3, 8, 30))))
    changed = {name: typed_in(boxes[name], chance) for name in names}
    for _round in range(12):
        typed = {name: box[0] for name, box in boxes.items()} | changed | form["hidden"] | button
        answer = request(target, typed, follow=True)
        problems = answer.content.partition(b'class="problems"')[2].partition(b"</ul>")[0].decode()
        if not problems:
            break
        wrong = [name for name in boxes if f'#id_{name.replace(".", "-")}"' in problems]
        for name in wrong:
            if changed.pop(name, None) is None:
                changed[name] = typed_in(boxes[name], chance)
        if not wrong or _round > 3:
            changed = {name: text for name, text in changed.items() if name in wrong or chance.random() < 0.7}
    if answer.redirect_chain:
        work_off()
        answer = client.get(answer.request["PATH_INFO"])
    return answer, {name: text[:20] for name, text in changed.items()}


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
