"""Shaft and housing seats: their ISO 286 limits, and the class to choose."""

from enum import StrEnum
from typing import NamedTuple

from rodcat.designation.model import Designation
from rodcat.errors import InputError, NotFoundError
from rodcat.language import _
from rodcat.lookups.bands import Band, band_of, bands, classes_in
from rodcat.lookups.forms import has_iso_rings, has_tapered_bore, in_group, runs_on_shaft
from rodcat.reference.kinds import Family, Kind
from rodcat.reference.tables import Tables, table
from rodcat.spelling import input_name, spelt

LIGHT_LOAD_RATIO = 0.05  # P/C
NORMAL_LOAD_RATIO = 0.10


class Seat(StrEnum):
    SHAFT = "shaft"
    HOUSING = "housing"


class SeatLimits(NamedTuple):
    seat: Seat
    name: str  # k5, H7
    nominal_mm: float
    upper_um: float
    lower_um: float
    band: Band


class Duty(NamedTuple):
    rotating: str  # the ring that turns under the load: "inner", "outer", "both"; or "axial"
    load: str  # "light", "normal", "heavy" or "shock"


class Advice(NamedTuple):
    name: str | None  # None where the ring is left free
    reason: str
    source: str
    caveat: str = ""


def seat_class(seat: Seat, name: str, tables: Tables = table) -> str:
    """Return a class as ISO 286 writes it. The seat settles the letter case, so K5 on a shaft is k5."""
    written = name.lower() if seat is Seat.SHAFT else name.upper()
    known = classes_in(tables(f"{seat}-limits"), "upper")
    if written not in known:
        message = _("There is no class '{name}' for {seat}. Use one of: {classes}.")
        raise InputError(
            message.format(name=name[:20], seat=input_name(seat), classes=", ".join(known)), seat.value
        )
    return written


def seat_limits(seat: Seat, name: str, diameter_mm: float, tables: Tables = table) -> SeatLimits:
    written = seat_class(seat, name, tables)
    band = band_of(tables(f"{seat}-limits"), diameter_mm)
    deviations = band.pair(written, "upper", "lower")
    if deviations is None:
        message = _("Class {name} is not tabulated for {size} mm. That size has: {classes}.")
        classes = ", ".join(band.classes("upper"))
        raise NotFoundError(message.format(name=written, size=f"{diameter_mm:g}", classes=classes))
    return SeatLimits(seat, written, diameter_mm, *deviations, band)


def classes_beside(limits: SeatLimits) -> list[SeatLimits]:
    """Return every class of the same seat and size, loosest first."""
    band, direction = limits.band, 1 if limits.seat is Seat.SHAFT else -1
    found = [
        limits._replace(name=name, upper_um=pair[0], lower_um=pair[1])
        for name in band.classes("upper")
        if (pair := band.pair(name, "upper", "lower"))
    ]
    return sorted(found, key=lambda one: direction * (one.upper_um + one.lower_um))


def load_class(load_ratio: float) -> str:
    """Return how heavy a load is for choosing fits, from P/C."""
    if load_ratio <= LIGHT_LOAD_RATIO:
        return "light"
    return "normal" if load_ratio <= NORMAL_LOAD_RATIO else "heavy"


def recommend(seat: Seat, designation: Designation, duty: Duty, tables: Tables = table) -> Advice:
    """Return the recommended class, or raise NotFoundError saying why the tables give none."""
    if designation.kind == Kind.TAPERED_INCH:
        raise NotFoundError(
            _("ABMA tapered roller bearings have fit tables of their own, which are not held. Ask the maker.")
        )
    if not has_iso_rings(designation):
        message = spelt(
            _("No fits are recommended for this type: ask its maker. {shaft} or {housing} gives limits.")
        )
        raise NotFoundError(message)
    if in_group(designation, "thrust"):
        rows = [row for row in _rows("thrust-fits", duty, tables) if row.text("seat") == seat]
        return _advice(_holding(rows, designation))
    if seat is Seat.HOUSING:
        # A purely axial load makes no ring creep, like a load that stands still on the outer ring.
        standing = duty._replace(rotating="inner") if duty.rotating == "axial" else duty
        return _advice(_rows("housing-fits", standing, tables)[0])
    return _shaft(designation, duty, tables)


def _shaft(designation: Designation, duty: Duty, tables: Tables) -> Advice:
    if runs_on_shaft(designation):
        raise NotFoundError(_("The shaft is this bearing's raceway: take its limits from the maker."))
    if has_tapered_bore(designation):
        return _advice(_rows("shaft-fits", duty._replace(rotating="sleeve"), tables)[0])
    if duty.rotating in ("inner", "both") and designation.family in (
        Family.NEEDLE_ROLLER,
        Family.TOROIDAL_ROLLER,
    ):
        caveat = _("The shaft table has no column for this type; the class is that of the nearest type.")
    else:
        caveat = ""
    group = "ball" if in_group(designation, "ball") else "roller"
    if designation.family in (Family.SPHERICAL_ROLLER, Family.TOROIDAL_ROLLER):
        group = "spherical"

    def rows(load: str) -> list[Band]:
        found = _rows("shaft-fits", duty._replace(load=load), tables)
        return [row for row in found if row.text("bearing") in (group, "any")]

    own, d = rows(duty.load), designation.d or 0
    if own and d > (own[0].number("over_mm") or 0):
        return _advice(_holding(own, designation), caveat)
    # No row has balls or small rollers under heavy load, nor spherical rollers under light load.
    caveat = (
        _("The shaft table has no row for this load on this bearing; the class is for a normal load.")
        if duty.load == "light"
        else _(
            "The shaft table has no row for so heavy a load on this bearing."
            " The class is for a normal load, and may be too loose."
        )
    )
    return _advice(_holding(rows("normal"), designation), caveat)


def _rows(name: str, duty: Duty, tables: Tables) -> list[Band]:
    return [
        row
        for row in bands(tables(name))
        if duty.rotating in row.text("rotating").split() and {duty.load, "any"} & {*row.text("load").split()}
    ]


def _holding(rows: list[Band], designation: Designation) -> Band:
    for row in rows:
        if row.holds(designation.d or 0):
            return row
    message = _("For this type and load, shaft classes are recommended up to {size} mm. Give {shaft}.")
    raise NotFoundError(spelt(message, size=rows[-1].number("upto_mm")))


def _advice(row: Band, caveat: str = "") -> Advice:
    return Advice(row.text("fit") or None, _(row.text("reason")), row.table.entry.source, caveat)
