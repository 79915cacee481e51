"""The figures that a card takes from reference tables: the clearance, and what to measure on a unit."""

from collections.abc import Iterator

from rodcat.designation.model import Designation
from rodcat.errors import NotFoundError
from rodcat.language import N_, _
from rodcat.lookups.clearance import clearance_of
from rodcat.lookups.housings import housing_row
from rodcat.reference.tables import Tables, figure
from rodcat.sheets.figures import exact
from rodcat.units import MM_PER_INCH

_MEASURED_ON_A_UNIT = {
    "centre_height_mm": N_("Centre height {size}"),
    "bolt_spacing_mm": N_("Bolt spacing {size}"),
}


def clearance_range(designation: Designation, tables: Tables) -> tuple[str, str] | None:
    """Return the bearing's class and its range in words, where a table has one."""
    try:
        clearance = clearance_of(designation, tables)
    except NotFoundError:
        return None
    message = _("{low} to {high} µm axial") if clearance.direction == "axial" else _("{low} to {high} µm")
    text = message.format(low=exact(clearance.min_um), high=exact(clearance.max_um))
    if clearance.owner not in (None, designation.maker):
        text = _("{range} (at {maker})").format(range=text, maker=clearance.owner)
    return clearance.clearance_class, text


def housing_facts(designation: Designation, tables: Tables, inches: bool) -> Iterator[str]:
    row = housing_row(designation, tables)
    for column, message in _MEASURED_ON_A_UNIT.items():
        if row and (size := figure(row, column)):
            text = f"{size / MM_PER_INCH:.3f} in" if inches else f"{exact(size)} mm"
            if column == "bolt_spacing_mm" and str(row["designation"]).startswith("UCFC"):
                yield _("Bolt circle {size}").format(size=text)
            else:
                yield _(message).format(size=text)
