import pytest

from tests.whole.everything import make_everything


@pytest.fixture
def everything(started, manager, keeper, settings, tmp_path):
    settings.BACKUP_DIR = tmp_path
    made = make_everything(manager, keeper)
    made.ids["backup"] = "rudderweb-20260101-000000-daily.zip"
    (tmp_path / made.ids["backup"]).touch()
    return made
