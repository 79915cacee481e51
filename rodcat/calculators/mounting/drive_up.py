"""``rodcat calc drive-up``."""

from rodcat.calculators.framework.declaration import Calculator, Case, Subject
from rodcat.calculators.framework.working import Working
from rodcat.calculators.mounting.clearance import looked_up
from rodcat.calculators.mounting.inputs import MEASURED, named_bearing
from rodcat.calculators.mounting.wording import show_band, span
from rodcat.designation.model import Designation
from rodcat.errors import NotFoundError
from rodcat.formulas.fits import Range
from rodcat.language import N_, _
from rodcat.lookups.bands import Band, band_of
from rodcat.lookups.forms import SKF_INSERT, has_tapered_bore, is_insert
from rodcat.reference.kinds import Family, Method
from rodcat.sheets.model import Sheet
from rodcat.spelling import spelt

_TABLES: dict[str, str] = {
    Family.SPHERICAL_ROLLER: "drive-up",
    Family.SELF_ALIGNING_BALL: "drive-up-self-aligning",
}


def _compute(case: Case) -> Sheet:
    working, bearing = Working(case), named_bearing(case)
    band = _band(case, bearing)
    if band.number("nut_angle_deg"):
        return _by_nut_angle(band, bearing, working)
    bore, name = bearing.features.bore, bearing.features.clearance
    reduction = Range(*(band.pair("reduction") or (0, 0)))
    travel = band.pair(bore)
    residual = band.number(f"{name[:2]}_residual")  # C3H is a C3
    working.results |= {
        "reduction_min_um": reduction.low,
        "reduction_max_um": reduction.high,
        "travel_min_mm": travel[0] if travel else None,
        "travel_max_mm": travel[1] if travel else None,
    }
    aim = _("with C3, aim at the greater figure") if name.startswith("C3") else ""
    working.answer(_("Reduce the clearance by"), span(*reduction), aim)
    if travel:
        taper = _("on the {ratio} taper").format(ratio=bore.removeprefix("taper_").replace("_", ":"))
        working.answer(_("Axial travel"), span(*travel, "mm"), taper)
    else:
        working.assume(
            _("No travel is tabulated for a 1:30 taper of this size: go by the clearance."), matters=True
        )
    working.result("residual_min_um", _("Leave at least"), residual, "µm", name)
    if residual is None:
        working.warn(_("The least clearance to leave is tabulated for CN, C3 and C4 only."))
    _add_clearance(case, bearing, reduction, residual, working)
    _say_whose("Koyo", bearing, working)
    show_band(working, band, ("reduction_min", f"{bore}_min", f"{name[:2]}_residual"), reach=2)
    working.assume(_("The shaft is solid steel, and the travel counts from firm contact with the taper."))
    working.assume(
        _("Measure with a feeler gauge over seated rollers, in both rows and at several places."),
        matters=True,
    )
    return working.sheet()


def _by_nut_angle(band: Band, bearing: Designation, working: Working) -> Sheet:
    """A ball bearing's clearance is too small for a feeler gauge, so the nut's turn is the measure."""
    travel = band.number("travel_mm")
    working.result(
        "nut_angle_deg", _("Turn the lock nut by"), band.number("nut_angle_deg"), "°", _("from firm contact")
    )
    working.results |= {"travel_min_mm": travel, "travel_max_mm": travel}
    if travel:
        working.answer(_("Axial travel"), span(travel, travel, "mm"))
        if not bearing.features.closure_sides:
            check = _("The outer ring should then turn easily, and resist a little when swivelled out.")
            working.assume(check, matters=True)
    if working.case.given("measured"):
        working.warn(spelt(_("{measured} is not used: a ball bearing is driven up by the nut's angle.")))
    _say_whose("SKF", bearing, working)
    working.assume(_(band.table.entry.note), matters=True)
    show_band(working, band, ("nut_angle_deg",), reach=2)
    return working.sheet()


def _say_whose(owner: str, bearing: Designation, working: Working) -> None:
    if bearing.maker not in (None, owner):
        message = _("These are {owner}'s figures. Where {maker} gives its own, follow those.")
        working.assume(message.format(owner=owner, maker=bearing.maker), matters=True)


def _band(case: Case, bearing: Designation) -> Band:
    name = "drive-up-insert" if is_insert(bearing, SKF_INSERT) else _TABLES.get(bearing.family or "")
    if name is None:
        raise NotFoundError(
            _("Drive-up is tabulated for spherical rollers, self-aligning balls and SKF's inserts only.")
        )
    if not has_tapered_bore(bearing):
        raise NotFoundError(
            spelt(
                _(
                    "This bearing has a cylindrical bore; a tapered one has K in its number."
                    " Try {command:fit}."
                )
            )
        )
    if bearing.d is None:
        raise NotFoundError(_("The bore of this bearing is not known, and the drive-up goes by the bore."))
    return band_of(case.table(name), bearing.d)


def _add_clearance(
    case: Case, bearing: Designation, reduction: Range, residual: float | None, working: Working
) -> None:
    measured = case["measured"]
    try:
        new = looked_up(bearing, working)
    except NotFoundError as error:
        working.warn(str(error))
    else:
        working.results |= {"initial_min_um": new.min_um, "initial_max_um": new.max_um}
        hint = spelt(_("measure it, and give {measured}")) if measured is None else ""
        working.answer(_("Clearance unmounted"), span(new.min_um, new.max_um), hint)
        if measured is not None and not new.min_um <= measured <= new.max_um:
            working.warn(_("The measured clearance is outside the bearing's class. Measure it again."))
    if measured is None:
        return
    target = Range(max(measured - reduction.high, residual or 0), measured - reduction.low)
    if target.low > target.high:
        working.results |= {"target_min_um": None, "target_max_um": None}
        working.warn(_("Even the least reduction leaves too little clearance. Use a larger class."))
        return
    working.results |= {"target_min_um": target.low, "target_max_um": target.high}
    working.answer(_("Stop when the gauge reads"), span(*target))


DRIVE_UP = Calculator(
    "drive-up",
    N_("Drive-up"),
    N_("Say how far to drive a bearing up its taper."),
    Subject.BEARING,
    (MEASURED,),
    _compute,
    ("22222K", "22222KC3 --measured 150", "24130K30", "1210K"),
    method=Method.MOUNTING,
)
