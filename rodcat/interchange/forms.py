"""A basic number taken apart, with each maker's own type names turned into common ones.

SKF's SY 25 TF and INA's RASEY25 are both of type UCP; INA's SL183026 is an NCF3026.
"""

import re
from functools import cache
from typing import NamedTuple

from rodcat import seed
from rodcat.designation.model import Designation
from rodcat.reference.sizes import basics_of, size_of

MOUNTED = ("insert", "housed_unit")
# A mounted bearing is sealed, whether or not its number says so.
SEAL_FEATURES = frozenset({"closure", "closure_sides"})
MM_PER_SIXTEENTH = 25.4 / 16
SMALL_BORE_CODES = {10: "00", 12: "01", 15: "02", 17: "03"}
_INSERT_LETTERS = 2  # of every common insert name: UC, UK, SA, SB, NA
_LETTERS = re.compile(r"[A-Z]*")
_SERIES_AND_BORE = re.compile(r"(\d*?)(\d\d|/[\d.]+)")
_JIS_FRAME = re.compile(r"([A-Z]+?)([23X])(\d\d)(?![\d/])")


class Form(NamedTuple):
    type: str  # NU, HK, UCP; empty for a number that is all digits
    series: str  # 62, 222, the 22 of NU2208, or an insert's duty
    bore: str  # as written: 05, /22, the 8 of 608
    size: str  # all that follows the type

    @property
    def insert(self) -> str:
        return self.type[:_INSERT_LETTERS]

    @property
    def housing(self) -> str:
        return self.type[_INSERT_LETTERS:]


@cache
def _analogues(part: str) -> dict[str, str]:
    return {
        row["name"]: row["stands_for"] for row in seed.rows("interchange/analogues") if row["part"] == part
    }


def form_of(designation: Designation) -> Form:
    basic = designation.standard_basic or ""
    if designation.kind in MOUNTED and (mounted := _mounted_form(designation, basic)):
        return mounted
    if designation.kind == "cylindrical_roller_full":
        basic = _renamed_start(basic, _analogues("series")) or basic
    if designation.system == "spindle" and designation.kind == "angular_contact":
        basic = _angular_by_size().get((designation.d, designation.D, designation.B), basic)
    letters = _letters(basic)
    if not letters and (inside := re.search(r"[A-Z]{3}", basic)):
        return Form(inside[0], "", "", basic)  # 30TAC62
    size = basic[len(letters) :]
    if not letters and len(size) == 3:
        return Form("", size[:2], size[2], size)
    found = _SERIES_AND_BORE.fullmatch(size)
    return Form(letters, found[1], found[2], size) if found else Form(letters, "", "", size)


def sixteenths(designation: Designation) -> int | None:
    """Return the bore in sixteenths of an inch, or None if it is metric."""
    if designation.d is None or float(designation.d).is_integer():
        return None
    count = round(designation.d / MM_PER_SIXTEENTH)
    return count if abs(count * MM_PER_SIXTEENTH - designation.d) < 0.01 else None


@cache
def _angular_by_size() -> dict[tuple[float | None, ...], str]:
    sizes = (size_of("angular_contact", basic) for basic in basics_of("angular_contact") if basic.isdigit())
    return {(size.d, size.D, size.B): size.basic for size in sizes if size}


def _letters(text: str) -> str:
    found = _LETTERS.match(text)
    return found[0] if found else ""


def _renamed_start(text: str, names: dict[str, str]) -> str | None:
    name = max((name for name in names if text.startswith(name)), key=len, default=None)
    return None if name is None else names[name] + text[len(name) :]


def _mounted_form(designation: Designation, basic: str) -> Form | None:
    letters, framed = _letters(basic), _JIS_FRAME.match(basic)
    if letters in _analogues("unit"):
        name, framed = _analogues("unit")[letters], None
    elif letters in _analogues("housing"):
        # Sellers often leave out the last two letters, and then mean the usual set-screw insert.
        name, framed = _analogues("insert").get(basic[-2:], "UC") + _analogues("housing")[letters], None
    elif renamed := _renamed_start(framed[1] if framed else letters, _analogues("insert")):
        insert, housing = renamed[:_INSERT_LETTERS], renamed[_INSERT_LETTERS:]
        name = insert + _analogues("housing").get(housing, housing)
    else:
        return None
    duty, code = (framed[2], framed[3]) if framed else ("2", _frame_code(designation))
    inches = sixteenths(designation)
    return Form(name, duty, code, f"{duty}{code}-{inches}" if inches else duty + code)


def _frame_code(designation: Designation) -> str:
    """Return the bore code of an insert that is numbered by its shaft."""
    bore_mm = designation.d or 0
    if sixteenths(designation) is None:
        return SMALL_BORE_CODES.get(round(bore_mm), f"{round(bore_mm / 5):02}")
    frames = (size_of("insert", basic) for basic in basics_of("insert") if re.fullmatch(r"YAR2\d\d", basic))
    return next((size.basic[-2:] for size in frames if size and size.D == designation.D), "")
