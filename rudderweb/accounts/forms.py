from typing import Any

from django import forms
from django.contrib.auth.models import User
from django.utils.translation import gettext_lazy as _

from rudderweb.accounts import services
from rudderweb.accounts.models import RATE_RANGE, ApiClient
from rudderweb.pages.forms import NumberField
from rudderweb.showing import say
from rudderweb.wording import Refused


def _password(label: Any, autocomplete: str = "new-password", **options: Any) -> forms.CharField:
    widget = forms.PasswordInput({"autocomplete": autocomplete})
    return forms.CharField(label=label, strip=False, max_length=services.LONGEST_PASSWORD, widget=widget, **options)


_PASSWORD_HINT = _("At least 8 characters, and not a common word or digits alone.")


class _AccountChange(forms.Form):
    def __init__(self, account: User, data: Any, **options: Any) -> None:
        super().__init__(data, **options)
        self.account = account

    def changes(self) -> dict[str, Any]:
        return self.cleaned_data

    def saved(self) -> bool:
        try:
            return self.is_valid() and bool(services.save_account(self.account, **self.changes()))
        except Refused as refusal:
            self.add_error(refusal.field, say(refusal.message))
            return False


class AccountForm(_AccountChange):
    name = forms.CharField(label=_("Full name"), max_length=services.LONGEST_NAME, required=False)
    username = forms.CharField(
        label=_("Log-in name"),
        max_length=services.LONGEST_NAME,
        widget=forms.TextInput({"autocapitalize": "none", "autocomplete": "off"}),
    )
    role = forms.ChoiceField(
        label=_("Role"),
        choices=lambda: [(role, say(label)) for role, label in services.ROLES.items()],
        widget=forms.RadioSelect,
    )
    password = _password(_("Password"), help_text=_PASSWORD_HINT)
    active = forms.BooleanField(label=_("May log in"), required=False)

    def __init__(self, account: User, data: Any) -> None:
        now = {"name": account.first_name, "username": account.username, "active": account.is_active}
        super().__init__(account, data, initial=now | {"role": services.role_of(account)})
        if account.pk:
            self.fields["password"].label, self.fields["password"].required = _("New password"), False
        else:
            del self.fields["active"]


class OwnPasswordForm(_AccountChange):
    present = _password(_("Present password"), "current-password")
    password = _password(_("New password"), help_text=_PASSWORD_HINT)
    again = _password(_("New password again"))

    def clean_present(self) -> None:
        if not self.account.check_password(self.cleaned_data["present"]):
            raise forms.ValidationError(_("That is not your present password."))

    def clean_again(self) -> None:
        if self.cleaned_data["again"] != self.data.get("password"):
            raise forms.ValidationError(_("Type the same new password in both boxes."))

    def changes(self) -> dict[str, Any]:
        return {"password": self.cleaned_data["password"]}


class ClientForm(forms.ModelForm):
    name = forms.CharField(label=_("Whose program is it?"), max_length=200)
    requests_a_minute = NumberField(
        label=_("Requests a minute"),
        help_text=_("Reading and polling are not counted."),
        between=RATE_RANGE,
        decimals=0,
    )

    class Meta:
        model = ApiClient
        fields = ["name", "requests_a_minute"]
