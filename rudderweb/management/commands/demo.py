from typing import Any

from django.core.management.base import BaseCommand, CommandError
from django.db import transaction

from rudderweb.registry import gather, made
from rudderweb.running.preparing import back_up_before_upgrade, bring_up_to_date


class Command(BaseCommand):
    help = "Fill an empty installation with fictitious examples."

    def handle(self, *args: Any, **options: Any) -> None:
        back_up_before_upgrade()
        bring_up_to_date()
        with transaction.atomic():
            if found := made("OWN_DATA"):
                raise CommandError(
                    f"This installation has data of its own ({', '.join(found)}), so nothing was added. "
                    "Set RUDDERWEB_DATA_DIR to a new folder to try the examples there."
                )
            for part in gather("DEMO"):
                part.make()
        self.stdout.write("The examples are in. Every name in them is made up.")
