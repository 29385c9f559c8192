"""`serve` as a TLS proxy reaches it."""

import pytest
import requests

from tests.journey import new_boat
from tests.servers import PASSWORD, Server

pytestmark = pytest.mark.slow

NAME = "kemudi.example.org"


@pytest.fixture(scope="module")
def proxied(tmp_path_factory):
    settings = {"RUDDERWEB_URL": f"https://{NAME}", "RUDDERWEB_VISITOR_REQUESTS_A_DAY": "2"}
    server = Server(tmp_path_factory.mktemp("proxied"), **settings).start()
    server.add_manager()

    def send(method, path, headers=None, **options):
        added = {"Host": NAME, "X-Forwarded-Proto": "https", "X-Forwarded-For": "192.0.2.1"} | (headers or {})
        return requests.request(method, server.url + path, headers=added, allow_redirects=False, timeout=60, **options)

    yield send
    server.stop()


def test_plain_http_is_sent_on_to_https_and_other_names_are_refused(proxied):
    assert proxied("GET", "/staff/", {"X-Forwarded-Proto": "http"}).headers["Location"] == f"https://{NAME}/staff/"
    assert proxied("GET", "/", {"Host": "other.example.org"}).status_code == 400
    assert proxied("GET", "/healthz/", {"Host": "localhost", "X-Forwarded-Proto": None}).status_code == 200


def test_logging_in_sets_only_secure_cookies(proxied):
    [language] = proxied("GET", "/calculations/?lang=en").cookies
    [csrf] = proxied("GET", "/staff/login/").cookies
    form = {"username": "manager", "password": PASSWORD, "csrfmiddlewaretoken": csrf.value}

    answer = proxied("POST", "/staff/login/", {"Origin": f"https://{NAME}"}, data=form, cookies={csrf.name: csrf.value})

    assert {cookie.name: cookie.secure for cookie in (language, *answer.cookies)} == dict.fromkeys(
        ("csrftoken", "sessionid", "django_language"), True
    )
    assert "max-age=31536000" in answer.headers["Strict-Transport-Security"]


def test_each_visitor_has_a_rate_that_a_forged_header_does_not_renew(proxied):
    def design(forwarded):
        return proxied("POST", "/api/v1/designs/", {"X-Forwarded-For": forwarded}, json={"boat": new_boat()})

    assert [design(f"198.51.100.{number}, 192.0.2.1").status_code for number in range(3)] == [201, 201, 429]
    assert design("192.0.2.2").json()["url"].startswith(f"https://{NAME}/")
