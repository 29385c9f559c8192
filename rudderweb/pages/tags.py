"""The filters and components that every template has without loading them."""

import secrets
from collections.abc import Sequence
from dataclasses import replace
from functools import lru_cache
from html import escape
from typing import Any

from django import template
from django.forms import BaseForm
from django.urls import reverse
from django.utils.html import format_html, format_html_join
from django.utils.safestring import SafeString, mark_safe

from rudderweb import showing
from rudderweb.accounts.roles import has_role
from rudderweb.calculations import presenting
from rudderweb.calculations.controls import box_at, controls_at
from rudderweb.calculations.form import InputForm, Problem, box_id
from rudderweb.calculations.formula import runs_of
from rudderweb.calculations.result import Result
from rudderweb.charts.figure import plotly_json
from rudderweb.charts.model import Chart
from rudderweb.charts.svg import chart_svg
from rudderweb.registry import gather
from rudderweb.reports import blocks as kinds
from rudderweb.reports.cells import cell_text, numeric_columns

register = template.Library()

for shown in (showing.say, showing.number, showing.rupiah, showing.measure, showing.day, box_id, cell_text):
    register.filter(shown.__name__, shown)


@register.filter
def typeset(formula: str) -> SafeString:
    return _typeset(formula)


@lru_cache(maxsize=4096)
def _typeset(formula: str) -> SafeString:
    shapes = {"text": "{}", "sub": "<sub>{}</sub>", "super": "<sup>{}</sup>"}
    return format_html_join("", "{}", ((format_html(shapes[kind], text),) for kind, text in runs_of(formula)))


@register.filter
def symbol_key(inputs: Sequence[presenting.ShownValue]) -> SafeString:
    """Written here because a design has hundreds of these lines, which a template is slow to make."""
    lines = (f"<li>{_named(each.symbol, each.label)}: <b>{escape(each.text)}</b></li>" for each in inputs)
    return mark_safe("".join(lines))


@lru_cache(maxsize=4096)
def _named(symbol: str, label: str) -> str:
    return format_html("<i>{}</i> {}", _typeset(symbol), label) if symbol else escape(label)


@register.filter
def uses(form: InputForm[Any], paths: str) -> bool:
    return any(map(form.uses, paths.split()))


@register.simple_tag
def once() -> SafeString:
    """A token by which the server knows a form that is sent twice."""
    return format_html('<input type="hidden" name="once" value="{}">', secrets.token_urlsafe())


@register.simple_tag(takes_context=True)
def links(context: Any, name: str, *arguments: Any) -> list[dict[str, Any]]:
    """The gathered links that this reader may follow. The one that leads to this page, or above it, is current."""
    request = context["request"]
    found = [
        {"label": link.label, "hint": link.hint, "url": reverse(link.route, args=arguments)}
        for link in gather(name)
        if has_role(request.user, link.role)
    ]
    current = max((link["url"] for link in found if request.path.startswith(link["url"])), key=len, default="")
    return [link | {"current": link["url"] == current} for link in found]


@register.inclusion_tag("components/box.html", name="input")
def one_input(form: InputForm[Any], path: str, **changes: Any) -> dict[str, Any]:
    """One box of an InputForm; `label`, `hint` and `optional` can be changed."""
    box = box_at(form, path)
    if changes.get("optional") is False and box.kind == "radio":
        changes["options"] = [option for option in box.options if option.value]
    return {"control": replace(box, **changes)}


@register.inclusion_tag("components/controls.html")
def inputs(form: InputForm[Any], path: str = "", skip: str = "") -> dict[str, Any]:
    """Every box of an InputForm, or those under a path. `skip` lists paths, with spaces between."""
    return {"controls": controls_at(form, path, skip.split())}


@register.inclusion_tag("components/error_summary.html")
def error_summary(form: InputForm[Any] | BaseForm | None) -> dict[str, Any]:
    if not isinstance(form, BaseForm):
        return {"problems": form.problems if form else []}
    problems = [Problem("", "", str(message)) for message in form.non_field_errors()]
    problems += [Problem(box.auto_id, str(box.label), str(message)) for box in form for message in box.errors]
    return {"problems": problems}


@register.inclusion_tag("components/figures.html")
def figures(result: Result, *names: str) -> dict[str, Any]:
    return {"figures": presenting.shown_figures(result, names or None)}


@register.inclusion_tag("components/steps.html")
def steps(result: Result) -> dict[str, Any]:
    return {"steps": presenting.shown_steps(result)}


@register.inclusion_tag("components/assumptions.html")
def assumptions(result: Result, change: str | None = None) -> dict[str, Any]:
    """`change` is the address of the form in which they can be changed; empty for this page."""
    return {"assumptions": presenting.shown_assumptions(result.assumptions), "change": change}


@register.inclusion_tag("components/warnings.html")
def warnings(result: Result) -> dict[str, Any]:
    return {"warnings": result.warnings}


@register.inclusion_tag("components/chart.html")
def chart(drawn: Chart) -> dict[str, Any]:
    """The view needs `@with_plots`, and the page `{% include "components/plot_script.html" %}`."""
    return {"svg": mark_safe(chart_svg(drawn)), "figure": plotly_json(drawn)}


@register.inclusion_tag("components/blocks.html")
def blocks(shown: Sequence[kinds.Block]) -> dict[str, Any]:
    return {"blocks": [(type(block).__name__.lower(), _prepared(block)) for block in shown]}


def _prepared(block: kinds.Block) -> Any:
    if isinstance(block, kinds.Picture):
        return {"svg": mark_safe(block.draw()), "caption": block.caption, "narrow": block.width_percent < 70}
    if isinstance(block, kinds.Table):
        numeric = numeric_columns(block)
        groups = {"head": [block.head], "rows": block.rows, "totals": block.totals}
        return {name: [list(zip(row, numeric, strict=False)) for row in rows] for name, rows in groups.items()}
    return block
