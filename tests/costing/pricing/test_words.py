import random
from decimal import Decimal

import pytest

from costing.pricing.words import amount_in_words


@pytest.mark.parametrize(
    ("amount", "words"),
    [
        (0, "nol"),
        (10, "sepuluh"),
        (11, "sebelas"),
        (19, "sembilan belas"),
        (100, "seratus"),
        (1000, "seribu"),
        (21_000, "dua puluh satu ribu"),
        (101_000, "seratus satu ribu"),
        (1_000_000, "satu juta"),
        (1_001_000, "satu juta seribu"),
        (2_322_000, "dua juta tiga ratus dua puluh dua ribu"),
        (10**9, "satu miliar"),
        (10**12 + 12, "satu triliun dua belas"),
    ],
)
def test_amounts_are_spelt_as_on_a_receipt(amount, words):
    assert amount_in_words(Decimal(amount)) == f"{words} rupiah"


def test_a_part_of_a_rupiah_is_spelt_in_sen():
    assert amount_in_words(Decimal("1500.25")) == "seribu lima ratus rupiah dua puluh lima sen"


@pytest.mark.parametrize("amount", [-1, 10**15])
def test_what_has_no_words_is_refused(amount):
    with pytest.raises(ValueError, match="outside"):
        amount_in_words(Decimal(amount))


def read_back(words):
    digits = ["nol", "satu", "dua", "tiga", "empat", "lima", "enam", "tujuh", "delapan", "sembilan"]
    scales = {"ribu": 10**3, "juta": 10**6, "miliar": 10**9, "triliun": 10**12}
    total = group = digit = 0
    for word in words.removesuffix(" rupiah").split():
        if word.startswith("se") and word != "sembilan":
            digit, word = 1, word[2:]
        if word in digits:
            digit = digits.index(word)
        elif word in scales:
            total, group, digit = total + (group + digit) * scales[word], 0, 0
        else:
            group, digit = group + {"belas": digit + 10, "puluh": digit * 10, "ratus": digit * 100}[word], 0
    return total + group + digit


def test_any_amount_can_be_read_back_from_its_words():
    chance = random.Random(1)
    for _ in range(500):
        amount = int("".join(chance.choices("0001123456789", k=chance.randint(1, 15))))
        assert read_back(amount_in_words(Decimal(amount))) == amount
