"""Everything in which a candidate differs from the original, gravest first."""

from rodcat.designation.model import Designation
from rodcat.interchange.comparison.doubts import doubts
from rodcat.interchange.comparison.feature_differences import feature_mismatches, stabilisation_mismatches
from rodcat.interchange.comparison.shape import (
    is_one_number,
    is_same_type,
    shape_mismatches,
    size_mismatches,
    sizes_that_fit,
)
from rodcat.interchange.forms import accessories_of
from rodcat.interchange.model import Advice, Mismatch, to_measure
from rodcat.language import N_

_OTHER_TYPE = N_("It is another type of bearing, which carries load and locates the shaft in another way.")
_OTHER_ACCESSORIES = N_(
    "They come with different sleeves or collars: order what is missing, or keep the old one."
)
_OTHER_NUMBER = N_("The numbers differ in a way that rodcat cannot judge: compare the makers' data.")


def mismatches(original: Designation, candidate: Designation) -> tuple[Mismatch, ...]:
    if not is_same_type(original, candidate):  # closures and cages are then beside the point
        other_type = Mismatch("type", original.kind, candidate.kind, Advice.NO, _OTHER_TYPE)
        return (other_type, *size_mismatches(original, candidate, "dDB"))
    found = list(doubts(original, candidate))
    if original.key == candidate.key:  # a store's own sizes can still differ
        found += size_mismatches(original, candidate, sizes_that_fit(original))
    else:
        found = [*shape_mismatches(original, candidate), *feature_mismatches(original, candidate), *found]
        before, after = (" ".join(accessories_of(one)) or None for one in (original, candidate))
        if before != after:
            found.append(Mismatch("accessories", before, after, Advice.CHECK, _OTHER_ACCESSORIES))
        if all(one.harmless for one in found) and not is_one_number(original, candidate):
            found.append(to_measure("number", original.designation, candidate.designation, _OTHER_NUMBER))
    found += stabilisation_mismatches(original, candidate)
    if any(one.advice is Advice.NO for one in found):  # there is nothing left to measure
        found = [one for one in found if one.advice is Advice.NO or one.feature not in ("B", "basic")]
    return tuple(sorted(found, key=lambda mismatch: (-mismatch.advice.rank, not mismatch.may_not_fit)))
