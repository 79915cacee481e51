"""``rodcat calc preload``."""

from rodcat.calculators.common.bearing import CaseBearing
from rodcat.calculators.common.given_figures import Typed, typed_loads
from rodcat.calculators.framework.declaration import Calculator, Case, Form, Input, Subject
from rodcat.calculators.framework.working import Working
from rodcat.calculators.mounting.geometry import ANGLE, BALL, check_ball, chosen_type, type_input
from rodcat.calculators.mounting.inputs import needed
from rodcat.errors import InputError
from rodcat.formulas.mounting import ball_displacement, element_load, roller_displacement
from rodcat.language import N_, _
from rodcat.reference.kinds import Family, Method
from rodcat.sheets.model import Plot, Sheet
from rodcat.spelling import input_name, spelt
from rodcat.units import MILLIMETRE, NEWTON

_TYPES: dict[str, str] = {
    Family.ANGULAR_CONTACT_BALL: "angular",
    Family.TAPERED_ROLLER: "tapered",
    Family.THRUST_BALL: "thrust",
}
_PLOT_STEPS = 40  # up to twice the load
SMALL_ANGLE_DEG = 25


def _compute(case: Case) -> Sheet:
    working = Working(case)
    refusal = _(
        "The give under preload is worked out for angular contact, tapered roller and thrust ball bearings."
    )
    kind = chosen_type(case, _TYPES, refusal)
    size_name = "roller_length" if kind == "tapered" else "ball"
    if case["elements"] is None or case[size_name] is None:
        message = _("This needs the bearing's internal geometry: give {elements} and {option}.")
        raise InputError(
            spelt(message, option=input_name(size_name)), size_name if case["elements"] else "elements"
        )
    check_ball(case)
    _check_load(case, working)
    load, angle = case["fa"], 90 if kind == "thrust" else needed(case, "angle")

    def give_um(axial_N: float) -> float:
        element = element_load(axial_N, case["elements"], angle)
        if kind == "tapered":
            return 1000 * roller_displacement(element, case[size_name], angle)
        return 1000 * ball_displacement(element, case[size_name], angle, thrust=kind == "thrust")

    give = working.result(
        "displacement_um", _("Axial displacement"), give_um(load), "µm", _("of one bearing")
    )
    working.result("pair_displacement_um", _("Take-up of a pair"), 2 * give, "µm", _("two alike, opposed"))
    exponent = 0.9 if kind == "tapered" else 2 / 3  # of the load, in the displacement
    working.result(
        "stiffness_N_per_um", _("Axial stiffness"), load / (exponent * give), "N/µm", _("of one bearing")
    )
    working.step(
        "element_load_N",
        _("Load on each element"),
        element_load(load, case["elements"], angle),
        "N",
        "Fa/(Z·sin α)",
    )
    points = tuple((at, give_um(at)) for at in (2 * load * n / _PLOT_STEPS for n in range(_PLOT_STEPS + 1)))
    working.show(Plot(_("Displacement against load"), "N", "µm", points, (load, give)))
    if kind == "angular":
        working.assume(
            _("The contact angle stays as it is. Load widens it, so the true give is smaller."), matters=True
        )
        if angle < SMALL_ANGLE_DEG:
            working.warn(_("At so small a contact angle this overstates the give. Prefer the maker's curve."))
    if kind == "thrust":
        working.assume(_("The constant for thrust ball bearings rests on Koyo's manual alone."))
    working.cite("koyo-manual")
    return working.sheet()


def _check_load(case: Case, working: Working) -> None:
    if case.bearing is None:
        return
    bearing = CaseBearing(case.bearing, Typed(case))
    typed_loads(bearing.typed, bearing.rough_rating)
    if bearing.c0 and case["fa"] > bearing.c0:
        working.warn(
            _("The load is above the static rating: the raceways would dent, and the formula fails.")
        )


PRELOAD = Calculator(
    "preload",
    N_("Displacement under preload"),
    N_("Give how far a bearing yields axially under a preload."),
    Subject.OPTIONAL_BEARING,
    (
        Input("fa", N_("Preload"), NEWTON, 0.01, 1e8, required=True),
        Input("elements", N_("Number of balls or rollers"), minimum=3, maximum=500, form=Form.WHOLE_NUMBER),
        BALL,
        Input("roller_length", N_("Effective roller length"), MILLIMETRE, 0.5, 1000),
        ANGLE,
        type_input(
            {
                "angular": N_("angular contact ball"),
                "tapered": N_("tapered roller"),
                "thrust": N_("thrust ball"),
            }
        ),
    ),
    _compute,
    ("7208B --fa 600 --elements 13 --ball 11.9", "30210 --fa 2kN --elements 19 --roller-length 14"),
    method=Method.MOUNTING,
)
