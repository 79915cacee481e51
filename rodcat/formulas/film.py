"""The elastohydrodynamic oil film between a rolling element and its raceway.

The equations hold for a fully flooded contact at one temperature. Starvation, as with grease, and shear heat
at high speed both leave a thinner film.
"""

import math
from typing import NamedTuple

STEEL_MODULUS_PA = 2.08e11 / (1 - 0.3**2)  # E′ = E/(1 − ν²)


class Contact(NamedTuple):
    """A rolling contact, in the direction of rolling."""

    radius_mm: float  # Rr, the reduced radius of curvature
    speed_m_s: float  # the mean speed of the two surfaces through the contact


class Lubricant(NamedTuple):
    viscosity_pa_s: float  # η0, at operating temperature and atmospheric pressure
    pressure_coefficient_per_gpa: float  # α


def raceway_contact(
    element_mm: float, pitch_mm: float, speed_rpm: float, angle_deg: float = 0, outer: bool = False
) -> Contact:
    """Return the inner or outer contact of an element that rolls without slip, one ring being at rest.

    Rr = r1·r2/(r2 ± r1) = Dw/2·(1 ∓ γ) and v = π·n·dm/120·(1 − γ²), with γ = Dw·cos α/dm.

    >>> raceway_contact(10, 50, 1000).radius_mm
    4.0
    """
    share = element_mm * math.cos(math.radians(angle_deg)) / pitch_mm
    if share >= 1:
        raise ValueError("a rolling element is smaller than its pitch circle")
    radius = element_mm / 2 * (1 + share if outer else 1 - share)
    return Contact(radius, math.pi * speed_rpm * pitch_mm / 120_000 * (1 - share**2))


def speed_parameter(contact: Contact, lubricant: Lubricant) -> float:
    """Return U = η0·v/(E′·Rr)."""
    return lubricant.viscosity_pa_s * contact.speed_m_s / (STEEL_MODULUS_PA * contact.radius_mm / 1000)


def material_parameter(lubricant: Lubricant) -> float:
    """Return G = α·E′."""
    return lubricant.pressure_coefficient_per_gpa * 1e-9 * STEEL_MODULUS_PA


def load_parameter(contact: Contact, load_n: float, length_mm: float | None = None) -> float:
    """Return W = Q/(E′·Rr²) for a ball, or W′ = Q/(E′·Rr·L) for a roller of length L."""
    return load_n / (STEEL_MODULUS_PA * contact.radius_mm * (length_mm or contact.radius_mm) * 1e-6)


def point_film(contact: Contact, lubricant: Lubricant, load_n: float, ellipse_ratio: float) -> float:
    """Return the least film thickness in µm under a ball (Hamrock and Dowson, as FAG gives it).

    h = 3.63·U^0.68·G^0.49·W^−0.073·(1 − e^(−0.68·k))·Rr, where k is the ratio of the contact ellipse's axes.

    >>> round(point_film(Contact(4, 2), Lubricant(0.02, 20), 1000, 8), 2)
    0.15
    """
    speed = math.pow(speed_parameter(contact, lubricant), 0.68)
    material = math.pow(material_parameter(lubricant), 0.49)
    load = math.pow(load_parameter(contact, load_n), -0.073)
    return 3.63 * speed * material * load * (1 - math.exp(-0.68 * ellipse_ratio)) * contact.radius_mm * 1000


def line_film(contact: Contact, lubricant: Lubricant, load_n: float, length_mm: float) -> float:
    """Return the least film thickness in µm under a roller (Dowson, as FAG gives it).

    h = 2.65·U^0.7·G^0.54·W′^−0.13·Rr.

    >>> round(line_film(Contact(4, 2), Lubricant(0.02, 20), 1000, 10), 2)
    0.18
    """
    speed = math.pow(speed_parameter(contact, lubricant), 0.7)
    material = math.pow(material_parameter(lubricant), 0.54)
    load = math.pow(load_parameter(contact, load_n, length_mm), -0.13)
    return 2.65 * speed * material * load * contact.radius_mm * 1000


def viscosity_under_pressure(lubricant: Lubricant, pressure_mpa: float) -> float:
    """Return η = η0·e^(α·p) in Pa·s (Barus). FAG's values of α hold up to 200 MPa.

    >>> round(viscosity_under_pressure(Lubricant(1, 20), 50), 3)
    2.718
    """
    return lubricant.viscosity_pa_s * math.exp(lubricant.pressure_coefficient_per_gpa * pressure_mpa / 1000)
