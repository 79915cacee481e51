"""Settling the ratings that a calculation uses: the user's, the catalog's, and those of a set."""

from dataclasses import replace

from rodcat.calculators.common.bearing import (
    ANGULAR_KINDS,
    GROOVED_KINDS,
    RATING_FIELDS,
    SINGLE_GROOVE_KINDS,
    TAPERED_KINDS,
    CaseBearing,
    case_bearing,
)
from rodcat.calculators.common.given_figures import Typed, check_rating
from rodcat.calculators.framework.declaration import Case
from rodcat.calculators.framework.measures import measure_force
from rodcat.calculators.framework.working import Working
from rodcat.catalog.ratings.plausibility import Bounds
from rodcat.designation.model import Designation
from rodcat.errors import InputError
from rodcat.language import _
from rodcat.reference.kinds import Kind, Method
from rodcat.reference.ratings import Rating
from rodcat.sheets.figures import exact
from rodcat.spelling import spelt

_PAIRED_KINDS = (
    *SINGLE_GROOVE_KINDS,
    *TAPERED_KINDS,
    Kind.ANGULAR_CONTACT,
    Kind.ANGULAR_CONTACT_THRUST,
    Kind.MAGNETO,
)
C_OVER_C90 = 90**0.3  # a roller bearing's rating for a million revolutions, over that for 90 million
C90_LOOKALIKE = Bounds(0.15, 0.42)  # a C over the usual one; C90 is 0.26 of Timken's own C
TAPERED_RATING_PER_MM2 = 38  # of D·B
TAPERED_C0_OVER_C = 1.3
FAR_FROM_MAKERS = 2
# For each rating: how far from the catalog's figure a maker's may lie (as a factor either way),
# and with no such figure what it may be per mm² of D × B. All are far wider than any maker's range.
_PLAUSIBLE = {
    "c": (4, Bounds(0.5, 500)),
    "c0": (4, Bounds(0.5, 2500)),
    "cu": (8, Bounds(0.02, 250)),
}
_ANY_BEARING = {"c": Bounds(100, 1e8), "c0": Bounds(30, 3e8), "cu": Bounds(1, 3e7)}


def rated_bearing(case: Case, working: Working) -> CaseBearing:
    """Return the case's bearing with its ratings settled: the typed ones, else the catalog's."""
    return rate(case_bearing(case, working), working)


def rate(bearing: CaseBearing, working: Working) -> CaseBearing:
    """Check the typed ratings, note whose the others are, and settle the arrangement."""
    typed = bearing.typed
    element = typed.get("element")
    if not bearing.kind and not element:
        message = _("The type of {bearing} is not known. Give {element}, or {type}.")
        raise InputError(spelt(message, bearing=bearing.name), "element")
    if element and (element == "roller") != bearing.roller:
        raise typed.refusal("element", _("It contradicts the bearing. Leave out one or the other."))
    bearing = _with_typed_angle(bearing, working)
    designation, listed = bearing.designation, bearing.listed
    if typed.get("operating_clearance") and designation.kind not in GROOVED_KINDS:
        raise typed.refusal("operating_clearance", _("It is allowed for in deep groove ball bearings only."))
    _notice_other_basis(bearing, working)
    for name in _PLAUSIBLE:
        check_rating(typed, name, _plausible(name, designation, listed), working)
    if listed and typed.get("c") is None:
        working.cite("" if listed.own else listed.source)
        for note in bearing.resolved.notes:
            working.assume(note, matters=_is_loaded(typed))
    if bearing.kind == Kind.TRACK_ROLLER:
        working.assume(
            _("A track roller's outer ring bends: use the maker's ratings for use on a track."),
            matters=_is_loaded(typed),
        )
    count, opposed = _arrangement(designation, typed, working)
    return replace(bearing, count=count, opposed=opposed)


def _is_loaded(typed: Typed) -> bool:
    """Whose a rating is matters only where a load is held against it."""
    return typed.case.calculator.method is Method.LIFE or bool(typed.get("fr") or typed.get("fa"))


def _notice_other_basis(bearing: CaseBearing, working: Working) -> None:
    """Point out a typed C that is Timken's C90, or that lies far from every maker's."""
    typed, listed, designation = bearing.typed, bearing.listed, bearing.designation
    rating = typed.get("c")
    if not rating:
        return
    expected = 1000 * (listed.C_kN or 0) if listed else 0
    if bearing.kind in TAPERED_KINDS:
        by_size = TAPERED_RATING_PER_MM2 * (designation.D or 0) * (designation.B or 0)
        usual = expected or (typed.get("c0") or 0) / TAPERED_C0_OVER_C or by_size
        if usual and C90_LOOKALIKE.holds(rating / usual):
            message = _(
                "{rating} looks like Timken's C90, its rating for 90 million revolutions. If it is, give"
                " {option} as 3.857 times that, {converted}: Timken's C1."
            )
            converted = measure_force(C_OVER_C90 * rating)
            reason = message.format(
                rating=measure_force(rating), option=typed.option("c"), converted=converted
            )
            if typed.bare("c") and rating < _plausible("c", designation, listed).low:
                raise typed.refusal("c", reason)
            working.doubt(reason)
            return
    if listed and expected and _plausible("c", designation, listed).holds(rating):
        low, high = (1000 * end if end else expected for end in (listed.C_min_kN, listed.C_max_kN))
        if not low / FAR_FROM_MAKERS <= rating <= high * FAR_FROM_MAKERS:
            message = _("The C given is far from the catalog's {rating}. Check it, and its unit.")
            note = working.doubt if rating > expected else working.warn
            note(message.format(rating=measure_force(expected)))


def _with_typed_angle(bearing: CaseBearing, working: Working) -> CaseBearing:
    """Another contact angle is another design, with another rating."""
    typed, designation = bearing.typed, bearing.designation
    angle = typed.get("angle")
    if angle is None or angle == designation.features.contact_angle:
        return bearing
    if designation.kind not in ANGULAR_KINDS:
        raise typed.refusal("angle", _("It applies to radial angular contact ball bearings only."))
    features = designation.features._replace(contact_angle=int(angle) if angle.is_integer() else angle)
    if designation.features.contact_angle:
        warning = _("The contact angle given is used in place of {angle}°.")
        working.warn(warning.format(angle=exact(designation.features.contact_angle)))
    return replace(bearing, resolved=typed.case.catalog.bearing(replace(designation, features=features)))


def _plausible(name: str, designation: Designation, listed: Rating | None) -> Bounds:
    spread, per_mm2 = _PLAUSIBLE[name]
    if listed_kn := getattr(listed, RATING_FIELDS[name], None):
        return Bounds(1000 * listed_kn / spread, 1000 * listed_kn * spread)
    if designation.D and designation.B:
        return Bounds(*(bound * designation.D * designation.B for bound in per_mm2))
    return _ANY_BEARING[name]


def _arrangement(designation: Designation, typed: Typed, working: Working) -> tuple[int, bool]:
    """Return how many bearings share the load, and whether they face opposite ways."""
    chosen, size = typed.get("arrangement"), designation.features.set_size
    arrangement = chosen or designation.features.arrangement
    if chosen == "single" or (size == 1 and arrangement in ("single", "universal")):
        return 1, False
    if designation.kind not in _PAIRED_KINDS:
        reason = _("Only single-row ball and tapered roller bearings are rated as sets.")
        if chosen:
            raise typed.refusal("arrangement", reason)
        working.warn(_("This is for one bearing of the set, with the whole load."))
        return 1, False
    if not chosen:
        working.assume(
            _("The number is of a set: the loads are those on the whole set."), matters=_is_loaded(typed)
        )
    if arrangement == "tandem":
        return max(size, 2), False
    if size > 2:
        message = _("Only two opposed bearings of the {count} are counted, which errs to the safe side.")
        working.warn(message.format(count=size))
    elif arrangement not in ("back_to_back", "face_to_face"):
        message = _("The pair is taken as back-to-back or face-to-face. If it is not, give {option}.")
        working.assume(message.format(option=typed.option("arrangement")), matters=_is_loaded(typed))
    # Of two opposed thrust bearings, only one carries the load.
    return 1 if designation.kind == Kind.ANGULAR_CONTACT_THRUST else 2, True
