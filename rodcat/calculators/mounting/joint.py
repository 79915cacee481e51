"""A ring on its seat: the limits of both, and the fit between them."""

from typing import NamedTuple

from rodcat.calculators.framework.declaration import Case
from rodcat.calculators.framework.working import Working
from rodcat.designation.model import Designation
from rodcat.errors import InputError, NotFoundError
from rodcat.formulas.fits import Range, extreme_difference, probable_difference
from rodcat.language import _
from rodcat.lookups.forms import Build, build_of, has_tapered_bore, runs_on_shaft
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

    def at(self, deviation_um: float) -> "Joint":
        """Return the joint of a seat that has been measured."""
        return self._replace(limits=self.limits._replace(upper_um=deviation_um, lower_um=deviation_um))

    def _members(self) -> tuple[Range, Range]:
        seat = Range(self.limits.lower_um, self.limits.upper_um)
        return (seat, self.ring) if self.limits.seat is Seat.SHAFT else (self.ring, seat)


def ring_deviations(seat: Seat, bearing: Designation, working: Working) -> Range:
    """Return the limits of the ring that sits on a seat, or raise NotFoundError saying why there are none."""
    found = tolerances_of(bearing, working.case.table, diameters_only=True)
    build = build_of(bearing)
    if build is Build.THIN_CUP:
        raise NotFoundError(" ".join(found.notes))
    quantity = "stud" if build is Build.STUD_ROLLER else "outside"
    if seat is Seat.SHAFT:
        quantity = "under_rollers" if runs_on_shaft(bearing) else "bore"
    limit = found.limits.get(quantity)
    if limit is None:
        raise NotFoundError(
            found.gaps.get(quantity) or _("No limits are tabulated for the ring on this seat.")
        )
    working.cite(limit.band.table.entry.source)
    made_to = ", ".join((found.standard, *([class_wording(found.precision)] if found.precision else [])))
    working.assume(_("The bearing is made to {standard}.").format(standard=made_to))
    if not limit.confirmed:
        working.assume(_("At this size the ring's tolerance is JTEKT's figure; other makers' may differ."))
    return Range(limit.lower_um or 0, limit.upper_um)


def shaft_interference(case: Case, bearing: Designation, working: Working) -> Range:
    """Return the interference typed, or the extremes of the shaft class typed."""
    if (case["shaft"] is None) == (case["interference"] is None):
        message = spelt(_("Give either the shaft's class, as in {shaft:k5}, or {interference}."))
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
        limits = seat_limits(Seat.SHAFT, case["shaft"], bearing.d, case.table)
        working.cite(limits.band.table.entry.source)
        fit = Joint(limits, ring_deviations(Seat.SHAFT, bearing, working)).extreme
    working.step("interference_min_um", _("Least interference"), fit.low, "µm")
    working.step("interference_max_um", _("Greatest interference"), fit.high, "µm")
    return fit
