"""How often to regrease."""

from rodcat.calculators.framework.declaration import Input
from rodcat.calculators.framework.measures import measure_range
from rodcat.calculators.framework.working import Working
from rodcat.calculators.lubrication.conditions import reduction, within_radiation_life
from rodcat.calculators.lubrication.subject import Duty
from rodcat.formulas import grease
from rodcat.language import N_, _
from rodcat.reference.kinds import Kind, kind_name
from rodcat.reference.tables import figure
from rodcat.sheets.figures import exact, rounded
from rodcat.spelling import spelt
from rodcat.units import HOUR

TOP_UP_SHARES = (0.5, 0.7)  # regreasing replaces only part of the old grease, so it comes sooner (FAG)
TRUSTED_SPEED = 300_000  # kf·n·dm
CHARTED_SPEED = 2_000_000
SHORTEST_BY_HAND_H = 24
LONGEST_UNATTENDED_DAYS = 3 * 365
DAYS_A_MONTH = 30.4
UNIT_DAILY_HOURS = (8, 10)  # what FYH's schedule is for
HOTTEST_STANDARD_UNIT_C = 100

DAILY_HOURS = Input("daily_hours", N_("Running hours a day"), HOUR, 0.1, 24, advanced=True)
KF = Input(
    "kf",
    N_("Type factor kf"),
    minimum=0.5,
    maximum=100,
    help=N_("In place of the one in 'rodcat table lubrication-types'."),
    advanced=True,
)


def record_interval(duty: Duty, working: Working) -> None:
    """Show when to regrease, or warn that no method covers the case."""
    by_type = _by_type_factor(duty, working)
    by_bore = by_bore_formula(duty, duty.bearing.factor("k_interval"))
    basic = by_type or by_bore
    if basic is None:
        message = _("{kind}: no relubrication interval is published for it at this speed. Ask its maker.")
        working.warn(message.format(kind=kind_name(duty.bearing.kind)))
        return
    if basic > grease.LONGEST_INTERVAL_H:
        working.assume(_("Grease ages however easy the duty, so the basic interval is held at 30 000 h."))
        working.cite("S6")
    factor = reduction(duty, working)
    hours = within_radiation_life(min(basic, grease.LONGEST_INTERVAL_H) * factor, working)
    soonest, latest = (share * hours for share in TOP_UP_SHARES)
    if duty.bearing.mounted and (days := _unit_schedule_days(duty.temperature_c, working)):
        shortest, longest = (days * daily for daily in UNIT_DAILY_HOURS)
        soonest, latest, hours = min(soonest, shortest), min(latest, longest), min(hours, longest)
    working.results.update(top_up_min_h=soonest, top_up_max_h=latest)
    working.answer(
        _("Regrease every"), measure_range(soonest, latest, "h"), _on_the_calendar(soonest, working)
    )
    working.result("interval_h", _("At the latest"), hours, "h", _("an estimate, for lithium grease"))
    if by_bore:
        second = min(by_bore, grease.LONGEST_INTERVAL_H) * factor
        method = _("URB, with the same factors")
        working.step("interval_by_bore_h", _("Interval by the bore"), second, "h", method)
        working.cite("URB")
        if second < soonest:
            message = _("URB's formula gives only {hours} h. Look at the grease by then, the first time.")
            working.warn(message.format(hours=rounded(second)))
    if soonest < SHORTEST_BY_HAND_H:
        working.warn(_("That is more than once a day: use a grease pump, or oil."))


def _unit_schedule_days(temperature_c: float, working: Working) -> float | None:
    """Return FYH's days between greasings. They are few, as in a unit fresh grease also keeps dirt out."""
    schedule = working.case.table("unit-schedule")
    column = {"heavy": "days_dusty", "severe": "days_wet"}.get(working.case["dust"], "days_clean")
    fitting = (row for row in schedule.rows if temperature_c <= figure(row, "unit_hottest_c"))
    days = figure(next(fitting, schedule.rows[-1]), column)
    if temperature_c > HOTTEST_STANDARD_UNIT_C:
        working.warn(_("Above 100 °C it takes a high-temperature unit and grease."))
    if not days:
        return None
    working.cite(schedule.entry.source)
    method = _("FYH, at 8 to 10 h a day")
    return working.step("unit_schedule_days", _("Schedule for units"), days, _("days"), method)


def by_bore_formula(duty: Duty, factor: float | None) -> float | None:
    """Return URB's hours; None for a type without a factor, and at speeds where they fall to nothing."""
    hours = grease.interval_by_bore(factor or 0, duty.speed_rpm, duty.bearing.d)
    return hours if hours > 0 else None


def _by_type_factor(duty: Duty, working: Working) -> float | None:
    factor = working.case["kf"] or _type_factor(duty, working)
    if not factor:
        return None
    speed = factor * duty.speed_factor
    if speed > CHARTED_SPEED:
        message = _(
            "kf·n·dm is {speed}, beyond the method's 2 000 000. Do not rely on the interval: use oil."
        )
        working.warn(message.format(speed=rounded(speed)))
    elif speed > TRUSTED_SPEED:
        message = _("kf·n·dm is {speed}. Above 300 000 the estimate may be too long: check the grease early.")
        working.warn(message.format(speed=rounded(speed)))
    working.cite("KRW F28 fag-lubrication")
    working.results["kf"] = factor
    hours = grease.basic_interval(factor, duty.speed_rpm, duty.bearing.mean_diameter_mm)
    method = f"1.4·10⁹/(kf·n·dm), kf = {exact(factor)}"
    return working.step("basic_interval_h", _("Basic interval tf"), hours, "h", method)


def _type_factor(duty: Duty, working: Working) -> float | None:
    key = duty.bearing.type_key
    if key == Kind.CYLINDRICAL_ROLLER and duty.loading and duty.loading.fa:
        key = "cylindrical_roller_axial"
    elif key == Kind.TOROIDAL_ROLLER:
        key = Kind.SPHERICAL_ROLLER
        working.assume(_("No kf is published for toroidal bearings; SKF regreases them as spherical ones."))
    elif key == Kind.SPHERICAL_ROLLER:
        working.assume(spelt(_("The inner ring has no centre rib. If it has one, give {kf:10.5}.")))
    return duty.bearing.factor("kf", key)


def _on_the_calendar(hours: float, working: Working) -> str:
    daily = working.case["daily_hours"] or 24
    days = hours / daily
    if days > LONGEST_UNATTENDED_DAYS:
        working.warn(_("That is over three years. Ask the grease's maker whether it keeps so long."))
    if days < 2:
        return ""
    if days < 2 * DAYS_A_MONTH:
        return _("{count} days at {daily} h a day").format(count=int(days), daily=exact(daily))
    return _("{count} months at {daily} h a day").format(count=int(days / DAYS_A_MONTH), daily=exact(daily))
