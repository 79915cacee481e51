"""What each maker makes, and the basic number and standing codes it gives to each range of sizes."""

import math
from collections.abc import Callable
from functools import cache
from typing import Any, NamedTuple

from rodcat import seed
from rodcat.designation.features import Features
from rodcat.designation.model import Designation
from rodcat.interchange.comparison.consequences import UNSTATED
from rodcat.interchange.forms import NumberForm, sixteenths
from rodcat.interchange.xref.name_patterns import basic_number
from rodcat.reference.codes import parse_settings
from rodcat.reference.makers import makers

NO_LETTERS = "-"
# What a range's conditions can name besides the features.
_TRAITS: dict[str, Callable[[Designation], object]] = {
    "inch": lambda bearing: sixteenths(bearing) is not None,
    "paired": lambda bearing: bearing.features.arrangement != "single",
    "written": lambda bearing: bearing.series,
}


class SeriesSpan(NamedTuple):
    """A row of ``seed/interchange/ranges``; ``docs/developers/cross-reference.md`` explains the columns."""

    kind: str
    types: str
    series: str
    bores: str
    when: str
    number: str  # empty where the maker numbers these in a system of its own
    implied: str
    always: str
    usual: str
    instead: str
    source: str

    def holds(self, designation: Designation, form: NumberForm) -> bool:
        return (
            (not self.types or any(is_type(form.type, name) for name in self.types.split()))
            and (not self.series or form.series in self.series.split())
            and (not self.bores or _within(designation.d, self.bores))
            and all(meets(designation, condition) for condition in self.when.split())
        )

    def wanted(self, features: Features) -> Features:
        """Return the features to ask for, with those replaced that the maker supplies in another way."""
        changes: dict[str, Any] = {
            name: None if value == UNSTATED else value for name, value in parse_settings(self.instead)
        }
        if features.stabilised_as_standard:  # it says nothing of what the machine needs
            changes |= {"heat_stabilisation": None, "stabilised_as_standard": False}
        return features._replace(**changes)

    def basic(self, designation: Designation, form: NumberForm) -> str:
        return basic_number(self.number, designation, form)


ANY_SPAN = SeriesSpan(*[""] * len(SeriesSpan._fields))


@cache
def ranges(maker: str) -> dict[str, list[SeriesSpan]]:
    """Return a maker's ranges by kind of bearing, in the order in which they are tried."""
    by_kind: dict[str, list[SeriesSpan]] = {}
    for row in seed.rows(f"interchange/ranges/{makers()[maker].codes_file}"):
        for kind in row["kind"].split():
            by_kind.setdefault(kind, []).append(SeriesSpan(**row))
    return by_kind


def range_for(designation: Designation, form: NumberForm, maker: str) -> SeriesSpan | None:
    return next((one for one in ranges(maker).get(form.kind, ()) if one.holds(designation, form)), None)


def is_type(letters: str, name: str) -> bool:
    if name.endswith("*"):
        return letters.startswith(name[:-1])
    return letters == ("" if name == NO_LETTERS else name)


def _within(bore_mm: float | None, bores: str) -> bool:
    low, high = bores.split("..")
    return bore_mm is not None and float(low or 0) <= bore_mm <= float(high or math.inf)


def meets(designation: Designation, condition: str) -> bool:
    feature, values = condition.split("=")
    value = _TRAITS[feature](designation) if feature in _TRAITS else getattr(designation.features, feature)
    if isinstance(value, bool):
        value = "yes" if value else "no"
    return (UNSTATED if value is None else str(value)) in values.split("|")
