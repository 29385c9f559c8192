"""A boat as its owner describes it, and the refusals that catch a slip of the unit."""

from dataclasses import dataclass
from typing import Literal

from design.rudder.boat import Stern
from design.rudder.choices import SHIP_TYPES, ShipType
from rudderweb.calculations.inputs import ask
from rudderweb.wording import Refused, _

WATERLINE_SHARE = 0.92
DRAUGHT_SHARE = 0.5

HULL, ENGINE, STABILITY = _("More about the hull"), _("Engine and propeller"), _("Stability, if it was measured")

STERNS = {"transom": _("Flat, with a stern board"), "pointed": _("Pointed"), "unknown": _("Not sure")}
WORSE_TURNS = {"port": _("To the left"), "starboard": _("To the right"), "neither": _("The same both ways")}
PLACES = {
    "starboard": _("On the right side"),
    "port": _("On the left side"),
    "centre": _("In the middle"),
    "none": _("The boat has no rudder yet"),
}


@dataclass(frozen=True, kw_only=True)
class PresentRudderInputs:
    place: Literal["starboard", "port", "centre", "none"] | None = ask(
        _("Where today's rudder hangs"), hint=_("Left and right as you face forward."), choices=PLACES, default=None
    )
    offset_m: float | None = ask(
        _("Its distance from the middle of the boat"),
        hint=_("With no side chosen, a minus means to the left."),
        between=(-70, 70),
        default=None,
    )
    area_m2: float | None = ask(
        _("Area of today's blade"),
        hint=_("Height times width of the part in the water."),
        between=(0.005, 300),
        default=None,
    )
    span_m: float | None = ask(_("Height of today's blade in the water"), between=(0.05, 30), default=None)
    max_angle_port_deg: float | None = ask(_("How far it swings in a left turn"), between=(5, 60), default=None)
    max_angle_starboard_deg: float | None = ask(_("How far it swings in a right turn"), between=(5, 60), default=None)
    immersion_port: float | None = ask(
        _("Share of it that stays in the water in a left turn"),
        hint=_("1 is all of it."),
        between=(0.1, 1),
        default=None,
    )
    immersion_starboard: float | None = ask(
        _("Share of it that stays in the water in a right turn"),
        hint=_("1 is all of it."),
        between=(0.1, 1),
        default=None,
    )

    def __post_init__(self) -> None:
        if self.offset_m and self.place == "centre":
            raise Refused(
                "offset_m", _("A rudder in the middle has no distance from it. Leave this empty, or choose a side.")
            )
        if self.offset_m is not None and self.offset_m < 0 and self.place == "starboard":
            raise Refused("offset_m", _("A minus means to the left. Leave out the minus, or choose the left side."))


@dataclass(frozen=True, kw_only=True)
class BoatInputs:
    """Breadth, draught and depth have wide bounds so that centimetres typed as metres reach the checks below."""

    name: str = ask(_("Name of the boat"), between=(0, 120), default="")
    length_m: float = ask(_("Length of the boat"), hint=_("From the very front to the very back."), between=(3, 400))
    breadth_m: float = ask(
        _("Width at the widest part"), hint=_("Of the hull alone, without outriggers."), up_to=10_000
    )
    draught_m: float | None = ask(
        _("Depth under water"),
        hint=_("From the water's surface down to the keel, with the usual load."),
        up_to=10_000,
        default=None,
    )
    depth_m: float | None = ask(
        _("Height of the hull"),
        hint=_("From the keel up to the top of the side. This will do if you do not know the depth under water."),
        up_to=10_000,
        default=None,
    )
    speed_knots: float | None = ask(
        _("Top speed"), hint=_("A faster boat needs a stronger rudder."), between=(1, 50), default=None
    )
    stern: Stern = ask(
        _("Shape of the back of the boat"), choices=STERNS, default="unknown", because=_("You did not say")
    )
    turns_worse: Literal["port", "starboard", "neither"] | None = ask(
        _("Which way does it turn worse?"), choices=WORSE_TURNS, default=None
    )
    waterline_length_m: float | None = ask(
        _("Length at the water's surface"), between=(2.5, 400), default=None, group=HULL
    )
    block_coefficient: float | None = ask(
        _("Fullness of the hull"),
        hint=_("The block coefficient: about 0.4 for a slim hull, 0.8 for a boxy one."),
        between=(0.25, 0.95),
        default=None,
        group=HULL,
    )
    outriggers: bool | None = ask(_("It has outriggers"), default=None, group=HULL)
    fishing: bool | None = ask(_("It is a fishing boat"), default=None, group=HULL)
    ship_type: ShipType | None = ask(_("Kind of ship"), choices=SHIP_TYPES, default=None, group=HULL)
    engine_hp: float | None = ask(
        _("Engine power"), hint=_("Of one engine."), between=(0.5, 150_000), default=None, group=ENGINE
    )
    propeller_diameter_m: float | None = ask(
        _("Size of the propeller"),
        hint=_("Across the circle that its tips make."),
        up_to=10_000,
        default=None,
        group=ENGINE,
    )
    propeller_blades: int | None = ask(_("Blades on the propeller"), between=(2, 7), default=None, group=ENGINE)
    propeller_count: int | None = ask(_("Number of propellers"), between=(1, 2), default=None, group=ENGINE)
    propeller_offset_m: float | None = ask(
        _("Distance of each propeller from the middle"),
        hint=_("Only for two propellers or two rudders."),
        up_to=35,
        default=None,
        group=ENGINE,
    )
    rudder_count: int | None = ask(_("Number of new rudders"), between=(1, 2), default=None, group=ENGINE)
    gm_m: float | None = ask(_("Metacentric height, GM"), between=(0.01, 50), default=None, group=STABILITY)
    kg_m: float | None = ask(
        _("Centre of gravity above the keel, KG"), between=(0.01, 50), default=None, group=STABILITY
    )
    present_rudder: PresentRudderInputs | None = ask(_("Today's rudder"), default=None)

    def __post_init__(self) -> None:
        if self.waterline_length_m and not 0.6 * self.length_m <= self.waterline_length_m <= self.length_m:
            raise self._out_of_range("waterline_length_m", 0.6 * self.length_m, self.length_m)
        self._check_size("breadth_m", max(0.3, self.waterline_m / 30), self.waterline_m / 1.5)
        self._check_heights()
        self._check_size("propeller_diameter_m", 0.05, 1.5 * self.immersed_m)
        if self.propeller_offset_m and self.propeller_offset_m > self.breadth_m / 2:
            raise self._out_of_range("propeller_offset_m", 0, self.breadth_m / 2)
        if (self.gm_m is None) != (self.kg_m is None):
            raise Refused("kg_m" if self.kg_m is None else "gm_m", _("Give both GM and KG, or neither."))
        self._check_present_rudder()

    @property
    def waterline_m(self) -> float:
        """As given, or as it will be assumed."""
        return self.waterline_length_m or WATERLINE_SHARE * self.length_m

    @property
    def immersed_m(self) -> float:
        """The draught as given, or as it will be assumed."""
        return self.draught_m or DRAUGHT_SHARE * (self.depth_m or 0)

    def _check_heights(self) -> None:
        if self.draught_m is None and self.depth_m is None:
            raise Refused(
                "draught_m", _("Give the depth under water, or the height of the hull if you do not know it.")
            )
        deepest_m = min(self.waterline_m / 3, 2 * self.breadth_m)
        self._check_size("draught_m", max(0.1, self.breadth_m / 20), deepest_m)
        self._check_size("depth_m", max(0.2, self.breadth_m / 10 if self.draught_m is None else 0), 2 * deepest_m)
        if self.draught_m and self.depth_m and self.draught_m >= self.depth_m:
            raise Refused(
                "draught_m",
                _("The depth under water must be less than the height of the hull, %(depth)s m. Were the two swapped?"),
                depth=self.depth_m,
            )

    def _check_present_rudder(self) -> None:
        present = self.present_rudder or PresentRudderInputs()
        limits = {"offset_m": self.breadth_m, "span_m": 2 * self.immersed_m}
        for field, limit in limits.items():
            if abs(getattr(present, field) or 0) > limit:
                raise Refused(
                    f"present_rudder.{field}", _("On this boat it can be at most %(high)s m."), high=round(limit, 2)
                )
        largest_m2 = 0.2 * self.waterline_m * self.immersed_m
        if (present.area_m2 or 0) > largest_m2:
            raise Refused(
                "present_rudder.area_m2",
                _("On this boat it can be at most %(high)s m². A blade of 40 by 30 cm has 0.12 m²."),
                high=round(largest_m2, 2),
            )

    def _check_size(self, field: str, low_m: float, high_m: float) -> None:
        value = getattr(self, field)
        if value is None or low_m <= value <= high_m:
            return
        for unit, per_metre in (("cm", 100), ("mm", 1000)):
            if low_m <= value / per_metre <= high_m:
                text = _("%(value)s m is too much for a boat of %(length)s m. Did you mean %(value)s %(unit)s?")
                raise Refused(field, text, value=value, length=self.length_m, unit=unit)
        raise self._out_of_range(field, low_m, high_m)

    def _out_of_range(self, field: str, low_m: float, high_m: float) -> Refused:
        text = _("For a boat of %(length)s m with these measurements, this must be between %(low)s and %(high)s m.")
        return Refused(field, text, length=self.length_m, low=round(low_m, 2), high=round(high_m, 2))
