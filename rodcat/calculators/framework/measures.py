"""Figures with their units, as a sheet shows them: metric, or on request in inches and pounds."""

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar

from rodcat.language import _
from rodcat.sheets.figures import exact, rounded
from rodcat.units import GRAMS_PER_OUNCE, KILOGRAMS_PER_POUND, MM_PER_INCH, NEWTONS_PER_POUND

# A metric unit: the one shown in its place, and how many of the metric one that is.
_INCH_POUND = {
    "mm": ("in", MM_PER_INCH),
    "µm": ("in", 1000 * MM_PER_INCH),
    "N": ("lbf", NEWTONS_PER_POUND),
    "kN": ("lbf", NEWTONS_PER_POUND / 1000),
    "kg": ("lb", KILOGRAMS_PER_POUND),
    "g": ("oz", GRAMS_PER_OUNCE),
    "g/h": ("oz/h", GRAMS_PER_OUNCE),
    "cm³": ("in³", (MM_PER_INCH / 10) ** 3),
    "N·mm": ("lbf·in", NEWTONS_PER_POUND * MM_PER_INCH),
    "N·m": ("lbf·in", NEWTONS_PER_POUND * MM_PER_INCH / 1000),
    "N/µm": ("lbf/in", NEWTONS_PER_POUND / MM_PER_INCH / 1000),
    "MPa": ("psi", NEWTONS_PER_POUND / MM_PER_INCH**2),
}
_inches: ContextVar[bool] = ContextVar("inches", default=False)


def in_inches() -> bool:
    return _inches.get()


@contextmanager
def measured_in(inches: bool) -> Iterator[None]:
    token = _inches.set(inches)
    try:
        yield
    finally:
        _inches.reset(token)


def converted(value: float, unit: str) -> tuple[float, str]:
    """Return a metric figure and its unit as the sheet shows them."""
    shown, size = _INCH_POUND.get(unit, (unit, 1)) if in_inches() else (unit, 1)
    return value / size, shown


def shown_unit(unit: str) -> str:
    return converted(0, unit)[1]


def bare_measure(value: float, unit: str, digits: int = 3) -> str:
    """Write a figure without its unit, for a table whose heading has it."""
    number = converted(value, unit)[0]
    if in_inches() and unit == "mm" and digits > 3:  # a size, which is read to a ten-thousandth of an inch
        return exact(number)
    return rounded(number, min(digits, 4) if number != value else digits)


def measure(value: float, unit: str, digits: int = 3) -> str:
    """Write a figure to some significant digits, with its unit.

    >>> with measured_in(inches=True):
    ...     measure(25.4, "µm"), measure(4448.2, "N")
    ('0.001 in', '1000 lbf')
    """
    space = "" if unit == "°" else " "
    return f"{bare_measure(value, unit, digits)}{space}{shown_unit(unit)}".rstrip()


def measure_range(low: float, high: float, unit: str, digits: int = 3) -> str:
    first, last = (bare_measure(value, unit, digits) for value in (low, high))
    if first == last:
        return measure(low, unit, digits)
    return _("{low} to {high} {unit}").format(low=first, high=last, unit=shown_unit(unit)).rstrip()


def measure_force(force_n: float) -> str:
    """Write a force in N or kN, whichever reads better."""
    return measure(force_n / 1000, "kN") if force_n >= 1000 else measure(force_n, "N")
