import pytest


@pytest.fixture
def visitor(client, settings):
    client.cookies[settings.LANGUAGE_COOKIE_NAME] = "en"
    return client
