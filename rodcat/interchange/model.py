"""Verdicts and advice, and the differences that lead to them."""

from collections.abc import Iterable
from enum import StrEnum
from typing import Any, NamedTuple

from rodcat.language import N_, _
from rodcat.reference.codes import FeatureValue


class Verdict(StrEnum):
    """Best first."""

    SAME = "same"
    CHECK = "check"
    NO = "no"


class Advice(StrEnum):
    """What people are told. Best first; ``WILL_DO`` is a ``check`` whose differences are all harmless."""

    SAME = "same"
    WILL_DO = "will_do"
    CHECK = "check"
    NO = "no"

    @property
    def rank(self) -> int:
        """A key to sort by: 0 for ``SAME``, 3 for ``NO``."""
        return _RANKS[self]

    @property
    def verdict(self) -> Verdict:
        return _VERDICTS[self]

    @property
    def label(self) -> str:
        """The word that people see, in their language."""
        return _(_LABELS[self])


_RANKS = {advice: rank for rank, advice in enumerate(Advice)}
_VERDICTS = dict(zip(Advice, (Verdict.SAME, Verdict.CHECK, Verdict.CHECK, Verdict.NO), strict=True))
_LABELS = dict(zip(Advice, (N_("same"), N_("will do"), N_("check"), N_("no")), strict=True))


def worst(advice: Iterable[Advice]) -> Advice:
    """Return the gravest advice, or ``SAME`` if there is none."""
    return max(advice, key=_RANKS.__getitem__, default=Advice.SAME)


class Mismatch(NamedTuple):
    """A difference before it is put into words, which costs far more than finding it."""

    feature: str
    original: FeatureValue | None
    candidate: FeatureValue | None
    advice: Advice
    template: str  # untranslated; may name {original} and {candidate}
    may_not_fit: bool = False  # a size or the way of mounting is in doubt, not merely the service

    @property
    def verdict(self) -> Verdict:
        return self.advice.verdict

    @property
    def harmless(self) -> bool:
        return self.advice is Advice.WILL_DO


def to_measure(
    feature: str, original: FeatureValue | None, candidate: FeatureValue | None, template: str
) -> Mismatch:
    """Return a ``check`` that leaves in doubt whether the candidate goes in at all."""
    return Mismatch(feature, original, candidate, Advice.CHECK, template, may_not_fit=True)


class Difference(NamedTuple):
    """The values are the ones that ``features`` has in JSON; None where a number does not say."""

    feature: str
    original: FeatureValue | None
    candidate: FeatureValue | None
    consequence: str

    @property
    def harmless(self) -> bool:
        """Whether it does no harm in ordinary service, from this original to this candidate."""
        return isinstance(self, HarmlessDifference)

    def as_dict(self) -> dict[str, Any]:
        """Return the JSON form."""
        return {**self._asdict(), "harmless": self.harmless}


class HarmlessDifference(Difference):
    """A class of its own, not a fifth field, because programs unpack a difference into four names."""

    __slots__ = ()
