"""The symbol and label of every figure and step input of a simulation."""

from rudderweb.calculations.inputs import inputs_of
from rudderweb.calculations.result import Quantity
from rudderweb.wording import _
from simulation.mmg.coefficients import Coefficients
from simulation.mmg.criteria import VERDICTS

_DISTANCES = {
    "advance": Quantity("A_D", _("Advance")),
    "transfer": Quantity("T_R", _("Transfer")),
    "tactical_diameter": Quantity("D_T", _("Tactical diameter")),
    "steady_diameter": Quantity("D_S", _("Steady turning diameter")),
}

VOCABULARY = {
    **{field.name: Quantity(field.question.label, field.question.hint) for field in inputs_of(Coefficients)},
    **{name + unit: quantity for name, quantity in _DISTANCES.items() for unit in ("_m", "_per_length")},
    "time_to_90_s": Quantity("t_90", _("Time to turn 90°")),
    "time_to_180_s": Quantity("t_180", _("Time to turn 180°")),
    "steady_speed_ratio": Quantity("U/U_0", _("Speed in the turn over approach speed")),
    "steady_drift_deg": Quantity("β", _("Drift angle in the steady turn")),
    "steady_heel_deg": Quantity("φ", _("Outward heel in the steady turn")),
    "max_heel_deg": Quantity("φ_max", _("Largest heel")),
    "max_rudder_force_n": Quantity("F_N", _("Largest rudder force in this run (not a design load)")),
    "first_overshoot_deg": Quantity("α_1", _("First overshoot")),
    "second_overshoot_deg": Quantity("α_2", _("Second overshoot")),
    "first_overshoot_limit_deg": Quantity("", _("IMO limit of the first overshoot")),
    "second_overshoot_limit_deg": Quantity("", _("IMO limit of the second overshoot")),
    "time_to_check_yaw_s": Quantity("t_c", _("Time to check yaw")),
    "initial_turning_per_length": Quantity("s_i", _("Initial turning distance")),
    "track_reach_per_length": Quantity("s_s", _("Stopping distance")),
    "time_to_stop_s": Quantity("t_s", _("Time to stop")),
    "largest_miss_percent": Quantity("", _("Largest difference between the calibrated model and the trial")),
    "imo_verdict": Quantity("", _("IMO verdict"), VERDICTS),
    "propeller_rps": Quantity("n", _("Propeller speed")),
    "resistance_n": Quantity("R", _("Resistance")),
    "froude_number": Quantity("Fn", _("Froude number")),
    "length_m": Quantity("L", _("Length between perpendiculars")),
    "breadth_m": Quantity("B", _("Breadth")),
    "draught_m": Quantity("d", _("Mean draught")),
    "effective_draught_m": Quantity("d_e", _("Draught with the false keel")),
    "block_coefficient": Quantity("C_b", _("Block coefficient")),
    "trim_m": Quantity("t", _("Trim")),
    "lcg_m": Quantity("x_G", _("Centre of gravity, forward of midship")),
    "volume_m3": Quantity("∇", _("Displaced volume")),
    "fullness": Quantity("c", _("Fullness of the hull")),
    "hull_aspect": Quantity("k", _("Aspect ratio of the hull")),
    "damping_aspect": Quantity("k_r", _("Aspect ratio for yaw damping")),
    "trim_ratio": Quantity("τ", _("Trim over draught")),
    "draught_ratio": Quantity("e", _("Draught over breadth")),
    "slenderness": Quantity("λ", _("Length over breadth")),
    "mass_ratio": Quantity("m′", _("Dimensionless mass")),
    "lcg_ratio": Quantity("x′_G", _("Centre of gravity over length")),
    "span_m": Quantity("h", _("Rudder span")),
    "area_m2": Quantity("A", _("Rudder area")),
    "diameter_m": Quantity("D", _("Propeller diameter")),
    "pitch_ratio": Quantity("P/D", _("Pitch ratio")),
    "blade_area_ratio": Quantity("A_E/A_0", _("Blade area ratio")),
    "blades": Quantity("Z", _("Number of blades")),
    "propeller_count": Quantity("N_P", _("Number of propellers")),
    "speed_m_s": Quantity("U_0", _("Approach speed")),
    "water_density_kg_m3": Quantity("ρ", _("Water density")),
    "wetted_surface_m2": Quantity("S", _("Wetted surface")),
    "friction_coefficient": Quantity("C_F", _("Friction coefficient")),
    "residuary_per_weight": Quantity("W", _("Residuary resistance over weight")),
    "inflow_m_s": Quantity("u_P", _("Inflow to the propeller")),
    "thrust_n": Quantity("T", _("Thrust of one propeller")),
}
