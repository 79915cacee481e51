"""Which ring turns and how heavy the load is, and the classes recommended for that."""

from dataclasses import replace
from typing import NamedTuple

from rodcat.calculators.common.inputs import C0, FA, FR, C
from rodcat.calculators.common.loads import case_loading
from rodcat.calculators.framework.declaration import Case, Form, Input
from rodcat.calculators.framework.working import Working
from rodcat.calculators.mounting.inputs import shaft_bore, usual_raceways
from rodcat.calculators.mounting.joint import Joint, ring_deviations
from rodcat.calculators.mounting.light_alloy import for_light_alloy, is_light_alloy
from rodcat.designation.model import Designation
from rodcat.errors import InputError
from rodcat.formulas.fits import hollow_shaft_factor
from rodcat.language import N_, _
from rodcat.lookups.forms import in_group, is_pressed_on
from rodcat.lookups.seat_advice import SeatAdvice, SeatDuty, load_class, recommend
from rodcat.lookups.seats import Seat, classes_beside, seat_limits
from rodcat.reference.kinds import Family
from rodcat.sheets.figures import rounded
from rodcat.spelling import spelt

THIN_SHAFT_RATIO = 0.5  # bore over diameter; below it a hollow shaft grips like a solid one (SKF)

_ROTATING = {
    "inner": N_("the inner ring turns under a steady load"),
    "outer": N_("the outer ring turns under a steady load"),
    "both": N_("the load changes direction"),
    "axial": N_("the load is purely axial"),
}
_LOADS = {
    "light": N_("light, P/C up to 0.05"),
    "normal": N_("normal, P/C up to 0.10"),
    "heavy": N_("heavy, P/C over 0.10"),
    "shock": N_("heavy, with shocks"),
}
DUTY_INPUTS = (
    Input(
        "rotating",
        N_("Ring that turns"),
        form=Form.CHOICE,
        choices=_ROTATING,
        help=N_("Relative to the load: an unbalanced shaft counts as outer, a mixture as both."),
    ),
    Input("load", N_("Load"), form=Form.CHOICE, choices=_LOADS, help=N_("Or give {fr} and {fa}.")),
    FR,
    replace(FA, advanced=True),
    replace(C, prefill=None, advanced=True),
    replace(C0, prefill=None),
)


class Service(NamedTuple):
    duty: SeatDuty
    radial_N: float = 0  # on one bearing
    static_rating_N: float | None = None  # of one bearing


def service_of(case: Case, bearing: Designation, working: Working) -> Service:
    rotating = _rotating(case, bearing, working)
    if case["fr"] is None and case["fa"] is None:
        return Service(SeatDuty(rotating, case["load"] or "normal"))
    if case.bearing is None:
        message = spelt(_("A load in newtons needs a bearing's rating. With a bare size, give {load}."))
        raise InputError(message, "fr" if case.given("fr") else "fa")
    loading = case_loading(case, working)
    rated, load = loading.rated, case["load"]
    if load is None:
        ratio = loading.p / rated.need("c")
        load = load_class(ratio)
        working.step("load_ratio", _("Load ratio P/C"), ratio, "", _(_LOADS[load]))
    static = rated.c0 / rated.count if rated.c0 else None
    return Service(SeatDuty(rotating, load), loading.fr / rated.count, static)


def _rotating(case: Case, bearing: Designation, working: Working) -> str:
    thrust = in_group(bearing, "thrust")
    if thrust and bearing.family != Family.SPHERICAL_ROLLER_THRUST:
        if case["rotating"] not in (None, "axial"):
            working.warn(spelt(_("{rotating} is not used: this bearing takes axial load only.")))
        return "axial"
    if case["rotating"]:
        return str(case["rotating"])
    return "axial" if not case["fr"] and (thrust or case["fa"]) else "inner"


def recommended(seat: Seat, bearing: Designation, service: Service, working: Working) -> SeatAdvice:
    """Return the recommendation for a seat, with what it assumes put on the sheet."""
    case, duty = working.case, service.duty
    advice = recommend(seat, bearing, duty, case.table)
    working.cite(advice.source)
    working.results |= {"rotating": duty.rotating, "load": duty.load}
    if advice.caveat:
        working.warn(advice.caveat)
    if advice.row and advice.row.text("build") and (advice.name or advice.own_limits):
        working.assume(advice.reason, matters=True)
    if advice.row and advice.row.text("rotating") not in ("any", "sleeve") and not case.given("rotating"):
        taken = _(_ROTATING[duty.rotating])
        working.assume(spelt(_("Taken for {rotating}: {case}."), case=taken), matters=True)
    if advice.row and advice.row.text("load") != "any" and not any(map(case.given, ("load", "fr", "fa"))):
        working.assume(spelt(_("Taken for {load}: {case}."), case=_(_LOADS[duty.load])), matters=True)
    if case.bearing is None and not case.given("type"):
        working.assume(spelt(_("The bearing is a ball bearing ({type}).")), matters=True)
    if seat is Seat.HOUSING:
        if is_light_alloy(case):
            return for_light_alloy(advice, bearing, duty, working)
        working.assume(_("The housing is of steel or cast iron; a tight class needs it in one piece."))
    elif not case["shaft_bore"]:
        working.assume(_("The shaft is solid steel."))
    elif duty.rotating in ("inner", "both") and is_pressed_on(bearing):
        if advice.name:
            name, why = _for_hollow_shaft(advice.name, bearing, working)
            return advice._replace(name=name, reason=f"{advice.reason} {why}".rstrip())
        working.warn(_("The class is for a solid shaft; this hollow one needs a tighter class."))
    return advice


def _for_hollow_shaft(solid_class: str, bearing: Designation, working: Working) -> tuple[str, str]:
    """Return the loosest class that grips a hollow shaft as the recommended one grips a solid shaft."""
    d = bearing.d or 0
    hollow = shaft_bore(working.case, d)
    if hollow <= THIN_SHAFT_RATIO * d:
        return solid_class, ""
    raceways = usual_raceways(bearing, working)
    if raceways is None:
        working.warn(_("The class is for a solid shaft; this hollow one needs a tighter class."))
        return solid_class, ""
    ratio = 1 / hollow_shaft_factor(d, raceways[0], hollow)
    working.step("hollow_shaft_ratio", _("Interference, hollow over solid"), ratio)
    working.cite("S6")
    solid = seat_limits(Seat.SHAFT, solid_class, d, working.case.table)
    ring = ring_deviations(Seat.SHAFT, bearing, working)
    wanted = ratio * Joint(solid, ring).extreme.mean
    classes = [limits for limits in classes_beside(solid) if limits.name[-1] in "56"]
    name = next((one.name for one in classes if Joint(one, ring).extreme.mean >= wanted), None)
    if name is None:
        working.warn(_("No tabulated class grips so thin a shaft firmly enough. Use a thicker wall."))
    why = _("A solid shaft would take {name}; this hollow one needs {ratio} times the interference.")
    return name or classes[-1].name, why.format(name=solid_class, ratio=rounded(ratio, 2))
