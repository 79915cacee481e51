"""What is not known about either number. A doubt never lets two bearings be the same."""

from collections.abc import Iterator

from rodcat.designation.model import Designation, Status
from rodcat.interchange.forms import MOUNTED
from rodcat.interchange.model import Advice, Mismatch, to_measure
from rodcat.language import N_
from rodcat.text import without_separators

UNPUBLISHED = "unpublished_"  # begins a special variant whose maker does not say what it is
_NOT_UNDERSTOOD = N_(
    "{original} in the original is not understood. Such a code can change the size too: "
    "measure it, or ask its maker."
)
_CANDIDATE_NOT_UNDERSTOOD = N_(
    "{candidate} in the candidate is not understood. Such a code can change the size too: "
    "measure it, or ask its maker."
)
_BOTH_NOT_UNDERSTOOD = N_(
    "Both carry {original}, which is not understood: it may differ from maker to maker."
)
_BOTH_UNPUBLISHED = N_("Both carry {original}. Its maker does not say what it changes in each: ask.")
_AMBIGUOUS = N_("{original} can be read in more than one way, and the likeliest was taken: name its maker.")
_CANDIDATE_AMBIGUOUS = N_(
    "{candidate} can be read in more than one way, and the likeliest was taken: name its maker."
)
_DISPUTED = N_("The original's line gives a size that {original} does not have: measure it.")
_CANDIDATE_DISPUTED = N_("The candidate's line gives a size that {candidate} does not have: measure it.")
_CLOSED_WIDTH = N_("Closed versions of this size can differ in width, and neither is known: measure both.")
_ONLY_MENTIONED = N_("The original is an assembly or a part that names {original}, not the bearing itself.")
_CANDIDATE_ONLY_MENTIONED = N_(
    "The candidate is an assembly or a part that names {candidate}, not the bearing itself."
)


def doubts(original: Designation, candidate: Designation) -> Iterator[Mismatch]:
    yield from _unknown_pieces(original, candidate)
    if original.status is Status.AMBIGUOUS:
        yield to_measure("reading", original.designation, None, _AMBIGUOUS)
    if candidate.status is Status.AMBIGUOUS:
        yield to_measure("reading", None, candidate.designation, _CANDIDATE_AMBIGUOUS)
    if _is_size_disputed(original):
        yield to_measure("line", original.designation, None, _DISPUTED)
    if _is_size_disputed(candidate):
        yield to_measure("line", None, candidate.designation, _CANDIDATE_DISPUTED)
    if original.B is None and candidate.B is None and _may_be_closed_otherwise(original, candidate):
        yield to_measure("B", None, None, _CLOSED_WIDTH)
    if original.only_mentioned:
        yield to_measure("line", original.designation, None, _ONLY_MENTIONED)
    if candidate.only_mentioned:
        yield Mismatch("line", None, candidate.designation, Advice.NO, _CANDIDATE_ONLY_MENTIONED)
    for variant in original.features.special:
        shared = variant.startswith(UNPUBLISHED) and variant in candidate.features.special
        if shared and _spelling(original) != _spelling(candidate):
            yield Mismatch("special", variant, variant, Advice.CHECK, _BOTH_UNPUBLISHED)


def _unknown_pieces(original: Designation, candidate: Designation) -> Iterator[Mismatch]:
    before, after = (" ".join(one.unknown) or None for one in (original, candidate))
    if before and before == after:
        other_make = original.maker != candidate.maker
        yield Mismatch("unknown", before, after, Advice.CHECK, _BOTH_NOT_UNDERSTOOD, may_not_fit=other_make)
        return
    if before:
        yield to_measure("unknown", before, None, _NOT_UNDERSTOOD)
    if after:
        yield to_measure("unknown", None, after, _CANDIDATE_NOT_UNDERSTOOD)


def _is_size_disputed(bearing: Designation) -> bool:
    """A listed number, all understood, is partial only where its line contradicts its size."""
    withheld = None in (bearing.d, bearing.D, bearing.B)
    return bearing.status is Status.PARTIAL and not bearing.unknown and bool(bearing.size_source) and withheld


def _may_be_closed_otherwise(original: Designation, candidate: Designation) -> bool:
    """Whether two closed bearings of one number differ in maker or closure, which set their width."""
    before, after = original.features, candidate.features
    if original.standard_basic != candidate.standard_basic or not original.D or original.kind in MOUNTED:
        return False
    other_make = None not in (original.maker, candidate.maker) and original.maker != candidate.maker
    return bool(before.closure_sides and after.closure_sides) and (
        other_make or before.closure != after.closure
    )


def _spelling(bearing: Designation) -> str:
    return without_separators(bearing.designation or "")
