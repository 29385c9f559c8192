import json
import os
import stat
import time
import zipfile

import pytest
from django.core.management import CommandError, call_command

from rudderweb.backups import saving, shelf
from rudderweb.backups.restoring import restore_backup
from rudderweb.backups.saving import BackupError

pytestmark = pytest.mark.django_db(transaction=True)


@pytest.fixture(autouse=True)
def folder(settings, tmp_path):
    settings.BACKUP_DIR, settings.DAILY_BACKUPS = tmp_path, 3
    return tmp_path


def earlier(folder, days, kind="daily"):
    path = folder / f"rudderweb-{days}-{kind}.zip"
    path.write_text("older")
    os.utime(path, (time.time() - days * 24 * 3600 - 60,) * 2)
    return path


def test_one_backup_a_day_is_made_and_only_the_oldest_daily_ones_go(folder):
    kept = [earlier(folder, 1), earlier(folder, 2), earlier(folder, 400, "manual")]
    earlier(folder, 3)

    shelf.back_up_daily()
    [new] = set(folder.iterdir()) - set(kept)
    made_at = new.stat().st_mtime_ns
    shelf.back_up_daily()

    assert set(folder.iterdir()) == {new, *kept}
    assert new.stat().st_mtime_ns == made_at
    assert stat.S_IMODE(new.stat().st_mode) == 0o600


def test_on_a_full_disk_old_backups_make_room_but_the_last_one_stays(folder, settings):
    settings.RESERVED_DISK_MB = 10**9
    newest, _older = earlier(folder, 3), earlier(folder, 4)

    with pytest.raises(BackupError, match="no room"):
        shelf.back_up_daily()

    assert list(folder.iterdir()) == [newest]
    assert shelf.is_overdue()


def test_a_backup_that_fails_leaves_no_file_and_none_is_overwritten(folder, monkeypatch):
    def refuse(table):
        raise OSError("No space left on device")

    old = earlier(folder, 1)
    with pytest.raises(CommandError, match="exists already"):
        call_command("backup", old)
    monkeypatch.setattr(saving, "read_rows", refuse)
    with pytest.raises(CommandError, match="No space left"):
        call_command("backup")

    assert [path.read_text() for path in folder.iterdir()] == ["older"]


@pytest.mark.parametrize(
    ("manifest", "words"),
    [
        (None, "not a whole Rudderweb backup"),
        ([], "not a whole Rudderweb backup"),
        ({"format": 2}, "newer Rudderweb"),
        ({"format": 1, "migrations": [["design", "9999_future"]]}, "newer Rudderweb .it has design.9999_future"),
    ],
)
def test_what_is_not_a_backup_for_this_version_is_refused(folder, manifest, words):
    with zipfile.ZipFile(folder / "other.zip", "w") as archive:
        if manifest is not None:
            archive.writestr("manifest.json", json.dumps(manifest))

    with pytest.raises(BackupError, match=words):
        restore_backup(folder / "other.zip")


def test_a_manager_downloads_a_fresh_backup_and_no_other_file(manager_client, folder):
    (folder / "notes.txt").write_text("private")

    answer = manager_client.post("/staff/accounts/backups/", follow=True)
    (folder / "fetched").write_bytes(answer.getvalue())

    assert b'"manager"' in zipfile.ZipFile(folder / "fetched").read("auth_user.jsonl")
    assert manager_client.get("/staff/accounts/backups/notes.txt").status_code == 404
