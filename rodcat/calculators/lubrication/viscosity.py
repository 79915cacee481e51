"""`rodcat calc viscosity`: an oil's viscosity at any temperature, and its viscosity index."""

from contextlib import suppress
from dataclasses import replace

from rodcat.calculators.common import inputs
from rodcat.calculators.common.given_figures import Typed
from rodcat.calculators.common.oil import USUAL_TEMPERATURE_C, case_oil, operating_viscosity
from rodcat.calculators.framework.declaration import Calculator, Case, Input, Subject
from rodcat.calculators.framework.working import Working
from rodcat.calculators.lubrication.oil_grade import viscosity_plot
from rodcat.formulas.viscosity import THINNEST_VALID, Oil
from rodcat.formulas.viscosity_index import THINNEST_AT_100C, viscosity_index
from rodcat.language import N_, _
from rodcat.reference.tables import figure
from rodcat.sheets.figures import rounded
from rodcat.sheets.model import Sheet, Table
from rodcat.units import VISCOSITY

TABLE_TEMPERATURES_C = (20, 40, 50, 60, 70, 80, 100, 120)
PLAUSIBLE_INDEX = (-100, 450)


def _compute(case: Case) -> Sheet:
    working = Working(case)
    oil, nu = case_oil(case, working), operating_viscosity(case, working)
    assert oil and nu  # the grade is a required input
    label = _("Viscosity at {temperature} °C").format(temperature=rounded(case["temp"]))
    working.answer(label, f"{rounded(nu)} mm²/s")
    if case["target"]:
        _record_temperature(oil, case["target"], working)
    working.result("nu100_mm2s", _("Viscosity at 100 °C"), oil.nu100, "mm²/s")
    _record_index(oil, working)
    _record_grade(oil, working)
    headings = ("°C", *map(str, TABLE_TEMPERATURES_C))
    working.show(
        Table(headings, (("mm²/s", *(rounded(oil.viscosity(t)) for t in TABLE_TEMPERATURES_C)),)), short=True
    )
    working.show(viscosity_plot(oil, case["temp"]))
    working.cite("D341")
    return working.sheet()


def _record_temperature(oil: Oil, viscosity: float, working: Working) -> None:
    with suppress(OverflowError):
        temperature = oil.temperature(viscosity)
        if inputs.TEMP.minimum <= temperature <= inputs.TEMP.maximum:
            label = _("It has {viscosity} mm²/s at").format(viscosity=rounded(viscosity))
            working.result("temperature_c", label, temperature, "°C")
            return
    raise Typed(working.case).refusal("target", _("This oil does not have it between -60 and 250 °C."))


def _record_index(oil: Oil, working: Working) -> None:
    if oil.nu100 < THINNEST_AT_100C:
        working.warn(_("An oil under 2 mm²/s at 100 °C has no viscosity index."))
        working.results["viscosity_index"] = None
        return
    index = viscosity_index(*oil)
    if not PLAUSIBLE_INDEX[0] <= index <= PLAUSIBLE_INDEX[1]:
        working.warn(_("No common oil has such a viscosity index. Check both viscosities."))
    if working.case["nu100"] and working.case["vi"] is not None:
        working.warn(_("The index follows from the two viscosities, so the one given is not used."))
    working.results["viscosity_index"] = index
    working.answer(_("Viscosity index"), str(round(index)), "ASTM D2270")


def _record_grade(oil: Oil, working: Working) -> None:
    rows = working.case.table("iso-vg").rows
    grade = next((r["vg"] for r in rows if figure(r, "nu40_min") <= oil.nu40 <= figure(r, "nu40_max")), None)
    working.results["iso_vg"] = grade
    working.answer(_("ISO grade"), f"VG {grade}" if grade else _("none"), "ISO 3448")


VISCOSITY_AT_TEMPERATURE = Calculator(
    name="viscosity",
    title=N_("Oil viscosity"),
    summary=N_("An oil's viscosity at any temperature, and its viscosity index."),
    subject=Subject.NOTHING,
    inputs=(
        replace(inputs.VG, required=True),
        replace(inputs.TEMP, default=USUAL_TEMPERATURE_C),
        replace(inputs.VI, advanced=False),
        replace(inputs.NU100, advanced=False),
        Input("target", N_("Find the temperature for this viscosity"), VISCOSITY, THINNEST_VALID, 1e5),
    ),
    compute=_compute,
    examples=("--vg 68 --temp 70", "--vg 73.3 --nu100 8.86", "--vg 680 --target 300"),
)
