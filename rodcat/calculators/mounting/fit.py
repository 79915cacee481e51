"""``rodcat fit``."""

from dataclasses import replace

from rodcat.calculators.framework.declaration import Calculator, Case, Form, Input, Subject
from rodcat.calculators.framework.working import Working
from rodcat.calculators.mounting import inputs
from rodcat.calculators.mounting.grip import check_drawn_cup, check_grip, check_housing_grip
from rodcat.calculators.mounting.joint import Joint
from rodcat.calculators.mounting.light_alloy import ALLOY_INPUTS, is_light_alloy, warmed
from rodcat.calculators.mounting.measured_seat import MEASURED_INPUTS
from rodcat.calculators.mounting.running_clearance import add_running_clearance
from rodcat.calculators.mounting.seat_lines import (
    FittedSeat,
    add_interference,
    add_seat,
    seat_label,
    show_seats,
)
from rodcat.calculators.mounting.service import DUTY_INPUTS, Service, recommended, service_of
from rodcat.designation.model import Designation
from rodcat.errors import NotFoundError
from rodcat.language import N_, _
from rodcat.lookups.seat_advice import SeatAdvice
from rodcat.lookups.seats import Seat, seat_class
from rodcat.reference.kinds import Kind, Method
from rodcat.sheets.figures import exact
from rodcat.sheets.model import Facts, Sheet
from rodcat.spelling import spelt
from rodcat.units import KELVIN_DIFFERENCE, MILLIMETRE, PERCENT

_RESULTS = ("class", "upper_um", "lower_um", "fit_min_um", "fit_max_um", "in_limits")


def _compute(case: Case) -> Sheet:
    working = Working(case)
    bearing = inputs.sized_bearing(case, working)
    if case.bearing is None and _asked_about(Seat.HOUSING, case) and bearing.D is None:
        bearing = _sized_for_housing(case, bearing, working)
    service = service_of(case, bearing, working)
    working.results |= {f"{seat}_{name}": None for seat in Seat for name in _RESULTS}
    working.results |= {f"{seat}_needed": True for seat in Seat}
    seats, reasons, refusals = {}, [], []
    for seat in _seats_asked(case):
        try:
            if case[seat]:
                advice = SeatAdvice(seat_class(seat, case[seat], case.table), "", "")
            else:
                advice = recommended(seat, bearing, service, working)
                reasons.append((seat_label(seat, advice.name), advice.reason))
            if fitted := add_seat(seat, advice, bearing, working):
                seats[seat] = fitted
                _add_warm_fit(seats, seat, working)
        except NotFoundError as error:
            if _asked_about(seat, case):
                raise
            refusals.append(str(error))
            working.assume(f"{seat_label(seat, None)}: {error}", matters=True)
    if refusals and not seats and not any(working.results[f"{seat}_class"] for seat in Seat):
        raise NotFoundError(refusals[0])
    if case["temp"] is not None and not is_light_alloy(case):
        working.warn(
            spelt(
                _("{temp} is used only with {housing_material:light-alloy}. For warm rings, give {warmer}.")
            )
        )
    working.show(Facts(tuple(reasons), _("Why these classes")))
    working.extras["reasons"] = [reason for _seat, reason in reasons]
    if bearing.d != bearing.D:  # one bare diameter for both seats describes no bearing
        _add_checks(bearing, seats, service, working)
    show_seats(seats.values(), working)
    return working.sheet()


def _asked_about(seat: Seat, case: Case) -> bool:
    return bool(case[seat] or case[f"{seat}_measured"])


def _sized_for_housing(case: Case, bearing: Designation, working: Working) -> Designation:
    """With no bearing, the one diameter typed is that of the seat that a class is given for."""
    if _asked_about(Seat.SHAFT, case):
        message = _("Both classes are read at {size} mm. For a bearing's housing, give {outside}.")
        working.warn(spelt(message, size=exact(case["d"])))
    return replace(bearing, D=bearing.d)


def _seats_asked(case: Case) -> list[Seat]:
    """A bare diameter with a class or a measurement asks about that seat alone."""
    typed = [seat for seat in Seat if _asked_about(seat, case)]
    return typed if typed and case.bearing is None and case["outside"] is None else list(Seat)


def _add_warm_fit(seats: dict[Seat, FittedSeat], seat: Seat, working: Working) -> None:
    joint = seats[seat].joint
    if seat is Seat.HOUSING and joint and is_light_alloy(working.case):
        warm = warmed(joint, working)
        seats[seat] = seats[seat]._replace(warm=warm)
        add_interference(warm, "housing_warm_fit", _("once warm"), working)


def _add_checks(
    bearing: Designation, seats: dict[Seat, FittedSeat], service: Service, working: Working
) -> None:
    joints: dict[Seat, Joint] = {seat: one.joint for seat, one in seats.items() if one.joint}
    running = {seat: seats[seat].warm or joint for seat, joint in joints.items()}
    if Seat.SHAFT in joints:
        check_grip(bearing, joints[Seat.SHAFT], service, working)
    if Seat.HOUSING in joints:
        check_housing_grip(bearing, running[Seat.HOUSING], service, working)
    elif Seat.HOUSING in seats and bearing.kind == Kind.NEEDLE_DRAWN_CUP:
        check_drawn_cup(bearing, seats[Seat.HOUSING].limits, service, working)
    add_running_clearance(bearing, joints, running, working)


FIT = Calculator(
    "fit",
    N_("Fits"),
    N_("Recommend or check shaft and housing fits, and the clearance that they leave."),
    Subject.BEARING_OR_SIZE,
    (
        inputs.SHAFT,
        Input("housing", N_("Housing class"), form=Form.TEXT, help=N_("An ISO 286 class, such as H7.")),
        *MEASURED_INPUTS,
        *DUTY_INPUTS,
        *ALLOY_INPUTS,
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
        "6208 --shaft-measured 40.008 --housing-measured 80.04",
        "6205 --housing-material light-alloy --temp 70",
        "LM11949/LM11910",
        "UCP205",
    ),
    method=Method.FIT,
)
