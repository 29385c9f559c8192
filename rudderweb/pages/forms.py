"""Ordinary Django forms in the product's look, with numbers read as people type them."""

from decimal import Decimal
from typing import Any

from django import forms
from django.forms.renderers import TemplatesSetting

from rudderweb.calculations.checking import UNPRINTABLE, out_of_range
from rudderweb.reading.numbers import read_number, unambiguous
from rudderweb.showing import decimal_mark, say
from rudderweb.wording import Refused, _


class StyledField(forms.BoundField):
    """Checking is the server's, so the browser is not told to cut a text short or to hold a form back."""

    def build_widget_attrs(self, attrs: dict[str, Any], widget: Any = None) -> dict[str, Any]:
        for limit in ("maxlength", "minlength"):
            self.field.widget.attrs.pop(limit, None)
        return {name: value for name, value in super().build_widget_attrs(attrs, widget).items() if name != "required"}


class Renderer(TemplatesSetting):
    form_template_name = "components/form.html"
    field_template_name = "components/field.html"
    bound_field_class = StyledField


class NumberField(forms.Field):
    """Gives a Decimal in `unit`, whichever unit was typed; "Rp" reads money. With no decimals it gives an int."""

    def __init__(self, *, between: tuple[Any, Any], unit: str = "", decimals: int = 4, **options: Any) -> None:
        self.between, self.unit, self.decimals = between, unit, min(decimals, 2) if unit == "Rp" else decimals
        super().__init__(**options)

    def widget_attrs(self, widget: forms.Widget) -> dict[str, str]:
        keypad = {} if self.between[0] < 0 else {"inputmode": "decimal" if self.decimals else "numeric"}
        return {"class": "number", "autocomplete": "off", **keypad}

    def prepare_value(self, value: Any) -> Any:
        return unambiguous(value, decimal_mark()) if isinstance(value, float | Decimal) else value

    def to_python(self, value: Any) -> Decimal | int | None:
        if value is None or not str(value).strip():
            return None
        try:
            return self._read(UNPRINTABLE.sub("?", str(value)))
        except Refused as refusal:
            raise forms.ValidationError(say(refusal.message)) from None

    def _read(self, text: str) -> Decimal | int:
        low, high = (Decimal(str(bound)) for bound in self.between)
        value = read_number(text, self.unit, (low, high))
        if not low <= value <= high:
            raise out_of_range(low, high, self.unit)
        if value == round(value, self.decimals):
            return value if self.decimals else int(value)
        if not self.decimals:
            raise Refused("", _("Give a whole number."))
        raise Refused("", _("Use at most %(decimals)s decimals."), decimals=self.decimals)
