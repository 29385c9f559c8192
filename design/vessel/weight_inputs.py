"""What the weight estimate asks beyond the hull."""

from dataclasses import dataclass

from design.vessel.hull_inputs import OUR_CHOICE, SHIP_FROM_M, FullHullInputs
from rudderweb.calculations.inputs import ask
from rudderweb.wording import Refused, _

STRUCTURE, MACHINERY, LOADING = _("Structure and outfit"), _("Machinery"), _("Crew, voyage and cargo")


@dataclass(frozen=True, kw_only=True)
class WeightDetails:
    engine_speed_rpm: float = ask(
        _("Engine speed"), between=(30, 10_000), default=500, because=_("A medium-speed diesel"), group=MACHINERY
    )
    gear_ratio: float = ask(
        _("Gear ratio"), hint=_("1 for direct drive."), between=(1, 50), default=3, because=OUR_CHOICE, group=MACHINERY
    )
    engine_mass_t: float | None = ask(_("Maker's mass of one engine"), between=(0, 5000), default=None, group=MACHINERY)
    shaft_length_m: float = ask(
        _("Length of one shaft"), between=(0, 200), default=7, because=OUR_CHOICE, group=MACHINERY
    )
    generator_power_kw: float | None = ask(
        _("Power of one generator set"), between=(0, 50_000), default=None, group=MACHINERY
    )
    deck_count: int = ask(_("Number of decks"), between=(1, 15), default=1, because=OUR_CHOICE, group=STRUCTURE)
    bulbous_bow: bool = ask(_("It has a bulbous bow"), default=False, because=_("Taken as none"), group=STRUCTURE)
    midship_coefficient: float | None = ask(_("Midship coefficient"), between=(0.3, 1), default=None, group=STRUCTURE)
    steel_coefficient_kg_m3: float | None = ask(
        _("Hull steel per cubic metre"),
        hint=_("From memory: passenger ships 113 to 121, refrigerated 102 to 116, bulk carriers 108 to 117."),
        between=(30, 300),
        default=None,
        group=STRUCTURE,
    )
    deckhouse_overhang_ratio: float = ask(
        _("Deckhouse overhang ratio"),
        hint=_("The area of the deck above a tier, over the tier's floor area."),
        between=(1, 5),
        default=1.25,
        because=OUR_CHOICE,
        group=STRUCTURE,
    )
    accommodation_area_m2: float | None = ask(
        _("Accommodation area"), between=(0, 200_000), default=None, group=STRUCTURE
    )
    cargo_gear_t: float = ask(
        _("Cargo gear"), between=(0, 20_000), default=0, because=_("Taken as none"), group=STRUCTURE
    )
    margin_percent: float = ask(
        _("Weight margin"), between=(0, 50), default=2, because=_("Watson's advice"), group=STRUCTURE
    )
    crew_count: int = ask(_("Crew"), between=(0, 5000), default=10, because=OUR_CHOICE, group=LOADING)
    endurance_days: float = ask(_("Endurance"), between=(0, 365), default=7, because=OUR_CHOICE, group=LOADING)
    cargo_kg_m: float | None = ask(
        _("Height of the cargo's centre above the keel"),
        hint=_("Give this for deck cargo, vehicles or passengers."),
        between=(0, 80),
        default=None,
        group=LOADING,
    )


@dataclass(frozen=True, kw_only=True)
class WeightInputs(WeightDetails, FullHullInputs):
    engine_power_kw: float = ask(_("Power of one engine"), between=(0.1, 120_000))
    engine_count: int = ask(_("Number of engines"), between=(1, 8), default=1, because=OUR_CHOICE, group=MACHINERY)
    propeller_diameter_m: float | None = ask(_("Propeller diameter"), between=(0.05, 15), default=None, group=MACHINERY)

    def __post_init__(self) -> None:
        if self.length_m < SHIP_FROM_M:
            raise Refused("length_m", _("The weight method is for steel ships of 24 m and longer."))
        super().__post_init__()
        # Beyond these, the steel formula's brackets and its centre of gravity lose all meaning.
        least_depth_m = max(self.length_m / 30, self.breadth_m / 12)
        if self.depth_m < least_depth_m:
            text = _("For this length and breadth, the weight method needs a depth of at least %(least)s m.")
            raise Refused("depth_m", text, least=round(least_depth_m, 2))
        if self.midship_coefficient and self.midship_coefficient < self.block_coefficient:
            text = _("This cannot be less than the block coefficient, %(block)s.")
            raise Refused("midship_coefficient", text, block=self.block_coefficient)
