"""An amount spelt out in Indonesian (terbilang), as it stands under the total of a quote."""

from decimal import Decimal

from costing.pricing.money import TOO_MUCH_IDR, cents

_DIGITS = ("nol", "satu", "dua", "tiga", "empat", "lima", "enam", "tujuh", "delapan", "sembilan")
_SCALES = ((10**12, "triliun"), (10**9, "miliar"), (10**6, "juta"), (1000, "ribu"), (100, "ratus"), (10, "puluh"))


def amount_in_words(amount: Decimal) -> str:
    """`satu juta seribu rupiah`. A part of a rupiah follows in sen, so that words and figure always agree."""
    if not 0 <= cents(amount) < TOO_MUCH_IDR:
        raise ValueError(f"{amount} is outside what can be spelt")
    rupiah, sen = divmod(int(cents(amount) * 100), 100)
    return f"{_spelt(rupiah)} rupiah" + (f" {_spelt(sen)} sen" if sen else "")


def _spelt(number: int) -> str:
    if number < 10:
        return _DIGITS[number]
    if 10 < number < 20:
        return _counted(number - 10, "belas")
    size, name = next(scale for scale in _SCALES if number >= scale[0])
    count, rest = divmod(number, size)
    head = f"{_spelt(count)} {name}" if size > 1000 else _counted(count, name)
    return f"{head} {_spelt(rest)}" if rest else head


def _counted(count: int, name: str) -> str:
    return f"se{name}" if count == 1 else f"{_spelt(count)} {name}"
