"""What adjusts a rating life: temperature, hardness, reliability, lubrication and cleanliness."""

from itertools import pairwise
from typing import NamedTuple

from rodcat.calculators.common import inputs
from rodcat.calculators.common.bearing import CaseBearing
from rodcat.calculators.common.given_figures import Typed
from rodcat.calculators.common.greases import grease_fails
from rodcat.calculators.common.oil import below_least_viscosity, operating_viscosity
from rodcat.calculators.framework.declaration import Form, Input
from rodcat.calculators.framework.working import Working
from rodcat.formulas import life
from rodcat.formulas.ratings import fatigue_load_limit
from rodcat.formulas.reliability import FAILURE_FREE_SHARE, reliability_factor
from rodcat.language import N_, _
from rodcat.reference.kinds import Kind
from rodcat.reference.tables import figure
from rodcat.sheets.figures import exact, rounded
from rodcat.spelling import spelt

NORMAL_TEMPERATURES_C = (-20, 120)
HOTTEST_FOR_EP_C = 80
LARGE_MEAN_DIAMETER_MM = 100
_CLEANLINESS_BY_CLOSURE = {"contact_seal": "high", "low_friction_seal": "high"}
_ASSUMED_CLEANLINESS = {
    "high": N_("eC is that of a sealed bearing. Give {ec} if you know better."),
    "normal": N_("eC is that of a shielded bearing. Give {ec} if you know better."),
    "typical": N_(
        "eC is that of an open bearing with a coarse filter or none. Give {ec} if you know better."
    ),
}

HARDNESS_FACTOR = Input(
    "hardness_factor",
    N_("Hardness factor"),
    minimum=0.05,
    maximum=1,
    help=N_("On C, from the maker's chart, where a shaft or housing under 60 HRC is a raceway."),
    advanced=True,
)
METHOD = Input(
    "method",
    N_("Tables of a1 and ft"),
    form=Form.CHOICE,
    choices={"current": N_("current (ISO 281:2007)"), "classic": N_("classic (Koyo manual)")},
    advanced=True,
)
LUBRICATION_INPUTS = (*inputs.LUBRICANT_INPUTS, inputs.EC, inputs.CLEANLINESS, inputs.EP)


class Lubrication(NamedTuple):
    """All that aISO needs besides the load and the speed."""

    nu: float
    mean_diameter_mm: float
    ec: float
    cu: float
    ep: bool


def derating(typed: Typed, working: Working) -> float:
    """Return the factor on C for temperature and raceway hardness."""
    factor = float(typed.get("hardness_factor") or 1)
    temperature: float | None = typed.get("temp")
    coldest, hottest = NORMAL_TEMPERATURES_C
    if temperature is not None and not coldest <= temperature <= hottest:
        working.warn(
            _("Above 120 °C, check that the steel, grease, seals, cage and clearance suit the heat.")
            if temperature > hottest
            else _("Below -20 °C, check that the grease and seals suit the cold.")
        )
    if temperature is None or temperature <= hottest:
        return factor
    classic = typed.get("method") == "classic"
    column = "ft_classic" if classic else "ft"
    rows = working.case.table("temperature-factor").rows
    points = [(figure(row, "temperature_c"), figure(row, column)) for row in rows if row[column]]
    (low, at_low), (high, at_high) = next(pair for pair in pairwise(points) if temperature <= pair[1][0])
    ft = at_low + (at_high - at_low) * (temperature - low) / (high - low)
    working.cite("koyo-manual" if classic else "K7")
    method = _("classic table, on C") if classic else _("current table, on C")
    return factor * working.step("ft", _("Temperature factor ft"), ft, method=method)


def record_a1(typed: Typed, working: Working) -> float:
    """Return the life factor for the reliability asked for."""
    reliability, classic = typed.get("reliability") or 90, typed.get("method") == "classic"
    if classic and reliability > 99:
        raise typed.refusal("reliability", _("The classic table's range is 90 to 99 %."))
    a1 = reliability_factor(reliability, 0 if classic else FAILURE_FREE_SHARE)
    working.cite("koyo-manual" if classic else "iso281")
    method = _("{percent} %, classic table") if classic else _("{percent} %, ISO 281:2007")
    return working.step(
        "a1", _("Reliability factor a1"), a1, method=method.format(percent=exact(reliability))
    )


def lubrication(rated: CaseBearing, working: Working) -> Lubrication | None:
    """Return the lubricant's side of aISO, recorded; None where no lubricant is given."""
    typed = rated.typed
    nu = operating_viscosity(typed.case, working)
    if nu is None:
        if any(typed.get(name) is not None for name in ("ec", "cleanliness", "ep", "vi")):
            working.warn(spelt(_("Lubrication and cleanliness count only once the oil is known: give {vg}.")))
        return None
    if not rated.has_diameters:
        reason = spelt(_("The lubricant counts only with the bearing's size: give {d} and {outside}."))
        raise typed.refusal(next(name for name in ("nu", "vg", "grease") if typed.get(name)), reason)
    mean_diameter = rated.mean_diameter_mm
    ec = _contamination(rated, mean_diameter, working)
    return Lubrication(
        nu, mean_diameter, ec, _fatigue_limit(rated, mean_diameter, working), _ep(typed, ec, working)
    )


def _contamination(rated: CaseBearing, mean_diameter_mm: float, working: Working) -> float:
    label, level = _("Contamination factor eC"), rated.typed.get("cleanliness")
    if (ec := rated.typed.get("ec")) is not None:
        return working.step("ec", label, float(ec), method=_("as given"))
    features = rated.designation.features
    if level is None:
        closed = features.closure_sides == 2 or rated.mounted
        both_alike = features.other_closure is None
        sealed = _CLEANLINESS_BY_CLOSURE.get(features.closure, "normal") if both_alike else "normal"
        level = sealed if closed else "typical"
        working.assume(spelt(_(_ASSUMED_CLEANLINESS[level])), matters=True)
    row = next(row for row in working.case.table("contamination-factor").rows if row["key"] == level)
    size = "small" if mean_diameter_mm < LARGE_MEAN_DIAMETER_MM else "large"
    low, high = (figure(row, f"ec_{end}_{size}") for end in ("min", "max"))
    working.cite("K7")
    method = _("middle of {low} to {high}").format(low=exact(low), high=exact(high))
    return working.step("ec", label, (low + high) / 2, method=method)


def _fatigue_limit(rated: CaseBearing, mean_diameter_mm: float, working: Working) -> float:
    label = _("Fatigue load limit Cu")
    if rated.cu:
        return working.step("Cu_N", label, rated.cu, "N", rated.describe("cu"))
    self_aligning = rated.kind == Kind.SELF_ALIGNING_BALL
    cu = fatigue_load_limit(rated.need("c0"), mean_diameter_mm, rated.roller, self_aligning)
    working.cite("unverified" if self_aligning else "iso281")
    return working.step("Cu_N", label, cu, "N", _("estimated from C0"))


def _ep(typed: Typed, ec: float, working: Working) -> bool:
    if not typed.get("ep"):
        return False
    if ec < life.LEAST_CONTAMINATION_FACTOR_FOR_EP:
        working.warn(_("EP additives count only with eC of 0.2 or more, so they are not allowed for."))
        return False
    if (typed.get("temp") or 0) > HOTTEST_FOR_EP_C:
        working.warn(_("Above 80 °C some EP additives shorten the life; SKF gives them no credit there."))
    return True


def judge_film(bearing: CaseBearing, oil: Lubrication, kappa: float, working: Working) -> None:
    if kappa < 1:
        message = _("The oil is too thin to part the surfaces: κ = {kappa}. {command:lube} names a grade.")
        working.verdict(spelt(message, kappa=rounded(kappa, 2)), False)
    elif not (below_least_viscosity(bearing, oil.nu, working) or grease_fails(working.case)):
        working.verdict(_("The oil is thick enough: κ = {kappa}.").format(kappa=rounded(kappa, 2)), True)


def life_modification(
    rated: CaseBearing, oil: Lubrication, kappa: float, load_n: float, working: Working
) -> float | None:
    """Return aISO; None, with a warning, where the film is too thin for the method."""
    if kappa < life.LEAST_KAPPA:
        message = _("κ = {kappa} is below 0.1, where ISO 281 gives no modified life. Use a thicker oil.")
        working.warn(message.format(kappa=rounded(kappa, 2)))
        return None
    if kappa > life.GREATEST_KAPPA:
        working.assume(_("κ above 4 counts as 4."))
    elif kappa < 1 and oil.ep:
        working.assume(_("With EP additives κ below 1 counts as 1, up to aISO = 3."))
    formula = life.a_iso_with_ep if oil.ep else life.a_iso
    factor = formula(kappa, oil.ec * oil.cu / load_n, rated.roller, rated.thrust)
    if factor == life.GREATEST_A_ISO:
        working.assume(_("aISO is held at the standard's cap of 50."))
    if rated.roller and rated.thrust:
        working.assume(
            _("The aISO of thrust roller bearings could not be checked against a published example.")
        )
    return factor
