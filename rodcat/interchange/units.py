"""Housed units across brands: only one of the same housing style, duty and shaft is worth a check."""

from collections.abc import Iterator
from fractions import Fraction

from rodcat.designation.model import Designation
from rodcat.designation.parse.basic_number import bore_of_code, bore_text
from rodcat.interchange.model import Advice, Mismatch
from rodcat.language import N_
from rodcat.reference.frames import frame_bore_mm
from rodcat.reference.inches import inches_of
from rodcat.reference.kinds import Kind

ROLLER_UNITS = frozenset({Kind.TAPERED_ROLLER_UNIT, Kind.SPHERICAL_ROLLER_UNIT})
JIS_HOUSINGS = {
    "pillow_block": "P",
    "tapped_base": "PA",
    "tall_pillow_block": "PH",
    "square_flange": "F",
    "oval_flange": "FL",
    "piloted_flange": "FC",
    "flange_bracket": "FB",
    "take_up": "T",
    "hanger": "HA",
    "cartridge": "C",
}
_JIS_DUTIES = {"normal": "2", "medium": "X", "heavy": "3"}
_SMALLEST_FRAME_MM = 17  # 12, 15 and 17 mm share one housing
# American makers differ on the frame for these shafts, and for any above the last.
_UNSETTLED_SHAFTS, _LARGEST_SETTLED_SHAFT = (Fraction(2), Fraction(9, 4)), Fraction(39, 16)

_OTHER_STYLE = N_("The housing is of another style, so it will not go on the same bolts at the same height.")
_OTHER_DUTY = N_("The housing is of another duty or size series, so its bolts are spaced otherwise.")
_UNKNOWN_HOUSING = N_("A housing's style or duty is not known, so nothing shows that it fits.")
_OTHER_FRAME = N_("It is built in another frame for this shaft, so its bolts are spaced otherwise.")
_OTHER_ROLLERS = N_(
    "One has tapered rollers and the other spherical ones: compare the ratings, thrust and misalignment."
)
_OTHER_LOCKING = N_("It is locked to the shaft in another way: check the room and the direction of rotation.")
_OTHER_UNIT = N_(
    "The units serve the same duty under two names: check the centre height and the bolt spacing."
)


def unit_mismatches(original: Designation, candidate: Designation) -> Iterator[Mismatch]:
    """Yield what sets apart two units for one shaft that have different basic numbers."""
    before, after = original.features, candidate.features
    names = original.basic, candidate.basic
    for name, template in (("housing", _OTHER_STYLE), ("duty", _OTHER_DUTY)):
        was, now = getattr(before, name), getattr(after, name)
        if was != now or (was is None and original.series != candidate.series):
            yield Mismatch("basic", *names, Advice.NO, template if was and now else _UNKNOWN_HOUSING)
            return
    frames = _settled_frame_mm(original), _settled_frame_mm(candidate)
    if None not in frames and frames[0] != frames[1]:
        yield Mismatch("basic", *names, Advice.NO, _OTHER_FRAME)
        return
    yield Mismatch("basic", *names, Advice.CHECK, _OTHER_UNIT, may_not_fit=True)
    if original.kind != candidate.kind:
        yield Mismatch("type", original.kind, candidate.kind, Advice.CHECK, _OTHER_ROLLERS)
    if before.locking != after.locking and before.locking and after.locking:
        yield Mismatch("locking", before.locking, after.locking, Advice.CHECK, _OTHER_LOCKING)


def jis_fields(unit: Designation) -> tuple[str, str, str] | None:
    """Return the type, duty and bore code of the JIS unit that is most like a ball unit: UCP, 2, 05."""
    features, frame_mm = unit.features, _frame_mm(unit)
    if not (frame_mm and features.housing in JIS_HOUSINGS and features.duty in _JIS_DUTIES):
        return None
    narrow = "narrow_inner_ring" in features.special
    if features.locking == "eccentric_collar":
        insert = "SA" if narrow else "NA"
    else:
        insert = "SB" if narrow else "UC"
    code = bore_text("", frame_mm)
    return insert + JIS_HOUSINGS[features.housing], _JIS_DUTIES[features.duty], code


def _frame_mm(unit: Designation) -> float | None:
    """Return the metric bore of a ball unit's frame: from its insert's number, or else from its shaft."""
    code = (unit.insert or "").partition("/")[0][-3:]
    if unit.system == "mounted" and len(code) == 3 and code[0] in "23X" and code[1:].isdigit():
        return bore_of_code(code[1:])
    shaft = inches_of(unit.d) if (unit.d or 0) % 1 else None
    return frame_bore_mm(shaft, "small_frame" in unit.features.special) if shaft else unit.d


def _settled_frame_mm(unit: Designation) -> float | None:
    shaft = inches_of(unit.d) if unit.insert is None and "small_frame" not in unit.features.special else None
    if unit.kind != Kind.HOUSED_UNIT or (unit.insert is None and unit.features.duty != "normal"):
        return None
    if shaft and (shaft in _UNSETTLED_SHAFTS or shaft > _LARGEST_SETTLED_SHAFT):
        return None
    frame_mm = _frame_mm(unit)
    return max(frame_mm, _SMALLEST_FRAME_MM) if frame_mm else None
