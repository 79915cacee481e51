"""A bearing's speed limits, and the verdict on a speed."""

from typing import NamedTuple

from rodcat.calculators.common.bearing import CaseBearing
from rodcat.calculators.common.given_figures import Typed
from rodcat.calculators.framework.working import Working
from rodcat.language import N_, _
from rodcat.sheets.figures import rounded

SET_SPEED_FACTOR = 0.8
ABSURD_SPEED_MM_RPM = 5e6  # n·dm; the fastest spindle bearings reach about 3 million
SLOWEST_FOR_FATIGUE_RPM = 10
_SPEED_BASES = {
    "sealed": N_("with contact seals"),
    "grease": N_("with grease"),
    "oil": N_("with oil"),
    "ref": N_("thermal reference"),
    "lim": N_("mechanical limit"),
}


class SpeedLimit(NamedTuple):
    rpm: float
    basis: str  # which of a bearing's limits it is; not yet translated

    def wording(self) -> str:
        return f"{rounded(self.rpm)} r/min ({_(self.basis)})"


def speed_limit(rated: CaseBearing, oil: bool = False) -> SpeedLimit | None:
    """Return the speed not to exceed: the typed one, else the catalog's for its closure and lubricant."""
    if given := rated.typed.get("limit_rpm"):
        return SpeedLimit(given, N_("as given"))
    listed = {name: _listed_limit(rated, name) for name in _SPEED_BASES}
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
        working.assume(_("Below 10 r/min, static safety decides rather than the fatigue life."))
    limit = speed_limit(rated, Typed(rated.typed.case).get("lubricant") == "oil")
    sealed_known = rated.typed.get("limit_rpm") or (rated.listed and rated.listed.n_sealed_rpm)
    if limit is None or (speed_rpm <= limit.rpm and rated.seals_rub and not sealed_known):
        working.verdict(
            _("Speed not checked: the catalog has no limit for this bearing as it is built."), False
        )
        return
    working.results["speed_limit_rpm"] = limit.rpm
    if speed_rpm <= limit.rpm:
        working.verdict(_("Within the speed limit of {limit}.").format(limit=limit.wording()), True)
        return
    working.verdict(_("Too fast: the limit is {limit}.").format(limit=limit.wording()), False)
    working.warn(
        _("Above its speed limit a bearing overheats or breaks its cage, whatever its fatigue life.")
    )
