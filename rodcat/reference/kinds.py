"""The kinds of bearing, and the wording of their features."""

from enum import StrEnum, auto
from functools import cache
from typing import NamedTuple

from rodcat import seed
from rodcat.language import _


class Kind(StrEnum):
    """The kinds that the code names. A row of ``seed/kinds.csv`` needs a member only if code names it."""

    DEEP_GROOVE_BALL = auto()
    DEEP_GROOVE_BALL_DOUBLE = auto()
    DEEP_GROOVE_BALL_INCH = auto()
    MINIATURE_BALL = auto()
    ANGULAR_CONTACT = auto()
    ANGULAR_CONTACT_DOUBLE = auto()
    FOUR_POINT_CONTACT = auto()
    SELF_ALIGNING_BALL = auto()
    MAGNETO = auto()
    CYLINDRICAL_ROLLER = auto()
    CYLINDRICAL_ROLLER_DOUBLE = auto()
    CYLINDRICAL_ROLLER_FULL = auto()
    TAPERED_METRIC = auto()
    TAPERED_INCH = auto()
    SPHERICAL_ROLLER = auto()
    TOROIDAL_ROLLER = auto()
    THRUST_BALL = auto()
    THRUST_BALL_DOUBLE = auto()
    ANGULAR_CONTACT_THRUST = auto()
    CYLINDRICAL_ROLLER_THRUST = auto()
    SPHERICAL_ROLLER_THRUST = auto()
    NEEDLE_DRAWN_CUP = auto()
    NEEDLE_MACHINED = auto()
    NEEDLE_CAGE = auto()
    NEEDLE_COMBINED = auto()
    NEEDLE_THRUST = auto()
    TRACK_ROLLER = auto()
    INSERT = auto()
    HOUSED_UNIT = auto()
    PLAIN = auto()
    ACCESSORY = auto()
    TAPERED_ROLLER_UNIT = auto()
    SPHERICAL_ROLLER_UNIT = auto()
    FARM_BALL = auto()
    SPECIAL_BALL = auto()
    CYLINDRICAL_ROLLER_AMERICAN = auto()
    SPLIT_ROLLER = auto()
    CAM_FOLLOWER_INCH = auto()
    ROD_END = auto()
    LINEAR_BUSH = auto()
    ROLLER_CLUTCH = auto()
    SPRAG_CLUTCH = auto()
    CROSSED_ROLLER = auto()
    THIN_SECTION = auto()
    THIN_SECTION_ANGULAR = auto()
    THIN_SECTION_FOUR_POINT = auto()
    WHEEL_BALL = auto()
    WHEEL_TAPERED = auto()
    COMPRESSOR_BALL = auto()


class Family(StrEnum):
    """Kinds grouped as the trade groups them: an inch and a metric tapered bearing are one family."""

    DEEP_GROOVE_BALL = auto()
    ANGULAR_CONTACT_BALL = auto()
    DOUBLE_ROW_ANGULAR_CONTACT_BALL = auto()
    FOUR_POINT_CONTACT_BALL = auto()
    SELF_ALIGNING_BALL = auto()
    MAGNETO_BALL = auto()
    CYLINDRICAL_ROLLER = auto()
    TAPERED_ROLLER = auto()
    SPHERICAL_ROLLER = auto()
    TOROIDAL_ROLLER = auto()
    THRUST_BALL = auto()
    ANGULAR_CONTACT_THRUST_BALL = auto()
    CYLINDRICAL_ROLLER_THRUST = auto()
    SPHERICAL_ROLLER_THRUST = auto()
    NEEDLE_ROLLER = auto()
    COMBINED_NEEDLE_ROLLER = auto()
    NEEDLE_ROLLER_THRUST = auto()
    TRACK_ROLLER = auto()
    INSERT = auto()
    HOUSED_UNIT = auto()
    PLAIN = auto()
    ONE_WAY_CLUTCH = auto()
    ACCESSORY = auto()


class Method(StrEnum):
    """A group of look-ups and calculators. A kind gets only those that its row lists."""

    CLEARANCE = auto()
    TOLERANCE = auto()
    FIT = auto()
    MOUNTING = auto()
    LIFE = auto()
    LUBRICATION = auto()


class KindRow(NamedTuple):
    kind: str
    family: str
    groups: frozenset[str]  # every name by which a code's ``applies_to`` can mean this kind
    name: str
    methods: frozenset[Method]


@cache
def kinds() -> dict[str, KindRow]:
    return {
        row["kind"]: KindRow(
            row["kind"],
            row["family"],
            frozenset({"all", row["kind"], *row["groups"].split()}),
            row["name"],
            frozenset(map(Method, row["methods"].split())),
        )
        for row in seed.rows("kinds")
    }


def applies(method: Method, kind: str | None) -> bool:
    """Say whether a kind declares that a group of look-ups and calculators holds for it."""
    return kind in kinds() and method in kinds()[kind].methods


def kind_name(kind: str) -> str:
    return _(kinds()[kind].name)


@cache
def feature_labels() -> dict[tuple[str, str], str]:
    return {(row["feature"], row["value"]): row["label"] for row in seed.rows("features")}


def feature_label(feature: str, value: str = "") -> str:
    """Return the wording of a feature, or of one of its values; a class such as C3 is its own wording."""
    if feature == "other_closure" and value:
        feature = "closure"
    return _(feature_labels().get((feature, value), value))
