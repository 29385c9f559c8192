"""The catalogue as staff review it: prices that need checking first, and of those the heaviest in a rudder."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import timedelta
from typing import Literal

from django.db.models import Case, FloatField, Q, QuerySet, Value, When

from costing.estimates import price_book, used_in_rudders
from costing.models import Material, Price, Workshop
from costing.sample import sample_estimates, weights_percent
from rudderweb.reports.blocks import Verdict
from rudderweb.wording import _

Status = Literal["missing", "estimated", "stale", "starter", "fresh"]
STATUSES: dict[Status, Verdict] = {
    "missing": Verdict(_("No price"), "bad"),
    "estimated": Verdict(_("Estimated"), "warn"),
    "stale": Verdict(_("Stale"), "warn"),
    "starter": Verdict(_("Starter price"), "plain"),
    "fresh": Verdict(_("Checked"), "good"),
}
VIEWS = {"all": _("All items"), "check": _("To check"), "rudders": _("Used in rudders"), "retired": _("Removed")}


@dataclass(frozen=True)
class Reviewed:
    """`weight_percent` is the item's share of the sample rudder's cost."""

    material: Material
    price: Price | None
    status: Status
    weight_percent: float | None

    @property
    def verdict(self) -> Verdict:
        return STATUSES[self.status]


class Review:
    def __init__(self) -> None:
        workshop = Workshop.current()
        self.book = price_book(workshop)
        self.estimates = sample_estimates(self.book)
        self.weights = weights_percent(self.estimates)
        self.fresh_from = self.book.dated - timedelta(days=workshop.stale_after_days)
        # Among them are items priced in another unit than the recipe's.
        self.blocking = {line.code for priced in self.estimates for line in priced.unpriced}
        self.to_check = self.blocking | {
            code
            for code, item in self.book.items.items()
            if not item.dated or item.basis != "own" or item.dated < self.fresh_from
        }

    @property
    def unchecked_percent(self) -> float:
        return sum(weight for code, weight in self.weights.items() if code in self.to_check)

    def materials(self, view: str = "all", search: str = "") -> QuerySet[Material]:
        found = Material.objects.filter(retired=view == "retired").matching(search)
        used = used_in_rudders(self.book.recipe)
        found = found.filter({"check": Q(code__in=self.to_check), "rudders": used}.get(view, Q()))
        ranks = {code: weight + 200 * (code in self.to_check) for code, weight in self.weights.items()}
        ranks |= dict.fromkeys(self.blocking, 1000)
        rank = Case(
            *(When(code=code, then=Value(float(rank))) for code, rank in ranks.items()),
            When(used, then=Value(-1.0)),
            default=Value(-2.0),
            output_field=FloatField(),
        )
        return found.alias(rank=rank).order_by("-rank", "search_text", "id")

    def of(self, materials: Sequence[Material]) -> list[Reviewed]:
        in_force = Material.objects.filter(pk__in=[material.pk for material in materials]).prices(self.book.dated)
        prices = {price.material_id: price for price in in_force}
        return [
            Reviewed(
                material,
                price := prices.get(material.pk),
                self._status(price),
                None if material.retired else self.weights.get(material.code),
            )
            for material in materials
        ]

    def _status(self, price: Price | None) -> Status:
        if price is None:
            return "missing"
        if price.basis == "estimated":
            return "estimated"
        return "stale" if price.dated < self.fresh_from else "starter" if price.basis == "read" else "fresh"
