"""Numbers as people type them: with units, decimal commas and thousands separators."""

import math
import re
import unicodedata
from collections.abc import Mapping
from typing import NamedTuple

from rodcat.errors import InputError
from rodcat.language import _

LONGEST_QUANTITY = 60
MM_PER_INCH = 25.4
NEWTONS_PER_POUND = 4.4482216152605
KILOGRAMS_PER_POUND = 0.45359237
GRAMS_PER_OUNCE = 1000 * KILOGRAMS_PER_POUND / 16
SAME_SIZE_MM = 0.011  # catalogues round inch sizes differently; 19 and 19.05 mm are two bores
_SPELLINGS = {
    mark: re.compile(
        rf"[-+]?(?:(?:\d+|[1-9]\d{{0,2}}([{other} '])\d{{3}}(?:\1\d{{3}})*)(?:[{mark}]\d*)?|[{mark}]\d+)"
        r"(?:[eE][-+]?\d{1,3})?",
        re.ASCII,
    )
    for mark, other in (".,", ",.")
}
_CAPITALS = {"kn": "kN", "dan": "daN", "kw": "kW", "cst": "cSt", "c": "C", "f": "F", "k": "K"}
_QUANTITY = re.compile(r"([-+]?(?:\d[\d.,' ]*|[.,]\d+))(e[-+]?\d+)?\s*(.*)", re.IGNORECASE | re.ASCII)
_INCH_FRACTION = re.compile(
    r'(?:(\d{1,3})[- ])?(\d{1,2})/(2|4|8|16|32|64) ?(?:"|in|inch|inches)', re.IGNORECASE
)


class Unit(NamedTuple):
    """A base unit, and the others accepted for it as lower-case spelling -> (factor, offset)."""

    symbol: str
    others: Mapping[str, tuple[float, float]] = {}

    def spellings(self) -> str:
        """List the units for a message, each once and in its usual capitals."""
        first = {size: name for name, size in reversed(list(self.others.items()))}
        names = (_CAPITALS.get(name, name) for name, size in self.others.items() if first[size] == name)
        return ", ".join(dict.fromkeys((self.symbol, *names)))


def scaled(symbol: str, factors: Mapping[str, float]) -> Unit:
    return Unit(symbol, {spelling: (factor, 0.0) for spelling, factor in factors.items()})


PURE = Unit("")
PERCENT = Unit("%")
_POUNDS = dict.fromkeys(("lbf", "lb", "lbs"), NEWTONS_PER_POUND)
_INCHES = dict.fromkeys(("in", '"', "inch", "inches"), MM_PER_INCH)
NEWTON = scaled(
    "N",
    {
        "kn": 1e3,
        "dan": 10,
        "kgf": 9.80665,
        "kp": 9.80665,
        "tf": 9806.65,
        **_POUNDS,
        "kip": 1000 * NEWTONS_PER_POUND,
    },
)
RPM = scaled("r/min", {"rpm": 1, "1/min": 1, "/min": 1, "min-1": 1, "rps": 60, "rad/s": 30 / math.pi})
MILLIMETRE = scaled("mm", {"cm": 10, "m": 1e3, "um": 1e-3, "μm": 1e-3, **_INCHES})
MICROMETRE = scaled(
    "µm", {"um": 1, "μm": 1, "mm": 1e3, "thou": MM_PER_INCH} | dict.fromkeys(_INCHES, 1000 * MM_PER_INCH)
)
HOUR = scaled("h", {"hr": 1, "hours": 1, "horas": 1})
KILOGRAM = scaled(
    "kg", {"g": 1e-3, "lb": KILOGRAMS_PER_POUND, "lbs": KILOGRAMS_PER_POUND, "oz": GRAMS_PER_OUNCE / 1000}
)
DEGREE = scaled("°", {"deg": 1})
VISCOSITY = scaled("mm²/s", {"mm2/s": 1, "cst": 1})
WATT = scaled("W", {"kw": 1e3, "hp": 745.69987158227})
KELVIN_DIFFERENCE = scaled("K", {"c": 1, "°c": 1, "f": 5 / 9, "°f": 5 / 9})
CELSIUS = Unit("°C", {"c": (1, 0), "f": (5 / 9, -160 / 9), "°f": (5 / 9, -160 / 9), "k": (1, -273.15)})


def parse_quantity(text: str, unit: Unit = PURE) -> float:
    """Return the quantity in the base unit.

    >>> parse_quantity("3,5 kN", NEWTON), parse_quantity("12 500", NEWTON)
    (3500.0, 12500.0)
    >>> parse_quantity("1-1/4in", MILLIMETRE)
    31.75
    """
    typed = text.replace("º", "°").replace("−", "-")
    typed = re.sub(
        r"(?<=\d)(?=[¼-¾⅛-⅞])", " ", typed[: LONGEST_QUANTITY + 1].replace("″", '"').replace("”", '"')
    )
    typed = unicodedata.normalize("NFKC", typed).replace("⁄", "/").strip()
    if (part := _INCH_FRACTION.fullmatch(typed)) and "in" in unit.others:
        return (int(part[1] or 0) + int(part[2]) / int(part[3])) * unit.others["in"][0]
    found = len(text) <= LONGEST_QUANTITY and _QUANTITY.fullmatch(typed)
    if not found:
        raise InputError(_("'{text}' is not a number.").format(text=text[:LONGEST_QUANTITY]))
    spelling = found[3].lower().replace(" ", "")
    own = unicodedata.normalize("NFKC", unit.symbol).lower()
    if spelling not in ("", own, *unit.others):
        if not unit.symbol:
            raise InputError(_("'{text}' should be a plain number, without a unit.").format(text=text))
        raise InputError(
            _("'{unit}' is not a unit for this. Use: {units}.").format(unit=found[3], units=unit.spellings())
        )
    factor, offset = unit.others.get(spelling, (1.0, 0.0))
    # 3.500 is 3500 in Spain. Where thousands are usual and thousandths are not, it could mean either.
    thousands_usual = (factor == 1 or spelling in _POUNDS) and unit in (NEWTON, RPM, HOUR)
    digits = found[1].strip() + (found[2] or "")
    value = read_number(digits, None if thousands_usual or "," in digits else ".") * factor + offset
    if not math.isfinite(value):
        raise InputError(_("'{text}' is too large a number.").format(text=text))
    return value


def read_number(text: str, mark: str | None = None) -> float:
    """Return a text's number. The decimal ``mark`` settles ``1,200``, which is refused without it.

    >>> read_number("1.234,5"), read_number("1.200", ","), read_number("1.200", ".")
    (1234.5, 1200.0, 1.2)
    """
    readings = number_readings(text)
    values = sorted(set(readings.values()), key=abs)
    if not values:
        raise InputError(_("'{text}' is not a number.").format(text=text[:LONGEST_QUANTITY]))
    if len(values) == 1:
        return values[0]
    if mark is None:
        message = _("'{text}' could be {small} or {large}. Write it as one of those.")
        raise InputError(message.format(text=text, small=f"{values[0]:g}", large=f"{values[1]:g}"))
    return readings[mark]


def number_readings(text: str) -> dict[str, float]:
    """Return the text's value under each decimal mark that fits it.

    >>> number_readings("1,200"), number_readings("2,5")
    ({'.': 1200.0, ',': 1.2}, {',': 2.5})
    """
    if not text.isascii():
        text = unicodedata.normalize("NFKC", text).replace("−", "-").replace("’", "'")
    return {
        mark: float((text.replace(found[1], "") if found[1] else text).replace(",", "."))
        for mark, spelling in _SPELLINGS.items()
        # Nobody groups thousands before an exponent: 2.960E+03 is 2960.
        if (found := spelling.fullmatch(text)) and not (found[1] and "e" in text.lower())
    }


def same_size(first_mm: float, second_mm: float) -> bool:
    return abs(first_mm - second_mm) <= SAME_SIZE_MM
