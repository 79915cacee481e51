"""`rodcat calc reference-speed`: ISO 15312's thermal reference speed, and the speed that heat permits."""

from rodcat.calculators.common import inputs
from rodcat.calculators.common.bearing import CaseBearing
from rodcat.calculators.common.given_figures import Typed, start_working
from rodcat.calculators.common.loads import case_loading, record_ratings
from rodcat.calculators.common.oil import operating_temperature, operating_viscosity
from rodcat.calculators.framework.declaration import Calculator, Case, Input, Subject
from rodcat.calculators.framework.working import Working
from rodcat.calculators.lubrication import torque
from rodcat.calculators.lubrication.heat import COOLING_INPUTS, case_cooling, seat_area
from rodcat.calculators.lubrication.subject import LOAD_INPUTS, is_loaded, sized_bearing
from rodcat.errors import NotFoundError
from rodcat.formulas import heat
from rodcat.formulas.friction import friction_power, load_torque_factor
from rodcat.language import N_, _
from rodcat.reference.kinds import Kind, Method
from rodcat.sheets.figures import exact, rounded
from rodcat.sheets.model import Sheet
from rodcat.spelling import spelt
from rodcat.units import RPM, WATT

TOLERATED_DIFFERENCE = 0.2  # from the catalogues' reference speed


def _compute(case: Case) -> Sheet:
    working = start_working(case)
    bearing = sized_bearing(case, working)
    _check_defined(bearing, case)
    area = seat_area(bearing, working)
    speed = _reference_speed(bearing, area, working)
    working.result("n_ref_rpm", _("Reference speed"), speed, "r/min", _("ISO 15312: 70 °C in 20 °C air"))
    listed = bearing.listed
    if listed and listed.n_ref_rpm:
        label = _("In catalogues")
        working.result("catalog_n_ref_rpm", label, listed.n_ref_rpm, "r/min", bearing.whose("n_ref"))
        if abs(speed / listed.n_ref_rpm - 1) > TOLERATED_DIFFERENCE:
            working.warn(
                _("Makers work with their own designs' friction. Go by your maker's reference speed.")
            )
    if is_loaded(case):
        _record_permissible(bearing, area, case["ref_rpm"] or speed, working)
    else:
        working.assume(spelt(_("Give the load ({fr}, {fa}) for the speed that heat permits in service.")))
    limit = case["limit_rpm"] or (listed and listed.n_lim_rpm)
    if limit:
        working.result("limit_rpm", _("Limiting speed"), limit, "r/min", _("never to be exceeded"))
    if not limit or limit < working.results.get("permissible_rpm", speed):
        working.warn(_("This speed is set by heat alone. The limiting speed holds too, where it is lower."))
    return working.sheet()


def _check_defined(bearing: CaseBearing, case: Case) -> None:
    if bearing.seals_rub:
        raise NotFoundError(
            _("ISO 15312 gives no reference speed with rubbing seals. Use the limiting speed.")
        )
    if bearing.thrust and not bearing.roller:
        raise NotFoundError(
            _("ISO 15312 gives thrust ball bearings no reference speed. Use the limiting speed.")
        )
    if bearing.d > heat.LARGEST_REFERENCE_BORE_MM:
        raise NotFoundError(_("ISO 15312 ends at a bore of 1000 mm. Ask the maker."))
    if bearing.type_key == Kind.SPHERICAL_ROLLER_THRUST and not case["area"]:
        reason = _(
            "This type's is π/4·(D² + d1² − D1² − d²), with d1 and D1 from the maker's table. Give it."
        )
        raise Typed(case).refusal("area", reason)


def _reference_speed(bearing: CaseBearing, area_mm2: float, working: Working) -> float:
    """The standard rates one bearing, in an oil bath."""
    rated = bearing
    reference = heat.THRUST_REFERENCE if rated.thrust else heat.RADIAL_REFERENCE
    factors = torque.friction_factors(bearing, "bath", working)
    f1 = load_torque_factor(factors.f1_coefficient, factors.f1_exponent, reference.load_share)
    load = reference.load_share * rated.need("c0") / rated.count
    if not is_loaded(working.case):
        record_ratings(rated, working)
    working.step("P1r_N", _("Reference load"), load, "N", f"{exact(reference.load_share)}·C0")
    working.step(
        "f0r", _("Reference factor f0r"), factors.f0, method=f"ν = {exact(reference.viscosity)} mm²/s"
    )
    working.step("f1r", _("Reference factor f1r"), f1)
    removed = heat.reference_heat(area_mm2, reference)
    working.step("reference_heat_W", _("Reference heat flow"), removed, "W", "qr·Ar")
    working.assume(_("Schaeffler's oil-bath factors stand in for the standard's own f0r and f1r."))
    working.cite("snr-life NKE")
    return _speed_for(
        removed, torque.Friction(factors.f0, f1, load, bearing.mean_diameter_mm, 0), reference.viscosity
    )


def _speed_for(heat_w: float, friction: torque.Friction, viscosity: float) -> float:
    # The ribs' torque does not depend on the speed either, so it counts as more load.
    load = friction.load_n + friction.rib_torque / (friction.f1 * friction.mean_diameter_mm)
    try:
        return heat.balance_speed(
            heat_w, friction.f0, viscosity, friction.f1, load, friction.mean_diameter_mm
        )
    except ValueError:
        raise NotFoundError(
            _("No real speed makes so much heat. Check the heat flow and the area.")
        ) from None


def _record_permissible(
    bearing: CaseBearing, area_mm2: float, reference_rpm: float, working: Working
) -> None:
    case = working.case
    loading = case_loading(case, working, bearing)
    viscosity = operating_viscosity(torque.with_usual_oil(case, working), working)
    assert viscosity  # there is always a lubricant
    friction = torque.loaded_friction(bearing, loading, working)
    removed = case["heat"] or case_cooling(case, area_mm2, bearing.count).total(
        operating_temperature(case, working)
    )
    if removed <= 0:
        raise Typed(case).refusal(
            "temp", _("At this temperature no heat leaves the bearing. Allow a higher one.")
        )
    working.step("heat_W", _("Heat carried off"), float(removed), "W")
    parts = (
        ("kL", _("Lubricant parameter kL"), friction.viscous_torque(viscosity, reference_rpm)),
        ("kP", _("Load parameter kP"), friction.load_torque + friction.rib_torque),
    )
    method = _("at {speed} r/min").format(speed=rounded(reference_rpm))
    for name, label, part in parts:
        working.step(name, label, friction_power(part, reference_rpm) / removed, method=method)
    speed = _speed_for(removed, friction, viscosity)
    working.step("fn", _("Speed ratio fn"), speed / reference_rpm, method="kL·fn^(5/3) + kP·fn = 1")
    working.result("permissible_rpm", _("Permissible speed"), speed, "r/min", _("DIN 732: for this duty"))
    torque.warn_of_limits(bearing, loading, viscosity, speed, working)
    working.cite("KRW")


REFERENCE_SPEED = Calculator(
    name="reference-speed",
    title=N_("Thermal speed"),
    summary=N_("The ISO 15312 reference speed and, under a load, the speed that heat permits."),
    subject=Subject.BEARING,
    inputs=(
        *LOAD_INPUTS,
        *inputs.LUBRICANT_INPUTS,
        torque.SUPPLY,
        *COOLING_INPUTS,
        Input("heat", N_("Heat carried off"), WATT, 0.01, 1e6, help=N_("If it is known."), advanced=True),
        Input(
            "ref_rpm",
            N_("Reference speed"),
            RPM,
            10,
            1e6,
            help=N_("The maker's, for kL and kP."),
            advanced=True,
        ),
        inputs.LIMIT_RPM,
        *torque.FACTOR_INPUTS,
        torque.RIB_FACTOR,
    ),
    compute=_compute,
    examples=("6208", "NJ220E --fr 30kN --vg 100 --temp 70 --supply bath"),
    method=Method.LUBRICATION,
)
