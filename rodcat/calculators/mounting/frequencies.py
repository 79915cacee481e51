"""``rodcat calc frequencies``."""

import math
from collections.abc import Callable
from dataclasses import replace
from typing import TYPE_CHECKING

from rodcat.calculators.common.inputs import RPM_INPUT
from rodcat.calculators.framework.declaration import Calculator, Case, Form, Input, Subject
from rodcat.calculators.framework.working import Working
from rodcat.calculators.mounting.geometry import contact_angle
from rodcat.calculators.mounting.inputs import LARGEST_SIZE_MM
from rodcat.designation.model import Designation
from rodcat.errors import InputError
from rodcat.formulas.frequencies import defect_orders
from rodcat.language import N_, _
from rodcat.lookups.forms import in_group
from rodcat.reference.kinds import Family, Method
from rodcat.sheets.figures import exact, rounded
from rodcat.sheets.model import Sheet
from rodcat.spelling import spelt
from rodcat.units import DEGREE, MILLIMETRE

if TYPE_CHECKING:
    from rodcat.catalog import Bearing

_LABELS = {
    "bpfo": N_("Outer raceway, BPFO"),
    "bpfi": N_("Inner raceway, BPFI"),
    "bsf": N_("Element spin, BSF"),
    "ftf": N_("Cage, FTF"),
}
_GEOMETRY = ("z", "dw", "dpw")
_FIXED_ANGLES: dict[str, float] = {
    **dict.fromkeys((Family.DEEP_GROOVE_BALL, Family.INSERT, Family.HOUSED_UNIT), 0),
    **dict.fromkeys((Family.CYLINDRICAL_ROLLER, Family.NEEDLE_ROLLER, Family.TOROIDAL_ROLLER), 0),
    **dict.fromkeys((Family.THRUST_BALL, Family.CYLINDRICAL_ROLLER_THRUST, Family.NEEDLE_ROLLER_THRUST), 90),
}


def _own(name: str) -> Callable[["Bearing"], float | None]:
    return lambda bearing: getattr(bearing.geometry, name, None)


def _angle(bearing: "Bearing") -> float | None:
    known = _own("angle_deg")(bearing) or contact_angle(bearing)
    return known or _FIXED_ANGLES.get(bearing.designation.family or "")


def _compute(case: Case) -> Sheet:
    working = Working(case)
    _check_geometry(case)
    orders = defect_orders(
        round(case["z"]), case["dw"], case["dpw"], _settled_angle(case, working), case["rotating"] == "outer"
    )
    for name, order in orders._asdict().items():
        hertz = order * case["rpm"] / 60 if case["rpm"] else None
        working.results |= {f"{name}_hz": hertz, f"{name}_order": order}
        multiple = _("{order} × the speed").format(order=f"{order:.3f}")
        working.answer(_(_LABELS[name]), *((f"{rounded(hertz, 4)} Hz", multiple) if hertz else (multiple,)))
    if case.bearing and case.bearing.geometry and "bearing" in (case.origins[name] for name in _GEOMETRY):
        message = _("The geometry is your own figure for {number}. Another maker's bearing differs inside.")
        working.assume(message.format(number=case.bearing.geometry.given_for), matters=True)
    working.assume(
        _("A flaw on a ball or roller strikes both raceways, so it shows at twice BSF."), matters=True
    )
    working.assume(_("Nothing slips. Measured peaks lie a little off these figures."), matters=True)
    working.cite("SNFA")
    return working.sheet()


def _check_geometry(case: Case) -> None:
    if missing := [name for name in _GEOMETRY if case[name] is None]:
        message = _(
            "The inside of a bearing differs from maker to maker, and is never guessed. Give {z}, {dw} and"
            " {dpw} from its maker, or store them with {command:ratings import}."
        )
        raise InputError(spelt(message), missing[0])
    if case["dw"] >= case["dpw"] or case["z"] * math.asin(case["dw"] / case["dpw"]) > 1.001 * math.pi:
        message = _("So many elements of that size do not fit on the pitch circle. {z} is of one row.")
        raise InputError(spelt(message), "z")
    if case.bearing:
        _check_room(case, case.bearing.designation)


def _check_room(case: Case, bearing: Designation) -> None:
    if not (bearing.d and bearing.D):
        return
    if not bearing.d < case["dpw"] < bearing.D:
        message = _(
            "The pitch circle ({dpw}) must lie between the bore, {bore} mm, and the outside, {size} mm."
        )
        raise InputError(spelt(message, bore=exact(bearing.d), size=exact(bearing.D)), "dpw")
    if case["dw"] > (bearing.D - bearing.d) / 2 and not in_group(bearing, "thrust"):
        raise InputError(spelt(_("An element of that diameter ({dw}) does not fit in this bearing.")), "dw")


def _settled_angle(case: Case, working: Working) -> float:
    if case["angle"] is None and case.bearing:
        raise InputError(spelt(_("This bearing's contact angle is not known: give {angle}.")), "angle")
    angle = float(case["angle"] or 0)
    if not case.given("angle"):
        working.assume(
            spelt(_("The contact angle is {degrees}° ({angle})."), degrees=exact(angle)), matters=True
        )
    return angle


FREQUENCIES = Calculator(
    "frequencies",
    N_("Defect frequencies"),
    N_("Give the frequencies at which a flaw shows in a bearing's vibration."),
    Subject.OPTIONAL_BEARING,
    (
        Input(
            "z",
            N_("Balls or rollers in one row"),
            minimum=3,
            maximum=500,
            form=Form.WHOLE_NUMBER,
            prefill=_own("z"),
        ),
        Input(
            "dw", N_("Ball or roller diameter"), MILLIMETRE, 0.1, 300, prefill=_own("dw_mm"), thousandths=True
        ),
        Input("dpw", N_("Pitch circle diameter"), MILLIMETRE, 0.5, LARGEST_SIZE_MM, prefill=_own("dpw_mm")),
        Input("angle", N_("Contact angle"), DEGREE, 0, 90, prefill=_angle),
        replace(RPM_INPUT, required=False, help=N_("Without it, the answers are multiples of the speed.")),
        Input(
            "rotating",
            N_("Ring that turns"),
            form=Form.CHOICE,
            choices={"inner": N_("inner ring"), "outer": N_("outer ring")},
            default="inner",
            advanced=True,
        ),
    ),
    _compute,
    ("--z 9 --dw 7.94 --dpw 39.04 --rpm 1797", "7208B --z 13 --dw 11.9 --dpw 60"),
    method=Method.LIFE,
)
