import logging
import secrets
import uuid

import pytest
from hypothesis import given
from hypothesis import strategies as st

from rudderweb.running.privacy import DiscreetFormatter
from tests.servers import Server


def logged(text):
    return DiscreetFormatter().format(logging.makeLogRecord({"msg": text}))


@given(st.uuids(version=4))
def test_no_id_reaches_the_log_whole(private):
    for written in (str(private), private.hex):
        assert logged(f"Failed: /designs/{written}/report/").endswith(f"/designs/{written[:8]}.../report/")


def test_tokens_and_passwords_stay_out_of_the_log_but_names_stay_in():
    key, link = secrets.token_hex(20), f"7{secrets.token_urlsafe(24)}"
    line = logged(
        f"Token {key} /q/{link}/ redis://:hunter2@redis/0 in back_up_before_upgrade TransactionManagementError"
    )

    assert not any(secret in line for secret in (key, link, "hunter2"))
    assert "in back_up_before_upgrade TransactionManagementError" in line


def test_only_public_pages_may_be_listed_and_no_page_names_itself_to_another_site(client, db):
    for path in ("/staff/login/", "/api/v1/docs/", f"/designs/{uuid.uuid4()}/", "/calculations/?length_m=9"):
        assert "noindex" in client.get(path)["X-Robots-Tag"]
    public = client.get("/calculations/")

    assert "X-Robots-Tag" not in public
    assert public["Referrer-Policy"] == "same-origin"
    assert "Disallow: /staff/" in client.get("/robots.txt").text


def test_with_an_https_address_the_deployment_check_is_clean(tmp_path):
    server = Server(tmp_path, RUDDERWEB_URL="https://kemudi.example.org")

    assert "no issues (0 silenced)" in server.manage("check", "--deploy", "--fail-level", "WARNING")


@pytest.mark.parametrize(("name", "value"), [("RUDDERWEB_URL", "kemudi.example.org"), ("RUDDERWEB_PROXIES", "yes")])
def test_a_wrong_setting_stops_the_start_by_name(tmp_path, name, value):
    done = Server(tmp_path, **{name: value}).attempt("check")

    assert done.returncode == 1
    assert done.stderr.startswith(f"{name} must be")
