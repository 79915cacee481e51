"""``rodcat fit``."""

from dataclasses import replace

from rodcat.calculators.framework.declaration import Calculator, Case, Form, Input, Subject
from rodcat.calculators.framework.working import Working
from rodcat.calculators.mounting import inputs
from rodcat.calculators.mounting.grip import check_grip
from rodcat.calculators.mounting.joint import Joint, ring_deviations
from rodcat.calculators.mounting.running_clearance import add_running_clearance
from rodcat.calculators.mounting.service import DUTY_INPUTS, Service, recommended, service_of
from rodcat.calculators.mounting.wording import limit_sizes, span
from rodcat.designation.model import Designation
from rodcat.errors import NotFoundError
from rodcat.formulas.fits import Range
from rodcat.language import N_, _
from rodcat.lookups.forms import has_tapered_bore
from rodcat.lookups.seats import Seat, SeatLimits, classes_beside, seat_class, seat_limits
from rodcat.reference.kinds import Method
from rodcat.sheets.figures import exact
from rodcat.sheets.model import Facts, Sheet, Table
from rodcat.sheets.table import deviations
from rodcat.sheets.zones import Zone, zones_picture
from rodcat.spelling import input_name, spelt
from rodcat.units import KELVIN_DIFFERENCE, MILLIMETRE, PERCENT

_SEATS = {Seat.SHAFT: N_("Shaft {name}"), Seat.HOUSING: N_("Housing {name}")}
_RINGS = {Seat.SHAFT: N_("Bore"), Seat.HOUSING: N_("Outside")}
_RESULTS = ("class", "upper_um", "lower_um", "fit_min_um", "fit_max_um")
_CLASSES_BESIDE = 3  # on either side of the chosen one


def _compute(case: Case) -> Sheet:
    working = Working(case)
    bearing = inputs.sized_bearing(case, working)
    if case.bearing is None and case["housing"] and bearing.D is None:
        bearing = _sized_for_housing(case, bearing, working)
    service = service_of(case, bearing, working)
    working.results |= {f"{seat}_{name}": None for seat in Seat for name in _RESULTS}
    joints, reasons, refusals = {}, [], []
    for seat in _seats_asked(case):
        name = case[seat]
        try:
            if name is None:
                name, reason = recommended(seat, bearing, service, working)
                reasons.append((_(_SEATS[seat]).format(name=name or "").strip(), reason))
            if name and (joint := _add_seat(seat, name, bearing, working)):
                joints[seat] = joint
        except NotFoundError as error:
            if case[seat]:
                raise
            refusals.append(str(error))
            working.warn(str(error))
    if refusals and not any(working.results[f"{seat}_class"] for seat in Seat):
        raise NotFoundError(refusals[0])
    working.show(Facts(tuple(reasons), _("Why these classes")))
    working.extras["reasons"] = [reason for _seat, reason in reasons]
    _add_checks(case, bearing, joints, service, working)
    if joints:
        zones = [zone for joint in joints.values() for zone in _zones(joint)]
        working.show(zones_picture(zones, _("Tolerance zones, µm")))
    for joint in joints.values():
        working.show(_classes_table(joint))
    return working.sheet()


def _sized_for_housing(case: Case, bearing: Designation, working: Working) -> Designation:
    """With no bearing, the one diameter typed is that of the seat that a class is given for."""
    if case["shaft"]:
        message = _("Both classes are read at {size} mm. For a bearing's housing, give {outside}.")
        working.warn(spelt(message, size=exact(case["d"])))
    return replace(bearing, D=bearing.d)


def _seats_asked(case: Case) -> list[Seat]:
    """A bare diameter with a class asks about that seat alone."""
    typed = [seat for seat in Seat if case[seat]]
    return typed if typed and case.bearing is None and case["outside"] is None else list(Seat)


def _add_seat(seat: Seat, name: str, bearing: Designation, working: Working) -> Joint | None:
    """Show a seat's limits and, where the ring's tolerance is known, the fit."""
    label = _(_SEATS[seat])
    diameter = bearing.d if seat is Seat.SHAFT else bearing.D
    if seat is Seat.SHAFT and has_tapered_bore(bearing):
        _add_sleeve_seat(name, working)
        return None
    if diameter is None:
        message = _("For the limits of {name}, give the diameter with {option}.")
        missing = message.format(name=name, option=input_name("d" if seat is Seat.SHAFT else "outside"))
        if working.case[seat]:
            raise NotFoundError(missing)
        working.results[f"{seat}_class"] = name
        working.answer(label.format(name=name), "", missing)
        return None
    limits = seat_limits(seat, name, diameter, working.case.catalog.table)
    working.cite(limits.band.table.entry.source)
    sizes = limit_sizes(working, seat, diameter, limits.upper_um, limits.lower_um)
    working.answer(label.format(name=limits.name), f"{_deviations(limits)} µm", sizes)
    working.results |= {
        f"{seat}_class": limits.name,
        f"{seat}_upper_um": limits.upper_um,
        f"{seat}_lower_um": limits.lower_um,
        f"{seat}_recommended": not working.case[seat],
    }
    try:
        joint = Joint(limits, ring_deviations(seat, bearing, working))
    except NotFoundError as error:
        working.warn(str(error))
        return None
    extreme, probable = joint.extreme, joint.probable
    working.results |= {
        f"{seat}_fit_min_um": extreme.low,
        f"{seat}_fit_max_um": extreme.high,
        f"{seat}_fit_probable_min_um": probable.low,
        f"{seat}_fit_probable_max_um": probable.high,
    }
    remark = _("{kind}; probably {range}").format(kind=_kind(extreme), range=span(*probable, "", 0))
    working.answer("  " + _("interference"), span(*extreme), remark)
    return joint


def _add_sleeve_seat(name: str, working: Working) -> None:
    """The shaft under a sleeve is thinner than the bore, so limits at the bore would mislead."""
    name = working.results["shaft_class"] = seat_class(Seat.SHAFT, name, working.case.catalog.table)
    remark = spelt(_("for its limits: 'rodcat fit DIAMETER {shaft} {name}'"), name=name)
    working.answer(_(_SEATS[Seat.SHAFT]).format(name=name), _("under a sleeve"), remark)
    working.warn(_("A tapered bore grips by being driven up, not by a class: see 'rodcat calc drive-up'."))


def _add_checks(
    case: Case, bearing: Designation, joints: dict[Seat, Joint], service: Service, working: Working
) -> None:
    if bearing.d == bearing.D:  # one bare diameter for both seats describes no bearing
        return
    if Seat.SHAFT in joints:
        check_grip(case, bearing, joints[Seat.SHAFT], service, working)
    if Seat.HOUSING in joints and service.duty.rotating == "outer" and joints[Seat.HOUSING].extreme.high <= 0:
        working.warn(_("The outer ring is loose, and will creep in the housing as it turns under the load."))
    add_running_clearance(case, bearing, joints, working)


def _kind(interference: Range) -> str:
    if interference.low >= 0:
        return _("tight")
    return _("loose") if interference.high <= 0 else _("transition")


def _deviations(limits: SeatLimits) -> str:
    return deviations(limits.upper_um, limits.lower_um)


def _zones(joint: Joint) -> tuple[Zone, Zone]:
    limits = joint.limits
    return (
        Zone(_(_RINGS[limits.seat]), joint.ring.high, joint.ring.low, "precision"),
        Zone(_(_SEATS[limits.seat]).format(name=limits.name), limits.upper_um, limits.lower_um, "series"),
    )


def _classes_table(joint: Joint) -> Table:
    """Return the chosen class among the next looser and tighter ones."""
    every = classes_beside(joint.limits)
    place = every.index(joint.limits)
    first = max(place - _CLASSES_BESIDE, 0)
    others = [Joint(limits, joint.ring) for limits in every[first : place + _CLASSES_BESIDE + 1]]
    rows = [
        (one.limits.name, _deviations(one.limits), span(*one.extreme, ""), _kind(one.extreme))
        for one in others
    ]
    title = (
        _("Shaft classes {band}, µm") if joint.limits.seat is Seat.SHAFT else _("Housing classes {band}, µm")
    )
    return Table(
        (_("Class"), _("Limits"), _("Interference"), _("Fit")),
        tuple(rows),
        title.format(band=joint.limits.band.wording()),
        frozenset({place - first}),
        frozenset({0}),
    )


FIT = Calculator(
    "fit",
    N_("Fits"),
    N_("Recommend or check shaft and housing fits, and the clearance that they leave."),
    Subject.BEARING_OR_SIZE,
    (
        inputs.SHAFT,
        Input("housing", N_("Housing class"), form=Form.TEXT, help=N_("An ISO 286 class, such as H7.")),
        *DUTY_INPUTS,
        Input(
            "warmer",
            N_("Inner ring warmer than outer by"),
            KELVIN_DIFFERENCE,
            -50,
            150,
            help=N_("Usually 5 to 10 K; 5 is assumed."),
        ),
        Input(
            "above_ambient",
            N_("Bearing warmer than its surroundings by"),
            KELVIN_DIFFERENCE,
            0,
            250,
            help=N_("With {fr}, for the interference needed."),
            advanced=True,
        ),
        inputs.SHAFT_BORE,
        inputs.TURNED,
        Input(
            "housing_outside",
            N_("Outside diameter of a thin housing"),
            MILLIMETRE,
            1,
            inputs.LARGEST_SIZE_MM,
            advanced=True,
        ),
        Input(
            "shaft_share",
            N_("Share of the shaft fit lost from the clearance"),
            PERCENT,
            10,
            100,
            help=N_("A maker's flat figure, in place of the calculated one. Timken takes 80 %."),
            advanced=True,
        ),
        replace(inputs.MEASURED, advanced=True),
        inputs.PRECISION,
        inputs.BORE,
        inputs.OUTSIDE,
        inputs.TYPE,
    ),
    _compute,
    (
        "6208 --shaft k5 --housing H7",
        "6208C3 --rotating outer --load heavy",
        "NU311 --fr 12kN --warmer 10",
        "6208 --shaft-bore 32",
        "40 --shaft k5",
    ),
    method=Method.FIT,
)
