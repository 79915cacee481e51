"""`rodcat calc temperature`: where friction heat and cooling balance."""

from collections.abc import Callable
from typing import NamedTuple

from rodcat.calculators.common import inputs
from rodcat.calculators.common.bearing import CaseBearing
from rodcat.calculators.common.given_figures import Typed, start_working
from rodcat.calculators.common.loads import case_loading
from rodcat.calculators.common.oil import case_oil, record_film
from rodcat.calculators.framework.declaration import Calculator, Case, Input, Subject
from rodcat.calculators.framework.working import Working
from rodcat.calculators.lubrication import torque
from rodcat.calculators.lubrication.circulation import FLOW, RISE
from rodcat.calculators.lubrication.subject import LOAD_INPUTS, sized_bearing
from rodcat.errors import NotFoundError
from rodcat.formulas import circulation, heat
from rodcat.formulas.roots import solve_rising
from rodcat.language import N_, _
from rodcat.reference.kinds import Kind, Method
from rodcat.sheets.figures import rounded
from rodcat.sheets.model import Sheet, Table
from rodcat.spelling import spelt
from rodcat.units import CELSIUS, scaled

HOTTEST_NORMAL_C = 120
TABLE_STEP_K = 10
TABLE_REACH = 2  # rows on either side of the balance

COOLING_INPUTS = (
    Input("ambient", N_("Ambient temperature"), CELSIUS, -40, 200, default=20.0),
    Input(
        "cooling",
        N_("Cooling factor Kt"),
        minimum=0.1,
        maximum=10,
        default=1.0,
        help=N_("0.5 in hot, still air; 1 for a free-standing housing; 2.5 in a strong draught."),
    ),
    FLOW,
    Input("oil_inlet", N_("Oil inlet temperature"), CELSIUS, -40, 200, help=N_("Or give the oil's rise.")),
    RISE,
    Input(
        "area",
        N_("Seat area Ar"),
        scaled("mm²", {"mm2": 1, "cm2": 100, "m2": 1e6}),
        1,
        1e8,
        help=N_("Of one bearing. For a spherical roller thrust bearing it is π/4·(D² + d1² − D1² − d²)."),
        advanced=True,
    ),
)


class Cooling(NamedTuple):
    """The heat that leaves a bearing, in W, at a temperature in °C."""

    area_mm2: float  # of one bearing
    bearings: int
    ambient_c: float
    factor: float
    flow_l_min: float
    inlet_c: float | None  # with it, the oil leaves as warm as the bearing
    rise_k: float

    def by_seats(self, temperature_c: float) -> float:
        return self.bearings * heat.seat_heat(self.area_mm2, temperature_c - self.ambient_c, self.factor)

    def by_oil(self, temperature_c: float) -> float:
        rise = self.rise_k if self.inlet_c is None else temperature_c - self.inlet_c
        return circulation.oil_heat(self.flow_l_min, rise)

    def total(self, temperature_c: float) -> float:
        return self.by_seats(temperature_c) + self.by_oil(temperature_c)


def seat_area(bearing: CaseBearing, working: Working) -> float:
    area = working.case["area"]
    if not area and bearing.type_key == Kind.SPHERICAL_ROLLER_THRUST:
        working.warn(
            spelt(_("The seats are taken as flat washers, which overstates the cooling. Give {area}."))
        )
    area = area or heat.seat_area(bearing.d, bearing.D, bearing.B, bearing.thrust)
    return working.step("Ar_mm2", _("Seat area Ar"), float(area), "mm²")


def case_cooling(case: Case, area_mm2: float, count: int) -> Cooling:
    flow, inlet, rise = case["oil_flow"], case["oil_inlet"], case["oil_rise"]
    warming = [value for value in (inlet, rise) if value is not None]
    if warming and not flow:
        raise Typed(case).refusal("oil_flow", _("It is needed together with the oil's temperature."))
    if flow and len(warming) != 1:
        raise Typed(case).refusal("oil_inlet", spelt(_("With an oil flow, give either this or {oil_rise}.")))
    return Cooling(area_mm2, count, case["ambient"], case["cooling"], flow or 0, inlet, rise or 0)


def _compute(case: Case) -> Sheet:
    working = start_working(case)
    bearing, speed = sized_bearing(case, working), case["rpm"]
    loading = case_loading(case, working, bearing)
    oil = case_oil(torque.with_usual_oil(case, working), working)
    assert oil  # there is always a lubricant
    friction = torque.loaded_friction(bearing, loading, working)
    cooling = case_cooling(case, seat_area(bearing, working), bearing.count)
    working.step("qLB_kW_m2", _("Heat flux qLB"), heat.heat_flux(cooling.area_mm2), "kW/m²", _("at 50 K"))

    def generated(temperature_c: float) -> float:
        try:
            return friction.power(oil.viscosity(temperature_c), speed)
        except ValueError:
            raise Typed(case).refusal("nu100", _("Such an oil would be solid here. Check it.")) from None

    if case["measured"] is not None:
        cooling = _fitted(cooling, generated(case["measured"]), working)
    temperature = _balance(generated, cooling, case)
    working.result("temperature_c", _("Operating temperature"), temperature, "°C", _("an estimate"))
    working.result("power_W", _("Friction power"), generated(temperature), "W")
    working.result("seat_heat_W", _("Through shaft and housing"), cooling.by_seats(temperature), "W")
    if cooling.flow_l_min:
        working.result("oil_heat_W", _("Into the oil"), cooling.by_oil(temperature), "W")
    viscosity = working.step("nu_mm2s", _("Operating viscosity ν"), oil.viscosity(temperature), "mm²/s")
    record_film(viscosity, speed, bearing.mean_diameter_mm, working)
    torque.warn_of_limits(bearing, loading, viscosity, speed, working)
    _note_limits(temperature, cooling, working)
    _show_balance(temperature, generated, cooling, working)
    working.cite("KRW D341")
    return working.sheet()


def _fitted(cooling: Cooling, generated_w: float, working: Working) -> Cooling:
    """Return the cooling whose Kt explains the measured temperature."""
    measured = working.case["measured"]
    by_seats = generated_w - cooling.by_oil(measured)
    if measured <= cooling.ambient_c or by_seats <= 0:
        reason = _("It must be above the ambient, and the oil must carry off less than the friction heat.")
        raise Typed(working.case).refusal("measured", reason)
    factor = by_seats / cooling._replace(factor=1).by_seats(measured)
    remark = _("from the measurement; use it for like housings")
    return cooling._replace(factor=working.result("Kt", _("Cooling factor Kt"), factor, remark=remark))


def _balance(generated: Callable[[float], float], cooling: Cooling, case: Case) -> float:
    def surplus(temperature_c: float) -> float:
        return cooling.total(temperature_c) - generated(temperature_c)

    coldest = cooling.ambient_c if cooling.inlet_c is None else min(cooling.ambient_c, cooling.inlet_c)
    if surplus(coldest) > 0:
        reason = spelt(
            _("The bearing makes too little heat to warm this flow so much. Give {oil_inlet} instead.")
        )
        raise Typed(case).refusal("oil_rise", reason)
    if surplus(inputs.TEMP.maximum) < 0:
        raise NotFoundError(
            _("There is no balance below 250 °C. Lower the speed or load, or cool it with oil.")
        )
    return solve_rising(surplus, 0, coldest, inputs.TEMP.maximum)


def _note_limits(temperature_c: float, cooling: Cooling, working: Working) -> None:
    if temperature_c > HOTTEST_NORMAL_C:
        working.warn(_("Above 120 °C, standard steel, grease, seals and plastic cages all suffer."))
    if working.case["measured"] is None:
        working.assume(
            spelt(_("Kt is seldom known well. A trial run finds it: give the result with {measured}.")),
            matters=True,
        )
    if cooling.inlet_c is not None:
        working.assume(_("The oil leaves as warm as the bearing."))
    if cooling.flow_l_min and not working.case.given("supply"):
        working.assume(
            spelt(_("Circulating oil has more friction than grease: give {supply:bath} or flooded.")),
            matters=True,
        )
    working.assume(_("No heat comes in along the shaft."))


def _show_balance(
    temperature_c: float, generated: Callable[[float], float], cooling: Cooling, working: Working
) -> None:
    nearest = round(temperature_c / TABLE_STEP_K)
    steps = (TABLE_STEP_K * step for step in range(nearest - TABLE_REACH, nearest + TABLE_REACH + 1))
    rows = [
        (t, generated(t), cooling.by_seats(t), cooling.by_oil(t)) for t in steps if t >= cooling.ambient_c
    ]
    names = ("temperature_c", "power_W", "seat_heat_W", "oil_heat_W")
    working.extras["balance"] = [dict(zip(names, row, strict=True)) for row in rows]
    headings = ("°C", _("Friction, W"), _("Shaft and housing, W"), _("Oil, W"))
    if rows:
        working.show(Table(headings, tuple(tuple(map(rounded, row)) for row in rows), _("Heat balance")))


TEMPERATURE = Calculator(
    name="temperature",
    title=N_("Operating temperature"),
    summary=N_("The temperature at which friction heat and cooling balance."),
    subject=Subject.BEARING,
    inputs=(
        inputs.RPM_INPUT,
        *LOAD_INPUTS,
        inputs.VG,
        inputs.GREASE,
        inputs.VI,
        inputs.NU100,
        torque.SUPPLY,
        *COOLING_INPUTS,
        Input("measured", N_("Measured temperature"), CELSIUS, -40, 249, help=N_("Finds Kt."), advanced=True),
        *torque.FACTOR_INPUTS,
        torque.RIB_FACTOR,
    ),
    compute=_compute,
    examples=(
        "6205 --fr 2kN --rpm 2900 --vg 100",
        "6220 --fr 20kN --fa 6kN --rpm 2200 --vg 100 --supply bath --oil-flow 0.5 --oil-rise 6",
    ),
    method=Method.LUBRICATION,
)
