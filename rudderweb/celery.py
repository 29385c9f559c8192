import os

from celery import Celery
from kombu.transport.sqlalchemy import Transport

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "rudderweb.settings")

# Given as a transport option, this would be passed on to SQLAlchemy and refused.
Transport.polling_interval = 0.1

app = Celery("rudderweb")
app.config_from_object("django.conf:settings", namespace="CELERY")
app.autodiscover_tasks()
