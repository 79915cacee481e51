"""A bearing's internal clearance before mounting."""

from typing import NamedTuple

from rodcat.designation.model import Designation
from rodcat.errors import NotFoundError
from rodcat.language import _
from rodcat.lookups.bands import Band, band_of, bands
from rodcat.lookups.clearance_tables import MINIATURE_CLASSES, TableChoice, table_for
from rodcat.reference.tables import Tables

# A letter after the class narrows it to these fractions of its range; P is shifted into the next class.
_PARTS_OF_RANGE = {"L": (0, 0.5), "M": (0.25, 0.75), "H": (0.5, 1)}
_SHIFTED = "P"


class Clearance(NamedTuple):
    direction: str  # "radial" or "axial"
    min_um: float
    max_um: float
    clearance_class: str  # as the bearing has it: C3, C3H
    column: str  # the table's class that the figures come from: C3
    band: Band
    owner: str | None  # the maker whose own table this is; None where makers agree
    warnings: tuple[str, ...]


class Measured(NamedTuple):
    """What a gauge reads: the balls give a little under its load."""

    load_N: float
    min_um: float
    max_um: float
    source: str


def clearance_of(designation: Designation, tables: Tables) -> Clearance:
    """Return the range of the bearing's class, or raise NotFoundError saying why there is none."""
    choice = table_for(designation)
    band = _band(designation, choice, tables)
    written = designation.features.clearance
    column, part = _class_and_part(choice.column or written)
    limits = _narrowed(band, column, part)
    if choice.last_column:
        last = band.pair(choice.last_column)
        limits = (limits[0], last[1]) if limits and last else None
        written = f"{column}–{choice.last_column}"
    elif choice.column and choice.column not in MINIATURE_CLASSES:
        written = column
    if limits is None:
        message = _("Clearance {name} is not tabulated for this bearing. Its table has: {classes}.")
        raise NotFoundError(message.format(name=written, classes=", ".join(band.classes())))
    warnings = (choice.caveat, _whose_table(choice.owner, designation.maker))
    return Clearance(
        choice.direction, *limits, written, column, band, choice.owner, tuple(filter(None, warnings))
    )


def measured_clearance(designation: Designation, clearance: Clearance, tables: Tables) -> Measured | None:
    """Return the range under the standard measuring load, where a correction is tabulated."""
    name = table_for(designation).correction
    for band in bands(tables(name)) if name else ():
        added = band.pair("CN" if clearance.column == "CM" else clearance.column)
        if added and band.holds(designation.d or 0):
            low, high = clearance.min_um + added[0], clearance.max_um + added[1]
            return Measured(band.number("load_N") or 0, low, high, band.table.entry.source)
    return None


def _band(designation: Designation, choice: TableChoice, tables: Tables) -> Band:
    size = choice.by_mm or designation.d
    if size is None:
        raise NotFoundError(_("The bore of this bearing is not known, and the clearance goes by the bore."))
    first = Band(tables(choice.name), 0)
    if choice.includes_first_size and size == first.number("over_mm"):
        return first
    try:
        return band_of(first.table, size)
    except NotFoundError as error:
        if choice.name == "clearance-deep-groove" and size <= (first.number("over_mm") or 0):
            hint = _("Smaller bearings have classes M1 to M6: see 'rodcat table clearance-miniature'.")
            raise NotFoundError(f"{error} {hint}") from None
        raise


def _class_and_part(name: str) -> tuple[str, str]:
    """Split C3H into C3 and H."""
    if len(name) == 3 and name[2] in (*_PARTS_OF_RANGE, _SHIFTED):
        return name[:2], name[2]
    return name, ""


def _narrowed(band: Band, column: str, part: str) -> tuple[float, float] | None:
    whole = band.pair(column)
    if whole is None or not part:
        return whole
    low, high = whole
    if part == _SHIFTED:
        larger = band.classes()[band.classes().index(column) + 1 :]
        following = band.pair(larger[0]) if larger else None
        return ((low + high) / 2, sum(following) / 2) if following else None
    start, end = _PARTS_OF_RANGE[part]
    return low + start * (high - low), low + end * (high - low)


def _whose_table(owner: str | None, maker: str | None) -> str:
    if owner is None or owner == maker:
        return ""
    if maker is None:
        return _("These are {owner}'s own figures; other makers' differ.").format(owner=owner)
    message = _("These are {owner}'s own figures, not {maker}'s, which may differ.")
    return message.format(owner=owner, maker=maker)
