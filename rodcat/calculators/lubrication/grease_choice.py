"""`rodcat calc greases`: the greases that suit a temperature, load and speed."""

from dataclasses import replace
from typing import NamedTuple

from rodcat.calculators.common import inputs
from rodcat.calculators.common.given_figures import Typed, start_working
from rodcat.calculators.common.oil import USUAL_TEMPERATURE_C, required_viscosity
from rodcat.calculators.framework.declaration import Calculator, Case, Form, Input, Subject
from rodcat.calculators.framework.working import Working
from rodcat.calculators.lubrication.oil_grade import (
    FASTEST_ORDINARY_GREASE,
    FASTEST_THICK_GREASE,
    HEAVY_LOAD_RATIO,
    THICK_BASE_OIL,
)
from rodcat.calculators.lubrication.subject import LOAD_INPUTS, case_duty, is_loaded
from rodcat.errors import NotFoundError
from rodcat.formulas.viscosity import Oil
from rodcat.language import N_, _
from rodcat.reference.greases import Grease, listed_grease
from rodcat.reference.kinds import Method
from rodcat.reference.tables import TableRow, figure
from rodcat.sheets.figures import exact, rounded
from rodcat.sheets.model import Sheet, Table
from rodcat.spelling import spelt
from rodcat.units import CELSIUS, Unit

HEAT_MARGIN_K = 30  # FAG wants a grease's range to end well above its running temperature
MOST_EXAMPLES = 3
THIN_BASE_OIL = 60  # mm²/s at 40 °C
_GOOD = ("good", "very good")


class Needs(NamedTuple):
    """What the grease must stand; None where it is not known."""

    coldest_c: float
    running_c: float
    load_ratio: float | None
    speed_factor: float | None
    wet: bool
    roller: bool = False
    nu1: float | None = None

    @property
    def heavy(self) -> bool:
        return (self.load_ratio or 0) > HEAVY_LOAD_RATIO

    def in_range(self, grease: TableRow) -> bool:
        warm_enough = figure(grease, "coldest_c") <= self.coldest_c
        cool_enough = self.running_c <= figure(grease, "hottest_c")
        return warm_enough and cool_enough and (self.speed_factor or 0) <= figure(grease, "fastest")


def _compute(case: Case) -> Sheet:
    working = start_working(case)
    needs = _needs(case, working)
    types = [row for row in working.case.table("thickeners").rows if _type_suits(row, needs)]
    types.sort(key=lambda row: _type_rank(row, needs))
    products = [row for row in working.case.table("arcanol").rows if _product_suits(row, needs)]
    if not types and not products:
        raise NotFoundError(_("No tabulated grease suits all of that. Use oil, or ask a lubricant maker."))
    if types:
        name = _("{thickener} with {oil} oil").format(
            thickener=_text(types[0], "thickener"), oil=_text(types[0], "base_oil")
        )
        working.answer(_("First choice"), name)
    _record_consistency(needs, working)
    _record_named(needs, working)
    _show_types(types, working)
    _show_products(products, needs, working)
    if needs.heavy:
        working.assume(
            _("Above P/C = 0.1, only greases that are good under load or have EP additives are listed.")
        )
    if needs.load_ratio is None:
        working.assume(_("No load is given, so it is taken as ordinary: P/C up to 0.1."), matters=True)
    if needs.speed_factor is None:
        working.assume(_("No speed is given, so it is not checked."), matters=True)
    working.assume(
        _("Near the top of its range a grease lasts a short time. Its data sheet has the last word.")
    )
    working.cite("fag-lubrication")
    return working.sheet()


def _needs(case: Case, working: Working) -> Needs:
    running = case["temp"]
    if case["coldest"] is not None and case["coldest"] > running:
        raise Typed(case).refusal("coldest", _("It cannot be above the operating temperature."))
    coldest = running if case["coldest"] is None else case["coldest"]
    needs = Needs(coldest, running, case["load_ratio"], case["speed_factor"], bool(case["wet"]))
    if case.bearing is None:
        if case["rpm"] or is_loaded(case):
            reason = spelt(
                _("A speed or load needs a bearing: name one, or give {speed_factor} and {load_ratio}.")
            )
            raise Typed(case).refusal(next(name for name in ("rpm", "fr", "fa") if case.given(name)), reason)
        return needs
    if not case["rpm"]:
        raise Typed(case).refusal("rpm", _("It is needed together with a bearing."))
    duty = case_duty(case, working)
    nu1 = required_viscosity(duty.speed_rpm, duty.bearing.mean_diameter_mm, working)
    return needs._replace(
        load_ratio=needs.load_ratio or duty.load_ratio,
        speed_factor=needs.speed_factor or duty.speed_factor,
        roller=duty.bearing.roller,
        nu1=working.step("nu1_mm2s", _("Required viscosity ν1"), nu1, "mm²/s"),
    )


def _type_suits(grease: TableRow, needs: Needs) -> bool:
    load_ratio = needs.load_ratio or HEAVY_LOAD_RATIO
    return (
        needs.in_range(grease)
        and load_ratio <= (figure(grease, "heaviest") or load_ratio)
        and (not needs.heavy or grease["pressure"] in _GOOD)
        and (not needs.wet or grease["water"] in _GOOD)
        and grease["for_bearings"] in _GOOD
    )


def _product_suits(grease: TableRow, needs: Needs) -> bool:
    """Every Arcanol thickener is rated good or better in water, so wet rules none out."""
    fits_elements = not needs.roller or grease["elements"] != "balls"
    return needs.in_range(grease) and fits_elements and (not needs.heavy or grease["ep"] == "yes")


def _type_rank(grease: TableRow, needs: Needs) -> tuple[float, bool, float]:
    """Cheapest first among those that have heat to spare and stand water."""
    short_of_margin = max(needs.running_c + HEAT_MARGIN_K - figure(grease, "hottest_c"), 0)
    return short_of_margin, grease["water"] not in _GOOD, float(str(grease["price"]).split("–")[-1])


def _text(row: TableRow, column: str) -> str:
    return _(str(row[column] or ""))


def _temperatures(grease: TableRow) -> str:
    low, high = exact(figure(grease, "coldest_c")), exact(figure(grease, "hottest_c"))
    return _("{low} to {high}").format(low=low, high=high)


def _record_consistency(needs: Needs, working: Working) -> None:
    if working.case["vertical"]:
        classes, reason = "3–4", _("to stay in on a vertical shaft")
    elif needs.heavy:
        classes, reason = "1–2", _("for a heavy load")
    elif needs.wet:
        classes, reason = "3", _("against splashing water")
    else:
        classes, reason = "2–3", ""
    working.result("nlgi", _("NLGI class"), classes, remark=reason)


def _record_named(needs: Needs, working: Working) -> None:
    """Name the products whose range, additives and oil suit, those that keep their full life first."""
    suited = [one for one in map(listed_grease, working.case.table("greases").rows) if _suits(one, needs)]
    suited.sort(key=lambda grease: grease.lasting_c < needs.running_c)
    working.results["greases"] = [grease.name for grease in suited]
    by_maker: dict[str, str] = {}
    for grease in suited:
        by_maker.setdefault(grease.maker, grease.name)
    if by_maker:
        working.answer(_("For example"), "; ".join(list(by_maker.values())[:MOST_EXAMPLES]))


def _suits(grease: Grease, needs: Needs) -> bool:
    """Thin oils are for high speed alone, and thick ones overheat at speed."""
    nu40, speed = grease.nu40, needs.speed_factor or 0
    if not (grease.works_at(needs.coldest_c) and grease.works_at(needs.running_c)):
        return False
    if needs.heavy and not grease.ep:
        return False
    if needs.nu1 and Oil.of_grade(nu40).viscosity(needs.running_c) < needs.nu1:
        return False
    if speed > FASTEST_ORDINARY_GREASE:
        return nu40 < THIN_BASE_OIL
    return nu40 >= THIN_BASE_OIL and (nu40 < THICK_BASE_OIL or 0 < speed <= FASTEST_THICK_GREASE)


def _show_types(types: list[TableRow], working: Working) -> None:
    working.results["types"] = [{"thickener": row["thickener"], "base_oil": row["base_oil"]} for row in types]
    rows = tuple(
        (
            _text(row, "thickener"),
            _text(row, "base_oil"),
            _temperatures(row),
            str(row["price"]),
            _text(row, "remark"),
        )
        for row in types
    )
    if rows:
        working.show(
            Table(
                (_("Thickener"), _("Base oil"), "°C", _("Price"), ""),
                rows,
                _("Types that suit, the cheapest with heat to spare first"),
            )
        )


def _show_products(products: list[TableRow], needs: Needs, working: Working) -> None:
    """Those that keep their full life come first, and of them those whose oil is thick enough."""

    def kappa(grease: TableRow) -> float:
        return Oil.of_grade(figure(grease, "nu40")).viscosity(needs.running_c) / needs.nu1 if needs.nu1 else 0

    def rank(grease: TableRow) -> tuple[float, bool]:
        return max(needs.running_c - figure(grease, "lasting_c"), 0), kappa(grease) < 1

    products = sorted(products, key=rank)
    working.results["arcanol"] = [row["grease"] for row in products]
    headings = (_("Grease"), "°C", _("Full life to °C"), "κ" if needs.nu1 else _("mm²/s at 40 °C"), _("Use"))
    rows = tuple(
        (
            str(row["grease"]),
            _temperatures(row),
            str(row["lasting_c"]),
            rounded(kappa(row), 2) if needs.nu1 else str(row["nu40"]),
            _text(row, "use"),
        )
        for row in products
    )
    if rows:
        working.show(Table(headings, rows, _("FAG Arcanol greases that suit")))
    if rows and needs.nu1:
        working.assume(_("κ takes every base oil as mineral; synthetic ones stay thicker when hot."))


GREASES = Calculator(
    name="greases",
    title=N_("Choice of grease"),
    summary=N_("The greases that suit a temperature, load and speed."),
    subject=Subject.OPTIONAL_BEARING,
    inputs=(
        replace(inputs.TEMP, default=USUAL_TEMPERATURE_C, maximum=300),
        Input("coldest", N_("Coldest start"), CELSIUS, -80, 250),
        replace(inputs.RPM_INPUT, required=False),
        *LOAD_INPUTS,
        Input("wet", N_("Water splashes on it"), form=Form.FLAG),
        Input("vertical", N_("Vertical shaft"), form=Form.FLAG),
        Input("load_ratio", N_("Load ratio P/C"), minimum=0.001, maximum=1, advanced=True),
        Input("speed_factor", N_("Speed factor n·dm"), Unit("mm/min"), 1, 5e6, advanced=True),
    ),
    compute=_compute,
    examples=("--temp 140 --coldest -30", "22220 --rpm 300 --fr 60kN --temp 60 --wet"),
    method=Method.LUBRICATION,
)
