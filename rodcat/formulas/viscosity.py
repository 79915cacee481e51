"""An oil's viscosity at temperature, and the viscosity that a bearing needs. Viscosities in mm²/s."""

import math
from typing import NamedTuple

from rodcat.formulas.roots import solve_rising
from rodcat.formulas.viscosity_index import (
    THICKEST_AT_100C,
    THINNEST_AT_100C,
    viscosity_at_40,
    viscosity_at_100,
)

MINERAL_OIL_INDEX = 95.0
THINNEST_VALID = 2.0  # Walther's line bends below this viscosity
CHART_SPEEDS_RPM = (2.0, 100_000.0)  # the span of ISO 281's chart of ν1
CHART_MEAN_DIAMETERS_MM = (10.0, 2000.0)

_WALTHER_OFFSET = 0.7
_ZERO_CELSIUS = 273.15


class Oil(NamedTuple):
    """An oil, or a grease's base oil, by its viscosities at 40 and 100 °C."""

    nu40: float
    nu100: float

    @classmethod
    def of_grade(cls, nu40: float, index: float = MINERAL_OIL_INDEX) -> "Oil":
        """Return the oil of an ISO VG and viscosity index; ValueError below about VG 7."""
        return cls(nu40, viscosity_at_100(nu40, index))

    def viscosity(self, temperature_c: float) -> float:
        """Return ν at a temperature.

        log log(ν + 0.7) = A − B·log T, with T in kelvin, through the two known points (Walther; ASTM D341).
        Valid from 2 mm²/s up, between the oil's cloud point and boiling.

        >>> round(Oil.of_grade(68, 100).viscosity(70), 1)
        20.2
        """
        at_40, slope = self._line()
        height = at_40 + slope * _log_kelvin_from_40(temperature_c)
        try:
            return math.pow(10, math.pow(10, height)) - _WALTHER_OFFSET
        except OverflowError:
            raise ValueError("the oil is solid at this temperature") from None

    def temperature(self, viscosity: float) -> float:
        """Return the temperature in °C at which the oil has a viscosity: ``viscosity`` turned round.

        >>> round(Oil(68, 8.73).temperature(8.73))
        100
        """
        at_40, slope = self._line()
        return (40 + _ZERO_CELSIUS) * math.pow(10, (_walther(viscosity) - at_40) / slope) - _ZERO_CELSIUS

    def _line(self) -> tuple[float, float]:
        if not self.nu40 > self.nu100 > 1 - _WALTHER_OFFSET:
            raise ValueError("an oil is thinner at 100 °C than at 40 °C, and over 0.3 mm²/s at both")
        at_40 = _walther(self.nu40)
        return at_40, (_walther(self.nu100) - at_40) / _log_kelvin_from_40(100)


def _walther(viscosity: float) -> float:
    return math.log10(math.log10(viscosity + _WALTHER_OFFSET))


def _log_kelvin_from_40(temperature_c: float) -> float:
    return math.log10((temperature_c + _ZERO_CELSIUS) / (40 + _ZERO_CELSIUS))


def oil_with_viscosity(viscosity: float, temperature_c: float, index: float = MINERAL_OIL_INDEX) -> Oil:
    """Return the oil of a viscosity index that has this viscosity at this temperature.

    Raises ValueError where its ν100 would be outside 2 to 5000 mm²/s.

    >>> round(oil_with_viscosity(8.25, 70).nu40, 1)
    21.7
    """

    def oil(nu100: float) -> Oil:
        return Oil(viscosity_at_40(nu100, index), nu100)

    def warm(nu100: float) -> float:
        return oil(nu100).viscosity(temperature_c)

    return oil(solve_rising(warm, viscosity, THINNEST_AT_100C, THICKEST_AT_100C))


def reference_viscosity(speed_rpm: float, mean_diameter_mm: float) -> float:
    """Return ν1 in mm²/s: the viscosity that just separates the rolling contacts.

    ν1 = 45000·n^-0.83·dm^-0.5 below 1000 r/min, else 4500·n^-0.5·dm^-0.5 (ISO 281:2007).
    The standard's chart spans 2 to 100 000 r/min and dm from 10 to 2000 mm. κ = ν/ν1.

    >>> round(reference_viscosity(800, 65), 1)
    21.7
    """
    by_speed = 45000 * math.pow(speed_rpm, -0.83) if speed_rpm < 1000 else 4500 / math.sqrt(speed_rpm)
    return by_speed / math.sqrt(mean_diameter_mm)
