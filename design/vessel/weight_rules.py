"""Outfit, machinery, consumables and the heights of their centres."""


def hatch_covers_t(hatch_breadth_m: float, hatch_length_m: float) -> float:
    """Source (read): Schneekluth and Bertram, Ship Design for Efficiency and Economy, at second hand."""
    return 0.0533 * hatch_breadth_m**1.53 * hatch_length_m


def accommodation_t(accommodation_area_m2: float) -> float:
    """Source (read): Schneekluth and Bertram, Ship Design for Efficiency and Economy, at second hand."""
    return 0.165 * accommodation_area_m2


def miscellaneous_outfit_t(length_m: float, breadth_m: float, depth_m: float) -> float:
    """Source (read): Schneekluth and Bertram, Ship Design for Efficiency and Economy, at second hand."""
    return 0.22 * (length_m * breadth_m * depth_m) ** (2 / 3)


def outfit_t(
    hatch_covers_t: float, cargo_gear_t: float, accommodation_t: float, miscellaneous_outfit_t: float
) -> float:
    """Source (derived): The sum of its parts."""
    return hatch_covers_t + cargo_gear_t + accommodation_t + miscellaneous_outfit_t


def engine_mass_t(engine_power_kw: float, engine_speed_rpm: float) -> float:
    """Source (recalled): Watson, Practical Ship Design."""
    return 12 * (engine_power_kw / engine_speed_rpm) ** 0.84


def engines_t(engine_count: int, engine_mass_t: float) -> float:
    """Source (derived): The sum of its parts."""
    return engine_count * engine_mass_t


def gearboxes_t(engine_count: int, engine_power_kw: float, engine_speed_rpm: float, gear_ratio: float) -> float:
    """The formula was read; that it takes the propeller's speed was not.

    Source (recalled): Schneekluth and Bertram, Ship Design for Efficiency and Economy.
    """
    if gear_ratio > 1:
        return engine_count * 0.4 * engine_power_kw * gear_ratio / engine_speed_rpm
    return 0


def shafting_t(
    engine_count: int, engine_power_kw: float, engine_speed_rpm: float, gear_ratio: float, shaft_length_m: float
) -> float:
    """A diameter of 11.5 (P/n)^(1/3) cm gives 0.081, not the 0.81 that is sometimes printed.

    Source (derived): The mass of a steel shaft of Schneekluth's diameter.
    """
    return engine_count * 0.081 * (0.97 * engine_power_kw * gear_ratio / engine_speed_rpm) ** (2 / 3) * shaft_length_m


def propellers_t(engine_count: int, propeller_diameter_m: float) -> float:
    """Four bronze blades, with an area ratio of 0.55.

    Source (read): Schneekluth and Bertram, Ship Design for Efficiency and Economy, at second hand.
    """
    return engine_count * 0.079 * propeller_diameter_m**3


def generators_t(generator_power_kw: float) -> float:
    """Two sets. The formula was read; that it takes one set's power was not.

    Source (recalled): Schneekluth and Bertram, Ship Design for Efficiency and Economy.
    """
    return 2 * 0.001 * generator_power_kw * (15 + 0.014 * generator_power_kw)


def other_machinery_t(engine_count: int, engine_power_kw: float) -> float:
    """Source (read): Schneekluth and Bertram, Ship Design for Efficiency and Economy, at second hand."""
    return 0.07 * engine_count * engine_power_kw


def machinery_t(
    engines_t: float,
    gearboxes_t: float,
    shafting_t: float,
    propellers_t: float,
    generators_t: float,
    other_machinery_t: float,
) -> float:
    """Source (derived): The sum of its parts."""
    return engines_t + gearboxes_t + shafting_t + propellers_t + generators_t + other_machinery_t


def margin_t(steel_t: float, outfit_t: float, machinery_t: float, margin_percent: float) -> float:
    """Source (read): Watson, Practical Ship Design."""
    return (steel_t + outfit_t + machinery_t) * margin_percent / 100


def lightship_t(steel_t: float, outfit_t: float, machinery_t: float, margin_t: float) -> float:
    """Source (derived): The sum of its parts."""
    return steel_t + outfit_t + machinery_t + margin_t


def deadweight_t(displacement_t: float, lightship_t: float) -> float:
    """Source (derived): By definition."""
    return displacement_t - lightship_t


def fuel_t(engine_count: int, engine_power_kw: float, generator_power_kw: float, endurance_days: float) -> float:
    """0.2 kg/kWh, with a tenth in reserve.

    Source (ours): Our choice, with no source.
    """
    return 1.1 * 0.2 * (engine_count * engine_power_kw + generator_power_kw) * 24 * endurance_days / 1000


def lubricating_oil_t(fuel_t: float) -> float:
    """Source (ours): Our choice, with no source."""
    return 0.03 * fuel_t


def fresh_water_t(crew_count: int, endurance_days: float) -> float:
    """The 0.17 t was read; that it is a day's ration was not.

    Source (recalled): Parsons, Parametric Design.
    """
    return 0.17 * crew_count * endurance_days


def crew_and_stores_t(crew_count: int, endurance_days: float) -> float:
    """Source (read): Parsons, Parametric Design, at second hand."""
    return 0.17 * crew_count + 0.01 * crew_count * endurance_days


def consumables_t(fuel_t: float, lubricating_oil_t: float, fresh_water_t: float, crew_and_stores_t: float) -> float:
    """Source (derived): The sum of its parts."""
    return fuel_t + lubricating_oil_t + fresh_water_t + crew_and_stores_t


def payload_t(deadweight_t: float, consumables_t: float) -> float:
    """Source (derived): By definition."""
    return deadweight_t - consumables_t


def hull_steel_kg_m(depth_m: float, block_coefficient: float, length_m: float) -> float:
    """Source (read): Parsons, Parametric Design, at second hand."""
    return 0.01 * depth_m * (46.6 + 0.135 * (0.81 - block_coefficient) * (length_m / depth_m) ** 2)


def outfit_kg_m(depth_m: float, length_m: float) -> float:
    """Source (read): Parsons, Parametric Design, at second hand."""
    return depth_m + min(2.5, max(1.25, length_m / 100))


def machinery_kg_m(double_bottom_height_m: float, depth_m: float) -> float:
    """Source (read): Parsons, Parametric Design, at second hand."""
    return double_bottom_height_m + 0.35 * (depth_m - double_bottom_height_m)


def lightship_kg_m(mean_height_m: float, depth_m: float) -> float:
    """With a margin on the height.

    Source (read): Watson, Practical Ship Design.
    """
    return mean_height_m + 0.1 * depth_m**0.5


def kg_m(
    lightship_t: float, lightship_kg_m: float, consumables_t: float, depth_m: float, payload_t: float, cargo_kg_m: float
) -> float:
    """Source (ours): Moments, with the consumables at half depth in the engine room."""
    moment = lightship_t * lightship_kg_m + consumables_t * depth_m / 2 + payload_t * cargo_kg_m
    return moment / (lightship_t + consumables_t + payload_t)


def lcg_m(
    lightship_t: float,
    lightship_lcg_m: float,
    consumables_t: float,
    payload_t: float,
    hold_start_m: float,
    hold_end_m: float,
) -> float:
    """Source (ours): Moments, with the consumables at half depth in the engine room."""
    moment = (
        lightship_t * lightship_lcg_m + consumables_t * hold_start_m / 2 + payload_t * (hold_start_m + hold_end_m) / 2
    )
    return moment / (lightship_t + consumables_t + payload_t)
