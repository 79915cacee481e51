"""The load factors X, Y and e of each kind of bearing."""

from collections.abc import Callable

from rodcat.calculators.common.bearing import (
    ANGULAR_KINDS,
    DEEP_GROOVE_KINDS,
    GROOVED_KINDS,
    TAPERED_KINDS,
    CaseBearing,
)
from rodcat.calculators.common.load_limits import axial_ribs
from rodcat.calculators.framework.working import Working
from rodcat.formulas import loads
from rodcat.formulas.loads import LoadFactors
from rodcat.language import _
from rodcat.reference.kinds import Kind
from rodcat.reference.tables import TableRow, figure
from rodcat.sheets.figures import exact, rounded
from rodcat.spelling import spelt

USUAL_F0 = 14.0  # the older tables by Fa/C0 are the current ones with this f0
_TOLERATED_MISMATCH = 0.15  # between a typed e and the one that the typed Y implies
_USUAL_ANGLES: dict[str, float] = {Kind.ANGULAR_CONTACT_DOUBLE: 25, Kind.FOUR_POINT_CONTACT: 35}

Rows = tuple[tuple[float, LoadFactors], ...]


def load_factors(rated: CaseBearing, axial_n: float, working: Working) -> LoadFactors:
    """Return the factors under an axial load, which flattens the contact in some ball bearings.

    Without one they make no difference, so nothing that they need is asked for.
    """
    kind = rated.kind
    if not axial_n and not rated.thrust:
        return _listed("radial-only", working, cited=False)
    if not kind:
        raise rated.typed.refusal(
            "type", _("The type is needed, as an axial load counts differently in each.")
        )
    if kind in (*TAPERED_KINDS, Kind.SPHERICAL_ROLLER, Kind.SELF_ALIGNING_BALL):
        return _by_size(rated, working)
    if kind in DEEP_GROOVE_KINDS and rated.designation.features.design == "filling_slots":
        factors = _listed("filling-slots", working)
    elif kind in GROOVED_KINDS:
        factors = _deep_groove(rated, axial_n, working)
    elif kind in ANGULAR_KINDS:
        factors = _angular(rated, axial_n, working)
    else:
        factors = _listed(_row_key(rated), working)
    return _overridden(factors, rated, working)


def _row_key(rated: CaseBearing) -> str:
    if rated.kind == Kind.ANGULAR_CONTACT_THRUST:
        return "angular-thrust-opposed" if rated.opposed else "angular-thrust"
    if rated.kind == Kind.SPHERICAL_ROLLER_THRUST:
        return "spherical-thrust"
    if rated.kind == Kind.MAGNETO:
        return Kind.MAGNETO
    return "axial-only" if rated.thrust else axial_ribs(rated.designation) or "radial-only"


def _factors(row: TableRow) -> LoadFactors:
    y1, x, y2, x0, y0, x1 = (float(row.get(name, 1) or 0) for name in ("Y1", "X", "Y2", "X0", "Y0", "X1"))
    return LoadFactors(float(row["e"]) if row["e"] else None, y1, x, y2, x0, y0, x1)


def _listed(key: str, working: Working, cited: bool = True) -> LoadFactors:
    row = next(row for row in working.case.table("load-factors-other").rows if row["id"] == key)
    if cited:
        working.cite(str(row["source"]))
    return _factors(row)


def _rows(name: str, working: Working, **wanted: object) -> Rows:
    rows = (
        row
        for row in working.case.table(name).rows
        if all(row[column] == wanted[column] for column in wanted)
    )
    return tuple((figure(row, "relative_axial_load"), _factors(row)) for row in rows)


def _f0(rated: CaseBearing) -> float | None:
    return rated.typed.get("f0") or (rated.listed.f0 if rated.listed else None)


def relative_axial_load(rated: CaseBearing, axial_n: float) -> float:
    """Return f0·Fa/C0, the key of the tables for small contact angles; i·f0·Fa/C0 for an angular pair."""
    rows_in_pair = 2 if rated.opposed and rated.kind == Kind.ANGULAR_CONTACT else 1
    return rows_in_pair * (_f0(rated) or USUAL_F0) * axial_n / rated.need("c0")


def _by_axial_load(rows: Rows, rated: CaseBearing, axial_n: float, working: Working) -> LoadFactors:
    """Interpolate by f0·Fa/C0."""
    if len(rows) == 1 or (not rated.c0 and (rated.typed.get("y") or rated.typed.get("y2"))):
        return rows[0][1]
    if not _f0(rated):
        working.assume(_("The factor f0 is not listed for this bearing; 14 is usual, and is used."))
    relative = relative_axial_load(rated, axial_n)
    if relative > rows[-1][0]:
        message = _(
            "f0·Fa/C0 is beyond the table of load factors, which ends at {end}: its last row is used."
        )
        working.warn(message.format(end=exact(rows[-1][0])))
    elif relative < rows[0][0]:
        working.assume(_("The axial load is below the table of load factors: its first row is used."))
    return loads.interpolate_factors(rows, relative)


def _deep_groove(rated: CaseBearing, axial_n: float, working: Working) -> LoadFactors:
    clearance, marked = rated.typed.get("operating_clearance"), rated.designation.features.clearance
    if not clearance and not rated.opposed and marked[:2] in ("C3", "C4", "C5"):
        message = _(
            "Fits and warmth are taken to bring {clearance} down to normal clearance."
            " If more is left in operation, give {operating_clearance}."
        )
        working.assume(spelt(message, clearance=marked))
    working.cite("S6")
    rows = _rows("load-factors-deep-groove", working, case="DB/DF" if rated.opposed else clearance or "CN")
    return _by_axial_load(rows, rated, axial_n, working)


def _angular(rated: CaseBearing, axial_n: float, working: Working) -> LoadFactors:
    angle = _contact_angle(rated, working)
    directions = 2 if rated.opposed or rated.kind != Kind.ANGULAR_CONTACT else 1
    listed = {
        figure(row, "angle"): str(row["source"])
        for row in working.case.table("load-factors-angular").rows
        if row["directions"] == directions
    }
    if not min(listed) <= angle <= max(listed):
        reason = _("Load factors are tabulated from 15° to 45°, and this bearing has {angle}°.")
        raise rated.typed.refusal("fa", reason.format(angle=exact(angle)))
    neighbours = sorted({max(a for a in listed if a <= angle), min(a for a in listed if a >= angle)})
    working.cite(*(listed[one] for one in neighbours))
    rows = {
        one: _rows("load-factors-angular", working, angle=one, directions=directions) for one in neighbours
    }
    by_angle = [(one, _by_axial_load(rows[one], rated, axial_n, working)) for one in neighbours]
    return loads.interpolate_factors(by_angle, angle)


def _contact_angle(rated: CaseBearing, working: Working) -> float:
    if angle := rated.designation.features.contact_angle:
        return angle
    design = rated.listed.design if rated.listed else ""
    usual = float(design.removesuffix(" deg")) if design.endswith(" deg") else _USUAL_ANGLES.get(rated.kind)
    if usual is None:
        raise rated.typed.refusal("angle", _("The number does not say, and an axial load depends on it."))
    message = _("The number gives no contact angle; {angle}° is assumed. If it is another, give {option}.")
    # Four-point bearings are made with one angle; the others differ from maker to maker.
    note = working.assume if rated.kind == Kind.FOUR_POINT_CONTACT else working.warn
    note(message.format(angle=exact(usual), option=rated.typed.option("angle")))
    return usual


def _by_size(rated: CaseBearing, working: Working) -> LoadFactors:
    """These factors all follow from one contact angle, so a typed one is never mixed with listed ones."""
    tapered = rated.kind in TAPERED_KINDS
    of_one: Callable[[float], LoadFactors] = loads.double_row_roller_factors
    if tapered:
        of_one = loads.single_row_roller_factors
    elif rated.kind == Kind.SELF_ALIGNING_BALL:
        of_one = loads.self_aligning_ball_factors
    of_set = loads.double_row_roller_factors if rated.opposed else of_one
    given = {name: rated.typed.get(name) for name in ("e", "y", "y1", "y2", "y0")}
    if not any(given[name] for name in ("e", "y", "y1", "y2")):
        listed = {name: getattr(rated.listed, name if name == "e" else name.upper(), None) for name in given}
        given = {**listed, "y0": given["y0"] or (None if rated.opposed else listed["y0"])}
    # Each Y is a constant over e, so the factors at e = 1 turn it back into e.
    constants = {"y2": of_set(1).y2, "y": of_one(1).y2, "y1": of_set(1).y1}
    implied = [constant / given[name] for name, constant in constants.items() if given[name] and constant]
    if not implied and not given["e"]:
        reason = _("An axial load on {bearing} needs the maker's factors. Give {e} or {y}.")
        options = {"e": rated.typed.option("e"), "y": rated.typed.option("y" if tapered else "y2")}
        raise rated.typed.refusal("e", reason.format(bearing=rated.name, **options))
    factors = of_set(implied[0] if implied else given["e"])
    _check_typed_e(rated, factors.e or 0, working)
    return factors._replace(
        e=given["e"] or factors.e,
        y1=(factors.y1 and given["y1"]) or factors.y1,
        y2=given["y2"] or factors.y2,
        y0=given["y0"] or factors.y0,
    )


def _overridden(factors: LoadFactors, rated: CaseBearing, working: Working) -> LoadFactors:
    """Put typed factors in the table's place. The two lines meet at e, which ties e and Y together."""
    e, y, y1, y2, y0 = (rated.typed.get(name) for name in ("e", "y", "y1", "y2", "y0"))
    factors = factors._replace(y0=y0 or factors.y0)
    if not (e or y or y1 or y2):
        return factors
    if factors.x1 == factors.x:
        working.warn(_("This type has fixed load factors, so the e and Y given are not used."))
        return factors
    y1 = y1 or factors.y1
    y2 = y2 or y or (y1 + (factors.x1 - factors.x) / e if e else factors.y2)
    if y2 <= y1:
        raise rated.typed.refusal("y1", _("Y1 must be less than Y2."))
    implied = (factors.x1 - factors.x) / (y2 - y1)
    _check_typed_e(rated, implied, working)
    return factors._replace(e=e or implied, y1=y1, y2=y2)


def _check_typed_e(rated: CaseBearing, implied: float, working: Working) -> None:
    if (e := rated.typed.get("e")) and abs(e / implied - 1) > _TOLERATED_MISMATCH:
        message = _("e = {e} does not go with the Y given, which implies {implied}. Y is followed.")
        working.warn(message.format(e=exact(e), implied=rounded(implied, 2)))
