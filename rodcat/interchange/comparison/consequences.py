"""What follows when a feature differs, by ``seed/interchange/consequences.csv``."""

import re
from functools import cache
from typing import NamedTuple

from rodcat import seed
from rodcat.designation.features import Features
from rodcat.designation.model import Designation
from rodcat.interchange.model import Advice, Mismatch
from rodcat.reference.codes import FeatureValue
from rodcat.reference.kinds import kinds

ANY = "*"
STATED, UNSTATED = "stated", "unstated"
MEASURE = "measure"  # in the advice column: a check on whether it fits at all
_VALUE = re.compile(r"(_\d+)+$")


class Rule(NamedTuple):
    """A row of the table; ``docs/developers/codes.md`` explains the columns."""

    feature: str
    original: frozenset[str]
    candidate: frozenset[str]  # values, or "lower" and "higher" on the feature's scale
    only: tuple[tuple[str, frozenset[str]], ...]
    advice: Advice
    may_not_fit: bool
    consequence: str


def judged(
    feature: str,
    was: FeatureValue | None,
    now: FeatureValue | None,
    original: Designation,
    candidate: Designation,
) -> Mismatch:
    """Apply the first rule that fits; the table ends with one that fits everything."""
    direction = _direction(feature, was, now)
    before, after = _names(was), {*_names(now), direction}
    rule = next(
        rule
        for rule in _rules_for(feature)
        if rule.original & before
        and rule.candidate & after
        and all(_holds(values, _facts(name, direction, original, candidate)) for name, values in rule.only)
    )
    return Mismatch(feature, was, now, rule.advice, rule.consequence, rule.may_not_fit)


def without_value(variant: str) -> str:
    """Return a special variant's name without the digits that a code such as CG37 adds to it."""
    return _VALUE.sub("", variant)


@cache
def rules() -> tuple[Rule, ...]:
    return tuple(
        Rule(
            row["feature"],
            _choices(row["original"]),
            _choices(row["candidate"]),
            tuple((one.partition("=")[0], _choices(one.partition("=")[2])) for one in row["only"].split()),
            Advice.CHECK if row["advice"] == MEASURE else Advice(row["advice"]),
            row["advice"] == MEASURE,
            row["consequence"],
        )
        for row in seed.rows("interchange/consequences")
    )


@cache
def _rules_for(feature: str) -> tuple[Rule, ...]:
    return tuple(rule for rule in rules() if rule.feature in (feature, ANY))


def _choices(text: str) -> frozenset[str]:
    return frozenset(text.split("|"))


def _holds(wanted: frozenset[str], facts: set[str]) -> bool:
    least, at_least, _ = next(iter(wanted)).partition("..")
    if at_least:
        return any(float(fact) >= float(least) for fact in facts - {STATED, UNSTATED})
    return not wanted.isdisjoint(facts)


def _facts(name: str, direction: str, original: Designation, candidate: Designation) -> set[str]:
    """Return the words that are true of a condition's subject, such as ``candidate.material``."""
    if name == "direction":
        return {direction}
    if name == "group":
        return set(kinds()[original.kind or ""].groups)
    if name == "type_letters":
        return {(original.series or "").rstrip("0123456789")}
    side, _, field = name.rpartition(".")
    bearing = candidate if side == "candidate" else original
    value = getattr(bearing.features if field in Features._fields else bearing, field)
    if isinstance(value, tuple):
        return set(value)
    return {UNSTATED} if value is None else {STATED, str(value)}


@cache
def _scales() -> tuple[tuple[str, list[str]], ...]:
    return tuple((row["feature"], row["ascending"].split()) for row in seed.rows("interchange/scales"))


def _names(value: FeatureValue | None) -> set[str]:
    return {ANY, UNSTATED} if value is None else {ANY, str(value), without_value(str(value))}


def _direction(feature: str, original: FeatureValue | None, candidate: FeatureValue | None) -> str:
    if isinstance(original, int | float) and isinstance(candidate, int | float):
        return "lower" if candidate < original else "higher"
    for name, scale in _scales():
        if name == feature and original in scale and candidate in scale:
            return "lower" if scale.index(str(candidate)) < scale.index(str(original)) else "higher"
    return ANY
