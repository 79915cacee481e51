"""Load ratings: from internal geometry, of sets, and the fatigue load limit. Forces in N, sizes in mm."""

import math

LARGE_BALL_MM = 25.4


def ball_rating(fc: float, balls: int, ball_mm: float, angle_deg: float = 0, rows: int = 1) -> float:
    """Return C of a radial ball bearing, with a contact angle up to 45°.

    C = fc·(i·cos α)^0.7·Z^(2/3)·Dw^1.8 for balls up to 25.4 mm (snr-life). Z is the balls in one row;
    fc is for N and mm, and includes the material factor bm.

    >>> round(ball_rating(77.9, 9, 7.94), -2)
    14000.0
    """
    rows_factor = math.pow(rows * math.cos(math.radians(angle_deg)), 0.7)
    return rows_factor * thrust_ball_rating(fc, balls, ball_mm)


def thrust_ball_rating(fc: float, balls: int, ball_mm: float) -> float:
    """Return C = fc·Z^(2/3)·Dw^1.8 of a thrust ball bearing of 90°, for balls up to 25.4 mm (snr-life).

    >>> round(thrust_ball_rating(100, 8, 10))
    25238
    """
    if ball_mm > LARGE_BALL_MM:
        raise ValueError("the formula holds for balls up to 25.4 mm")
    return fc * math.pow(balls, 2 / 3) * math.pow(ball_mm, 1.8)


def roller_rating(
    fc: float, rollers: int, roller_mm: float, length_mm: float, angle_deg: float = 0, rows: int = 1
) -> float:
    """Return C = fc·(i·l·cos α)^(7/9)·Z^(3/4)·Dw^(29/27) of a radial roller bearing, α up to 45° (snr-life).

    >>> round(roller_rating(97, 16, 10, 10), -2)
    55200.0
    """
    contact_mm = rows * length_mm * math.cos(math.radians(angle_deg))
    return fc * math.pow(contact_mm, 7 / 9) * math.pow(rollers, 3 / 4) * math.pow(roller_mm, 29 / 27)


def set_rating_factor(bearings: int, roller: bool) -> float:
    """Return C of a set over C of one bearing: i^0.7 for balls, i^(7/9) for rollers (snr-life).

    C0 and Cu simply add up.

    >>> round(set_rating_factor(2, roller=False), 3), round(set_rating_factor(2, roller=True), 3)
    (1.625, 1.714)
    """
    return math.pow(bearings, 7 / 9 if roller else 0.7)


def fatigue_load_limit(
    static_rating_n: float, mean_diameter_mm: float, roller: bool, self_aligning_ball: bool = False
) -> float:
    """Return Cu from C0, for where a catalogue gives none (ISO 281:2007, simplified method).

    Ball: C0/22, times (100/dm)^0.5 above dm = 100. Roller: C0/8.2, times (100/dm)^0.3 above dm = 100.
    Self-aligning ball: 35.5 in place of 22 (unverified). Makers' own figures are 0.8 to 1.7 times this.

    >>> round(fatigue_load_limit(24000, 65, roller=False))
    1091
    """
    divisor = 8.2 if roller else 35.5 if self_aligning_ball else 22
    return static_rating_n / divisor * math.pow(min(1, 100 / mean_diameter_mm), 0.3 if roller else 0.5)
