"""From the loads on a bearing to its equivalent loads P and P0, with the working."""

from typing import NamedTuple

from rodcat.calculators.common.bearing import GROOVED_KINDS, TAPERED_KINDS, CaseBearing
from rodcat.calculators.common.given_figures import Typed, check_crushing_load, note_missing_load, typed_loads
from rodcat.calculators.common.load_factors import load_factors, relative_axial_load
from rodcat.calculators.common.load_limits import objection
from rodcat.calculators.common.ratings import rated_bearing
from rodcat.calculators.framework.declaration import Case
from rodcat.calculators.framework.working import Working
from rodcat.formulas import loads
from rodcat.language import _
from rodcat.reference.kinds import Kind
from rodcat.sheets.figures import rounded

FOUR_POINT_LEAST_AXIAL = 1.27  # times Fr: with less, the balls touch at four points and slide


class Loading(NamedTuple):
    """Loads in N, shock factor included."""

    rated: CaseBearing
    fr: float
    fa: float
    factors: loads.LoadFactors
    p: float
    p0: float


def case_loading(case: Case, working: Working, rated: CaseBearing | None = None) -> Loading:
    """Return P and P0 for the case's ``fr`` and ``fa``, and record how they were reached."""
    rated = rated or rated_bearing(case, working)
    loading = equivalent_loads(rated, *typed_loads(rated.typed, rated.rough_rating), working)
    _record(loading, working)
    if not rated.thrust:
        note_missing_load(rated.typed, working)
    _note_mounting(loading, working)
    return loading


def equivalent_loads(
    rated: CaseBearing, radial_n: float, axial_n: float, working: Working, field: str | None = None
) -> Loading:
    """Return P and P0, or refuse the loads; ``field`` names their input, if not ``fr`` or ``fa``."""
    typed = Typed(rated.typed.case)
    shock = typed.get("shock") or 1
    radial_n, axial_n = shock * radial_n, shock * axial_n
    if found := objection(rated, radial_n, axial_n):
        raise typed.refusal(field or found.field, found.reason)
    check_crushing_load(typed, radial_n, axial_n, max(rated.c or 0, rated.c0 or 0), field)
    factors = load_factors(rated, axial_n, working)
    dynamic = loads.equivalent_load(radial_n, axial_n, factors)
    return Loading(
        rated, radial_n, axial_n, factors, dynamic, loads.static_equivalent_load(radial_n, axial_n, factors)
    )


def record_ratings(rated: CaseBearing, working: Working) -> None:
    for name, label in (("c", _("Dynamic rating C")), ("c0", _("Static rating C0"))):
        if rating := getattr(rated, name):
            working.step(f"{name.upper()}_N", label, rating, "N", rated.describe(name))


def _record(loading: Loading, working: Working) -> None:
    rated, radial_n, axial_n, factors = loading[:4]
    record_ratings(rated, working)
    if rated.typed.get("shock"):
        working.step("Fr_N", _("Radial load with shocks"), radial_n, "N", "fw·Fr")
        working.step("Fa_N", _("Axial load with shocks"), axial_n, "N", "fw·Fa")
    if factors.e and rated.c0 and (rated.kind in GROOVED_KINDS or _has_small_angle(rated)):
        relative = relative_axial_load(rated, axial_n)
        working.step("relative_axial_load", _("Relative axial load"), relative, method="f0·Fa/C0")
    if factors.e:
        ratio = f"Fa/Fr = {rounded(axial_n / radial_n)}" if radial_n else ""
        working.step("e", _("Limit e of Fa/Fr"), factors.e, method=ratio)
    x, y = loads.governing_factors(radial_n, axial_n, factors)
    working.results.update(X=x, Y=y)
    working.step("P_N", _("Equivalent load P"), loading.p, "N", _sum_of(x, y))
    static = _sum_of(factors.x0, factors.y0) if loading.p0 > radial_n else "Fr"
    working.step("P0_N", _("Static equivalent load P0"), loading.p0, "N", static)


def _has_small_angle(rated: CaseBearing) -> bool:
    """Below 20° the load factors depend on the axial load."""
    return 0 < (rated.designation.features.contact_angle or 0) < 20


def _sum_of(x: float, y: float) -> str:
    terms = ((rounded(factor), load) for factor, load in ((x, "Fr"), (y, "Fa")) if factor)
    return " + ".join(load if factor == "1" else f"{factor}·{load}" for factor, load in terms)


def _note_mounting(loading: Loading, working: Working) -> None:
    rated = loading.rated
    if rated.kind in (*TAPERED_KINDS, Kind.ANGULAR_CONTACT, Kind.MAGNETO) and not rated.opposed:
        working.assume(
            _(
                "It needs a second bearing set against it. The axial load must include that bearing's"
                " thrust: 'rodcat calc shaft' finds it."
            ),
            matters=True,
        )
    if rated.designation.features.preload not in (None, "zero"):
        working.doubt(_("The preload is not allowed for. It adds to the load, and shortens the life."))
    if rated.kind == Kind.FOUR_POINT_CONTACT and loading.fa < FOUR_POINT_LEAST_AXIAL * loading.fr:
        working.doubt(_("A four-point contact bearing runs properly only with Fa of at least 1.27·Fr."))
    if rated.kind == Kind.ANGULAR_CONTACT_THRUST and loading.fr:
        working.warn(_("The load factors are those of a 60° contact angle."))
