import os
from typing import Any

from celery import Celery, signals
from kombu.transport.sqlalchemy import Transport

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "rudderweb.settings")

# Given as a transport option, this would be passed on to SQLAlchemy and refused.
Transport.polling_interval = 0.1

app = Celery("rudderweb")
app.config_from_object("django.conf:settings", namespace="CELERY")
app.autodiscover_tasks()


@signals.setup_logging.connect
def keep_our_logging(**details: Any) -> None:
    """With this connected Celery leaves logging alone, so workers too keep private links out of their logs."""
