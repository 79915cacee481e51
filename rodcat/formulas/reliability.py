"""The scatter of bearing lives: Weibull's law, for one bearing and for several. Reliabilities in percent."""

import math
from collections.abc import Sequence

WEIBULL_SLOPE = 1.5
BALL_SYSTEM_SLOPE = 10 / 9
ROLLER_SYSTEM_SLOPE = 9 / 8
FAILURE_FREE_SHARE = 0.05  # of L10: no bearing fails by fatigue before this


def reliability_factor(reliability_pct: float, failure_free_share: float = FAILURE_FREE_SHARE) -> float:
    """Return a1 = 0.95·[ln(100/R)/ln(100/90)]^(2/3) + 0.05, valid from 90 to 99.95 % (ISO 281:2007).

    With no failure-free share it is the classic a1, which is tabulated up to 99 % (koyo-manual).

    >>> round(reliability_factor(99), 2), round(reliability_factor(99, failure_free_share=0), 2)
    (0.25, 0.21)
    """
    if not 0 < reliability_pct < 100:
        raise ValueError("a reliability lies between 0 and 100 %")
    scatter = math.pow(math.log(reliability_pct / 100) / math.log(0.9), 1 / WEIBULL_SLOPE)
    return failure_free_share + (1 - failure_free_share) * scatter


def reliability_at(time: float, rating_life: float) -> float:
    """Return R = 100·0.9^[((t/L10 − 0.05)/0.95)^1.5]: the share still running at a time (snr-life).

    The inverse of ``reliability_factor``. Both lives are in the same unit.

    >>> round(reliability_at(2500, 10000), 1)
    99.0
    """
    used = max(0, time / rating_life - FAILURE_FREE_SHARE) / (1 - FAILURE_FREE_SHARE)
    return 100 * math.pow(0.9, math.pow(used, WEIBULL_SLOPE))


def system_reliability(reliabilities_pct: Sequence[float]) -> float:
    """Return R = R1·R2·…: the chance that none of the bearings has failed (snr-life).

    >>> round(system_reliability([90, 90]))
    81
    """
    return 100 * math.prod(reliability / 100 for reliability in reliabilities_pct)


def system_life(lives: Sequence[float], slope: float) -> float:
    """Return L = (Σ Lᵢ^−e)^(−1/e): the time for which 90 % of machines run with no bearing failed.

    e is 10/9 for ball and 9/8 for roller bearings (NTN, JTEKT); snr-life takes 1.5.

    >>> round(system_life([27300, 27400], ROLLER_SYSTEM_SLOPE), -2)
    14800.0
    """
    return math.pow(sum(math.pow(life, -slope) for life in lives), -1 / slope)
