"""Heat leaving a bearing, and the speeds at which friction uses it all. Sizes in mm, heat flows in W."""

import math
from typing import NamedTuple

from rodcat.formulas.friction import friction_power, load_torque, viscous_torque
from rodcat.formulas.roots import solve_rising

LARGEST_REFERENCE_BORE_MM = 1000.0  # ISO 15312 goes no further
_FASTEST_RPM = 1e7


class Reference(NamedTuple):
    """ISO 15312's conditions, with the bearing at 70 °C and its surroundings at 20 °C."""

    load_share: float  # of C0
    viscosity: float  # mm²/s
    flux_w_mm2: float
    flux_exponent: float  # the flux falls above 50 000 mm²


RADIAL_REFERENCE = Reference(0.05, 12, 0.016, -0.34)
THRUST_REFERENCE = Reference(0.02, 24, 0.020, -0.16)


def seat_area(bore_mm: float, outside_mm: float, width_mm: float, thrust: bool = False) -> float:
    """Return Ar in mm², through which heat passes to shaft and housing (ISO 15312).

    Ar = π·B·(D + d) for radial bearings, and π/2·(D² − d²) for flat thrust bearings.

    >>> round(seat_area(100, 180, 34))
    29908
    """
    if thrust:
        return math.pi / 2 * (outside_mm**2 - bore_mm**2)
    return math.pi * width_mm * (outside_mm + bore_mm)


def heat_flux(area_mm2: float) -> float:
    """Return qLB in kW/m²: the heat flux through the seats of a bearing 50 K above its surroundings.

    qLB = 20 up to dm·B = 4000 mm², else 20·(dm·B/4000)^−0.34, where dm·B = Ar/2π (KRW's form of FAG's chart).

    >>> round(heat_flux(seat_area(100, 180, 34)), 2)
    18.85
    """
    return 20 * math.pow(max(area_mm2 / (2 * math.pi) / 4000, 1), -0.34)


def seat_heat(area_mm2: float, rise_k: float, cooling_factor: float = 1) -> float:
    """Return QL = qLB·(t − tu)/50·Kt·Ar: the heat that the seats carry off (FAG).

    Kt is 0.5 in hot, still surroundings, 1 for a free-standing housing and 2.5 in a strong draught.

    >>> round(seat_heat(seat_area(100, 180, 34), 50))
    564
    """
    return heat_flux(area_mm2) * rise_k / 50 * cooling_factor * area_mm2 / 1000


def reference_heat(area_mm2: float, reference: Reference) -> float:
    """Return qr·Ar, the heat that leaves a bearing under ISO 15312's conditions.

    >>> round(reference_heat(10_000, RADIAL_REFERENCE))
    160
    """
    return reference.flux_w_mm2 * math.pow(max(area_mm2 / 50_000, 1), reference.flux_exponent) * area_mm2


def balance_speed(
    heat_w: float, f0: float, viscosity: float, f1: float, friction_load_n: float, mean_diameter_mm: float
) -> float:
    """Return the speed at which friction, (M0 + M1)·n·π/30 000, equals a heat flow.

    Under ISO 15312's conditions it is the reference speed. Under the real ones it is the permissible thermal
    speed of DIN 732, whose kL·fn^(5/3) + kP·fn = 1 is this same balance divided by the heat flow.

    >>> round(balance_speed(840, 2, 27, 0.0003, 30_000, 140), -1)
    3380.0
    """
    from_load = load_torque(f1, friction_load_n, mean_diameter_mm)

    def power(speed_rpm: float) -> float:
        torque = viscous_torque(f0, viscosity, speed_rpm, mean_diameter_mm) + from_load
        return friction_power(torque, speed_rpm)

    return solve_rising(power, heat_w, 0, _FASTEST_RPM)
