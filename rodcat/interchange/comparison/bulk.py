"""Advice on very many pairs of bearings, each way of differing judged once."""

from collections.abc import Hashable
from functools import cache
from typing import NamedTuple

from rodcat.designation.model import Designation, Status
from rodcat.interchange.comparison.consequences import rules
from rodcat.interchange.comparison.doubts import UNPUBLISHED
from rodcat.interchange.comparison.pair import compare
from rodcat.interchange.forms import accessories_of
from rodcat.interchange.model import Advice
from rodcat.reference.sources import OWN

_OF_SHAPE = frozenset({"type", "series", "d", "D", "B"})


class Filed(NamedTuple):
    """A bearing, with the numbers that a ``Judge`` gave to its shape and to its version."""

    bearing: Designation
    shape: int
    version: int  # 0 where it has to be compared each time


class Judge:
    """Gives the advice of ``compare``. A 6205 and its 2RS differ just as a 6206 and its 2RS do."""

    def __init__(self) -> None:
        self._numbers: dict[Hashable, int] = {}
        self._by_version: dict[tuple[int, int], Advice] = {}
        self._misfits: set[tuple[int, int]] = set()

    def filed(self, bearing: Designation) -> Filed:
        shape = (bearing.kind, bearing.standard_basic, bearing.d, bearing.D, bearing.B)
        version = _version(bearing)
        return Filed(bearing, self._number(shape), self._number(version) if version else 0)

    def advice(self, original: Filed, candidate: Filed) -> Advice:
        (before, shape, version), (after, other_shape, other_version) = original, candidate
        if shape != other_shape:
            if (shape, other_shape) in self._misfits:
                return Advice.NO
            comparison = compare(before, after)
            if any(one.advice is Advice.NO and one.feature in _OF_SHAPE for one in comparison.mismatches):
                self._misfits.add((shape, other_shape))
            return comparison.advice
        if not (version and other_version):
            return compare(before, after).advice
        if (version, other_version) not in self._by_version:
            self._by_version[version, other_version] = compare(before, after).advice
        return self._by_version[version, other_version]

    def _number(self, name: Hashable) -> int:
        return self._numbers.setdefault(name, len(self._numbers) + 1)


def _version(bearing: Designation) -> Hashable:
    """Return all that two bearings of one shape are judged by, or None where the text itself may count."""
    is_plain = bearing.status is Status.OK and bearing.size_source != OWN and not accessories_of(bearing)
    if not (is_plain and bearing.d and bearing.D and bearing.B) or bearing.only_mentioned:
        return None
    if any(variant.startswith(UNPUBLISHED) for variant in bearing.features.special):
        return None
    has_heat_code = any(part.role == "heat" for part in bearing.parts)
    large = tuple(bearing.d >= bore for bore in _bores_in_rules())
    return (
        bearing.kind,
        bearing.series,
        bearing.features,
        has_heat_code,
        large,
        (bearing.key or "").partition(" ")[2],
    )


@cache
def _bores_in_rules() -> tuple[float, ...]:
    limits = (
        value for rule in rules() for name, values in rule.only if name.endswith(".d") for value in values
    )
    return tuple(sorted({float(limit.removesuffix("..")) for limit in limits}))
