"""Vessels that the model's tests share. The boat, the trawler and the ferry are invented."""

from dataclasses import replace

from simulation.mmg import kvlcc2
from simulation.mmg.request import Environment, Request
from simulation.mmg.vessel import Propeller, Rudder, Vessel, Windage

BOAT = Vessel(
    length_m=9,
    breadth_m=1.1,
    draught_m=0.4,
    block_coefficient=0.5,
    propeller=Propeller(diameter_m=0.2, blades=2, blade_area_ratio=0.35),
    rudder=Rudder(area_m2=0.1883, span_m=0.47),
)
WINDY_BOAT = replace(BOAT, gm_m=0.25, kg_m=0.4, windage=Windage(lateral_area_m2=5, frontal_area_m2=0.9))
TRAWLER = Vessel(
    length_m=26,
    breadth_m=6.5,
    draught_m=2.4,
    block_coefficient=0.6,
    trim_m=0.9,
    false_keel_depth_m=0.2,
    lcg_m=-0.8,
    propeller=Propeller(diameter_m=1.8, pitch_ratio=0.9),
    rudder=Rudder(area_m2=2.2, span_m=2.0, rate_deg_s=5),
)
FERRY = Vessel(
    length_m=31,
    breadth_m=8.7,
    draught_m=2.0,
    block_coefficient=0.62,
    gm_m=1.6,
    kg_m=3.1,
    propeller=Propeller(count=2, offset_m=1.9, diameter_m=1.2),
    rudder=Rudder(count=2, offset_m=1.9, area_m2=1.2, span_m=1.4, rate_deg_s=4),
)
TANKER = Vessel(
    length_m=320,
    breadth_m=58,
    draught_m=20.8,
    block_coefficient=0.81,
    lcg_m=11.2,
    propeller=Propeller(diameter_m=9.86),
    rudder=Rudder(area_m2=112.5, span_m=15.8),
    coefficients=replace(kvlcc2.PUBLISHED.coefficients, r_0=None, w_p0=0.35),
)


def with_rudder(vessel, **changes):
    return replace(vessel, rudder=replace(vessel.rudder, **changes))


def with_propeller(vessel, **changes):
    return replace(vessel, propeller=replace(vessel.propeller, **changes))


def with_coefficients(vessel, **changes):
    return replace(vessel, coefficients=replace(vessel.coefficients, **changes))


def request(vessel=BOAT, speed_knots=6, angle=None, manoeuvre="turning", weather=None, **more):
    environment = Environment(**weather or {})
    return Request(
        vessel=vessel,
        manoeuvre=manoeuvre,
        speed_knots=speed_knots,
        rudder_angle_deg=angle,
        environment=environment,
        **more,
    )


SIDE_RUDDER = with_rudder(BOAT, offset_m=0.55)
SHORT_TILLER = with_rudder(SIDE_RUDDER, max_angle_port_deg=22, immersion_port=0.7)
