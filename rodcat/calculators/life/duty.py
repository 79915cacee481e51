"""`rodcat calc duty`: the life under loads and speeds that change."""

from dataclasses import replace
from typing import NamedTuple

from rodcat.calculators.common import axial_limits, inputs, verdicts
from rodcat.calculators.common.bearing import CaseBearing
from rodcat.calculators.common.given_figures import check_bare_load, start_working, typed_loads
from rodcat.calculators.common.loads import Loading, equivalent_loads, record_ratings
from rodcat.calculators.common.oil import names_lubricant, required_viscosity
from rodcat.calculators.common.ratings import rated_bearing
from rodcat.calculators.common.speed_limits import SHAFT, check_speed, judge_speed
from rodcat.calculators.common.temperature_limits import judge_temperature
from rodcat.calculators.framework.declaration import Calculator, Case, Form, Input, Subject
from rodcat.calculators.framework.measures import (
    bare_measure,
    shown_unit,
)
from rodcat.calculators.framework.working import Working
from rodcat.calculators.life import adjustment
from rodcat.calculators.life.records import read_records
from rodcat.calculators.life.service_life import Spell, judge_life, record_fill
from rodcat.formulas import life, loads
from rodcat.language import N_, _
from rodcat.reference.kinds import Method
from rodcat.sheets.figures import rounded
from rodcat.sheets.model import Sheet, Table
from rodcat.spelling import spelt
from rodcat.units import PERCENT

_SWINGS = {"linear": loads.mean_linear_load, "sinusoidal": loads.mean_sinusoidal_load}
_RPM = replace(inputs.RPM_INPUT, required=False)
_STEP_FIELDS = (
    Input("time", N_("Share of the time"), PERCENT, 1e-6, 1e7, required=True),
    inputs.FR,
    inputs.FA,
    _RPM,
    Input("a_iso", N_("Life factor aISO"), minimum=0.01, maximum=life.GREATEST_A_ISO),
)


class Step(NamedTuple):
    share: float  # of the time, from 0 to 1
    speed_rpm: float
    loading: Loading
    a_iso: float | None = None  # a maker's own figure


def _compute(case: Case) -> Sheet:
    working = start_working(case)
    rated = rated_bearing(case, working)
    typed = rated.typed
    if bool(case["step"]) == bool(case["swing"]):
        raise typed.refusal(
            "step", spelt(_("Give either the steps of the cycle, or {swing} with its loads."))
        )
    record_ratings(rated, working)
    steps, extremes = _stepped(rated, working) if case["step"] else _swinging(rated, working)
    rating = rated.need("c") * adjustment.derating(typed, working)
    shares = [step.share for step in steps]
    turns = [step.share * step.speed_rpm for step in steps]
    lives = [
        life.life_hours(life.rating_life(rating, step.loading.p, rated.exponent), step.speed_rpm)
        for step in steps
    ]
    working.result("L10h", _("Rating life L10"), life.cycle_life(shares, lives), "h")
    factors = _life_factors(rated, steps, working)
    _record_modified_life(rated, shares, lives, factors, working)
    mean = loads.mean_load([step.loading.p for step in steps], turns, rated.exponent)
    working.result("P_N", _("Mean load Pm"), mean, "N")
    working.result("mean_rpm", _("Mean speed"), sum(turns), "r/min")
    working.step("L10_mrev", _("L10, million revolutions"), life.rating_life(rating, mean, rated.exponent))
    if case["step"]:
        _show_steps(steps, lives, factors, working)

    fill = record_fill([Spell(step.share, step.loading, step.speed_rpm) for step in steps], working)
    judge_speed(rated, max(step.speed_rpm for step in steps), working)
    judge_temperature(rated, case["temp"], working)
    axial_limits.judge_axial_load([(one.loading, one.speed_rpm) for one in extremes], working)
    if verdicts.judge_heavy_load(max(extremes, key=lambda one: one.loading.p).loading, rating, working):
        lightest = min(extremes, key=lambda one: one.loading.p)
        verdicts.judge_load(lightest.loading, rating, lightest.speed_rpm, working)
    static = max(case["p0"] or 0, *(one.loading.p0 for one in extremes))
    working.step("P0_N", _("Static equivalent load P0"), static, "N", _("the greatest"))
    working.results["s0"] = verdicts.judge_static_safety(rated, static, working)
    judge_life([rated], fill, working)
    working.cite("snr-life")
    return working.sheet()


def _stepped(rated: CaseBearing, working: Working) -> tuple[list[Step], list[Step]]:
    """Return the steps twice: they are also the extremes. What a step leaves out comes from the options."""
    typed = rated.typed
    records = read_records(typed, "step", _STEP_FIELDS)
    total = sum(record.values["time"] for record in records)
    if all("%" in record.texts["time"] for record in records) and abs(total - 100) > 0.5:
        message = _(
            "The steps add up to {total} %. The life is in hours of running, shared out in proportion."
        )
        working.warn(message.format(total=rounded(total, 4)))
    bare = [record.values[name] for record in records for name in ("fr", "fa") if record.bare(name)]
    check_bare_load(typed, "step", max(bare, default=0), rated.need("c"))
    if typed.get("fr") or typed.get("fa"):
        typed_loads(typed, rated.c)
    steps = []
    for record in records:
        radial, axial, speed = (
            record.values.get(name, typed.get(name)) or 0.0 for name in ("fr", "fa", "rpm")
        )
        if not speed or max(radial, axial) < inputs.LEAST_FORCE_N:
            reason = _("'{step}' needs a load and a speed above zero. Leave standstill out of the cycle.")
            raise typed.refusal("step", reason.format(step=record.text))
        check_speed(rated, speed, "step")
        loading = equivalent_loads(rated, radial, axial, working, "step")
        steps.append(Step(record.values["time"] / total, speed, loading, record.values.get("a_iso")))
    return steps, steps


def _swinging(rated: CaseBearing, working: Working) -> tuple[list[Step], list[Step]]:
    """Return the one step at the mean load, and the two ends of the swing."""
    typed = rated.typed
    speed = typed.get("rpm")
    if not speed:
        raise typed.refusal("rpm", _("A swinging load needs a steady speed."))
    check_speed(rated, speed)
    radial, axial = typed_loads(typed, rated.c)
    if typed.get("fr_min") is None and typed.get("fa_min") is None:
        raise typed.refusal("fr_min", _("Give the load at the bottom of the swing, even if it is 0."))
    least = []
    for name, greatest in (("fr_min", radial), ("fa_min", axial)):
        least.append(greatest if typed.get(name) is None else typed.get(name))
        if least[-1] > greatest:
            raise typed.refusal(name, _("It is more than the load at the top of the swing."))
        if typed.bare(name) and not typed.bare(name.removesuffix("_min")):
            check_bare_load(typed, name, least[-1], rated.need("c"))
    top = equivalent_loads(rated, radial, axial, working)
    bottom = equivalent_loads(rated, least[0], least[1], working, "fr_min")
    working.step("P_min_N", _("Least equivalent load"), bottom.p, "N")
    working.step("P_max_N", _("Greatest equivalent load"), top.p, "N")
    mean = top._replace(p=_SWINGS[typed.get("swing")](bottom.p, top.p))
    return [Step(1, speed, mean)], [Step(0, speed, bottom), Step(0, speed, top)]


def _life_factors(rated: CaseBearing, steps: list[Step], working: Working) -> list[float | None]:
    """Return each step's aISO: its own speed and load give it its own film."""
    oil = adjustment.lubrication(rated, working)
    if oil is None and len({step.a_iso is None for step in steps}) > 1:
        raise rated.typed.refusal("step", spelt(_("Give a_iso for every step, or give the oil with {vg}.")))
    if oil:
        slowest = min(step.speed_rpm for step in steps)
        kappa = oil.nu / required_viscosity(slowest, oil.mean_diameter_mm, working)
        adjustment.judge_film(rated, oil, kappa, working)
    factors = []
    for step in steps:
        factor = step.a_iso
        if factor is None and oil:
            kappa = oil.nu / required_viscosity(step.speed_rpm, oil.mean_diameter_mm, working)
            factor = adjustment.life_modification(rated, oil, kappa, step.loading.p, working)
        factors.append(factor)
    return factors


def _record_modified_life(
    rated: CaseBearing, shares: list[float], lives: list[float], factors: list[float | None], working: Working
) -> None:
    typed = rated.typed
    lubricated = any(factors) or names_lubricant(typed.case)
    if lubricated and not all(factors):  # some step's film is too thin for the method
        working.results["Lnmh"] = None
    elif lubricated or typed.get("reliability"):
        each = [(factor or 1) * one for factor, one in zip(factors, lives, strict=True)]
        modified = adjustment.record_a1(typed, working) * life.cycle_life(shares, each)
        working.result("Lnmh", _("Modified life Lnm"), modified, "h")


def _show_steps(steps: list[Step], lives: list[float], factors: list[float | None], working: Working) -> None:
    damage = [
        step.share / ((factor or 1) * one) for step, one, factor in zip(steps, lives, factors, strict=True)
    ]
    records = [
        {
            "time_pct": 100 * step.share,
            "speed_rpm": step.speed_rpm,
            "Fr_N": step.loading.fr,
            "Fa_N": step.loading.fa,
            "P_N": step.loading.p,
            "L10h": hours,
            "a_iso": factor,
            "damage_pct": 100 * harm / sum(damage),
        }
        for step, hours, factor, harm in zip(steps, lives, factors, damage, strict=True)
    ]
    working.results["cycle"] = records
    headings = (
        _("Time, %"),
        "r/min",
        *(f"{load}, {shown_unit('N')}" for load in ("Fr", "Fa", "P")),
        "L10, h",
        "aISO",
        _("Fatigue, %"),
    )
    shown = [index for index, name in enumerate(records[0]) if name != "a_iso" or all(factors)]
    cells = [
        [bare_measure(value or 0, "N" if name.endswith("_N") else "") for name, value in record.items()]
        for record in records
    ]
    rows = tuple(tuple(row[index] for index in shown) for row in cells)
    worst = frozenset({damage.index(max(damage))})
    working.show(Table(tuple(headings[index] for index in shown), rows, _("Steps"), worst), short=True)


DUTY = Calculator(
    name="duty",
    title=N_("Life over a duty cycle"),
    summary=N_("Mean load and life where load or speed changes in steps, evenly or as a sine."),
    subject=Subject.BEARING,
    inputs=(
        Input(
            "step",
            N_("Steps"),
            form=Form.TEXTS,
            help=N_("One for each step: 'time=60% fr=20kN fa=6kN rpm=800'. Times may be in any one unit."),
        ),
        Input(
            "swing",
            N_("Swinging load"),
            form=Form.CHOICE,
            choices={"linear": N_("linear"), "sinusoidal": N_("sinusoidal")},
            help=N_("In place of steps: the load swings from {fr_min} and {fa_min} up to {fr} and {fa}."),
        ),
        inputs.FR,
        inputs.FA,
        inputs.force("fr_min", N_("Least radial load")),
        inputs.force("fa_min", N_("Least axial load")),
        _RPM,
        verdicts.MACHINE,
        inputs.HOURS,
        *adjustment.LUBRICATION_INPUTS,
        inputs.RELIABILITY,
        *inputs.RATING_INPUTS,
        inputs.SHOCK,
        replace(inputs.force("p0", N_("Peak static load P0")), advanced=True),
        verdicts.SERVICE,
        verdicts.S0,
        verdicts.LUBRICANT,
        inputs.LIMIT_RPM,
        SHAFT,
        *axial_limits.INPUTS,
    ),
    compute=_compute,
    examples=(
        "22220 --step 'time=70% fr=30kN rpm=800' --step 'time=30% fr=60kN fa=10kN rpm=400'",
        "6308 --swing sinusoidal --fr-min 1kN --fr 5kN --rpm 1450",
    ),
    method=Method.LIFE,
)
