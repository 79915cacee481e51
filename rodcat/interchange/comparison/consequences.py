"""What follows when a feature differs, by ``seed/interchange/consequences.csv``."""

from functools import cache
from typing import NamedTuple

from rodcat import seed
from rodcat.interchange.model import Advice, Mismatch
from rodcat.reference.codes import FeatureValue

ANY = "*"
UNSTATED = "unstated"


class Rule(NamedTuple):
    feature: str
    original: frozenset[str]
    candidate: frozenset[str]  # values, or "lower" and "higher" on the feature's scale
    advice: Advice
    consequence: str


@cache
def _rules() -> tuple[Rule, ...]:
    return tuple(
        Rule(
            row["feature"],
            frozenset(row["original"].split("|")),
            frozenset(row["candidate"].split("|")),
            Advice(row["advice"]),
            row["consequence"],
        )
        for row in seed.rows("interchange/consequences")
    )


@cache
def _scales() -> tuple[tuple[str, list[str]], ...]:
    return tuple((row["feature"], row["ascending"].split()) for row in seed.rows("interchange/scales"))


def judged(feature: str, original: FeatureValue | None, candidate: FeatureValue | None) -> Mismatch:
    """Apply the first rule that fits; the table ends with one that fits everything."""
    before = {ANY, _spelled(original)}
    after = {ANY, _spelled(candidate), _direction(feature, original, candidate)}
    rule = next(
        rule
        for rule in _rules()
        if rule.feature in (feature, ANY) and rule.original & before and rule.candidate & after
    )
    return Mismatch(feature, original, candidate, rule.advice, rule.consequence)


def _spelled(value: FeatureValue | None) -> str:
    return UNSTATED if value is None else str(value)


def _direction(feature: str, original: FeatureValue | None, candidate: FeatureValue | None) -> str:
    if isinstance(original, int | float) and isinstance(candidate, int | float):
        return "lower" if candidate < original else "higher"
    for name, scale in _scales():
        if name == feature and original in scale and candidate in scale:
            return "lower" if scale.index(str(candidate)) < scale.index(str(original)) else "higher"
    return ANY
