"""The forms of the quote pages, and showing on them what a service refuses."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from typing import Any

from django import forms
from django.utils.translation import gettext_lazy

from costing.changes import Outdated
from costing.quotes.inputs import MODEL_CHOICES, Choice, Contact, PricedChoice
from design.rudder.boat_inputs import BoatInputs
from rudderweb.calculations.checking import Refusals, checked
from rudderweb.calculations.form import InputForm
from rudderweb.calculations.inputs import ask, inputs_of
from rudderweb.reading.cells import MOST_BYTES
from rudderweb.showing import say, translate
from rudderweb.wording import Refused, _


@dataclass(frozen=True, kw_only=True)
class BoatOrder(Choice):
    boat: BoatInputs = ask(_("Boat"))


@dataclass(frozen=True, kw_only=True)
class PricedBoatOrder(BoatOrder, PricedChoice):
    pass


class ContactForm(forms.Form):
    """Contact's own questions and checks, with the boxes that let a phone fill them in."""

    _WIDGETS = {
        "name": forms.TextInput({"autocomplete": "name"}),
        "phone": forms.TelInput({"autocomplete": "tel"}),
        "organisation": forms.TextInput({"autocomplete": "organization"}),
        "village": forms.TextInput(),
        "note": forms.Textarea(),
    }
    value: Contact

    def __init__(self, *args: Any, **options: Any) -> None:
        super().__init__(*args, **options)
        for each in inputs_of(Contact):
            self.fields[each.name] = forms.CharField(
                label=translate(each.question.label),
                help_text=translate(each.question.hint),
                required=each.required,
                widget=self._WIDGETS[each.name],
                error_messages={"required": translate(_("Fill this in."))},
            )

    def clean(self) -> None:
        with refusals_on(self):
            self.value = checked(Contact, self.cleaned_data)


class MembersForm(forms.Form):
    one_of = ("file", "pasted")
    file = forms.FileField(
        label=gettext_lazy("The list as a file"),
        help_text=gettext_lazy("Excel, ODS or CSV, up to 5 MB."),
        required=False,
        allow_empty_file=True,
    )
    pasted = forms.CharField(
        label=gettext_lazy("Or paste its cells here"), required=False, strip=False, widget=forms.Textarea
    )
    model = forms.TypedChoiceField(
        label=gettext_lazy("Model, where the list names none"),
        choices=[(number, gettext_lazy(title)) for number, title in MODEL_CHOICES.items()],
        coerce=int,
        initial=2,
        widget=forms.RadioSelect,
    )

    def content(self) -> bytes | str:
        upload, pasted = self.cleaned_data["file"], self.cleaned_data["pasted"]
        if not upload and not pasted.strip():
            raise Refused("file", _("Choose a file, or paste the cells."))
        return bytes(upload.read(MOST_BYTES + 1)) if upload else str(pasted)


@contextmanager
def refusals_on(form: forms.Form | InputForm[Any]) -> Iterator[None]:
    """The rest of the block is skipped, and the form comes back with all that was typed."""
    try:
        yield
    except (Refused, Refusals, Outdated) as error:
        for field, message in reasons(error):
            if isinstance(form, InputForm):
                form.errors.setdefault(field, message)
            elif field not in form.errors:
                form.add_error(field if field in form.fields else None, message)


def reasons(error: Refused | Refusals | Outdated) -> list[tuple[str, str]]:
    if isinstance(error, Outdated):
        return [("", str(error))]
    return [(each.field, say(each.message)) for each in (error.each if isinstance(error, Refusals) else [error])]
