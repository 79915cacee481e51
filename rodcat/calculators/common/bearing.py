"""The bearing being calculated: what the catalog knows of it, and what was typed about it."""

import re
from dataclasses import dataclass, replace

from rodcat.calculators.common.given_figures import Typed
from rodcat.calculators.framework.declaration import Case
from rodcat.calculators.framework.measures import measure_force
from rodcat.calculators.framework.working import Working
from rodcat.catalog.bearing import Bearing
from rodcat.designation.features import Features
from rodcat.designation.model import Designation, Status
from rodcat.errors import InputError, NotFoundError
from rodcat.formulas.life import life_exponent
from rodcat.formulas.ratings import set_rating_factor
from rodcat.language import _
from rodcat.reference.kinds import Family, Kind, kinds
from rodcat.reference.ratings import Rating
from rodcat.reference.tables import figure
from rodcat.sheets.figures import exact
from rodcat.spelling import input_name, spelt
from rodcat.units import same_size

ANGULAR_KINDS = (Kind.ANGULAR_CONTACT, Kind.ANGULAR_CONTACT_DOUBLE, Kind.FOUR_POINT_CONTACT)
SINGLE_GROOVE_KINDS = (Kind.DEEP_GROOVE_BALL, Kind.DEEP_GROOVE_BALL_INCH, Kind.MINIATURE_BALL)
DEEP_GROOVE_KINDS = (*SINGLE_GROOVE_KINDS, Kind.DEEP_GROOVE_BALL_DOUBLE)
GROOVED_KINDS = (*DEEP_GROOVE_KINDS, Kind.INSERT, Kind.HOUSED_UNIT)  # all with a deep groove inside
TAPERED_KINDS = (Kind.TAPERED_METRIC, Kind.TAPERED_INCH)
# What the ``type`` input stands for where no number says.
KIND_OF_TYPE: dict[str, str] = {
    "ball": Kind.DEEP_GROOVE_BALL,
    "angular": Kind.ANGULAR_CONTACT,
    "self-aligning": Kind.SELF_ALIGNING_BALL,
    "cylindrical": Kind.CYLINDRICAL_ROLLER,
    "tapered": Kind.TAPERED_METRIC,
    "spherical": Kind.SPHERICAL_ROLLER,
    "thrust-ball": Kind.THRUST_BALL,
    "thrust-roller": Kind.CYLINDRICAL_ROLLER_THRUST,
}
ROUGH_RATING_PER_MM2 = 15  # of D·B; that of a light ball bearing
_BALL_TRACK_ROLLERS = ("LR", "305", "306", "361")

RATING_FIELDS = {"c": "C_kN", "c0": "C0_kN", "cu": "Cu_kN", "mass": "mass_kg", "n_ref": "n_ref_rpm"}
# Kinds that the lubrication tables list under another kind's name.
_LISTED_AS: dict[str, str] = {
    Kind.DEEP_GROOVE_BALL_INCH: Kind.DEEP_GROOVE_BALL,
    Kind.MINIATURE_BALL: Kind.DEEP_GROOVE_BALL,
    Kind.INSERT: Kind.DEEP_GROOVE_BALL,
    Kind.HOUSED_UNIT: Kind.DEEP_GROOVE_BALL,
    Kind.MAGNETO: Kind.ANGULAR_CONTACT,
    Kind.TAPERED_INCH: Kind.TAPERED_METRIC,
    Kind.NEEDLE_CAGE: Kind.NEEDLE_MACHINED,
    Kind.THRUST_BALL_DOUBLE: Kind.THRUST_BALL,
}


@dataclass(frozen=True)
class CaseBearing:
    """The bearing or set being calculated. Sizes are in mm; ratings in N, or None where nobody gives one."""

    resolved: Bearing
    typed: Typed
    count: int = 1  # of bearings that share the load
    opposed: bool = False  # a pair back-to-back or face-to-face

    @property
    def designation(self) -> Designation:
        return self.resolved.designation

    @property
    def name(self) -> str:
        return self.designation.designation or self.designation.input or _("this bearing")

    @property
    def features(self) -> Features:
        return self.designation.features

    @property
    def listed(self) -> Rating | None:
        """The catalog's figures, of one bearing."""
        return self.resolved.rating

    @property
    def kind(self) -> str:
        """Blank for a bearing that is known only by its sizes or its rating."""
        return self.designation.kind or ""

    def in_group(self, group: str) -> bool:
        return bool(self.kind) and group in kinds()[self.kind].groups

    @property
    def thrust(self) -> bool:
        return self.in_group("thrust")

    @property
    def mounted(self) -> bool:
        """An insert or a unit: sealed and greased by its maker."""
        return self.in_group("mounted")

    @property
    def heavy_insert(self) -> bool:
        """An insert, or a unit's, of series 300."""
        return bool(
            re.match(r"(?:\D*|1726)3\d\d(?!\d)", self.designation.insert or self.designation.basic or "")
        )

    @property
    def roller(self) -> bool:
        if self.kind == Kind.TRACK_ROLLER:
            return not (self.designation.basic or "").startswith(_BALL_TRACK_ROLLERS)
        return self.in_group("roller") if self.kind else bool(self.typed.get("element") == "roller")

    @property
    def seals_rub(self) -> bool:
        closures = {self.features.closure, self.features.other_closure}
        return self.mounted or bool(closures & {"contact_seal", "low_friction_seal"})

    @property
    def exponent(self) -> float:
        return life_exponent(self.roller)

    @property
    def has_diameters(self) -> bool:
        return bool(self.designation.d and self.designation.D)

    @property
    def d(self) -> float:
        return self._size(self.designation.d)

    @property
    def D(self) -> float:
        return self._size(self.designation.D)

    @property
    def B(self) -> float:
        return self._size(self.designation.B)

    @property
    def mean_diameter_mm(self) -> float:
        return (self.d + self.D) / 2

    def _size(self, size_mm: float | None) -> float:
        """Refuse only where a method needs the size: a sealed bearing's number may leave its width open."""
        if not size_mm:
            message = _(
                "The sizes of {bearing} are not all known, and this needs them. 'rodcat ratings' stores them."
            )
            raise NotFoundError(message.format(bearing=self.name))
        return size_mm

    @property
    def type_key(self) -> str:
        """The bearing's row in the lubrication tables."""
        if self.designation.family == Family.CYLINDRICAL_ROLLER and self.features.cage == "none":
            return Kind.CYLINDRICAL_ROLLER_FULL
        return _LISTED_AS.get(self.kind, self.kind)

    def factor(self, column: str, type_key: str = "") -> float | None:
        """Return a figure of the table ``lubrication-types``, for this type or the one named."""
        rows, wanted = self.typed.case.table("lubrication-types").rows, type_key or self.type_key
        return next((figure(row, column) or None for row in rows if row["id"] == wanted), None)

    @property
    def c(self) -> float | None:
        return self._of_set("c", set_rating_factor(self.count, self.roller))

    @property
    def c0(self) -> float | None:
        return self._of_set("c0", self.count)

    @property
    def cu(self) -> float | None:
        return self._of_set("cu", self.count)

    @property
    def rough_rating(self) -> float | None:
        """C, or a figure of its order of size: enough to tell a load in newtons from one in kilonewtons."""
        envelope = (self.designation.D or 0) * (self.designation.B or 0)
        return self.c or self.c0 or ROUGH_RATING_PER_MM2 * envelope or None

    def _of_set(self, name: str, factor: float) -> float | None:
        one = self.typed.get(name) or 1000 * (getattr(self.listed, RATING_FIELDS[name], None) or 0)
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
        reason = message.format(bearing=self.name, **options)
        raise self.typed.refusal(name, " ".join((reason, *self.resolved.notes)))

    def is_typical(self, name: str) -> bool:
        """Say whether a figure is the makers' median: neither typed nor the user's own."""
        field = RATING_FIELDS[name]
        own = self.listed and self.listed.own and getattr(self.listed, field)
        return self.typed.get(name) is None and not (own and field not in self.resolved.typical_figures)

    def whose(self, name: str) -> str:
        """Say where a figure of one bearing comes from."""
        if self.typed.get(name) is not None:
            return _("as given")
        if not self.is_typical(name):
            return _("your own rating")
        if self.listed and self.listed.makers == 1:
            source = self.typed.case.catalog.source_title(self.listed.source)
            return _("one maker's figure: {source}").format(source=source)
        return _("typical")

    def describe(self, name: str) -> str:
        """Say where the rating ``c``, ``c0`` or ``cu`` comes from, and how a set's is made of it."""
        if self.count == 1:
            return self.whose(name)
        factor = set_rating_factor(self.count, self.roller) if name == "c" else self.count
        one = measure_force(getattr(self, name) / factor)
        text = _("{count} bearings: {factor} × {rating}, {whose}")
        return text.format(count=self.count, factor=f"{factor:.4g}", rating=one, whose=self.whose(name))


def case_bearing(case: Case, working: Working) -> CaseBearing:
    """Return the bearing named, with any typed size or type that it lacks; or one made of those alone."""
    typed = Typed(case)
    resolved = case.bearing or Bearing(Designation("", Status.OK))
    designation = resolved.designation
    if designation.kind and typed.get("type"):
        working.warn(spelt(_("{type} is not used: the number says what type the bearing is.")))
    elif kind := KIND_OF_TYPE.get(case.values.get("type") or ""):
        designation = replace(designation, family=kinds()[kind].family, kind=kind)
    for name, known in (("d", designation.d), ("outside", designation.D)):
        if known and typed.get(name) and not same_size(case[name], known):
            message = _("{option} contradicts the bearing, which has {size} mm. Leave out one or the other.")
            raise InputError(message.format(option=input_name(name), size=exact(known)), name)
    bore, outside = designation.d or typed.get("d"), designation.D or typed.get("outside")
    if bore and outside and bore >= outside:
        raise InputError(
            spelt(_("The outside diameter ({outside}) must be larger than the bore.")), "outside"
        )
    if (designation.kind, bore, outside) != (resolved.designation.kind, designation.d, designation.D):
        resolved = replace(resolved, designation=replace(designation, d=bore, D=outside))
    return CaseBearing(resolved, typed)
