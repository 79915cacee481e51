"""Verdicts in words: on the life, the speed, the least and greatest load, and static safety."""

from rodcat.calculators.declaration import Form, Input
from rodcat.calculators.fatigue import inputs
from rodcat.calculators.fatigue.loading import Loading
from rodcat.calculators.fatigue.rated import DEEP_GROOVE_KINDS, Rated
from rodcat.calculators.fatigue.typed import Typed, in_kilonewtons
from rodcat.calculators.working import Working
from rodcat.formulas import loads
from rodcat.language import N_, _
from rodcat.quantities import RPM, VISCOSITY
from rodcat.reference.tables import table
from rodcat.sheets.figures import exact, rounded

SET_SPEED_FACTOR = 0.8
ABSURD_SPEED_MM_RPM = 5e6  # n·dm; the fastest spindle bearings reach about 3 million
SLOWEST_FOR_FATIGUE_RPM = 10
_LEAST_S0_BY_KIND = {"needle_drawn_cup": 3.0, "spherical_roller_thrust": 4.0}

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
    needs = table("required-life")
    for row in needs.rows:
        if row["key"] == typed.get("machine"):
            working.cite(needs.entry.source)
            return float(row["hours_from"] or 0)
    return None


def judge_life(hours: float, typed: Typed, working: Working) -> None:
    """Hold a life against the one required, or else say which machines it would do for."""
    if required := required_hours(typed, working):
        working.results.update(required_h=required, life_ok=hours >= required)
        message = (
            _("Long enough: {life} h, where {required} h are needed.")
            if hours >= required
            else _("Too short: {life} h, where {required} h are needed.")
        )
        working.verdict(message.format(life=rounded(hours), required=rounded(required, 6)), hours >= required)
        return
    needs = table("required-life")
    working.cite(needs.entry.source)
    # Aircraft engines are changed on a schedule: a short life is no recommendation for them.
    usual = [row for row in needs.rows if row["key"] != "aircraft"]
    reached = [row for row in usual if hours >= float(row["hours_from"] or 0)]
    row = reached[-1] if reached else usual[0]
    if len(reached) == len(usual):
        message = _("Long enough for any kind of machine: the most demanding need {hours} h or more.")
    elif len(reached) > 1:
        message = _("Long enough for machines that need {hours} h. {duty}. {machines}.")
    else:
        row, message = (
            usual[1],
            _("Too short for most machines: even those used in short spells need {hours} h."),
        )
    words = {"duty": _(str(row["duty"])), "machines": _(str(row["machines"]))}
    working.verdict(message.format(hours=rounded(float(row["hours_from"] or 0)), **words), len(reached) > 1)


def speed_limit(rated: Rated, oil: bool = False) -> float | None:
    """Return the speed not to exceed: the typed one, else the catalog's for its closure and lubricant."""
    if given := rated.typed.get("limit_rpm"):
        return float(given)
    listed = rated.listed
    if listed is None:
        return None
    if _seals_rub(rated) and listed.n_sealed_rpm:
        limit: float | None = listed.n_sealed_rpm
    elif oil and rated.designation.features.closure_sides < 2:
        limit = listed.n_oil_rpm or listed.n_lim_rpm or listed.n_grease_rpm
    else:
        others = (listed.n_ref_rpm, listed.n_lim_rpm, listed.n_oil_rpm)
        limit = listed.n_grease_rpm or min(filter(None, others), default=None)
    return limit and limit * (SET_SPEED_FACTOR if rated.count > 1 else 1)


def _seals_rub(rated: Rated) -> bool:
    features = rated.designation.features
    return bool({features.closure, features.other_closure} & {"contact_seal", "low_friction_seal"})


def check_speed(rated: Rated, speed_rpm: float, field: str = "rpm") -> None:
    """Refuse a speed that no bearing of this size reaches."""
    if rated.mean_diameter_mm and speed_rpm > (fastest := ABSURD_SPEED_MM_RPM / rated.mean_diameter_mm):
        reason = _("No bearing of this size turns at {speed} r/min. Its range ends at {limit} r/min.")
        words = {"speed": rounded(speed_rpm, 6), "limit": rounded(fastest)}
        raise Typed(rated.typed.case).refusal(field, reason.format(**words))


def judge_speed(rated: Rated, speed_rpm: float, working: Working) -> None:
    if speed_rpm < SLOWEST_FOR_FATIGUE_RPM:
        working.assume(_("Below 10 r/min, static safety decides rather than the fatigue life."))
    limit = speed_limit(rated, Typed(rated.typed.case).get("lubricant") == "oil")
    sealed_known = rated.typed.get("limit_rpm") or (rated.listed and rated.listed.n_sealed_rpm)
    if limit is None or (speed_rpm <= limit and _seals_rub(rated) and not sealed_known):
        working.verdict(
            _("Speed not checked: the catalog has no limit for this bearing as it is built."), False
        )
        return
    working.results["speed_limit_rpm"] = limit
    if speed_rpm <= limit:
        working.verdict(_("Within the speed limit of {limit} r/min.").format(limit=rounded(limit)), True)
        return
    working.verdict(_("Too fast: the limit is {limit} r/min.").format(limit=rounded(limit)), False)
    working.warn(
        _("Above its speed limit a bearing overheats or breaks its cage, whatever its fatigue life.")
    )


def judge_heavy_load(loading: Loading, rating_n: float, working: Working) -> bool:
    """Warn where the life formula stops holding; return whether it holds."""
    if loading.p >= rating_n / 2:
        working.verdict(
            _("Overloaded: P is {share}·C.").format(share=rounded(loading.p / rating_n, 2)), False
        )
        working.warn(
            _("At P ≥ C/2 the life formula is not reliable. Use a larger bearing, or ask the maker.")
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
        working.verdict(message.format(least=in_kilonewtons(least)), True)
        return
    working.verdict(
        _("Too lightly loaded: the minimum is {least}.").format(least=in_kilonewtons(least)), False
    )
    working.warn(
        _("Under its minimum load a bearing may skid and fail early. Preload it, or use a smaller one.")
    )


def minimum_load(rated: Rated, speed_rpm: float, working: Working) -> tuple[float, str]:
    """Return the least load that keeps the elements rolling, and its rule."""
    if factor := rated.typed.get("kr"):
        return _minimum_by_factor(rated, factor, speed_rpm)
    if rated.thrust:
        working.assume(
            _("A thrust bearing's minimum load grows with its speed; the maker's factor gives it.")
        )
    if rated.c0 and rated.kind == "spherical_roller":
        return 0.01 * rated.c0, "0.01·C0"
    if rated.c0 and rated.roller and rated.thrust:
        return 0.0005 * rated.c0, "0.0005·C0"
    share = 0.02 if rated.roller else 0.01
    return share * rated.need("c"), f"{share}·C"


def _minimum_by_factor(rated: Rated, factor: float, speed_rpm: float) -> tuple[float, str]:
    typed, diameter = rated.typed, rated.mean_diameter_mm
    if rated.thrust:
        at_rest = 0.0005 * rated.need("c0") if rated.roller else 0
        rule = "0.0005·C0 + A·(n/1000)²" if at_rest else "A·(n/1000)²"
        return at_rest + loads.thrust_minimum_load(factor, speed_rpm), rule
    if diameter and rated.kind in DEEP_GROOVE_KINDS:
        name, other, rule = "nu_cold", typed.get("nu_cold"), "kr·(ν·n/1000)^⅔·(dm/100)²"
        least = other and loads.deep_groove_minimum_load(factor, other, speed_rpm, diameter)
    elif diameter and rated.designation.family == "cylindrical_roller":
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
    row = next(row for row in table("static-safety").rows if row["key"] == service)
    return max(float(row["s0_roller" if roller else "s0_ball"] or 0), _LEAST_S0_BY_KIND.get(kind, 0))


def judge_static_safety(
    rated: Rated, static_load_n: float, working: Working, name: str = "s0"
) -> float | None:
    """Return s0 = C0/P0, with a verdict; None where C0 is not known."""
    if rated.c0 is None:
        message = _("Static safety not checked: give the static rating with {option}.")
        working.verdict(message.format(option=rated.typed.option("c0")), False)
        return None
    safety = rated.c0 / static_load_n
    required = required_static_safety(Typed(rated.typed.case), rated.roller, rated.kind)
    working.results[f"{name}_required"] = required
    working.cite("K7")
    words = {"safety": rounded(safety), "required": exact(required)}
    if safety >= required:
        working.verdict(_("Static safety is {safety}, where {required} is needed.").format(**words), True)
    else:
        working.verdict(
            _("Static safety is only {safety}, where {required} is needed.").format(**words), False
        )
        working.warn(_("With too little static safety the raceways dent, and the bearing runs rough."))
    return safety
