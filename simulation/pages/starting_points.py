"""What the bench's form starts from: an example, a catalogue boat, a saved design or earlier work."""

from collections.abc import Mapping
from typing import Any
from uuid import UUID

from django.http import Http404, QueryDict

from design.services import draft_design, open_design
from rudderweb.calculations.checking import Refusals
from rudderweb.calculations.inputs import inputs_of
from rudderweb.calculations.stored import plain
from rudderweb.wording import Refused
from simulation import kinds
from simulation.analyses.questions import DESIGN_SAMPLES
from simulation.asking import Which, ask_of_design
from simulation.examples import EXAMPLES
from simulation.mmg.request import Request
from simulation.services import open_job


def starting_point(query: QueryDict) -> dict[str, Any]:
    """A request as JSON."""
    if "run" in query:
        return open_job(id_in(query, "run"), [kinds.RUN]).inputs
    if "sweep" in query:
        return open_job(id_in(query, "sweep"), kinds.SWEEPS).asked["simulation"]
    if "example" in query:
        if query["example"] not in EXAMPLES:
            raise Http404
        return plain(EXAMPLES[str(query["example"])].request)
    if "design" not in query and not query.get("boat"):
        return {"manoeuvre": "turning"}
    which: Which = "present" if query.get("rudder") == "present" else "designed"
    try:
        design = open_design(id_in(query, "design")) if "design" in query else draft_design({"boat": query["boat"]})
        return plain(ask_of_design(design, which, {"samples": DESIGN_SAMPLES}).request)
    except (Refused, Refusals):
        raise Http404 from None


def id_in(query: QueryDict, name: str) -> UUID:
    try:
        return UUID(str(query.get(name)))
    except ValueError:
        raise Http404 from None


def as_typed(given: Mapping[str, Any], declaration: type = Request) -> dict[str, Any]:
    """Without the defaults, which so stay assumptions, and without a float's last digits."""
    typed: dict[str, Any] = {}
    for declared in inputs_of(declaration):
        value = given.get(declared.name)
        if value is None or value == declared.default or declared.name == "calibration":
            continue
        if declared.nested:
            typed[declared.name] = as_typed(value, declared.type)
        else:
            typed[declared.name] = float(f"{value:.10g}") if isinstance(value, float) else value
    return typed
