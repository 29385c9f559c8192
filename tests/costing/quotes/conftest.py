import pytest

from tests.costing.quotes.asking import ask_for, boat_design


@pytest.fixture
def design(started):
    return boat_design()


@pytest.fixture
def waiting(api, design):
    """A request for one rudder, as the API answered it."""
    return ask_for(api, design).json()


@pytest.fixture
def issued(staff_api, waiting):
    return staff_api.post(waiting["url"] + "issue/").json()


@pytest.fixture
def accepted(api, issued):
    return api.post(issued["url"] + "accept/", {"revision": 0}).json()
