"""Whether the shaft fit holds under the load, and whether the ring can stand it."""

from rodcat.calculators.framework.declaration import Case
from rodcat.calculators.framework.working import Working
from rodcat.calculators.mounting.inputs import shaft_bore, usual_raceways
from rodcat.calculators.mounting.joint import Joint
from rodcat.calculators.mounting.service import Service
from rodcat.designation.model import Designation
from rodcat.formulas import fits
from rodcat.language import _
from rodcat.sheets.figures import rounded


def check_grip(case: Case, bearing: Designation, joint: Joint, service: Service, working: Working) -> None:
    d = joint.limits.nominal_mm
    effective = joint.probable.times(fits.smoothing_factor(d, bool(case["turned"])))
    hollow = shaft_bore(case, d)
    raceways = usual_raceways(bearing, working) if effective.high > 0 else None
    if raceways:
        stress = fits.hoop_stress(effective.high, d, raceways[0], hollow)
        working.step(
            "hoop_stress_MPa", _("Stress in the inner ring"), stress, "MPa", _("tightest probable fit")
        )
        # Either limit will do: d/1000 in mm is d in µm.
        if stress > fits.HOOP_STRESS_LIMIT_MPA and effective.high > d:
            message = _("The fit stresses the inner ring to {stress} MPa; over {limit} MPa it may crack.")
            working.warn(message.format(stress=rounded(stress), limit=fits.HOOP_STRESS_LIMIT_MPA))
    if service.duty.rotating not in ("inner", "both"):
        return
    if effective.high <= 0:
        working.warn(_("The inner ring is loose, and will creep on the shaft if it turns under the load."))
    elif service.radial_N and service.static_rating_N and bearing.B and raceways:
        load = fits.grip_lost_to_load(d, bearing.B, service.radial_N, service.static_rating_N)
        lost = load + fits.grip_lost_to_heat(d, case["above_ambient"] or 0)
        method = _("what load and heat take") if case["above_ambient"] else _("what the load takes")
        working.step("interference_needed_um", _("Interference needed"), lost, "µm", method)
        if effective.mean * fits.hollow_shaft_factor(d, raceways[0], hollow) < lost:
            working.warn(
                _("This load undoes the average shaft fit, so the ring may creep. Use a tighter class.")
            )
