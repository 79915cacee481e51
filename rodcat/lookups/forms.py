"""Points of a bearing's build that decide which tables hold for it."""

from rodcat.designation.model import Designation
from rodcat.reference.kinds import kinds

# Needle series that come with an inner ring. In the others, d is the diameter under the rollers.
_WITH_INNER_RING = ("NA", "NKI", "NKJ", "NQI", "TAFI")
_ISO_RINGED = (
    "deep_groove_ball",
    "angular_contact_ball",
    "double_row_angular_contact_ball",
    "four_point_contact_ball",
    "self_aligning_ball",
    "cylindrical_roller",
    "spherical_roller",
    "toroidal_roller",
    "thrust_ball",
    "cylindrical_roller_thrust",
    "spherical_roller_thrust",
)


def in_group(designation: Designation, group: str) -> bool:
    """Say whether the bearing is in a group of ``seed/kinds.csv``, such as ``ball`` or ``thrust``."""
    return designation.kind is not None and group in kinds()[designation.kind].groups


def has_iso_rings(designation: Designation) -> bool:
    """Say whether ISO 492 or ISO 199 tolerances this type's rings, as the tables of fits assume."""
    return designation.family in _ISO_RINGED or designation.kind in ("needle_machined", "tapered_metric")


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
