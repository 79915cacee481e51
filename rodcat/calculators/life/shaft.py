"""`rodcat calc shaft`: a shaft on two opposed tapered roller or angular contact bearings."""

import math
from dataclasses import replace

from rodcat.calculators.common import inputs, verdicts
from rodcat.calculators.common.bearing import TAPERED_KINDS, CaseBearing
from rodcat.calculators.common.given_figures import Typed, check_bare_load, start_working
from rodcat.calculators.common.load_factors import load_factors
from rodcat.calculators.common.loads import Loading, equivalent_loads
from rodcat.calculators.common.ratings import rate
from rodcat.calculators.common.speed_limits import check_speed, judge_speed, speed_limit
from rodcat.calculators.common.temperature_limits import judge_temperature
from rodcat.calculators.framework.declaration import Calculator, Case, Form, Input, Subject
from rodcat.calculators.framework.measures import (
    bare_measure,
    shown_unit,
)
from rodcat.calculators.framework.working import Working, reading_warnings
from rodcat.calculators.life import adjustment
from rodcat.calculators.life.records import read_records
from rodcat.calculators.life.service_life import Spell, judge_life, record_fill
from rodcat.formulas import life, loads, reliability
from rodcat.language import N_, _
from rodcat.reference.kinds import Kind, Method
from rodcat.sheets.model import Sheet, Table
from rodcat.spelling import spelt
from rodcat.units import MILLIMETRE, NEWTON

SETTLING_ROUNDS = 8  # a 15° bearing's Y depends on the axial load that it helps to decide
_OPPOSABLE_KINDS = (*TAPERED_KINDS, Kind.ANGULAR_CONTACT)
_SIGNED_FORCE = Input("fr", N_("Radial load Fr"), NEWTON, -inputs.GREATEST_FORCE_N, inputs.GREATEST_FORCE_N)
_LOAD_FIELDS = (
    replace(_SIGNED_FORCE, required=True),
    Input("at", N_("Distance from A"), MILLIMETRE, -1e5, 1e5, required=True),
    Input("angle", N_("Direction"), inputs.ANGLE.unit, -360, 360),
)
_OWN_INPUTS = (
    (inputs.C, N_("Dynamic rating C of A"), N_("Dynamic rating C of B")),
    (inputs.C0, N_("Static rating C0 of A"), N_("Static rating C0 of B")),
    (inputs.E, N_("Limit e of A"), N_("Limit e of B")),
    (inputs.Y, N_("Axial factor Y of A"), N_("Axial factor Y of B")),
    (inputs.ANGLE, N_("Contact angle of A"), N_("Contact angle of B")),
)

Pair = tuple[float, float]


def _compute(case: Case) -> Sheet:
    working = start_working(case)
    typed = Typed(case)
    bearings = _bearings(case, working)
    radial = _radial_loads(typed, bearings, working)
    thrust = case["fa"] or 0.0
    if max(*radial, abs(thrust)) < inputs.LEAST_FORCE_N:
        raise typed.refusal("fr_a", spelt(_("The shaft carries no load. Give {fr_a} and {fr_b}, or {load}.")))
    axial = _axial_loads(bearings, radial, thrust, working)
    fields = ("load", "load") if case["load"] else ("fr_a", "fr_b")
    loadings = [
        equivalent_loads(rated, fr, fa, working, field if fr >= abs(thrust) else "fa")
        for rated, fr, fa, field in zip(bearings, radial, axial, fields, strict=True)
    ]
    derating = adjustment.derating(typed, working)
    figures = [_figures(loading, derating, case["rpm"]) for loading in loadings]
    for side, of_one in zip("ab", figures, strict=True):
        working.results.update({_json_name(name, side): value for name, value in of_one.items()})
    hours = _system_life(bearings, figures, working)
    _show(bearings, figures, working)
    _judge_bearings(loadings, derating, working)
    if hours:
        fills = [fill for one in loadings if (fill := record_fill([Spell(1, one, case["rpm"])], working))]
        judge_life(bearings, min(fills, key=lambda fill: fill.hours or 0, default=None), working)
    working.assume(_("The bearings are set against each other with neither play nor preload."))
    working.cite("snr-life", "K7")
    return working.sheet()


def _bearings(case: Case, working: Working) -> tuple[CaseBearing, CaseBearing]:
    typed = Typed(case)
    first = second = case.bearing
    if case["bearing_b"]:
        second = case.catalog.resolve(case["bearing_b"])
        if not second.designation.is_bearing:
            reason = _("'{text}' is not a bearing number that rodcat knows. Try 'rodcat search'.")
            raise typed.refusal("bearing_b", reason.format(text=case["bearing_b"][:80]))
        for warning in reading_warnings(second.designation):
            working.warn(warning)
    pair = []
    for bearing, side in ((first, "_a"), (second, "_b")):
        assert bearing is not None
        # With no second number, B is A's twin, down to the figures typed for A.
        own = (
            side == "_a"
            or case["bearing_b"]
            or any(case.given(f"{one.name}_b") for one, *_labels in _OWN_INPUTS)
        )
        rated = None
        if bearing.designation.kind in _OPPOSABLE_KINDS:
            rated = rate(CaseBearing(bearing, Typed(case, side if own else "_a")), working)
        if rated is None or rated.opposed:
            reason = _(
                "{bearing} is not a single-row tapered roller or angular contact bearing, alone or in tandem."
                " Use {command:life} for it."
            )
            raise typed.refusal(f"bearing{side}", spelt(reason, bearing=bearing.designation.designation))
        rated.need("c")
        pair.append(rated)
    return pair[0], pair[1]


def _radial_loads(typed: Typed, bearings: tuple[CaseBearing, CaseBearing], working: Working) -> Pair:
    given, span = (typed.get("fr_a"), typed.get("fr_b")), typed.get("span")
    records = read_records(typed, "load", _LOAD_FIELDS)
    bare = {name: abs(typed.get(name)) for name in ("fr_a", "fr_b", "fa") if typed.bare(name)}
    bare["load"] = max((abs(record.values["fr"]) for record in records if record.bare("fr")), default=0)
    largest = max(bare, key=lambda name: bare[name])
    check_bare_load(typed, largest, bare[largest], min(rated.need("c") for rated in bearings))
    if not records:
        if None in given:
            reason = spelt(
                _("Give the radial load on each bearing, even if it is 0; or give {load} and {span}.")
            )
            raise typed.refusal("fr_a" if given[0] is None else "fr_b", reason)
        return given
    if given != (None, None):
        raise typed.refusal("load", _("Give the loads on the shaft or those on the bearings, not both."))
    if span is None:
        raise typed.refusal("span", _("It is needed to share the loads between the bearings."))
    placed = [
        (one.values["fr"], math.radians(one.values.get("angle", 0)), one.values["at"]) for one in records
    ]
    planes = [
        loads.support_reactions(span, [(force * part(angle), at) for force, angle, at in placed])
        for part in (math.cos, math.sin)
    ]
    working.assume(
        _("Distances are between the bearings' pressure centres, not their middles."), matters=True
    )
    return math.hypot(planes[0][0], planes[1][0]), math.hypot(planes[0][1], planes[1][1])


def _axial_loads(
    bearings: tuple[CaseBearing, CaseBearing], radial: Pair, thrust_n: float, working: Working
) -> Pair:
    factor = working.case["induced"] or loads.INDUCED_LOAD_FACTOR
    shock = working.case["shock"] or 1
    scratch = Working(working.case)  # the trial rounds' remarks are not the answer's
    carried = [max(*radial, abs(thrust_n))] * 2
    for _round in range(SETTLING_ROUNDS):
        induced = [
            loads.induced_axial_load(
                fr, load_factors(rated, shock * max(fa, inputs.LEAST_FORCE_N), scratch).y2, factor
            )
            for rated, fr, fa in zip(bearings, radial, carried, strict=True)
        ]
        axial = loads.opposed_axial_loads(induced[0], induced[1], thrust_n)
        carried = [max(pair) for pair in zip(axial, induced, strict=True)]
    for rated, fa in zip(bearings, carried, strict=True):
        load_factors(rated, shock * fa, working)
    method = f"{factor:g}·Fr/Y"
    working.step("induced_a_N", _("Thrust induced in A"), shock * induced[0], "N", method)
    working.step("induced_b_N", _("Thrust induced in B"), shock * induced[1], "N", method)
    return axial


def _figures(loading: Loading, derating: float, speed_rpm: float | None) -> dict[str, float | None]:
    """Return one bearing's results. One that carries nothing has no life to give."""
    rated = loading.rated
    loaded = loading.p >= inputs.LEAST_FORCE_N
    revolutions = life.rating_life(derating * rated.need("c"), loading.p, rated.exponent) if loaded else None
    return {
        "C_N": rated.c,
        "Fr_N": loading.fr,
        "Fa_N": loading.fa,
        "P_N": loading.p,
        "L10_mrev": revolutions,
        "L10h": life.life_hours(revolutions, speed_rpm) if revolutions and speed_rpm else None,
        "s0": rated.c0 / loading.p0 if rated.c0 and loaded else None,
    }


def _json_name(name: str, side: str) -> str:
    """Put the side before the unit: P_N of A is P_a_N."""
    figure, separator, unit = name.partition("_")
    return f"{figure}_{side}{separator}{unit}"


def _system_life(
    bearings: tuple[CaseBearing, CaseBearing], figures: list[dict[str, float | None]], working: Working
) -> float | None:
    rollers = all(rated.roller for rated in bearings)
    slope = reliability.ROLLER_SYSTEM_SLOPE if rollers else reliability.BALL_SYSTEM_SLOPE
    lives = [revolutions for one in figures if (revolutions := one["L10_mrev"])]
    revolutions, speed = reliability.system_life(lives, slope), working.case["rpm"]
    hours = life.life_hours(revolutions, speed) if speed else None
    working.result("L10h", _("Life of the two together"), hours, "h", _("9 shafts in 10 reach it"))
    working.result("L10_mrev", _("L10, million revolutions"), revolutions, detail=bool(hours))
    working.step("weibull_slope", _("Weibull slope"), slope, method="9/8" if rollers else "10/9")
    return hours


def _show(
    bearings: tuple[CaseBearing, CaseBearing], figures: list[dict[str, float | None]], working: Working
) -> None:
    labels = (
        *(f"{force}, {shown_unit('N')}" for force in ("C", "Fr", "Fa", "P")),
        _("L10, million revolutions"),
        "L10, h",
        "s0",
    )
    rows = [
        (
            label,
            *(
                "–" if one[name] is None else bare_measure(one[name] or 0, "N" if name.endswith("_N") else "")
                for one in figures
            ),
        )
        for label, name in zip(labels, figures[0], strict=True)
        if any(one[name] is not None for one in figures)
    ]
    rows.insert(1, (_("Rating used"), *(rated.whose("c") for rated in bearings)))
    names = (f"{side}: {rated.designation.designation}" for side, rated in zip("AB", bearings, strict=True))
    working.show(Table(("", *names), tuple(rows)), short=True)


def _judge_bearings(loadings: list[Loading], derating: float, working: Working) -> None:
    """Give each verdict once, for the bearing that comes off worse."""
    speed = working.case["rpm"]

    def share_of_rating(loading: Loading) -> float:
        return loading.p / loading.rated.need("c")

    if speed:
        for loading in loadings:
            check_speed(loading.rated, speed)
        slowest = min((one.rated for one in loadings), key=lambda rated: speed_limit(rated) or ())
        judge_speed(slowest, speed, working)
    for loading in loadings:
        judge_temperature(loading.rated, working.case["temp"], working)
    lighter, heavier = sorted(loadings, key=share_of_rating)
    if verdicts.judge_heavy_load(heavier, derating * heavier.rated.need("c"), working):
        verdicts.judge_load(lighter, derating * lighter.rated.need("c"), speed or 0, working)
    weakest = max(loadings, key=lambda one: one.p0 / (one.rated.c0 or 1))
    working.results["s0"] = verdicts.judge_static_safety(weakest.rated, weakest.p0, working)


SHAFT = Calculator(
    name="shaft",
    title=N_("Shaft on two opposed bearings"),
    summary=N_("Loads and lives of two tapered roller or angular contact bearings set against each other."),
    subject=Subject.BEARING,
    inputs=(
        Input("bearing_b", N_("Bearing B"), form=Form.TEXT, help=N_("The same as A if not given.")),
        inputs.force("fr_a", N_("Radial load on A")),
        inputs.force("fr_b", N_("Radial load on B")),
        replace(
            _SIGNED_FORCE,
            name="fa",
            label=N_("Axial load on the shaft"),
            help=N_("Positive where bearing B takes it, negative where A does."),
        ),
        Input(
            "load",
            N_("Loads on the shaft"),
            form=Form.TEXTS,
            help=N_(
                "In place of those on the bearings: 'fr=5kN at=120', in mm from A; add angle=90 if crosswise."
            ),
        ),
        Input("span", N_("Distance from A to B"), MILLIMETRE, 1, 1e5),
        replace(inputs.RPM_INPUT, required=False),
        verdicts.MACHINE,
        inputs.HOURS,
        *(
            replace(one, name=f"{one.name}_{side}", label=label, prefill=None, advanced=True)
            for one, *labels in _OWN_INPUTS
            for side, label in zip("ab", labels, strict=True)
        ),
        Input(
            "induced",
            N_("Factor of the induced thrust"),
            minimum=0.4,
            maximum=0.7,
            help=N_("The k of k·Fr/Y: 0.5 if not given; NSK takes 0.6."),
            advanced=True,
        ),
        inputs.SHOCK,
        replace(inputs.TEMP, advanced=True),
        verdicts.SERVICE,
        verdicts.LUBRICANT,
    ),
    compute=_compute,
    examples=(
        "30207 --bearing-b 30209 --fr-a 5200 --fr-b 6800 --fa 1600 --rpm 1000",
        "7208B --span 200 --load 'fr=4kN at=260' --fa 1kN --rpm 1450",
    ),
    method=Method.LIFE,
)
