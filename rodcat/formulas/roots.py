"""Solving the equations that have no closed form."""

from collections.abc import Callable

_HALVINGS = 60  # more than a float has bits


def solve_rising(function: Callable[[float], float], target: float, low: float, high: float) -> float:
    """Return where a rising function reaches the target, by bisection; ValueError if not between the bounds.

    >>> round(solve_rising(lambda x: x * x, 2, 0, 10), 6)
    1.414214
    """
    if not function(low) <= target <= function(high):
        raise ValueError(f"no solution between {low:g} and {high:g}")
    for _step in range(_HALVINGS):
        middle = (low + high) / 2
        low, high = (middle, high) if function(middle) < target else (low, middle)
    return high
