"""What shortens a grease's life: FAG's factors f1 to f6, its overall factor q, and radiation."""

import math

from rodcat.calculators.common.grease_life import VERTICAL, Running, full_life_temperature, vertical_factor
from rodcat.calculators.common.inputs import choices_of
from rodcat.calculators.framework.declaration import Form, Input
from rodcat.calculators.framework.working import Working
from rodcat.formulas import grease
from rodcat.language import N_, _
from rodcat.reference.tables import figure
from rodcat.sheets.figures import exact, rounded
from rodcat.spelling import spelt
from rodcat.units import CELSIUS, scaled

HOTTEST_FACTOR_C = 120  # FAG's f3 ends here

_FACTOR_LABELS = {
    "f1": N_("Dust and moisture f1"),
    "f2": N_("Shocks and vibration f2"),
    "f3": N_("Heat f3"),
    "f4": N_("Load f4"),
    "f5": N_("Air current f5"),
    "f6": N_("Vertical shaft f6"),
}
_WORDS_FOR = {"f1": "dust", "f2": "vibration", "f5": "airflow"}
_SEVERITIES = {"light": N_("light"), "heavy": N_("heavy"), "severe": N_("severe")}

SURROUNDINGS = (
    Input("dust", N_("Dust and moisture"), form=Form.CHOICE, choices=_SEVERITIES),
    Input("vibration", N_("Shocks and vibration"), form=Form.CHOICE, choices=_SEVERITIES),
    Input(
        "airflow",
        N_("Air through the bearing"),
        form=Form.CHOICE,
        choices={severity: _SEVERITIES[severity] for severity in ("light", "heavy")},
        advanced=True,
    ),
    VERTICAL,
    Input(
        "application",
        N_("Application"),
        form=Form.CHOICE,
        choices=choices_of("regreasing-applications", "application"),
        help=N_("Sets q. 'rodcat table regreasing-applications' lists them."),
    ),
)
FACTORS = (
    *(
        Input(name, label, minimum=0.01, maximum=1, help=N_("In place of the one worked out."), advanced=True)
        for name, label in _FACTOR_LABELS.items()
    ),
    Input(
        "q", N_("Overall factor q"), minimum=0.01, maximum=1, help=N_("For all of f1 to f6."), advanced=True
    ),
    Input(
        "grease_temp",
        N_("Temperature up to which the grease has its full life"),
        CELSIUS,
        40,
        200,
        help=N_(
            "70 °C for lithium grease, 40 to 60 for sodium and calcium, 80 or more for hot-running ones."
        ),
        advanced=True,
    ),
    Input("dose_rate", N_("Radiation dose rate"), scaled("Gy/h", {"rad/h": 0.01}), 1e-6, 10, advanced=True),
)


def reduction(duty: Running, working: Working) -> float:
    """Return the factor on the basic interval, and record its parts."""
    factors = {
        **_surroundings(working),
        "f3": _heat(duty, working),
        "f4": _load(duty, working),
        "f6": (vertical_factor(working.case), _("halved, as by SKF and ABB")),
    }
    for name, label in _FACTOR_LABELS.items():
        value, method = (working.case[name], _("as given")) if working.case[name] else factors[name]
        working.results[name] = value
        if value < 1:
            working.step(name, _(label), value, method=method)
    product: float = math.prod(working.results[name] for name in _FACTOR_LABELS)
    overall = _overall(working)
    if overall is None:
        if not any(working.case[name] for name in ("f1", "f2", "dust", "vibration")):
            working.assume(
                spelt(_("It runs clean, dry and calm. If not, give {dust}, {vibration} or {application}.")),
                matters=True,
            )
        return product
    if product < 1:
        working.assume(
            _("q already stands for all of f1 to f6, so the lesser of q and their product is used.")
        )
    return min(overall, product)


def _heat(duty: Running, working: Working) -> tuple[float, str]:
    limit = full_life_temperature(working.case)
    if duty.temperature_c > max(HOTTEST_FACTOR_C, limit):
        working.warn(_("Above 120 °C the interval is extrapolated."))
    method = _("halved for each 15 K above {limit} °C").format(limit=exact(limit))
    return grease.heat_factor(duty.temperature_c, limit), method


def _load(duty: Running, working: Working) -> tuple[float, str]:
    if duty.load_ratio is None:
        if not working.case["f4"]:
            working.assume(
                spelt(_("No load is given ({fr}, {fa}), so P/C is taken as 0.1 or less.")), matters=True
            )
        return 1.0, ""
    if duty.load_ratio > grease.LOAD_FACTORS[-1][0]:
        working.warn(
            _("FAG's load factor ends at P/C = 0.35, so the interval is too long. Feed grease by pump.")
        )
    return grease.load_factor(duty.load_ratio), f"P/C = {rounded(duty.load_ratio, 2)}"


def _surroundings(working: Working) -> dict[str, tuple[float, str]]:
    """Take the middle of FAG's range for each condition that is named."""
    factors = dict.fromkeys(_WORDS_FOR, (1.0, ""))
    for row in working.case.table("regreasing-factors").rows:
        name = str(row["factor"])
        if name in _WORDS_FOR and working.case[_WORDS_FOR[name]] == row["key"]:
            low, high = figure(row, "factor_min"), figure(row, "factor_max")
            factors[name] = (low + high) / 2, _("middle of {low} to {high}").format(low=low, high=high)
    return factors


def _overall(working: Working) -> float | None:
    label = _("Overall factor q")
    if given := working.case["q"]:
        return working.step("q", label, float(given), method=_("as given"))
    for row in working.case.table("regreasing-applications").rows:
        if row["key"] == working.case["application"]:
            if row["remark"]:
                working.warn(_("For this application q is under 0.1: regrease sooner than shown."))
            return working.step("q", label, figure(row, "q"), method=_(str(row["application"])))
    return None


def within_radiation_life(hours: float, working: Working) -> float:
    """Return the hours, or fewer where radiation ends an ordinary grease first."""
    if not (dose_rate := working.case["dose_rate"]):
        return hours
    life = grease.radiation_life(dose_rate)
    working.cite("fag-lubrication")
    return min(hours, working.step("radiation_life_h", _("Life under radiation"), life, "h", "20 000 Gy"))


def is_harsh(working: Working) -> bool:
    """Whether any condition that only the interval allows for has been named."""
    return any(
        working.case[name]
        for name in (*_WORDS_FOR.values(), *_FACTOR_LABELS, "application", "q", "grease_temp")
    )
