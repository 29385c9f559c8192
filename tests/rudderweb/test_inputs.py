"""One declaration, checked the same from JSON and from a page."""

from dataclasses import dataclass
from decimal import Decimal
from typing import Literal

import pytest
from django.http import QueryDict
from django.template import engines
from django.utils import translation

from rudderweb.calculations.checking import checked
from rudderweb.calculations.form import InputForm, typed_form
from rudderweb.calculations.inputs import ask, defaults_taken
from rudderweb.calculations.serializers import schema_of, serializer_for
from rudderweb.calculations.stored import plain
from rudderweb.wording import Refused


@dataclass(frozen=True, kw_only=True)
class Plate:
    width_m: float = ask("Width", up_to=3000)
    price_idr: Decimal = ask("Price", between=(0, 10**9), default=Decimal(0), because="Free")


@dataclass(frozen=True, kw_only=True)
class Order:
    draught_m: float = ask("Draught", between=(0.1, 30))
    depth_m: float | None = ask("Depth", between=(0.1, 30), default=None)
    count: int = ask("Count", between=(1, 9), default=1)
    edition: Literal[1966, 1988] = ask("Edition", default=1988)
    painted: bool = ask("Painted", default=False)
    name: str = ask("Name", between=(0, 10), default="")
    sheer_mm: tuple[float, ...] = ask("Sheer", between=(0, 3), default=())
    plates: tuple[Plate, ...] = ask("Plates", between=(0, 3), default=())

    def __post_init__(self):
        if self.depth_m and self.depth_m <= self.draught_m:
            raise Refused("depth_m", "Must exceed the draught.")


def errors_of(data):
    serializer = serializer_for(Order)(data=data)
    assert not serializer.is_valid()
    return serializer.errors


@pytest.mark.parametrize(
    ("key", "value", "cause"),
    [
        ("draught_m", True, "Give a number"),
        ("draught_m", "1.2", "without quotes"),
        ("draught_m", None, "Fill this in"),
        ("draught_m", 40, "between 0.1 and 30 m."),
        ("draught_m", float("nan"), "between"),
        ("draught_m", 10**400, "between"),
        ("draft_m", 1, "Did you mean draught_m?"),
        ("depth_m", 0.5, "Must exceed"),
        ("count", 1.5, "whole number"),
        ("edition", 1967, "1966, 1988"),
        ("edition", [], "1966, 1988"),
        ("painted", 1, "true or false"),
        ("name", "x" * 11, "at most 10"),
        ("name", "a\0", "ordinary text"),
        ("plates", [{"width_m": 1}] * 4, "0 to 3 entries"),
    ],
)
def test_bad_json_is_refused_at_its_key(key, value, cause):
    errors = errors_of({"draught_m": 1, key: value})

    assert list(errors) == [key]
    assert cause in errors[key][0]


def test_errors_are_nested_as_the_request_is_and_all_come_at_once():
    errors = errors_of({"plates": [{"width_m": 1}, {"width_m": 0, "price_idr": "35.000"}]})

    assert set(errors) == {"draught_m", "plates"}
    assert errors["plates"][0] == {}
    assert set(errors["plates"][1]) == {"width_m", "price_idr"}


def test_a_page_gives_what_json_gives():
    typed = "draught_m=40+cm&painted=yes&edition=1966&sheer_mm=1,5;+2+cm&utm_source=x"
    rows = "&plates.0.width_m=&plates.4.width_m=1,5&plates.4.price_idr=Rp+35.000"
    form = InputForm(Order, QueryDict(typed + rows))

    assert form.is_valid()
    plate = Plate(width_m=1.5, price_idr=Decimal(35000))
    assert form.value == Order(draught_m=0.4, painted=True, edition=1966, sheer_mm=(1.5, 20), plates=(plate,))


@pytest.mark.parametrize("language", ["id", "en"])
def test_inputs_survive_json_and_a_refilled_form(language):
    order = Order(draught_m=1.125, sheer_mm=(1.125, 3), plates=(Plate(width_m=1.125, price_idr=Decimal("1250.5")),))
    with translation.override(language):
        form = InputForm(Order, typed_form(Order, plain(order)))

    assert form.value == order == checked(Order, plain(order))


def test_a_refused_form_keeps_what_was_typed_as_text():
    form = InputForm(Order, {"draught_m": "sembilan", "name": '"><b>', "plates.0.width_m": "0"})
    page = engines["django"].from_string("{% error_summary form %}{% inputs form %}").render({"form": form})

    assert set(form.errors) == {"draught_m", "plates.0.width_m"}
    assert 'value="sembilan"' in page
    assert "<b>" not in page
    assert '<a href="#id_plates-0-width_m">Plates, row 1, Width: This must be more than 0' in page


def test_adding_a_row_checks_nothing_and_offers_an_empty_one():
    form = InputForm(Order, {"plates.0.width_m": "2", "add-row": "plates"})
    page = engines["django"].from_string("{% inputs form %}").render({"form": form})

    assert not form.is_valid()
    assert not form.errors
    assert 'name="plates.1.width_m" value=""' in page


def test_each_default_taken_is_an_assumption():
    assumed = defaults_taken(Order, {"draught_m": 1, "count": 1, "plates": [{"width_m": 1}]})

    assert {each.field: each.value for each in assumed} == {"edition": 1988, "painted": False, "plates[].price_idr": 0}


def test_the_schema_states_bounds_and_refuses_unknown_keys():
    schema = schema_of(Order)

    assert (schema["required"], schema["additionalProperties"]) == (["draught_m"], False)
    assert schema["properties"]["plates"]["items"]["properties"]["width_m"]["exclusiveMinimum"] == 0
    assert schema["properties"]["edition"]["enum"] == [1966, 1988, None]
