"""`rodcat life`: how long a bearing lasts under a steady load."""

import math
from dataclasses import replace

from rodcat.calculators.common import axial_limits, inputs, verdicts
from rodcat.calculators.common.bearing import CaseBearing
from rodcat.calculators.common.given_figures import start_working
from rodcat.calculators.common.grease_life import JTEKT_RATING, VERTICAL
from rodcat.calculators.common.loads import Loading, case_loading
from rodcat.calculators.common.oil import names_lubricant, record_film
from rodcat.calculators.common.ratings import rated_bearing
from rodcat.calculators.common.speed_limits import SHAFT, check_speed, judge_speed
from rodcat.calculators.common.temperature_limits import judge_temperature
from rodcat.calculators.framework.declaration import Calculator, Case, Input, Subject
from rodcat.calculators.framework.measures import converted, measure_force, measure_range
from rodcat.calculators.framework.working import Working
from rodcat.calculators.life import adjustment
from rodcat.calculators.life.service_life import Spell, judge_life, makers_spread, record_fill
from rodcat.errors import InputError
from rodcat.formulas import life
from rodcat.language import N_, _
from rodcat.reference.kinds import Kind, Method
from rodcat.sheets.figures import exact, rounded
from rodcat.sheets.model import Plot, Sheet
from rodcat.spelling import needed_message, spelt

PLOT_POINTS = 40
PLOT_SPAN = 2.5  # the curve runs from P over this to P times this
ENDURANCE_STATIC_SAFETY = 8
BEYOND_DOUBT_H = 1e6  # where even the lowest maker reaches this, the make is of no interest
_RPM = replace(
    inputs.RPM_INPUT, required=False, help=N_("Needed for a life in hours, and with a bearing's number.")
)
_NEEDING_A_SPEED = ("machine", "hours", "reliability", "vg", "nu", "grease", "a_iso", "a2", "a3", "a23")


def _factor(name: str, label: str, help: str = "") -> Input:
    return Input(name, label, minimum=0.01, maximum=life.GREATEST_A_ISO, help=help, advanced=True)


_FACTORS = (
    _factor("a_iso", N_("Life factor aISO"), N_("A maker's own figure, in place of the calculated one.")),
    _factor("a2", N_("Material factor a2")),
    _factor("a3", N_("Operating factor a3")),
    _factor("a23", N_("Life factor a23"), N_("From FAG's chart, in place of a2·a3.")),
)


def _compute(case: Case) -> Sheet:
    working = start_working(case)
    if case.bearing is None and not case["c"]:
        raise InputError(spelt(_("Name a bearing, such as 6205, or give its rating with {c} and {element}.")))
    speed = case["rpm"]
    if case.bearing and not speed:
        raise InputError(needed_message(_(_RPM.label), "rpm"), "rpm")
    rated = rated_bearing(case, working)
    rated.need("c")  # asked for before any lesser figure
    loading = case_loading(case, working, rated)
    rating = rated.need("c") * adjustment.derating(rated.typed, working)
    if rating != rated.c:
        working.step("C_effective_N", _("Rating after derating"), rating, "N")
    revolutions = life.rating_life(rating, loading.p, rated.exponent)
    working.cite("iso281")
    if speed:
        _record_hours(loading, rating, revolutions, working)
    else:
        _record_revolutions(loading, rating, revolutions, working)
    return working.sheet()


def _record_revolutions(loading: Loading, rating_n: float, revolutions: float, working: Working) -> None:
    """With no number and no speed there is still a life, in revolutions."""
    typed = loading.rated.typed
    if any(typed.get(name) for name in _NEEDING_A_SPEED):
        raise InputError(needed_message(_(_RPM.label), "rpm"), "rpm")
    working.result(
        "L10_mrev", _("L10, million revolutions"), revolutions, remark=_("9 bearings in 10 reach it")
    )
    working.results["L10h"] = None
    _name_load(loading, rating_n, working)
    verdicts.judge_heavy_load(loading, rating_n, working)
    working.results["s0"] = verdicts.judge_static_safety(loading.rated, loading.p0, working)
    working.assume(spelt(_("For a life in hours, give {rpm}.")), matters=True)


def _record_hours(loading: Loading, rating_n: float, revolutions: float, working: Working) -> None:
    rated, speed = loading.rated, working.case["rpm"]
    check_speed(rated, speed)
    hours = life.life_hours(revolutions, speed)
    formula = "(C/P)^(10/3)" if rated.roller else "(C/P)³"
    working.step("L10_mrev", _("L10, million revolutions"), revolutions, method=formula)
    working.step("fn", _("Speed factor fn"), life.speed_factor(speed, rated.exponent))
    working.step("fh", _("Life factor fh"), life.life_factor(hours, rated.exponent), method="fn·C/P")
    working.result("L10h", _("Rating life L10"), hours, "h", _("9 bearings in 10 reach it"))
    _record_adjusted_lives(loading, hours, speed, working)
    _name_rating(rated, hours, working)
    _name_load(loading, rating_n, working)
    fill = record_fill([Spell(1, loading, speed)], working)

    judge_speed(rated, speed, working)
    judge_temperature(rated, working.case["temp"], working)
    verdicts.judge_load(loading, rating_n, speed, working)
    axial_limits.judge_axial_load([(loading, speed)], working)
    working.results["s0"] = verdicts.judge_static_safety(rated, loading.p0, working)
    judge_life([rated], fill, working)
    if required := working.results.get("required_h"):
        needed = life.required_rating(loading.p, speed, required, rated.exponent) * rated.need("c") / rating_n
        method = _("for L10 = {hours} h").format(hours=rounded(required, 6))
        working.step("C_required_N", _("Rating needed"), needed, "N", method)
    if rated.kind == Kind.HOUSED_UNIT:
        working.assume(_("The life is that of the ball insert. The housing's strength is not checked."))
    working.show(_plot(loading.p, hours, rated.exponent))


def _name_load(loading: Loading, rating_n: float, working: Working) -> None:
    remark = "P/C = {ratio}" if rating_n == loading.rated.c else _("P/C = {ratio}, with C derated")
    remark = remark.format(ratio=rounded(loading.p / rating_n, 2))
    working.answer(_("Equivalent load P"), measure_force(loading.p), remark)


def _record_adjusted_lives(loading: Loading, hours: float, speed_rpm: float, working: Working) -> None:
    """Show the modified and the classic life where they are asked for."""
    typed = loading.rated.typed
    classic = _classic_factor(loading.rated, speed_rpm, working)
    lubricated = names_lubricant(typed.case) or typed.get("a_iso")
    a_iso = _a_iso(loading, speed_rpm, working)
    if not (classic or lubricated or typed.get("reliability")):
        return
    a1 = adjustment.record_a1(typed, working)
    percent = exact(typed.get("reliability") or 90)
    if lubricated and a_iso is None:
        working.results.update(a_iso=None, Lnmh=None)
    elif lubricated or not classic:
        remark = _("a1·aISO·L10; {percent} % reach it") if a_iso else _("a1·L10; {percent} % reach it")
        modified = a1 * (a_iso or 1) * hours
        working.result("Lnmh", _("Modified life Lnm"), modified, "h", remark.format(percent=percent))
    if classic:
        remark = _("a1·a2·a3·L10; {percent} % reach it").format(percent=percent)
        working.result("Lnah", _("Adjusted life Lna"), a1 * classic * hours, "h", remark)


def _a_iso(loading: Loading, speed_rpm: float, working: Working) -> float | None:
    rated, label = loading.rated, _("Life factor aISO")
    factor, method = rated.typed.get("a_iso"), _("as given")
    if oil := adjustment.lubrication(rated, working):
        kappa = record_film(oil.nu, speed_rpm, oil.mean_diameter_mm, working).kappa
        _judge_film(loading, oil, kappa, working)
        if factor is None:
            factor = adjustment.life_modification(rated, oil, kappa, loading.p, working)
            method = f"ISO 281:2007, eC·Cu/P = {rounded(oil.ec * oil.cu / loading.p, 2)}"
    return None if factor is None else working.step("a_iso", label, float(factor), method=method)


def _judge_film(loading: Loading, oil: adjustment.Lubrication, kappa: float, working: Working) -> None:
    adjustment.judge_film(loading.rated, oil, kappa, working)
    static_safety = (loading.rated.c0 or 0) / loading.p0
    if kappa >= life.GREATEST_KAPPA and oil.ec == 1 and static_safety >= ENDURANCE_STATIC_SAFETY:
        working.assume(_("With a full film, utmost cleanliness and s0 of 8 or more, FAG expects no fatigue."))
        working.cite("fag-lubrication")


def _classic_factor(rated: CaseBearing, speed_rpm: float, working: Working) -> float | None:
    """Return a2·a3 or a23, if any of them is given."""
    a2, a3, a23 = (rated.typed.get(name) for name in ("a2", "a3", "a23"))
    if a23 and (a2 or a3):
        raise rated.typed.refusal("a23", _("It stands for a2·a3: give it or them, not both."))
    if not (a2 or a3 or a23):
        return None
    a2, a3 = a2 or 1.0, a3 or 1.0
    if a3 < 1 < a2:
        a2 = 1.0
        working.warn(
            _("Better steel does not make up for poor lubrication: with a3 below 1, a2 counts as 1.")
        )
        working.cite("unverified")
    if not a23 and a3 >= 1 and rated.has_diameters and speed_rpm * rated.mean_diameter_mm < 10_000:
        working.warn(_("At n·dm below 10 000 the film is poor, and a3 should be below 1."))
    working.cite("fag-lubrication" if a23 else "koyo-manual")
    return working.step("a23", _("Life factor a23"), float(a23 or a2 * a3), method="" if a23 else "a2·a3")


def _name_rating(rated: CaseBearing, hours: float, working: Working) -> None:
    """Say whose rating it is; a typical one comes with the life at either end of the makers' range."""
    listed, given = rated.listed, rated.typed.get("c") is not None
    origin = "given" if given or not listed else "own" if listed.own else "typical"
    working.results["rating_origin"] = origin
    remark = rated.describe("c")
    if origin == "typical" and listed and listed.C_kN and listed.C_min_kN and listed.C_max_kN:
        low, high = (hours * share for share in makers_spread(rated))
        working.results.update(L10h_min=low, L10h_max=high)
        if high > low:
            ratings = _("their C is {range}").format(
                range=measure_range(listed.C_min_kN, listed.C_max_kN, "kN")
            )
            working.answer(
                _("L10 by maker"), measure_range(low, high, "h"), ratings, detail=low > BEYOND_DOUBT_H
            )
        if rated.count == 1 and (listed.makers or 0) > 1:
            remark = _("typical: median of {count} makers").format(count=listed.makers)
    working.answer(_("Dynamic rating C"), measure_force(rated.need("c")), remark)


def _plot(load_n: float, hours: float, exponent: float) -> Plot:
    step = (PLOT_SPAN - 1 / PLOT_SPAN) / (PLOT_POINTS - 1)
    shares = (1 / PLOT_SPAN + step * index for index in range(PLOT_POINTS))
    load, unit = converted(load_n / 1000, "kN")
    points = tuple((share * load, hours / math.pow(share, exponent)) for share in shares)
    return Plot(_("Life against load"), f"P, {unit}", "L10, h", points, (load, hours), log_y=True)


LIFE = Calculator(
    name="life",
    title=N_("Bearing life"),
    summary=N_("Equivalent load, rating life, modified life and static safety under a steady load."),
    subject=Subject.OPTIONAL_BEARING,
    inputs=(
        inputs.FR,
        inputs.FA,
        _RPM,
        verdicts.MACHINE,
        inputs.HOURS,
        *adjustment.LUBRICATION_INPUTS,
        inputs.RELIABILITY,
        *inputs.RATING_INPUTS,
        replace(inputs.ELEMENT, advanced=True),
        inputs.TYPE,
        *inputs.DIAMETERS,
        inputs.SHOCK,
        *axial_limits.INPUTS,
        verdicts.SERVICE,
        verdicts.S0,
        verdicts.LUBRICANT,
        inputs.LIMIT_RPM,
        SHAFT,
        replace(VERTICAL, advanced=True, help=N_("Halves the grease life of a closed bearing.")),
        JTEKT_RATING,
        *verdicts.MINIMUM_LOAD_INPUTS,
        adjustment.HARDNESS_FACTOR,
        adjustment.METHOD,
        *_FACTORS,
    ),
    compute=_compute,
    examples=(
        "6205 --fr 2kN --rpm 1450",
        "6308 --fr 3500 --fa 1000 --rpm 800 --c 50.9kN --machine continuous",
        "22220 --fr 30kN --fa 8kN --rpm 500 --vg 150 --temp 70 --ec 0.5 --reliability 95",
        "7312B --arrangement back-to-back --fr 1.45kN --fa 11.5kN --rpm 3000",
        "6205-2RS --fr 500N --rpm 1450 --temp 90 --machine continuous",
        "--c 16kN --fr 2kN --element ball --rpm 1450",
    ),
    method=Method.LIFE,
)
