"""Friction torque and power. Loads in N, sizes in mm, torques in N·mm, viscosities in mm²/s."""

import math

# Below this value of ``full_film_index``, bearings with much sliding run in mixed friction (FAG).
FULL_FILM_INDEX = 9000.0


def simple_torque(coefficient: float, load_n: float, diameter_mm: float) -> float:
    """Return M = μ·F·d/2, for a bearing without seals, at moderate speed and not over-lubricated.

    Koyo's coefficients go with the bore and SNR's with the mean diameter; they must not be mixed.

    >>> simple_torque(0.0015, 2000, 40)
    60.0
    """
    return coefficient * load_n * diameter_mm / 2


def viscous_torque(factor: float, viscosity: float, speed_rpm: float, mean_diameter_mm: float) -> float:
    """Return M0, the torque that does not depend on load.

    M0 = f0·10⁻⁷·(ν·n)^(2/3)·dm³ from ν·n = 2000 up, and 160·10⁻⁷·f0·dm³ below (FAG; Schaeffler HR 1).

    >>> round(viscous_torque(2, 100, 2200, 140))
    2000
    """
    shear = viscosity * speed_rpm
    return factor * 1e-7 * (math.pow(shear, 2 / 3) if shear >= 2000 else 160) * mean_diameter_mm**3


def load_torque_factor(coefficient: float, exponent: float, static_load_ratio: float) -> float:
    """Return f1 = coefficient·(P0/C0)^s; s is 0 for straight rollers, whose f1 is constant (FAG).

    >>> round(load_torque_factor(0.0009, 0.5, 0.05), 6)
    0.000201
    """
    return coefficient * math.pow(static_load_ratio, exponent)


def load_torque(factor: float, friction_load_n: float, mean_diameter_mm: float) -> float:
    """Return M1 = f1·P1·dm, the torque from load, for a separating film (κ ≥ 1) (FAG).

    >>> round(load_torque(0.0003, 30_000, 140))
    1260
    """
    return factor * friction_load_n * mean_diameter_mm


def friction_load(radial_n: float, axial_n: float, axial_weight: float, radial_weight: float = 0) -> float:
    """Return P1: the weighted sum of the loads, but at least the radial load (FAG).

    A deep groove ball bearing's weights are 3.3 and −0.1, a tapered roller bearing's 2·Y and 0.

    >>> round(friction_load(1000, 1000, 3.3, -0.1))
    3200
    """
    return max(radial_n, axial_weight * axial_n + radial_weight * radial_n)


def spherical_friction_load(radial_n: float, axial_n: float, e: float) -> float:
    """Return P1 of a spherical roller bearing (FAG).

    P1 = 1.6·Fa/e where Fa/Fr > e, else Fr·(1 + 0.6·(Fa/(e·Fr))³).

    >>> round(spherical_friction_load(1000, 125, 0.25))
    1075
    """
    if axial_n >= e * radial_n:
        return 1.6 * axial_n / e
    return radial_n * (1 + 0.6 * (axial_n / (e * radial_n)) ** 3)


def rib_torque(factor: float, axial_n: float, mean_diameter_mm: float) -> float:
    """Return Ma = fa·0.06·Fa·dm, the torque of a cylindrical roller bearing's ribs under axial load (FAG).

    >>> round(rib_torque(0.1, 1000, 100))
    600
    """
    return factor * 0.06 * axial_n * mean_diameter_mm


def rib_chart_value(
    viscosity: float, speed_rpm: float, bore_mm: float, outside_mm: float, axial_n: float, caged: bool
) -> float:
    """Return where to read fa in FAG's chart: fb·ν·n·dm·(D² − d²)/Fa², with fb 0.0048 caged, else 0.0061.

    >>> round(rib_chart_value(10, 1000, 40, 80, 1000, caged=True), 3)
    13.824
    """
    size = (bore_mm + outside_mm) / 2 * (outside_mm**2 - bore_mm**2)
    return (0.0048 if caged else 0.0061) * viscosity * speed_rpm * size / axial_n**2


def full_film_index(viscosity: float, speed_rpm: float, load_ratio: float) -> float:
    """Return n·ν/√(P/C), to compare with ``FULL_FILM_INDEX``.

    >>> full_film_index(20, 100, 0.25)
    4000.0
    """
    return speed_rpm * viscosity / math.sqrt(load_ratio)


def friction_power(torque_nmm: float, speed_rpm: float) -> float:
    """Return the power lost, in W: M·n·π/30 000.

    >>> round(friction_power(3148, 2200))
    725
    """
    return torque_nmm * speed_rpm * math.pi / 30_000
