"""The class, or the limits, that makers recommend for a seat."""

from typing import NamedTuple

from rodcat.designation.model import Designation
from rodcat.errors import NotFoundError
from rodcat.language import _
from rodcat.lookups.bands import Band, bands
from rodcat.lookups.forms import (
    Build,
    build_of,
    has_iso_rings,
    has_standard_inner_ring,
    has_tapered_bore,
    in_group,
    j_parts,
    runs_on_shaft,
)
from rodcat.lookups.seats import Seat, SeatLimits, seat_diameter, seat_limits
from rodcat.reference.kinds import Family, Method, applies
from rodcat.reference.tables import Tables
from rodcat.spelling import input_name, spelt

LIGHT_LOAD_RATIO = 0.05  # P/C
NORMAL_LOAD_RATIO = 0.10
_ORDINARY_CLASSES = ("P0", "P6X", "P6", "class_4", "class_2")
_SPINDLES = (Build.SPINDLE_BALL, Build.SPINDLE_ROLLER)


class SeatDuty(NamedTuple):
    rotating: str  # the ring that turns under the load: "inner", "outer", "both"; or "axial"
    load: str  # "light", "normal", "heavy" or "shock"


class SeatAdvice(NamedTuple):
    """A class; or limits that are no class, in ``row``; or neither, where the ring has no seat."""

    name: str | None
    reason: str
    source: str
    caveat: str = ""
    row: Band | None = None
    doubtful: bool = False  # the tables have no row for so heavy a load

    @property
    def own_limits(self) -> tuple[float, float] | None:
        return self.row.pair("own", "upper", "lower") if self.row else None

    @property
    def in_light_alloy(self) -> str:
        """The class that the same row gives for a light-alloy housing, if it gives one."""
        return self.row.text("light_alloy") if self.row else ""


def load_class(load_ratio: float) -> str:
    """Return how heavy a load is for choosing fits, from P/C."""
    if load_ratio <= LIGHT_LOAD_RATIO:
        return "light"
    return "normal" if load_ratio <= NORMAL_LOAD_RATIO else "heavy"


def recommend(seat: Seat, designation: Designation, duty: SeatDuty, tables: Tables) -> SeatAdvice:
    """Return what the tables recommend, or raise NotFoundError saying why they give nothing."""
    build = build_of(designation)
    general = has_iso_rings(designation) or has_standard_inner_ring(designation)
    if not applies(Method.FIT, designation.kind) or not (build or general):
        message = _(
            "No fits are recommended for this type: ask its maker. {shaft} or {housing} gives limits."
        )
        raise NotFoundError(spelt(message))
    if designation.mates and seat_diameter(seat, designation) is None:
        return SeatAdvice(
            None, _("The number is of a cone or a cup alone. Name both parts for this seat."), ""
        )
    if seat is Seat.SHAFT and has_tapered_bore(designation):
        if build in _SPINDLES:
            return SeatAdvice(None, _("It sits on a ground taper, which is gauged to the bore."), "N26")
        return _advice(_rows("shaft-fits", duty._replace(rotating="sleeve"), tables)[0])
    sphered = in_group(designation, "mounted") and "cylindrical_outside" not in designation.features.special
    if seat is Seat.HOUSING and sphered:
        return SeatAdvice(None, _("The sphered outer ring sits in a housing made for it."), "FY")
    advice = _of_build(seat, designation, duty, tables) or _general(seat, designation, duty, tables)
    made_for_precision = advice.source == "N26"
    if designation.features.precision not in _ORDINARY_CLASSES and not made_for_precision:
        caveat = _("The recommendations are for classes P0 and P6. A precision bearing needs closer seats.")
        return advice._replace(caveat=f"{advice.caveat} {caveat}".strip())
    return advice


def advised_limits(seat: Seat, advice: SeatAdvice, diameter_mm: float, tables: Tables) -> SeatLimits | None:
    """Return the limits that a recommendation stands for; None where the ring has no seat."""
    if advice.name:
        return seat_limits(seat, advice.name, diameter_mm, tables)
    if advice.row and advice.own_limits:
        return SeatLimits(seat, "", diameter_mm, *advice.own_limits, advice.row)
    return None


def _of_build(seat: Seat, designation: Designation, duty: SeatDuty, tables: Tables) -> SeatAdvice | None:
    """Return the build's own recommendation; None where it follows the general tables."""
    build = build_of(designation)
    if build is Build.INCH_TAPERED and j_parts(designation)[seat is Seat.HOUSING]:
        return None

    def rows(load: str) -> list[Band]:
        found = _rows("type-fits", duty._replace(load=load), tables)
        return [row for row in found if (row.text("build"), row.text("seat")) == (build, seat)]

    size = seat_diameter(seat, designation)
    own = rows(duty.load) if build else []
    if build in _SPINDLES and not any(row.holds(size or 0) for row in own):
        return None
    if build is Build.INCH_TAPERED and size and size > (own[-1].number("upto_mm") or 0):
        caveat = _("These limits are for a normal load. A heavy one needs a mean interference of d/2000.")
        return _advice(_holding(rows("normal"), seat, size), caveat)
    return _advice(_holding(own, seat, size)) if own else None


def _general(seat: Seat, designation: Designation, duty: SeatDuty, tables: Tables) -> SeatAdvice:
    if in_group(designation, "thrust"):
        rows = [row for row in _rows("thrust-fits", duty, tables) if row.text("seat") == seat]
        return _advice(_holding(rows, seat, designation.d))
    if seat is Seat.HOUSING:
        # A purely axial load makes no ring creep, like a load that stands still on the outer ring.
        standing = duty._replace(rotating="inner") if duty.rotating == "axial" else duty
        return _advice(_rows("housing-fits", standing, tables)[0])
    if runs_on_shaft(designation):
        raise NotFoundError(_("The shaft is this bearing's raceway: take its limits from the maker."))
    return _shaft(designation, duty, tables)


def _shaft(designation: Designation, duty: SeatDuty, tables: Tables) -> SeatAdvice:
    group = "roller" if in_group(designation, "roller") else "ball"
    if designation.family in (Family.SPHERICAL_ROLLER, Family.TOROIDAL_ROLLER):
        group = "spherical"

    def rows(load: str) -> list[Band]:
        found = _rows("shaft-fits", duty._replace(load=load), tables)
        return [row for row in found if row.text("bearing") in (group, "any")]

    own, d = rows(duty.load), designation.d
    if own and (d is None or d > (own[0].number("over_mm") or 0)):
        return _advice(_holding(own, Seat.SHAFT, d))
    # No row has balls or small rollers under heavy load, nor spherical rollers under light load.
    caveat = _(
        "The shaft table has no row for so heavy a load on this bearing."
        " The class is for a normal load, and may be too loose."
    )
    return _advice(_holding(rows("normal"), Seat.SHAFT, d), "" if duty.load == "light" else caveat)


def _rows(name: str, duty: SeatDuty, tables: Tables) -> list[Band]:
    return [
        row
        for row in bands(tables(name))
        if {duty.rotating, "any"} & {*row.text("rotating").split()}
        and {duty.load, "any"} & {*row.text("load").split()}
    ]


def _holding(rows: list[Band], seat: Seat, size_mm: float | None) -> Band:
    for row in rows:
        every_size = not row.number("over_mm") and row.number("upto_mm") is None
        if every_size or (size_mm and row.holds(size_mm)):
            return row
    if size_mm is None:
        message = _("This seat's limits go by its diameter, which is not known: give {option}.")
        raise NotFoundError(message.format(option=input_name("d" if seat is Seat.SHAFT else "outside")))
    message = _("For this type and load, limits are recommended from {low} up to {high} mm. Give {option}.")
    low, high = rows[0].number("over_mm") or 0, rows[-1].number("upto_mm")
    raise NotFoundError(message.format(low=low, high=high, option=input_name(seat)))


def _advice(row: Band, caveat: str = "") -> SeatAdvice:
    source = row.text("source") or row.table.entry.source
    return SeatAdvice(row.text("fit") or None, _(row.text("reason")), source, caveat, row, bool(caveat))
