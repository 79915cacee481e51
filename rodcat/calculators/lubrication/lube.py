"""`rodcat lube`: how much grease, how often, and which oil."""

from dataclasses import replace

from rodcat.calculators.common import inputs, verdicts
from rodcat.calculators.common.given_figures import start_working
from rodcat.calculators.common.oil import USUAL_TEMPERATURE_C
from rodcat.calculators.common.speed_limits import judge_speed
from rodcat.calculators.framework.declaration import Calculator, Case, Input, Subject
from rodcat.calculators.framework.working import Working
from rodcat.calculators.life.rating_life import LIFE
from rodcat.calculators.lubrication import closed_bearing, conditions, interval, oil_grade, quantity
from rodcat.calculators.lubrication.subject import LOAD_INPUTS, Duty, case_duty
from rodcat.language import N_, _
from rodcat.reference.kinds import Method
from rodcat.sheets.model import Sheet
from rodcat.spelling import input_name, spelt

# Scripts always find these, null where they do not apply.
_PROMISED = ("free_volume_cm3", "first_fill_g", "regrease_g", "interval_h", "grease_life_h")


def _folded(*declared: Input) -> tuple[Input, ...]:
    return tuple(replace(one, advanced=True) for one in declared)


_OWN_INPUTS = (
    inputs.RPM_INPUT,
    replace(inputs.TEMP, default=USUAL_TEMPERATURE_C),
    inputs.FR,
    inputs.FA,
    replace(verdicts.LUBRICANT, help=N_("Grease if not given."), advanced=False),
    inputs.VG,
    *conditions.SURROUNDINGS,
    quantity.FEED,
    interval.DAILY_HOURS,
    quantity.MASS,
    inputs.LIMIT_RPM,
    quantity.GREASE_DENSITY,
    inputs.VI,
    inputs.NU100,
    inputs.NU,
    inputs.EP,
    *oil_grade.INPUTS,
    interval.KF,
    *conditions.FACTORS,
    *closed_bearing.INPUTS,
    *_folded(inputs.HOURS, verdicts.MACHINE),
    *_folded(*(one for one in LOAD_INPUTS if one not in (inputs.FR, inputs.FA))),
)
# One command line serves both `life` and `lube`.
_LIFE_ONLY = tuple(
    replace(one, advanced=True, help=N_("Accepted as in {command:life}; it does not affect lubrication."))
    for one in LIFE.inputs
    if one.name not in {own.name for own in _OWN_INPUTS}
)


def _compute(case: Case) -> Sheet:
    working = start_working(case)
    working.results.update(dict.fromkeys(_PROMISED))
    duty = case_duty(case, working)
    bearing = duty.bearing
    solid = bearing.features.grease == "solid"
    factory_filled = solid or bearing.mounted or bearing.features.closure_sides == 2
    working.results["regreasable"] = not solid and (bearing.mounted or not factory_filled)
    if factory_filled and case["lubricant"] == "oil":
        working.warn(_("This bearing comes closed and filled, so oil does not reach its raceways."))
    if solid:
        working.answer(_("Regreasing"), _("Do not regrease"), _("it is filled with a solid lubricant"))
    elif bearing.mounted:
        quantity.record_unit_regreasing(bearing, working)
        interval.record_interval(duty, working)
        closed_bearing.record_grease_life(duty, working)
    elif factory_filled:
        _record_closed(duty, working)
    elif case["lubricant"] == "oil":
        oil_grade.record_oil_change(duty, working)
    else:
        quantity.record_regreasing(bearing, working)
        interval.record_interval(duty, working)
        quantity.record_first_fill(duty, working)
        quantity.show_quantities(bearing, working)
    oil_grade.record_oil(duty, working, choose=working.results["regreasable"])
    if not factory_filled:
        oil_grade.show_systems(duty, working)
    judge_speed(bearing, duty.speed_rpm, working)
    verdicts.warn_of_seals(bearing, duty.temperature_c, working)
    if unused := [input_name(one.name) for one in _LIFE_ONLY if case.given(one.name)]:
        working.assume(spelt(_("Only {command:life} uses: {options}."), options=", ".join(unused)))
    return working.sheet()


def _record_closed(duty: Duty, working: Working) -> None:
    working.answer(_("Regreasing"), _("Do not regrease"), _("it is closed and greased for life"))
    if duty.bearing.features.lubrication_groove != "none" or duty.bearing.roller:
        working.assume(_("Some closed bearings have lubrication holes. Use them only as the maker directs."))
    closed_bearing.record_grease_life(duty, working)
    if duty.bearing.designation.B:
        quantity.record_free_volume(duty.bearing, working)


LUBE = Calculator(
    name="lube",
    title=N_("Lubrication"),
    summary=N_("How much grease and how often, the grease life of a closed bearing, and the oil to choose."),
    subject=Subject.BEARING,
    inputs=(*_OWN_INPUTS, *_LIFE_ONLY),
    compute=_compute,
    examples=(
        "6205 --rpm 1450",
        "6205-2RS --rpm 2900 --fr 1kN --temp 80",
        "22220 --rpm 300 --fr 40kN --dust heavy --vg 220",
        "NU310 --rpm 3000 --lubricant oil --temp 60",
    ),
    method=Method.LUBRICATION,
)
