"""Equivalent loads: one steady load that wears a bearing as its real loads do. Forces in N."""

import math
from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

INDUCED_LOAD_FACTOR = 0.5  # NSK takes 0.6


class LoadFactors(NamedTuple):
    """P = x1·Fr + y1·Fa up to Fa/Fr = e, and x·Fr + y2·Fa above it; P0 = x0·Fr + y0·Fa."""

    e: float | None  # None where one line serves every load
    y1: float
    x: float
    y2: float
    x0: float
    y0: float
    x1: float = 1.0


def governing_factors(radial_n: float, axial_n: float, factors: LoadFactors) -> tuple[float, float]:
    """Return the X and Y that apply: those of whichever line gives the larger load.

    The two lines cross at Fa/Fr = e. Published factors are rounded, so switching exactly at e would make P
    jump, and more load could give more life. The larger line errs to the safe side (JTEKT, Timken).

    >>> governing_factors(3500, 1000, LoadFactors(0.24, 0, 0.56, 1.82, 0.6, 0.5))
    (0.56, 1.82)
    """
    lines = (factors.x1, factors.y1), (factors.x, factors.y2)
    return max(lines, key=lambda line: line[0] * radial_n + line[1] * axial_n)


def equivalent_load(radial_n: float, axial_n: float, factors: LoadFactors) -> float:
    """Return P = X·Fr + Y·Fa (ISO 281), for loads of zero or more.

    >>> round(equivalent_load(3500, 1000, LoadFactors(0.24, 0, 0.56, 1.82, 0.6, 0.5)))
    3780
    """
    x, y = governing_factors(radial_n, axial_n, factors)
    return x * radial_n + y * axial_n


def static_equivalent_load(radial_n: float, axial_n: float, factors: LoadFactors) -> float:
    """Return P0 = X0·Fr + Y0·Fa, and never less than Fr (ISO 76).

    >>> static_equivalent_load(3500, 1000, LoadFactors(0.24, 0, 0.56, 1.82, 0.6, 0.5))
    3500
    """
    return max(radial_n, factors.x0 * radial_n + factors.y0 * axial_n)


def interpolate_factors(rows: Sequence[tuple[float, LoadFactors]], key: float) -> LoadFactors:
    """Return the factors at a key (f0·Fa/C0, or a contact angle) from rows by rising key.

    Linear between rows; beyond the table its end rows hold.

    >>> rows = [(0.345, LoadFactors(0.22, 0, 0.56, 1.99, 0.6, 0.5))]
    >>> rows += [(0.689, LoadFactors(0.26, 0, 0.56, 1.71, 0.6, 0.5))]
    >>> round(interpolate_factors(rows, 0.55).y2, 2)
    1.82
    """
    for (low_key, low), (high_key, high) in pairwise(rows):
        if low_key < key < high_key:
            share = (key - low_key) / (high_key - low_key)
            e, *others = ((a or 0) + share * ((b or 0) - (a or 0)) for a, b in zip(low, high, strict=True))
            return LoadFactors(e, *others)
    return min(rows, key=lambda row: abs(row[0] - key))[1]


def single_row_roller_factors(e: float) -> LoadFactors:
    """Return the factors of a tapered roller bearing, alone or in tandem, from its e = 1.5·tan α.

    X = 0.4, Y = 0.4·cot α, X0 = 0.5, Y0 = 0.22·cot α (ISO 281, ISO 76).

    >>> round(single_row_roller_factors(0.375).y2, 2)
    1.6
    """
    cotangent = 1.5 / e
    return LoadFactors(e, 0.0, 0.4, 0.4 * cotangent, 0.5, 0.22 * cotangent)


def double_row_roller_factors(e: float) -> LoadFactors:
    """Return the factors of a spherical roller bearing or an opposed tapered pair, from e = 1.5·tan α.

    Y1 = 0.45·cot α, X = 0.67, Y2 = 0.67·cot α, X0 = 1, Y0 = 0.44·cot α (ISO 281, ISO 76).

    >>> round(double_row_roller_factors(0.35).y2, 1)
    2.9
    """
    cotangent = 1.5 / e
    return LoadFactors(e, 0.45 * cotangent, 0.67, 0.67 * cotangent, 1.0, 0.44 * cotangent)


def self_aligning_ball_factors(e: float) -> LoadFactors:
    """Return the factors of a self-aligning ball bearing from its e = 1.5·tan α.

    Y1 = 0.42·cot α, X = 0.65, Y2 = 0.65·cot α, X0 = 1, Y0 = 0.44·cot α (ISO 281, ISO 76).

    >>> round(self_aligning_ball_factors(0.23).y2, 1)
    4.2
    """
    cotangent = 1.5 / e
    return LoadFactors(e, 0.42 * cotangent, 0.65, 0.65 * cotangent, 1.0, 0.44 * cotangent)


def mean_load(loads_n: Sequence[float], revolutions: Sequence[float], exponent: float) -> float:
    """Return Pm = (Σ Pᵢ^p·Uᵢ / Σ Uᵢ)^(1/p) of a duty cycle; Uᵢ = nᵢ·tᵢ may be in any unit (snr-life).

    >>> round(mean_load([1000, 2000], [1, 1], 3))
    1651
    """
    damage = sum(math.pow(load, exponent) * turns for load, turns in zip(loads_n, revolutions, strict=True))
    return math.pow(damage / sum(revolutions), 1 / exponent)


def mean_linear_load(least_n: float, greatest_n: float) -> float:
    """Return Pm = (Pmin + 2·Pmax)/3 of a load that rises and falls evenly, at steady speed (snr-life).

    >>> mean_linear_load(1000, 4000)
    3000.0
    """
    return (least_n + 2 * greatest_n) / 3


def mean_sinusoidal_load(least_n: float, greatest_n: float) -> float:
    """Return Pm = 0.32·Pmin + 0.68·Pmax of a load that swings as a sine, at steady speed (snr-life).

    >>> round(mean_sinusoidal_load(1000, 4000))
    3040
    """
    return 0.32 * least_n + 0.68 * greatest_n


def support_reactions(span_mm: float, loads: Sequence[tuple[float, float]]) -> tuple[float, float]:
    """Return the signed radial loads on supports A and B from (force, distance from A) in one plane.

    Moments about A. A distance below zero or beyond the span is an overhung load.

    >>> support_reactions(200, [(1000, 50)])
    (750.0, 250.0)
    """
    on_b = sum(force * distance for force, distance in loads) / span_mm
    return sum(force for force, _distance in loads) - on_b, on_b


def induced_axial_load(radial_n: float, y: float, factor: float = INDUCED_LOAD_FACTOR) -> float:
    """Return the thrust 0.5·Fr/Y that a radial load raises in a tapered or angular bearing (koyo-manual).

    >>> induced_axial_load(5200, 1.6)
    1625.0
    """
    return factor * radial_n / y


def opposed_axial_loads(induced_a_n: float, induced_b_n: float, thrust_on_b_n: float) -> tuple[float, float]:
    """Return the axial loads that count for P in two opposed bearings, A and B, without play or preload.

    One bearing carries the other's induced load and the outside thrust (negative towards A). The other is
    left with its own induced load, which its radial rating already covers, so it counts as 0 (snr-life).

    >>> opposed_axial_loads(1625, 2297, 1600)
    (0.0, 3225)
    """
    if induced_a_n + thrust_on_b_n >= induced_b_n:
        return 0.0, induced_a_n + thrust_on_b_n
    return induced_b_n - thrust_on_b_n, 0.0


def deep_groove_minimum_load(kr: float, viscosity: float, speed_rpm: float, mean_diameter_mm: float) -> float:
    """Return Frm = kr·(ν·n/1000)^(2/3)·(dm/100)² kN in N, with ν in mm²/s at the coldest start (SKF).

    >>> round(deep_groove_minimum_load(0.025, 210, 2450, 53.5))
    459
    """
    return 1000 * kr * math.pow(viscosity * speed_rpm / 1000, 2 / 3) * (mean_diameter_mm / 100) ** 2


def cylindrical_minimum_load(
    kr: float, speed_rpm: float, reference_rpm: float, mean_diameter_mm: float
) -> float:
    """Return Frm = kr·(6 + 4·n/n_ref)·(dm/100)² kN in N (SKF).

    >>> round(cylindrical_minimum_load(0.15, 3000, 6000, 87.5))
    919
    """
    return 1000 * kr * (6 + 4 * speed_rpm / reference_rpm) * (mean_diameter_mm / 100) ** 2


def thrust_minimum_load(factor_a: float, speed_rpm: float) -> float:
    """Return Fam = A·(n/1000)² kN in N: the load that holds the rolling elements against spinning out (SKF).

    >>> thrust_minimum_load(0.01, 2000)
    40.0
    """
    return 1000 * factor_a * (speed_rpm / 1000) ** 2
