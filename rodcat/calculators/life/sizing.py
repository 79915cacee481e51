"""`rodcat calc rating`, `static` and `geometry`: the ratings needed, at rest, and from the parts inside."""

from dataclasses import replace

from rodcat.calculators.common import inputs, verdicts
from rodcat.calculators.common.given_figures import Typed, note_small_load, start_working
from rodcat.calculators.common.loads import case_loading
from rodcat.calculators.common.ratings import rated_bearing
from rodcat.calculators.framework.declaration import Calculator, Case, Form, Input, Subject
from rodcat.calculators.framework.working import Working
from rodcat.calculators.life import adjustment
from rodcat.formulas import life, ratings
from rodcat.language import N_, _
from rodcat.reference.kinds import Method
from rodcat.sheets.model import Sheet
from rodcat.spelling import spelt
from rodcat.units import DEGREE, MILLIMETRE

_ELEMENT = replace(inputs.ELEMENT, default="ball", help="")


def life_needed(typed: Typed, working: Working) -> float:
    """Return the life that ``hours`` or ``machine`` asks for; one of them must."""
    hours = verdicts.required_hours(typed, working)
    if hours is None:
        raise typed.refusal("hours", spelt(_("Give it, or the kind of machine with {machine}.")))
    return working.step("required_h", _("Required life"), hours, "h")


def life_share(typed: Typed, working: Working) -> float:
    """Return a1, recorded only where a reliability is asked for."""
    return adjustment.record_a1(typed, working) if typed.get("reliability") else 1.0


def _rating(case: Case) -> Sheet:
    working, typed = Working(case), Typed(case)
    roller, load = case["element"] == "roller", case["p"] * (case["shock"] or 1)
    note_small_load(typed, ("p", "p0"), working)
    exponent = life.life_exponent(roller)
    hours = life_needed(typed, working) / life_share(typed, working)
    working.step("fh", _("Life factor fh"), life.life_factor(hours, exponent))
    working.step("fn", _("Speed factor fn"), life.speed_factor(case["rpm"], exponent))
    hot = life.required_rating(load, case["rpm"], hours, exponent)
    rating = hot / adjustment.derating(typed, working)
    working.result("C_required_N", _("Dynamic rating needed"), rating, "N", "P·fh/fn")
    safety = working.step(
        "s0_required", _("Required static safety"), verdicts.required_static_safety(typed, roller)
    )
    static = (case["p0"] or 0) * (case["shock"] or 1) or load
    working.result("C0_required_N", _("Static rating needed"), safety * static, "N", "s0·P0")
    if not case["p0"]:
        working.assume(_("The static equivalent load P0 is taken to equal P."))
    if hot <= 2 * load:
        working.warn(_("At P ≥ C/2 the life formula is not reliable. Choose a rating above twice the load."))
    working.cite("koyo-manual")
    return working.sheet()


def _static(case: Case) -> Sheet:
    working = start_working(case)
    rated = rated_bearing(case, working)
    rated.need("c0")
    loading = case_loading(case, working, rated)
    safety = verdicts.judge_static_safety(rated, loading.p0, working)
    working.result("s0", _("Static safety s0"), safety, remark="C0/P0")
    needed = working.results["s0_required"] * loading.p0
    working.result("C0_required_N", _("Static rating needed"), needed, "N")
    if not case["s0"]:
        working.assume(
            _("The safety needed is that of a bearing that also turns. One that never does needs less.")
        )
    return working.sheet()


def _geometry(case: Case) -> Sheet:
    working, typed = Working(case), Typed(case)
    fc, count, diameter, angle, rows = (case[name] for name in ("fc", "z", "dw", "angle", "rows"))
    thrust = angle == 90 and case["element"] == "ball" and rows == 1
    if angle > 45 and not thrust:
        reason = _("Its range is 0 to 45°, or 90° for a single-row thrust ball bearing.")
        raise typed.refusal("angle", reason)
    if case["element"] == "roller":
        if not case["length"]:
            raise typed.refusal("length", _("It is needed for rollers."))
        rating = ratings.roller_rating(fc, count, diameter, case["length"], angle, rows)
        formula = "fc·(i·l·cos α)^(7/9)·Z^(3/4)·Dw^(29/27)"
    elif case["length"]:
        raise typed.refusal("length", spelt(_("Balls have no length. For rollers, add {element:roller}.")))
    elif diameter > ratings.LARGE_BALL_MM:
        raise typed.refusal("dw", _("The formula's range for balls ends at 25.4 mm."))
    elif thrust:
        rating, formula = ratings.thrust_ball_rating(fc, count, diameter), "fc·Z^(2/3)·Dw^1.8"
    else:
        rating = ratings.ball_rating(fc, count, diameter, angle, rows)
        formula = "fc·(i·cos α)^0.7·Z^(2/3)·Dw^1.8"
    working.result("C_N", _("Dynamic rating C"), rating, "N", formula)
    working.assume(_("fc is for newtons and millimetres, and includes the material factor bm."))
    working.cite("snr-life")
    return working.sheet()


RATING = Calculator(
    name="rating",
    title=N_("Rating needed"),
    summary=N_("The dynamic and static ratings that a load, a speed and a required life call for."),
    subject=Subject.NOTHING,
    inputs=(
        replace(inputs.force("p", N_("Equivalent load P"), required=True), minimum=inputs.LEAST_FORCE_N),
        inputs.RPM_INPUT,
        inputs.HOURS,
        verdicts.MACHINE,
        _ELEMENT,
        inputs.RELIABILITY,
        replace(inputs.force("p0", N_("Static equivalent load P0")), advanced=True),
        inputs.SHOCK,
        replace(inputs.TEMP, advanced=True),
        verdicts.SERVICE,
        verdicts.S0,
    ),
    compute=_rating,
    examples=("--p 3kN --rpm 1900 --hours 10000", "--p 200kN --rpm 450 --machine shift --element roller"),
)
STATIC = Calculator(
    name="static",
    title=N_("Static safety"),
    summary=N_("Whether a load dents a bearing that stands still, rocks or takes a blow."),
    subject=Subject.BEARING,
    inputs=(
        inputs.FR,
        inputs.FA,
        replace(verdicts.SERVICE, advanced=False),
        verdicts.S0,
        inputs.SHOCK,
        *(one for one in inputs.RATING_INPUTS if one.name in ("c0", "e", "y0", "angle", "arrangement")),
    ),
    compute=_static,
    examples=("6208 --fr 12kN --fa 3kN --service shock",),
    method=Method.LIFE,
)
GEOMETRY = Calculator(
    name="geometry",
    title=N_("Rating from internal geometry"),
    summary=N_("The dynamic rating C from the number and size of the balls or rollers, given fc."),
    subject=Subject.NOTHING,
    inputs=(
        Input(
            "fc", N_("Geometry factor fc"), minimum=10, maximum=400, required=True, help=N_("From ISO 281.")
        ),
        Input(
            "z",
            N_("Balls or rollers in a row"),
            minimum=3,
            maximum=500,
            form=Form.WHOLE_NUMBER,
            required=True,
        ),
        Input("dw", N_("Ball or roller diameter"), MILLIMETRE, 0.2, 300, required=True),
        _ELEMENT,
        Input("length", N_("Effective roller length"), MILLIMETRE, 0.5, 600),
        Input("angle", N_("Contact angle"), DEGREE, 0, 90, default=0.0),
        Input(
            "rows", N_("Rows of balls or rollers"), minimum=1, maximum=8, form=Form.WHOLE_NUMBER, default=1
        ),
    ),
    compute=_geometry,
    examples=("--fc 77.9 --z 9 --dw 7.94", "--fc 97 --z 16 --dw 10 --length 10 --element roller"),
)
