from django.conf import settings
from django.http import FileResponse, Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.template.loader import render_to_string
from django.views.decorators.cache import never_cache

from rudderweb.accounts.roles import manager_only
from rudderweb.backups import shelf
from rudderweb.running.disk import free_mb

_FROM_THE_PAGE = "download"


@manager_only
def backups(request: HttpRequest) -> HttpResponse:
    if request.method == "POST":
        return redirect("backup-file", shelf.shelve(_FROM_THE_PAGE, keep=1).name)
    context = {"backups": shelf.shelved(), "kept": settings.DAILY_BACKUPS, "free_bytes": free_mb() * 2**20}
    return render(request, "backups/index.html", context)


@manager_only
@never_cache
def backup_file(request: HttpRequest, name: str) -> FileResponse:
    for backup in shelf.shelved():
        if backup.path.name == name:
            # Named as encoded already, or the middleware would compress it again and drop its length.
            return FileResponse(backup.path.open("rb"), as_attachment=True, headers={"Content-Encoding": "identity"})
    raise Http404


def server_warnings(request: HttpRequest) -> str:
    """Nobody reads the logs, so the staff's first page says when the server needs care."""
    free = free_mb()
    findings = {"short_of_room": free < 3 * settings.RESERVED_DISK_MB, "overdue": shelf.is_overdue()}
    context = findings | {"free": free, "reserved": settings.RESERVED_DISK_MB}
    return render_to_string("backups/warnings.html", context) if any(findings.values()) else ""
