"""How much grease a bearing takes, and how long it lasts. Sizes in mm, speeds in r/min, times in hours."""

import math
from itertools import pairwise

STEEL_G_CM3 = 7.8
STANDARD_GREASE_C = 70.0  # lithium grease ages faster above this
LONGEST_INTERVAL_H = 30_000.0  # most greases age out by then, however easy the duty (SKF)
VERTICAL_FACTOR = 0.5  # on an interval or a grease life (SKF, ABB); the low end of FAG's f6

# Grams for each mm² of D·B: by where the grease enters (SKF, Koyo), and by how often (FAG).
REGREASE_FACTORS = {
    "side": 0.005,
    "ring": 0.002,
    "sealed": 0.0015,
    "weekly": 0.002,
    "monthly": 0.003,
    "yearly": 0.004,
    "restart": 0.01,
}

# FAG's f4 at the ends of its bands of P/C.
LOAD_FACTORS = ((0.1, 1.0), (0.15, 0.7), (0.25, 0.4), (0.35, 0.1))

# The limits of Koyo's grease life.
HOTTEST_CLOSED_C = 120.0
FASTEST_CLOSED = 500_000.0  # n·dm
HEAVIEST_CLOSED = 0.2  # P/C

# The limits of NSK's.
HOTTEST_MEAN_LIFE_C = {False: 110.0, True: 130.0}  # by whether the grease is a wide-range one
HEAVIEST_MEAN_LIFE = 0.1  # P/C


def free_volume(bore_mm: float, outside_mm: float, width_mm: float, mass_kg: float) -> float:
    """Return the empty space in a steel bearing, in cm³: its envelope less its steel.

    V = π/4·B·(D² − d²)·10⁻³ − m/7.8·10³ (FAG). A polymer cage makes it a little too large.

    >>> round(free_volume(70, 125, 24, 1.09), 1)
    62.4
    """
    return math.pi / 4 * width_mm * (outside_mm**2 - bore_mm**2) / 1000 - 1000 * mass_kg / STEEL_G_CM3


def fill_by_speed_ratio(speed_ratio: float) -> float:
    """Return the share of the free volume to fill, from speed over limiting speed.

    All of it below 0.2, a third below 0.8, and at most a tenth from there (technical note on grease fill).

    >>> round(fill_by_speed_ratio(3600 / 8200), 3)
    0.333
    """
    return 1.0 if speed_ratio < 0.2 else 1 / 3 if speed_ratio < 0.8 else 0.1


def fill_by_speed_factor(speed_factor: float) -> float:
    """Return the share of the free volume to fill, from n·dm: for a bearing whose speed limit is not known.

    All of it below 50 000, 30 % below 400 000, then 20 % (FAG).

    >>> fill_by_speed_factor(55_000)
    0.3
    """
    return 1.0 if speed_factor < 50_000 else 0.3 if speed_factor < 400_000 else 0.2


def fill_by_bore(bore_mm: float, roller: bool) -> float:
    """Return Koyo's guide to the first fill, in grams: d^2.5/900 for ball and d^2.5/350 for roller bearings.

    >>> round(fill_by_bore(25, roller=False), 2)
    3.47
    """
    return math.pow(bore_mm, 2.5) / (350 if roller else 900)


def regrease_quantity(outside_mm: float, width_mm: float, occasion: str = "side") -> float:
    """Return the grams to add: x·D·B, with x from ``REGREASE_FACTORS``.

    >>> round(regrease_quantity(300, 102, "ring"), 1)
    61.2
    """
    return REGREASE_FACTORS[occasion] * outside_mm * width_mm


def continuous_feed(free_volume_cm3: float) -> tuple[float, float]:
    """Return the least and most grams an hour for feeding by pump: 0.0005 to 0.02 per cm³ free (FAG).

    >>> continuous_feed(1000)
    (0.5, 20.0)
    """
    return 0.0005 * free_volume_cm3, 0.02 * free_volume_cm3


def basic_interval(type_factor: float, speed_rpm: float, mean_diameter_mm: float) -> float:
    """Return tf, a rough estimate of the life of lithium grease up to 70 °C and P/C = 0.1.

    tf = 1.4·10⁹/(kf·n·dm), the cautious end of KRW's closed form. It stands in for FAG's curve, which spans
    kf·n·dm from about 80 000 to 2 000 000. At high speed it is too long: see ``interval_at_speed``.

    >>> round(basic_interval(1, 3600, 46))
    8454
    """
    return 1.4e9 / (type_factor * speed_rpm * mean_diameter_mm)


def interval_at_speed(bearing_factor: float, speed_rpm: float, mean_diameter_mm: float) -> float:
    """Return the most hours that lithium grease stands at a speed, at 70 °C and a light load.

    log t = 4.63 − 3.14·10⁻⁶·bf·n·dm: Koyo's grease life at 70 °C, with SKF's bearing factor bf for rollers.
    The law ends at bf·n·dm = 500 000; beyond, it is carried on and halved.

    >>> round(interval_at_speed(1, 3000, 132.5), -1)
    2410.0
    """
    speed = bearing_factor * speed_rpm * mean_diameter_mm
    return _koyo_life(speed, 0.05, STANDARD_GREASE_C) / (2 if speed > FASTEST_CLOSED else 1)


def interval_by_bore(type_factor: float, speed_rpm: float, bore_mm: float) -> float:
    """Return URB's relubrication interval or grease life, as its factor k is for the one or the other.

    t = k·(14·10⁶/(n·√d) − 4·d), up to 70 °C. It is zero or less where the speed is too high for the method.

    >>> round(interval_by_bore(10, 1500, 40))
    13157
    """
    return type_factor * (14e6 / (speed_rpm * math.sqrt(bore_mm)) - 4 * bore_mm)


def heat_factor(temperature_c: float, limit_c: float = STANDARD_GREASE_C) -> float:
    """Return f3: the interval halves for each 15 K above the grease's limit temperature (SKF, NKE, URB).

    >>> heat_factor(60), heat_factor(100)
    (1.0, 0.25)
    """
    return math.pow(0.5, max(temperature_c - limit_c, 0) / 15)


def load_factor(load_ratio: float) -> float:
    """Return f4 from P/C, interpolated in FAG's bands. They end at 0.35, whose factor is held beyond.

    >>> load_factor(0.05), round(load_factor(0.2), 2)
    (1.0, 0.55)
    """
    for (light, before), (heavy, after) in pairwise(LOAD_FACTORS):
        if load_ratio <= heavy:
            return before + (after - before) * max(load_ratio - light, 0) / (heavy - light)
    return LOAD_FACTORS[-1][1]


def radiation_life(dose_rate_gy_h: float, dose_gy: float = 2e4) -> float:
    """Return the hours until a grease has taken its dose: t = S/R, for up to 10 Gy/h (FAG).

    Ordinary greases stand 2·10⁴ Gy, special ones 2·10⁷.

    >>> radiation_life(4)
    5000.0
    """
    return dose_gy / dose_rate_gy_h


def closed_grease_life(speed_factor: float, load_ratio: float, temperature_c: float) -> float:
    """Return the grease life of a sealed or shielded ball bearing (Koyo).

    log L = 6.10 − 4.40·10⁻⁶·n·dm − 2.50·(P/C − 0.05) − (0.021 − 1.80·10⁻⁸·n·dm)·T.
    n·dm counts as at least 125 000, P/C as 0.05 and T as 50 °C; ValueError above 500 000, 0.2 or 120 °C.
    C is a plain ISO rating: divide a current JTEKT one by 1.25.

    >>> round(closed_grease_life(800 * 33.5, 1000 / 12800, 40), -2)
    34800.0
    """
    if speed_factor > FASTEST_CLOSED or load_ratio > HEAVIEST_CLOSED or temperature_c > HOTTEST_CLOSED_C:
        raise ValueError("grease life is defined up to n·dm = 500 000, P/C = 0.2 and 120 °C")
    return _koyo_life(max(speed_factor, 125_000), max(load_ratio, 0.05), max(temperature_c, 50))


def _koyo_life(speed: float, load: float, heat: float) -> float:
    return math.pow(10, 6.10 - 4.40e-6 * speed - 2.50 * (load - 0.05) - (0.021 - 1.80e-8 * speed) * heat)


def mean_grease_life(speed_ratio: float, temperature_c: float, wide_range: bool = False) -> float:
    """Return the mean grease life of a closed deep groove ball bearing, for P/C up to about 0.1 (NSK).

    log t = 6.54 − 2.6·r − (0.025 − 0.012·r)·T for general grease, up to 110 °C;
    log t = 6.12 − 1.4·r − (0.018 − 0.006·r)·T for wide-range synthetic grease, up to 130 °C.
    r is speed over the grease speed limit, from 0.25 (less counts as that) to 1; T counts as at least 70 °C.

    >>> round(mean_grease_life(0.5, 80), -1)
    5250.0
    """
    if speed_ratio > 1 or temperature_c > HOTTEST_MEAN_LIFE_C[wide_range]:
        raise ValueError("mean grease life is defined up to the speed limit, and 110 or 130 °C")
    ratio, heat = max(speed_ratio, 0.25), max(temperature_c, 70)
    if wide_range:
        return math.pow(10, 6.12 - 1.4 * ratio - (0.018 - 0.006 * ratio) * heat)
    return math.pow(10, 6.54 - 2.6 * ratio - (0.025 - 0.012 * ratio) * heat)
