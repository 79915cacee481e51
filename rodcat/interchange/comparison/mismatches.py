"""Everything in which a candidate differs from the original, gravest first."""

from collections.abc import Iterator

from rodcat.designation.features import Features
from rodcat.designation.model import Designation
from rodcat.interchange.comparison.doubts import doubts
from rodcat.interchange.comparison.feature_differences import feature_mismatches, stabilisation_mismatches
from rodcat.interchange.forms import accessories_of, form_of
from rodcat.interchange.model import Advice, Mismatch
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
_OTHER_TYPE = N_("It is another type of bearing, which carries load and locates the shaft in another way.")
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
_OTHER_ACCESSORIES = N_(
    "They come with different sleeves or collars: order what is missing, or keep the old one."
)
_OTHER_NUMBER = N_("The numbers differ in a way that rodcat cannot judge: compare the makers' data.")


def mismatches(original: Designation, candidate: Designation) -> tuple[Mismatch, ...]:
    found = list(doubts(original, candidate))
    if original.key != candidate.key:
        if not _same_type(original, candidate):
            # Closures and cages are beside the point between two types.
            other_type = Mismatch("type", original.kind, candidate.kind, Advice.NO, _OTHER_TYPE)
            return (other_type, *_sizes(original, candidate, "dDB"))
        found = [*_shape(original, candidate), *feature_mismatches(original, candidate), *found]
        if accessories_of(original) != accessories_of(candidate):
            before, after = (" ".join(accessories_of(one)) or None for one in (original, candidate))
            found.append(Mismatch("accessories", before, after, Advice.CHECK, _OTHER_ACCESSORIES))
        if all(one.harmless for one in found) and _rest_of_key(original) != _rest_of_key(candidate):
            numbers = original.designation, candidate.designation
            found.append(Mismatch("number", *numbers, Advice.CHECK, _OTHER_NUMBER, may_not_fit=True))
    elif (original.d, original.D, original.B) != (candidate.d, candidate.D, candidate.B):
        found += _sizes(original, candidate, _SIZES_THAT_FIT.get(original.kind or "", "dDB"))
    found += stabilisation_mismatches(original, candidate)
    if any(one.advice is Advice.NO for one in found):  # there is nothing left to measure
        found = [one for one in found if one.advice is Advice.NO or one.feature not in ("B", "basic")]
    return tuple(sorted(found, key=lambda mismatch: (-mismatch.advice.rank, not mismatch.may_not_fit)))


def _rest_of_key(bearing: Designation) -> list[str]:
    """Return a key without its features: above all its basic number, which is one for 688ZZ and 628/8-2Z."""
    return [word for word in (bearing.key or "").split() if word.partition("=")[0] not in Features._fields]


def _same_type(original: Designation, candidate: Designation) -> bool:
    both = {original.kind, candidate.kind}
    return len(both) == 1 or both <= _SINGLE_ROW_BALL or both <= _TAPERED or both <= ROLLER_UNITS


def _sizes(original: Designation, candidate: Designation, names: str) -> Iterator[Mismatch]:
    for name in names:
        before, after = getattr(original, name), getattr(candidate, name)
        if before is not None and after is not None and not same_size(before, after):
            yield Mismatch(name, before, after, Advice.NO, _SIZES[name])


def _shape(original: Designation, candidate: Designation) -> Iterator[Mismatch]:
    one_basic = original.standard_basic == candidate.standard_basic or (
        _rest_of_key(original) == _rest_of_key(candidate)
    )
    compared = _SIZES_THAT_FIT.get(original.kind or "", "dDB")
    sizes = list(_sizes(original, candidate, compared))
    yield from sizes
    if original.family == Family.HOUSED_UNIT:
        yield from () if one_basic or sizes else unit_mismatches(original, candidate)
    elif not one_basic and (other := _other_basic(original, candidate, compared, bool(sizes))):
        yield other
    widths_unknown = (original.B, candidate.B).count(None)
    if "B" in compared and not sizes and widths_unknown and not (one_basic and widths_unknown == 2):
        yield Mismatch("B", original.B, candidate.B, Advice.CHECK, _WIDTH_UNKNOWN, may_not_fit=True)


def _other_basic(
    original: Designation, candidate: Designation, compared: str, misfit: bool
) -> Mismatch | None:
    before, after = form_of(original), form_of(candidate)
    if original.family in _LETTERED_FAMILIES and before.rings != after.rings:
        return Mismatch("series", before.type, after.type, Advice.NO, _OTHER_RIBS)
    if misfit:
        return None
    diameters = [getattr(one, name) for one in (original, candidate) for name in compared if name != "B"]
    if before != after and None in diameters:
        advice, template = Advice.NO, _UNSIZED
    elif original.kind == Kind.INSERT:
        locks = {one.features.locking for one in (original, candidate)}
        alike = before.insert == after.insert or (len(locks) == 1 and original.B == candidate.B)
        advice, template = Advice.CHECK, _OTHER_INSERT if alike else _OTHER_LOCKING
    else:
        advice, template = Advice.CHECK, _OTHER_TAPERED if original.kind in _TAPERED else _OTHER_SERIES
    one_width = original.B is not None and original.B == candidate.B
    proven = original.kind in _FIT_BY_SIZE or (template == _OTHER_INSERT and one_width)
    if not proven and template == _OTHER_SERIES:
        template = _SIZES_PROVE_LITTLE
    return Mismatch("basic", original.basic, candidate.basic, advice, template, may_not_fit=not proven)
