"""Verdicts on an axial load that ribs carry by sliding, or that a sleeve holds by friction."""

import re
from typing import NamedTuple

from rodcat.calculators.common.bearing import CaseBearing
from rodcat.calculators.common.load_limits import axial_ribs
from rodcat.calculators.common.loads import Loading
from rodcat.calculators.framework.declaration import Form, Input
from rodcat.calculators.framework.measures import measure_force
from rodcat.calculators.framework.working import Working
from rodcat.formulas import axial_limits
from rodcat.language import N_, _
from rodcat.lookups.forms import has_tapered_bore
from rodcat.reference.kinds import Kind
from rodcat.spelling import spelt

LARGEST_BY_BORE_MM = 200
_SERIES_FACTORS = {"2": 0.75, "22": 0.75, "3": 1.0, "23": 1.0, "4": 1.2}  # NSK's k
_DURATION_FACTORS = {"steady": 1, "intermittent": 2, "brief": 3}
# SKF's k1 and k2, with grease and with oil.
_CAGED = ((1, 0.1), (1.5, 0.15))
_FULL_COMPLEMENT = ((0.5, 0.15), (1, 0.3))
_DOUBLE_ROW = ((0.2, 0.06), (0.35, 0.1))
_WITHDRAWAL_SLEEVES = ("AH", "AOH")

THRUST = Input(
    "thrust",
    N_("The axial load is"),
    form=Form.CHOICE,
    choices={"steady": N_("steady"), "intermittent": N_("intermittent"), "brief": N_("brief")},
    help=N_("For the ribs of a cylindrical roller bearing; steady if not given."),
    advanced=True,
)
INPUTS = (THRUST, Input("abutment", N_("A shoulder backs the tapered bore"), form=Form.FLAG, advanced=True))


class AxialLimit(NamedTuple):
    force_n: float | None  # None where a figure that it needs is not known
    source: str
    on_ribs: bool


def axial_limit(loading: Loading, speed_rpm: float) -> AxialLimit | None:
    """Return the most that the ribs or the sleeve hold; None where the axial load depends on neither."""
    bearing = loading.rated
    if not loading.fa:
        return None
    if axial_ribs(bearing.designation):
        steady, source = _steady_rib_limit(loading, speed_rpm)
        factor = _DURATION_FACTORS[bearing.typed.get("thrust") or "steady"]
        return AxialLimit(steady and factor * steady, source, True)
    if not _may_be_on_adapter(bearing):
        return None
    bore, width = bearing.designation.d, bearing.designation.B
    return AxialLimit(axial_limits.sleeve_axial_limit(bore, width) if bore and width else None, "S6", False)


def _may_be_on_adapter(bearing: CaseBearing) -> bool:
    withdrawn = any(one.startswith(_WITHDRAWAL_SLEEVES) for one in bearing.designation.accessories)
    return has_tapered_bore(bearing.designation) and not withdrawn and not bearing.typed.get("abutment")


def _steady_rib_limit(loading: Loading, speed_rpm: float) -> tuple[float | None, str]:
    bearing = loading.rated
    if not (bearing.has_diameters and bearing.designation.B):
        return None, ""
    oil = bearing.typed.get("lubricant") == "oil"
    series = re.sub(r"\D", "", bearing.designation.series or "")
    caged = bearing.type_key != Kind.CYLINDRICAL_ROLLER_FULL
    if caged and series in _SERIES_FACTORS and bearing.d <= LARGEST_BY_BORE_MM:
        heat = axial_limits.rib_limit_by_bore(bearing.d, _SERIES_FACTORS[series], speed_rpm, oil)
        source = "N14 S6"
    elif bearing.c0:
        double = axial_ribs(bearing.designation) == "ribbed-double"
        factors = (_DOUBLE_ROW if double else _CAGED if caged else _FULL_COMPLEMENT)[oil]
        sizes = (bearing.d, bearing.D, bearing.B)
        heat, source = (
            axial_limits.rib_limit_by_heat(bearing.c0, loading.fr, speed_rpm, sizes, *factors),
            "S6",
        )
    else:
        return None, ""
    return min(heat, axial_limits.rib_strength(bearing.D, series == "2")), source


def judge_axial_load(steps: list[tuple[Loading, float]], working: Working) -> None:
    """Judge the one of some loads, each with its speed, that comes nearest to its axial limit."""
    limits = [(loading.fa, limit) for loading, speed in steps if (limit := axial_limit(loading, speed))]
    if not limits:
        return
    axial_n, limit = max(limits, key=lambda pair: pair[0] / (pair[1].force_n or 1e-9))
    if limit.force_n is None:
        working.rule_out(_("Axial load not checked: what holds it has a limit. Ask the maker for it."))
        return
    working.cite(limit.source)
    working.step("axial_limit_N", _("Greatest axial load"), limit.force_n, "N")
    held, words = axial_n <= limit.force_n, {"limit": measure_force(limit.force_n)}
    if held and limit.on_ribs:
        working.verdict(_("The ribs carry this axial load: their limit is {limit}.").format(**words), True)
    elif held:
        working.verdict(_("An adapter sleeve holds this axial load: up to {limit}.").format(**words), True)
    elif limit.on_ribs:
        working.rule_out(
            _("Too much axial load for the ribs: {limit} at this speed.").format(**words),
            spelt(_("Overloaded ribs seize. If the axial load is not steady, give {thrust}.")),
        )
    else:
        working.rule_out(
            _("Too much axial load for an adapter sleeve: it holds {limit}.").format(**words),
            spelt(_("The sleeve slips unless a shoulder backs it. If one does, give {abutment}.")),
        )
