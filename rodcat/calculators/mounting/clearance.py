"""``rodcat clearance``."""

from rodcat.calculators.framework.declaration import Calculator, Case, Subject
from rodcat.calculators.framework.working import Working
from rodcat.calculators.mounting.inputs import named_bearing
from rodcat.calculators.mounting.wording import show_band, span
from rodcat.designation.model import Designation
from rodcat.language import N_, _
from rodcat.lookups.clearance import Clearance, clearance_of, measured_clearance
from rodcat.reference.kinds import Method
from rodcat.sheets.figures import exact
from rodcat.sheets.model import Note, Sheet, Span


def looked_up(bearing: Designation, working: Working) -> Clearance:
    """Return the bearing's clearance, with its source and cautions put on the sheet."""
    clearance = clearance_of(bearing, working.case.catalog.table)
    working.cite(clearance.band.table.entry.source)
    for warning in clearance.warnings:
        working.warn(warning)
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
    if measured := measured_clearance(bearing, clearance, case.catalog.table):
        remark = _("under a measuring load of {load} N").format(load=exact(measured.load_N))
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
    show_band(working, band, (f"{clearance.column}_min",))
    if band.table.entry.note:
        working.show(Note(Span(_(band.table.entry.note), "dim")))
    return working.sheet()


CLEARANCE = Calculator(
    "clearance",
    N_("Internal clearance"),
    N_("Give a bearing's internal clearance before mounting, with the table behind it."),
    Subject.BEARING,
    (),
    _compute,
    ("6202ZZC3P4", "22222RHK", "7036BDB"),
    method=Method.CLEARANCE,
)
