"""Shaft and housing seats, and their ISO 286 limits."""

from enum import StrEnum
from typing import NamedTuple

from rodcat.designation.decoder import decode
from rodcat.designation.model import Designation
from rodcat.errors import InputError, NotFoundError
from rodcat.language import _
from rodcat.lookups.bands import Band, band_of, classes_in
from rodcat.lookups.forms import Build, build_of
from rodcat.reference.tables import Tables, figure
from rodcat.spelling import input_name


class Seat(StrEnum):
    SHAFT = "shaft"
    HOUSING = "housing"


class SeatLimits(NamedTuple):
    seat: Seat
    name: str  # k5, H7; blank where a maker gives limits that are no class
    nominal_mm: float
    upper_um: float
    lower_um: float
    band: Band


def seat_class(seat: Seat, name: str, tables: Tables) -> str:
    """Return a class as ISO 286 writes it. The seat settles the letter case, so K5 on a shaft is k5."""
    written = name.lower() if seat is Seat.SHAFT else name.upper()
    known = classes_in(tables(f"{seat}-limits"), "upper")
    if written not in known:
        message = _("There is no class '{name}' for {seat}. Use one of: {classes}.")
        raise InputError(
            message.format(name=name[:20], seat=input_name(seat), classes=", ".join(known)), seat.value
        )
    return written


def seat_limits(seat: Seat, name: str, diameter_mm: float, tables: Tables) -> SeatLimits:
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


def seat_diameter(seat: Seat, designation: Designation) -> float | None:
    """Return a seat's nominal size. A cam follower's only seat is the hole for its stud."""
    stud = build_of(designation) is Build.STUD_ROLLER
    return designation.d if seat is Seat.SHAFT or stud else designation.D


def sleeve_shaft(designation: Designation, tables: Tables) -> float | None:
    """Return the shaft, in mm, under the sleeve named with a tapered bore, else under a metric adapter."""
    bore = designation.d or 0
    if designation.accessories:
        shafts = (decode(name).d for name in designation.accessories)  # a sleeve's d is its shaft
        return next((shaft for shaft in shafts if shaft and shaft < bore), None)
    rows = tables("adapter-sleeves").rows
    return next((figure(row, "shaft_mm") for row in rows if row["bearing_bore_mm"] == bore), None)
