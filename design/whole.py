"""A rudder together with its fixtures: all that a saved design holds. No Django."""

from collections.abc import Iterator
from dataclasses import dataclass

from design.fixtures.fixture import Fixture
from design.fixtures.mounting import design_fixtures
from design.rudder.boat import Boat
from design.rudder.check import Check
from design.rudder.design_inputs import DesignInputs, StockPolicy
from design.rudder.designing import USUAL_POLICY, design_rudder
from design.rudder.geometry import Rudder
from rudderweb.calculations.result import Caution, Result
from rudderweb.wording import Message, _

# The warning that already tells of a check's failure.
_WARNING_OF = {
    "balance_ratio": "overbalanced",
    "stock_stress_mpa": "stock_too_weak",
    "bearing_pressure_mpa": "bearing_too_long",
    "stock_room_mm": "stock_does_not_fit",
    "skin_thickness_mm": "skin_too_thin",
    "skin_glass_kg_m2": "skin_too_thin",
}


@dataclass(frozen=True, kw_only=True)
class Geometry:
    """Saved designs hold this class, so a field added later needs a default."""

    boat: Boat
    rudder: Rudder
    fixtures: tuple[Fixture, ...]
    rudder_checks: tuple[Check, ...]

    def checks_by_model(self) -> Iterator[tuple[int | None, Check]]:
        """The rudder's own checks, under None, and then those of each model that can be fitted to this stern."""
        yield from ((None, check) for check in self.rudder_checks)
        for fixture in self.fixtures:
            if fixture.fit != "does_not_fit":
                yield from ((fixture.model, check) for check in fixture.checks)

    @property
    def passed(self) -> bool | None:
        """Whether the rudder, and at least one of its fixtures, pass every check of strength and fit.

        None where the strength was not worked out.
        """
        fitting = [fixture for fixture in self.fixtures if fixture.fit != "does_not_fit"]
        if not all(check.passed or check.advisory for check in self.rudder_checks):
            return False
        if fitting and not any(fixture.sound for fixture in fitting):
            return False
        return None if self.rudder.stock is None else True


def design_whole(given: DesignInputs, policy: StockPolicy = USUAL_POLICY) -> tuple[Geometry, Result]:
    designed = design_rudder(given, policy)
    fixtures, fittings = design_fixtures(designed.rudder, designed.boat)
    geometry = Geometry(boat=designed.boat, rudder=designed.rudder, fixtures=fixtures, rudder_checks=designed.checks)
    own = designed.result
    return geometry, Result(
        figures={**fittings.figures, **own.figures},
        quantities={**fittings.quantities, **own.quantities},
        steps=own.steps + fittings.steps,
        assumptions=own.assumptions,
        warnings=own.warnings + fittings.warnings + tuple(_failures(geometry, own.warning_codes)),
    )


def _failures(geometry: Geometry, warned: set[str]) -> Iterator[Caution]:
    """A warning for each failure that has none yet; for a fixture, its first."""
    told: set[int] = set()
    for model, check in geometry.checks_by_model():
        if check.passed or check.advisory or model in told:
            continue
        values = {"check": Message(check.label), "advice": Message(check.advice)}
        if model:
            told.add(model)
            text = _("Model %(model)s fails a check: %(check)s. %(advice)s")
            yield Caution("fixture_check_failed", Message(text, {"model": model, **values}))
        elif _WARNING_OF.get(check.key) not in warned:
            yield Caution("check_failed", Message(_("The rudder fails a check: %(check)s. %(advice)s"), values))
