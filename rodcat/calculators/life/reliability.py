"""`rodcat calc reliability` and `system-life`: how many bearings, or machines, are still running."""

from dataclasses import replace

from rodcat.calculators.common import inputs
from rodcat.calculators.common.given_figures import Typed
from rodcat.calculators.framework.declaration import Calculator, Case, Form, Input, Subject
from rodcat.calculators.framework.working import Working
from rodcat.calculators.life.records import read_figure, typed_texts
from rodcat.formulas import reliability
from rodcat.language import N_, _
from rodcat.sheets.figures import rounded
from rodcat.sheets.model import Sheet
from rodcat.units import HOUR

SUREST_TABULATED_PCT = 99.95
_SLOPES = {
    "ball": (reliability.BALL_SYSTEM_SLOPE, "T12"),
    "roller": (reliability.ROLLER_SYSTEM_SLOPE, "T12"),
    "snr": (reliability.WEIBULL_SLOPE, "snr-life"),
}
_L10H = Input("l10h", N_("Rating life L10"), HOUR, 1, 1e12, required=True, help=N_("From {command:life}."))
_RUNNING_TIME = replace(inputs.HOURS, label=N_("Running time"))


def _record_reliability(percent: float, working: Working) -> None:
    working.results["reliability_pct"] = percent
    working.answer(_("Still running"), f"{rounded(percent, 4)} %")  # three digits would make 99.95 into 100
    working.result("failure_pct", _("Failed by fatigue"), 100 - percent, "%")
    working.assume(_("Lives scatter by Weibull's law with slope 1.5, and none ends before 5 % of L10."))
    working.cite("snr-life")


def _check_range(percent: float, working: Working) -> None:
    if percent < 90:
        working.warn(_("Past L10 this is a rough guide: ISO 281 covers reliabilities from 90 % up."))
    elif percent > SUREST_TABULATED_PCT:
        working.warn(
            _("ISO 281 stops at 99.95 %. So early, faults of mounting or lubrication outweigh fatigue.")
        )


def _reliability(case: Case) -> Sheet:
    working = Working(case)
    percent = reliability.reliability_at(case["hours"], case["l10h"])
    _record_reliability(percent, working)
    _check_range(percent, working)
    working.step("a1", _("Share of L10 used"), case["hours"] / case["l10h"], method="t/L10")
    return working.sheet()


def _system_life(case: Case) -> Sheet:
    working, typed = Working(case), Typed(case)
    lives = [read_figure(typed, "l10h", _L10H, text) or 0 for text in typed_texts(typed, "l10h")]
    if len(lives) < 2:
        raise typed.refusal("l10h", _("Give it once for each bearing, for two bearings or more."))
    slope, source = _SLOPES[case["slope"]]
    hours = reliability.system_life(lives, slope)
    working.result("L10h", _("Life of the machine"), hours, "h", _("9 in 10 reach it with no bearing failed"))
    working.result("shortest_h", _("Shortest single life"), min(lives), "h")
    working.step("weibull_slope", _("Weibull slope"), slope, method="L = (Σ Lᵢ^−e)^(−1/e)")
    working.cite(source)
    if case["hours"]:
        each = [reliability.reliability_at(case["hours"], one) for one in lives]
        _record_reliability(reliability.system_reliability(each), working)
        _check_range(min(each), working)
    return working.sheet()


RELIABILITY = Calculator(
    name="reliability",
    title=N_("Reliability at a given time"),
    summary=N_("The share of bearings still running after some hours, such as a warranty period."),
    subject=Subject.NOTHING,
    inputs=(_L10H, replace(_RUNNING_TIME, required=True)),
    compute=_reliability,
    examples=("--l10h 20000 --hours 5000",),
)
SYSTEM_LIFE = Calculator(
    name="system-life",
    title=N_("Life of several bearings together"),
    summary=N_("The life and reliability of a machine that stops when any one of its bearings fails."),
    subject=Subject.NOTHING,
    inputs=(
        replace(_L10H, form=Form.TEXTS, help=N_("In hours, once for each bearing.")),
        Input(
            "slope",
            N_("Weibull slope"),
            form=Form.CHOICE,
            choices={
                "ball": N_("10/9, for ball bearings or a mix"),
                "roller": N_("9/8, for roller bearings"),
                "snr": N_("1.5, as SNR takes it"),
            },
            default="ball",
        ),
        _RUNNING_TIME,
    ),
    compute=_system_life,
    examples=("--l10h 27300 --l10h 27400 --slope roller", "--l10h 20000 --l10h 45000 --hours 5000"),
)
