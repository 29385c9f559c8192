import itertools

import pytest

from tests.compose import Compose
from tests.servers import Server, wait_for

# Long enough that a busy machine does not lose a lease that it should have kept.
FOR_TRIALS = {"DJANGO_SETTINGS_MODULE": "tests.faults.settings", "RUDDERWEB_JOB_LEASE_S": "8"}


def ready(installation):
    try:
        installation.start()
        installation.token = installation.add_manager()
        installation.wait_for_workers()
        yield installation
    finally:
        installation.stop()


@pytest.fixture(scope="package")
def embedded(tmp_path_factory):
    yield from ready(Server(tmp_path_factory.mktemp("embedded"), **FOR_TRIALS))


@pytest.fixture(scope="package")
def composed(tmp_path_factory, postgres):
    yield from ready(Compose(tmp_path_factory.mktemp("composed"), postgres, **FOR_TRIALS))


@pytest.fixture(params=["embedded", "composed"])
def installation(request):
    return request.getfixturevalue(request.param)


class TrialJob:
    def __init__(self, installation, folder, fatal):
        self.installation, self.folder = installation, folder
        folder.mkdir()
        self.route = f"trials/{self._call('trials/', {'folder': str(folder), 'fatal': fatal})['id']}/"

    def _call(self, route, body=None):
        status, answer = self.installation.call(route, body, self.installation.token)
        assert status == 200, answer
        return answer

    @property
    def row(self):
        return self._call(self.route)

    @property
    def starts(self):
        """The process of each start."""
        noted = self.folder / "starts"
        return [int(line) for line in noted.read_text().split()] if noted.exists() else []

    def started(self):
        wait_for(lambda: self.starts, "the job to start")
        return self

    def send_again(self):
        self._call(self.route, {})

    def release(self):
        (self.folder / "go").touch()

    def finished(self):
        self.release()
        wait_for(lambda: self.row["finished_at"], "the job to end")
        return self.row


@pytest.fixture
def trial(tmp_path):
    """Starts a job that runs until it is released, or, if fatal, kills its worker."""
    made, numbers = [], itertools.count()

    def start(installation, fatal=False):
        made.append(TrialJob(installation, tmp_path / str(next(numbers)), fatal))
        return made[-1]

    yield start
    for job in made:
        job.release()
