"""A bearing's tolerances of size and running accuracy."""

from typing import NamedTuple

from rodcat.designation.model import Designation
from rodcat.errors import NotFoundError
from rodcat.language import _
from rodcat.lookups.bands import Band, band_of, classes_in
from rodcat.lookups.tolerance_classes import INCH_PREFIX, NORMAL, class_row, class_wording, classes_made
from rodcat.lookups.tolerance_tables import Quantity, plan_for
from rodcat.reference.kinds import Kind
from rodcat.reference.tables import Tables

DIAMETERS = ("bore", "under_rollers", "stud", "outside")
_SIZES_P4_RUNNING_P2 = "P4A"
_RUNNING = ("inner_runout", "outer_runout", "width_variation")
_LARGE_CUP_MM = 508  # class 3 inch bearings have a wider width tolerance above it
_NOT_CLASSES = ("any", "taper", "class_3_large")


class Limit(NamedTuple):
    """One quantity's deviations. A runout or variation has only an upper limit."""

    upper_um: float
    lower_um: float | None
    nominal_mm: float | None
    band: Band
    column: str

    @property
    def confirmed(self) -> bool:
        """False where JTEKT prints the figure and a second catalogue does not, so it may be JTEKT's own."""
        return self.column not in self.band.text("unconfirmed").split()


class Tolerances(NamedTuple):
    standard: str
    precision: str | None  # None for a type that is made to one set of limits
    limits: dict[str, Limit]  # by quantity: bore, outside, width, inner_runout, ...
    gaps: dict[str, str]  # why a quantity of this type has no figure
    notes: tuple[str, ...]  # how to read the figures
    warnings: tuple[str, ...] = ()


def tolerances_of(designation: Designation, tables: Tables, diameters_only: bool = False) -> Tolerances:
    """Return the limits of the bearing's class, or raise NotFoundError saying why there are none."""
    plan = plan_for(designation)
    precision = designation.features.precision
    if designation.kind == Kind.TAPERED_INCH and precision == NORMAL:
        precision = f"{INCH_PREFIX}4"
    limits, gaps = {}, {}
    for reading in plan.readings:
        if diameters_only and reading.quantity not in DIAMETERS:
            continue
        try:
            limits[reading.quantity] = _limit(reading, precision, designation, tables)
        except NotFoundError as error:
            gaps[reading.quantity] = str(error)
    if not limits.keys() & DIAMETERS:
        raise NotFoundError(next(gaps[name] for name in reversed(DIAMETERS) if name in gaps))
    notes = [plan.caveat] if plan.caveat else []
    if not plan.has_classes:
        return Tolerances(plan.standard, None, limits, gaps, tuple(notes))
    if precision == _SIZES_P4_RUNNING_P2:
        notes.append(
            _("This is a maker's own class, shown as P4 sizes with P2 running accuracy; it may differ.")
        )
    return Tolerances(
        plan.standard, precision, limits, gaps, tuple(notes), _odd_class(precision, designation, tables)
    )


def _limit(reading: Quantity, precision: str, designation: Designation, tables: Tables) -> Limit:
    if reading.by_mm is None:
        raise NotFoundError(_("The size of this bearing is not known, and the tolerances go by size."))
    band = band_of(tables(f"tolerance-{reading.table}"), reading.by_mm)
    column = _column(reading, precision, band, tables)
    if column == "class_3" and (designation.D or 0) > _LARGE_CUP_MM and band.number("class_3_large_upper"):
        column = "class_3_large"
    if deviations := band.pair(column, "upper", "lower"):
        return Limit(*deviations, reading.nominal_mm, band, column)
    if (greatest := band.number(f"{column}_max")) is not None:
        return Limit(greatest, None, None, band, column)
    available = [name for name in (*band.classes("upper"), *band.classes("max")) if name not in _NOT_CLASSES]
    message = _("Tolerance {name} is not tabulated at this size. The table '{table}' has: {classes}.")
    classes = ", ".join(map(class_wording, available))
    raise NotFoundError(
        message.format(name=class_wording(precision), table=band.table.entry.name, classes=classes)
    )


def _column(reading: Quantity, precision: str, band: Band, tables: Tables) -> str:
    if "any" in classes_in(band.table, "upper"):
        return "any"
    if reading.quantity == "taper" and precision == NORMAL:
        return "taper"
    if precision == _SIZES_P4_RUNNING_P2:
        return "P2" if reading.quantity in _RUNNING else "P4"
    if reading.table.startswith("j-") and precision.startswith(INCH_PREFIX):
        names = class_row(precision, tables)
        return str(names["j_series"]) if names else precision
    return precision


def _odd_class(precision: str, designation: Designation, tables: Tables) -> tuple[str, ...]:
    made = classes_made(designation, tables)
    if not made or precision in (*made, "SP", _SIZES_P4_RUNNING_P2):
        return ()
    message = _("{name} is not a standard class for this type, which is made in: {classes}.")
    return (message.format(name=class_wording(precision), classes=", ".join(map(class_wording, made))),)
