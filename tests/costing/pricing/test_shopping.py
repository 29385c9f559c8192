from decimal import Decimal

from costing.pricing.estimate import CostLine, Estimate
from costing.pricing.price_book import Item
from costing.pricing.shopping import Batch, hours_of_work, shopping_list
from design.rudder.geometry import Blade

SMALL, LARGE = Blade(span_m=0.3, mean_chord_m=0.3), Blade(span_m=0.5, mean_chord_m=0.4)


def line(group, quantity, *, waste=0, pack=1, price=100, hours=None):
    item = Item(code=group, name=group, unit="kg", pack_size=Decimal(pack), price_idr=price and Decimal(price))
    amounts = {"quantity": Decimal(quantity), "waste_percent": Decimal(waste), "hours": hours and Decimal(hours)}
    return CostLine(
        group=group,
        kind="material",
        code=group,
        name=group,
        unit="kg",
        shared_over=1,
        item=item,
        cost_idr=item.price_idr,
        **amounts,
    )


def batch(blade, quantity, *lines):
    return Batch(blade, Estimate(model=1, lines=lines), quantity)


def test_an_exact_number_of_packs_is_not_rounded_up():
    """In floats, 25 × 1.1 × 2 / 5 is just over 11."""
    (bought,) = shopping_list([batch(SMALL, 2, line("core", 25, waste=10, pack=5))], 20)

    assert (bought.needed, bought.packs, bought.to_buy, bought.cost_idr) == (55, 11, 55, 5500)


def test_a_material_is_added_up_before_it_is_rounded():
    (bought,) = shopping_list([batch(SMALL, 1, line("core", "0.4")), batch(LARGE, 1, line("core", "0.5"))], 20)

    assert bought.packs == 1


def test_moulds_are_made_for_each_size_and_again_when_one_is_worn_out():
    """21 small blades need two moulds, and one large blade a third."""
    lines = (line("mould_materials", 2), line("mould", 1, hours=5), line("tiller", 1, hours=1))
    batches = [batch(SMALL, 15, *lines), batch(SMALL, 6, *lines), batch(LARGE, 1, *lines)]

    assert [bought.needed for bought in shopping_list(batches, 20)] == [6]
    assert [(work.step, work.hours) for work in hours_of_work(batches, 20)] == [("mould", 15), ("tiller", 22)]


def test_what_has_no_price_is_still_bought_but_costs_no_zero():
    (bought,) = shopping_list([batch(SMALL, 1, line("core", 3, price=None))], 20)

    assert (bought.packs, bought.cost_idr) == (3, None)
