"""One description of a hull, which weights, capacity, freeboard, tonnage and stability all accept."""

from dataclasses import MISSING, dataclass
from typing import Any

from rudderweb.calculations.inputs import ask
from rudderweb.wording import Refused, _

SHIP_FROM_M = 24

DECK, ERECTIONS, HOLD = _("Sheer and camber"), _("Forecastle, poop and deckhouse"), _("Hold and hatches")
OUR_CHOICE = _("Our choice, with no source")


def ask_breadth(default: Any = MISSING) -> Any:
    return ask(_("Moulded breadth"), between=(0.2, 100), default=default)


def ask_depth(default: Any = MISSING) -> Any:
    return ask(_("Moulded depth"), hint=_("From the keel to the deck, amidships."), between=(0.1, 50), default=default)


def ask_draught(default: Any = MISSING) -> Any:
    return ask(_("Loaded draught"), between=(0.05, 40), default=default)


def ask_block_coefficient(default: Any = MISSING) -> Any:
    return ask(_("Block coefficient at that draught"), between=(0.3, 1), default=default)


def _ask_size(label: str, most_m: float, group: str, hint: str = "") -> Any:
    return ask(label, hint=hint, between=(0, most_m), default=None, group=group)


@dataclass(frozen=True, kw_only=True)
class Dimensions:
    """Each calculation makes those that it needs required."""

    length_m: float = ask(_("Length between perpendiculars"), between=(1, 500))
    breadth_m: float | None = ask_breadth(None)
    depth_m: float | None = ask_depth(None)
    draught_m: float | None = ask_draught(None)
    block_coefficient: float | None = ask_block_coefficient(None)


@dataclass(frozen=True, kw_only=True)
class Arrangement:
    """No defaults here: `Hull` fills a gap when it is read, so a result lists only the assumptions that it used."""

    standard_sheer: bool | None = ask(_("The deck has standard sheer"), default=None, group=DECK)
    sheer_aft_m: float | None = _ask_size(_("Sheer aft"), 15, DECK)
    sheer_forward_m: float | None = _ask_size(_("Sheer forward"), 15, DECK)
    camber_m: float | None = _ask_size(_("Camber"), 3, DECK)
    forecastle_length_m: float | None = _ask_size(_("Forecastle length"), 500, ERECTIONS)
    forecastle_height_m: float | None = _ask_size(_("Forecastle height"), 15, ERECTIONS)
    poop_length_m: float | None = _ask_size(_("Poop length"), 500, ERECTIONS)
    poop_height_m: float | None = _ask_size(_("Poop height"), 15, ERECTIONS)
    deckhouse_tiers: int | None = ask(
        _("Deckhouse tiers"), hint=_("The top one is the wheelhouse."), between=(0, 15), default=None, group=ERECTIONS
    )
    deckhouse_length_m: float | None = _ask_size(_("Deckhouse length"), 500, ERECTIONS)
    deckhouse_breadth_m: float | None = _ask_size(_("Deckhouse breadth"), 100, ERECTIONS)
    deckhouse_tier_height_m: float | None = _ask_size(_("Height of one tier"), 6, ERECTIONS)
    hold_start_m: float | None = _ask_size(_("Aft end of the hold"), 500, HOLD, _("From the aft perpendicular."))
    hold_end_m: float | None = _ask_size(_("Forward end of the hold"), 500, HOLD, _("From the aft perpendicular."))
    double_bottom_height_m: float | None = _ask_size(_("Double-bottom height"), 10, HOLD, _("0 for none."))
    hatch_length_m: float | None = _ask_size(_("Length of all hatches together"), 500, HOLD)
    hatch_breadth_m: float | None = _ask_size(_("Hatch breadth"), 100, HOLD)
    hatch_height_m: float | None = _ask_size(_("Coaming height"), 10, HOLD)
    water_density_kg_m3: float | None = ask(
        _("Density of the water"), between=(950, 1300), default=None, group=_("The water")
    )


@dataclass(frozen=True, kw_only=True)
class HullInputs(Arrangement, Dimensions):
    def __post_init__(self) -> None:
        if self.draught_m and self.depth_m and self.draught_m >= self.depth_m:
            raise Refused("draught_m", _("The draught must be less than the depth, %(depth)s m."), depth=self.depth_m)
        if (self.forecastle_length_m or 0) + (self.poop_length_m or 0) > self.length_m:
            text = _("Forecastle and poop together cannot be longer than the ship, %(length)s m.")
            raise Refused("poop_length_m", text, length=self.length_m)
        start_m, end_m = self.hold_ends_m
        if not start_m < end_m <= self.length_m:
            text = _("The hold must end forward of its aft end, %(start)s m, and within the length, %(length)s m.")
            raise Refused("hold_end_m", text, start=round(start_m, 2), length=self.length_m)
        self._check_fit()

    @property
    def hold_ends_m(self) -> tuple[float, float]:
        """As given, or as they will be assumed."""
        return (
            0.22 * self.length_m if self.hold_start_m is None else self.hold_start_m,
            0.93 * self.length_m if self.hold_end_m is None else self.hold_end_m,
        )

    def _check_fit(self) -> None:
        limits_m = {
            "deckhouse_length_m": self.length_m,
            "hatch_length_m": self.length_m,
            "deckhouse_breadth_m": self.breadth_m,
            "hatch_breadth_m": self.breadth_m,
        }
        for field, limit_m in limits_m.items():
            if limit_m and (getattr(self, field) or 0) > limit_m:
                raise Refused(field, _("This does not fit on the hull: it can be at most %(most)s m."), most=limit_m)


@dataclass(frozen=True, kw_only=True)
class FullHullInputs(HullInputs):
    breadth_m: float = ask_breadth()
    depth_m: float = ask_depth()
    draught_m: float = ask_draught()
    block_coefficient: float = ask_block_coefficient()
