"""A shaft or housing as measured, held against its limits."""

from rodcat.calculators.framework.declaration import Input
from rodcat.calculators.framework.working import Working
from rodcat.calculators.mounting.inputs import LARGEST_SIZE_MM
from rodcat.calculators.mounting.wording import amount, size_text
from rodcat.errors import InputError
from rodcat.language import N_, _
from rodcat.lookups.seats import Seat, SeatLimits
from rodcat.spelling import input_name
from rodcat.units import MILLIMETRE

MEASURED_INPUTS = (
    Input(
        "shaft_measured",
        N_("Shaft as measured"),
        MILLIMETRE,
        0.1,
        LARGEST_SIZE_MM,
        help=N_("Its diameter, such as 40.008 or 1.5751in."),
        thousandths=True,
    ),
    Input(
        "housing_measured",
        N_("Housing as measured"),
        MILLIMETRE,
        0.1,
        LARGEST_SIZE_MM,
        help=N_("Its bore, such as 80.015 or 3.1502in."),
        thousandths=True,
    ),
)
_MOST_WEAR = 0.05  # of the diameter: a figure further off is of another seat, or in another unit
_WITHIN = {
    Seat.SHAFT: N_("The shaft, at {size}, is within its limits."),
    Seat.HOUSING: N_("The housing, at {size}, is within its limits."),
}
_OUTSIDE = {  # by seat, and whether it is over size
    (Seat.SHAFT, True): N_("The shaft, at {size}, is {amount} over its limit: too tight."),
    (Seat.SHAFT, False): N_("The shaft, at {size}, is {amount} under its limit: too loose."),
    (Seat.HOUSING, True): N_("The housing, at {size}, is {amount} over its limit: too loose."),
    (Seat.HOUSING, False): N_("The housing, at {size}, is {amount} under its limit: too tight."),
}


def judge_measured(limits: SeatLimits, working: Working) -> float | None:
    """Give the verdict on a seat if it was measured, and return its deviation in µm."""
    seat, name = limits.seat, f"{limits.seat}_measured"
    size: float | None = working.case[name]
    if size is None:
        return None
    if abs(size - limits.nominal_mm) > _MOST_WEAR * limits.nominal_mm:
        message = _(
            "{option} is {size}, far from this seat's {nominal}. Give the whole diameter, with its unit."
        )
        sizes = {"size": size_text(size), "nominal": size_text(limits.nominal_mm)}
        raise InputError(message.format(option=input_name(name), **sizes), name)
    deviation = round(1000 * (size - limits.nominal_mm), 3)
    beyond = max(deviation - limits.upper_um, limits.lower_um - deviation)
    working.results |= {f"{seat}_measured_um": deviation, f"{seat}_in_limits": beyond <= 0}
    text = _WITHIN[seat] if beyond <= 0 else _OUTSIDE[seat, deviation > limits.upper_um]
    working.verdict(_(text).format(size=size_text(size), amount=amount(beyond)), beyond <= 0)
    working.assume(
        _("One reading shows no ovality or taper: measure across and along the seat, at 20 °C."), matters=True
    )
    return deviation
