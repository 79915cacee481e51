"""Which oil a bearing needs, how the given one does, and how to bring it there."""

from contextlib import suppress
from functools import lru_cache

from rodcat.calculators.common.grease_life import Running
from rodcat.calculators.common.greases import case_grease, grease_fails
from rodcat.calculators.common.oil import (
    below_least_viscosity,
    case_oil,
    operating_viscosity,
    required_viscosity,
)
from rodcat.calculators.common.temperature_limits import STANDARD_GREASE_RANGE_C
from rodcat.calculators.framework.declaration import Case, Input
from rodcat.calculators.framework.working import Working
from rodcat.formulas.viscosity import MINERAL_OIL_INDEX, Oil, oil_with_viscosity
from rodcat.language import N_, _
from rodcat.reference.kinds import Kind
from rodcat.reference.tables import figure
from rodcat.sheets.figures import exact, rounded
from rodcat.sheets.model import Plot, Span, Table
from rodcat.spelling import spelt

FULL_FILM_KAPPA = 2
GREATEST_USEFUL_KAPPA = 4
WEARING_KAPPA = 0.4
HEAVY_LOAD_RATIO = 0.1
ORDINARY_GREASE_GRADE = 100  # the base oil of general-purpose and motor greases
THICKEST_ORDINARY_GRADE = 150
THICKEST_USUAL_GRADE = 460  # few greases are thicker: slower bearings rely on EP additives
THICK_BASE_OIL = 300  # mm²/s at 40 °C
FASTEST_ORDINARY_GREASE, FASTEST_THICK_GREASE = 500_000, 100_000  # n·dm
PLOT_TEMPERATURES_C = (20, 120)
PLOT_POINTS = 41
# Under load these slide so much that the contact runs up to 20 K hotter than the rings (FAG).
_HOT_CONTACT_TYPES = (Kind.SPHERICAL_ROLLER, Kind.CYLINDRICAL_ROLLER_FULL)
_GREASE_SYSTEMS = ("grease", "special-grease")

INPUTS = (
    Input("kappa", N_("Viscosity ratio κ to aim for"), minimum=0.1, maximum=10, advanced=True),
    Input(
        "b1",
        N_("Synthetic oil: factor B1"),
        minimum=0.2,
        maximum=3,
        help=N_("Its pressure-viscosity coefficient over a mineral oil's."),
        advanced=True,
    ),
    Input(
        "b2",
        N_("Synthetic oil: factor B2"),
        minimum=0.8,
        maximum=2.5,
        help=N_("Its density over a mineral oil's."),
        advanced=True,
    ),
)


def _standard_grades(index: float, working: Working) -> dict[int, Oil]:
    """Return the ISO grades, thinnest first, but for those too thin to have a viscosity index."""
    rows = working.case.table("iso-vg").rows
    oils = {int(figure(row, "vg")): _oil_of_grade(figure(row, "nu40"), index) for row in rows}
    return {grade: oil for grade, oil in oils.items() if oil}


@lru_cache(maxsize=200)  # the TUI asks at each keystroke, and each grade is a bisection
def _oil_of_grade(nu40: float, index: float) -> Oil | None:
    with suppress(ValueError):
        return Oil.of_grade(nu40, index)
    return None


def viscosity_plot(oil: Oil, temperature_c: float) -> Plot:
    coldest, hottest = min(PLOT_TEMPERATURES_C[0], temperature_c), max(PLOT_TEMPERATURES_C[1], temperature_c)
    temperatures = (coldest + (hottest - coldest) * step / (PLOT_POINTS - 1) for step in range(PLOT_POINTS))
    points = tuple((temperature, oil.viscosity(temperature)) for temperature in temperatures)
    title = _("Viscosity of ISO VG {grade} against temperature").format(grade=rounded(oil.nu40))
    return Plot(title, "°C", "ν, mm²/s", points, (temperature_c, oil.viscosity(temperature_c)), log_y=True)


def record_oil(duty: Running, working: Working, in_oil: bool) -> None:
    """Show the viscosity needed, κ of the given lubricant, and the oil or grease to buy."""
    case, choose = working.case, working.results["regreasable"]
    if named := case_grease(case):
        remark = _("NLGI {nlgi}, base oil {viscosity} mm²/s").format(
            nlgi=named.nlgi, viscosity=exact(named.nu40)
        )
        working.answer(_("Grease"), named.name, remark)
    nu1 = required_viscosity(duty.speed_rpm, duty.bearing.mean_diameter_mm, working)
    correction = (case["b1"] or 1) * (case["b2"] or 1)
    chosen = _record_grade(duty, nu1 / correction, working, in_oil)
    remark = _("when warm; ISO 281")
    working.result("nu1_mm2s", _("Required viscosity ν1"), nu1, "mm²/s", remark, detail=not in_oil)
    if nu := operating_viscosity(case, working):
        remark = _("this oil has {viscosity} mm²/s").format(viscosity=rounded(nu))
        kappa = working.result("kappa", _("Viscosity ratio κ"), nu / nu1, remark=remark, detail=True)
        if correction != 1:
            label = _("κ of the synthetic oil")
            kappa = working.result("kappa_corrected", label, kappa * correction, remark="κ·B1·B2")
        if kappa < 1 or not below_least_viscosity(duty.bearing, nu, working):
            _judge_film(duty, kappa, working)
    if (duty.load_ratio or 0) > HEAVY_LOAD_RATIO and choose and not _has_ep(case):
        working.assume(_("Above P/C = 0.1 the lubricant should have EP additives."), matters=True)
    if duty.bearing.type_key in _HOT_CONTACT_TYPES:
        working.assume(_("Heavily loaded, this type's contacts run up to 20 K hotter, which can halve κ."))
    if least := duty.bearing.factor("nu_min"):
        working.step("koyo_viscosity_mm2s", _("Least viscosity, Koyo's rule"), least, "mm²/s", _("by type"))
        working.cite("koyo-manual")
    working.cite("D341")
    given = None if case["nu"] else case_oil(case, working)
    working.show(viscosity_plot(given or chosen, duty.temperature_c))


def _record_grade(duty: Running, nu1: float, working: Working, in_oil: bool) -> Oil:
    """Return the thinnest grade that reaches the κ aimed for and Koyo's viscosity, else the thickest."""
    case, temperature = working.case, duty.temperature_c
    index = MINERAL_OIL_INDEX if case["vi"] is None else case["vi"]
    aim = case["kappa"] or 1
    grades = _standard_grades(index, working)
    kappas = {grade: oil.viscosity(temperature) / nu1 for grade, oil in grades.items()}
    least = 0 if case["kappa"] else (duty.bearing.factor("nu_min") or 0) / nu1
    enough, full = (
        next((grade for grade, kappa in kappas.items() if kappa >= max(wanted, least)), None)
        for wanted in (aim, FULL_FILM_KAPPA)
    )
    chosen = enough or max(grades)
    working.results.update(iso_vg=enough, iso_vg_full_film=full)
    with suppress(ValueError):  # thinner or thicker than any oil that has an index
        needed = oil_with_viscosity(aim * nu1, temperature, index).nu40
        method = f"κ = {exact(aim)}, VI {exact(index)}"
        working.step("nu40_needed_mm2s", _("Viscosity needed at 40 °C"), needed, "mm²/s", method)
    if not working.results["regreasable"]:
        return grades[chosen]
    words = {"kappa": rounded(kappas[chosen], 2), "temperature": rounded(temperature), "full": full}
    if not in_oil:
        return grades.get(_record_base_oil(duty, chosen, working), grades[chosen])
    if enough is None:
        message = _("Even ISO VG 1500 gives only κ = {kappa} at {temperature} °C. It needs EP additives.")
        working.warn(message.format(**words))
    remark = (
        _("κ {kappa} at {temperature} °C; full film: VG {full}")
        if full and full > chosen
        else _("κ {kappa} at {temperature} °C")
    )
    working.answer(_("Oil to choose"), f"ISO VG {chosen}", remark.format(**words), first=True)
    return grades[chosen]


def _record_base_oil(duty: Running, least_grade: int, working: Working) -> int:
    """Name a grease by its base oil. Ordinary greases start at about VG 100; thinner is for speed."""
    fast = duty.speed_factor > FASTEST_ORDINARY_GREASE
    needed = min(least_grade, THICKEST_USUAL_GRADE)
    grade = working.results["base_oil_vg"] = needed if fast else max(needed, ORDINARY_GREASE_GRADE)
    remark = _("base oil near ISO VG {grade}").format(grade=grade)
    coldest, hottest = STANDARD_GREASE_RANGE_C
    if not coldest <= duty.temperature_c <= hottest:
        kind = _("high-temperature grease") if duty.temperature_c > hottest else _("low-temperature grease")
        remark = spelt(_("see {command:calc greases}"))
    elif fast:
        kind = _("high-speed grease")
    elif least_grade > grade:
        kind, remark = _("heavy EP grease"), _("base oil of ISO VG {grade} or more").format(grade=grade)
    else:
        kind = _("ordinary grease") if grade <= THICKEST_ORDINARY_GRADE else _("heavy grease")
    case = working.case
    named = case_grease(case)
    has_one = (case["vg"] or (named.nu40 if named else 0)) >= needed and not grease_fails(case)
    working.answer(_("Grease to choose"), kind, remark, detail=has_one)
    return grade


def _has_ep(case: Case) -> bool:
    named = case_grease(case)
    return bool(case["ep"] or (named and named.ep))


def _judge_film(duty: Running, kappa: float, working: Working) -> None:
    named, passed = case_grease(working.case), kappa >= 1
    if passed and grease_fails(working.case):
        return
    churns = named and named.nu40 >= THICK_BASE_OIL and duty.speed_factor > FASTEST_THICK_GREASE
    if churns and kappa > GREATEST_USEFUL_KAPPA:
        message, passed = _("The grease is too heavy for this speed, and will run hot: κ = {kappa}."), False
    elif not passed and _has_ep(working.case):
        message = _(
            "The oil is too thin: at κ = {kappa} its EP additives must do its work. Thicker is better."
        )
    elif kappa <= WEARING_KAPPA:
        message = _("The oil is far too thin: at κ = {kappa} the bearing wears. Use a thicker, EP lubricant.")
    elif kappa < 1:
        message = _("The oil is too thin: κ = {kappa}. Use a thicker one, or one with EP additives.")
    elif kappa < FULL_FILM_KAPPA:
        message = _("The oil is thick enough: κ = {kappa}.")
    elif kappa <= GREATEST_USEFUL_KAPPA:
        message = _("The oil gives a full film: κ = {kappa}.")
    else:
        message = _("The oil gives a full film: κ = {kappa}. Above 4, a thinner one would run cooler.")
    working.verdict(message.format(kappa=rounded(kappa, 2)), passed)


def show_systems(duty: Running, working: Working) -> None:
    """List the lubrication systems, and whether each reaches this n·dm."""
    systems = working.case.table("lubrication-systems")
    needs_oil = duty.bearing.type_key == Kind.SPHERICAL_ROLLER_THRUST
    suitable = [
        str(row["id"])
        for row in systems.rows
        if duty.speed_factor <= figure(row, "fastest") and not (needs_oil and row["id"] in _GREASE_SYSTEMS)
    ]
    rows = tuple(
        (
            _(str(row["system"])),
            Span(_("yes"), "same") if row["id"] in suitable else Span(_("no"), "dim"),
            rounded(figure(row, "fastest")),
            _(str(row["remark"] or "")),
        )
        for row in systems.rows
    )
    title = _("Systems for n·dm = {speed}").format(speed=rounded(duty.speed_factor))
    working.show(Table((_("System"), _("Suits"), _("n·dm up to"), ""), rows, title))
    working.results["systems"] = suitable
    working.cite(systems.entry.source)
    if working.case["lubricant"] == "oil":
        return
    if needs_oil:
        working.warn(_("A spherical roller thrust bearing should run in oil; grease only at low speed."))
    elif "grease" not in suitable:
        working.warn(_("This is too fast for ordinary grease, which ends at n·dm = 500 000."))


def record_oil_change(duty: Running, working: Working) -> None:
    """Show how often to change an oil bath. The guide skips 50 to 80 °C, which gets its shorter figure."""
    if duty.temperature_c > 100:
        working.warn(_("A mineral oil bath ends at 100 °C. 'rodcat table base-oils' lists oils for more."))
        return
    months = 12 if duty.temperature_c <= 50 else 3
    remark = _("12 up to 50 °C, 3 up to 100 °C")
    working.result("oil_change_months", _("Change an oil bath every"), months, _("months"), remark)
    working.cite("T12")
