"""Everything in which a candidate differs from the original, gravest first."""

from collections.abc import Iterator

from rodcat.designation.key import service_features
from rodcat.designation.model import Designation, Status
from rodcat.interchange.comparison.consequences import judged
from rodcat.interchange.forms import MOUNTED, SEAL_FEATURES, Form, accessories_of, form_of
from rodcat.interchange.model import Advice, Mismatch
from rodcat.language import N_
from rodcat.reference.kinds import Family, Kind
from rodcat.units import same_size

_SINGLE_ROW_BALL = {Kind.DEEP_GROOVE_BALL, Kind.DEEP_GROOVE_BALL_INCH, Kind.MINIATURE_BALL}
_TAPERED = {Kind.TAPERED_METRIC, Kind.TAPERED_INCH}
# Here the type letters say how the shaft is carried; on other bearings they only name a series.
_LETTERED_FAMILIES = (Family.CYLINDRICAL_ROLLER, Family.NEEDLE_ROLLER, Family.COMBINED_NEEDLE_ROLLER)
# An insert stands out of its housing, and a unit's housing hides the insert's outside.
_SIZES_THAT_FIT: dict[str, str] = {Kind.HOUSED_UNIT: "d", Kind.INSERT: "dD"}
_SIZES = {
    "d": N_("The bore is {candidate} in place of {original}: it will not fit the shaft."),
    "D": N_("The outside diameter is {candidate} in place of {original}: it will not fit the housing."),
    "B": N_("The width is {candidate} in place of {original}: it will not fit between the same shoulders."),
}
_OTHER_TYPE = N_("It is another type of bearing, which carries load and locates the shaft in another way.")
_OTHER_RIBS = N_(
    "{candidate} and {original} have other ribs or rings, so they do not locate the shaft alike."
)
_OTHER_HOUSING = N_("The housing is of another shape or duty, so it will not go on the same bolts.")
_OTHER_LOCKING = N_(
    "The insert is locked to the shaft in another way, or is of another width: check the room."
)
_OTHER_INSERT = N_(
    "The inserts serve the same duty under two names: check the ring widths and the grease holes."
)
_OTHER_UNIT = N_(
    "The units serve the same duty under two names: check the centre height and the bolt spacing."
)
_OTHER_SERIES = N_(
    "The known sizes agree but the series differs: compare the load ratings and the shoulder heights."
)
_OTHER_TAPERED = N_(
    "The known sizes agree but the angle and the cup may not: compare, and change cup and cone together."
)
_UNSIZED = N_("The basic numbers differ and not all sizes are known, so nothing shows that it fits.")
_WIDTH_UNKNOWN = N_("A width is not known: measure before fitting.")
_SET_OF_UNIVERSALS = N_(
    "Bearings to one number: {original} in the original, {candidate} in the candidate. Order to match."
)
_OTHER_SET = N_("The set has {candidate} bearings in place of {original}, so it is of another width.")
_OTHER_ACCESSORIES = N_(
    "They come with different sleeves or collars: order what is missing, or keep the old one."
)
_NOT_UNDERSTOOD = N_("{original} in the original is not understood, and may matter: ask its maker.")
_CANDIDATE_NOT_UNDERSTOOD = N_(
    "{candidate} in the candidate is not understood, and may matter: ask its maker."
)
_BOTH_NOT_UNDERSTOOD = N_(
    "Both carry {original}, which is not understood: it may differ from maker to maker."
)
_AMBIGUOUS = N_("{original} can be read in more than one way, and the likeliest was taken: name its maker.")
_CANDIDATE_AMBIGUOUS = N_(
    "{candidate} can be read in more than one way, and the likeliest was taken: name its maker."
)
_OTHER_NUMBER = N_("The numbers differ in a way that rodcat cannot judge: compare the makers' data.")


def mismatches(original: Designation, candidate: Designation) -> tuple[Mismatch, ...]:
    found = list(_doubts(original, candidate))
    if original.key != candidate.key:
        if not _same_type(original, candidate):
            # Closures and cages are beside the point between two types.
            other_type = Mismatch("type", original.kind, candidate.kind, Advice.NO, _OTHER_TYPE)
            return (other_type, *_sizes(original, candidate, "dDB"))
        found = [*_shape(original, candidate), *_features(original, candidate), *found]
        if accessories_of(original) != accessories_of(candidate):
            before, after = (" ".join(accessories_of(one)) or None for one in (original, candidate))
            found.append(Mismatch("accessories", before, after, Advice.CHECK, _OTHER_ACCESSORIES))
        if not found:
            found = [
                Mismatch("number", original.designation, candidate.designation, Advice.CHECK, _OTHER_NUMBER)
            ]
    return tuple(sorted(found, key=lambda mismatch: -mismatch.advice.rank))


def _same_type(original: Designation, candidate: Designation) -> bool:
    both = {original.kind, candidate.kind}
    return len(both) == 1 or both <= _SINGLE_ROW_BALL or both <= _TAPERED


def _sizes(original: Designation, candidate: Designation, names: str) -> Iterator[Mismatch]:
    for name in names:
        before, after = getattr(original, name), getattr(candidate, name)
        if before is not None and after is not None and not same_size(before, after):
            yield Mismatch(name, before, after, Advice.NO, _SIZES[name])


def _shape(original: Designation, candidate: Designation) -> Iterator[Mismatch]:
    one_basic = original.standard_basic == candidate.standard_basic
    compared = _SIZES_THAT_FIT.get(original.kind or "", "dDB")
    sizes = list(_sizes(original, candidate, compared))
    yield from sizes
    if not one_basic and (other := _other_basic(original, candidate, compared, bool(sizes))):
        yield other
    widths_unknown = (original.B, candidate.B).count(None)
    if "B" in compared and not sizes and widths_unknown and not (one_basic and widths_unknown == 2):
        yield Mismatch("B", original.B, candidate.B, Advice.CHECK, _WIDTH_UNKNOWN)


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
    elif original.kind in MOUNTED:
        advice, template = _mounted(before, after, original.kind == Kind.HOUSED_UNIT)
    else:
        advice, template = Advice.CHECK, _OTHER_TAPERED if original.kind in _TAPERED else _OTHER_SERIES
    return Mismatch("basic", original.basic, candidate.basic, advice, template)


def _mounted(before: Form, after: Form, housed: bool) -> tuple[Advice, str]:
    if housed and (before.housing, before.series, before.bore) != (after.housing, after.series, after.bore):
        return Advice.NO, _OTHER_HOUSING
    if before.insert != after.insert:
        return Advice.CHECK, _OTHER_LOCKING
    return Advice.CHECK, _OTHER_UNIT if housed else _OTHER_INSERT


def _features(original: Designation, candidate: Designation) -> Iterator[Mismatch]:
    before, after = (service_features(one.kind or "", one.features) for one in (original, candidate))
    differing = [name for name in original.features._fields if before.get(name) != after.get(name)]
    if original.kind in MOUNTED and "open" in (original.features.closure, candidate.features.closure):
        differing = [name for name in differing if name not in SEAL_FEATURES]
    for name in differing:
        was, now = getattr(original.features, name), getattr(candidate.features, name)
        if name == "special":
            yield from (judged(name, lost, None) for lost in was if lost not in now)
            yield from (judged(name, None, gained) for gained in now if gained not in was)
        elif name == "set_size" and "arrangement" not in differing:
            universal = candidate.features.arrangement == "universal"
            advice, template = (Advice.CHECK, _SET_OF_UNIVERSALS) if universal else (Advice.NO, _OTHER_SET)
            yield Mismatch(name, was, now, advice, template)
        elif name != "set_size" and not (name == "closure_sides" and 0 in (was, now)):
            yield judged(name, was, now)


def _doubts(original: Designation, candidate: Designation) -> Iterator[Mismatch]:
    before, after = (" ".join(one.unknown) or None for one in (original, candidate))
    if before and before == after:
        yield Mismatch("unknown", before, after, Advice.CHECK, _BOTH_NOT_UNDERSTOOD)
    else:
        if before:
            yield Mismatch("unknown", before, None, Advice.CHECK, _NOT_UNDERSTOOD)
        if after:
            yield Mismatch("unknown", None, after, Advice.CHECK, _CANDIDATE_NOT_UNDERSTOOD)
    if original.status is Status.AMBIGUOUS:
        yield Mismatch("reading", original.designation, None, Advice.CHECK, _AMBIGUOUS)
    if candidate.status is Status.AMBIGUOUS:
        yield Mismatch("reading", None, candidate.designation, Advice.CHECK, _CANDIDATE_AMBIGUOUS)


def lesser_mismatches(original: Designation, candidate: Designation) -> Iterator[Mismatch]:
    """Yield what both numbers state differently, although it does not count in service."""
    before, after = (service_features(one.kind or "", one.features) for one in (original, candidate))
    for name in original.features._fields:
        was, now = getattr(original.features, name), getattr(candidate.features, name)
        if (
            was != now
            and name != "special"
            and None not in (was, now)
            and before.get(name) == after.get(name)
        ):
            yield judged(name, was, now)
