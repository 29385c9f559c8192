"""Gathering what the apps offer, without importing them: `settings.PARTS` names their `parts` modules.

A `parts` module defines any of these lists:

CALCULATIONS  Calculation: each gets its page, its route and its schema
HEADLINES     Placed(order, (request, design) -> Headline or None): the answer on the result page's first screen
VERDICTS      Placed(order, (request, design) -> text): a sentence under those
PANELS        Placed(order, (request, design) -> HTML): the result page, top to bottom
SECTIONS      Placed(order, (request, design) -> Section or None): the design report
DESIGN_LINKS  Link, whose route takes a design's id: further pages about one design
TOOL_LINKS    Link: further tools, listed with the calculations
STAFF_LINKS   Link: the staff's menu
ATTENTION     Placed(order, (request) -> HTML): the staff's first page
SETUP_STEPS   Placed(order, (request) -> SetupStep): a new workshop's checklist
DESIGN_SAVED  (design) -> None: run in the transaction that saves a design
SHEET_SECTIONS  Placed(order, (request, catalogue boat, its sheet) -> Section or None): more for a vessel's sheet
SHEET_LINKS   Link, whose route takes a catalogue boat's id: further pages about its sheet
JOB_KINDS     simulation.jobs.kind.JobKind: work that a worker can be given
STARTUP       () -> None: run after migrating; must be harmless when repeated
SWEEPS        () -> None: run every few seconds beside the web server
CHORES        () -> None: run every hour, and may take long
HEALTH        Placed(order, () -> dict): merged into /healthz/
OWN_DATA      Placed(order, () -> text or None): names what users have stored here, which keeps the examples out
DEMO          Placed(order, () -> None): fills an empty installation with fictitious examples
"""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cache, wraps
from importlib import import_module
from typing import Any, Literal, TypeVar

from django.conf import settings

Of = TypeVar("Of")
Made = TypeVar("Made")


@dataclass(frozen=True)
class Placed:
    order: int
    make: Callable[..., Any]


@dataclass(frozen=True)
class Link:
    """`label` and `hint` are marked texts."""

    order: int
    label: str
    route: str
    hint: str = ""
    role: Literal["anyone", "staff", "manager"] = "anyone"


@dataclass(frozen=True)
class Headline:
    """In the reader's language. `anchor` is the id of the panel that says more."""

    label: str
    value: str
    anchor: str


@dataclass(frozen=True)
class SetupStep:
    label: str
    url: str
    done: bool


@cache
def gather(name: str) -> tuple[Any, ...]:
    offered = [part for module in settings.PARTS for part in getattr(import_module(module), name, ())]
    return tuple(sorted(offered, key=lambda part: getattr(part, "order", 0)))


def made(name: str, *arguments: Any) -> list[Any]:
    """What each placed part makes of the arguments, in order, leaving out those with nothing to say."""
    return [piece for part in gather(name) if (piece := part.make(*arguments))]


def once_a_request(make: Callable[[Any, Of], Made]) -> Callable[[Any, Of], Made]:
    """For what several parts of one page need, and each would else work out for itself."""

    @wraps(make)
    def remembered(request: Any, subject: Of) -> Made:
        known = vars(request).setdefault("_made_once", {})
        if (make, subject) not in known:
            known[make, subject] = make(request, subject)
        return known[make, subject]

    return remembered
