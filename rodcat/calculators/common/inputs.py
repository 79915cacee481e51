"""The inputs that the life and lubrication calculators share, so that one name means one thing."""

from collections.abc import Callable
from dataclasses import replace
from typing import TYPE_CHECKING

from rodcat.calculators.framework.declaration import Form, Input
from rodcat.language import N_
from rodcat.reference.tables import table
from rodcat.units import CELSIUS, DEGREE, HOUR, MILLIMETRE, NEWTON, PERCENT, PURE, RPM, VISCOSITY

if TYPE_CHECKING:
    from rodcat.catalog import Bearing

LEAST_FORCE_N = 0.01
GREATEST_FORCE_N = 1e9


def choices_of(table_name: str, label_column: str) -> dict[str, str]:
    """Return a table's keys as an input's choices. Help and forms need them before any catalog is open."""
    return {str(row["key"]): str(row[label_column]) for row in table(table_name).rows}


def force(name: str, label: str, help: str = "", required: bool = False) -> Input:
    """Declare a load, which may be zero."""
    return Input(name, label, NEWTON, 0, GREATEST_FORCE_N, help=help, required=required)


def _listed(figure: str, scale: float = 1) -> Callable[["Bearing"], float | None]:
    def prefill(bearing: "Bearing") -> float | None:
        value: float | None = getattr(bearing.rating, figure, None)
        return value * scale if value else None

    return prefill


def _rating(name: str, label: str, figure: str) -> Input:
    prefill, help = _listed(figure, 1000), N_("The maker's figure for one bearing, also in a pair.")
    return Input(
        name, label, NEWTON, LEAST_FORCE_N, GREATEST_FORCE_N, prefill=prefill, help=help, advanced=True
    )


def _factor(name: str, label: str, minimum: float, maximum: float, figure: str) -> Input:
    return Input(name, label, PURE, minimum, maximum, prefill=_listed(figure), advanced=True)


FR = force("fr", N_("Radial load Fr"), N_("Such as 3500, 3.5kN, 357kgf or 787lbf."))
FA = force("fa", N_("Axial load Fa"), N_("On a pair, the load on the two together."))
RPM_INPUT = Input("rpm", N_("Speed"), RPM, 0.001, 1e6, required=True)
LIMIT_RPM = Input("limit_rpm", N_("Limiting speed"), RPM, 10, 1e6, advanced=True)
SHOCK = Input(
    "shock",
    N_("Shock factor fw"),
    minimum=1,
    maximum=5,
    help=N_("Multiplies the loads: 1 to 1.2 when smooth, to 1.5 with light shocks, to 3 with heavy ones."),
    advanced=True,
)

C = replace(_rating("c", N_("Dynamic rating C"), "C_kN"), advanced=False)
C0 = _rating("c0", N_("Static rating C0"), "C0_kN")
CU = _rating("cu", N_("Fatigue load limit Cu"), "Cu_kN")
F0 = _factor("f0", N_("Factor f0"), 1, 20, "f0")
E = _factor("e", N_("Limit e of Fa/Fr"), 0.05, 2.5, "e")
Y = _factor("y", N_("Axial factor Y"), 0.2, 12, "Y")
Y1 = _factor("y1", N_("Axial factor Y1, up to e"), 0.2, 12, "Y1")
Y2 = _factor("y2", N_("Axial factor Y2, above e"), 0.2, 18, "Y2")
Y0 = _factor("y0", N_("Static axial factor Y0"), 0.1, 12, "Y0")
ANGLE = Input(
    "angle",
    N_("Contact angle"),
    DEGREE,
    15,
    45,
    prefill=lambda bearing: bearing.designation.features.contact_angle,
    help=N_("Of an angular contact ball bearing whose number does not say."),
    advanced=True,
)
ARRANGEMENT = Input(
    "arrangement",
    N_("Arrangement"),
    form=Form.CHOICE,
    choices={
        "single": N_("single bearing"),
        "back_to_back": N_("back-to-back"),
        "face_to_face": N_("face-to-face"),
        "tandem": N_("tandem"),
    },
    help=N_("Two bearings side by side, where the number does not say so."),
    advanced=True,
)
OPERATING_CLEARANCE = Input(
    "operating_clearance",
    N_("Operating clearance"),
    form=Form.CHOICE,
    choices={"CN": "CN", "C3": "C3", "C4": "C4"},
    help=N_("Of a deep groove bearing once it is fitted and warm. A C3 bearing usually runs at CN."),
    advanced=True,
)

ELEMENT = Input(
    "element",
    N_("Rolling elements"),
    form=Form.CHOICE,
    choices={"ball": N_("balls"), "roller": N_("rollers")},
    help=N_("Where no bearing is named."),
)
TYPE = Input(
    "type",
    N_("Type of bearing"),
    form=Form.CHOICE,
    choices={
        "ball": N_("deep groove ball"),
        "angular": N_("angular contact ball"),
        "self-aligning": N_("self-aligning ball"),
        "cylindrical": N_("cylindrical roller"),
        "tapered": N_("tapered roller"),
        "spherical": N_("spherical roller"),
        "thrust-ball": N_("thrust ball"),
        "thrust-roller": N_("cylindrical roller thrust"),
    },
    help=N_("Where no number says it."),
    advanced=True,
)
DIAMETERS = (
    Input("d", N_("Bore d"), MILLIMETRE, 0.1, 10_000, help=N_("Where no number says it."), advanced=True),
    Input(
        "outside",
        N_("Outside diameter D"),
        MILLIMETRE,
        0.1,
        10_000,
        help=N_("Where no number says it."),
        advanced=True,
    ),
)

TEMP = Input("temp", N_("Operating temperature"), CELSIUS, -60, 250)
VG = Input(
    "vg",
    N_("ISO VG"),
    VISCOSITY,
    2,
    3200,
    help=N_("The viscosity at 40 °C of the oil, or of the grease's base oil."),
)
GREASE = Input(
    "grease",
    N_("Grease by name"),
    form=Form.TEXT,
    help=N_("Such as Polyrex EM or LGMT 2, in place of {vg}. 'rodcat table greases' lists them."),
)
VI = Input("vi", N_("Viscosity index"), PURE, 0, 400, help=N_("About 95 for mineral oil."), advanced=True)
NU100 = Input("nu100", N_("Viscosity at 100 °C"), VISCOSITY, 0.5, 500, advanced=True)
NU = Input("nu", N_("Operating viscosity ν"), VISCOSITY, 0.5, 1e5, advanced=True)
EC = Input(
    "ec",
    N_("Contamination factor eC"),
    maximum=1,
    help=N_("From 0 (very dirty) to 1 (laboratory). 'rodcat table contamination-factor' lists them."),
)
CLEANLINESS = Input(
    "cleanliness",
    N_("Cleanliness"),
    form=Form.CHOICE,
    choices=choices_of("contamination-factor", "condition"),
    help=N_("In place of eC."),
    advanced=True,
)
EP = Input("ep", N_("The lubricant has proven EP additives"), form=Form.FLAG, advanced=True)
RELIABILITY = Input("reliability", N_("Reliability"), PERCENT, 90, 99.95)
HOURS = Input("hours", N_("Required life"), HOUR, 1, 1e7)

RATING_INPUTS = (C, C0, CU, F0, E, Y, Y1, Y2, Y0, ANGLE, ARRANGEMENT, OPERATING_CLEARANCE)
OIL_INPUTS = (VG, TEMP, VI, NU100, NU)
LUBRICANT_INPUTS = (*OIL_INPUTS, GREASE)
