"""A note for self-aligning ball bearings, where some makers' only design is much stronger than others'."""

from functools import cache

from rodcat import seed
from rodcat.designation.model import Designation
from rodcat.language import _
from rodcat.reference.kinds import Kind

WIDE_SPREAD = 1.3  # of the highest rating to the lowest; it more than halves a life


def rating_spread(original: Designation, candidate: Designation) -> str:
    """Return a sentence with the makers' range, or nothing for one maker or a narrow range."""
    if original.kind != Kind.SELF_ALIGNING_BALL or original.maker == candidate.maker:
        return ""
    least, most = _ranges_kn().get(original.standard_basic or "", (1, 1))
    if most < WIDE_SPREAD * least:
        return ""
    message = _("Makers rate this size from {least:g} to {most:g} kN: under a heavy load, compare the two.")
    return message.format(least=least, most=most)


@cache
def _ranges_kn() -> dict[str, tuple[float, float]]:
    rows = (row for row in seed.rows(f"ratings/{Kind.SELF_ALIGNING_BALL}") if not row["design"])
    return {row["basic"]: (float(row["C_min_kN"]), float(row["C_max_kN"])) for row in rows}
