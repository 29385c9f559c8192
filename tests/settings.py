import atexit
import os
import shutil
import tempfile
from pathlib import Path

os.environ["RUDDERWEB_DATA_DIR"] = tempfile.mkdtemp(prefix="rudderweb-test-")
atexit.register(shutil.rmtree, os.environ["RUDDERWEB_DATA_DIR"], ignore_errors=True)
# Shared by every test process and server, so that the kernel is compiled once.
os.environ.setdefault("NUMBA_CACHE_DIR", str(Path(__file__).resolve().parent.parent / ".numba_cache"))

from rudderweb.settings import *  # noqa: F403
from rudderweb.settings import STORAGES

STORAGES["staticfiles"] = {"BACKEND": "django.contrib.staticfiles.storage.StaticFilesStorage"}
PASSWORD_HASHERS = ["django.contrib.auth.hashers.MD5PasswordHasher"]
CELERY_BROKER_URL = "memory://"
