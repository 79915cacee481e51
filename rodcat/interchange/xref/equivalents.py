"""A bearing's number at each maker."""

from collections.abc import Iterable
from typing import Any, NamedTuple

from rodcat.designation.features import Features
from rodcat.designation.model import Designation
from rodcat.errors import InputError, NotFoundError
from rodcat.interchange.comparison.pair import Comparison, compare, found_bearing
from rodcat.interchange.comparison.sentences import value_wording, worded
from rodcat.interchange.forms import Form, form_of
from rodcat.interchange.model import Advice, Difference, Mismatch, Verdict
from rodcat.interchange.xref.code_choice import codes_for, is_offered, scope_of
from rodcat.interchange.xref.composition import as_its_maker_writes, composed
from rodcat.interchange.xref.ranges import range_for
from rodcat.interchange.xref.styles import target_makers
from rodcat.language import N_, _
from rodcat.reference.kinds import feature_label
from rodcat.reference.makers import maker_named

_NOT_MADE = N_("This maker is not known to make this type or series.")
_OWN_SYSTEM = N_("This maker numbers these in a system of its own: search its catalogue by size.")


class Equivalent(NamedTuple):
    """One maker's nearest number. It is composed from the maker's codes, and may not be on sale."""

    maker: str
    original: Designation
    comparison: Comparison | None  # with the composed number; None where there is none
    reason: str = ""  # why there is none, untranslated

    @property
    def advice(self) -> Advice:
        return self.comparison.advice if self.comparison else Advice.NO

    @property
    def verdict(self) -> Verdict:
        return self.advice.verdict

    @property
    def designation(self) -> str | None:
        """The number to order. One that would not go in is never given."""
        return self.comparison.candidate.input if self.comparison and self.verdict is not Verdict.NO else None

    @property
    def differences(self) -> tuple[Difference, ...]:
        if self.comparison is None:
            return (Difference("type", self.original.kind, None, _(self.reason)),)
        candidate = self.comparison.candidate
        return tuple(
            worded(mismatch, self.original, candidate, self._preface(mismatch, candidate))
            for mismatch in self.comparison.mismatches
            if mismatch.verdict is self.verdict
        )

    @property
    def notes(self) -> tuple[str, ...]:
        return self.comparison.notes if self.comparison else ()

    def as_dict(self) -> dict[str, Any]:
        return {
            "maker": self.maker,
            "designation": self.designation,
            "verdict": self.verdict.value,
            "advice": self.advice.value,
            "differences": [difference.as_dict() for difference in self.differences],
            "notes": list(self.notes),
            "composed": self.designation is not None,
        }

    def _preface(self, mismatch: Mismatch, candidate: Designation) -> str:
        if _lacks_code(self.maker, mismatch, candidate):
            message = _("This maker has no code for it that rodcat knows ({feature}: {value}).")
            value = value_wording(mismatch.feature, mismatch.original, self.original)
            return message.format(feature=feature_label(mismatch.feature), value=value)
        return _("This maker's nearest does not go in.") if mismatch.verdict is Verdict.NO else ""


def equivalents(
    bearing: str | Designation, maker: str | None = None, to: str | Iterable[str] | None = None
) -> list[Equivalent]:
    """Return the bearing's number at each maker, or at the makers that ``to`` names.

    ``maker`` is whose number the text is. Raises NotFoundError if the text holds no bearing number.
    """
    targets = (
        target_makers() if to is None else [_target(name) for name in ([to] if isinstance(to, str) else to)]
    )
    original = found_bearing(bearing, maker)
    if not original.is_bearing:
        message = _("{number} is an accessory, and only bearings are cross-referenced.")
        raise NotFoundError(message.format(number=original.designation))
    form = form_of(original)
    return [_equivalent(original, form, target) for target in targets]


def _lacks_code(maker: str, mismatch: Mismatch, candidate: Designation) -> bool:
    feature, value = mismatch.feature, mismatch.original
    if value is None or value == Features._field_defaults.get(feature, value):
        return False  # no feature, or the plain version of one, which needs no code
    return not is_offered((feature, value), codes_for(maker, scope_of(candidate, form_of(candidate))))


def _target(name: str) -> str:
    maker = maker_named(name)
    if maker not in target_makers():
        message = _("rodcat cannot compose {maker} numbers. Try one of: {known}.")
        raise InputError(message.format(maker=maker, known=", ".join(target_makers())))
    return maker


def _equivalent(original: Designation, form: Form, maker: str) -> Equivalent:
    made = range_for(original, form, maker)
    candidate = None
    if original.maker == maker:
        candidate = as_its_maker_writes(original, form, made.basic(original, form) if made else None)
    if candidate is None and made and made.number:
        candidate = composed(original, form, made, maker)
    if candidate is None:
        return Equivalent(maker, original, None, _OWN_SYSTEM if made else _NOT_MADE)
    if candidate.family != original.family or candidate.system == "gost":
        return Equivalent(maker, original, None, _NOT_MADE)  # a special size, whose number means nothing here
    return Equivalent(maker, original, compare(original, candidate))
