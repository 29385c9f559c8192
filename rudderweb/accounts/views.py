"""The staff's pages for accounts and API clients. A token is shown once, in the answer to the form that made it."""

from django.contrib import messages
from django.contrib.auth import update_session_auth_hash
from django.contrib.auth.models import User
from django.core.paginator import Paginator
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST

from rudderweb.accounts import services
from rudderweb.accounts.forms import AccountForm, ClientForm, OwnPasswordForm
from rudderweb.accounts.models import ApiClient
from rudderweb.accounts.roles import has_role, manager_only, staff_only

PAGE_ROWS = 50


def _me(request: HttpRequest) -> User:
    """A copy, so that a refused change does not show in the page around the form."""
    return User.objects.get(pk=request.user.pk or 0)


@staff_only
def accounts(request: HttpRequest) -> HttpResponse:
    clients = Paginator(ApiClient.objects.select_related("user__auth_token"), PAGE_ROWS)
    staff = services.staff_accounts() if has_role(request.user, "manager") else None
    return render(request, "accounts/index.html", {"staff": staff, "page": clients.get_page(request.GET.get("page"))})


@manager_only
def account(request: HttpRequest, account_id: int | None = None) -> HttpResponse:
    user = User() if account_id is None else get_object_or_404(services.staff_accounts(), pk=account_id)
    title, form = user.username or _("New staff account"), AccountForm(user, request.POST or None)
    if form.saved():
        if user == request.user:
            update_session_auth_hash(request, user)
        messages.success(request, _("The account of %(name)s is saved.") % {"name": user.username})
        return redirect("accounts")
    return render(request, "accounts/account.html", {"form": form, "title": title})


@staff_only
def own_password(request: HttpRequest) -> HttpResponse:
    form = OwnPasswordForm(_me(request), request.POST or None)
    if form.saved():
        update_session_auth_hash(request, form.account)
        messages.success(request, _("Your password is changed."))
        return redirect("accounts")
    return render(request, "accounts/account.html", {"form": form, "title": _("Change your password")})


def _new_token(request: HttpRequest, holder: object, token: str) -> HttpResponse:
    context = {"holder": holder, "token": token}
    return render(request, "accounts/token.html", context)


@staff_only
@require_POST
@never_cache
def own_token(request: HttpRequest) -> HttpResponse:
    if "revoke" not in request.POST:
        return _new_token(request, request.user, services.renew_token(_me(request)))
    services.revoke_token(_me(request))
    messages.success(request, _("The token no longer works."))
    return redirect("accounts")


@staff_only
@never_cache
def new_client(request: HttpRequest) -> HttpResponse:
    form = ClientForm(request.POST or None)
    if form.is_valid():
        made = services.add_client(**form.cleaned_data)
        return _new_token(request, made, made.user.auth_token.key)
    return render(request, "accounts/client.html", {"form": form, "title": _("New API client")})


@staff_only
@never_cache
def client(request: HttpRequest, client_id: int) -> HttpResponse:
    found = get_object_or_404(ApiClient, pk=client_id)
    if "renew" in request.POST:
        return _new_token(request, found, services.renew_token(found.user))
    if "revoke" in request.POST:
        services.revoke_token(found.user)
        messages.success(request, _("The token no longer works."))
        return redirect("accounts")
    title, form = found.name, ClientForm(request.POST or None, instance=found)
    if form.is_valid():
        form.save()
        messages.success(request, _("The account of %(name)s is saved.") % {"name": found.name})
        return redirect("accounts")
    return render(request, "accounts/client.html", {"form": form, "title": title, "client": found})
