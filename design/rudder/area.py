"""The calculation `rudder-area`: area by three methods, the planform and the propeller's clearances."""

from dataclasses import dataclass, fields

from design.rudder import area_rules as rules
from design.rudder import choices, planform, planform_rules
from design.rudder.blade_inputs import TOPIC, BladeSize, BladeThickness, refuse_contradictory_size
from design.rudder.boat import SMALL_CRAFT_BELOW_M
from design.rudder.defaults import Defaults
from design.rudder.geometry import Blade, Clearances
from design.rudder.vocabulary import OURS, QUANTITIES
from rudderweb.calculations.inputs import ask
from rudderweb.calculations.result import Result
from rudderweb.calculations.sheet import Calculation, Sheet
from rudderweb.wording import Refused, _

METHOD, PROPELLER = _("Method and arrangement"), _("Propeller")
WHY_BEHIND_PROPELLER = _("A rudder works best in the propeller's stream")
WHY_THREE_BLADES = _("Most small propellers have three")
AREA_TOLERANCE = 0.01


@dataclass(frozen=True, kw_only=True)
class Hull:
    length_m: float = ask(
        _("Waterline length"), hint=_("For a ship, the length between perpendiculars."), between=(2.5, 400)
    )
    draught_m: float = ask(_("Draught"), between=(0.1, 133))
    breadth_m: float | None = ask(_("Breadth"), hint=_("The DNV area needs it."), between=(0.3, 400), default=None)
    method: choices.AreaMethod = ask(
        _("Method"),
        choices=choices.AREA_METHODS,
        default="auto",
        because=_("Under 24 m the largest of the three areas, otherwise BKI"),
        group=METHOD,
    )
    ship_type: choices.ShipType = ask(
        _("Kind of ship"), choices=choices.SHIP_TYPES, default="general", because=_("You did not say"), group=METHOD
    )
    position: choices.Position = ask(
        _("Position"), choices=choices.POSITIONS, default="behind_propeller", because=WHY_BEHIND_PROPELLER, group=METHOD
    )
    rudder_count: int = ask(_("Number of rudders"), between=(1, 2), default=1, group=METHOD)
    high_lift: bool | None = ask(_("It is a high-lift rudder"), default=None, group=METHOD)
    propeller_diameter_m: float | None = ask(
        _("Propeller diameter"), hint=_("The clearances need it."), between=(0.05, 15), default=None, group=PROPELLER
    )
    propeller_blades: int = ask(
        _("Blades on the propeller"), between=(2, 7), default=3, because=WHY_THREE_BLADES, group=PROPELLER
    )


@dataclass(frozen=True, kw_only=True)
class AreaInputs(BladeThickness, BladeSize, Hull):
    def __post_init__(self) -> None:
        too_much = _("On a length of %(length)s m this can be at most %(high)s m.")
        if self.draught_m > self.length_m / 3:
            raise Refused("draught_m", too_much, length=self.length_m, high=self.length_m / 3)
        if self.breadth_m and self.breadth_m > self.length_m:
            raise Refused("breadth_m", too_much, length=self.length_m, high=self.length_m)
        if self.method == "dnv" and self.breadth_m is None:
            raise Refused("breadth_m", _("The DNV method needs the breadth. Give it, or choose another method."))
        refuse_contradictory_size(self)


def size_area(given: AreaInputs) -> Result:
    sheet = Sheet(QUANTITIES, AreaInputs)
    small = given.length_m < SMALL_CRAFT_BELOW_M
    high_lift = Defaults(sheet, given).take(
        "high_lift", given.profile in rules.HIGH_LIFT_PROFILES, _("It follows from the profile")
    )
    areas = areas_by_method(sheet, given, given.rudder_type, given.profile, high_lift)
    if given.method != "auto":
        recommended_m2 = _adopt(sheet, areas, given.method, _("The method that you chose"))
    else:
        recommended_m2 = recommend(sheet, areas, largest=small)
    blade = planform.fix_blade(
        sheet,
        given,
        usual_aspect=planform.SMALL_CRAFT_ASPECT if small else planform.SHIP_ASPECT,
        recommended_m2=recommended_m2,
        draught_m=given.draught_m,
    )
    planform.fix_thickness(sheet, given, blade.mean_chord_m, blade.profile)
    describe_planform(sheet, given, blade, recommended_m2)
    if given.propeller_diameter_m:
        least_clearances(sheet, given.propeller_diameter_m, given.propeller_blades)
    else:
        sheet.absent(*(clearance.name for clearance in fields(Clearances)))
    return sheet.result()


def areas_by_method(sheet: Sheet, hull: Hull, rudder_type: str, profile: str, high_lift: bool) -> dict[str, float]:
    """The area of one rudder by each method that the hull's measurements allow."""
    twin, outside = hull.rudder_count == 2, hull.position == "outside_jet"
    type_factor = rules.SEMI_SPADE_FACTOR if rudder_type == "semi_spade" else 1.0
    bki_m2 = sheet.step_as(
        "single_bki_area_m2" if twin else "bki_area_m2",
        rules.bki_area_m2,
        length_m=hull.length_m,
        draught_m=hull.draught_m,
        ship_factor=rules.SHIP_FACTORS.get(hull.ship_type, 1.0),
        type_factor=rules.HIGH_LIFT_FACTOR if high_lift else type_factor,
        profile_factor=rules.PROFILE_FACTORS.get(profile, 1.0),
        position_factor=rules.OUTSIDE_JET_FACTOR if outside else 1.0,
    )
    areas = {
        "bki": sheet.step_as("bki_area_m2", rules.each_of_two_by_bki, single_bki_area_m2=bki_m2) if twin else bki_m2
    }
    if hull.breadth_m is None:
        sheet.absent("dnv_area_m2")
    else:
        areas["dnv"] = sheet.step_as(
            "in_jet_dnv_area_m2" if outside else "dnv_area_m2",
            rules.dnv_area_m2,
            length_m=hull.length_m,
            breadth_m=hull.breadth_m,
            draught_m=hull.draught_m,
            rudder_count=hull.rudder_count,
        )
        if outside:
            areas["dnv"] = sheet.step_as("dnv_area_m2", rules.outside_jet_by_dnv, in_jet_dnv_area_m2=areas["dnv"])
    areas["workboat"] = sheet.step(
        rules.workboat_area_m2, length_m=hull.length_m, draught_m=hull.draught_m, rudder_count=hull.rudder_count
    )
    return areas


def recommend(sheet: Sheet, areas: dict[str, float], *, largest: bool) -> float:
    if largest:
        return _adopt(sheet, areas, max(areas, key=areas.__getitem__), _("The largest of the areas"))
    return _adopt(sheet, areas, "bki", _("From 24 m, the class rule"))


def _adopt(sheet: Sheet, areas: dict[str, float], method: str, how: str) -> float:
    sheet.state("governing_method", method, how=how, source=OURS, evidence="ours")
    compared = {f"{name}_area_m2": area_m2 for name, area_m2 in areas.items()}
    return sheet.state("recommended_area_m2", areas[method], how=how, source=OURS, evidence="ours", **compared)


def describe_planform(sheet: Sheet, hull: Hull, blade: Blade, recommended_m2: float) -> None:
    """The figures that follow from the blade's outline, and a warning for each way in which it is unusual."""
    sheet.step(rules.area_percent, area_m2=blade.area_m2, length_m=hull.length_m, draught_m=hull.draught_m)
    planform.end_chords(sheet, blade.mean_chord_m, blade.taper_ratio)
    sheet.step(planform_rules.balance_area_m2, area_m2=blade.area_m2, balance_ratio=blade.balance_ratio)
    sheet.step(
        planform_rules.stock_from_leading_edge_m, mean_chord_m=blade.mean_chord_m, balance_ratio=blade.balance_ratio
    )
    if blade.area_m2 < (1 - AREA_TOLERANCE) * recommended_m2:
        text = _("The blade has %(area)s m², less than the recommended %(wanted)s m². The boat will turn wider.")
        sheet.warn("below_recommended_area", text, area=blade.area_m2, wanted=recommended_m2)
    if planform_rules.exact(blade.span_m - hull.draught_m) > 0:
        text = _("The blade is taller than the draught, so it either reaches below the keel or stands partly dry.")
        sheet.warn("deeper_than_keel", text)
    low, high = planform.USUAL_ASPECT_RANGE
    if not low <= planform_rules.exact(blade.aspect_ratio) <= high:
        text = _("The blade's height is %(ratio)s times its width. Most rudders lie between %(low)s and %(high)s.")
        sheet.warn("unusual_aspect_ratio", text, ratio=round(blade.aspect_ratio, 2), low=low, high=high)


def least_clearances(sheet: Sheet, diameter_m: float, blades: int) -> Clearances:
    return Clearances(
        propeller_to_rudder_m=sheet.step(rules.propeller_to_rudder_m, propeller_diameter_m=diameter_m),
        propeller_to_sternpost_m=sheet.step(
            rules.propeller_to_sternpost_m, propeller_diameter_m=diameter_m, propeller_blades=blades
        ),
        propeller_to_hull_m=sheet.step(
            rules.propeller_to_hull_m, propeller_diameter_m=diameter_m, propeller_blades=blades
        ),
        propeller_to_heel_m=sheet.step(rules.propeller_to_heel_m, propeller_diameter_m=diameter_m),
    )


RUDDER_AREA = Calculation(
    "rudder-area",
    _("Rudder area"),
    AreaInputs,
    size_area,
    summary=_("The blade's area by BKI, DNV and the workboat rule, its outline, and the propeller's clearances."),
    topic=TOPIC,
    headline=("area_m2", "span_m", "mean_chord_m", "thickness_m"),
    example={"length_m": 9, "breadth_m": 1.2, "draught_m": 0.5, "propeller_diameter_m": 0.25},
)
