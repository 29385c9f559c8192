from django.urls import URLPattern, path

from rudderweb.backups import views

pages = [
    path("staff/accounts/backups/", views.backups, name="backups"),
    path("staff/accounts/backups/<str:name>", views.backup_file, name="backup-file"),
]
api: list[URLPattern] = []
