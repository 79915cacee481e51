"""The kinds of bearing, and the wording of their features."""

from functools import cache
from typing import NamedTuple

from rodcat import seed
from rodcat.language import _


class Kind(NamedTuple):
    kind: str
    family: str
    groups: frozenset[str]  # every name by which a code's ``applies_to`` can mean this kind
    name: str


@cache
def kinds() -> dict[str, Kind]:
    return {
        row["kind"]: Kind(
            row["kind"], row["family"], frozenset({"all", row["kind"], *row["groups"].split()}), row["name"]
        )
        for row in seed.rows("kinds")
    }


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
