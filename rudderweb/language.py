"""Pages are Indonesian until the reader switches; the API follows Accept-Language. `?lang=` overrides both."""

from collections.abc import Callable

from django.conf import settings
from django.http import HttpRequest, HttpResponse
from django.utils import translation
from django.utils.cache import patch_vary_headers
from django.utils.translation.trans_real import parse_accept_lang_header

View = Callable[[HttpRequest], HttpResponse]


def language_middleware(get_response: View) -> View:
    known = dict(settings.LANGUAGES)

    def middleware(request: HttpRequest) -> HttpResponse:
        in_api, asked = request.path.startswith("/api/"), request.GET.get("lang", "")
        if in_api:
            accepted = parse_accept_lang_header(request.headers.get("Accept-Language", ""))
            wishes = [*(code.partition("-")[0] for code, weight in accepted if weight), "en"]
        else:
            wishes = [request.COOKIES.get(settings.LANGUAGE_COOKIE_NAME, ""), settings.LANGUAGE_CODE]
        language = next(code for code in (asked, *wishes) if code in known)
        with translation.override(language):
            response = get_response(request)
        if asked == language and not in_api:
            name, age = settings.LANGUAGE_COOKIE_NAME, settings.LANGUAGE_COOKIE_AGE
            response.set_cookie(name, language, age, secure=settings.LANGUAGE_COOKIE_SECURE, samesite="Lax")
        response.headers.setdefault("Content-Language", language)
        patch_vary_headers(response, ["Accept-Language" if in_api else "Cookie"])
        return response

    return middleware
