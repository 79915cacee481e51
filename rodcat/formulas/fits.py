"""Interference of a ring on its seat, and the clearance that is left.

From JTEKT's catalogue, sections 9-3 and 10-2, unless a function says otherwise.
"""

import math
from collections.abc import Iterable
from typing import NamedTuple

EXPANSION_PER_K = 12.5e-6
ELASTIC_MODULUS_MPA = 208_000
POISSON_RATIO = 0.3
LIGHT_ALLOY_EXPANSION_PER_K = 23.7e-6
LIGHT_ALLOY_MODULUS_MPA = 70_600
HOOP_STRESS_LIMIT_MPA = 120


class Range(NamedTuple):
    """Least and greatest value, in µm."""

    low: float
    high: float

    @property
    def mean(self) -> float:
        return (self.low + self.high) / 2

    def times(self, factor: float) -> "Range":
        return Range(self.low * factor, self.high * factor)


def extreme_difference(whole: Range, parts: Iterable[Range]) -> Range:
    """Return ``whole`` less its ``parts``, with every one at its worst limit.

    An interference is the inner member's deviations less the outer member's; what is left of a clearance is
    the clearance less its losses. A k5 shaft in a 40 mm bore:

    >>> extreme_difference(Range(2, 13), [Range(-12, 0)])
    Range(low=2, high=25)
    """
    taken = list(parts)
    return Range(whole.low - sum(p.high for p in taken), whole.high - sum(p.low for p in taken))


def probable_difference(whole: Range, parts: Iterable[Range]) -> Range:
    """Return the same for independent, centred scatter: mean ± ½·√(Σ T²), T being each one's width.

    >>> probable_difference(Range(9, 25), [Range(-12, 0)])
    Range(low=13.0, high=33.0)
    """
    taken = list(parts)
    mean = whole.mean - sum(part.mean for part in taken)
    half = math.hypot(*(one.high - one.low for one in (whole, *taken))) / 2
    return Range(mean - half, mean + half)


def smoothing_factor(bore_mm: float, turned: bool = False) -> float:
    """Return the share of an interference that outlasts pressing: d/(d+2) ground, d/(d+3) turned.

    >>> round(smoothing_factor(40), 3)
    0.952
    """
    return bore_mm / (bore_mm + (3 if turned else 2))


def raceway_diameters(bore_mm: float, outside_mm: float, rollers: bool) -> tuple[float, float]:
    """Return the usual inner and outer raceway diameters Di and De, in mm.

    Balls: 0.2·(D + 4d) and 0.2·(4D + d). Rollers: 0.25·(D + 3d) and 0.25·(3D + d).

    >>> raceway_diameters(40, 80, rollers=False)
    (48.0, 72.0)
    """
    if not 0 < bore_mm < outside_mm:
        raise ValueError("the outside diameter must exceed the bore")
    ring = (outside_mm - bore_mm) / (4 if rollers else 5)
    return bore_mm + ring, outside_mm - ring


def hollow_shaft_factor(bore_mm: float, raceway_mm: float, shaft_bore_mm: float) -> float:
    """Return a hollow shaft's grip as a share of a solid one's: (1 − d0²/d²)/(1 − d0²/Di²), for d0 < d < Di.

    >>> round(1 / hollow_shaft_factor(40, 40 / 0.77, 32), 1)
    1.7
    """
    if not 0 <= shaft_bore_mm < bore_mm < raceway_mm:
        raise ValueError("the shaft's bore, the bearing's bore and the raceway must rise in that order")
    return (1 - (shaft_bore_mm / bore_mm) ** 2) / (1 - (shaft_bore_mm / raceway_mm) ** 2)


def inner_ring_factor(bore_mm: float, raceway_mm: float, shaft_bore_mm: float = 0) -> float:
    """Return the share of the effective interference by which the inner raceway grows: d/Di if solid.

    >>> round(inner_ring_factor(55, 71.25), 2)
    0.77
    """
    return bore_mm / raceway_mm * hollow_shaft_factor(bore_mm, raceway_mm, shaft_bore_mm)


def outer_ring_factor(
    outside_mm: float,
    raceway_mm: float,
    housing_outside_mm: float = math.inf,
    housing_modulus_mpa: float = ELASTIC_MODULUS_MPA,
) -> float:
    """Return the share by which the outer raceway shrinks, for De < D < Dh, from Lamé's thick rings.

    In a steel housing it is (De/D)·(1 − D²/Dh²)/(1 − De²/Dh²). A softer housing gives way more itself.

    >>> round(outer_ring_factor(120, 103.75), 2)
    0.86
    >>> round(outer_ring_factor(120, 103.75, housing_modulus_mpa=LIGHT_ALLOY_MODULUS_MPA), 2)
    0.66
    """
    if not 0 < raceway_mm < outside_mm < housing_outside_mm:
        raise ValueError("the raceway, the outside diameter and the housing must rise in that order")
    ring, wall = (raceway_mm / outside_mm) ** 2, (outside_mm / housing_outside_mm) ** 2
    ring_give = (1 + ring) / (1 - ring) - POISSON_RATIO
    housing_give = ((1 + wall) / (1 - wall) + POISSON_RATIO) * ELASTIC_MODULUS_MPA / housing_modulus_mpa
    return 2 * math.sqrt(ring) / (1 - ring) / (ring_give + housing_give)


def light_alloy_growth(outside_mm: float, temperature_c: float) -> float:
    """Return by how much an aluminium housing outgrows a steel ring, in µm: Δα·D·(T − 20 °C).

    Aluminium expands by 23.7e-6 per K (NSK's catalogue, appendix).

    >>> round(light_alloy_growth(80, 70), 1)
    44.8
    """
    return 1000 * (LIGHT_ALLOY_EXPANSION_PER_K - EXPANSION_PER_K) * outside_mm * (temperature_c - 20)


def fit_loss(interference_um: Range, factor: float) -> Range:
    """Return the clearance that a fit takes, in µm. A loose fit takes none.

    >>> fit_loss(Range(-5, 20), 0.8)
    Range(low=0.0, high=16.0)
    """
    return Range(max(interference_um.low, 0), max(interference_um.high, 0)).times(factor)


def thermal_loss(mean_diameter_mm: float, ring_difference_K: float) -> float:
    """Return the clearance lost to a warmer inner ring, in µm: α·dm·ΔT.

    It is JTEKT's α·[Di·(ti − te) + 2·Dw·(tw − te)] with the rolling elements midway between the rings.

    >>> round(thermal_loss(87.5, 10))
    11
    """
    return 1000 * EXPANSION_PER_K * mean_diameter_mm * ring_difference_K


def grip_lost_to_load(bore_mm: float, width_mm: float, radial_N: float, static_rating_N: float) -> float:
    """Return the interference that a load takes, in µm: 0.08·√(d·Fr/B) up to 0.25·C0, then 0.02·Fr/B.

    >>> round(grip_lost_to_load(40, 18, 4050, 17800), 1)
    7.6
    """
    if radial_N <= 0.25 * static_rating_N:
        return 0.08 * math.sqrt(bore_mm * radial_N / width_mm)
    return 0.02 * radial_N / width_mm


def grip_lost_to_heat(bore_mm: float, rise_K: float) -> float:
    """Return the interference lost when the bearing is warmer than its surroundings, in µm: 0.0015·d·ΔT.

    >>> round(grip_lost_to_heat(40, 50), 1)
    3.0
    """
    return 0.0015 * bore_mm * rise_K


def hoop_stress(effective_um: float, bore_mm: float, raceway_mm: float, shaft_bore_mm: float = 0) -> float:
    """Return the stress in the inner ring's bore, in MPa: (E/2)·(Δ/d)·(1 + d²/Di²) on a solid shaft.

    >>> round(hoop_stress(20, 40, 50))
    85
    """
    solid = ELASTIC_MODULUS_MPA / 2 * effective_um / 1000 / bore_mm * (1 + (bore_mm / raceway_mm) ** 2)
    return solid * hollow_shaft_factor(bore_mm, raceway_mm, shaft_bore_mm)
