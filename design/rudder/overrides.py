"""Refusing what was fixed about a rudder but cannot apply to its boat. Nothing that was given is silently ignored."""

from dataclasses import fields

from design.rudder.boat import Boat
from design.rudder.design_inputs import RudderInputs
from design.rudder.geometry import Clearances
from design.rudder.outline import DRAWN_PROFILES
from rudderweb.wording import Refused, _

_TANGS = ("tang_width_mm", "tang_thickness_mm")
_LAMINATE = ("plies", "core_density_kg_m3")
SMALL_CRAFT_ONLY = (
    *("stock_material", "stock_form", "stock_wall_mm", "tiller_length_m", "design_category", "close_under_hull"),
    *_TANGS,
    *_LAMINATE,
)
SHIP_ONLY = (
    *("yield_strength_mpa", "tensile_strength_mpa", "astern_speed_knots", "web_spacing_m", "plate_thickness_mm"),
    *("bolt_count", "bolt_radius_mm", "gear_efficiency"),
)
_STRENGTH = (
    "stock_diameter_mm",
    "bearing_gap_m",
    "bearing_spacing_m",
    "bearing_material",
    *SMALL_CRAFT_ONLY,
    *SHIP_ONLY,
)


def refuse_misfits(boat: Boat, given: RudderInputs) -> None:
    if boat.is_small_craft:
        _refuse_any(given, SHIP_ONLY, _("This applies from 24 m on the waterline only. Leave it empty."))
    else:
        _refuse_any(given, SMALL_CRAFT_ONLY, _("This applies under 24 m on the waterline only. Leave it empty."))
    if given.rudder_type == "semi_spade":
        _refuse_any(
            given, _STRENGTH, _("We give only the size of a semi-spade. Leave this empty, or choose another type.")
        )
    if given.profile == "single_plate":
        _refuse_any(given, _TANGS, _("A single plate is welded to its stock and has no tangs. Leave this empty."))
    if given.profile == "single_plate" or given.profile not in (None, *DRAWN_PROFILES):
        text = _("Only a NACA or flat-sided blade has a laminate. Leave this empty, or choose one of those.")
        _refuse_any(given, _LAMINATE, text)
    _refuse_outsize_layout(boat, given)


def _refuse_outsize_layout(boat: Boat, given: RudderInputs) -> None:
    """Centimetres typed as metres."""
    height_m = max(1.5, 2 * boat.draught_m, boat.depth_m or 0)
    limits = {"bearing_gap_m": height_m, "bearing_spacing_m": 2 * height_m}
    for name, limit_m in (limits | {clearance.name: height_m for clearance in fields(Clearances)}).items():
        if (getattr(given, name) or 0) > limit_m:
            raise Refused(name, _("On this boat it can be at most %(high)s m."), high=round(limit_m, 2))


def _refuse_any(given: RudderInputs, names: tuple[str, ...], text: str) -> None:
    for name in names:
        if getattr(given, name) is not None:
            raise Refused(name, text)


def refuse_outsize_blade(boat: Boat, given: RudderInputs, span_m: float, chord_m: float) -> None:
    """A blade that this boat could not carry comes of a slip of the unit. The refusal names a size that was given."""
    if (given.stock_diameter_mm or 0) > 1000 * chord_m:
        text = _("The stock cannot be thicker than the blade is wide, %(high)s mm.")
        raise Refused("stock_diameter_mm", text, high=round(1000 * chord_m))
    fixed = [name for name in ("span_m", "mean_chord_m", "area_m2", "aspect_ratio") if getattr(given, name)]
    tallest_m, widest_m = max(1.0, 2 * boat.draught_m), max(1.0, boat.waterline_length_m / 4)
    if not fixed or (0.03 <= span_m <= tallest_m and 0.03 <= chord_m <= widest_m):
        return
    too_wide = chord_m > widest_m and given.mean_chord_m
    text = _(
        "This makes a blade %(span)s m high and %(chord)s m wide. On this boat it can be up to %(tallest)s m high "
        "and %(widest)s m wide."
    )
    sizes = {"span": span_m, "chord": chord_m, "tallest": tallest_m, "widest": widest_m}
    raise Refused(
        "mean_chord_m" if too_wide else fixed[0], text, **{name: round(size, 2) for name, size in sizes.items()}
    )
