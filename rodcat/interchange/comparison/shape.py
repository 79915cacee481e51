"""Whether a candidate goes in: its type, its sizes and its basic number against the original's."""

from collections.abc import Iterator

from rodcat.designation.features import Features
from rodcat.designation.model import Designation
from rodcat.interchange.forms import form_of
from rodcat.interchange.model import Advice, Mismatch, to_measure
from rodcat.interchange.units import ROLLER_UNITS, unit_mismatches
from rodcat.language import N_
from rodcat.reference.kinds import Family, Kind
from rodcat.units import same_size

_SINGLE_ROW_BALL = {Kind.DEEP_GROOVE_BALL, Kind.DEEP_GROOVE_BALL_INCH, Kind.MINIATURE_BALL, Kind.SPECIAL_BALL}
_TAPERED = {Kind.TAPERED_METRIC, Kind.TAPERED_INCH}
# Here the type letters say how the shaft is carried; on other bearings they only name a series.
_LETTERED_FAMILIES = (Family.CYLINDRICAL_ROLLER, Family.NEEDLE_ROLLER, Family.COMBINED_NEEDLE_ROLLER)
# Bearings of one of these kinds go in wherever their bore, outside diameter and width agree.
_FIT_BY_SIZE = {
    *_SINGLE_ROW_BALL,
    *_TAPERED,
    Kind.DEEP_GROOVE_BALL_DOUBLE,
    Kind.ANGULAR_CONTACT,
    Kind.ANGULAR_CONTACT_DOUBLE,
    Kind.FOUR_POINT_CONTACT,
    Kind.SELF_ALIGNING_BALL,
    Kind.CYLINDRICAL_ROLLER,
    Kind.CYLINDRICAL_ROLLER_DOUBLE,
    Kind.CYLINDRICAL_ROLLER_FULL,
    Kind.SPHERICAL_ROLLER,
    Kind.NEEDLE_DRAWN_CUP,
    Kind.NEEDLE_MACHINED,
    Kind.NEEDLE_CAGE,
    Kind.THRUST_BALL,
    Kind.THIN_SECTION,
}
# An insert stands out of its housing, and a unit's housing hides the insert's outside.
_SIZES_THAT_FIT: dict[str, str] = {
    **dict.fromkeys((Kind.HOUSED_UNIT, *ROLLER_UNITS), "d"),
    Kind.INSERT: "dD",
    Kind.ROD_END: "dB",  # its head sits in no housing
}
_SIZES = {
    "d": N_("The bore is {candidate} in place of {original}: it will not fit the shaft."),
    "D": N_("The outside diameter is {candidate} in place of {original}: it will not fit the housing."),
    "B": N_("The width is {candidate} in place of {original}: it will not fit between the same shoulders."),
}
_OTHER_RIBS = N_(
    "{candidate} and {original} have other ribs or rings, so they do not locate the shaft alike."
)
_OTHER_LOCKING = N_(
    "The insert is locked to the shaft in another way, or is of another width: check the room."
)
_OTHER_INSERT = N_(
    "The inserts serve the same duty under two names: check the ring widths and the grease holes."
)
_OTHER_SERIES = N_(
    "The known sizes agree but the series differs: compare the load ratings and the shoulder heights."
)
_OTHER_TAPERED = N_(
    "The known sizes agree but the angle and the cup may not: compare, and change cup and cone together."
)
_SIZES_PROVE_LITTLE = N_(
    "The known sizes agree, but they are not all that it is mounted by: compare the makers' drawings."
)
_UNSIZED = N_("The basic numbers differ and not all sizes are known, so nothing shows that it fits.")
_WIDTH_UNKNOWN = N_("A width is not known: measure before fitting.")
_ONLY_A_PART = N_("The candidate is only the cone or the cup: {original} needs both.")
_HOLDS_THE_PART = N_(
    "The candidate is a cone with its cup, and {original} is one of them: see that the other fits too."
)


def is_same_type(original: Designation, candidate: Designation) -> bool:
    both = {original.kind, candidate.kind}
    return len(both) == 1 or both <= _SINGLE_ROW_BALL or both <= _TAPERED or both <= ROLLER_UNITS


def sizes_that_fit(bearing: Designation) -> str:
    """Return which of d, D and B meet the machine."""
    return _SIZES_THAT_FIT.get(bearing.kind or "", "dDB")


def size_mismatches(original: Designation, candidate: Designation, names: str) -> Iterator[Mismatch]:
    for name in names:
        before, after = getattr(original, name), getattr(candidate, name)
        if before is not None and after is not None and not same_size(before, after):
            yield Mismatch(name, before, after, Advice.NO, _SIZES[name])


def shape_mismatches(original: Designation, candidate: Designation) -> Iterator[Mismatch]:
    """Yield what the sizes and the basic numbers say of two bearings of one type."""
    one_basic = original.standard_basic == candidate.standard_basic or is_one_number(original, candidate)
    compared = sizes_that_fit(original)
    misfits = list(size_mismatches(original, candidate, compared))
    yield from misfits
    if not one_basic and original.family in _LETTERED_FAMILIES:
        before, after = form_of(original), form_of(candidate)
        if before.rings != after.rings:
            yield Mismatch("series", before.type, after.type, Advice.NO, _OTHER_RIBS)
            return
    if misfits:
        return
    if not one_basic and original.family == Family.HOUSED_UNIT:
        yield from unit_mismatches(original, candidate)
    elif not one_basic:
        yield _other_basic(original, candidate)
    widths_unknown = (original.B, candidate.B).count(None)
    if "B" in compared and widths_unknown and not (one_basic and widths_unknown == 2):
        yield to_measure("B", original.B, candidate.B, _WIDTH_UNKNOWN)


def is_one_number(original: Designation, candidate: Designation) -> bool:
    """Whether the keys agree but for their features, as those of 688ZZ and 628/8-2RS do."""
    before, after = (
        [word for word in (one.key or "").split() if word.partition("=")[0] not in Features._fields]
        for one in (original, candidate)
    )
    return before == after


def _other_basic(original: Designation, candidate: Designation) -> Mismatch:
    """Judge two basic numbers whose known sizes agree."""
    names = "basic", original.basic, candidate.basic
    if _is_part_of(original, candidate):
        return to_measure(*names, _HOLDS_THE_PART)
    if _is_part_of(candidate, original):
        return Mismatch(*names, Advice.NO, _ONLY_A_PART)
    before, after = form_of(original), form_of(candidate)
    diameters = sizes_that_fit(original).replace("B", "")
    unsized = any(getattr(one, name) is None for one in (original, candidate) for name in diameters)
    if unsized and before != after:
        return Mismatch(*names, Advice.NO, _UNSIZED)
    if original.kind == Kind.INSERT:
        one_width = original.B == candidate.B
        one_lock = original.features.locking == candidate.features.locking
        if before.insert != after.insert and not (one_lock and one_width):
            return to_measure(*names, _OTHER_LOCKING)
        return Mismatch(*names, Advice.CHECK, _OTHER_INSERT, may_not_fit=not (one_width and original.B))
    if original.kind not in _FIT_BY_SIZE:
        return to_measure(*names, _SIZES_PROVE_LITTLE)
    return Mismatch(*names, Advice.CHECK, _OTHER_TAPERED if original.kind in _TAPERED else _OTHER_SERIES)


def _is_part_of(part: Designation, whole: Designation) -> bool:
    """Whether the first is the cone or the cup of the second, an inch tapered bearing."""
    return whole.kind == Kind.TAPERED_INCH and part.standard_basic in (whole.standard_basic or "").split("/")
