"""A quote for 200 different boats, step by step over HTTP: python -m tests.benchmarks.fleet_quote"""

import json
import random
import tempfile
import urllib.request

import psutil

from tests.benchmarks.price_import import timed
from tests.servers import Server

TARGET_S = 3
CONTACT = {"name": "Sekretaris Contoh", "phone": "0812 3456 7890"}


def members(count):
    chance, rows = random.Random(count), ["Nama;Panjang (cm);Lebar (cm);Sarat (cm)"]
    for number in range(count):
        length = chance.randrange(700, 1200)
        breadth, draught = round(length * chance.uniform(0.11, 0.16)), round(length * chance.uniform(0.04, 0.055))
        rows.append(f"Contoh {number};{length};{breadth};{draught}")
    return "\n".join(rows)


def fetch(url, token, listed=None):
    body = (
        listed
        and f'--edge\r\nContent-Disposition: form-data; name="file"; filename="l"\r\n\r\n{listed}\r\n--edge--\r\n'
    )
    headers = {"Content-Type": "multipart/form-data; boundary=edge", "Authorization": f"Token {token}"}
    with urllib.request.urlopen(urllib.request.Request(url, body and body.encode(), headers)) as answer:
        return answer.read()


def walk(server, token, count, tell):
    web = psutil.Process(server.process.pid)

    def step(what, act, *arguments):
        answer, took = timed(web, act, *arguments)
        tell(f"  {what:38}{took}")
        return answer

    listed = step(
        "read the list, design each rudder", fetch, f"{server.url}/api/v1/member-lists/", token, members(count)
    )
    request = {"contact": CONTACT, "items": json.loads(listed)["items"]}
    step("request, priced", server.call, "quotes/", request)
    _status, quote = step(
        "request, priced with shared moulds", server.call, "quotes/", request | {"share_moulds": True}
    )
    _status, issued = step("issue", server.call, quote["url"] + "issue/", {}, token)
    step("customer's page", fetch, quote["page_url"], token)
    step("PDF", fetch, issued["revisions"][0]["pdf_url"], token)
    server.call(quote["url"] + "accept/", {"revision": 0})
    order = json.loads(step("work order", fetch, quote["url"] + "work-order/", token))
    step("work order as PDF", fetch, quote["url"] + "work-order/?format=pdf", token)
    saving = float(issued["letter"]["mould_saving_idr"] or 0)
    share = saving / (saving + float(issued["total_idr"]))
    tell(f"  {len(order['rudders'])} boats on {len(order['moulds'])} blade sizes, which saves {share:.1%}")


if __name__ == "__main__":
    print(f"Target: a quote for 200 boats in {TARGET_S} s")
    with tempfile.TemporaryDirectory() as folder:
        site = Server(folder).start()
        try:
            key = site.add_manager()
            walk(site, key, 2, lambda line: None)
            for boats in (20, 200):
                print(f"{boats} boats")
                walk(site, key, boats, print)
        finally:
            site.stop()
