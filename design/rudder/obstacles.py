"""Why a design cannot be had as the workshop's standard fibreglass rudder, and so has no price."""

from collections.abc import Iterator

from design.rudder.boat import Boat
from design.rudder.geometry import Rudder
from rudderweb.calculations.result import Caution
from rudderweb.wording import Message, _

# As far as the blade's layout and both fixtures are proportioned.
LARGEST_AREA_M2, LARGEST_STOCK_MM = 1.0, 60.0

TOO_BIG = Caution(
    "too_big_for_fibreglass",
    Message(
        _("This rudder is too big for our fibreglass blade, which goes up to %(area)s m² on a stock of %(stock)s mm."),
        {"area": LARGEST_AREA_M2, "stock": LARGEST_STOCK_MM},
    ),
)
STEEL_RUDDER = Caution(
    "steel_rudder", Message(_("From 24 m a rudder is built of steel, to class rules. That is a shipyard's work."))
)
AREA_ONLY = Caution(
    "area_only",
    Message(
        _("A semi-spade's loads depend on the stiffness of its horn, which we do not model. We give its size only.")
    ),
)
NO_SECTION = Caution(
    "no_section",
    Message(_("This profile's shape is its maker's own. We give its area and loads, but no section or laminate.")),
)


def obstacles_to(boat: Boat, rudder: Rudder, warnings: tuple[Caution, ...]) -> Iterator[Caution]:
    stock = rudder.stock
    if not boat.is_small_craft:
        yield STEEL_RUDDER
        return
    if stock is None:
        yield AREA_ONLY
        return
    if round(rudder.blade.area_m2, 9) > LARGEST_AREA_M2 or stock.diameter_mm > LARGEST_STOCK_MM:
        yield TOO_BIG
    unbuildable = [warning for warning in warnings if warning.code in ("no_stock_size", "stock_does_not_fit")]
    yield from unbuildable
    if not stock.stocked and not any(warning.code == "no_stock_size" for warning in unbuildable):
        yield Caution("stock_not_stocked", Message(_("The workshop does not keep a stock of this metal and size.")))
    if not rudder.blade.has_section:
        yield NO_SECTION
    elif rudder.laminate is None:
        yield Caution("plate_blade", Message(_("A single plate is a metal blade, not our fibreglass one.")))
    if rudder.rudder_type == "heel_bearing":
        yield Caution("needs_heel", Message(_("This rudder needs a heel bearing, which neither of our fixtures has.")))
    if rudder.count > 1:
        yield Caution("twin_rudders", Message(_("Two rudders need a linkage, which neither of our fixtures has.")))
