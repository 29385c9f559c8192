from typing import Any

from django.conf import settings
from django.contrib.auth.forms import AuthenticationForm
from django.contrib.auth.views import LoginView
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils.translation import gettext_lazy as _

from rudderweb.accounts.addresses import client_address
from rudderweb.accounts.allowances import Rate
from rudderweb.accounts.rates import allowances, too_many_requests
from rudderweb.accounts.services import staff_accounts

# Whatever names are tried: checking a password is slow on purpose, and would else tie the server up.
LOGIN_RATE = Rate(30, 300)


class LoginForm(AuthenticationForm):
    error_messages = {
        **AuthenticationForm.error_messages,
        "invalid_login": _("The name or the password is wrong. Capital letters count."),
    }

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.fields["username"].label, self.fields["password"].label = _("Log-in name"), _("Password")

    def clean_username(self) -> str:
        """A longer name is nobody's, and would not fit the record of failed attempts."""
        return str(self.cleaned_data["username"][:150])


class LogIn(LoginView):
    template_name = "accounts/login.html"
    form_class = LoginForm

    def get_context_data(self, **context: Any) -> dict[str, Any]:
        return super().get_context_data(no_staff_yet=not staff_accounts().exists(), **context)

    def post(self, request: HttpRequest, *args: Any, **kwargs: Any) -> HttpResponse:
        seconds = allowances.spend(f"log-in {client_address(request)}", LOGIN_RATE)
        return too_many_requests(request, seconds) if seconds else super().post(request, *args, **kwargs)


def locked_out(request: HttpRequest, *details: Any) -> HttpResponse:
    seconds = int(settings.AXES_COOLOFF_TIME.total_seconds())
    response = render(request, "accounts/locked_out.html", {"minutes": seconds // 60}, status=429)
    response["Retry-After"] = seconds
    return response
