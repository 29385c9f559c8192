"""The KVLCC2 tanker's 7 m model, the standard example of the MMG model.

Particulars and coefficients are those of Yasukawa & Yoshimura (2015), J. Mar. Sci. Technol. 20, 37-52. Two inputs
differ from what is often quoted: r_0 is the printed 0.022 of a 2.9 m model, scaled by the friction line, and the
rudder rate is 2.32°/s at full size, as in the tank records.
"""

from dataclasses import replace

from simulation.mmg.coefficients import Coefficients
from simulation.mmg.vessel import Propeller, Rudder, Vessel

SPEED_KNOTS = 2.292

FROM_PARTICULARS = Vessel(
    length_m=7.0,
    breadth_m=1.27,
    draught_m=0.46,
    block_coefficient=0.81,
    lcg_m=0.25,
    propeller=Propeller(diameter_m=0.216, pitch_ratio=0.721, blade_area_ratio=0.431),
    rudder=Rudder(area_m2=0.0539, span_m=0.345, rate_deg_s=15.7),
)

PUBLISHED = replace(
    FROM_PARTICULARS,
    coefficients=Coefficients(
        r_0=0.0175, m_x=0.022, m_y=0.223, j_z=0.011,
        x_vv=-0.04, x_vr=0.002, x_rr=0.011, x_vvvv=0.771,
        y_v=-0.315, y_r=0.083, y_vvv=-1.607, y_vvr=0.379, y_vrr=-0.391, y_rrr=0.008,
        n_v=-0.137, n_r=-0.049, n_vvv=-0.03, n_vvr=-0.294, n_vrr=0.055, n_rrr=-0.013,
        k_0=0.2931, k_1=-0.2753, k_2=-0.1385, w_p0=0.4, t_p=0.22, x_p=-0.48, c_1=2.0, c_2_plus=1.6, c_2_minus=1.1,
        f_alpha=2.747, t_r=0.387, a_h=0.312, x_h=-0.464, x_r=-0.5, l_r=-0.71,
        gamma_r_plus=0.64, gamma_r_minus=0.395, epsilon=1.09, kappa=0.5,
    ),
)  # fmt: skip
