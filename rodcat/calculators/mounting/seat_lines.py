"""One seat on the sheet of ``fit``: its limits, its measured size and its interference."""

from collections.abc import Iterable
from typing import NamedTuple

from rodcat.calculators.framework.measures import shown_unit
from rodcat.calculators.framework.working import Working
from rodcat.calculators.mounting.joint import Joint, ring_deviations
from rodcat.calculators.mounting.measured_seat import judge_measured
from rodcat.calculators.mounting.wording import limit_sizes, limits_text, span
from rodcat.designation.model import Designation
from rodcat.errors import NotFoundError
from rodcat.formulas.fits import Range
from rodcat.language import N_, _
from rodcat.lookups.forms import has_tapered_bore
from rodcat.lookups.seat_advice import SeatAdvice, advised_limits
from rodcat.lookups.seats import Seat, SeatLimits, classes_beside, seat_diameter, sleeve_shaft
from rodcat.sheets.model import Table
from rodcat.sheets.zones import Zone, zones_picture
from rodcat.spelling import input_name, spelt

_SEATS = {Seat.SHAFT: N_("Shaft {name}"), Seat.HOUSING: N_("Housing {name}")}
_RINGS = {Seat.SHAFT: N_("Bore"), Seat.HOUSING: N_("Outside")}
_CLASSES_BESIDE = 3  # on either side of the chosen one


class FittedSeat(NamedTuple):
    limits: SeatLimits  # as drawn
    joint: Joint | None = None  # as measured, if it was; None where the ring's own limits are not known
    warm: Joint | None = None  # of a light-alloy housing


def seat_label(seat: Seat, name: str | None) -> str:
    return _(_SEATS[seat]).format(name=name or "").strip()


def add_seat(seat: Seat, advice: SeatAdvice, bearing: Designation, working: Working) -> FittedSeat | None:
    """Show a seat's limits and, where the ring's tolerance is known, the fit."""
    case, label = working.case, seat_label(seat, advice.name)
    if not advice.name and not advice.own_limits:
        if case[f"{seat}_measured"]:
            raise NotFoundError(
                f"{advice.reason} " + _("There are no limits to hold the measurement against.")
            )
        working.answer(label, "–", advice.reason)
        working.results[f"{seat}_needed"] = False
        return None
    working.results |= {f"{seat}_class": advice.name, f"{seat}_recommended": not case[seat]}
    on_sleeve = seat is Seat.SHAFT and has_tapered_bore(bearing)
    diameter = _under_sleeve(bearing, working) if on_sleeve else seat_diameter(seat, bearing)
    limits = advised_limits(seat, advice, diameter, case.table) if diameter else None
    if limits is None:
        _add_unsized(seat, advice.name or "", on_sleeve, working)
        return None
    working.cite(limits.band.table.entry.source if advice.name else "")
    sizes = limit_sizes(working, seat, limits.nominal_mm, limits.upper_um, limits.lower_um)
    working.answer(label, limits_text(limits.upper_um, limits.lower_um), sizes)
    working.results |= {f"{seat}_upper_um": limits.upper_um, f"{seat}_lower_um": limits.lower_um}
    measured = judge_measured(limits, working)
    if on_sleeve:
        return FittedSeat(limits)
    try:
        joint = Joint(limits, ring_deviations(seat, bearing, working))
    except NotFoundError as error:
        working.assume(str(error))
        return FittedSeat(limits)
    add_interference(joint, f"{seat}_fit", _("interference"), working)
    if measured is not None:
        joint = joint.at(measured)
        add_interference(joint, f"{seat}_measured_fit", _("as measured"), working)
    return FittedSeat(limits, joint)


def add_interference(joint: Joint, name: str, label: str, working: Working) -> None:
    extreme, probable = joint.extreme, joint.probable
    working.results |= {
        f"{name}_min_um": extreme.low,
        f"{name}_max_um": extreme.high,
        f"{name}_probable_min_um": probable.low,
        f"{name}_probable_max_um": probable.high,
    }
    remark = _kind(extreme)
    if probable != extreme:
        remark = _("{kind}; probably {range}").format(kind=remark, range=span(*probable, places=0, bare=True))
    working.answer(f"  {label}", span(*extreme, places=1), remark)


def _under_sleeve(bearing: Designation, working: Working) -> float | None:
    """The shaft under a sleeve is thinner than the bore, so limits at the bore would mislead."""
    message = _("A tapered bore grips by being driven up, not by a class: see {command:calc drive-up}.")
    working.assume(spelt(message), matters=True)
    sleeve = sleeve_shaft(bearing, working.case.table)
    if sleeve is None:
        return None
    working.cite(working.case.table("adapter-sleeves").entry.source)
    if not bearing.accessories:
        working.assume(_("The shaft is the one under a metric adapter sleeve of this bore."), matters=True)
    return sleeve


def _add_unsized(seat: Seat, name: str, on_sleeve: bool, working: Working) -> None:
    if on_sleeve:
        remark = spelt(_("for its limits: 'rodcat fit DIAMETER {shaft} {name}'"), name=name)
    else:
        message = _("For the limits of {name}, give the diameter with {option}.")
        remark = message.format(name=name, option=input_name("d" if seat is Seat.SHAFT else "outside"))
    if working.case[f"{seat}_measured"] or (working.case[seat] and not on_sleeve):
        raise NotFoundError(f"{seat_label(seat, name)}: {remark}" if on_sleeve else remark)
    working.answer(seat_label(seat, name), _("under a sleeve") if on_sleeve else "", remark)


def show_seats(seats: Iterable[FittedSeat], working: Working) -> None:
    """Draw the zones, and list the classes beside the chosen ones."""
    joints = [Joint(one.limits, one.joint.ring) for one in seats if one.joint]
    if joints:
        zones = [zone for joint in joints for zone in _zones(joint)]
        working.show(zones_picture(zones, _("Tolerance zones, µm")))
    for joint in joints:
        if joint.limits.name:
            working.show(_classes_table(joint))


def _kind(interference: Range) -> str:
    if interference.low >= 0:
        return _("tight")
    return _("loose") if interference.high <= 0 else _("transition")


def _zones(joint: Joint) -> tuple[Zone, Zone]:
    limits = joint.limits
    return (
        Zone(_(_RINGS[limits.seat]), joint.ring.high, joint.ring.low, "precision"),
        Zone(seat_label(limits.seat, limits.name), limits.upper_um, limits.lower_um, "series"),
    )


def _classes_table(joint: Joint) -> Table:
    """Return the chosen class among the next looser and tighter ones."""
    every = classes_beside(joint.limits)
    place = every.index(joint.limits)
    first = max(place - _CLASSES_BESIDE, 0)
    others = [Joint(limits, joint.ring) for limits in every[first : place + _CLASSES_BESIDE + 1]]
    rows = [
        (
            one.limits.name,
            limits_text(one.limits.upper_um, one.limits.lower_um, bare=True),
            span(*one.extreme, bare=True),
            _kind(one.extreme),
        )
        for one in others
    ]
    shaft = joint.limits.seat is Seat.SHAFT
    title = _("Shaft classes {band}, {unit}") if shaft else _("Housing classes {band}, {unit}")
    return Table(
        (_("Class"), _("Limits"), _("Interference"), _("Fit")),
        tuple(rows),
        title.format(band=joint.limits.band.wording(), unit=shown_unit("µm")),
        frozenset({place - first}),
        frozenset({0}),
    )
