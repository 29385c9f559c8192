import errno
import sqlite3

import pytest
from django.db import OperationalError, connection

from rudderweb.running.disk import refused_a_write


def failing_with(error):
    def fail(*arguments):
        raise error

    return connection.execute_wrapper(fail)


@pytest.mark.parametrize(
    ("error", "status", "words"),
    [
        (OperationalError("server closed the connection"), 503, "The database is not answering"),
        (OSError(errno.ENOSPC, "No space left on device"), 503, "Its disk is full"),
        (ZeroDivisionError("a secret detail"), 500, "Something went wrong on our side"),
    ],
)
def test_a_failure_is_told_in_plain_words_without_the_database(staff_client, error, status, words):
    staff_client.raise_request_exception = False
    with failing_with(error):
        page, answer = staff_client.get("/staff/?lang=en"), staff_client.get("/api/v1/clients/")

    assert page.status_code == answer.status_code == status
    assert words in page.text
    assert words in answer.json()["detail"]
    assert str(error) not in page.text + answer.text
    assert ("Retry-After" in answer) == (status == 503)


def test_it_is_told_in_indonesian_by_default(staff_client):
    staff_client.raise_request_exception = False
    with failing_with(OperationalError()):
        assert "Basis data tidak menjawab" in staff_client.get("/staff/").text


def test_a_full_sqlite_file_is_told_apart_from_other_errors():
    database = sqlite3.connect(":memory:")
    database.executescript("PRAGMA max_page_count=3; CREATE TABLE filled (content)")
    with pytest.raises(sqlite3.OperationalError) as full:
        database.execute("INSERT INTO filled VALUES (zeroblob(100000))")
    with pytest.raises(sqlite3.OperationalError) as other:
        database.execute("SELECT * FROM missing")

    assert (refused_a_write(full.value), refused_a_write(other.value)) == (True, False)


def test_a_nul_in_the_address_is_refused(staff_api):
    answer = staff_api.get("/api/v1/clients/?page=%00")

    assert (answer.status_code, "NUL" in answer.json()["detail"]) == (400, True)


def test_staff_are_told_when_the_disk_runs_short(staff_client, settings, started):
    settings.RESERVED_DISK_MB = 0
    assert "The server needs care" not in staff_client.get("/staff/?lang=en").text

    settings.RESERVED_DISK_MB = 10**9
    assert "The server needs care" in staff_client.get("/staff/?lang=en").text
