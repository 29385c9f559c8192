"""Walking a running site by its links, to one page of each route."""

from urllib.parse import urldefrag, urlsplit

from django.urls import Resolver404, resolve

NOT_PAGES = ("/api/", "/admin/", "/static/")


def route_of(address):
    try:
        return resolve(urlsplit(address).path).url_name
    except Resolver404:
        return address


def crawl(page, url, starts):
    """Open each page in turn, and yield its route's name. A calculation's page is opened at its example."""
    waiting, seen = [url + start for start in starts], set()
    while waiting:
        address = waiting.pop(0)
        if (route := route_of(address)) in seen:
            continue
        seen.add(route)
        answer = page.request.get(address)
        assert answer.ok, f"{address} answers {answer.status}"
        if not answer.headers["content-type"].startswith("text/html"):
            continue
        page.goto(address)
        if route.startswith("calculation-"):
            with page.expect_navigation():
                page.click(".empty a")
        for link in page.eval_on_selector_all("a[href]", "links => links.map(link => link.href)"):
            inside = link.startswith(url) and not link.removeprefix(url).startswith(NOT_PAGES)
            if inside and "lang=" not in link and "format=" not in link:
                waiting.append(urldefrag(link).url)
        yield route
