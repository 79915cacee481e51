"""``rodcat tolerance``."""

from rodcat.calculators.framework.declaration import Calculator, Case, Subject
from rodcat.calculators.framework.working import Working
from rodcat.calculators.mounting.inputs import PRECISION, named_bearing, with_typed_precision
from rodcat.calculators.mounting.wording import amount, limit_sizes, limits_text, show_band
from rodcat.designation.model import Designation
from rodcat.language import N_, _
from rodcat.lookups.forms import in_group
from rodcat.lookups.tolerance import DIAMETERS, Limit, Tolerances, tolerances_of
from rodcat.lookups.tolerance_classes import INCH_PREFIX, class_row, class_wording, classes_made
from rodcat.reference.kinds import Family, Method
from rodcat.sheets.model import Sheet
from rodcat.sheets.zones import Zone, zones_picture

_MAIN = ("bore", "outside", "width")
_LABELS = {
    "bore": N_("Bore"),
    "under_rollers": N_("Under the rollers"),
    "stud": N_("Stud"),
    "taper": N_("Taper, over the width"),
    "outside": N_("Outside"),
    "width": N_("Width"),
    "cone_width": N_("Cone width"),
    "cup_width": N_("Cup width"),
    "width_variation": N_("Width variation"),
    "inner_runout": N_("Inner ring runout"),
    "outer_runout": N_("Outer ring runout"),
    "washer_variation": N_("Washer thickness variation"),
}


def _compute(case: Case) -> Sheet:
    working = Working(case)
    bearing = with_typed_precision(named_bearing(case), case)
    found = tolerances_of(bearing, case.table)
    for note in found.notes:
        working.assume(note, matters=True)
    for warning in found.warnings:
        working.warn(warning)
    working.results |= {f"{name}_{end}_um": None for name in _MAIN for end in ("upper", "lower")}
    labels = {name: _(label) for name, label in _LABELS.items()}
    if in_group(bearing, "thrust"):
        labels["width"] = _("Height")
    for name, label in labels.items():
        if name in found.limits:
            _answer(working, name, label, found.limits[name])
        elif name in found.gaps:
            working.assume(f"{label}: {found.gaps[name]}", matters=name in _MAIN)
    if own := [labels[name] for name, limit in found.limits.items() if not limit.confirmed]:
        message = _("JTEKT's figure, which no second catalogue confirms; other makers' may differ: {items}.")
        working.assume(message.format(items=", ".join(own)), matters=True)
    _name_class(working, bearing, found)
    diameters = [(name, found.limits[name]) for name in DIAMETERS if name in found.limits]
    zones = [Zone(labels[name], one.upper_um, one.lower_um or 0, "precision") for name, one in diameters]
    working.show(zones_picture(zones, _("Tolerance zones, µm")))
    for name in (*DIAMETERS, "width"):
        if limit := found.limits.get(name):
            show_band(working, limit.band, (f"{limit.column}_upper",), reach=2)
    working.assume(_("The diameters are means in one plane at 20 °C; a single reading may lie outside them."))
    return working.sheet()


def _answer(working: Working, name: str, label: str, limit: Limit) -> None:
    working.cite(limit.band.table.entry.source)
    if limit.lower_um is None:
        working.results[f"{name}_max_um"] = limit.upper_um
        working.answer(label, f"≤ {amount(limit.upper_um)}")
        return
    working.results |= {f"{name}_upper_um": limit.upper_um, f"{name}_lower_um": limit.lower_um}
    sizes = ""
    if limit.nominal_mm is not None:
        sizes = limit_sizes(working, name, limit.nominal_mm, limit.upper_um, limit.lower_um)
    working.answer(label, limits_text(limit.upper_um, limit.lower_um), sizes)


def _name_class(working: Working, bearing: Designation, found: Tolerances) -> None:
    if found.precision is None:
        working.answer(_("Standard"), found.standard)
        working.results |= {"class": None, "standard": found.standard}
        return
    tables = working.case.table
    row, names = class_row(found.precision, tables), []
    if row and found.precision.startswith(INCH_PREFIX):
        if "19.1" in found.standard:
            names.append(_("J series: class {name}").format(name=row["j_series"]))
        names.append(_("comparable with {name}").format(name=row["din"]))
    elif row:
        names = [f"ISO {row['iso']}", f"JIS {row['jis']}", f"DIN {row['din']}"]
        abma = row["abec" if in_group(bearing, "ball") else "rbec"]
        if abma and in_group(bearing, "radial") and bearing.family != Family.TAPERED_ROLLER:
            names.append(str(abma))
    made = classes_made(bearing, tables)
    working.answer(_("Tolerance class"), class_wording(found.precision), ", ".join(names))
    working.answer(_("Standard"), found.standard, _made_in(made))
    working.results |= {"class": found.precision, "standard": found.standard}
    working.extras |= {"class_names": dict(row or {}), "classes": list(made)}


def _made_in(classes: tuple[str, ...]) -> str:
    listed = ", ".join(name.removeprefix(INCH_PREFIX) for name in classes)
    return _("classes of this type: {classes}").format(classes=listed) if classes else ""


TOLERANCE = Calculator(
    "tolerance",
    N_("Tolerances"),
    N_("Give the limits of a bearing's bore, outside diameter, width and runout."),
    Subject.BEARING,
    (PRECISION,),
    _compute,
    ("6202ZZC3P4", "6205 --precision ABEC5", "32210", "LM11949/LM11910", "51208", "UC205"),
    method=Method.TOLERANCE,
)
