"""The model's figures, and those that only an analysis gives."""

from rudderweb.calculations.result import Quantity
from rudderweb.wording import _
from simulation.mmg.vocabulary import VOCABULARY as OF_THE_MODEL

VOCABULARY = {
    **OF_THE_MODEL,
    "speed_knots": Quantity("U_0", _("Approach speed")),
    "heel_limit_deg": Quantity("φ_lim", _("Limit of heel")),
    "largest_area_m2": Quantity("A_max", _("Largest area within the limit of heel")),
    "cautious_area_m2": Quantity("A_95", _("Largest area whose whole band of heel is within the limit")),
    "found": Quantity("", _("A blade meets the goal")),
    "goal_m": Quantity("D_goal", _("Goal for the turning diameter")),
    "recommended_area_m2": Quantity("A_rec", _("Recommended area")),
    "mean_chord_m": Quantity("c", _("Mean chord")),
    "tiller_force_n": Quantity("F_h", _("Hand force on the tiller")),
    "widest_turn_m": Quantity("D_T,95", _("Turning diameter, top of its band")),
    "highest_heel_deg": Quantity("φ_95", _("Largest heel, top of its band")),
    "blades_tried": Quantity("", _("Blades tried")),
}
