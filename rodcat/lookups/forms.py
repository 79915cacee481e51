"""Points of a bearing's build that decide which tables hold for it."""

import re
from enum import StrEnum, auto

from rodcat.designation.model import Designation
from rodcat.reference.kinds import Family, Kind, kinds


class Build(StrEnum):
    """Builds that have seats or tolerances of their own. They are the keys of the table ``type-fits``."""

    LOCKED_INSERT = auto()  # held by screws, a collar or a sleeve
    THIN_CUP = auto()  # ISO 3245
    HEAVY_CUP = auto()
    RINGLESS_NEEDLE = auto()
    NEEDLE_CAGE = auto()
    NEEDLE_ANGULAR = auto()
    NEEDLE_WITH_THRUST = auto()
    THRUST_CAGE = auto()
    STUD_ROLLER = auto()
    PIN_ROLLER = auto()
    RINGLESS_ROLLER = auto()
    INCH_TAPERED = auto()
    SPINDLE_BALL = auto()
    SPINDLE_ROLLER = auto()
    SPINDLE_THRUST = auto()
    SCREW_SUPPORT = auto()


JIS_INSERT = re.compile(r"(UC|UK|SA|SB|NA|HC|UEL|UG|AEL|AS|UB|CSA|CSB|S?ER|EX|ES|US)[23X]\d\d")
SKF_INSERT = re.compile(r"Y(AR|AT|ET|EL|SA)2\d\d")
_INA_INSERT = re.compile(r"(GE|GYE|GAY|GRAE|RAE|RALE)\d+")
_STANDARD_INNER_RING = re.compile(r"1726[23]\d\d|CS2\d\d")  # inserts that are pressed on
# A series has a build only if it is named here, by the start of its standard number. The first match holds.
_SERIES: dict[str, tuple[tuple[str, Build], ...]] = {
    Kind.NEEDLE_DRAWN_CUP: ((r"(HK|BK|HN|TLA)\d", Build.THIN_CUP), (r"(TA|HMK|BA|DCL|B)\d", Build.HEAVY_CUP)),
    Kind.NEEDLE_MACHINED: ((r"(NK|NKS|RNA|RNAO|TAF|NQ)\d", Build.RINGLESS_NEEDLE),),
    Kind.NEEDLE_CAGE: ((r"KT?\d", Build.NEEDLE_CAGE),),
    Kind.NEEDLE_COMBINED: ((r"NKI[AB]\d", Build.NEEDLE_ANGULAR), (r"(NKXR?|NX)\d", Build.NEEDLE_WITH_THRUST)),
    Kind.NEEDLE_THRUST: ((r"AX[KW]\d", Build.THRUST_CAGE),),
    Kind.TRACK_ROLLER: (
        (r"(KRV?E?|NUKRE?|PWKRE?|CFH?)\d+(-[12])?$", Build.STUD_ROLLER),
        (r"(NATR|NATV|NUTR|PWTR|NART|NAST|STO|NA22|LR|305[78]|3612)[\d/]", Build.PIN_ROLLER),
        (r"(RSTO|RNA22)[\d/]", Build.RINGLESS_ROLLER),
    ),
    Kind.ANGULAR_CONTACT_THRUST: (
        (r"\d+(TAC2[09]$|B[AT]R)|BT[MW]|234[47]", Build.SPINDLE_THRUST),
        (r"\d+TA[CB]|BS[AD]", Build.SCREW_SUPPORT),
    ),
}
_RINGLESS = (Build.NEEDLE_WITH_THRUST, Build.RINGLESS_ROLLER)
_SPINDLE_CLASSES = ("P4", "P4A", "P2", "SP", "UP")
# Needle series that come with an inner ring. In the others, d is the diameter under the rollers.
_WITH_INNER_RING = ("NA", "NKI", "NKJ", "NQI", "TAFI", "PNA")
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


def build_of(designation: Designation) -> Build | None:
    """Return the build, or None for a bearing that the general tables cover, or that none does."""
    if in_group(designation, "mounted"):
        series = (JIS_INSERT, SKF_INSERT, _INA_INSERT)
        return Build.LOCKED_INSERT if any(is_insert(designation, one) for one in series) else None
    if designation.kind == Kind.TAPERED_INCH:
        return Build.INCH_TAPERED
    if designation.features.precision in _SPINDLE_CLASSES:
        if designation.kind == Kind.ANGULAR_CONTACT:
            return Build.SPINDLE_BALL
        if designation.family == Family.CYLINDRICAL_ROLLER:
            return Build.SPINDLE_ROLLER
    basic = designation.standard_basic or ""
    named = _SERIES.get(designation.kind or "", ())
    return next((build for pattern, build in named if re.match(pattern, basic)), None)


def is_insert(designation: Designation, series: re.Pattern[str]) -> bool:
    """Say whether an insert, or the one in a unit, is of these series."""
    return bool(series.fullmatch(designation.insert or designation.standard_basic or ""))


def has_standard_inner_ring(designation: Designation) -> bool:
    """Tell an insert that is a deep groove bearing with a sphered outside."""
    return designation.kind == Kind.INSERT and is_insert(designation, _STANDARD_INNER_RING)


def frame_bore(designation: Designation) -> float | None:
    """Return the metric bore of an insert's frame size: 25 mm for UCP205-16."""
    from rodcat.designation.decoder import decode  # only inserts need the parser

    return decode(designation.insert).d if designation.insert else designation.d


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
    if designation.family == Family.CYLINDRICAL_ROLLER:
        return basic.startswith("RN")
    return build_of(designation) in _RINGLESS


def is_pressed_on(designation: Designation) -> bool:
    """Say whether it is the fit on a cylindrical shaft, and nothing else, that holds the inner ring."""
    locked = in_group(designation, "mounted") and not has_standard_inner_ring(designation)
    held_otherwise = locked or designation.kind == Kind.TRACK_ROLLER or has_tapered_bore(designation)
    return not held_otherwise and not runs_on_shaft(designation)


def is_inch_size(designation: Designation) -> bool:
    """Metric outside diameters are whole or half millimetres."""
    return designation.kind == Kind.DEEP_GROOVE_BALL_INCH or bool((designation.D or 0) % 0.5)


def j_parts(designation: Designation) -> tuple[bool, bool]:
    """Say whether an ABMA bearing's cone, and its cup, is a J part: one toleranced like a metric ring."""
    parts = (designation.standard_basic or "").split("/")
    return parts[0].startswith("J"), parts[-1].startswith("J")
