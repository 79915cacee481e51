"""`rodcat lube`: how much grease, how often, and which oil."""

from dataclasses import replace

from rodcat.calculators.common import axial_limits, inputs, verdicts
from rodcat.calculators.common.given_figures import start_working
from rodcat.calculators.common.grease_life import Running, comes_filled, is_regreasable
from rodcat.calculators.common.oil import USUAL_TEMPERATURE_C
from rodcat.calculators.common.speed_limits import SHAFT, judge_speed
from rodcat.calculators.common.temperature_limits import judge_temperature
from rodcat.calculators.framework.declaration import Calculator, Case, Input, Subject
from rodcat.calculators.framework.working import Working
from rodcat.calculators.life.rating_life import LIFE
from rodcat.calculators.lubrication import closed_bearing, conditions, interval, oil_grade, quantity
from rodcat.calculators.lubrication.subject import LOAD_INPUTS, case_duty
from rodcat.language import N_, _
from rodcat.reference.kinds import Kind, Method
from rodcat.sheets.model import Sheet
from rodcat.spelling import input_name, spelt

# Scripts always find these, null where they do not apply.
_PROMISED = (
    "free_volume_cm3",
    "first_fill_g",
    "regrease_g",
    "regrease_every_h",
    "interval_h",
    "grease_life_h",
)


def _folded(*declared: Input) -> tuple[Input, ...]:
    return tuple(replace(one, advanced=True) for one in declared)


_OWN_INPUTS = (
    inputs.RPM_INPUT,
    replace(inputs.TEMP, default=USUAL_TEMPERATURE_C),
    inputs.FR,
    inputs.FA,
    replace(verdicts.LUBRICANT, help=N_("Grease if not given."), advanced=False),
    inputs.GREASE,
    inputs.VG,
    *conditions.SURROUNDINGS,
    quantity.FEED,
    interval.DAILY_HOURS,
    quantity.MASS,
    inputs.LIMIT_RPM,
    SHAFT,
    *axial_limits.INPUTS,
    inputs.TYPE,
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
    filled, regreasable = comes_filled(bearing), is_regreasable(bearing)
    working.results["regreasable"] = regreasable
    if filled and case["lubricant"] == "oil":
        working.warn(_("This bearing comes closed and filled, so oil does not reach its raceways."))
    in_oil = case["lubricant"] == "oil" and not filled
    if in_oil:
        oil_grade.record_oil_change(duty, working)
    elif regreasable:
        _record_regreasing(duty, working)
    else:
        _record_closed(duty, working)
    oil_grade.record_oil(duty, working, in_oil)
    if not filled:
        oil_grade.show_systems(duty, working)
    judge_speed(bearing, duty.speed_rpm, working)
    judge_temperature(bearing, duty.temperature_c, working)
    if duty.loading:
        verdicts.judge_heavy_load(duty.loading, bearing.need("c"), working)
        axial_limits.judge_axial_load([(duty.loading, duty.speed_rpm)], working)
    if working.ruled_out and working.results["regrease_every_h"]:
        working.verdict(
            _("Do not count on this interval: what follows speaks against it."), False, first=True
        )
    if not regreasable and (hours := working.results["grease_life_h"]):
        closed_bearing.judge_grease_life(hours, bearing, working)
    if unused := [input_name(one.name) for one in _LIFE_ONLY if case.given(one.name)]:
        working.assume(spelt(_("Only {command:life} uses: {options}."), options=", ".join(unused)))
    return working.sheet()


def _record_regreasing(duty: Running, working: Working) -> None:
    bearing, filled = duty.bearing, comes_filled(duty.bearing)
    if bearing.mounted:
        quantity.record_unit_regreasing(bearing, working)
    elif bearing.kind == Kind.TRACK_ROLLER:
        quantity.record_track_roller_regreasing(working)
    elif not (width := bearing.designation.B or quantity.open_width(bearing, working)):
        working.warn(_("The grease to add depends on this bearing's width. 'rodcat ratings' stores it."))
    elif filled:
        quantity.record_sealed_regreasing(bearing, width, working)
    else:
        quantity.record_regreasing(bearing, working)
    if filled:
        working.assume(
            spelt(_("New grease must mix with the maker's: {command:calc mix} checks it.")), matters=True
        )
    reduction = conditions.reduction(duty, working)
    grease_life = closed_bearing.record_grease_life(duty, reduction, working) if filled else None
    interval.record_interval(duty, reduction, grease_life, working)
    if not filled and quantity.has_free_volume(bearing):
        quantity.record_first_fill(duty, working)
        quantity.show_quantities(bearing, working)
    elif quantity.has_free_volume(bearing):
        quantity.record_free_volume(bearing, working)


def _record_closed(duty: Running, working: Working) -> None:
    bearing = duty.bearing
    if bearing.features.grease == "solid":
        working.answer(_("Regreasing"), _("Do not regrease"), _("it is filled with a solid lubricant"))
        return
    working.answer(_("Regreasing"), _("Do not regrease"), _("it is closed and greased for life"))
    if bearing.roller or bearing.mounted:
        working.assume(_("Some closed bearings have lubrication holes. Use them only as the maker directs."))
    reduction = conditions.reduction(duty, working) if bearing.roller else None
    closed_bearing.record_grease_life(duty, reduction, working)
    if quantity.has_free_volume(bearing):
        quantity.record_free_volume(bearing, working)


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
        "6314 --rpm 1780 --grease 'Polyrex EM' --temp 80",
        "22220 --rpm 300 --fr 40kN --dust heavy --vg 220",
        "NU310 --rpm 3000 --lubricant oil --temp 60",
    ),
    method=Method.LUBRICATION,
)
