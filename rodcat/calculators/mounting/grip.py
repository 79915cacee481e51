"""Whether the fits hold under the load, and whether the rings can stand them."""

from collections.abc import Mapping

from rodcat.calculators.framework.measures import measure
from rodcat.calculators.framework.working import Working
from rodcat.calculators.mounting.inputs import shaft_bore, usual_raceways
from rodcat.calculators.mounting.joint import Joint
from rodcat.calculators.mounting.service import Service
from rodcat.designation.model import Designation
from rodcat.errors import NotFoundError
from rodcat.formulas import fits
from rodcat.language import _
from rodcat.lookups.forms import in_group, is_pressed_on, runs_on_shaft
from rodcat.lookups.seat_advice import SeatDuty, advised_limits, recommend
from rodcat.lookups.seats import Seat, SeatLimits


def _makers_limits(
    seat: SeatLimits, bearing: Designation, service: Service, working: Working
) -> SeatLimits | None:
    """Return what makers recommend for this very duty. Their experience outranks the rules of thumb here."""
    try:
        advice = recommend(seat.seat, bearing, service.duty, working.case.table)
        return (
            None
            if advice.doubtful
            else advised_limits(seat.seat, advice, seat.nominal_mm, working.case.table)
        )
    except NotFoundError:
        return None


def is_ordinary(bearing: Designation, joints: Mapping[Seat, Joint], working: Working) -> bool:
    """Say whether no fit is tighter than the one that makers recommend for a steady, normal load."""
    ordinary = Service(SeatDuty("inner", "normal"))
    shaft, housing = joints[Seat.SHAFT], joints[Seat.HOUSING]
    makers = _makers_limits(shaft.limits, bearing, ordinary, working)
    return makers is not None and shaft.limits.upper_um <= makers.upper_um and housing.probable.high <= 0


def check_grip(bearing: Designation, joint: Joint, service: Service, working: Working) -> None:
    case, seat, d = working.case, joint.limits, joint.limits.nominal_mm
    if runs_on_shaft(bearing) and joint.probable.high > 0:
        working.warn(_("So thick a shaft pinches the rollers. Use a looser class."))
    if not is_pressed_on(bearing):
        return
    makers = _makers_limits(seat, bearing, service, working)
    effective = joint.probable.times(fits.smoothing_factor(d, bool(case["turned"])))
    hollow = shaft_bore(case, d)
    raceways = usual_raceways(bearing, working) if effective.high > 0 else None
    if raceways:
        stress = fits.hoop_stress(effective.high, d, raceways[0], hollow)
        working.step(
            "hoop_stress_MPa", _("Stress in the inner ring"), stress, "MPa", _("tightest probable fit")
        )
        # Either limit will do: d/1000 in mm is d in µm.
        overstressed = stress > fits.HOOP_STRESS_LIMIT_MPA and effective.high > d
        if overstressed and not (makers and seat.upper_um <= makers.upper_um):
            message = _("The fit stresses the inner ring to {stress}; over {limit} it may crack.")
            limit = measure(fits.HOOP_STRESS_LIMIT_MPA, "MPa")
            working.warn(message.format(stress=measure(stress, "MPa"), limit=limit))
    if service.duty.rotating not in ("inner", "both"):
        return
    as_firm_as_advised = makers is not None and seat.lower_um >= makers.lower_um
    if effective.high <= 0:
        if not as_firm_as_advised:
            working.warn(
                _("The inner ring is loose, and will creep on the shaft if it turns under the load.")
            )
    elif service.radial_N and service.static_rating_N and bearing.B and raceways:
        load = fits.grip_lost_to_load(d, bearing.B, service.radial_N, service.static_rating_N)
        lost = load + fits.grip_lost_to_heat(d, case["above_ambient"] or 0)
        method = _("what load and heat take") if case["above_ambient"] else _("what the load takes")
        working.step("interference_needed_um", _("Interference needed"), lost, "µm", method)
        # The makers' tables know nothing of heat, nor of a load that is named lighter than it is.
        covered = as_firm_as_advised and not (case["above_ambient"] or case["load"] or hollow)
        if not covered and effective.mean * fits.hollow_shaft_factor(d, raceways[0], hollow) < lost:
            working.warn(
                _("This load undoes the average shaft fit, so the ring may creep. Use a tighter class.")
            )


def check_housing_grip(bearing: Designation, joint: Joint, service: Service, working: Working) -> None:
    """``joint`` is the housing's as it runs: warm, if it is of light alloy."""
    if service.duty.rotating not in ("outer", "both") or not in_group(bearing, "radial"):
        return
    makers = _makers_limits(joint.limits, bearing, service, working)
    if makers and joint.limits.upper_um <= makers.upper_um:
        return
    if joint.extreme.high <= 0:
        working.warn(_("The outer ring is loose, and will creep in the housing as it turns under the load."))
    elif joint.extreme.mean < 0 and service.duty.rotating == "outer":
        working.warn(
            _("The outer ring is loose on average, and may creep. Use a tighter class or a steel sleeve.")
        )


def check_drawn_cup(bearing: Designation, housing: SeatLimits, service: Service, working: Working) -> None:
    """A drawn cup has no size of its own, so a housing well off the recommended one spoils its clearance."""
    makers = _makers_limits(housing, bearing, service, working)
    if makers and housing.lower_um > makers.upper_um:
        working.warn(_("A drawn cup needs a tighter housing than this to be round and to stay in place."))
