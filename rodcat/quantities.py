"""Reading numbers as people type them: with units, decimal commas and thousands separators."""

import math
import re
import unicodedata
from collections.abc import Mapping
from typing import NamedTuple

from rodcat.errors import InputError
from rodcat.language import _

LONGEST_QUANTITY = 60
_QUANTITY = re.compile(r"([-+]?(?:\d[\d.,' ]*|[.,]\d+))(e[-+]?\d+)?\s*(.*)", re.IGNORECASE | re.ASCII)


class Unit(NamedTuple):
    """A base unit, and the others accepted for it as lower-case spelling -> (factor, offset)."""

    symbol: str
    others: Mapping[str, tuple[float, float]] = {}


def scaled(symbol: str, factors: Mapping[str, float]) -> Unit:
    return Unit(symbol, {spelling: (factor, 0.0) for spelling, factor in factors.items()})


PURE = Unit("")
PERCENT = Unit("%")
NEWTON = scaled(
    "N", {"kn": 1e3, "dan": 10, "kgf": 9.80665, "kp": 9.80665, "tf": 9806.65, "lbf": 4.4482216152605}
)
RPM = scaled("r/min", {"rpm": 1, "1/min": 1, "/min": 1, "min-1": 1, "rps": 60, "rad/s": 30 / math.pi})
MILLIMETRE = scaled("mm", {"cm": 10, "m": 1e3, "um": 1e-3, "μm": 1e-3, "in": 25.4, '"': 25.4})
MICROMETRE = scaled("µm", {"um": 1, "μm": 1, "mm": 1e3})
HOUR = scaled("h", {"hr": 1, "hours": 1, "horas": 1})
KILOGRAM = scaled("kg", {"g": 1e-3, "lb": 0.45359237})
DEGREE = scaled("°", {"deg": 1})
VISCOSITY = scaled("mm²/s", {"mm2/s": 1, "cst": 1})
WATT = scaled("W", {"kw": 1e3})
KELVIN_DIFFERENCE = scaled("K", {"c": 1, "°c": 1, "f": 5 / 9, "°f": 5 / 9})
CELSIUS = Unit("°C", {"c": (1, 0), "f": (5 / 9, -160 / 9), "°f": (5 / 9, -160 / 9), "k": (1, -273.15)})


def parse_quantity(text: str, unit: Unit = PURE) -> float:
    """Return the quantity in the base unit.

    >>> parse_quantity("3,5 kN", NEWTON), parse_quantity("12 500", NEWTON)
    (3500.0, 12500.0)
    """
    typed = text.replace("º", "°").replace("−", "-")
    found = len(text) <= LONGEST_QUANTITY and _QUANTITY.fullmatch(
        unicodedata.normalize("NFKC", typed).strip()
    )
    if not found:
        raise InputError(_("'{text}' is not a number.").format(text=text[:LONGEST_QUANTITY]))
    spelling = found[3].lower().replace(" ", "")
    own = unicodedata.normalize("NFKC", unit.symbol).lower()
    if spelling not in ("", own, *unit.others):
        if not unit.symbol:
            raise InputError(_("'{text}' should be a plain number, without a unit.").format(text=text))
        accepted = ", ".join(dict.fromkeys((unit.symbol, *unit.others))).replace("kn", "kN")
        raise InputError(
            _("'{unit}' is not a unit for this. Use: {units}.").format(unit=found[3], units=accepted)
        )
    factor, offset = unit.others.get(spelling, (1.0, 0.0))
    # 3.500 is 3500 in Spain. Where thousands are usual and thousandths are not, it could mean either.
    thousands_usual = factor == 1 and unit in (NEWTON, RPM, HOUR)
    value = float(_plain_digits(found[1].strip(), thousands_usual) + (found[2] or "")) * factor + offset
    if not math.isfinite(value):
        raise InputError(_("'{text}' is too large a number.").format(text=text))
    return value


def _plain_digits(number: str, thousands_usual: bool) -> str:
    """Return the number with a decimal point and no grouping."""
    if re.fullmatch(r"[-+]?[1-9]\d{0,2}" + ("[.,]" if thousands_usual else ",") + r"\d{3}", number):
        small, large = float(number.replace(",", ".")), re.sub("[.,]", "", number)
        message = _("'{text}' could be {small} or {large}. Write it as one of those.")
        raise InputError(message.format(text=number, small=f"{small:g}", large=large))
    if re.fullmatch(r"[-+]?\d*[.,]?\d*", number):
        return number.replace(",", ".")
    if grouped := re.fullmatch(r"([-+]?[1-9]\d{0,2}([., '])\d{3}(?:\2\d{3})*)(?:(?!\2)[.,](\d+))?", number):
        return f"{grouped[1].replace(grouped[2], '')}.{grouped[3] or 0}"
    raise InputError(_("'{text}' is not a number.").format(text=number))
