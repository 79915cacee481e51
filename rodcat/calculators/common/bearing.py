"""The ratings that a calculation uses: the user's, the catalog's, and those of a set."""

from dataclasses import dataclass, replace
from typing import TYPE_CHECKING

from rodcat.calculators.common.given_figures import Bounds, Typed, check_rating, in_kilonewtons
from rodcat.calculators.framework.working import Working
from rodcat.designation.model import Designation
from rodcat.errors import InputError
from rodcat.formulas.life import life_exponent
from rodcat.formulas.ratings import set_rating_factor
from rodcat.language import _
from rodcat.reference.kinds import Kind, kind_name, kinds
from rodcat.reference.ratings import Rating
from rodcat.sheets.figures import exact

if TYPE_CHECKING:
    from rodcat.catalog import Bearing

ANGULAR_KINDS = (Kind.ANGULAR_CONTACT, Kind.ANGULAR_CONTACT_DOUBLE, Kind.FOUR_POINT_CONTACT)
DEEP_GROOVE_KINDS = (
    Kind.DEEP_GROOVE_BALL,
    Kind.DEEP_GROOVE_BALL_INCH,
    Kind.MINIATURE_BALL,
    Kind.DEEP_GROOVE_BALL_DOUBLE,
)
GROOVED_KINDS = (*DEEP_GROOVE_KINDS, Kind.INSERT, Kind.HOUSED_UNIT)  # all with a deep groove inside
TAPERED_KINDS = (Kind.TAPERED_METRIC, Kind.TAPERED_INCH)
_PAIRED_KINDS = (
    *DEEP_GROOVE_KINDS[:3],
    *TAPERED_KINDS,
    Kind.ANGULAR_CONTACT,
    Kind.ANGULAR_CONTACT_THRUST,
    Kind.MAGNETO,
)
_BALL_TRACK_ROLLERS = ("LR", "305", "306", "361")

_FIELDS = {"c": "C_kN", "c0": "C0_kN", "cu": "Cu_kN", "mass": "mass_kg", "n_ref": "n_ref_rpm"}  # of a Rating
# For each rating: how far from the catalog's figure a maker's may lie (as a factor either way),
# and with no such figure what it may be per mm² of D × B. All are far wider than any maker's range.
_PLAUSIBLE = {
    "c": (4, Bounds(0.5, 500)),
    "c0": (4, Bounds(0.5, 2500)),
    "cu": (8, Bounds(0.02, 250)),
}
_ANY_BEARING = {"c": Bounds(100, 1e8), "c0": Bounds(30, 3e8), "cu": Bounds(1, 3e7)}


@dataclass(frozen=True)
class Rated:
    """A bearing or a set with the ratings to use, in N; None where nobody gives one."""

    bearing: "Bearing"
    typed: Typed
    roller: bool
    count: int
    opposed: bool  # a pair back-to-back or face-to-face

    @property
    def designation(self) -> Designation:
        return self.bearing.designation

    @property
    def listed(self) -> Rating | None:
        """The catalog's figures, of one bearing."""
        return self.bearing.rating

    @property
    def kind(self) -> str:
        return self.designation.kind or ""

    @property
    def thrust(self) -> bool:
        return "thrust" in kinds()[self.kind].groups

    @property
    def seals_rub(self) -> bool:
        features = self.designation.features
        return bool({features.closure, features.other_closure} & {"contact_seal", "low_friction_seal"})

    @property
    def exponent(self) -> float:
        return life_exponent(self.roller)

    @property
    def mean_diameter_mm(self) -> float | None:
        bore, outside = self.designation.d, self.designation.D
        return (bore + outside) / 2 if bore and outside else None

    @property
    def c(self) -> float | None:
        return self._of_set("c", set_rating_factor(self.count, self.roller))

    @property
    def c0(self) -> float | None:
        return self._of_set("c0", self.count)

    @property
    def cu(self) -> float | None:
        return self._of_set("cu", self.count)

    def _of_set(self, name: str, factor: float) -> float | None:
        one = self.typed.get(name) or 1000 * (getattr(self.listed, _FIELDS[name], None) or 0)
        return one * factor or None

    def need(self, name: str) -> float:
        """Return the rating ``c`` or ``c0``, or ask for it."""
        if value := getattr(self, name):
            return float(value)
        if (
            self.kind == Kind.ANGULAR_CONTACT
            and not self.designation.features.contact_angle
            and not self.listed
        ):
            message = _("The rating of {bearing} depends on its contact angle. Give {angle}, or {option}.")
        else:
            message = _(
                "The catalog has no such rating for {bearing}. Give the maker's figure with {option},"
                " or store it with 'rodcat ratings'."
            )
        options = {"option": self.typed.option(name), "angle": self.typed.option("angle")}
        reason = message.format(bearing=self.designation.designation, **options)
        raise self.typed.refusal(name, " ".join((reason, *self.bearing.notes)))

    def whose(self, name: str) -> str:
        """Say where a figure of one bearing comes from."""
        if self.typed.get(name) is not None:
            return _("as given")
        field = _FIELDS[name]
        own = self.listed and self.listed.own and getattr(self.listed, field)
        return _("your own rating") if own and field not in self.bearing.typical_figures else _("typical")

    def describe(self, name: str) -> str:
        """Say where the rating ``c``, ``c0`` or ``cu`` comes from, and how a set's is made of it."""
        if self.count == 1:
            return self.whose(name)
        factor = set_rating_factor(self.count, self.roller) if name == "c" else self.count
        one = in_kilonewtons(getattr(self, name) / factor)
        text = _("{count} bearings: {factor} × {rating}, {whose}")
        return text.format(count=self.count, factor=f"{factor:.4g}", rating=one, whose=self.whose(name))


def rate(bearing: "Bearing", typed: Typed, working: Working) -> Rated:
    """Settle a bearing's ratings and arrangement, or refuse a part that has no fatigue life."""
    _check_rolling(bearing.designation)
    bearing = _with_typed_angle(bearing, typed, working)
    designation, listed = bearing.designation, bearing.rating
    if typed.get("operating_clearance") and designation.kind not in GROOVED_KINDS:
        raise typed.refusal("operating_clearance", _("It is allowed for in deep groove ball bearings only."))
    for name in _PLAUSIBLE:
        check_rating(typed, name, _plausible(name, designation, listed), working)
    if listed and typed.get("c") is None:
        working.cite("" if listed.own else listed.source)
        for note in bearing.notes:
            working.assume(note)
    count, opposed = _arrangement(designation, typed, working)
    return Rated(bearing, typed, _has_rollers(designation, working), count, opposed)


def _check_rolling(designation: Designation) -> None:
    if designation.kind not in kinds():
        message = _("The type of {bearing} is not known, so neither is its life. Try 'rodcat calc rating'.")
        raise InputError(message.format(bearing=designation.designation or designation.input))
    if designation.kind in (Kind.PLAIN, Kind.ACCESSORY):
        message = _("{kind}: nothing in it rolls, so it has no fatigue life to calculate. Ask its maker.")
        raise InputError(message.format(kind=kind_name(designation.kind)))


def _with_typed_angle(bearing: "Bearing", typed: Typed, working: Working) -> "Bearing":
    """Another contact angle is another design, with another rating."""
    angle, designation = typed.get("angle"), bearing.designation
    if angle is None or angle == designation.features.contact_angle:
        return bearing
    if designation.kind not in ANGULAR_KINDS:
        raise typed.refusal("angle", _("It applies to radial angular contact ball bearings only."))
    features = designation.features._replace(contact_angle=int(angle) if angle.is_integer() else angle)
    if designation.features.contact_angle:
        warning = _("The contact angle given is used in place of {angle}°.")
        working.warn(warning.format(angle=exact(designation.features.contact_angle)))
    return typed.case.catalog.bearing(replace(designation, features=features))


def _plausible(name: str, designation: Designation, listed: Rating | None) -> Bounds:
    spread, per_mm2 = _PLAUSIBLE[name]
    if listed_kn := getattr(listed, _FIELDS[name], None):
        return Bounds(1000 * listed_kn / spread, 1000 * listed_kn * spread)
    if designation.D and designation.B:
        return Bounds(*(bound * designation.D * designation.B for bound in per_mm2))
    return _ANY_BEARING[name]


def _has_rollers(designation: Designation, working: Working) -> bool:
    if designation.kind == Kind.TRACK_ROLLER:
        working.assume(_("A track roller's outer ring bends: use the maker's ratings for use on a track."))
        return not (designation.basic or "").startswith(_BALL_TRACK_ROLLERS)
    return "roller" in kinds()[designation.kind or ""].groups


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
        working.assume(_("The number is of a set: the loads are those on the whole set."))
    if arrangement == "tandem":
        return max(size, 2), False
    if size > 2:
        message = _("Only two opposed bearings of the {count} are counted, which errs to the safe side.")
        working.warn(message.format(count=size))
    elif arrangement not in ("back_to_back", "face_to_face"):
        message = _("The pair is taken as back-to-back or face-to-face. If it is not, give {option}.")
        working.assume(message.format(option=typed.option("arrangement")))
    # Of two opposed thrust bearings, only one carries the load.
    return 1 if designation.kind == Kind.ANGULAR_CONTACT_THRUST else 2, True
