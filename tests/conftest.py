import shutil

import pytest
from django.contrib.auth.models import User
from django.test import Client
from django.utils import translation
from hypothesis import settings as hypothesis_settings
from rest_framework.test import APIClient

from rudderweb.accounts.rates import allowances
from rudderweb.registry import gather
from tests.chromium import PHONE, chromium
from tests.servers import Postgres, Redis, Server

hypothesis_settings.register_profile("seeded", derandomize=True, deadline=None, max_examples=50, database=None)
hypothesis_settings.load_profile("seeded")


@pytest.fixture(autouse=True)
def english():
    """Outside a request, texts are English unless a test says otherwise."""
    with translation.override("en"):
        yield


@pytest.fixture(autouse=True)
def full_allowances():
    allowances.clear()


@pytest.fixture
def started(db):
    """A database as `serve` leaves it, with the starter catalogues."""
    for start in gather("STARTUP"):
        start()


@pytest.fixture
def keeper(db):
    return User.objects.create_user("keeper", is_staff=True)


@pytest.fixture
def manager(db):
    return User.objects.create_superuser("manager")


def client_of(user):
    client = Client()
    client.force_login(user)
    return client


def api_of(user):
    client = APIClient()
    client.force_authenticate(user)
    return client


@pytest.fixture
def staff_client(keeper):
    return client_of(keeper)


@pytest.fixture
def manager_client(manager):
    return client_of(manager)


@pytest.fixture
def api(db):
    return APIClient()


@pytest.fixture
def staff_api(keeper):
    return api_of(keeper)


@pytest.fixture
def manager_api(manager):
    return api_of(manager)


@pytest.fixture(scope="session")
def server(tmp_path_factory):
    """One `serve`, with its workers and a manager's account, shared by the tests of this process."""
    running = Server(tmp_path_factory.mktemp("server")).start()
    running.token = running.add_manager()
    yield running
    running.stop()


@pytest.fixture(scope="session")
def postgres():
    running = Postgres().start()
    yield running
    running.stop()
    shutil.rmtree(running.folder)


@pytest.fixture
def redis():
    running = Redis().start()
    yield running
    running.stop()


@pytest.fixture(scope="module")
def browser():
    """For one module only: while Playwright's event loop runs, Django refuses to touch the test database."""
    with chromium() as running:
        yield running


@pytest.fixture
def page(browser):
    """A phone's page. A script error, or something that the security policy blocked, fails the test."""
    context = browser.new_context(viewport=PHONE)
    opened, faults = context.new_page(), []
    opened.set_default_timeout(60_000)
    opened.on("pageerror", lambda error: faults.append(str(error)))
    opened.on("console", lambda message: "Content Security Policy" in message.text and faults.append(message.text))
    yield opened
    context.close()
    assert not faults
