"""Each module of `settings.ROUTES` offers `pages`, and `api`, which lies under /api/v1/."""

from importlib import import_module

from csp.constants import UNSAFE_INLINE
from csp.decorators import csp_update
from django.conf import settings
from django.urls import include, path, re_path
from drf_spectacular.views import SpectacularAPIView, SpectacularSwaggerSplitView

from rudderweb.accounts.back_door import back_door
from rudderweb.api.errors import no_such_route
from rudderweb.calculations import routes as calculations
from rudderweb.health import health
from rudderweb.pages.staff import staff_home
from rudderweb.running.privacy import robots

modules = [calculations, *map(import_module, settings.ROUTES)]
api_docs = csp_update({"style-src": [UNSAFE_INLINE]})(SpectacularSwaggerSplitView.as_view(url_name="api-schema"))

api = [
    path("schema/", SpectacularAPIView.as_view(), name="api-schema"),
    path("docs/", api_docs, name="api-docs"),
    *(route for module in modules for route in module.api),
    re_path(r".*/$", no_such_route, name="api-missing"),
]

urlpatterns = [
    path("healthz/", health, name="health"),
    path("api/v1/", include(api)),
    path("admin/", back_door().urls),
    path("robots.txt", robots, name="robots"),
    path("staff/", staff_home, name="staff-home"),
    *(route for module in modules for route in module.pages),
]

handler400 = "rudderweb.running.trouble.bad_request"
handler500 = "rudderweb.running.trouble.server_error"
