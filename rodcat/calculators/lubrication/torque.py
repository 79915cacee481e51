"""A bearing's friction by FAG's method, M0 + M1: its factors, and the load that counts."""

import re
from dataclasses import replace
from functools import partial
from typing import NamedTuple

from rodcat.calculators.common.bearing import CaseBearing
from rodcat.calculators.common.loads import Loading
from rodcat.calculators.common.oil import names_lubricant
from rodcat.calculators.framework.declaration import Case, Form, Input
from rodcat.calculators.framework.working import Working
from rodcat.calculators.lubrication.oil_grade import ORDINARY_GREASE_GRADE
from rodcat.formulas import friction
from rodcat.formulas.viscosity import reference_viscosity
from rodcat.language import N_, _
from rodcat.reference.kinds import Family, Kind, kind_name
from rodcat.reference.tables import TableRow, figure
from rodcat.sheets.figures import exact, rounded
from rodcat.spelling import spelt

FLOODED_FACTOR = 2

# Types whose factors the table lists under another's name.
_LISTED_AS: dict[str, str] = {
    Kind.CYLINDRICAL_ROLLER_DOUBLE: Kind.CYLINDRICAL_ROLLER,
    Kind.NEEDLE_DRAWN_CUP: Kind.NEEDLE_MACHINED,
}
# The weights of Fa and Fr in P1.
_WEIGHTS: dict[str, tuple[float, float]] = {
    Kind.DEEP_GROOVE_BALL: (3.3, -0.1),
    Kind.DEEP_GROOVE_BALL_DOUBLE: (3.3, -0.1),
    Kind.ANGULAR_CONTACT_DOUBLE: (1.4, -0.1),
    Kind.FOUR_POINT_CONTACT: (1.5, 3.6),
}
# Single-row angular contact bearings, by contact angle: the weight of Fa, f1's coefficient and its exponent.
_ANGULAR = {15: (3.3, 0.0008, 0.5), 25: (1.9, 0.0009, 0.5), 40: (1.0, 0.001, 0.33)}
_SLIDING_TYPES = (Kind.CYLINDRICAL_ROLLER_FULL, Kind.TAPERED_METRIC, Kind.SPHERICAL_ROLLER)

SUPPLY = Input(
    "supply",
    N_("Lubrication"),
    form=Form.CHOICE,
    choices={
        "grease": N_("grease, run in"),
        "mist": N_("oil mist, drip or air-oil"),
        "bath": N_("oil bath, circulating oil or fresh grease"),
        "flooded": N_("much oil, too much grease, or a bath on a vertical shaft"),
    },
    default="grease",
)
FACTOR_INPUTS = (
    Input("friction_f0", N_("Friction factor f0"), minimum=0.1, maximum=50, advanced=True),
    Input(
        "friction_f1",
        N_("Friction factor f1"),
        minimum=1e-5,
        maximum=0.01,
        help=N_("As in 'rodcat table friction-factors': before it is multiplied by (P0/C0)^s."),
        advanced=True,
    ),
)
RIB_FACTOR = Input(
    "rib_factor",
    N_("Rib friction factor fa"),
    minimum=0.001,
    maximum=1,
    help=N_("From FAG's chart, for a cylindrical roller bearing under axial load."),
    advanced=True,
)


class Factors(NamedTuple):
    f0: float
    f1_coefficient: float
    f1_exponent: float


class Friction(NamedTuple):
    """A loaded bearing or set; its torques are in N·mm."""

    f0: float  # of all the bearings together
    f1: float
    load_n: float  # P1
    mean_diameter_mm: float
    rib_torque: float

    @property
    def load_torque(self) -> float:
        return friction.load_torque(self.f1, self.load_n, self.mean_diameter_mm)

    def viscous_torque(self, viscosity: float, speed_rpm: float) -> float:
        return friction.viscous_torque(self.f0, viscosity, speed_rpm, self.mean_diameter_mm)

    def torque(self, viscosity: float, speed_rpm: float) -> float:
        return self.viscous_torque(viscosity, speed_rpm) + self.load_torque + self.rib_torque

    def power(self, viscosity: float, speed_rpm: float) -> float:
        return friction.friction_power(self.torque(viscosity, speed_rpm), speed_rpm)


def with_usual_oil(case: Case, working: Working) -> Case:
    """Return the case, with the oil of a general-purpose grease where it names no lubricant."""
    if names_lubricant(case) or case.values.get("nu100"):
        return case
    working.assume(spelt(_("No lubricant is given ({vg}), so ISO VG 100 is assumed.")), matters=True)
    return replace(case, values={**case.values, "vg": float(ORDINARY_GREASE_GRADE)})


def friction_factors(bearing: CaseBearing, supply: str, working: Working) -> Factors:
    """Return the factors of one bearing: the typed ones, else the table's."""
    typed = bearing.typed
    f0, coefficient = typed.get("friction_f0"), typed.get("friction_f1")
    row = _listed_row(bearing, working, quietly=bool(f0 and coefficient))
    if row is None:
        if not (f0 and coefficient):
            reason = _("{kind}: no friction factors are tabulated. Give the maker's f0 and f1.")
            name = "friction_f1" if f0 else "friction_f0"
            raise typed.refusal(name, reason.format(kind=kind_name(bearing.kind)))
        return Factors(f0, coefficient, 0)
    working.cite(working.case.table("friction-factors").entry.source)
    listed_f0 = figure(row, "f0_grease" if supply in ("grease", "mist") else "f0_bath")
    listed_f1, exponent = figure(row, "f1"), figure(row, "f1_exponent")
    if bearing.type_key == Kind.ANGULAR_CONTACT and not bearing.opposed:
        listed_f1, exponent = _ANGULAR[_nearest_angle(bearing, working)][1:]
    listed_f0 *= FLOODED_FACTOR if supply == "flooded" else 1
    return Factors(f0 or listed_f0, coefficient or listed_f1, exponent)


def _listed_row(bearing: CaseBearing, working: Working, quietly: bool) -> TableRow | None:
    key = _LISTED_AS.get(bearing.type_key, bearing.type_key)
    rows = [row for row in working.case.table("friction-factors").rows if row["id"] == key]
    # SL04 and SL18 are type codes, as NU is; the dimension series follows them.
    series = re.sub(r"^(SL\d\d|\D+)", "", bearing.designation.series or "")
    for row in rows:
        if not row["series"] or series in str(row["series"]).split():
            return row
    if rows and not quietly:
        working.warn(_("No friction factors are tabulated for this series, so its type's largest are used."))
    return max(rows, key=lambda row: figure(row, "f0_bath"), default=None)


def _nearest_angle(bearing: CaseBearing, working: Working) -> int:
    angle = bearing.features.contact_angle
    nearest = min(_ANGULAR, key=lambda listed: abs(listed - (angle or max(_ANGULAR))))
    if nearest != angle:
        working.assume(_("The friction factors are those of a {angle}° contact angle.").format(angle=nearest))
    return nearest


def loaded_friction(bearing: CaseBearing, loading: Loading, working: Working) -> Friction:
    """Return the friction under the case's loads and ``supply``, and record its factors."""
    rated = bearing
    factors = friction_factors(bearing, working.case["supply"], working)
    method = _("{count} bearings").format(count=rated.count) if rated.count > 1 else ""
    f0 = working.step("friction_f0", _("Friction factor f0"), factors.f0 * rated.count, method=method)
    f1, method = factors.f1_coefficient, ""
    if factors.f1_exponent:
        method = f"{rounded(f1)}·(P0/C0)^{exact(factors.f1_exponent)}"
        f1 = friction.load_torque_factor(f1, factors.f1_exponent, loading.p0 / rated.need("c0"))
    working.step("friction_f1", _("Friction factor f1"), f1, method=method)
    load = working.step("P1_N", _("Friction load P1"), _friction_load(bearing, loading, working), "N")
    if bearing.seals_rub:
        working.warn(
            _("Rubbing seals are left out. They multiply the torque by 3 to 9, most in small sizes.")
        )
    rib_factor = rated.typed.get("rib_factor") if _on_ribs(loading) else None
    ribs = friction.rib_torque(rib_factor or 0, loading.fa, bearing.mean_diameter_mm)
    working.cite("fag-lubrication")
    return Friction(f0, f1, load, bearing.mean_diameter_mm, ribs)


def _on_ribs(loading: Loading) -> bool:
    return bool(loading.fa) and loading.rated.designation.family == Family.CYLINDRICAL_ROLLER


def _friction_load(bearing: CaseBearing, loading: Loading, working: Working) -> float:
    key, radial, axial, e = bearing.type_key, loading.fr, loading.fa, loading.factors.e
    if key == Kind.ANGULAR_CONTACT:
        weight = 1.4 if loading.rated.opposed else _ANGULAR[_nearest_angle(bearing, working)][0]
        return friction.friction_load(radial, axial, weight, -0.1)
    if key in _WEIGHTS:
        return friction.friction_load(radial, axial, *_WEIGHTS[key])
    if key == Kind.SELF_ALIGNING_BALL and e:
        return friction.friction_load(radial, axial, 1.37 / e, -0.1)
    if key == Kind.TAPERED_METRIC and e:
        return friction.friction_load(
            radial, axial, 1.21 / e if loading.rated.opposed else 2 * loading.factors.y2
        )
    if key == Kind.SPHERICAL_ROLLER and e:
        return friction.spherical_friction_load(radial, axial, e)
    if loading.rated.thrust:
        return axial or loading.p
    return radial if _on_ribs(loading) else loading.p


def warn_of_limits(
    bearing: CaseBearing, loading: Loading, viscosity: float, speed: float, working: Working
) -> None:
    """Say where the real friction is higher than the method's."""
    rated = bearing
    # With no lubricant named, a thin film comes of the oil that was assumed.
    note = working.warn if names_lubricant(working.case) else partial(working.assume, matters=True)
    if viscosity < reference_viscosity(speed, bearing.mean_diameter_mm):
        note(_("κ is below 1, so the surfaces touch and the friction is higher than calculated."))
    elif (
        rated.c
        and (rated.thrust or bearing.type_key in _SLIDING_TYPES)
        and friction.full_film_index(viscosity, speed, loading.p / rated.c) < friction.FULL_FILM_INDEX
    ):
        note(_("n·ν/√(P/C) is below 9000: this type then runs in mixed friction, which is higher."))
    if _on_ribs(loading) and not rated.typed.get("rib_factor"):
        caged = bearing.type_key != Kind.CYLINDRICAL_ROLLER_FULL
        place = friction.rib_chart_value(viscosity, speed, bearing.d, bearing.D, loading.fa, caged)
        message = _(
            "The ribs' friction is left out. Read fa in FAG's chart at {place}, and give {rib_factor}."
        )
        working.warn(spelt(message, place=rounded(place)))
