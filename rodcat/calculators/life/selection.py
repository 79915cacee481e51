"""`rodcat calc select`: the catalog's bearings that reach a required life, smallest first."""

from dataclasses import replace
from itertools import islice

from rodcat.calculators.common import axial_limits, inputs, verdicts
from rodcat.calculators.common.bearing import TAPERED_KINDS
from rodcat.calculators.common.given_figures import Typed, note_missing_load, note_small_load, typed_loads
from rodcat.calculators.framework.declaration import Calculator, Case, Form, Input, Subject
from rodcat.calculators.framework.measures import bare_measure, in_inches, shown_unit
from rodcat.calculators.framework.working import Working
from rodcat.calculators.life import adjustment
from rodcat.calculators.life.candidates import Candidate, Demand, candidates, greatest_speed
from rodcat.calculators.life.service_life import makers_spread
from rodcat.calculators.life.sizing import life_needed, life_share
from rodcat.errors import NotFoundError
from rodcat.formulas import life
from rodcat.language import N_, _
from rodcat.lookups.forms import runs_on_shaft
from rodcat.reference.kinds import Family, Kind, kind_name, kinds
from rodcat.sheets.figures import dimensions, rounded
from rodcat.sheets.model import Sheet, Table
from rodcat.spelling import spelt
from rodcat.units import MILLIMETRE

FIRST_LISTED = 5  # on the short sheet
_FAMILIES: dict[str, str] = {
    Family.DEEP_GROOVE_BALL: N_("deep groove ball"),
    Family.ANGULAR_CONTACT_BALL: N_("angular contact ball"),
    Family.DOUBLE_ROW_ANGULAR_CONTACT_BALL: N_("double-row angular contact ball"),
    Family.FOUR_POINT_CONTACT_BALL: N_("four-point contact ball"),
    Family.SELF_ALIGNING_BALL: N_("self-aligning ball"),
    Family.CYLINDRICAL_ROLLER: N_("cylindrical roller"),
    Family.TAPERED_ROLLER: N_("tapered roller"),
    Family.SPHERICAL_ROLLER: N_("spherical roller"),
    Family.NEEDLE_ROLLER: N_("needle roller"),
    Family.THRUST_BALL: N_("thrust ball"),
    Family.CYLINDRICAL_ROLLER_THRUST: N_("cylindrical roller thrust"),
    Family.SPHERICAL_ROLLER_THRUST: N_("spherical roller thrust"),
    Family.INSERT: N_("insert"),
}


def _compute(case: Case) -> Sheet:
    working, typed = Working(case), Typed(case)
    hours = life_needed(typed, working) / life_share(typed, working)
    demand = Demand(*typed_loads(typed), case["rpm"], hours, adjustment.derating(typed, working))
    note_small_load(typed, ("fr", "fa"), working, case["bore"] or case["min_bore"] or 0)
    note_missing_load(typed, working)
    found = list(islice(candidates(case, demand), case["limit"]))
    if not found:
        raise NotFoundError(
            _(
                "No rated bearing in the catalog reaches that life within its speed limit and static safety."
                " Allow a larger bore or another type, or share the load between two bearings."
            )
        )
    first = found[0]
    working.result(
        "designation", _("Smallest that will do"), _number(first), remark=kind_name(first.size.kind)
    )
    working.result("L10h", _("Rating life L10"), first.hours, "h")
    working.result("C_required_N", _("Rating needed"), _rating_needed(first, demand), "N", _("by this type"))
    sure = next((one for one in found if "depends_on_make" not in _cautions(one, demand)), None)
    if sure and sure is not first:
        working.result("designation_any_make", _("Smallest in any make"), _number(sure))
    working.results["bearings"] = [_record(candidate, demand) for candidate in found]
    for name, caution in _cautions(first, demand).items():
        if name != "own_rating":
            working.verdict(f"{_number(first)}: {caution}.", False)
    sizes, ratings = f"d × D × B, {shown_unit('mm')}", f"C, {shown_unit('kN')}"
    shown = found if case.full or case.given("limit") else found[:FIRST_LISTED]
    rows = tuple(_row(candidate, demand) for candidate in shown)
    working.show(Table((_("Bearing"), sizes, ratings, "L10, h", "s0", _("Note")), rows), short=True)
    working.assume(_("Bearings are listed by outside diameter, then by width."))
    working.assume(
        spelt(
            _(
                "Ratings are typical; speed limits are of open bearings."
                " Check your choice with {command:life}."
            )
        )
    )
    working.cite("typical", "iso281")
    return working.sheet()


def _rating_needed(candidate: Candidate, demand: Demand) -> float:
    load, exponent = candidate.loading.p, candidate.loading.rated.exponent
    return life.required_rating(load, demand.speed_rpm, demand.hours, exponent) / demand.derating


def _number(candidate: Candidate) -> str:
    """Return the number with whatever its rating depends on."""
    basic, design = candidate.size.basic, candidate.rating.design
    if design == "E":
        return f"{basic}E"
    if design.endswith(" deg"):
        return f"{basic} ({design.removesuffix(' deg')}°)"
    return _("{bearing} (filling slots)").format(bearing=basic) if design == "filling slots" else basic


def _cautions(candidate: Candidate, demand: Demand) -> dict[str, str]:
    """Return what a buyer must know, by a name that scripts can match on."""
    rated = candidate.loading.rated
    least = verdicts.minimum_load(rated, demand.speed_rpm, Working(rated.typed.case))[0]
    cautions = (
        (
            "needs_partner",
            rated.kind in (*TAPERED_KINDS, Kind.ANGULAR_CONTACT),
            _("needs an opposed partner"),
        ),
        ("runs_on_shaft", runs_on_shaft(rated.designation), _("runs on a hardened shaft")),
        ("below_minimum_load", candidate.loading.p < least, _("below its minimum load")),
        ("speed_not_checked", greatest_speed(rated) is None, _("speed not checked")),
        (
            "depends_on_make",
            candidate.hours * makers_spread(rated)[0] < demand.hours,
            _("depends on the make"),
        ),
        ("own_rating", candidate.rating.own, _("your own rating")),
    )
    return {name: text for name, applies, text in cautions if applies}


def _record(candidate: Candidate, demand: Demand) -> dict[str, object]:
    size, rating, loading, hours = candidate
    return {
        "basic": size.basic,
        "design": rating.design,
        "family": kinds()[size.kind].family,
        "d": size.d,
        "D": size.D,
        "B": size.B,
        "C_N": loading.rated.c,
        "C_required_N": _rating_needed(candidate, demand),
        "P_N": loading.p,
        "L10h": hours,
        "s0": loading.rated.need("c0") / loading.p0,
        "cautions": list(_cautions(candidate, demand)),
    }


def _row(candidate: Candidate, demand: Demand) -> tuple[str, ...]:
    size, rating, loading, hours = candidate
    return (
        _number(candidate),
        dimensions(size.d, size.D, size.B, in_inches()).rpartition(" ")[0],
        bare_measure(rating.C_kN or 0, "kN"),
        rounded(hours),
        rounded(loading.rated.need("c0") / loading.p0, 2),
        "; ".join(_cautions(candidate, demand).values()),
    )


SELECT = Calculator(
    name="select",
    title=N_("Bearing selection"),
    summary=N_(
        "The catalog's bearings that reach a required life for a load, speed and bore, smallest first."
    ),
    subject=Subject.NOTHING,
    inputs=(
        inputs.FR,
        inputs.FA,
        inputs.RPM_INPUT,
        inputs.HOURS,
        verdicts.MACHINE,
        Input("bore", N_("Bore"), MILLIMETRE, 0.5, 3000),
        Input("type", N_("Type of bearing"), form=Form.CHOICE, choices=_FAMILIES),
        Input("min_bore", N_("Least bore"), MILLIMETRE, 0.5, 3000, advanced=True),
        Input("max_outside", N_("Greatest outside diameter"), MILLIMETRE, 1, 5000, advanced=True),
        Input("max_width", N_("Greatest width"), MILLIMETRE, 0.5, 2000, advanced=True),
        replace(inputs.RELIABILITY, advanced=True),
        inputs.SHOCK,
        replace(inputs.TEMP, advanced=True),
        verdicts.SERVICE,
        verdicts.S0,
        verdicts.LUBRICANT,
        axial_limits.THRUST,
        Input(
            "limit",
            N_("Bearings to list"),
            minimum=1,
            maximum=200,
            form=Form.WHOLE_NUMBER,
            default=10,
            advanced=True,
        ),
    ),
    compute=_compute,
    examples=(
        "--fr 2kN --fa 300 --rpm 1600 --hours 10000 --bore 30",
        "--fr 60kN --rpm 450 --machine continuous --min-bore 90 --type spherical-roller",
    ),
)
