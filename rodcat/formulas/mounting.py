"""Heating and pressing a ring on, axial clearance, and give under preload. From Koyo's manual."""

import math

from rodcat.formulas.fits import EXPANSION_PER_K, hollow_shaft_factor

HANDLING_MARGIN_K = (20, 30)  # what a ring cools on its way from the heater to the shaft (JTEKT)


def heating_rise(interference_um: float, bore_mm: float) -> float:
    """Return the rise above the shaft, in K, at which the bore just clears it: Δ/(α·d).

    >>> round(heating_rise(48, 90), 1)
    42.7
    """
    return max(interference_um, 0) / 1000 / (EXPANSION_PER_K * bore_mm)


def press_force(
    resistance: float,
    effective_um: float,
    width_mm: float,
    bore_mm: float,
    ring_outside_mm: float,
    shaft_bore_mm: float = 0,
) -> float:
    """Return the force that moves an inner ring, in N: 9.8·fk·Δ·B·(1 − d²/Di²), Δ in µm; less if hollow.

    >>> round(press_force(4, 20, 18, 40, 50))
    5080
    """
    solid = 9.8 * resistance * max(effective_um, 0) * width_mm * (1 - (bore_mm / ring_outside_mm) ** 2)
    return solid * hollow_shaft_factor(bore_mm, ring_outside_mm, shaft_bore_mm)


def deep_groove_axial_clearance(radial_mm: float, groove_offset_mm: float) -> float:
    """Return Δa = √(Δr·(4·m0 − Δr)) in mm, for Δr ≤ 2·m0. m0 is both groove radii less the ball diameter.

    >>> round(deep_groove_axial_clearance(0.02, 0.4), 3)
    0.178
    """
    if not 0 <= radial_mm <= 2 * groove_offset_mm:
        raise ValueError("the radial clearance must lie between 0 and twice the groove offset")
    return math.sqrt(radial_mm * (4 * groove_offset_mm - radial_mm))


def double_row_axial_clearance(radial_mm: float, groove_offset_mm: float, angle_deg: float) -> float:
    """Return Δa = 2·√(m0² − (m0·cos α − Δr/2)²) − 2·m0·sin α in mm, for Δr ≤ 2·m0·cos α.

    >>> round(double_row_axial_clearance(0.01, 0.4, 30), 4)
    0.0168
    """
    return _groove_centre_travel(-radial_mm, groove_offset_mm, angle_deg)


def angular_pair_axial_clearance(radial_mm: float, groove_offset_mm: float, angle_deg: float) -> float:
    """Return Δa = 2·m0·sin α − 2·√(m0² − (m0·cos α + Δr/2)²) in mm, for Δr ≤ 2·m0·(1 − cos α).

    >>> round(angular_pair_axial_clearance(0.01, 0.4, 30), 4)
    0.0178
    """
    return -_groove_centre_travel(radial_mm, groove_offset_mm, angle_deg)


def _groove_centre_travel(radial_shift_mm: float, offset_mm: float, angle_deg: float) -> float:
    """The groove centres stay m0 apart, so moving them apart radially draws them together axially."""
    angle = math.radians(angle_deg)
    radial = offset_mm * math.cos(angle) + radial_shift_mm / 2
    if not 0 <= radial <= offset_mm:
        raise ValueError("the radial clearance is too large for this groove offset and contact angle")
    return 2 * (math.sqrt(offset_mm**2 - radial**2) - offset_mm * math.sin(angle))


def tapered_axial_clearance(radial_mm: float, angle_deg: float) -> float:
    """Return Δa = Δr·cot α in mm, for a pair or a double-row bearing; that is 1.5·Δr/e.

    >>> round(tapered_axial_clearance(0.04, tapered_contact_angle(0.4)), 3)
    0.15
    """
    return radial_mm / math.tan(math.radians(angle_deg))


def tapered_contact_angle(e: float) -> float:
    """Return a tapered roller bearing's contact angle in degrees, from e = 1.5·tan α.

    >>> round(tapered_contact_angle(0.37), 1)
    13.9
    """
    return math.degrees(math.atan(e / 1.5))


def element_load(axial_N: float, elements: int, angle_deg: float) -> float:
    """Return the load on each ball or roller, in N: Q = Fa/(Z·sin α).

    >>> round(element_load(600, 12, 30))
    100
    """
    return axial_N / (elements * math.sin(math.radians(angle_deg)))


def ball_displacement(element_N: float, ball_mm: float, angle_deg: float, thrust: bool = False) -> float:
    """Return δa = (k/sin α)·∛(Q²/Dw) in mm; k is 4.36e-4, or 5.24e-4 for a thrust ball bearing.

    It holds the contact angle fixed, and so overstates the give at small angles under heavy load.

    >>> round(ball_displacement(100, 10, 30), 5)
    0.00872
    """
    constant = 5.24e-4 if thrust else 4.36e-4
    return constant / math.sin(math.radians(angle_deg)) * math.cbrt(element_N**2 / ball_mm)


def roller_displacement(element_N: float, roller_length_mm: float, angle_deg: float) -> float:
    """Return a tapered roller bearing's δa = (7.69e-5/sin α)·Q^0.9/l^0.8 in mm.

    >>> round(roller_displacement(1000, 10, 15), 4)
    0.0236
    """
    return (
        7.69e-5
        / math.sin(math.radians(angle_deg))
        * math.pow(element_N, 0.9)
        / math.pow(roller_length_mm, 0.8)
    )
