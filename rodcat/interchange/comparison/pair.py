"""Can the candidate replace the original?"""

from typing import Any, NamedTuple

from rodcat.designation.decoder import decode
from rodcat.designation.model import Designation, Status
from rodcat.errors import NotFoundError
from rodcat.interchange.comparison.feature_differences import lesser_mismatches
from rodcat.interchange.comparison.mismatches import mismatches
from rodcat.interchange.comparison.sentences import ONE_SIDE_HINT, is_marked_singly, worded
from rodcat.interchange.model import Advice, Difference, Mismatch, Verdict, worst
from rodcat.language import _

LONGEST_QUOTE = 60


class Comparison(NamedTuple):
    """The advice costs little; ``differences`` and ``notes`` are put into words each time they are read."""

    original: Designation
    candidate: Designation
    mismatches: tuple[Mismatch, ...]

    @property
    def advice(self) -> Advice:
        return worst(mismatch.advice for mismatch in self.mismatches)

    @property
    def verdict(self) -> Verdict:
        return self.advice.verdict

    @property
    def may_not_fit(self) -> bool:
        """Whether a ``check`` is about the size or the mounting, so that nothing shows that it goes in."""
        return self.advice is Advice.CHECK and any(mismatch.may_not_fit for mismatch in self.mismatches)

    @property
    def differences(self) -> tuple[Difference, ...]:
        return tuple(worded(mismatch, self.original, self.candidate) for mismatch in self.mismatches)

    @property
    def notes(self) -> tuple[str, ...]:
        """What is worth knowing but does not change the verdict."""
        if self.verdict is Verdict.NO:
            return ()
        told = {mismatch.feature for mismatch in self.mismatches}
        lesser = (one for one in lesser_mismatches(self.original, self.candidate) if one.feature not in told)
        notes = (worded(mismatch, self.original, self.candidate).consequence for mismatch in lesser)
        return tuple(filter(None, (*notes, self._pair_question(), self._one_side_hint())))

    def as_dict(self) -> dict[str, Any]:
        return {
            "original": self.original.input,
            "candidate": self.candidate.input,
            "verdict": self.verdict.value,
            "advice": self.advice.value,
            "may_not_fit": self.may_not_fit,
            "differences": [difference.as_dict() for difference in self.differences],
            "notes": list(self.notes),
        }

    def _one_side_hint(self) -> str:
        return _(ONE_SIDE_HINT) if is_marked_singly(self.original) or is_marked_singly(self.candidate) else ""

    def _pair_question(self) -> str:
        """Equal codes on a set do not mean equal forces, as no standard fixes them."""
        before, after = self.original.features, self.candidate.features
        one_maker = self.original.maker is not None and self.original.maker == self.candidate.maker
        if (
            one_maker
            or "single" in (before.arrangement, after.arrangement)
            or before.preload != after.preload
        ):
            return ""
        if before.preload:
            return _("Makers' preload classes do not line up, even under one name: compare the forces.")
        return _(
            "No preload is written, so each maker supplies its own standard clearance for the set: "
            "find out what preload or clearance the machine needs."
        )


def compare(
    original: str | Designation,
    candidate: str | Designation,
    original_maker: str | None = None,
    candidate_maker: str | None = None,
) -> Comparison:
    """Judge whether the candidate can replace the original; the other way round may be judged otherwise.

    Raises NotFoundError if either text holds no bearing number.
    """
    before, after = found_bearing(original, original_maker), found_bearing(candidate, candidate_maker)
    return Comparison(before, after, mismatches(before, after))


def found_bearing(bearing: str | Designation, maker: str | None = None) -> Designation:
    designation = decode(bearing, maker) if isinstance(bearing, str) else bearing
    if designation.status is not Status.UNKNOWN:
        return designation
    text = designation.input.strip()
    quoted = text if len(text) <= LONGEST_QUOTE else text[:LONGEST_QUOTE] + "…"
    if designation.suggestions:
        message = _("No bearing number was found in '{text}'. Did you mean {numbers}?")
    else:
        message = _(
            "No bearing number was found in '{text}'. Check it against the box, or try 'rodcat search'."
        )
    raise NotFoundError(message.format(text=quoted, numbers=", ".join(designation.suggestions)))
