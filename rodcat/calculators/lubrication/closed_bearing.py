"""The grease life of a bearing that is closed on both sides."""

from rodcat.calculators.common.speed_limits import speed_limit
from rodcat.calculators.common.verdicts import required_hours
from rodcat.calculators.framework.declaration import Form, Input
from rodcat.calculators.framework.working import Working
from rodcat.calculators.lubrication.conditions import is_harsh, reduction, warn_of_cold, within_radiation_life
from rodcat.calculators.lubrication.interval import by_bore_formula
from rodcat.calculators.lubrication.subject import Duty
from rodcat.formulas import grease
from rodcat.language import N_, _
from rodcat.reference.kinds import Kind
from rodcat.sheets.figures import exact, rounded
from rodcat.spelling import spelt

JTEKT_RATING_RISE = 1.25  # its current ratings over the plain ISO ones that the formula was made for

INPUTS = (
    Input(
        "jtekt_rating",
        N_("C is from a current JTEKT catalogue"),
        form=Form.FLAG,
        help=N_("Those ratings are a quarter higher, and the grease life allows for it."),
        advanced=True,
    ),
    Input(
        "life_k",
        N_("Grease life factor k"),
        minimum=1,
        maximum=40,
        help=N_("For URB's formula: 20 to 40 for deep groove ball bearings."),
        advanced=True,
    ),
)


def record_grease_life(duty: Duty, working: Working) -> None:
    """Show how long the maker's fill lasts: by Koyo's formula for balls, by URB's for rollers."""
    bearing = duty.bearing
    warn_of_cold(duty, working)
    by_bore = _by_bore(duty, working)
    if bearing.roller:
        hours, method = by_bore and by_bore * reduction(duty, working), _("an estimate, by URB's formula")
        if hours is None:
            working.warn(_("No grease life is published for this type at this speed. Ask its maker."))
    else:
        hours, method = _ball_bearing_life(duty, working), _("an estimate, by Koyo's formula")
        _record_mean_life(duty, working)
    if hours is None:
        return
    hours = within_radiation_life(hours, working)
    label = _("Grease life if left alone") if bearing.mounted else _("Grease life")
    working.result("grease_life_h", label, hours, "h", method)
    if hours > grease.LONGEST_INTERVAL_H:
        working.assume(_("Beyond 30 000 h the grease's age may end its life sooner."))
    if bearing.features.grease != "standard":
        working.warn(_("The grease life is that of standard grease, and this bearing has another."))
    if not bearing.mounted and (required := required_hours(bearing.typed, working)):
        message = (
            _("The grease lasts the {hours} h needed.")
            if hours >= required
            else _("The grease gives out before the {hours} h needed.")
        )
        working.verdict(message.format(hours=rounded(required, 6)), hours >= required)


def _by_bore(duty: Duty, working: Working) -> float | None:
    factor = working.case["life_k"] or duty.bearing.factor("k_life")
    if hours := by_bore_formula(duty, factor):
        method = _("URB, up to 70 °C, k = {factor}").format(factor=exact(factor or 0))
        working.step("grease_life_by_bore_h", _("Basic grease life by the bore"), hours, "h", method)
        working.cite("URB")
    return hours


def _ball_bearing_life(duty: Duty, working: Working) -> float | None:
    load_ratio = (duty.load_ratio or 0) * (JTEKT_RATING_RISE if working.case["jtekt_rating"] else 1)
    limits = (
        (duty.temperature_c > grease.HOTTEST_CLOSED_C, _("No grease life: its formula ends at 120 °C.")),
        (duty.speed_factor > grease.FASTEST_CLOSED, _("No grease life: its formula ends at n·dm = 500 000.")),
        (
            load_ratio > grease.HEAVIEST_CLOSED,
            _("No grease life: its formula ends at P/C = 0.2, or 0.16 with a current JTEKT rating."),
        ),
    )
    if passed := [message for exceeded, message in limits if exceeded]:
        for message in passed:
            working.warn(message)
        return None
    if duty.load_ratio is None:
        working.assume(
            spelt(_("No load is given ({fr}, {fa}), so the grease life is for P/C of 0.05 or less."))
        )
    if duty.bearing.type_key != Kind.DEEP_GROOVE_BALL:
        working.warn(_("The grease life formula is for single-row deep groove bearings. Expect less here."))
    if is_harsh(working):
        working.warn(_("The grease life allows for speed, load and temperature only, not for f1 to f6 or q."))
    working.cite("K7" if working.case["jtekt_rating"] else "koyo-manual")
    return grease.closed_grease_life(duty.speed_factor, load_ratio, duty.temperature_c)


def _record_mean_life(duty: Duty, working: Working) -> None:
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
