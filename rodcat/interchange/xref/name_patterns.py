"""Filling in a maker's pattern for a basic number, such as ``68{short_bore}`` or ``SYJ {shaft} TF``."""

import math
import re
from collections.abc import Callable

from rodcat.designation.model import Designation
from rodcat.designation.parse.basic_number import bore_text
from rodcat.interchange.forms import NumberForm, basic_of_size, sixteenths

_FIELD = re.compile(r"\{(\w+)\}")
_SMALL_BORE = re.compile(r"/(\d)")
_SMALL_HALF_BORE = re.compile(r"/(\d)\.5")


def basic_number(pattern: str, bearing: Designation, form: NumberForm) -> str:
    return _FIELD.sub(lambda field: _FIELDS[field[1]](bearing, form) or "", pattern)


def _short_bore(bearing: Designation, form: NumberForm) -> str:
    """The Japanese write 618/8 as 688."""
    found = _SMALL_BORE.fullmatch(form.bore)
    return found[1] if found else form.bore


def _x_bore(bearing: Designation, form: NumberForm) -> str:
    """Some also write 618/2.5 as 682X."""
    found = _SMALL_HALF_BORE.fullmatch(form.bore)
    return f"{found[1]}X" if found else _short_bore(bearing, form)


def _of_this_width(bearing: Designation, form: NumberForm) -> str:
    """A closed 688 is wider than an open one, and has the sizes of 628/8."""
    basic = basic_of_size(form.kind, bearing.d, bearing.D, bearing.B) if bearing.B else None
    return basic if basic and not basic.endswith("X") else form.size


def _shaft(bearing: Designation, form: NumberForm) -> str:
    """Millimetres, or inches as in 3/4, 1. and 1.7/16."""
    if not (count := sixteenths(bearing)):
        return f"{bearing.d or 0:g}"
    whole, rest = divmod(count, 16)
    common = math.gcd(rest, 16)
    return (f"{whole}." if whole else "") + (f"{rest // common}/{16 // common}" if rest else "")


def _inch_code(bearing: Designation, form: NumberForm) -> str:
    """Whole inches, then sixteenths: -107 is 1 7/16 in."""
    count = sixteenths(bearing)
    return "-{}{:02}".format(*divmod(count, 16)) if count else ""


def _yoke_code(bearing: Designation, form: NumberForm) -> str:
    """NTN's NUTR202 is NUTR15, and its NUTR302 is NUTR1542, whose number goes on to the outside diameter."""
    heavy = form.size != f"{bearing.d or 0:g}"
    return bore_text("3" if heavy else "2", bearing.d or 0)


_FIELDS: dict[str, Callable[[Designation, NumberForm], str | None]] = {
    "basic": lambda bearing, form: form.type + form.size,
    "type": lambda bearing, form: form.type,
    "size": lambda bearing, form: form.size,
    "series": lambda bearing, form: form.series,
    "bore": lambda bearing, form: form.bore,
    "housing": lambda bearing, form: form.housing,
    "frame": lambda bearing, form: form.series + form.bore,
    "standard": lambda bearing, form: bearing.standard_basic,
    "typed": lambda bearing, form: bearing.basic,
    "written": lambda bearing, form: bearing.series,
    "short_bore": _short_bore,
    "x_bore": _x_bore,
    "of_this_width": _of_this_width,
    "yoke_code": _yoke_code,
    "shaft": _shaft,
    "inch_code": _inch_code,
}
