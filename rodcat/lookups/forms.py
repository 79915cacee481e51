"""Points of a bearing's build that decide which tables hold for it."""

from rodcat.designation.model import Designation
from rodcat.reference.kinds import Family, Kind, kinds

# Needle series that come with an inner ring. In the others, d is the diameter under the rollers.
_WITH_INNER_RING = ("NA", "NKI", "NKJ", "NQI", "TAFI")
_ISO_RINGED = (
    Family.DEEP_GROOVE_BALL,
    Family.ANGULAR_CONTACT_BALL,
    Family.DOUBLE_ROW_ANGULAR_CONTACT_BALL,
    Family.FOUR_POINT_CONTACT_BALL,
    Family.SELF_ALIGNING_BALL,
    Family.CYLINDRICAL_ROLLER,
    Family.SPHERICAL_ROLLER,
    Family.TOROIDAL_ROLLER,
    Family.THRUST_BALL,
    Family.CYLINDRICAL_ROLLER_THRUST,
    Family.SPHERICAL_ROLLER_THRUST,
)


def in_group(designation: Designation, group: str) -> bool:
    """Say whether the bearing is in a group of ``seed/kinds.csv``, such as ``ball`` or ``thrust``."""
    return designation.kind is not None and group in kinds()[designation.kind].groups


def has_iso_rings(designation: Designation) -> bool:
    """Say whether ISO 492 or ISO 199 tolerances this type's rings, as the tables of fits assume."""
    return designation.family in _ISO_RINGED or designation.kind in (
        Kind.NEEDLE_MACHINED,
        Kind.TAPERED_METRIC,
    )


def has_tapered_bore(designation: Designation) -> bool:
    return designation.features.bore.startswith("taper")


def runs_on_shaft(designation: Designation) -> bool:
    """Say whether the shaft itself is the inner raceway."""
    basic = designation.standard_basic or ""
    if designation.family == Family.NEEDLE_ROLLER:
        return not basic.startswith(_WITH_INNER_RING)
    return designation.family == Family.CYLINDRICAL_ROLLER and basic.startswith("RN")


def is_inch_size(designation: Designation) -> bool:
    """Metric outside diameters are whole or half millimetres."""
    return designation.kind == Kind.DEEP_GROOVE_BALL_INCH or bool((designation.D or 0) % 0.5)
