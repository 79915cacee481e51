"""The pieces of a basic number, with each maker's own type names turned into common ones.

SKF's SY 25 TF and INA's RASEY25 are both of type UCP; INA's SL183026 is an NCF3026.
"""

from functools import cache
from typing import NamedTuple

from rodcat import seed
from rodcat.designation.decoder import decode
from rodcat.designation.model import Designation
from rodcat.designation.parse.basic_number import bore_text
from rodcat.interchange.units import JIS_HOUSINGS, jis_fields
from rodcat.reference.kinds import Family, Kind
from rodcat.reference.sizes import Size, basics_of, size_of

MOUNTED = (Kind.INSERT, Kind.HOUSED_UNIT)
# A mounted bearing is sealed, whether or not its number says so.
SEAL_FEATURES = frozenset({"closure", "closure_sides"})
MM_PER_SIXTEENTH = 25.4 / 16
WITH_COLLAR, COLLAR = "NH", "HJ"
# Makers' own series (MR85, 65BNR10) stand for the standard bearing of the same size, if there is one.
_STANDARD_KINDS: dict[str, tuple[str, ...]] = {
    Kind.MINIATURE_BALL: (Kind.DEEP_GROOVE_BALL, Kind.MINIATURE_BALL),
    Kind.ANGULAR_CONTACT: (Kind.ANGULAR_CONTACT,),
}
_INSERT_LETTERS = 2  # of every common insert name: UC, UK, SA, SB, NA


class NumberForm(NamedTuple):
    kind: str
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

    @property
    def rings(self) -> str:
        """The commonest type that has the same rings and ribs: an HN is an HK without its cage."""
        return _analogues("rings").get(self.type, self.type)


@cache
def _analogues(part: str) -> dict[str, str]:
    return {
        row["name"]: row["stands_for"] for row in seed.rows("interchange/analogues") if row["part"] == part
    }


def form_of(designation: Designation) -> NumberForm:
    """Return the type, series and bore that the decoder found, under the names that all makers share."""
    kind, basic = designation.kind or "", designation.standard_basic or ""
    if kind in MOUNTED and (mounted := _mounted_form(designation)):
        return mounted
    letters, series, bore = designation.standard_split
    if kind in _STANDARD_KINDS and not basic.isdigit() and (twin := _standard_of_same_size(designation)):
        standard = _decoded(twin[1])
        kind, basic = twin[0], standard.standard_basic or twin[1]
        letters, series, bore = standard.standard_split
    size = basic.removeprefix(letters)
    if designation.family == Family.CYLINDRICAL_ROLLER:
        names = _analogues("series")
        letters = names.get(letters + series, "").removesuffix(series) or names.get(letters, letters)
    return NumberForm(kind, letters, series, bore, size)


def accessories_of(designation: Designation) -> tuple[str, ...]:
    """Return the sleeves and collars that come with a bearing, counting the collar that makes an NJ an NH."""
    basic = designation.standard_basic or ""
    collar = (COLLAR + basic.removeprefix(WITH_COLLAR),) if basic.startswith(WITH_COLLAR) else ()
    return tuple(sorted((*designation.accessories, *collar)))


def sixteenths(designation: Designation) -> int | None:
    """Return the bore in sixteenths of an inch, or None if it is metric."""
    if designation.d is None or float(designation.d).is_integer():
        return None
    count = round(designation.d / MM_PER_SIXTEENTH)
    return count if abs(count * MM_PER_SIXTEENTH - designation.d) < 0.01 else None


def _standard_of_same_size(designation: Designation) -> tuple[str, str] | None:
    """A number that gives no width, as NMB's do not, stands for the narrowest bearing of its diameters."""
    own = size_of(designation.kind or "", designation.standard_basic or "") or designation  # open, if listed
    found = (
        (kind, basic_of_size(kind, own.d, own.D, own.B)) for kind in _STANDARD_KINDS[designation.kind or ""]
    )
    return next(((kind, basic) for kind, basic in found if basic), None)


def basic_of_size(kind: str, d: float | None, D: float | None, B: float | None) -> str | None:
    """Return the listed number with these open sizes; with no width, the narrowest."""
    return next((size.basic for size in _by_diameters(kind).get((d, D), ()) if B in (None, size.B)), None)


@cache
def _by_diameters(kind: str) -> dict[tuple[float | None, float | None], list[Size]]:
    found: dict[tuple[float | None, float | None], list[Size]] = {}
    sizes = (size for basic in basics_of(kind) if (size := size_of(kind, basic)) and size.D and size.B)
    for size in sorted(sizes, key=lambda size: (size.B, not size.basic[0].isdigit())):
        found.setdefault((size.d, size.D), []).append(size)
    return found


@cache
def _decoded(basic: str) -> Designation:
    return decode(basic)


def _renamed_start(text: str, names: dict[str, str]) -> str | None:
    name = max((name for name in names if text.startswith(name)), key=len, default=None)
    return None if name is None else names[name] + text[len(name) :]


def _mounted_form(designation: Designation) -> NumberForm | None:
    letters, duty, code = designation.standard_split
    named = duty or letters in _analogues("unit") or letters in _analogues("housing")
    if not (named and designation.system == "mounted") and (fields := jis_fields(designation)):
        inches = sixteenths(designation)
        return NumberForm(Kind.HOUSED_UNIT, *fields, "".join(fields[1:]) + (f"-{inches}" if inches else ""))
    if designation.system != "mounted":
        return None
    if letters in _analogues("unit"):
        name = _analogues("unit")[letters]
    elif letters in _analogues("housing"):
        # Sellers often leave out the last two letters, and then mean the usual set-screw insert.
        insert = _analogues("insert").get((designation.standard_basic or "")[-_INSERT_LETTERS:], "UC")
        name = insert + _analogues("housing")[letters]
    elif renamed := _renamed_start(letters, _analogues("insert")):
        insert, housing = renamed[:_INSERT_LETTERS], renamed[_INSERT_LETTERS:]
        name = insert + JIS_HOUSINGS.get(designation.features.housing or "", housing)
    else:
        return None
    if not duty or "/" in (designation.standard_basic or ""):  # YAR 203/15 answers to UC202
        duty, code = "2", _frame_code(designation)
    inches = sixteenths(designation)
    return NumberForm(
        designation.kind or "", name, duty, code, f"{duty}{code}-{inches}" if inches else duty + code
    )


def _frame_code(designation: Designation) -> str:
    """Return the bore code of an insert that is numbered by its shaft."""
    bore_mm = designation.d or 0
    if sixteenths(designation) is None:
        return bore_text("", bore_mm)
    return _decoded(designation.insert).standard_split.bore if designation.insert else ""
