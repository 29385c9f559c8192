from importlib import import_module

from django.apps import AppConfig


class RudderwebConfig(AppConfig):
    name = "rudderweb"

    def ready(self) -> None:
        # Not in __init__.py, or every import of a pure module would load Celery, and Django with it.
        import_module("rudderweb.celery")
