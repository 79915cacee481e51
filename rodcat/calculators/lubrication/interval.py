"""How often to regrease."""

from rodcat.calculators.common.grease_life import Running
from rodcat.calculators.common.greases import case_grease
from rodcat.calculators.framework.declaration import Input
from rodcat.calculators.framework.measures import measure_range
from rodcat.calculators.framework.working import Working
from rodcat.calculators.lubrication.conditions import within_radiation_life
from rodcat.formulas import grease
from rodcat.language import N_, _
from rodcat.reference.kinds import Kind, kind_name
from rodcat.reference.tables import figure
from rodcat.sheets.figures import exact, rounded
from rodcat.spelling import spelt
from rodcat.units import HOUR

TOP_UP_SHARES = (0.5, 0.7)  # FAG's earlier top-up, as regreasing replaces only part of the old grease
CHARTED_SPEED = 2_000_000  # kf·n·dm
SHORTEST_BY_HAND_H = 24
DAYS_A_YEAR, DAYS_A_MONTH = 365, 30.4
UNIT_DAILY_HOURS = (8, 10)  # what FYH's schedule is for
UNIT_SHARE_OF_GREASE_LIFE = 1 / 3  # FYH regreases at a quarter to a third of it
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


def record_interval(
    running: Running, reduction: float, grease_life_h: float | None, working: Working
) -> None:
    """Show the one interval to act on, or warn that no method covers the case.

    ``grease_life_h`` is that of a closed bearing's own fill, which no interval may outlast.
    """
    basic = _basic_interval(running, working)
    if basic is None:
        message = _("{kind}: no relubrication interval is published for it at this speed. Ask its maker.")
        working.warn(message.format(kind=kind_name(running.bearing.kind)))
        return
    hours = latest = every = min(within_radiation_life(basic * reduction, working), grease_life_h or basic)
    if running.bearing.mounted:
        every = min(every, UNIT_SHARE_OF_GREASE_LIFE * grease_life_h) if grease_life_h else every
        if days := _unit_schedule_days(running.temperature_c, working):
            every, latest = min(every, days * UNIT_DAILY_HOURS[0]), min(latest, days * UNIT_DAILY_HOURS[1])
    working.results["regrease_every_h"] = every
    working.answer(
        _("Regrease every"), f"{rounded(every, 2)} h", _on_the_calendar(every, working), first=True
    )
    working.step("interval_h", _("At the latest"), latest, "h")
    early, late = min(TOP_UP_SHARES[0] * hours, every), min(TOP_UP_SHARES[1] * hours, latest)
    working.results.update(top_up_min_h=early, top_up_max_h=late)
    if not running.bearing.mounted:
        message = _("FAG tops up sooner, after {hours}, as some old grease always stays behind.")
        working.assume(message.format(hours=measure_range(early, late, "h")))
    if by_bore := _by_bore(running):
        second = min(by_bore, grease.LONGEST_INTERVAL_H) * reduction
        working.step(
            "interval_by_bore_h", _("Interval by the bore"), second, "h", _("URB, with the same factors")
        )
        working.cite("URB")
    estimate = (
        _("The interval is an estimate. The machine's own nameplate or manual wins.")
        if case_grease(working.case)
        else _("The interval is an estimate, for lithium grease. A nameplate wins.")
    )
    working.assume(estimate, matters=True)
    if every < SHORTEST_BY_HAND_H:
        working.warn(_("That is more than once a day: use a grease pump, or oil."))


def _basic_interval(running: Running, working: Working) -> float | None:
    """Return the lesser of two laws: KRW's holds at moderate speed, and Koyo's falls faster at high speed."""
    key = _type_key(running, working)
    hours = _by_type_factor(running, key, working) or _by_bore(running)
    if hours is None:
        return None
    factor = running.bearing.factor("bf", key) or 1
    at_speed = grease.interval_at_speed(factor, running.speed_rpm, running.diameter_mm)
    method = _("Koyo's law at bf·n·dm, bf = {factor}").format(factor=exact(factor))
    working.step("interval_at_speed_h", _("Most at this speed"), at_speed, "h", method)
    working.cite("koyo-manual S6")
    if factor * running.speed_factor > grease.FASTEST_CLOSED:
        working.warn(_("This is fast for grease, and the interval is extrapolated: check the grease early."))
    if min(hours, at_speed) > grease.LONGEST_INTERVAL_H:
        working.assume(_("Grease ages however easy the duty, so the basic interval is held at 30 000 h."))
    return min(hours, at_speed, grease.LONGEST_INTERVAL_H)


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


def _by_bore(running: Running) -> float | None:
    """Return URB's hours; None for a type without a factor, and at speeds where they fall to nothing."""
    factor = running.bearing.factor("k_interval") or 0
    hours = grease.interval_by_bore(factor, running.speed_rpm, running.bearing.d)
    return hours if hours > 0 else None


def _by_type_factor(running: Running, key: str, working: Working) -> float | None:
    factor = working.case["kf"] or running.bearing.factor("kf", key)
    if not factor:
        return None
    if (speed := factor * running.speed_factor) > CHARTED_SPEED:
        message = _(
            "kf·n·dm is {speed}, beyond the method's 2 000 000. Do not rely on the interval: use oil."
        )
        working.warn(message.format(speed=rounded(speed)))
    working.cite("KRW F28 fag-lubrication")
    working.results["kf"] = factor
    hours = grease.basic_interval(factor, running.speed_rpm, running.diameter_mm)
    method = f"1.4·10⁹/(kf·n·dm), kf = {exact(factor)}"
    return working.step("basic_interval_h", _("Basic interval tf"), hours, "h", method)


def _type_key(running: Running, working: Working) -> str:
    """Return the row of factors, which for some rollers depends on the axial load."""
    key, loading = running.bearing.type_key, running.loading
    if key == Kind.CYLINDRICAL_ROLLER and loading and loading.fa:
        return "cylindrical_roller_axial"
    if key == Kind.TOROIDAL_ROLLER:
        working.assume(_("No kf is published for toroidal bearings; SKF regreases them as spherical ones."))
        return Kind.SPHERICAL_ROLLER
    if key == Kind.SPHERICAL_ROLLER:
        working.assume(spelt(_("The inner ring has no centre rib. If it has one, give {kf:10.5}.")))
        if loading and loading.factors.e and loading.fa > loading.factors.e * loading.fr:
            return "spherical_roller_axial"
    return key


def _on_the_calendar(hours: float, working: Working) -> str:
    daily = working.case["daily_hours"] or 24
    days = hours / daily
    if days > DAYS_A_YEAR:
        working.cite("abb-hv")
        return _("and at least once a year")
    if days < 2:
        return ""
    if days < 2 * DAYS_A_MONTH:
        return _("{count} days at {daily} h a day").format(count=int(days), daily=exact(daily))
    return _("{count} months at {daily} h a day").format(count=int(days / DAYS_A_MONTH), daily=exact(daily))
