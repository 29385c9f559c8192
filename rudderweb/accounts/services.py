"""Every change to an account or a token."""

import secrets

from django.contrib.auth.models import User
from django.contrib.auth.password_validation import validate_password
from django.core.exceptions import ValidationError
from django.db import transaction
from django.db.models import QuerySet
from rest_framework.authtoken.models import Token

from rudderweb.accounts.models import ApiClient
from rudderweb.wording import Refused, _

ROLES = {"staff": _("Staff: prices, quotes and work orders"), "manager": _("Manager: settings and accounts as well")}
LONGEST_NAME, LONGEST_PASSWORD = 150, 200


def staff_accounts() -> QuerySet[User]:
    return User.objects.filter(is_staff=True).order_by("-is_active", "username")


def role_of(user: User) -> str:
    return "manager" if user.is_superuser else "staff"


@transaction.atomic
def save_account(user: User, **changes: str | bool) -> User:
    """Make or change a staff account: `username`, `name`, `role`, `active` and `password`, each if given."""
    # Locked, so that two managers cannot each remove the other.
    managers = list(staff_accounts().filter(is_superuser=True, is_active=True).select_for_update())
    user.is_staff = True
    user.username = User.normalize_username(str(changes.get("username", user.username)))
    user.first_name = str(changes.get("name", user.first_name))
    user.is_superuser = changes.get("role", role_of(user)) == "manager"
    user.is_active = bool(changes.get("active", user.is_active))
    if managers == [user] and not (user.is_superuser and user.is_active):
        field = "role" if user.is_active else "active"
        raise Refused(field, _("This is the only manager. Make someone else a manager first."))
    if "username" in changes:
        _check_username(user)
    password = str(changes.get("password", ""))
    if password or not user.pk:
        _set_password(user, password)
    user.save()
    if password or not user.is_active:
        revoke_token(user)
    return user


def _check_username(user: User) -> None:
    try:
        User.username_validator(user.username)
    except ValidationError:
        raise Refused("username", _("Use letters, digits and @ . + - _ only, with no spaces.")) from None
    if User.objects.filter(username__iexact=user.username).exclude(pk=user.pk).exists():
        raise Refused("username", _("Another account has this name."))


def _set_password(user: User, password: str) -> None:
    try:
        validate_password(password, user)
    except ValidationError as error:
        raise Refused("password", _("Choose another password. %(why)s"), why=" ".join(error.messages)) from None
    user.set_password(password)


@transaction.atomic
def add_client(**details: str | int) -> ApiClient:
    user = User.objects.create_user(f"api-{secrets.token_hex(6)}")
    Token.objects.create(user=user)
    return ApiClient.objects.create(user=user, **details)


@transaction.atomic
def renew_token(user: User) -> str:
    """The account's old token stops working."""
    User.objects.select_for_update().get(pk=user.pk)
    revoke_token(user)
    return str(Token.objects.create(user=user).key)


def revoke_token(user: User) -> None:
    Token.objects.filter(user=user).delete()
