"""The physical constants of the manoeuvring model."""

GRAVITY_M_S2 = 9.81
KNOT_M_S = 1852 / 3600
WATER_VISCOSITY_M2_S = 1.19e-6
AIR_DENSITY_KG_M3 = 1.225
