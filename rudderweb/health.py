from django.db import Error, connection
from django.http import HttpRequest, JsonResponse
from django.views.decorators.cache import never_cache

from rudderweb.registry import made


@never_cache
def health(request: HttpRequest) -> JsonResponse:
    try:
        with connection.cursor() as cursor:
            cursor.execute("SELECT 1")
        findings = {key: value for finding in made("HEALTH") for key, value in finding.items()}
    except Error:
        return JsonResponse({"database": False}, status=503)
    return JsonResponse({"database": True, **findings})
