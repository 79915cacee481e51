"""A housing of light alloy, which outgrows the steel ring as it warms."""

from dataclasses import replace

from rodcat.calculators.common.inputs import TEMP
from rodcat.calculators.framework.declaration import Case, Form, Input
from rodcat.calculators.framework.working import Working
from rodcat.calculators.mounting.joint import Joint, ring_deviations
from rodcat.designation.model import Designation
from rodcat.formulas.fits import light_alloy_growth
from rodcat.language import N_, _
from rodcat.lookups.seat_advice import SeatAdvice, SeatDuty
from rodcat.lookups.seats import Seat, seat_limits
from rodcat.spelling import spelt

USUAL_HOUSING_C = 50
ALLOY_INPUTS = (
    Input(
        "housing_material",
        N_("Housing material"),
        form=Form.CHOICE,
        choices={"steel": N_("steel or cast iron"), "light-alloy": N_("aluminium or other light alloy")},
    ),
    replace(
        TEMP,
        label=N_("Temperature of a light-alloy housing"),
        help=N_("In service; 50 °C is assumed."),
        advanced=True,
    ),
)
_LOOSE_TO_TIGHT = ("H7", "JS7", "K7", "M7", "N7", "P7")


def is_light_alloy(case: Case) -> bool:
    return bool(case["housing_material"] == "light-alloy")


def _growth_um(diameter_mm: float, working: Working) -> float:
    temperature = working.case["temp"]
    if temperature is None:
        temperature = USUAL_HOUSING_C
        working.assume(
            spelt(_("The housing runs at {celsius} °C ({temp})."), celsius=temperature), matters=True
        )
    working.cite("N14")
    return light_alloy_growth(diameter_mm, temperature)


def for_light_alloy(advice: SeatAdvice, bearing: Designation, duty: SeatDuty, working: Working) -> SeatAdvice:
    """Return the housing's class for light alloy, from the one for steel.

    A ring that may slide goes one class tighter. One that must grip gets the class that grips as firmly warm
    as the steel housing's does.
    """
    if advice.in_light_alloy:
        return advice._replace(name=advice.in_light_alloy)
    if advice.name not in _LOOSE_TO_TIGHT or bearing.D is None:
        if advice.name or advice.own_limits:
            working.warn(_("This housing fit is for steel or cast iron. For light alloy, ask the maker."))
        return advice
    tighter = _LOOSE_TO_TIGHT[_LOOSE_TO_TIGHT.index(advice.name) + 1 :] or (advice.name,)
    name = tighter[0]
    if duty.rotating in ("outer", "both"):
        diameter, ring = bearing.D, ring_deviations(Seat.HOUSING, bearing, working)

        def grip(one: str) -> float:
            return Joint(seat_limits(Seat.HOUSING, one, diameter, working.case.table), ring).extreme.mean

        wanted = grip(advice.name) + _growth_um(diameter, working)
        name = next((one for one in tighter if grip(one) >= wanted), tighter[-1])
    why = _("A steel housing would take {name}; light alloy loosens as it warms.").format(name=advice.name)
    working.assume(why, matters=True)
    return advice._replace(name=name, reason=f"{advice.reason} {why}")


def warmed(joint: Joint, working: Working) -> Joint:
    """Return the housing's joint at its working temperature."""
    growth, limits = _growth_um(joint.limits.nominal_mm, working), joint.limits
    working.step("housing_growth_um", _("Housing outgrows the ring by"), growth, "µm", "Δα·D·(T − 20 °C)")
    return joint._replace(
        limits=limits._replace(upper_um=limits.upper_um + growth, lower_um=limits.lower_um + growth)
    )
