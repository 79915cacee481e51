"""What a bearing's figures can be. The ranges are wide: they catch a wrong unit, not a wrong digit."""

import math
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from rodcat.reference.ratings import Rating

STEEL_KG_PER_MM3 = 7.85e-6
# Makers differ by half at most, while the nearest two units, lbf and N, differ 4.45 times.
FURTHEST_FROM_TYPICAL = 3.0
USUAL_MARGIN = 1.4  # beyond the makers' range; further off, a figure is taken but queried
FURTHEST_FROM_STANDARD_SIZE = 4.0  # between a special and the bearing that it is named after


class Bounds(NamedTuple):
    low: float
    high: float

    def holds(self, value: float) -> bool:
        return self.low <= value <= self.high

    def times(self, factor: float) -> "Bounds":
        return Bounds(self.low * factor, self.high * factor)


# Each reaches well beyond the extremes of the typical ratings; a test holds them to that.
_ANY_BEARING = {
    "d": Bounds(0.5, 8000),
    "D": Bounds(2, 9000),
    "B": Bounds(0.5, 2000),
    "r_min": Bounds(0.02, 30),
    "C_kN": Bounds(0.02, 100_000),
    "C0_kN": Bounds(0.005, 300_000),
    "Cu_kN": Bounds(0.0001, 20_000),
    "f0": Bounds(5, 20),
    "e": Bounds(0.05, 3),
    "Y": Bounds(0.2, 6),
    "Y1": Bounds(0.2, 8),
    "Y2": Bounds(0.2, 12),
    "Y0": Bounds(0.1, 8),
    "mass_kg": Bounds(0.00001, 50_000),
    "z": Bounds(3, 500),
    "dw_mm": Bounds(0.2, 300),
    "dpw_mm": Bounds(1, 9000),
    "angle_deg": Bounds(1, 90),
}
_ANY_SPEED_RPM = Bounds(10, 600_000)
_SPEED_TIMES_MEAN_DIAMETER = Bounds(10_000, 4_000_000)
_KN_PER_MM2_OF_SECTION = {"C_kN": Bounds(0.001, 0.25), "C0_kN": Bounds(0.0005, 1.5)}  # of D × B
_FATIGUE_LIMIT_OVER_C0 = Bounds(0.008, 0.3)
_MASS_OVER_SOLID_RING = Bounds(0.1, 2)


def makers_range(name: str, typical: Sequence[Rating]) -> Bounds | None:
    """Return the lowest and highest ``C`` or ``C0`` that makers give for a size, in kN."""
    ends = [getattr(rating, f"{name}_{end}_kN") for rating in typical for end in ("min", "max")]
    return Bounds(min(ends), max(ends)) if ends and all(ends) else None


def plausible_size(name: str, standard_mm: float | None) -> Bounds:
    if standard_mm and name != "r_min":
        return Bounds(1 / FURTHEST_FROM_STANDARD_SIZE, FURTHEST_FROM_STANDARD_SIZE).times(standard_mm)
    return _ANY_BEARING[name]


def plausible_figure(
    name: str, known: Mapping[str, float], typical: Sequence[Rating], housed: bool = False
) -> Bounds:
    """Return the range of a rating's figure, given the sizes and ratings ``known`` so far.

    ``typical`` are the ratings of the size in any design.
    """
    d, outside, width = (known.get(size) for size in ("d", "D", "B"))
    if name.endswith("_rpm"):
        return _SPEED_TIMES_MEAN_DIAMETER.times(2 / (d + outside)) if d and outside else _ANY_SPEED_RPM
    if name == "dw_mm" and d and outside:
        return Bounds(0.05, 0.5).times(outside - d)
    if name == "dpw_mm" and d and outside:
        return Bounds(d, outside)
    if name in _KN_PER_MM2_OF_SECTION:
        if usual := [value for rating in typical if (value := getattr(rating, name))]:
            return Bounds(min(usual) / FURTHEST_FROM_TYPICAL, max(usual) * FURTHEST_FROM_TYPICAL)
        if outside and width:
            return _KN_PER_MM2_OF_SECTION[name].times(outside * width)
    if name == "Cu_kN" and (static := known.get("C0_kN") or next((one.C0_kN for one in typical), None)):
        return _FATIGUE_LIMIT_OVER_C0.times(static)
    if name == "mass_kg" and d and outside and width:
        ring_kg = STEEL_KG_PER_MM3 * math.pi / 4 * (outside**2 - d**2) * width
        return Bounds(_MASS_OVER_SOLID_RING.low, _MASS_OVER_SOLID_RING.high * (10 if housed else 1)).times(
            ring_kg
        )
    return _ANY_BEARING[name]
