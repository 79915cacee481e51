"""Circulating oil: the heat it carries, its drain pipe and its tank. Flows in l/min."""

import math

OIL_KJ_L_K = 1.8  # a mineral oil's density times its specific heat: FAG's 30 W for each l/min and kelvin
THICKEST_DRAINED = 500.0  # mm²/s
DRAIN_SLOPES_PCT = (1.0, 5.0)
TURNOVERS_AN_HOUR = (3.0, 8.0)


def oil_heat(flow_l_min: float, rise_k: float, capacity_kj_l_k: float = OIL_KJ_L_K) -> float:
    """Return the heat in W that oil carries off as it warms: V·ρ·c·ΔT/60 (FAG).

    >>> round(oil_heat(0.5, 6))
    90
    """
    return flow_l_min * capacity_kj_l_k * rise_k * 1000 / 60


def cooling_flow(power_w: float, rise_k: float, capacity_kj_l_k: float = OIL_KJ_L_K) -> float:
    """Return the flow that carries off all of a friction power.

    With the power of μ·P·d/2 this is Koyo's G = 1.88·10⁻⁴·μ·d·n·P/(60·c·ρ·ΔT).

    >>> round(cooling_flow(90, 6), 3)
    0.5
    """
    return power_w / oil_heat(1, rise_k, capacity_kj_l_k)


def drain_range(flow_l_min: float) -> tuple[float, float]:
    """Return the least and greatest bore in mm of a drain pipe: 15 to 25·√m, up to 500 mm²/s (FAG).

    >>> drain_range(4)
    (30.0, 50.0)
    """
    return 15 * math.sqrt(flow_l_min), 25 * math.sqrt(flow_l_min)


def drain_bore(flow_l_min: float, viscosity: float, slope_pct: float) -> float:
    """Return the bore in mm of a drain pipe: 11.7·(m·ν/G)^¼, for a slope G of 1 to 5 % (FAG).

    >>> round(drain_bore(4, 8, 2), 1)
    23.4
    """
    return 11.7 * math.pow(flow_l_min * viscosity / slope_pct, 0.25)


def tank_volume(flow_l_min: float, turnovers_an_hour: float) -> float:
    """Return the litres in a tank whose oil goes round z times an hour: 60·m/z, with z from 3 to 8 (FAG).

    >>> tank_volume(4, 3)
    80.0
    """
    return 60 * flow_l_min / turnovers_an_hour
