"""A fictitious workshop, for trying the product out."""

from datetime import timedelta
from decimal import Decimal

from costing.catalogue import add_price
from costing.inputs import PriceInputs
from costing.models import Change, Material, Workshop
from costing.workshop import save_settings

_LETTERHEAD = {
    "name": "Bengkel Contoh",
    "address": "Jalan Contoh 1, Desa Contoh",
    "city": "Kota Contoh",
    "email": "bengkel@example.com",
    "bank_account": "Bank Contoh 000-000-0000 a.n. Bengkel Contoh",
    "signer_title": "Kepala bengkel",
}
# Days ago, and rupiah.
_HISTORIES = {
    "RESIN": ((270, 36_000), (180, 37_500), (90, 39_000), (0, 41_000)),
    "MAT-450": ((200, 32_000), (100, 34_000), (0, 35_000)),
}


def own_prices() -> str | None:
    return "prices or workshop settings" if Change.objects.exists() else None


def add_demo_workshop() -> None:
    save_settings(_LETTERHEAD | {"fixed_cost_idr": "3000000"}, by="demo")
    for code, history in _HISTORIES.items():
        for days_ago, amount in history:
            dated = str(Workshop.today() - timedelta(days=days_ago))
            given = PriceInputs(price_idr=Decimal(amount), dated=dated, source="Toko Contoh")
            add_price(Material.objects.current().get(code=code).pk, given, by="demo")
