"""Working out which boats of a quote can share a mould, and saving a design for each that changes its blade."""

from costing.estimates import estimate_design, price_book
from costing.pricing.estimate import Estimate
from costing.pricing.fleet.moulds import Costs, FleetBoat, share_moulds
from costing.pricing.money import ZERO
from costing.quotes.models import Item, Quote
from costing.quotes.offers import with_designs
from design.models import Design, DesignSettings
from design.rudder.geometry import Blade
from design.services import draft_design, save_design
from rudderweb.calculations.checking import Refusals
from rudderweb.wording import Refused


def plan_moulds(quote: Quote) -> None:
    """Call it with the quote locked. A blade that an engineer has fixed, or that has no price, is left as it is."""
    book, policy = price_book(), DesignSettings.policy()
    items = with_designs(Item.objects.filter(quote=quote))
    movable, fleet = [], []
    for item in items:
        design = item.design
        if not design.given.get("rudder") and (costs := _costs(estimate_design(design, item.model, 1, book))):
            movable.append(item)
            blade, draught_m = design.rudder.blade, design.boat.draught_m
            fleet.append(FleetBoat(blade=blade, draught_m=draught_m, quantity=item.quantity, costs=costs))
    tried = {(item.design, item.shared_design.rudder.blade): item.shared_design for item in items if item.shared_design}

    def trial(place: int, blade: Blade) -> Costs | None:
        own, model = movable[place].design, movable[place].model
        if (own, blade) not in tried:
            sizes = {name: getattr(blade, name) for name in ("span_m", "mean_chord_m", "thickness_ratio")}
            try:
                given = {**own.given, "rudder": sizes}
                tried[own, blade] = draft_design(given, catalogue_boat=own.catalogue_boat, policy=policy)
            except (Refused, Refusals):
                return None
        design = tried[own, blade]
        if design.rudder.blade != blade or not _passes_like(design, own, model):
            return None
        return _costs(estimate_design(design, model, 1, book))

    blades = share_moulds(fleet, trial, book.recipe.allowances.blades_per_mould)
    for item in items:
        item.shared_design = None
    for item, blade in zip(movable, blades, strict=True):
        if blade != item.design.rudder.blade:
            item.shared_design = tried[item.design, blade]
    for shared in {item.shared_design for item in movable}:
        if shared and shared._state.adding:
            save_design(shared, owner=quote.owner)
    Item.objects.bulk_update(items, ["shared_design"])
    quote.moulds_planned = True
    quote.save(update_fields=["moulds_planned"])


def _costs(estimate: Estimate) -> Costs | None:
    if not estimate.analysis:
        return None
    mould_idr = sum((line.cost_idr or ZERO for line in estimate.lines if line.for_mould), ZERO)
    return Costs(estimate.analysis.direct_cost_idr - mould_idr, mould_idr)


def _passes_like(design: Design, own: Design, model: int) -> bool:
    """Every check of strength passes, and so does each piece of good practice that the boat's own blade meets."""

    def failures(of: Design) -> dict[str, bool]:
        checks = (check for number, check in of.geometry.checks_by_model() if number in (None, model))
        return {check.key: check.advisory for check in checks if not check.passed}

    known = failures(own)
    return all(advisory and key in known for key, advisory in failures(design).items())
