"""Points of a bearing's build that decide which tables hold for it."""

from rodcat.designation.model import Designation
from rodcat.reference.kinds import kinds

# Needle series that come with an inner ring. In the others, d is the diameter under the rollers.
_WITH_INNER_RING = ("NA", "NKI", "NKJ", "NQI", "TAFI")


def in_group(designation: Designation, group: str) -> bool:
    """Say whether the bearing is in a group of ``seed/kinds.csv``, such as ``ball`` or ``thrust``."""
    return designation.kind is not None and group in kinds()[designation.kind].groups


def has_tapered_bore(designation: Designation) -> bool:
    return designation.features.bore.startswith("taper")


def runs_on_shaft(designation: Designation) -> bool:
    """Say whether the shaft itself is the inner raceway."""
    basic = designation.standard_basic or ""
    if designation.family == "needle_roller":
        return not basic.startswith(_WITH_INNER_RING)
    return designation.family == "cylindrical_roller" and basic.startswith("RN")


def is_inch_size(designation: Designation) -> bool:
    """Metric outside diameters are whole or half millimetres."""
    return designation.kind == "deep_groove_ball_inch" or bool((designation.D or 0) % 0.5)
