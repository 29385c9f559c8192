"""What a set of drawings is about."""

from dataclasses import dataclass

from design.fixtures.fixture import Fixture
from design.rudder.boat import Boat
from design.rudder.geometry import Rudder
from rudderweb.wording import _

NOT_SOUND = _("A check fails. Read the table of checks before you build this.")


@dataclass(frozen=True, kw_only=True)
class Subject:
    """`reference`, `dated` and `method` stand in the title block. `sound`: the rudder itself passes its checks."""

    boat: Boat
    rudder: Rudder
    fixtures: tuple[Fixture, ...] = ()
    reference: str = ""
    dated: str = ""
    method: str = ""
    sound: bool = True

    @property
    def fitting_fixtures(self) -> list[Fixture]:
        """Those that the boat can take, or may be able to."""
        return [fixture for fixture in self.fixtures if fixture.fit != "does_not_fit"]

    @property
    def wholly_sound(self) -> bool:
        return self.sound and all(fixture.sound for fixture in self.fitting_fixtures)

    @property
    def usual_fixture(self) -> Fixture | None:
        """The one shown where there is room for only one: the first that surely fits."""
        fitting = [fixture for fixture in self.fixtures if fixture.fit == "fits"]
        return next((fixture for fixture in fitting if fixture.sound), fitting[0] if fitting else None)

    def fixture(self, model: int) -> Fixture | None:
        return next((fixture for fixture in self.fixtures if fixture.model == model), None)
