"""The inputs that the mounting calculators share, and the bearing that they describe."""

from dataclasses import replace

from rodcat.calculators.common.bearing import case_bearing
from rodcat.calculators.framework.declaration import Case, Form, Input
from rodcat.calculators.framework.working import Working
from rodcat.designation.model import Designation
from rodcat.errors import InputError
from rodcat.formulas.fits import raceway_diameters
from rodcat.language import N_, _
from rodcat.lookups.forms import in_group
from rodcat.lookups.tolerance_classes import class_named
from rodcat.reference.kinds import Family, Kind
from rodcat.sheets.figures import exact
from rodcat.spelling import needed_message, spelt
from rodcat.units import MICROMETRE, MILLIMETRE

LARGEST_SIZE_MM = 10_000

BORE = Input(
    "d", N_("Bore d"), MILLIMETRE, 0.1, LARGEST_SIZE_MM, prefill=lambda b: b.designation.d, advanced=True
)
OUTSIDE = Input(
    "outside",
    N_("Outside diameter D"),
    MILLIMETRE,
    0.1,
    LARGEST_SIZE_MM,
    prefill=lambda bearing: bearing.designation.D,
    advanced=True,
)
TYPE = Input(
    "type",
    N_("Type of bearing"),
    form=Form.CHOICE,
    choices={
        "ball": N_("ball"),
        "cylindrical": N_("cylindrical roller"),
        "tapered": N_("tapered roller"),
        "spherical": N_("spherical roller"),
    },
    help=N_("Only where a size is given in place of a bearing."),
    advanced=True,
)
PRECISION = Input(
    "precision",
    N_("Tolerance class"),
    form=Form.TEXT,
    help=N_("In place of the number's own: P5, 5 or ABEC5; for ABMA tapered bearings 4, 2, 3, 0 or 00."),
    advanced=True,
)
SHAFT = Input("shaft", N_("Shaft class"), form=Form.TEXT, help=N_("An ISO 286 class, such as k5."))
INTERFERENCE = Input(
    "interference",
    N_("Measured interference"),
    MICROMETRE,
    0.1,
    5000,
    help=N_("Shaft diameter less bore, in place of a class."),
)
SHAFT_BORE = Input("shaft_bore", N_("Bore of a hollow shaft"), MILLIMETRE, 0, LARGEST_SIZE_MM, advanced=True)
TURNED = Input("turned", N_("The shaft is turned, not ground"), form=Form.FLAG, advanced=True)
MEASURED = Input("measured", N_("Radial clearance measured before mounting"), MICROMETRE, 0, 5000)


def named_bearing(case: Case) -> Designation:
    if case.bearing is None:
        raise InputError(_("Name a bearing, such as 6205."))
    return case.bearing.designation


def sized_bearing(case: Case, working: Working) -> Designation:
    """Return the bearing named, with any size typed that it lacks; or a plain one of the size typed."""
    if case.bearing is None and case["d"] is None:
        raise InputError(_("Name a bearing, such as 6205, or a diameter, such as 40."), "d")
    bearing = case_bearing(case, working).designation
    if case.bearing is None and bearing.kind is None:
        bearing = replace(bearing, family=Family.DEEP_GROOVE_BALL, kind=Kind.DEEP_GROOVE_BALL)
    return with_typed_precision(bearing, case)


def with_typed_precision(bearing: Designation, case: Case) -> Designation:
    if not case["precision"]:
        return bearing
    precision = class_named(case["precision"], bearing, case.table)
    return replace(bearing, features=bearing.features._replace(precision=precision))


def shaft_bore(case: Case, bore_mm: float) -> float:
    hollow: float = case["shaft_bore"] or 0
    if hollow >= bore_mm:
        message = _("The bore of a hollow shaft ({shaft_bore}) must be under its diameter, {size} mm.")
        raise InputError(spelt(message, size=exact(bore_mm)), "shaft_bore")
    return hollow


def usual_raceways(bearing: Designation, working: Working) -> tuple[float, float] | None:
    """Return Di and De by the method's rule of thumb, which holds for radial bearings only."""
    if bearing.d is None or bearing.D is None or not in_group(bearing, "radial"):
        return None
    working.assume(_("The rings have the usual thickness for their size, by JTEKT's rule of thumb."))
    working.cite("K7")
    return raceway_diameters(bearing.d, bearing.D, in_group(bearing, "roller"))


def needed(case: Case, name: str) -> float:
    """Return an input that this case cannot do without, or ask for it."""
    if case[name] is None:
        label = next(one.label for one in case.calculator.inputs if one.name == name)
        raise InputError(needed_message(_(label), name), name)
    return float(case[name])
