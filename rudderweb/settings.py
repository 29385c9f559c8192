"""Whatever an operator may set comes from the environment: see docs/operating.md."""

import os
from datetime import timedelta
from pathlib import Path
from typing import Any

import environ
from csp.constants import NONE, SELF

from rudderweb.running.data_folder import data_folder, secret_key_in
from rudderweb.running.environment import public_address, whole_number

env = environ.Env()

PACKAGE_DIR = Path(__file__).resolve().parent
# A wheel carries templates and static files inside the package; a checkout has them beside it.
ASSETS_DIR = PACKAGE_DIR if (PACKAGE_DIR / "templates").is_dir() else PACKAGE_DIR.parent
DATA_DIR = data_folder()
os.environ.setdefault("NUMBA_CACHE_DIR", str(DATA_DIR / "numba"))

SECRET_KEY = env.str("RUDDERWEB_SECRET_KEY", "") or secret_key_in(DATA_DIR)
DEBUG = env.bool("RUDDERWEB_DEBUG", False)

PUBLIC_ADDRESS = public_address()
ALLOWED_HOSTS = [PUBLIC_ADDRESS.host, "127.0.0.1", "localhost"] if PUBLIC_ADDRESS else ["*"]
BEHIND_TLS = bool(PUBLIC_ADDRESS and PUBLIC_ADDRESS.secure)
PROXIES = whole_number("RUDDERWEB_PROXIES", int(BEHIND_TLS), least=0)
if PUBLIC_ADDRESS and BEHIND_TLS:
    CSRF_TRUSTED_ORIGINS = [PUBLIC_ADDRESS.origin]
    SECURE_PROXY_SSL_HEADER = ("HTTP_X_FORWARDED_PROTO", "https")
    SECURE_SSL_REDIRECT = SESSION_COOKIE_SECURE = CSRF_COOKIE_SECURE = LANGUAGE_COOKIE_SECURE = True
    SECURE_SSL_HOST = PUBLIC_ADDRESS.origin.removeprefix("https://")
    SECURE_REDIRECT_EXEMPT = [r"^healthz/$"]
    SECURE_HSTS_SECONDS = 365 * 24 * 3600
    SECURE_HSTS_INCLUDE_SUBDOMAINS = SECURE_HSTS_PRELOAD = True

VISITOR_REQUESTS_A_MINUTE = whole_number("RUDDERWEB_VISITOR_REQUESTS_A_MINUTE", 600)
VISITOR_REQUESTS_A_DAY = whole_number("RUDDERWEB_VISITOR_REQUESTS_A_DAY", 5000)
MOST_WAITING_JOBS = whole_number("RUDDERWEB_MOST_WAITING_JOBS", 500)
KEEP_UNOPENED_DAYS = whole_number("RUDDERWEB_KEEP_UNOPENED_DAYS", 365, least=2)
RESERVED_DISK_MB = whole_number("RUDDERWEB_RESERVED_DISK_MB", 200, least=0)
DAILY_BACKUPS = whole_number("RUDDERWEB_DAILY_BACKUPS", 7, least=0)
JOB_LEASE_S = whole_number("RUDDERWEB_JOB_LEASE_S", 30, least=3)
BACKUP_DIR = DATA_DIR / "backups"

FEATURE_APPS = [
    "rudderweb.accounts",
    "rudderweb.backups",
    "design",
    "design.visitor",
    "design.plans",
    "design.sheets",
    "simulation",
    "simulation.studies",
    "costing",
    "costing.imports",
    "costing.quotes",
    "costing.yard",
]
PARTS = ["rudderweb.running.parts", *(f"{app}.parts" for app in FEATURE_APPS)]
ROUTES = [f"{app}.urls" for app in FEATURE_APPS]

INSTALLED_APPS = [
    "rudderweb",
    *FEATURE_APPS,
    "django.contrib.admin.apps.SimpleAdminConfig",
    "django.contrib.auth",
    "django.contrib.contenttypes",
    "django.contrib.sessions",
    "django.contrib.messages",
    "django.contrib.staticfiles",
    "django.forms",
    "axes",
    "rest_framework",
    "rest_framework.authtoken",
    "drf_spectacular",
    "drf_spectacular_sidecar",
]

MIDDLEWARE = [
    "django.middleware.security.SecurityMiddleware",
    "whitenoise.middleware.WhiteNoiseMiddleware",
    "rudderweb.running.privacy.privacy_middleware",
    "django.middleware.gzip.GZipMiddleware",
    "csp.middleware.CSPMiddleware",
    "django.contrib.sessions.middleware.SessionMiddleware",
    "rudderweb.language.language_middleware",
    "rudderweb.running.request_limits.request_limits_middleware",
    "django.middleware.common.CommonMiddleware",
    "django.middleware.csrf.CsrfViewMiddleware",
    "django.contrib.auth.middleware.AuthenticationMiddleware",
    "django.contrib.messages.middleware.MessageMiddleware",
    "django.middleware.clickjacking.XFrameOptionsMiddleware",
    "axes.middleware.AxesMiddleware",
]

ROOT_URLCONF = "rudderweb.urls"
WSGI_APPLICATION = "rudderweb.wsgi.application"
FORM_RENDERER = "rudderweb.pages.forms.Renderer"
TEMPLATES = [
    {
        "BACKEND": "django.template.backends.django.DjangoTemplates",
        "DIRS": [ASSETS_DIR / "templates"],
        "APP_DIRS": True,
        "OPTIONS": {
            "context_processors": [
                "django.template.context_processors.request",
                "django.template.context_processors.i18n",
                "django.contrib.auth.context_processors.auth",
                "django.contrib.messages.context_processors.messages",
            ],
            "builtins": ["django.templatetags.i18n", "django.templatetags.static", "rudderweb.pages.tags"],
        },
    }
]

DATABASES: dict[str, dict[str, Any]]
if env.str("DATABASE_URL", ""):
    DATABASES = {"default": env.db("DATABASE_URL")}
else:
    DATABASES = {"default": {"ENGINE": "django.db.backends.sqlite3", "NAME": DATA_DIR / "rudderweb.sqlite3"}}
DATABASES["default"] |= {"CONN_MAX_AGE": 300, "CONN_HEALTH_CHECKS": True}
if DATABASES["default"]["ENGINE"].endswith("sqlite3"):
    # Web server and worker both write: without IMMEDIATE, a transaction that reads first fails instead of waiting.
    DATABASES["default"]["OPTIONS"] = {
        "transaction_mode": "IMMEDIATE",
        "timeout": 20,
        # FULL, so that a power cut cannot take back a quote that has been sent.
        "init_command": "PRAGMA journal_mode=WAL;PRAGMA synchronous=FULL;PRAGMA journal_size_limit=67108864",
    }
else:
    DATABASES["default"].setdefault("OPTIONS", {}).setdefault("connect_timeout", 5)
DEFAULT_AUTO_FIELD = "django.db.models.BigAutoField"
# In the database, so that every process sees it and nothing fails while Redis is down.
CACHES = {"default": {"BACKEND": "django.core.cache.backends.db.DatabaseCache", "LOCATION": "rudderweb_cache"}}

REDIS_URL = env.str("REDIS_URL", "")
BROKER_FILE = DATA_DIR / "broker.sqlite3"
CELERY_BROKER_URL = REDIS_URL or f"sqla+sqlite:///{BROKER_FILE}"
# A job's row is the truth, so publishing gives up at once and leaves the rest to the sweep.
CELERY_BROKER_TRANSPORT_OPTIONS: dict[str, float] = {"max_retries": 0}
if REDIS_URL:
    # With acknowledgements kept in Redis, each one that fails takes a place from its worker for good.
    CELERY_BROKER_TRANSPORT_OPTIONS["ack_emulation"] = False
    CELERY_BROKER_TRANSPORT_OPTIONS |= {"socket_connect_timeout": 0.5, "socket_timeout": 0.5}
CELERY_TASK_PUBLISH_RETRY = False
CELERY_TASK_IGNORE_RESULT = True
CELERY_TASK_ACKS_LATE = True
CELERY_WORKER_PREFETCH_MULTIPLIER = 1
CELERY_WORKER_ENABLE_REMOTE_CONTROL = False
CELERY_BROKER_CONNECTION_MAX_RETRIES = None
CELERY_TASK_DEFAULT_QUEUE = "quick"
# Threads for each queue. Long jobs have their own, so that a visitor's turn never waits behind one.
WORKER_THREADS = {"quick": 2, "long": 1}
SWEEP_EVERY_S = 5
CHORES_EVERY_S = 3600

LANGUAGE_CODE = "id"
LANGUAGES = [("id", "Bahasa Indonesia"), ("en", "English")]
LANGUAGE_COOKIE_AGE = 365 * 24 * 3600
LOCALE_PATHS = [PACKAGE_DIR / "locale"]
TIME_ZONE = env.str("RUDDERWEB_TIME_ZONE", "Asia/Makassar")

STATIC_URL = "/static/"
STATIC_ROOT = DATA_DIR / "static"
STATIC_ROOT.mkdir(exist_ok=True)
STATICFILES_DIRS = [ASSETS_DIR / "static"]
STATICFILES_FINDERS = [
    "django.contrib.staticfiles.finders.FileSystemFinder",
    "django.contrib.staticfiles.finders.AppDirectoriesFinder",
    "rudderweb.running.static_files.PlotlyFinder",
]
STORAGES = {
    "default": {"BACKEND": "django.core.files.storage.FileSystemStorage"},
    "staticfiles": {"BACKEND": "whitenoise.storage.CompressedManifestStaticFilesStorage"},
}

LOGIN_URL = "login"
LOGIN_REDIRECT_URL = "staff-home"
LOGOUT_REDIRECT_URL = "home"
AUTH_PASSWORD_VALIDATORS = [
    {"NAME": f"django.contrib.auth.password_validation.{name}Validator"}
    for name in ("UserAttributeSimilarity", "MinimumLength", "CommonPassword", "NumericPassword")
]
AUTHENTICATION_BACKENDS = ["axes.backends.AxesStandaloneBackend", "django.contrib.auth.backends.ModelBackend"]
# By name and address together, so that a stranger cannot lock the staff out.
AXES_LOCKOUT_PARAMETERS = [["username", "ip_address"]]
AXES_FAILURE_LIMIT = 5
AXES_COOLOFF_TIME = timedelta(minutes=15)
AXES_RESET_ON_SUCCESS = AXES_DISABLE_ACCESS_LOG = True
AXES_RESET_COOL_OFF_ON_FAILURE_DURING_LOCKOUT = AXES_ENABLE_ADMIN = False
AXES_CLIENT_IP_CALLABLE = "rudderweb.accounts.addresses.client_address"
AXES_LOCKOUT_CALLABLE = "rudderweb.accounts.logging_in.locked_out"

LARGEST_REQUEST_MB = 25
DATA_UPLOAD_MAX_NUMBER_FIELDS = 5000
DATA_UPLOAD_MAX_NUMBER_FILES = 10
CONTENT_SECURITY_POLICY = {
    "DIRECTIVES": {
        "default-src": [SELF],
        "style-src": [SELF],
        "img-src": [SELF, "data:", "blob:"],
        "object-src": [NONE],
        "base-uri": [NONE],
        "form-action": [SELF],
        "frame-ancestors": [NONE],
    }
}

REST_FRAMEWORK = {
    "DEFAULT_AUTHENTICATION_CLASSES": [
        "rest_framework.authentication.TokenAuthentication",
        "rest_framework.authentication.SessionAuthentication",
    ],
    "DEFAULT_PERMISSION_CLASSES": ["rudderweb.accounts.roles.IsStaff"],
    "DEFAULT_THROTTLE_CLASSES": ["rudderweb.accounts.rates.VisitorRate"],
    "DEFAULT_RENDERER_CLASSES": ["rest_framework.renderers.JSONRenderer"],
    "DEFAULT_PARSER_CLASSES": ["rudderweb.api.parsing.JSONParser"],
    "DEFAULT_PAGINATION_CLASS": "rest_framework.pagination.PageNumberPagination",
    "DEFAULT_SCHEMA_CLASS": "rudderweb.api.schema.Schema",
    "EXCEPTION_HANDLER": "rudderweb.api.errors.handle_exception",
    "TEST_REQUEST_DEFAULT_FORMAT": "json",
    "PAGE_SIZE": 50,
}
SPECTACULAR_SETTINGS = {
    "TITLE": "Rudderweb",
    "DESCRIPTION": "From a boat's measurements to a sized, priced and simulated rudder.",
    "VERSION": "1",
    "OAS_VERSION": "3.1.0",
    "SCHEMA_PATH_PREFIX": "/api/v1",
    "COMPONENT_SPLIT_REQUEST": True,
    "POSTPROCESSING_HOOKS": [],
    "SERVE_INCLUDE_SCHEMA": False,
    "SWAGGER_UI_DIST": "SIDECAR",
    "SWAGGER_UI_FAVICON_HREF": "SIDECAR",
    "SWAGGER_UI_SETTINGS": {"deepLinking": True, "validatorUrl": None},
}

LOGGING = {
    "version": 1,
    "disable_existing_loggers": False,
    "formatters": {"plain": {"()": "rudderweb.running.privacy.DiscreetFormatter"}},
    "handlers": {"console": {"class": "logging.StreamHandler", "formatter": "plain"}},
    "root": {"handlers": ["console"], "level": "WARNING"},
    "loggers": {
        # Without Django's own handlers, which write addresses as they are.
        "django": {"handlers": [], "level": "WARNING"},
        "django.request": {"level": "ERROR"},
        "django.security.DisallowedHost": {"level": "CRITICAL"},
        "waitress.queue": {"level": "ERROR"},
    },
}
