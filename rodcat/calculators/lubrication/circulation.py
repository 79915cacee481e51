"""`rodcat calc oil-flow` and `drain`: the oil that cools a bearing, and the pipe and tank for it."""

from dataclasses import replace

from rodcat.calculators.common import inputs
from rodcat.calculators.common.given_figures import Typed, start_working
from rodcat.calculators.common.loads import case_loading
from rodcat.calculators.common.oil import operating_viscosity
from rodcat.calculators.framework.declaration import Calculator, Case, Input, Subject
from rodcat.calculators.framework.measures import measure_range
from rodcat.calculators.framework.working import Working
from rodcat.calculators.lubrication.quantity import DENSITY_UNIT
from rodcat.calculators.lubrication.subject import LOAD_INPUTS, sized_bearing
from rodcat.formulas import circulation
from rodcat.formulas.friction import friction_power, simple_torque
from rodcat.language import N_, _
from rodcat.reference.kinds import Method
from rodcat.sheets.figures import rounded
from rodcat.sheets.model import Sheet
from rodcat.spelling import spelt
from rodcat.units import KELVIN_DIFFERENCE, PERCENT, WATT, Unit, scaled

_FLOW_UNIT = scaled("l/min", {"l/h": 1 / 60, "ml/min": 1e-3, "cm3/min": 1e-3, "gpm": 3.785411784})

FLOW = Input("oil_flow", N_("Oil flow"), _FLOW_UNIT, 0.001, 10_000)
RISE = Input("oil_rise", N_("Rise in the oil's temperature"), KELVIN_DIFFERENCE, 0.5, 100)
OIL_DENSITY = Input("oil_density", N_("Density of the oil"), DENSITY_UNIT, 0.7, 2, default=0.9, advanced=True)
_DRAIN_INPUTS = (
    *inputs.OIL_INPUTS,
    Input("slope", N_("Slope of the drain"), PERCENT, *circulation.DRAIN_SLOPES_PCT),
)


def _oil_flow(case: Case) -> Sheet:
    working = start_working(case)
    power = case["power"] or _friction_power(case, working)
    working.results["power_W"] = power
    flow = circulation.cooling_flow(power, case["oil_rise"], case["oil_density"] * case["specific_heat"])
    remark = _("carries off {power} W").format(power=rounded(power))
    working.result("flow_l_min", _("Oil flow"), flow, "l/min", remark)
    working.assume(_("The oil takes all the heat. Shaft and housing take some too, so less will often do."))
    working.cite("koyo-manual")
    _record_drain(flow, working)
    return working.sheet()


def _friction_power(case: Case, working: Working) -> float:
    if case.bearing is None:
        raise Typed(case).refusal("power", _("Give it, or name a bearing with its load and speed."))
    bearing = sized_bearing(case, working)
    if not case["rpm"]:
        raise Typed(case).refusal("rpm", _("It is needed for the bearing's friction."))
    if bearing.mounted or bearing.features.closure_sides == 2:
        working.warn(_("This bearing comes closed and filled, so oil does not reach its raceways."))
    loading = case_loading(case, working, bearing)
    coefficient = case["mu"] or bearing.factor("mu_max")
    if not coefficient:
        raise Typed(case).refusal("mu", spelt(_("None is tabulated for this type. Give it, or {power}.")))
    method = _("as given") if case["mu"] else _("the top of Koyo's range")
    working.step("mu", _("Friction coefficient μ"), coefficient, method=method)
    power = friction_power(simple_torque(coefficient, loading.p, bearing.d), case["rpm"])
    working.assume(
        spelt(_("Fast and lightly loaded, it makes more heat: 'rodcat calc friction' gives {power}."))
    )
    return working.step("power_W", _("Friction power"), power, "W", "μ·P·d/2·ω")


def _drain(case: Case) -> Sheet:
    working = Working(case)
    _record_drain(case["oil_flow"], working)
    return working.sheet()


def _record_drain(flow_l_min: float, working: Working) -> None:
    case = working.case
    least, most = circulation.drain_range(flow_l_min)
    working.results.update(drain_min_mm=least, drain_max_mm=most)
    working.answer(_("Bore of the drain"), measure_range(least, most, "mm"), _("by rule of thumb"))
    viscosity = operating_viscosity(case, working)
    if viscosity and viscosity > circulation.THICKEST_DRAINED:
        working.warn(_("The drain formulas end at 500 mm²/s, and this oil is thicker."))
    if viscosity:
        slope = case["slope"] or circulation.DRAIN_SLOPES_PCT[0]
        remark = _("at a slope of {slope} %").format(slope=rounded(slope))
        bore = circulation.drain_bore(flow_l_min, viscosity, slope)
        working.result("drain_mm", _("For this oil"), bore, "mm", remark)
    elif case["slope"]:
        working.warn(spelt(_("The slope counts only once the oil is known: give {vg} or {nu}.")))
    large, small = (circulation.tank_volume(flow_l_min, turns) for turns in circulation.TURNOVERS_AN_HOUR)
    working.results.update(tank_min_l=small, tank_max_l=large)
    working.answer(_("Tank"), measure_range(small, large, "l"), _("the oil goes round 8 to 3 times an hour"))
    working.assume(_("In a larger tank dirt settles, and the oil cools and lasts longer."))
    working.cite("fag-lubrication")


OIL_FLOW = Calculator(
    name="oil-flow",
    title=N_("Cooling oil flow"),
    summary=N_("The oil flow that carries off a bearing's friction heat, with its drain pipe and tank."),
    subject=Subject.OPTIONAL_BEARING,
    inputs=(
        replace(inputs.RPM_INPUT, required=False),
        *LOAD_INPUTS,
        Input(
            "power", N_("Heat to carry off"), WATT, 0.01, 1e7, help=N_("In place of a bearing and its load.")
        ),
        replace(RISE, default=10.0),
        Input("mu", N_("Friction coefficient μ"), minimum=1e-4, maximum=0.05, advanced=True),
        OIL_DENSITY,
        Input("specific_heat", N_("Specific heat"), Unit("kJ/(kg·K)"), 0.8, 4.2, default=2.0, advanced=True),
        *_DRAIN_INPUTS,
    ),
    compute=_oil_flow,
    examples=("22220 --fr 40kN --rpm 1500 --oil-rise 15", "--power 1.2kW --vg 68 --temp 60 --slope 2"),
    method=Method.LUBRICATION,
)

DRAIN = Calculator(
    name="drain",
    title=N_("Drain pipe and tank"),
    summary=N_("The drain pipe and the tank for a flow of circulating oil."),
    subject=Subject.NOTHING,
    inputs=(replace(FLOW, required=True), *_DRAIN_INPUTS),
    compute=_drain,
    examples=("--oil-flow 4", "--oil-flow 4 --vg 150 --temp 50 --slope 2"),
)
