from django.contrib.auth.views import LoginView, LogoutView
from django.urls import URLPattern, path

pages = [
    path("staff/login/", LoginView.as_view(template_name="accounts/login.html"), name="login"),
    path("staff/logout/", LogoutView.as_view(), name="logout"),
]
api: list[URLPattern] = []
