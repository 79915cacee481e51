"""Which bearings could stand in for one another at all: the same number, or its family and size."""

from collections import defaultdict
from collections.abc import Iterator
from typing import Generic, TypeVar

from rodcat.designation.model import Designation
from rodcat.reference.kinds import Kind, kinds
from rodcat.units import SAME_SIZE_MM, same_size

Item = TypeVar("Item")


class BySize(Generic[Item]):
    """Files items by their bearings' sizes, so that a bearing is compared with a few and not with all."""

    def __init__(self) -> None:
        self._of_basic: dict[str | None, list[Item]] = defaultdict(list)
        self._of_bore: dict[tuple[str, int], dict[tuple[str | None, float, float | None], list[Item]]] = {}

    def add(
        self, item: Item, kind: str | None, basic: str | None, bore: float | None, outside: float | None
    ) -> None:
        self._of_basic[basic].append(item)
        if kind in kinds() and bore:
            sizes = self._of_bore.setdefault((kinds()[kind].family, round(bore)), {})
            sizes.setdefault((basic, bore, outside), []).append(item)

    def near(self, wanted: Designation) -> Iterator[Item]:
        yield from self._of_basic.get(wanted.standard_basic, ())
        if not (wanted.family and wanted.d):
            return
        outside = (
            None if wanted.kind in (Kind.HOUSED_UNIT, Kind.ROD_END) else wanted.D
        )  # neither sits in a housing
        for whole in sorted({round(wanted.d - SAME_SIZE_MM), round(wanted.d + SAME_SIZE_MM)}):
            for (basic, bore, other), items in self._of_bore.get((wanted.family, whole), {}).items():
                fits = same_size(bore, wanted.d) and not (outside and other and not same_size(other, outside))
                if fits and basic != wanted.standard_basic:
                    yield from items
