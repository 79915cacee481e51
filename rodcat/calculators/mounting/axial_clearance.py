"""``rodcat calc axial-clearance``."""

from collections.abc import Callable

from rodcat.calculators.framework.declaration import Calculator, Case, Input, Subject
from rodcat.calculators.framework.working import Working
from rodcat.calculators.mounting.clearance import looked_up
from rodcat.calculators.mounting.geometry import ANGLE, BALL, check_ball, chosen_type, type_input
from rodcat.calculators.mounting.inputs import needed
from rodcat.calculators.mounting.wording import span
from rodcat.errors import InputError, NotFoundError
from rodcat.formulas import mounting
from rodcat.formulas.fits import Range
from rodcat.language import N_, _
from rodcat.reference.kinds import Family, Method
from rodcat.sheets.model import Sheet
from rodcat.spelling import spelt
from rodcat.units import MICROMETRE, MILLIMETRE

_TYPES: dict[str, str] = {
    Family.DEEP_GROOVE_BALL: "deep_groove",
    Family.DOUBLE_ROW_ANGULAR_CONTACT_BALL: "double_row",
    Family.ANGULAR_CONTACT_BALL: "angular_pair",
    Family.TAPERED_ROLLER: "tapered_pair",
}


def _compute(case: Case) -> Sheet:
    working = Working(case)
    refusal = _("Axial clearance is worked out for deep groove, angular contact and tapered roller bearings.")
    kind = chosen_type(case, _TYPES, refusal)
    radial = _radial(case, working)
    convert, method = _conversion(case, kind, working)
    try:
        axial = Range(*(1000 * convert(one / 1000) for one in radial))
    except ValueError:
        message = _("So large a radial clearance is impossible with these grooves and balls. Check them.")
        raise InputError(message, "radial") from None
    working.results |= {
        "axial_min_um": axial.low,
        "axial_max_um": axial.high,
        "radial_min_um": radial.low,
        "radial_max_um": radial.high,
    }
    working.answer(_("Axial clearance"), span(*axial, places=0), method)
    working.answer(_("Radial clearance"), span(*radial))
    working.assume(
        _("Nothing is loaded or fitted: a tight fit takes away from both clearances."), matters=True
    )
    working.cite("koyo-manual K7")
    return working.sheet()


def _radial(case: Case, working: Working) -> Range:
    if case["radial"] is not None or case.bearing is None:
        return Range(needed(case, "radial"), case["radial"])
    ask = spelt(_("Give the radial clearance with {radial}."))
    try:
        clearance = looked_up(case.bearing.designation, working)
    except NotFoundError as error:
        raise InputError(f"{error} {ask}", "radial") from None
    if clearance.direction == "axial":
        already = spelt(_("{command:clearance} has this bearing's axial clearance from a table."))
        raise InputError(f"{already} {ask}", "radial")
    return Range(clearance.min_um, clearance.max_um)


def _conversion(case: Case, kind: str, working: Working) -> tuple[Callable[[float], float], str]:
    """Return radial to axial clearance as a function of mm, and its formula."""
    if kind == "tapered_pair":
        angle = mounting.tapered_contact_angle(case["e"]) if case["e"] else needed(case, "angle")
        working.step("angle_deg", _("Contact angle"), angle, "°", "e = 1.5·tan α")
        return lambda radial: mounting.tapered_axial_clearance(radial, angle), "Δr·cot α"
    offset = _groove_offset(case, working)
    if kind == "deep_groove":
        return lambda radial: mounting.deep_groove_axial_clearance(radial, offset), "√(Δr·(4·m0 − Δr))"
    angle = needed(case, "angle")
    if kind == "double_row":
        method = "2·√(m0² − (m0·cos α − Δr/2)²) − 2·m0·sin α"
        return lambda radial: mounting.double_row_axial_clearance(radial, offset, angle), method
    method = "2·m0·sin α − 2·√(m0² − (m0·cos α + Δr/2)²)"
    return lambda radial: mounting.angular_pair_axial_clearance(radial, offset, angle), method


def _groove_offset(case: Case, working: Working) -> float:
    if missing := [name for name in ("ball", "inner_groove", "outer_groove") if case[name] is None]:
        message = spelt(
            _("This needs the maker's internal geometry: give {ball}, {inner_groove} and {outer_groove}.")
        )
        raise InputError(message, missing[0])
    check_ball(case)
    for name in ("inner_groove", "outer_groove"):
        if not case["ball"] / 2 < case[name] < case["ball"]:
            raise InputError(_("A groove's radius must be a little over half the ball's diameter."), name)
    offset = float(case["inner_groove"] + case["outer_groove"] - case["ball"])
    return working.step("groove_offset_mm", _("Groove offset m0"), offset, "mm", "ri + re − Dw")


AXIAL_CLEARANCE = Calculator(
    "axial-clearance",
    N_("Axial from radial clearance"),
    N_("Turn a radial clearance into end play."),
    Subject.OPTIONAL_BEARING,
    (
        Input(
            "radial", N_("Radial clearance"), MICROMETRE, 0, 5000, help=N_("By default the tabulated range.")
        ),
        BALL,
        Input("inner_groove", N_("Radius of the inner groove"), MILLIMETRE, 0.05, 300),
        Input("outer_groove", N_("Radius of the outer groove"), MILLIMETRE, 0.05, 300),
        ANGLE,
        Input(
            "e",
            N_("Limit e of Fa/Fr"),
            minimum=0.05,
            maximum=2.5,
            help=N_("Of a tapered roller bearing, in place of its angle."),
            advanced=True,
        ),
        type_input(
            {
                "deep_groove": N_("deep groove ball"),
                "double_row": N_("double-row angular contact"),
                "angular_pair": N_("angular contact pair"),
                "tapered_pair": N_("tapered roller pair"),
            }
        ),
    ),
    _compute,
    (
        "6208C3 --ball 11.9 --inner-groove 6.15 --outer-groove 6.3",
        "30210 --radial 40",
        "--type tapered-pair --radial 40 --e 0.4",
    ),
    method=Method.CLEARANCE,
)
