"""`rodcat calc friction`: the torque that a bearing takes to turn, and the power that it loses."""

from rodcat.calculators.common import inputs
from rodcat.calculators.common.bearing import CaseBearing
from rodcat.calculators.common.given_figures import start_working
from rodcat.calculators.common.loads import Loading, case_loading
from rodcat.calculators.common.oil import operating_viscosity
from rodcat.calculators.framework.declaration import Calculator, Case, Subject
from rodcat.calculators.framework.measures import measure, measure_range
from rodcat.calculators.framework.working import Working
from rodcat.calculators.lubrication import torque
from rodcat.calculators.lubrication.subject import LOAD_INPUTS, sized_bearing
from rodcat.formulas.friction import friction_power, simple_torque
from rodcat.language import N_, _
from rodcat.reference.kinds import Method
from rodcat.sheets.figures import exact, rounded
from rodcat.sheets.model import Facts, Sheet


def _compute(case: Case) -> Sheet:
    working = start_working(case)
    bearing, speed = sized_bearing(case, working), case["rpm"]
    loading = case_loading(case, working, bearing)
    viscosity = operating_viscosity(torque.with_usual_oil(case, working), working)
    assert viscosity  # there is always a lubricant
    friction = torque.loaded_friction(bearing, loading, working)
    from_oil = friction.viscous_torque(viscosity, speed)
    working.step("M0_Nmm", _("Torque from the lubricant M0"), from_oil, "N·mm")
    working.step("M1_Nmm", _("Torque from the load M1"), friction.load_torque, "N·mm", "f1·P1·dm")
    method = "M0 + M1"
    if friction.rib_torque:
        working.step("Ma_Nmm", _("Torque from the ribs Ma"), friction.rib_torque, "N·mm", "fa·0.06·Fa·dm")
        method += " + Ma"
    working.result("torque_Nmm", _("Friction torque"), friction.torque(viscosity, speed), "N·mm", method)
    working.result("power_W", _("Friction power"), friction.power(viscosity, speed), "W")
    torque.warn_of_limits(bearing, loading, viscosity, speed, working)
    working.assume(_("This is running friction. Starting takes more, above all in the cold."))
    _show_simple_methods(bearing, loading, speed, working)
    return working.sheet()


def _show_simple_methods(bearing: CaseBearing, loading: Loading, speed_rpm: float, working: Working) -> None:
    rows = []
    least, most = bearing.factor("mu_min"), bearing.factor("mu_max")
    if least and most:
        torques = [simple_torque(coefficient, loading.p, bearing.d) for coefficient in (least, most)]
        powers = [friction_power(one, speed_rpm) for one in torques]
        working.results.update(koyo_torque_min_Nmm=torques[0], koyo_torque_max_Nmm=torques[1])
        working.results.update(koyo_power_min_W=powers[0], koyo_power_max_W=powers[1])
        method = f"μ·P·d/2, μ = {exact(least)}–{exact(most)}"
        rows.append(
            (
                "Koyo",
                measure_range(torques[0], torques[1], "N·mm"),
                measure_range(powers[0], powers[1], "W"),
                method,
            )
        )
        working.cite("koyo-manual")
    main_load = loading.fa if bearing.thrust else loading.fr
    if main_load and (coefficient := bearing.factor("mu_snr")):
        moment = simple_torque(coefficient, main_load, bearing.mean_diameter_mm)
        power = friction_power(moment, speed_rpm)
        working.results.update(snr_torque_Nmm=moment, snr_power_W=power)
        method = f"μ·{'Fa' if bearing.thrust else 'Fr'}·dm/2, μ = {exact(coefficient)}"
        rows.append(("SNR", measure(moment, "N·mm"), f"{rounded(power)} W", method))
        working.cite("snr-life")
    working.show(Facts(tuple(rows), _("By a constant coefficient, for moderate loads and speeds")))


FRICTION = Calculator(
    name="friction",
    title=N_("Friction"),
    summary=N_("Friction torque and power, by M0 + M1 and by a constant coefficient."),
    subject=Subject.BEARING,
    inputs=(
        inputs.RPM_INPUT,
        *LOAD_INPUTS,
        *inputs.LUBRICANT_INPUTS,
        torque.SUPPLY,
        *torque.FACTOR_INPUTS,
        torque.RIB_FACTOR,
    ),
    compute=_compute,
    examples=(
        "6205 --fr 2kN --rpm 1450 --vg 100 --temp 60",
        "6220 --fr 20kN --fa 6kN --rpm 2200 --nu 39 --supply bath",
    ),
    method=Method.LUBRICATION,
)
