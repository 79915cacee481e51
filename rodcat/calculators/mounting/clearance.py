"""``rodcat clearance``."""

from rodcat.calculators.framework.declaration import Calculator, Case, Subject
from rodcat.calculators.framework.measures import measure
from rodcat.calculators.framework.working import Working
from rodcat.calculators.mounting.inputs import named_bearing
from rodcat.calculators.mounting.wording import show_band, span
from rodcat.designation.model import Designation
from rodcat.language import N_, _
from rodcat.lookups.clearance import Clearance, clearance_of, measured_clearance
from rodcat.reference.kinds import Method
from rodcat.sheets.model import Facts, Note, Sheet, Span


def looked_up(bearing: Designation, working: Working, matters: bool = True) -> Clearance:
    """Return the bearing's clearance, with its source and cautions put on the sheet."""
    clearance = clearance_of(bearing, working.case.table)
    working.cite(clearance.band.table.entry.source)
    # Whose table it is calls for a warning only where the bearing is known to be another maker's.
    foreign = clearance.owner and bearing.maker not in (None, clearance.owner)
    for caution in clearance.warnings:
        if foreign:
            working.warn(caution)
        else:
            working.assume(caution, matters=matters)
    return clearance


def _compute(case: Case) -> Sheet:
    working, bearing = Working(case), named_bearing(case)
    clearance = looked_up(bearing, working)
    band = clearance.band
    label = _("Radial clearance") if clearance.direction == "radial" else _("Axial clearance")
    remark = _("{name}, bore {band}").format(name=clearance.clearance_class, band=band.wording())
    working.answer(label, span(clearance.min_um, clearance.max_um), remark)
    working.results |= {
        "direction": clearance.direction,
        "min_um": clearance.min_um,
        "max_um": clearance.max_um,
        "class": clearance.clearance_class,
        "band_over_mm": band.number("over_mm"),
        "band_upto_mm": band.number("upto_mm"),
        "table": band.table.entry.name,
        "table_maker": clearance.owner,
    }
    if measured := measured_clearance(bearing, clearance, case.table):
        remark = _("under a measuring load of {load}").format(load=measure(measured.load_N, "N"))
        working.answer(_("A gauge reads"), span(measured.min_um, measured.max_um), remark)
        working.results |= {
            "measured_min_um": measured.min_um,
            "measured_max_um": measured.max_um,
            "measuring_load_N": measured.load_N,
        }
        working.cite(measured.source)
    working.extras["classes"] = {
        name: {"min_um": band.number(f"{name}_min"), "max_um": band.number(f"{name}_max")}
        for name in band.classes()
    }
    if len(band.classes()) > 1:
        working.show(_other_classes(clearance), short=True)
    show_band(working, band, (f"{clearance.column}_min",))
    if band.table.entry.note:
        working.show(Note(Span(_(band.table.entry.note), "dim")))
    return working.sheet()


def _other_classes(clearance: Clearance) -> Facts:
    band = clearance.band
    ranges = ((name, band.pair(name)) for name in band.classes())
    return Facts(tuple((name, span(*limits)) for name, limits in ranges if limits), _("Classes at this size"))


CLEARANCE = Calculator(
    "clearance",
    N_("Internal clearance"),
    N_("Give a bearing's internal clearance before mounting, with the table behind it."),
    Subject.BEARING,
    (),
    _compute,
    ("6202ZZC3P4", "22222RHK", "7036BDB", "UC205"),
    method=Method.CLEARANCE,
)
