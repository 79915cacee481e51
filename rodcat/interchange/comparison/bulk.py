"""Advice on very many pairs of bearings, each way of differing judged once."""

from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable, Iterator
from functools import cache
from typing import NamedTuple

from rodcat.designation.model import Designation, Status
from rodcat.interchange.comparison.consequences import rules
from rodcat.interchange.comparison.doubts import UNPUBLISHED
from rodcat.interchange.comparison.feature_differences import asks_for_stabilisation
from rodcat.interchange.comparison.pair import compare
from rodcat.interchange.forms import accessories_of
from rodcat.interchange.model import Advice, Mismatch
from rodcat.reference.sources import OWN

_OF_SHAPE = frozenset({"type", "series", "d", "D", "B"})


class Offered(NamedTuple):
    """A candidate that is decoded only if it has to be compared."""

    shape: Hashable  # kind, standard basic number, d, D and B
    version: Hashable  # equal for two only if they differ in nothing but their basic number
    decoded: Callable[[], Designation]


class Judge:
    """Gives the advice of ``compare``. A 6205 and its 2RS differ just as a 6206 and its 2RS do."""

    def __init__(self) -> None:
        self._of_versions: dict[Hashable, dict[Hashable, Advice]] = defaultdict(dict)
        self._misfits: dict[Hashable, set[Hashable]] = defaultdict(set)

    def advice(self, original: Designation, candidates: Iterable[Offered]) -> Iterator[Advice]:
        """Yield the advice on each candidate in turn."""
        shape, version = shape_of(original), _version(original)
        known, misfits = self._of_versions[version], self._misfits[shape]
        for offered in candidates:
            is_of_its_shape = offered.shape == shape
            if is_of_its_shape and offered.version in known:
                yield known[offered.version]
            elif offered.shape in misfits or not (candidate := offered.decoded()).is_bearing:
                yield Advice.NO
            else:
                comparison = compare(original, candidate)
                if is_of_its_shape and version and _version(candidate):
                    known[offered.version] = comparison.advice
                elif not is_of_its_shape and any(map(_is_a_misfit, comparison.mismatches)):
                    misfits.add(offered.shape)
                yield comparison.advice


def shape_of(bearing: Designation) -> Hashable:
    return bearing.kind, bearing.standard_basic, bearing.d, bearing.D, bearing.B


def _is_a_misfit(mismatch: Mismatch) -> bool:
    return mismatch.advice is Advice.NO and mismatch.feature in _OF_SHAPE


def _version(bearing: Designation) -> Hashable:
    """Return all that two bearings of one shape are judged by, or None where the text itself may count."""
    # Pieces that are not understood are in the key, and ask for a check at any size.
    is_read = bearing.status is Status.OK or (bearing.status is Status.PARTIAL and bearing.unknown)
    is_plain = is_read and bearing.size_source != OWN and not accessories_of(bearing)
    if not (is_plain and bearing.d and bearing.D and bearing.B) or bearing.only_mentioned:
        return None
    if any(variant.startswith(UNPUBLISHED) for variant in bearing.features.special):
        return None
    large = tuple(bearing.d >= float(bore.removesuffix("..")) for bore in _named_in_rules("d"))
    series = bearing.series or ""
    series = series if series in _named_in_rules("series") else series.rstrip("0123456789")
    rest_of_key = (bearing.key or "").partition(" ")[2]
    return bearing.kind, series, bearing.features, asks_for_stabilisation(bearing), large, rest_of_key


@cache
def _named_in_rules(field: str) -> tuple[str, ...]:
    conditions = (condition for rule in rules() for condition in rule.only)
    return tuple(
        {value for name, values in conditions if name.rpartition(".")[2] == field for value in values}
    )
