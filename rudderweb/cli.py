"""`rudderweb ANY` is `manage.py ANY`."""

import os

from django.core.management import execute_from_command_line


def main() -> None:
    os.environ.setdefault("DJANGO_SETTINGS_MODULE", "rudderweb.settings")
    execute_from_command_line()
