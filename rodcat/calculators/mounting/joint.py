"""A ring on its seat: the limits of both, and the fit between them."""

from typing import NamedTuple

from rodcat.calculators.framework.declaration import Case
from rodcat.calculators.framework.working import Working
from rodcat.designation.model import Designation
from rodcat.errors import InputError, NotFoundError
from rodcat.formulas.fits import Range, extreme_difference, probable_difference
from rodcat.language import _
from rodcat.lookups.forms import has_tapered_bore
from rodcat.lookups.seats import Seat, SeatLimits, seat_limits
from rodcat.lookups.tolerance import tolerances_of
from rodcat.lookups.tolerance_classes import class_wording
from rodcat.spelling import spelt


class Joint(NamedTuple):
    """Interference is positive and play negative, in µm."""

    limits: SeatLimits
    ring: Range  # the deviations of the bore or outside diameter

    @property
    def extreme(self) -> Range:
        inner, outer = self._members()
        return extreme_difference(inner, [outer])

    @property
    def probable(self) -> Range:
        inner, outer = self._members()
        return probable_difference(inner, [outer])

    def _members(self) -> tuple[Range, Range]:
        seat = Range(self.limits.lower_um, self.limits.upper_um)
        return (seat, self.ring) if self.limits.seat is Seat.SHAFT else (self.ring, seat)


def ring_deviations(seat: Seat, bearing: Designation, working: Working) -> Range:
    """Return the limits of the ring that sits on a seat, or raise NotFoundError saying why there are none."""
    found = tolerances_of(bearing, working.case.catalog.table, diameters_only=True)
    quantity = "bore" if seat is Seat.SHAFT else "outside"
    limit = found.limits.get(quantity)
    if limit is None:
        raise NotFoundError(found.gaps.get(quantity) or " ".join(found.warnings))
    working.cite(limit.band.table.entry.source)
    message = _("The bearing is made to {standard}, {name}.")
    working.assume(message.format(standard=found.standard, name=class_wording(found.precision)))
    if not limit.confirmed:
        working.warn(_("At this size the ring's tolerance is JTEKT's figure; other makers' may differ."))
    return Range(limit.lower_um or 0, limit.upper_um)


def shaft_interference(case: Case, bearing: Designation, working: Working) -> Range:
    """Return the interference typed, or the extremes of the shaft class typed."""
    if (case["shaft"] is None) == (case["interference"] is None):
        message = spelt(_("Give either the shaft's class, as in {shaft:k5}, or the measured {interference}."))
        raise InputError(message, "shaft")
    if bearing.d is None:
        raise InputError(spelt(_("The bore of this bearing is not known: give {d}.")), "d")
    if case["interference"] is not None:
        if case["interference"] > bearing.d * 10:
            message = _("That interference is over 1 % of the bore. A bare number is in µm.")
            raise InputError(message, "interference")
        fit = Range(case["interference"], case["interference"])
    elif has_tapered_bore(bearing):
        raise InputError(spelt(_("On a taper no class sets the grip: give {interference}.")), "interference")
    else:
        limits = seat_limits(Seat.SHAFT, case["shaft"], bearing.d, case.catalog.table)
        working.cite(limits.band.table.entry.source)
        fit = Joint(limits, ring_deviations(Seat.SHAFT, bearing, working)).extreme
    working.step("interference_min_um", _("Least interference"), fit.low, "µm")
    working.step("interference_max_um", _("Greatest interference"), fit.high, "µm")
    return fit
