"""``rodcat calc press-force``."""

from rodcat.calculators.framework.declaration import Calculator, Case, Form, Input, Subject
from rodcat.calculators.framework.measures import measure
from rodcat.calculators.framework.working import Working
from rodcat.calculators.mounting import inputs
from rodcat.calculators.mounting.joint import shaft_interference
from rodcat.designation.model import Designation
from rodcat.errors import InputError, NotFoundError
from rodcat.formulas.fits import smoothing_factor
from rodcat.formulas.mounting import press_force
from rodcat.language import N_, _
from rodcat.lookups.bands import bands
from rodcat.lookups.forms import has_tapered_bore, in_group, runs_on_shaft
from rodcat.reference.kinds import Family, Method
from rodcat.sheets.figures import rounded
from rodcat.sheets.model import Sheet
from rodcat.spelling import spelt
from rodcat.units import MILLIMETRE, NEWTON

NEWTONS_PER_TONNE = NEWTON.others["tf"][0]


def _compute(case: Case) -> Sheet:
    working = Working(case)
    bearing = inputs.sized_bearing(case, working)
    if runs_on_shaft(bearing) or in_group(bearing, "thrust"):
        raise NotFoundError(_("The force is worked out for the inner ring of a radial bearing only."))
    seat = case["seat"] or ("taper" if has_tapered_bore(bearing) else "cylindrical")
    interference = shaft_interference(case, bearing, working)
    d, width = inputs.needed(case, "d"), inputs.needed(case, "width")
    ring, hollow = _ring_outside(case, bearing, working), inputs.shaft_bore(case, d)
    effective = interference.times(smoothing_factor(d, bool(case["turned"])))
    working.step(
        "effective_interference_um",
        _("Effective interference"),
        effective.high,
        "µm",
        _("the greatest, after smoothing"),
    )
    factors = next(row for row in bands(case.table("press-factors")) if row.text("seat") == seat)
    working.cite(factors.table.entry.source)
    for action, label in (("press", _("Pressing on")), ("removal", _("Pulling off"))):
        resistance = working.step(f"{action}_factor", label, factors.number(action) or 0, "", "fk")
        least, greatest = (press_force(resistance, fit, width, d, ring, hollow) for fit in effective)
        working.results |= {f"{action}_force_N": greatest, f"{action}_force_min_N": least}
        remark = _("{tonnes} tonnes")
        if least != greatest:
            remark = _("{tonnes} tonnes, at the tightest fit; {least} at the loosest")
        figures = {
            "tonnes": rounded(greatest / NEWTONS_PER_TONNE, 2),
            "least": measure(least / 1000, "kN", 2),
        }
        working.answer(label, measure(greatest / 1000, "kN", 2), remark.format(**figures))
    if bearing.family == Family.TAPERED_ROLLER and not case.given("width"):
        working.assume(
            spelt(_("The overall width stands in for the cone's; give the cone's with {width}.")),
            matters=True,
        )
    working.assume(_("The seat is clean. Rust or fretting can multiply the force to pull off."), matters=True)
    working.assume(_("Push on the tight ring only, never through the balls or rollers."), matters=True)
    return working.sheet()


def _ring_outside(case: Case, bearing: Designation, working: Working) -> float:
    if case["ring_outside"] is None and (raceways := inputs.usual_raceways(bearing, working)):
        return working.step("ring_outside_mm", _("Inner ring's mean outside diameter"), raceways[0], "mm")
    ring = inputs.needed(case, "ring_outside")
    if ring <= case["d"] or (bearing.D and ring >= bearing.D):
        message = spelt(_("{ring_outside} must lie between the bearing's bore and its outside diameter."))
        raise InputError(message, "ring_outside")
    return ring


PRESS_FORCE = Calculator(
    "press-force",
    N_("Press and removal force"),
    N_("Give the force to press an inner ring on and to pull it off."),
    Subject.BEARING_OR_SIZE,
    (
        inputs.SHAFT,
        inputs.INTERFERENCE,
        Input(
            "seat",
            N_("Seat"),
            form=Form.CHOICE,
            choices={
                "cylindrical": N_("cylindrical shaft"),
                "taper": N_("tapered shaft or sleeve"),
                "sleeve": N_("sleeve between shaft and bearing"),
            },
            help=N_("By default the one that suits the bearing's bore."),
        ),
        Input(
            "width",
            N_("Width of the inner ring"),
            MILLIMETRE,
            0.1,
            2000,
            prefill=lambda bearing: bearing.designation.B,
        ),
        Input(
            "ring_outside",
            N_("Inner ring's mean outside diameter"),
            MILLIMETRE,
            0.1,
            inputs.LARGEST_SIZE_MM,
            advanced=True,
        ),
        inputs.SHAFT_BORE,
        inputs.TURNED,
        inputs.PRECISION,
        inputs.BORE,
        inputs.OUTSIDE,
        inputs.TYPE,
    ),
    _compute,
    ("6208 --shaft k5", "22222K --interference 60", "40 --shaft m6 --width 18 --ring-outside 52"),
    method=Method.MOUNTING,
)
