"""Sentences that put figures from the tables to a difference. Imported only when one is worded."""

from collections.abc import Callable
from functools import cache

from rodcat import seed
from rodcat.designation.model import Designation
from rodcat.errors import NotFoundError
from rodcat.language import _
from rodcat.lookups.clearance import clearance_of
from rodcat.lookups.tolerance import tolerances_of
from rodcat.reference.kinds import Kind
from rodcat.reference.tables import table

_GAP_CLOSURES = ("open", "shield", "non_contact_seal")


def figures_for(feature: str, original: Designation, candidate: Designation) -> str:
    """Return a sentence with the two bearings' figures, or nothing where the tables lack either."""
    try:
        return _FIGURES[feature](original, candidate) if feature in _FIGURES else ""
    except NotFoundError:
        return ""


def _clearances(original: Designation, candidate: Designation) -> str:
    before, after = clearance_of(original, table), clearance_of(candidate, table)
    if before.direction != after.direction:
        return ""
    if before.direction == "radial":
        message = _("The original's radial clearance is {original} µm against {candidate} µm.")
    else:
        message = _("The original's axial clearance is {original} µm against {candidate} µm.")
    ranges = message.format(
        original=f"{before.min_um:g}–{before.max_um:g}", candidate=f"{after.min_um:g}–{after.max_um:g}"
    )
    return " ".join(dict.fromkeys((ranges, *before.warnings, *after.warnings)))


def _runouts(original: Designation, candidate: Designation) -> str:
    before, after = (tolerances_of(one, table).limits.get("inner_runout") for one in (original, candidate))
    if before is None or after is None or before.upper_um == after.upper_um:
        return ""
    message = _("The original's inner ring runout is at most {original:g} µm against {candidate:g} µm.")
    return message.format(original=before.upper_um, candidate=after.upper_um)


def _set_size(original: Designation, candidate: Designation) -> str:
    needed = original.features.set_size
    if needed == 1 or (candidate.features.arrangement, candidate.features.set_size) != ("universal", 1):
        return ""
    return _("Order {count} of them.").format(count=needed)


def _speed_limits(original: Designation, candidate: Designation) -> str:
    before, after = _speed_limit_rpm(original), _speed_limit_rpm(candidate)
    if not before or not after or before == after:
        return ""
    message = _(
        "The original's typical speed limit with grease is {original} r/min against {candidate} r/min."
    )
    return message.format(original=before, candidate=after)


def _speed_limit_rpm(bearing: Designation) -> str:
    if bearing.kind != Kind.DEEP_GROOVE_BALL or bearing.features.material != "steel":
        return ""
    row = _typical_row(bearing)
    if bearing.features.closure == "contact_seal":
        return row.get("n_sealed_rpm", "")
    return row.get("n_grease_rpm", "") if bearing.features.closure in _GAP_CLOSURES else ""


def _load_ratings(original: Designation, candidate: Designation) -> str:
    if original.kind == Kind.SELF_ALIGNING_BALL:
        return _rating_range(original)
    designs = [one.features.design or "" for one in (original, candidate)]
    if original.kind != Kind.DEEP_GROOVE_BALL or set(designs) != {"", "reinforced"}:
        return ""
    before, after = (_typical_row(original, design) for design in designs)
    if not before or not after:
        return ""
    message = _("The original's typical load rating C is {original} kN against {candidate} kN.")
    return message.format(original=before["C_kN"], candidate=after["C_kN"])


def _rating_range(bearing: Designation) -> str:
    row = _typical_row(bearing)
    if not row or bearing.features.closure_sides:  # the range is of open bearings
        return ""
    message = _("Makers rate this size from {least:g} to {most:g} kN: under a heavy load, compare the two.")
    return message.format(least=float(row["C_min_kN"]), most=float(row["C_max_kN"]))


def _typical_row(bearing: Designation, design: str = "") -> dict[str, str]:
    return _ratings(bearing.kind or "").get((bearing.standard_basic or "", design), {})


@cache
def _ratings(kind: str) -> dict[tuple[str, str], dict[str, str]]:
    return {(row["basic"], row["design"]): row for row in seed.rows(f"ratings/{kind}")}


_FIGURES: dict[str, Callable[[Designation, Designation], str]] = {
    "clearance": _clearances,
    "precision": _runouts,
    "arrangement": _set_size,
    "closure": _speed_limits,
    "design": _load_ratings,
}
