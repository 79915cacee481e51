"""The radial clearance that is left once a bearing is fitted and warm."""

import math
from collections.abc import Mapping, Sequence

from rodcat.calculators.framework.declaration import Case
from rodcat.calculators.framework.working import Working
from rodcat.calculators.mounting.clearance import looked_up
from rodcat.calculators.mounting.inputs import shaft_bore, usual_raceways
from rodcat.calculators.mounting.joint import Joint
from rodcat.calculators.mounting.wording import span
from rodcat.designation.model import Designation
from rodcat.errors import InputError, NotFoundError
from rodcat.formulas import fits
from rodcat.formulas.fits import Range
from rodcat.language import _
from rodcat.lookups.clearance import Clearance
from rodcat.lookups.forms import in_group
from rodcat.lookups.seats import Seat
from rodcat.sheets.figures import exact
from rodcat.sheets.model import Note, Span
from rodcat.spelling import spelt

USUAL_RING_DIFFERENCE_K = 5


def add_running_clearance(
    case: Case, bearing: Designation, joints: Mapping[Seat, Joint], working: Working
) -> None:
    """Add the clearance left, or a note on why it is not worked out."""
    if (
        len(joints) < len(Seat)
        or not in_group(bearing, "radial")
        or not (case.bearing or case.given("measured"))
    ):
        if case.given("measured"):
            working.warn(spelt(_("{measured} is not used: the clearance left needs the fits of both rings.")))
        return
    try:
        initial, tabulated = _initial(case, bearing, working)
    except NotFoundError as error:
        working.show(Note(Span(str(error), "dim"), _("Clearance left")))
        return
    factors = _ring_factors(case, bearing, working)
    losses = [fits.fit_loss(joints[seat].probable, factors[seat]) for seat in Seat]
    worst = [fits.fit_loss(joints[seat].extreme, factors[seat]) for seat in Seat]
    mean_diameter = sum(joint.limits.nominal_mm for joint in joints.values()) / 2
    heat = fits.thermal_loss(mean_diameter, _ring_difference(case, working))
    warm = Range(heat, heat)
    working.step("shaft_loss_um", _("Lost to the shaft fit"), losses[0].mean, "µm", _("on average"))
    working.step("housing_loss_um", _("Lost to the housing fit"), losses[1].mean, "µm", _("on average"))
    working.step("thermal_loss_um", _("Lost to heat"), heat, "µm", "α·dm·ΔT")
    working.assume(_("Shaft and housing are steel or cast iron, and the sizes scatter independently."))

    working.results |= {"initial_clearance_min_um": initial.low, "initial_clearance_max_um": initial.high}
    name = tabulated.clearance_class if tabulated else _("measured")
    working.answer(_("Clearance unmounted"), span(*initial), name)
    for stage, label, taken in (("mounted", _("once fitted"), []), ("operating", _("once warm"), [warm])):
        probable = fits.probable_difference(initial, [*losses, *taken])
        extreme = fits.extreme_difference(initial, [*worst, *taken])
        working.results |= {
            f"{stage}_clearance_min_um": extreme.low,
            f"{stage}_clearance_max_um": extreme.high,
            f"{stage}_clearance_probable_min_um": probable.low,
            f"{stage}_clearance_probable_max_um": probable.high,
        }
        remark = _("probable; at the extremes {range}").format(range=span(*extreme, "", 0))
        working.answer(f"  {label}", span(*probable, places=0), remark)
    _judge(initial, [*losses, warm], tabulated, in_group(bearing, "roller"), working)


def _initial(case: Case, bearing: Designation, working: Working) -> tuple[Range, Clearance | None]:
    if case["measured"] is not None:
        return Range(case["measured"], case["measured"]), None
    clearance = looked_up(bearing, working)
    if clearance.direction != "radial":
        raise NotFoundError(
            spelt(
                _("This bearing's tabulated clearance is axial. Give the radial clearance with {measured}.")
            )
        )
    return Range(clearance.min_um, clearance.max_um), clearance


def _ring_factors(case: Case, bearing: Designation, working: Working) -> dict[Seat, float]:
    """Return the share of each fit's interference that comes off the clearance."""
    raceways = usual_raceways(bearing, working)
    assert raceways and bearing.d and bearing.D  # both rings of a radial bearing have a fit
    housing = case["housing_outside"] or math.inf
    if housing <= bearing.D:
        message = _("The housing's outside diameter ({housing_outside}) must be over its bore, {size} mm.")
        raise InputError(spelt(message, size=exact(bearing.D)), "housing_outside")
    shaft = (
        case["shaft_share"] / 100 if case["shaft_share"] else _shaft_factor(bearing.d, raceways[0], working)
    )
    outer = fits.outer_ring_factor(bearing.D, raceways[1], housing)
    working.step("outer_ring_factor", _("Share passed to the outer raceway"), outer)
    return {Seat.SHAFT: shaft, Seat.HOUSING: outer}


def _shaft_factor(bore_mm: float, raceway_mm: float, working: Working) -> float:
    turned = bool(working.case["turned"])
    smoothing = fits.smoothing_factor(bore_mm, turned)
    method = "d/(d+3)" if turned else "d/(d+2)"
    working.step("smoothing_factor", _("Share left after smoothing"), smoothing, "", method)
    inner = fits.inner_ring_factor(bore_mm, raceway_mm, shaft_bore(working.case, bore_mm))
    return smoothing * working.step("inner_ring_factor", _("Share passed to the inner raceway"), inner)


def _margin(initial: Range, losses: Sequence[Range], rollers: bool) -> float:
    """Koyo's aim: a ball bearing's mean running clearance just above zero, a roller bearing's least."""
    left = fits.probable_difference(initial, losses)
    return left.low if rollers else left.mean


def _judge(
    initial: Range, losses: Sequence[Range], tabulated: Clearance | None, rollers: bool, working: Working
) -> None:
    working.cite("koyo-manual")
    enough = _margin(initial, losses, rollers) >= 0
    larger = None if enough or tabulated is None else _larger_class(tabulated, losses, rollers)
    working.results |= {"clearance_enough": enough, "clearance_needed": larger}
    if enough and fits.probable_difference(initial, losses).low < 0:
        text = _("Clearance is left on average. The tightest run slightly preloaded, as ball bearings may.")
        working.verdict(text, True)
    elif enough:
        working.verdict(_("Clearance is left in service."), True)
    elif larger:
        message = _("The clearance falls below zero in service. Order {name} clearance, or ease the fits.")
        working.warn(message.format(name=larger))
    else:
        working.warn(_("The clearance falls below zero in service. Ease the fits, or ask for a larger one."))


def _larger_class(clearance: Clearance, losses: Sequence[Range], rollers: bool) -> str | None:
    for name in clearance.band.classes():
        limits = clearance.band.pair(name)
        if limits and _margin(Range(*limits), losses, rollers) >= 0:
            return name
    return None


def _ring_difference(case: Case, working: Working) -> float:
    if case["warmer"] is None:
        message = _("The inner ring runs {kelvin} K warmer than the outer ({warmer}).")
        working.assume(spelt(message, kelvin=USUAL_RING_DIFFERENCE_K))
        return USUAL_RING_DIFFERENCE_K
    return float(case["warmer"])
