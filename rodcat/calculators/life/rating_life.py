"""`rodcat life`: how long a bearing lasts under a steady load."""

import math

from rodcat.calculators.common import inputs, verdicts
from rodcat.calculators.common.bearing import CaseBearing
from rodcat.calculators.common.given_figures import start_working
from rodcat.calculators.common.loads import Loading, case_loading
from rodcat.calculators.common.oil import record_film
from rodcat.calculators.common.ratings import rated_bearing
from rodcat.calculators.common.speed_limits import check_speed, judge_speed
from rodcat.calculators.framework.declaration import Calculator, Case, Input, Subject
from rodcat.calculators.framework.measures import measure_force
from rodcat.calculators.framework.working import Working
from rodcat.calculators.life import adjustment
from rodcat.formulas import life
from rodcat.language import N_, _
from rodcat.reference.kinds import Kind, Method
from rodcat.sheets.figures import exact, rounded
from rodcat.sheets.model import Plot, Sheet
from rodcat.spelling import spelt

LONGEST_MEANINGFUL_H = 200_000
PLOT_POINTS = 40
PLOT_SPAN = 2.5  # the curve runs from P over this to P times this
ENDURANCE_STATIC_SAFETY = 8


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
    rated = rated_bearing(case, working)
    rated.need("c")  # asked for before any lesser figure
    loading = case_loading(case, working, rated)
    speed = case["rpm"]
    check_speed(rated, speed)
    rating = rated.need("c") * adjustment.derating(rated.typed, working)
    if rating != rated.c:
        working.step("C_effective_N", _("Rating after derating"), rating, "N")
    hours = _rating_life(loading, rating, speed, working)
    _record_adjusted_lives(loading, hours, speed, working)
    _name_rating(rated, hours, working)
    remark = "P/C = {ratio}" if rating == rated.c else _("P/C = {ratio}, with C derated")
    remark = remark.format(ratio=rounded(loading.p / rating, 2))
    working.answer(_("Equivalent load P"), measure_force(loading.p), remark)

    judged = verdicts.judge_life(rated.typed, working)
    if required := working.results.get("required_h"):
        needed = life.required_rating(loading.p, speed, required, rated.exponent) * rated.need("c") / rating
        method = _("for L10 = {hours} h").format(hours=rounded(required, 6))
        working.step("C_required_N", _("Rating needed"), needed, "N", method)
    judge_speed(rated, speed, working)
    verdicts.warn_of_seals(rated, case["temp"], working)
    verdicts.judge_load(loading, rating, speed, working)
    working.results["s0"] = verdicts.judge_static_safety(rated, loading.p0, working)
    _note_other_ends(rated, judged, working)
    working.show(_plot(loading.p, hours, rated.exponent))
    return working.sheet()


def _rating_life(loading: Loading, rating_n: float, speed_rpm: float, working: Working) -> float:
    exponent = loading.rated.exponent
    revolutions = life.rating_life(rating_n, loading.p, exponent)
    hours = life.life_hours(revolutions, speed_rpm)
    formula = "(C/P)^(10/3)" if loading.rated.roller else "(C/P)³"
    working.step("L10_mrev", _("L10, million revolutions"), revolutions, method=formula)
    working.step("fn", _("Speed factor fn"), life.speed_factor(speed_rpm, exponent))
    working.step("fh", _("Life factor fh"), life.life_factor(hours, exponent), method="fn·C/P")
    working.cite("iso281")
    return working.result("L10h", _("Rating life L10"), hours, "h", _("9 bearings in 10 reach it"))


def _record_adjusted_lives(loading: Loading, hours: float, speed_rpm: float, working: Working) -> None:
    """Show the modified and the classic life where they are asked for."""
    typed = loading.rated.typed
    classic = _classic_factor(loading.rated, speed_rpm, working)
    lubricated = any(typed.get(name) for name in ("vg", "nu", "a_iso"))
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
    message = (
        _("The oil is thick enough: κ = {kappa}.")
        if kappa >= 1
        else _("The oil is too thin to part the surfaces: κ = {kappa}. {command:lube} names a grade.")
    )
    working.verdict(spelt(message, kappa=rounded(kappa, 2)), kappa >= 1)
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
        ends = (listed.C_min_kN, listed.C_max_kN)
        low, high = (hours * math.pow(end / listed.C_kN, rated.exponent) for end in ends)
        working.results.update(L10h_min=low, L10h_max=high)
        words = {"low": rounded(ends[0]), "high": rounded(ends[1])}
        if high > low:
            span = _("{low} to {high} h").format(low=rounded(low), high=rounded(high))
            working.answer(_("L10 by maker"), span, _("their C is {low} to {high} kN").format(**words))
        if rated.count == 1 and listed.makers:
            remark = _("typical: median of {count} makers").format(count=listed.makers)
    working.answer(_("Dynamic rating C"), measure_force(rated.need("c")), remark)


def _note_other_ends(rated: CaseBearing, hours: float, working: Working) -> None:
    if rated.designation.features.closure_sides == 2:
        working.assume(
            spelt(_("A closed bearing's grease may give out first: {command:lube} gives its life."))
        )
    if rated.kind == Kind.HOUSED_UNIT:
        working.assume(_("The life is that of the ball insert. The housing's strength is not checked."))
    if hours > LONGEST_MEANINGFUL_H:
        working.assume(_("With so long a fatigue life, the lubricant, wear or corrosion will end it first."))


def _plot(load_n: float, hours: float, exponent: float) -> Plot:
    step = (PLOT_SPAN - 1 / PLOT_SPAN) / (PLOT_POINTS - 1)
    shares = (1 / PLOT_SPAN + step * index for index in range(PLOT_POINTS))
    points = tuple((share * load_n / 1000, hours / math.pow(share, exponent)) for share in shares)
    return Plot(_("Life against load"), "P, kN", "L10, h", points, (load_n / 1000, hours), log_y=True)


LIFE = Calculator(
    name="life",
    title=N_("Bearing life"),
    summary=N_("Equivalent load, rating life, modified life and static safety under a steady load."),
    subject=Subject.BEARING,
    inputs=(
        inputs.FR,
        inputs.FA,
        inputs.RPM_INPUT,
        verdicts.MACHINE,
        inputs.HOURS,
        *adjustment.LUBRICATION_INPUTS,
        inputs.RELIABILITY,
        *inputs.RATING_INPUTS,
        inputs.SHOCK,
        verdicts.SERVICE,
        verdicts.S0,
        verdicts.LUBRICANT,
        inputs.LIMIT_RPM,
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
    ),
    method=Method.LIFE,
)
