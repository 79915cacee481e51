"""Verdicts in words: on the least and greatest load and on static safety; and the life that is needed."""

from rodcat.calculators.common import inputs
from rodcat.calculators.common.bearing import DEEP_GROOVE_KINDS, CaseBearing
from rodcat.calculators.common.given_figures import Typed
from rodcat.calculators.common.loads import Loading
from rodcat.calculators.framework.declaration import Form, Input
from rodcat.calculators.framework.measures import measure_force
from rodcat.calculators.framework.working import Working
from rodcat.formulas import loads
from rodcat.language import N_, _
from rodcat.reference.kinds import Family, Kind
from rodcat.reference.tables import figure
from rodcat.sheets.figures import exact, rounded
from rodcat.units import RPM, VISCOSITY

_LEAST_S0_BY_KIND: dict[str, float] = {Kind.NEEDLE_DRAWN_CUP: 3.0, Kind.SPHERICAL_ROLLER_THRUST: 4.0}

MACHINE = Input(
    "machine",
    N_("Kind of machine"),
    form=Form.CHOICE,
    choices=inputs.choices_of("required-life", "duty"),
    help=N_("Sets the required life. 'rodcat table required-life' gives examples."),
)
LUBRICANT = Input(
    "lubricant",
    N_("Lubricant"),
    form=Form.CHOICE,
    choices={"grease": N_("grease"), "oil": N_("oil")},
    help=N_("For the speed limit; grease if not given."),
    advanced=True,
)
SERVICE = Input(
    "service",
    N_("Service"),
    form=Form.CHOICE,
    choices=inputs.choices_of("static-safety", "condition"),
    help=N_("Sets the required static safety; normal if not given."),
    advanced=True,
)
S0 = Input("s0", N_("Required static safety"), minimum=0.2, maximum=20, advanced=True)
MINIMUM_LOAD_INPUTS = (
    Input(
        "kr",
        N_("Minimum load factor"),
        minimum=1e-6,
        maximum=1e4,
        help=N_("SKF's kr of a deep groove or cylindrical roller bearing, or A of a thrust bearing."),
        advanced=True,
    ),
    Input("nu_cold", N_("Viscosity at the coldest start"), VISCOSITY, 1, 1e5, advanced=True),
    Input("ref_rpm", N_("Reference speed"), RPM, 10, 1e6, advanced=True),
)


def required_hours(typed: Typed, working: Working) -> float | None:
    """Return the life asked for by ``hours``, or the least that the kind of machine needs."""
    if hours := typed.get("hours"):
        return float(hours)
    needs = working.case.table("required-life")
    for row in needs.rows:
        if row["key"] == typed.get("machine"):
            working.cite(needs.entry.source)
            return figure(row, "hours_from")
    return None


def judge_heavy_load(loading: Loading, rating_n: float, working: Working) -> bool:
    """Warn where the life formula stops holding; return whether it holds."""
    if loading.p >= rating_n / 2:
        working.rule_out(
            _("Overloaded: P is {share}·C.").format(share=rounded(loading.p / rating_n, 2)),
            _("At P ≥ C/2 the life formula is not reliable. Use a larger bearing, or ask the maker."),
        )
    return loading.p < rating_n / 2


def judge_load(loading: Loading, rating_n: float, speed_rpm: float, working: Working) -> None:
    """Hold the load between the least that keeps the elements rolling and half the rating."""
    least, rule = minimum_load(loading.rated, speed_rpm, working)
    working.step("minimum_load_N", _("Minimum load"), least, "N", rule)
    working.cite("S6")
    if not judge_heavy_load(loading, rating_n, working):
        return
    if loading.p >= least:
        message = _("The load is above the minimum of {least} and below half the rating.")
        working.verdict(message.format(least=measure_force(least)), True, detail=True)
        return
    working.rule_out(
        _("Too lightly loaded: the minimum is {least}.").format(least=measure_force(least)),
        _("Under its minimum load a bearing may skid and fail early. Preload it, or use a smaller one."),
    )


def minimum_load(rated: CaseBearing, speed_rpm: float, working: Working) -> tuple[float, str]:
    """Return the least load that keeps the elements rolling, and its rule."""
    if factor := rated.typed.get("kr"):
        return _minimum_by_factor(rated, factor, speed_rpm)
    if rated.thrust:
        working.assume(
            _("A thrust bearing's minimum load grows with its speed; the maker's factor gives it.")
        )
    if rated.c0 and rated.kind == Kind.SPHERICAL_ROLLER:
        return 0.01 * rated.c0, "0.01·C0"
    if rated.c0 and rated.roller and rated.thrust:
        return 0.0005 * rated.c0, "0.0005·C0"
    share = 0.02 if rated.roller else 0.01
    return share * rated.need("c"), f"{share}·C"


def _minimum_by_factor(rated: CaseBearing, factor: float, speed_rpm: float) -> tuple[float, str]:
    typed, diameter = rated.typed, rated.has_diameters and rated.mean_diameter_mm
    if rated.thrust:
        at_rest = 0.0005 * rated.need("c0") if rated.roller else 0
        rule = "0.0005·C0 + A·(n/1000)²" if at_rest else "A·(n/1000)²"
        return at_rest + loads.thrust_minimum_load(factor, speed_rpm), rule
    if diameter and rated.kind in DEEP_GROOVE_KINDS:
        name, other, rule = "nu_cold", typed.get("nu_cold"), "kr·(ν·n/1000)^⅔·(dm/100)²"
        least = other and loads.deep_groove_minimum_load(factor, other, speed_rpm, diameter)
    elif diameter and rated.designation.family == Family.CYLINDRICAL_ROLLER:
        name, rule = "ref_rpm", "kr·(6 + 4·n/nref)·(dm/100)²"
        other = typed.get(name) or (rated.listed and rated.listed.n_ref_rpm)
        least = other and loads.cylindrical_minimum_load(factor, speed_rpm, other, diameter)
    else:
        reason = _("It applies to deep groove, cylindrical roller and thrust bearings of known size.")
        raise typed.refusal("kr", reason)
    if not least:
        raise typed.refusal(name, _("It is needed together with the minimum load factor."))
    return least, rule


def required_static_safety(typed: Typed, roller: bool, kind: str = "") -> float:
    if given := typed.get("s0"):
        return float(given)
    service = typed.get("service") or ("shock" if (typed.get("shock") or 1) >= 1.5 else "normal")
    row = next(row for row in typed.case.table("static-safety").rows if row["key"] == service)
    return max(figure(row, "s0_roller" if roller else "s0_ball"), _LEAST_S0_BY_KIND.get(kind, 0))


def judge_static_safety(rated: CaseBearing, static_load_n: float, working: Working) -> float | None:
    """Return s0 = C0/P0, with a verdict; None where C0 is not known."""
    if rated.kind == Kind.TRACK_ROLLER:
        working.leave_unchecked(_("The tyre and any stud are not checked: see the maker's greatest load."))
    if rated.c0 is None:
        message = _("Static safety not checked: give the static rating with {option}.")
        working.leave_unchecked(message.format(option=rated.typed.option("c0")))
        return None
    safety = rated.c0 / static_load_n
    required = required_static_safety(Typed(rated.typed.case), rated.roller, rated.kind)
    working.results["s0_required"] = required
    working.cite("K7")
    words = {"safety": rounded(safety), "required": exact(required)}
    listed = rated.listed
    lowest = safety
    if listed and listed.C0_kN and listed.C0_min_kN and rated.is_typical("c0"):
        lowest *= listed.C0_min_kN / listed.C0_kN
    if lowest >= required:
        working.verdict(_("Static safety is {safety}, where {required} is needed.").format(**words), True)
    elif safety >= required:
        message = _(
            "It depends on the make: static safety is {safety} with the lowest maker's rating, where"
            " {required} is needed."
        )
        working.rule_out(message.format(safety=rounded(lowest), required=exact(required)))
    else:
        working.rule_out(
            _("Static safety is only {safety}, where {required} is needed.").format(**words),
            _("With too little static safety the raceways dent, and the bearing runs rough."),
        )
    return safety
