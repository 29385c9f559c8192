"""The groups of inputs that several rudder calculations share. A dataclass lists its last base's fields first."""

import math
from dataclasses import dataclass
from typing import Protocol

from design.rudder import choices
from rudderweb.calculations.inputs import ask
from rudderweb.wording import Refused, _

TOPIC = _("Rudder")
SHAPE, BEARINGS = _("Shape of the blade"), _("Bearings")
USUAL_BALANCE, USUAL_THICKNESS_RATIO = 0.2, 0.15
WHY_BALANCE = _("Our choice: a light helm that still centres itself")
WHY_THICKNESS = _("Our choice: a usual rudder section")
WHY_RECTANGLE = _("A rectangle is the easiest to build")
WHY_NACA = _("The usual streamlined section")
WHY_BUSH = _("A plastic bush runs in water without oil")


class SizeGiven(Protocol):
    @property
    def area_m2(self) -> float | None: ...
    @property
    def span_m(self) -> float | None: ...
    @property
    def mean_chord_m(self) -> float | None: ...
    @property
    def aspect_ratio(self) -> float | None: ...


def refuse_contradictory_size(size: SizeGiven) -> None:
    """Any two of area, span, chord and aspect ratio fix a blade. A third must agree with them within 1 %."""
    span_m, chord_m, area_m2 = size.span_m, size.mean_chord_m, size.area_m2
    if span_m and chord_m and area_m2 and not math.isclose(area_m2, span_m * chord_m, rel_tol=0.01):
        text = _("This span and chord make %(area)s m². Give that area, or leave it out.")
        raise Refused("area_m2", text, area=round(span_m * chord_m, 4))
    if area_m2:
        span_m = span_m or (chord_m and area_m2 / chord_m)
        chord_m = chord_m or (span_m and area_m2 / span_m)
    if not (span_m and chord_m):
        return
    aspect = span_m / chord_m
    if size.aspect_ratio and not math.isclose(size.aspect_ratio, aspect, rel_tol=0.01):
        text = _("The other sizes make an aspect ratio of %(ratio)s. Give that ratio, or leave it out.")
        raise Refused("aspect_ratio", text, ratio=round(aspect, 3))
    if not 0.05 <= aspect <= 20:
        text = _("These sizes make a blade %(span)s m high and %(chord)s m wide. Check their units.")
        raise Refused("span_m" if size.span_m else "mean_chord_m", text, span=span_m, chord=chord_m)


@dataclass(frozen=True, kw_only=True)
class BladeSize:
    area_m2: float | None = ask(_("Blade area"), hint=_("One side of one blade."), between=(0.005, 300), default=None)
    span_m: float | None = ask(_("Span"), hint=_("The blade's height."), between=(0.05, 30), default=None)
    mean_chord_m: float | None = ask(
        _("Mean chord"), hint=_("The blade's width, front to back."), between=(0.05, 30), default=None
    )
    aspect_ratio: float | None = ask(
        _("Aspect ratio"), hint=_("Span over mean chord."), between=(0.2, 8), default=None, group=SHAPE
    )
    taper_ratio: float = ask(
        _("Taper ratio"),
        hint=_("Bottom chord over top chord."),
        between=(0.2, 1.5),
        default=1.0,
        because=WHY_RECTANGLE,
        group=SHAPE,
    )
    balance_ratio: float = ask(
        _("Balance"),
        hint=_("The share of the area ahead of the stock."),
        between=(0, 0.4),
        default=USUAL_BALANCE,
        because=WHY_BALANCE,
        group=SHAPE,
    )
    rudder_type: choices.RudderType = ask(
        _("Rudder type"),
        choices=choices.RUDDER_TYPES,
        default="spade",
        because=_("The commonest type, and the hardest on its stock"),
        group=SHAPE,
    )
    profile: choices.Profile = ask(
        _("Profile"), choices=choices.PROFILES, default="naca", because=WHY_NACA, group=SHAPE
    )

    def refuse_unfit_for_loads(self) -> None:
        refuse_contradictory_size(self)
        sides = [size for size in (self.span_m, self.mean_chord_m, self.aspect_ratio) if size]
        if self.area_m2 is None and len(sides) < 2:
            raise Refused("area_m2", _("Give the blade's area, or both its span and its chord."))
        if self.rudder_type == "semi_spade":
            text = _(
                "A semi-spade's loads depend on the stiffness of its horn, which we do not model. Choose another type."
            )
            raise Refused("rudder_type", text)


@dataclass(frozen=True, kw_only=True)
class BladeThickness:
    thickness_m: float | None = ask(
        _("Blade thickness"), hint=_("This wins over the ratio."), between=(0.001, 9), default=None, group=SHAPE
    )
    thickness_ratio: float | None = ask(
        _("Thickness ratio"), hint=_("Thickness over chord."), between=(0.005, 0.3), default=None, group=SHAPE
    )


@dataclass(frozen=True, kw_only=True)
class BearingLayout:
    bearing_gap_m: float | None = ask(
        _("Blade top to lower bearing"),
        hint=_("To the middle of the bearing."),
        between=(0, 10),
        default=None,
        group=BEARINGS,
    )
    bearing_spacing_m: float | None = ask(
        _("Distance between the bearings"), between=(0.05, 30), default=None, group=BEARINGS
    )
    bearing_material: choices.BearingMaterial = ask(
        _("Bearing material"), choices=choices.BEARING_MATERIALS, default="synthetic", because=WHY_BUSH, group=BEARINGS
    )
