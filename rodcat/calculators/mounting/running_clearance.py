"""The radial clearance that is left once a bearing is fitted and warm."""

import math
from collections.abc import Mapping, Sequence

from rodcat.calculators.framework.declaration import Case
from rodcat.calculators.framework.working import Working
from rodcat.calculators.mounting.clearance import looked_up
from rodcat.calculators.mounting.grip import is_ordinary
from rodcat.calculators.mounting.inputs import shaft_bore, usual_raceways
from rodcat.calculators.mounting.joint import Joint
from rodcat.calculators.mounting.light_alloy import is_light_alloy
from rodcat.calculators.mounting.wording import span
from rodcat.designation.model import Designation
from rodcat.errors import InputError, NotFoundError
from rodcat.formulas import fits
from rodcat.formulas.fits import Range
from rodcat.language import _
from rodcat.lookups.clearance import Clearance
from rodcat.lookups.forms import in_group, is_pressed_on
from rodcat.lookups.seats import Seat
from rodcat.sheets.figures import exact
from rodcat.sheets.model import Note, Span
from rodcat.spelling import spelt

USUAL_RING_DIFFERENCE_K = 5


def add_running_clearance(
    bearing: Designation, joints: Mapping[Seat, Joint], running: Mapping[Seat, Joint], working: Working
) -> None:
    """Add the clearance left, or a note on why it is not worked out. ``running`` are the joints once warm."""
    case = working.case
    both_rings = len(joints) == len(Seat) and in_group(bearing, "radial") and is_pressed_on(bearing)
    if not both_rings or not (case.bearing or case.given("measured")):
        if case.given("measured"):
            working.warn(spelt(_("{measured} is not used: the clearance left needs the fits of both rings.")))
        return
    try:
        initial, tabulated = _initial(case, bearing, working)
    except NotFoundError as error:
        working.show(Note(Span(str(error), "dim"), _("Clearance left")))
        return
    factors = _ring_factors(case, bearing, working)
    mean_diameter = sum(joint.limits.nominal_mm for joint in joints.values()) / 2
    heat = fits.thermal_loss(mean_diameter, _ring_difference(case, working))
    cold, warm = (
        [fits.fit_loss(state[seat].probable, factors[seat]) for seat in Seat] for state in (joints, running)
    )
    working.step("shaft_loss_um", _("Lost to the shaft fit"), cold[0].mean, "µm", _("on average"))
    working.step("housing_loss_um", _("Lost to the housing fit"), cold[1].mean, "µm", _("on average"))
    working.step("thermal_loss_um", _("Lost to heat"), heat, "µm", "α·dm·ΔT")
    working.assume(_("The sizes of shaft, housing and rings scatter independently."))

    working.results |= {"initial_clearance_min_um": initial.low, "initial_clearance_max_um": initial.high}
    name = tabulated.clearance_class if tabulated else _("measured")
    working.answer(_("Clearance unmounted"), span(*initial), name)
    stages = (
        ("mounted", _("once fitted"), joints, cold, 0),
        ("operating", _("once warm"), running, warm, heat),
    )
    for stage, label, state, losses, lost in stages:
        taken = [Range(lost, lost)]
        probable = fits.probable_difference(initial, [*losses, *taken])
        worst = [fits.fit_loss(state[seat].extreme, factors[seat]) for seat in Seat]
        extreme = fits.extreme_difference(initial, [*worst, *taken])
        working.results |= {
            f"{stage}_clearance_min_um": extreme.low,
            f"{stage}_clearance_max_um": extreme.high,
            f"{stage}_clearance_probable_min_um": probable.low,
            f"{stage}_clearance_probable_max_um": probable.high,
        }
        remark = _("probable; at the extremes {range}").format(range=span(*extreme, places=0, bare=True))
        detail = stage == "operating" and not case.given("warmer") and joints == running
        working.answer(f"  {label}", span(*probable, places=0), remark, detail=detail)
    # Makers pair their fits with the normal clearance knowing of the usual warmth, and the load opens the
    # bearing by more than that takes. So only warmth beyond the usual counts against the clearance.
    counted = max(heat - fits.thermal_loss(mean_diameter, USUAL_RING_DIFFERENCE_K), 0)
    tightest = max(cold, [*warm, Range(counted, counted)], key=lambda losses: sum(one.mean for one in losses))
    rollers = in_group(bearing, "roller")
    usual_class = tabulated is not None and tabulated.clearance_class in ("CN", "CM")
    if (
        usual_class
        and not counted
        and _margin(initial, tightest, rollers) < 0
        and is_ordinary(bearing, joints, working)
    ):
        # No tick, as the figures are against it; and no alarm, as the makers' experience is for it.
        working.results |= {"clearance_enough": True, "clearance_needed": None}
        message = _("Makers pair these fits with this clearance, though it may run slightly preloaded.")
        working.assume(message, matters=True)
    else:
        _judge(initial, tightest, tabulated, rollers, working)


def _initial(case: Case, bearing: Designation, working: Working) -> tuple[Range, Clearance | None]:
    if case["measured"] is not None:
        return Range(case["measured"], case["measured"]), None
    clearance = looked_up(bearing, working, matters=False)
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
    modulus = fits.LIGHT_ALLOY_MODULUS_MPA if is_light_alloy(case) else fits.ELASTIC_MODULUS_MPA
    outer = fits.outer_ring_factor(bearing.D, raceways[1], housing, modulus)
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
    """Koyo's aim: a ball bearing's mean clearance just above zero, a roller bearing's least."""
    left = fits.probable_difference(initial, losses)
    return left.low if rollers else left.mean


def _judge(
    initial: Range, losses: Sequence[Range], tabulated: Clearance | None, rollers: bool, working: Working
) -> None:
    working.cite("koyo-manual")
    enough = _margin(initial, losses, rollers) >= 0
    larger = None if enough or tabulated is None else _larger_class(tabulated, losses, rollers)
    working.results |= {"clearance_enough": enough, "clearance_needed": larger}
    if enough and working.results["operating_clearance_probable_min_um"] < 0:
        text = _("The clearance suits these fits. It runs near zero, where the life is longest.")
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
        message = _("The inner ring runs {kelvin} K warmer than the outer ({warmer}); in a motor, 10 K.")
        working.assume(spelt(message, kelvin=USUAL_RING_DIFFERENCE_K), matters=True)
        return USUAL_RING_DIFFERENCE_K
    return float(case["warmer"])
