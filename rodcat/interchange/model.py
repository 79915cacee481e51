"""Verdicts, and the differences that lead to them."""

from enum import StrEnum
from typing import NamedTuple

from rodcat.reference.codes import FeatureValue


class Verdict(StrEnum):
    """Best first."""

    SAME = "same"
    CHECK = "check"
    NO = "no"


class Mismatch(NamedTuple):
    """A difference before it is put into words, which costs far more than finding it."""

    feature: str
    original: FeatureValue | None
    candidate: FeatureValue | None
    verdict: Verdict
    template: str  # untranslated; may name {original} and {candidate}


class Difference(NamedTuple):
    """The values are the ones that ``features`` has in JSON; None where a number does not say."""

    feature: str
    original: FeatureValue | None
    candidate: FeatureValue | None
    consequence: str
