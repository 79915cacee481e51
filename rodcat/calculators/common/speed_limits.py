"""A bearing's speed limits, and the verdict on a speed."""

from typing import NamedTuple

from rodcat.calculators.common.bearing import CaseBearing
from rodcat.calculators.common.given_figures import Typed
from rodcat.calculators.common.inputs import choices_of
from rodcat.calculators.framework.declaration import Form, Input
from rodcat.calculators.framework.working import Working
from rodcat.language import N_, _
from rodcat.lookups.forms import has_tapered_bore
from rodcat.reference.tables import figure
from rodcat.sheets.figures import rounded
from rodcat.spelling import spelt
from rodcat.units import same_size

SET_SPEED_FACTOR = 0.8
COVERED_SPEED_FACTOR = 0.8
SURE_IN_GREASE = 0.5  # of the limit with oil; catalogues allow grease from a half of it up
ABSURD_SPEED_MM_RPM = 5e6  # n·dm; the fastest spindle bearings reach about 3 million
SLOWEST_FOR_FATIGUE_RPM = 10
_SPEED_BASES = {
    "sealed": N_("with contact seals"),
    "grease": N_("with grease"),
    "oil": N_("with oil"),
    "ref": N_("thermal reference"),
    "lim": N_("mechanical limit"),
}

SHAFT = Input(
    "shaft",
    N_("Shaft under an insert"),
    form=Form.CHOICE,
    choices=choices_of("unit-shaft-factor", "key"),
    help=N_("A looser shaft than h6 lowers the speed limit of an insert or a unit."),
    advanced=True,
)


class SpeedLimit(NamedTuple):
    rpm: float
    basis: str  # which of a bearing's limits it is; not yet translated
    source: str = ""

    def wording(self) -> str:
        return f"{rounded(self.rpm)} r/min ({_(self.basis)})"


def speed_limit(rated: CaseBearing, oil: bool = False) -> SpeedLimit | None:
    """Return the speed not to exceed: the typed one, else the catalog's for its closure and lubricant."""
    if given := rated.typed.get("limit_rpm"):
        return SpeedLimit(given, N_("as given"))
    listed = {name: _listed_limit(rated, name) for name in _SPEED_BASES}
    if rated.mounted:
        return _unit_limit(rated, listed)
    if rated.seals_rub and listed["sealed"]:
        limit: SpeedLimit | None = listed["sealed"]
    elif oil and rated.designation.features.closure_sides < 2:
        limit = listed["oil"] or listed["lim"] or listed["grease"]
    else:
        others = (listed["ref"], listed["lim"], listed["oil"])
        limit = listed["grease"] or min(filter(None, others), default=None)
    if limit and listed["lim"]:  # the figures are medians of different makers, and may cross
        limit = min(limit, listed["lim"], key=lambda one: one.rpm)
    return limit._replace(rpm=limit.rpm * SET_SPEED_FACTOR) if limit and rated.count > 1 else limit


def _unit_limit(bearing: CaseBearing, listed: dict[str, SpeedLimit | None]) -> SpeedLimit | None:
    """Return an insert's limit, which its seals and its loose shaft set: the user's own, or else FYH's."""
    case, special = bearing.typed.case, bearing.features.special
    triple = "triple_lip_seals" in special
    limit = listed["sealed"] or listed["grease"] or listed["lim"]
    if not (limit and bearing.listed and bearing.listed.own):
        column = f"{'heavy' if bearing.heavy_insert else 'light'}{'_triple' if triple else ''}_rpm"
        outside = bearing.designation.D or 0
        rows = (
            row for row in case.table("unit-speeds").rows if same_size(figure(row, "outside_mm"), outside)
        )
        if rpm := next((figure(row, column) for row in rows), 0):
            limit = SpeedLimit(
                rpm, N_("FYH's, with triple lips") if triple else N_("FYH's for this size"), "FY"
            )
    shaft = bearing.typed.get("shaft")
    if limit and shaft and not triple and not has_tapered_bore(bearing.designation):
        shares = (
            figure(row, "speed_share") for row in case.table("unit-shaft-factor").rows if row["key"] == shaft
        )
        limit = limit._replace(rpm=limit.rpm * next(shares, 1))
    if limit and any("cover" in one for one in special):
        limit = limit._replace(rpm=limit.rpm * COVERED_SPEED_FACTOR)
    return limit


def mechanical_speed_limit(rated: CaseBearing) -> SpeedLimit | None:
    """Return the highest limit: the typed one, else the catalog's mechanical one, else the one with oil."""
    listed = None if rated.typed.get("limit_rpm") else _listed_limit(rated, "lim")
    return listed or speed_limit(rated, oil=True)


def _listed_limit(rated: CaseBearing, name: str) -> SpeedLimit | None:
    rpm = getattr(rated.listed, f"n_{name}_rpm", None)
    return SpeedLimit(rpm, _SPEED_BASES[name]) if rpm else None


def check_speed(rated: CaseBearing, speed_rpm: float, field: str = "rpm") -> None:
    """Refuse a speed that no bearing of this size reaches."""
    if rated.has_diameters and speed_rpm > (fastest := ABSURD_SPEED_MM_RPM / rated.mean_diameter_mm):
        reason = _("No bearing of this size turns at {speed} r/min. Its range ends at {limit} r/min.")
        words = {"speed": rounded(speed_rpm, 6), "limit": rounded(fastest)}
        raise Typed(rated.typed.case).refusal(field, reason.format(**words))


def judge_speed(rated: CaseBearing, speed_rpm: float, working: Working) -> None:
    if speed_rpm < SLOWEST_FOR_FATIGUE_RPM:
        working.assume(_("Below 10 r/min, static safety decides rather than the fatigue life."), matters=True)
    in_oil = Typed(rated.typed.case).get("lubricant") == "oil"
    limit = speed_limit(rated, in_oil)
    sealed_known = (
        rated.mounted or rated.typed.get("limit_rpm") or (rated.listed and rated.listed.n_sealed_rpm)
    )
    if limit is None or (speed_rpm <= limit.rpm and rated.seals_rub and not sealed_known):
        unknown = _("Speed not checked: the catalog has no limit for this bearing as it is built.")
        working.leave_unchecked(unknown if working.case.bearing else _("The speed limit is not checked."))
        return
    working.results["speed_limit_rpm"] = limit.rpm
    working.cite(limit.source)
    if not in_oil and limit.basis == _SPEED_BASES["oil"] and SURE_IN_GREASE < speed_rpm / limit.rpm <= 1:
        message = _("Speed not checked for grease: the only known limit is {limit}.")
        working.leave_unchecked(message.format(limit=limit.wording()))
        return
    if speed_rpm <= limit.rpm:
        working.verdict(_("Within the speed limit of {limit}.").format(limit=limit.wording()), True)
        _note_shaft(rated, speed_rpm / limit.rpm, working)
        return
    working.rule_out(
        _("Too fast: the limit is {limit}.").format(limit=limit.wording()),
        _("Above its speed limit a bearing overheats or breaks its cage, whatever its fatigue life."),
    )


def _note_shaft(bearing: CaseBearing, speed_ratio: float, working: Working) -> None:
    """Say that an insert's limit is for a close shaft, where the loosest would be too slow."""
    known = bearing.typed.get("shaft") or bearing.typed.get("limit_rpm")
    if not bearing.mounted or known or has_tapered_bore(bearing.designation):
        return
    loosest = min(figure(row, "speed_share") for row in working.case.table("unit-shaft-factor").rows)
    message = _("The shaft is h6 or closer. A looser one lowers the speed limit: give {shaft}.")
    working.assume(spelt(message), matters=speed_ratio > loosest)
