"""The grease life of a bearing that is closed on both sides."""

from rodcat.calculators.common.bearing import CaseBearing
from rodcat.calculators.common.grease_life import JTEKT_RATING, Running, grease_life, life_by_bore, sure_share
from rodcat.calculators.common.speed_limits import speed_limit
from rodcat.calculators.common.verdicts import required_hours
from rodcat.calculators.framework.declaration import Input
from rodcat.calculators.framework.working import Working
from rodcat.calculators.lubrication.conditions import is_harsh, within_radiation_life
from rodcat.formulas import grease
from rodcat.language import N_, _
from rodcat.reference.kinds import Kind
from rodcat.sheets.figures import rounded
from rodcat.spelling import spelt

INPUTS = (
    JTEKT_RATING,
    Input(
        "life_k",
        N_("Grease life factor k"),
        minimum=1,
        maximum=40,
        help=N_("For URB's formula: 20 to 40 for deep groove ball bearings."),
        advanced=True,
    ),
)


def record_grease_life(duty: Running, reduction: float | None, working: Working) -> float | None:
    """Show how long the maker's fill lasts. Only that of rollers takes the interval's ``reduction``."""
    bearing = duty.bearing
    hours = grease_life(duty, working, reduction)
    if not bearing.roller:
        life_by_bore(duty, working)
        _record_mean_life(duty, working)
    if hours is None:
        return None
    renewable = working.results["regreasable"]
    if not bearing.roller and duty.load_ratio is None:
        message = _("No load is given ({fr}, {fa}), so the grease life is for P/C of 0.05 or less.")
        working.assume(spelt(message), matters=not renewable)
    if not bearing.roller and not renewable and is_harsh(working):
        working.doubt(
            _("The grease life allows for speed, load and temperature only, not for f1 to f6 or q.")
        )
    method = _("an estimate, by URB's formula") if bearing.roller else _("an estimate, by Koyo's formula")
    label = _("Grease life if left alone") if renewable else _("Grease life")
    hours = working.result(
        "grease_life_h", label, within_radiation_life(hours, working), "h", method, detail=renewable
    )
    if hours > grease.LONGEST_INTERVAL_H:
        working.assume(_("Beyond 30 000 h the grease's age may end its life sooner."), matters=not renewable)
    return hours


def judge_grease_life(hours: float, bearing: CaseBearing, working: Working) -> None:
    """Hold the life of a fill that cannot be renewed against the one needed. A fault takes its tick away."""
    required = required_hours(bearing.typed, working)
    if not required:
        return
    sure = not working.ruled_out and hours * sure_share(bearing) >= required
    if hours < required:
        message = _("The grease gives out before the {hours} h needed.")
    elif not sure:
        message = _("Do not count on the grease for {hours} h: what follows speaks against it.")
    else:
        message = _("The grease lasts the {hours} h needed.")
    working.verdict(message.format(hours=rounded(required, 6)), sure, first=True)


def _record_mean_life(duty: Running, working: Working) -> None:
    """Add NSK's figure, as a second opinion, where the case is within its range."""
    bearing = duty.bearing
    # Its speed limit is that of the shielded bearing, which is the open one's with grease.
    limit = bearing.listed and bearing.listed.n_grease_rpm
    limit = bearing.typed.get("limit_rpm") or limit
    if not limit and (other := speed_limit(bearing)):
        limit = other.rpm
    wide_range = bearing.features.grease == "wide_temperature"
    if (
        limit
        and bearing.type_key == Kind.DEEP_GROOVE_BALL
        and duty.speed_rpm <= limit
        and duty.temperature_c <= grease.HOTTEST_MEAN_LIFE_C[wide_range]
        and (duty.load_ratio or 0) <= grease.HEAVIEST_MEAN_LIFE
    ):
        hours = grease.mean_grease_life(duty.speed_rpm / limit, duty.temperature_c, wide_range)
        working.step("mean_grease_life_h", _("Mean grease life"), hours, "h", "NSK")
        working.cite("N14")
