"""Fatigue life after ISO 281. Forces in N, speeds in r/min, lives in millions of revolutions or hours."""

import math
from collections.abc import Sequence

BALL_EXPONENT = 3.0
ROLLER_EXPONENT = 10 / 3
LEAST_KAPPA = 0.1
GREATEST_KAPPA = 4.0
GREATEST_A_ISO = 50.0
GREATEST_A_ISO_BY_EP = 3.0
LEAST_CONTAMINATION_FACTOR_FOR_EP = 0.2


def life_exponent(roller: bool) -> float:
    """Return p: 3 for ball bearings, 10/3 for roller bearings.

    >>> life_exponent(roller=False)
    3.0
    """
    return ROLLER_EXPONENT if roller else BALL_EXPONENT


def rating_life(rating_n: float, load_n: float, exponent: float) -> float:
    """Return L10 = (C/P)^p in millions of revolutions: what 90 % of bearings reach. Valid for P < C/2.

    >>> round(rating_life(55300, 10000, BALL_EXPONENT))
    169
    """
    if not (rating_n > 0 and load_n > 0):
        raise ValueError("the rating and the load must be above zero")
    return math.pow(rating_n / load_n, exponent)


def life_hours(million_revolutions: float, speed_rpm: float) -> float:
    """Return Lh = L·10⁶/(60·n).

    >>> round(life_hours(rating_life(50900, 3500, BALL_EXPONENT), 800), -2)
    64100.0
    """
    if not speed_rpm > 0:
        raise ValueError("the speed must be above zero")
    return million_revolutions * 1e6 / (60 * speed_rpm)


def speed_factor(speed_rpm: float, exponent: float) -> float:
    """Return fn = (33⅓/n)^(1/p), so that fh = fn·C/P (koyo-manual).

    >>> round(speed_factor(900, BALL_EXPONENT), 3)
    0.333
    """
    return math.pow(100 / 3 / speed_rpm, 1 / exponent)


def life_factor(hours: float, exponent: float) -> float:
    """Return fh = (Lh/500)^(1/p) (koyo-manual).

    >>> round(life_factor(4000, BALL_EXPONENT), 3)
    2.0
    """
    return math.pow(hours / 500, 1 / exponent)


def required_rating(load_n: float, speed_rpm: float, hours: float, exponent: float) -> float:
    """Return C = P·fh/fn: the rating whose L10 is these hours.

    >>> round(required_rating(2000, 1600, 10000, BALL_EXPONENT))
    19730
    """
    return load_n * life_factor(hours, exponent) / speed_factor(speed_rpm, exponent)


def cycle_life(time_shares: Sequence[float], hours: Sequence[float]) -> float:
    """Return L = Σtᵢ / Σ(tᵢ/Lᵢ) in hours, from each step's share of the time and its own life (snr-life).

    >>> round(cycle_life([1, 1], [1000, 3000]))
    1500
    """
    return sum(time_shares) / sum(share / life for share, life in zip(time_shares, hours, strict=True))


def a_iso(kappa: float, fatigue_ratio: float, roller: bool, thrust: bool = False) -> float:
    """Return aISO, from 0.1 to 50, for the viscosity ratio κ and x = eC·Cu/P (ISO 281:2007).

    Ball: 0.1·[1 − (2.5671 − A/κ^g)^0.83·(x/s)^(1/3)]^−9.3.
    Roller: 0.1·[1 − (1.5859 − A/κ^g)·(x/s)^0.4]^−9.185.
    s is 1 for radial bearings, 3 for thrust ball and 2.5 for thrust roller bearings. κ over 4 counts as 4;
    below 0.1 the method does not apply.

    >>> round(a_iso(0.92, 0.24, roller=False), 1)
    7.4
    """
    if not (kappa >= LEAST_KAPPA and fatigue_ratio >= 0):
        raise ValueError("aISO needs κ of 0.1 or more, and eC·Cu/P of zero or more")
    kappa = min(kappa, GREATEST_KAPPA)
    g = 0.054381 if kappa < 0.4 else 0.19087 if kappa < 1 else 0.071739
    if roller:
        film = max(0, 1.5859 - (1.3993 if kappa < 0.4 else 1.2348) / math.pow(kappa, g))
        relief, power = film * math.pow(fatigue_ratio / (2.5 if thrust else 1), 0.4), -9.185
    else:
        film = max(0, 2.5671 - (2.2649 if kappa < 0.4 else 1.9987) / math.pow(kappa, g))
        relief, power = math.pow(film, 0.83) * math.cbrt(fatigue_ratio / (3 if thrust else 1)), -9.3
    if relief >= 1 or fatigue_ratio > 5:
        return GREATEST_A_ISO
    return min(GREATEST_A_ISO, 0.1 * math.pow(1 - relief, power))


def a_iso_with_ep(kappa: float, fatigue_ratio: float, roller: bool, thrust: bool = False) -> float:
    """Return aISO with proven EP additives: κ below 1 counts as 1, but that gain stops at aISO = 3.

    Valid for eC of 0.2 or more (ISO 281:2007).

    >>> a_iso_with_ep(0.3, 0.24, roller=False)
    3.0
    """
    with_full_film = min(GREATEST_A_ISO_BY_EP, a_iso(1, fatigue_ratio, roller, thrust))
    plain = a_iso(kappa, fatigue_ratio, roller, thrust)
    return max(plain, with_full_film) if kappa < 1 else plain
