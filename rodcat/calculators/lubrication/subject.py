"""The bearing as the lubrication methods see it: its size, its type's factors and how hard it works."""

from typing import NamedTuple

from rodcat.calculators.common import inputs
from rodcat.calculators.common.bearing import Rated
from rodcat.calculators.common.loads import Loading, case_loading, case_rating
from rodcat.calculators.common.speed_limits import check_speed
from rodcat.calculators.framework.declaration import Case
from rodcat.calculators.framework.working import Working
from rodcat.designation.features import Features
from rodcat.designation.model import Designation
from rodcat.errors import NotFoundError
from rodcat.language import _
from rodcat.reference.kinds import Family, Kind, kind_name, kinds
from rodcat.reference.tables import figure, table
from rodcat.sheets.figures import rounded

LOAD_INPUTS = (inputs.FR, inputs.FA, inputs.SHOCK, *inputs.RATING_INPUTS)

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


class Sized(NamedTuple):
    """A rolling bearing whose diameters, in mm, are known."""

    rated: Rated
    d: float
    D: float

    @property
    def B(self) -> float:
        """The width, which a sealed bearing's number often leaves open: only methods that need it refuse."""
        if not self.rated.designation.B:
            raise _unknown_size(self.rated.designation)
        return self.rated.designation.B

    @property
    def mean_diameter_mm(self) -> float:
        return (self.d + self.D) / 2

    @property
    def features(self) -> Features:
        return self.rated.designation.features

    @property
    def mounted(self) -> bool:
        """An insert or a unit: sealed and greased by its maker, yet made to be regreased."""
        return "mounted" in kinds()[self.rated.kind].groups

    @property
    def seals_rub(self) -> bool:
        return self.mounted or self.rated.seals_rub

    @property
    def type_key(self) -> str:
        """The bearing's row in the lubrication tables."""
        if self.rated.designation.family == Family.CYLINDRICAL_ROLLER and self.features.cage == "none":
            return Kind.CYLINDRICAL_ROLLER_FULL
        return _LISTED_AS.get(self.rated.kind, self.rated.kind)

    def factor(self, column: str) -> float | None:
        return type_factor(self.type_key, column)


class Duty(NamedTuple):
    """How a bearing runs. Without a load there is no ``loading`` or ``load_ratio`` (P/C)."""

    bearing: Sized
    speed_rpm: float
    temperature_c: float
    loading: Loading | None
    load_ratio: float | None

    @property
    def speed_factor(self) -> float:
        """n·dm, in mm/min."""
        return self.speed_rpm * self.bearing.mean_diameter_mm


def type_factor(type_key: str, column: str) -> float | None:
    rows = table("lubrication-types").rows
    return next((figure(row, column) or None for row in rows if row["id"] == type_key), None)


def span(low: float, high: float, unit: str) -> str:
    return _("{low} to {high} {unit}").format(low=rounded(low), high=rounded(high), unit=unit).rstrip()


def sized_bearing(case: Case, working: Working) -> Sized:
    """Return the case's bearing, or say why the lubrication methods do not cover it."""
    if case.bearing:
        _check_covered(case.bearing.designation)
    rated = case_rating(case, working)
    designation = rated.designation
    if not (designation.d and designation.D):
        raise _unknown_size(designation)
    if case.values.get("rpm"):
        check_speed(rated, case["rpm"])
    return Sized(rated, designation.d, designation.D)


def _unknown_size(designation: Designation) -> NotFoundError:
    message = _(
        "The sizes of {bearing} are not all known, and this needs them. 'rodcat ratings' stores them."
    )
    return NotFoundError(message.format(bearing=designation.designation))


def _check_covered(designation: Designation) -> None:
    if designation.kind not in kinds():
        message = _("The type of {bearing} is not known, and its lubrication depends on it.")
        raise NotFoundError(message.format(bearing=designation.designation))
    reasons: dict[str, str] = {
        Kind.PLAIN: _("{kind}: it slides, and these methods are for rolling bearings. Ask its maker."),
        Kind.TRACK_ROLLER: _(
            "{kind}: its outside diameter is a tyre's, which says nothing of the rolling elements within."
            " Ask its maker."
        ),
    }
    if designation.kind in reasons:
        raise NotFoundError(reasons[designation.kind].format(kind=kind_name(designation.kind)))


def is_loaded(case: Case) -> bool:
    return case.given("fr") or case.given("fa")


def case_duty(case: Case, working: Working) -> Duty:
    """Return the duty that ``rpm``, ``temp`` and any loads describe, and record n·dm and P/C."""
    bearing = sized_bearing(case, working)
    duty = Duty(bearing, case["rpm"], case["temp"], None, None)
    if is_loaded(case):
        loading = case_loading(case, working, bearing.rated)
        ratio = working.step("load_ratio", _("Load ratio P/C"), loading.p / bearing.rated.need("c"))
        duty = duty._replace(loading=loading, load_ratio=ratio)
    method = f"dm = {rounded(bearing.mean_diameter_mm, 4)} mm"
    working.step("speed_factor_mm_min", _("Speed factor n·dm"), duty.speed_factor, "mm/min", method)
    return duty
