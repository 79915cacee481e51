"""From the inputs that describe a lubricant to its viscosity in operation, and κ."""

from typing import NamedTuple

from rodcat.calculators.common.bearing import CaseBearing
from rodcat.calculators.common.given_figures import Typed
from rodcat.calculators.common.greases import case_grease
from rodcat.calculators.framework.declaration import Case
from rodcat.calculators.framework.working import Working
from rodcat.formulas import viscosity
from rodcat.formulas.viscosity import Oil
from rodcat.language import _
from rodcat.sheets.figures import exact, rounded
from rodcat.spelling import spelt

USUAL_TEMPERATURE_C = 70.0
COLDEST_FOR_WALTHER_C = -10  # mineral oils cloud at about this


class Film(NamedTuple):
    """Viscosities in mm²/s."""

    nu: float
    nu1: float
    kappa: float


def case_oil(case: Case, working: Working) -> Oil | None:
    """Return the oil of ``vg`` with ``nu100`` or ``vi``, or the named grease's, or else None."""
    typed = Typed(case)
    grade, nu100, index = (case.values.get(name) for name in ("vg", "nu100", "vi"))
    named = case_grease(case)
    if named and grade is None:
        grade, nu100 = named.nu40, nu100 or (None if index is not None else named.nu100)
        working.cite(named.source)
    if grade is None:
        if nu100:
            raise typed.refusal("vg", _("It is needed together with the viscosity at 100 °C."))
        return None
    if nu100:
        if nu100 >= grade:
            raise typed.refusal("nu100", _("An oil is thinner at 100 °C than at 40 °C."))
        return Oil(grade, nu100)
    if index is None:
        index = viscosity.MINERAL_OIL_INDEX
        working.assume(_("The oil is a mineral one, of viscosity index 95."))
    try:
        return Oil.of_grade(grade, index)
    except ValueError:
        reason = _("The viscosity index does not define an oil of ISO VG {grade}. Give this figure too.")
        raise typed.refusal("nu100", reason.format(grade=exact(grade))) from None


def names_lubricant(case: Case) -> bool:
    return any(case.values.get(name) for name in ("vg", "nu", "grease"))


def below_least_viscosity(bearing: CaseBearing, nu: float, working: Working) -> bool:
    """Give a verdict against a lubricant that is thinner than Koyo allows in this type, whatever its κ."""
    least = bearing.factor("nu_min")
    if not least or nu >= least:
        return False
    message = _("The oil is too thin for this type: {viscosity} mm²/s, where Koyo asks for {least}.")
    working.verdict(message.format(viscosity=rounded(nu), least=exact(least)), False)
    working.cite("koyo-manual")
    return True


def operating_temperature(case: Case, working: Working) -> float:
    """Return ``temp``, or the usual figure noted: viscosity and grease life depend on it steeply."""
    if not case.given("temp"):
        working.assume(
            spelt(_("No operating temperature is given ({temp}), so 70 °C is assumed.")), matters=True
        )
        return USUAL_TEMPERATURE_C
    return float(case["temp"])


def operating_viscosity(case: Case, working: Working) -> float | None:
    """Return ν: ``nu``, or the oil's at the operating temperature, recorded; None with no lubricant."""
    if nu := case.values.get("nu"):
        if case.values.get("vg"):
            working.warn(spelt(_("{nu} is the viscosity in operation, so {vg} is not used.")))
        return working.step("nu_mm2s", _("Operating viscosity ν"), float(nu), "mm²/s", _("as given"))
    oil = case_oil(case, working)
    if oil is None:
        return None
    temperature = operating_temperature(case, working)
    try:
        nu = oil.viscosity(temperature)
    except ValueError:
        raise Typed(case).refusal("temp", _("This oil is solid at that temperature.")) from None
    if nu < viscosity.THINNEST_VALID:
        working.warn(_("The oil is thinner than 2 mm²/s, where its viscosity line no longer holds."))
    if temperature < COLDEST_FOR_WALTHER_C:
        working.warn(_("Below its cloud point an oil is thicker than calculated. See its data sheet."))
    method = _("at {temperature} °C, ASTM D341").format(temperature=exact(temperature))
    return working.step("nu_mm2s", _("Operating viscosity ν"), nu, "mm²/s", method)


def required_viscosity(speed_rpm: float, mean_diameter_mm: float, working: Working) -> float:
    """Return ν1, with a warning outside the standard's chart. It is not recorded as a step."""
    spans = (speed_rpm, viscosity.CHART_SPEEDS_RPM), (mean_diameter_mm, viscosity.CHART_MEAN_DIAMETERS_MM)
    if not all(low <= value <= high for value, (low, high) in spans):
        working.warn(
            _("ν1 is extrapolated: its chart spans 2 to 100 000 r/min and mean diameters of 10 to 2000 mm.")
        )
    working.cite("iso281")
    return viscosity.reference_viscosity(speed_rpm, mean_diameter_mm)


def record_film(nu: float, speed_rpm: float, mean_diameter_mm: float, working: Working) -> Film:
    """Record ν1 and κ as steps."""
    nu1 = required_viscosity(speed_rpm, mean_diameter_mm, working)
    method = f"ISO 281, dm = {exact(mean_diameter_mm)} mm"
    working.step("nu1_mm2s", _("Required viscosity ν1"), nu1, "mm²/s", method)
    return Film(nu, nu1, working.step("kappa", _("Viscosity ratio κ"), nu / nu1, method="ν/ν1"))
