"""The MMG model written a second time, in SI units and plain Python, and integrated by SciPy.

It shares only the coefficients with the product: no packing, no kernel, no event location.
"""

from math import atan2, copysign, cos, degrees, exp, hypot, pi, radians, sin, sqrt

import numpy as np
from scipy.integrate import solve_ivp

KNOT = 1852 / 3600
WIND = {"fishing_vessel": (0.95, 0.70, 0.70, 0.40, 1.1), "ferry": (0.90, 0.45, 0.50, 0.80, 1.1)}


class PlainModel:
    """The state is u, v, r, x, y, heading, heel, roll rate and path."""

    def __init__(self, request, coefficients):
        self.request, self.ship, self.weather, self.c = request, request.vessel, request.environment, coefficients
        ship, c = self.ship, coefficients
        self.rho, self.length, self.speed = self.weather.water_density_kg_m3, ship.length_m, request.speed_knots * KNOT
        self.half = 0.5 * self.rho * self.length * (ship.draught_m + ship.false_keel_depth_m)
        self.mass = self.rho * ship.block_coefficient * self.length * ship.breadth_m * ship.draught_m
        self.added_x, self.added_y = (c[name] * self.half * self.length for name in ("m_x", "m_y"))
        gyradius = ship.yaw_gyradius_per_length * self.length
        self.inertia = self.mass * (gyradius**2 + ship.lcg_m**2) + c["j_z"] * self.half * self.length**3
        self.screws, self.blades = ship.propeller.positions_m, ship.rudder.positions_m
        inflow, diameter = (1 - c["w_p0"]) * self.speed, ship.propeller.diameter_m
        needed = self.half * self.speed**2 * c["r_0"] / (len(self.screws) * (1 - c["t_p"]) * self.rho * diameter**2)
        self.tip = float(max(np.roots([c["k_0"], c["k_1"] * inflow, c["k_2"] * inflow**2 - needed])))
        self.set = radians(self.weather.current_towards_deg)
        self.current = self.weather.current_speed_knots * KNOT

    def thrust(self, inflow):
        c = self.c
        curve = c["k_0"] * self.tip**2 + c["k_1"] * self.tip * inflow + c["k_2"] * inflow**2
        return self.rho * self.ship.propeller.diameter_m**2 * curve

    def normal_force(self, at, u, r, wake, across, delta):
        c, rudder, diameter = self.c, self.ship.rudder, self.ship.propeller.diameter_m
        wet = rudder.immersion_starboard if delta > 0 else rudder.immersion_port
        area, span = wet * rudder.area_m2, wet * rudder.span_m
        screw = min(self.screws, key=lambda y: abs(y - at))
        along, stall = c["epsilon"] * wake * (u - at * r), 35
        if abs(at - screw) <= diameter / 2:
            inflow = wake * (u - screw * r)
            jet = sqrt(max(0, inflow**2 + 8 * self.thrust(inflow) / (pi * self.rho * diameter**2)))
            eta = min(1, sqrt(diameter**2 - 4 * (at - screw) ** 2) / span)
            along = c["epsilon"] * sqrt(eta * (inflow + c["kappa"] * (jet - inflow)) ** 2 + (1 - eta) * inflow**2)
            stall = 45
        stall, aspect = radians(rudder.stall_angle_deg or stall), span**2 / area
        attack = max(-stall, min(stall, delta - atan2(across, along)))
        slope = self.ship.coefficients.f_alpha or 6.13 * aspect / (aspect + 2.25)
        return 0.5 * self.rho * area * (along**2 + across**2) * slope * sin(attack)

    def air(self, u, v, heading):
        if not self.weather.wind_speed_knots:
            return 0, 0, 0, 0
        windage, wind = self.ship.windage, self.weather.wind_speed_knots * KNOT
        side, head, stern, cross, lever = WIND[windage.type]
        bearing = radians(self.weather.wind_from_deg) - heading
        ahead = u + self.current * cos(self.set - heading) + wind * cos(bearing)
        abeam = v + self.current * sin(self.set - heading) + wind * sin(bearing)
        angle = atan2(abeam, ahead)
        front, side = (
            (head if abs(angle) <= pi / 2 else stern) * windage.frontal_area_m2,
            side * windage.lateral_area_m2,
        )
        pressure = 0.6125 * (ahead**2 + abeam**2) / (1 - cross / 2 * (1 - front / side) * sin(2 * angle) ** 2)
        sway = -pressure * side * sin(angle)
        height = windage.centre_height_m or windage.lateral_area_m2 / (2 * self.length)
        yaw = sway * (windage.centre_forward_m - 0.18 * self.length * (abs(angle) - pi / 2))
        heel = sway * (lever * height + self.ship.draught_m - (self.ship.kg_m or 0))
        return -pressure * front * cos(angle), sway, yaw, heel

    def rates(self, state, delta):
        u, v, r, _x, _y, heading, heel, roll, _path = state
        c, ship, length, mass = self.c, self.ship, self.length, self.mass
        speed, beta = hypot(u, v), atan2(-v, u)
        a, b, q = v / speed, r * length / speed, self.half * speed**2
        surge = q * (-c["r_0"] + c["x_vv"] * a * a + c["x_vr"] * a * b + c["x_rr"] * b * b + c["x_vvvv"] * a**4)
        terms = {"v": a, "r": b, "vvv": a**3, "vvr": a * a * b, "vrr": a * b * b, "rrr": b**3, "phi": heel}
        hull_sway = q * sum(c["y_" + name] * term for name, term in terms.items())
        yaw = q * length * sum(c["n_" + name] * term for name, term in terms.items())
        beta_p, beta_r = beta - c["x_p"] * b, beta - c["l_r"] * b
        wake = 1 - c["w_p0"] * exp(-4 * beta_p**2)
        if "c_1" in c:
            limit = c["c_2_plus"] if beta_p > 0 else c["c_2_minus"]
            wake = (1 - c["w_p0"]) * (1 + (1 - exp(-c["c_1"] * abs(beta_p))) * (limit - 1))
        for at in self.screws:
            push = (1 - c["t_p"]) * self.thrust(wake * (u - at * r))
            surge, yaw = surge + push, yaw - at * push
        across, rudder_sway = speed * beta_r * c["gamma_r_plus" if beta_r > 0 else "gamma_r_minus"], 0
        for at in self.blades:
            force = self.normal_force(at, u, r, wake, across, delta)
            drag = -(1 - c["t_r"]) * force * sin(delta)
            surge, rudder_sway = surge + drag, rudder_sway - (1 + c["a_h"]) * force * cos(delta)
            yaw -= (c["x_r"] + c["a_h"] * c["x_h"]) * length * force * cos(delta) + at * drag
        air = self.air(u, v, heading)
        moment, mass_x, mass_y = mass * ship.lcg_m, mass + self.added_x, mass + self.added_y
        du = (surge + air[0] + mass_y * v * r + moment * r * r) / mass_x
        sway, yaw = hull_sway + rudder_sway + air[1] - mass_x * u * r, yaw + air[2] - moment * u * r
        dr = (yaw - moment * sway / mass_y) / (self.inertia - moment**2 / mass_y)
        dv, heeling = (sway - moment * dr) / mass_y, 0
        if ship.gm_m:
            inertia, stiffness = 1.2 * mass * (0.35 * ship.breadth_m) ** 2, mass * 9.81 * ship.gm_m
            heeling = air[3] - (ship.kg_m - ship.draught_m / 2) * (hull_sway - self.added_y * dv - self.added_x * u * r)
            heeling -= (ship.kg_m - min(ship.rudder.span_m, ship.draught_m) / 2) * rudder_sway + stiffness * sin(heel)
            heeling = (heeling - 2 * c["roll_extinction"] / pi * sqrt(stiffness * inertia) * roll) / inertia
        dx = u * cos(heading) - v * sin(heading) + self.current * cos(self.set)
        dy = u * sin(heading) + v * cos(heading) + self.current * sin(self.set)
        return [du, dv, dr, dx, dy, r, roll, heeling, speed]

    def leg(self, start, state, angle, order_deg, events, tolerance=1e-9, **options):
        """From `start`, with the rudder moving from `angle` to its order, until the last event."""
        order, rate = radians(self.ship.rudder.reached_deg(order_deg)), radians(self.ship.rudder_rate_deg_s)

        def rudder(time):
            return angle + copysign(min(rate * (time - start), abs(order - angle)), order - angle)

        events[-1].terminal = True
        span = (start, start + 600 * self.length / self.speed)
        options |= {"events": events, "rtol": tolerance, "atol": tolerance * 1e-2}
        return solve_ivp(lambda time, y: self.rates(y.tolist(), rudder(time)), span, state, **options), rudder

    def turn(self, until_deg=720, **options):
        side, start = copysign(1, self.request.order_deg), [self.speed, *[0] * 8]
        events = [passing(5, side * radians(turned)) for turned in (90, 180, 360, until_deg)]
        return self.leg(0, start, 0, self.request.order_deg, events, **options)[0]

    def turning_figures(self, **options):
        side, solved = copysign(1, self.request.order_deg), self.turn(**options)
        quarter, half, lap, end = (states[0] for states in solved.y_events)
        return {
            "advance_m": quarter[3],
            "transfer_m": side * quarter[4],
            "tactical_diameter_m": side * half[4],
            "steady_diameter_m": (end[8] - lap[8]) / pi,
            "time_to_180_s": solved.t_events[1][0],
        }

    def zigzag_figures(self):
        order, switch = self.request.order_deg, self.request.switch_deg
        side, time, state, angle, peaks = copysign(1, order), 0, [self.speed, *[0] * 8], 0, []
        for sign, last in (
            (1, passing(5, side * radians(switch))),
            (-1, passing(5, -side * radians(switch))),
            (1, None),
        ):
            solved, rudder = self.leg(time, state, angle, sign * order, [passing(2, 0), last or passing(2, 0)])
            time, state = solved.t[-1], solved.y[:, -1]
            angle = rudder(time)
            peaks.append(state if last is None else solved.y_events[0][0])
        first, second = (abs(degrees(peak[5])) - switch for peak in peaks[1:])
        return {"first_overshoot_deg": first, "second_overshoot_deg": second}


def passing(index, level):
    return lambda _time, state: state[index] - level
