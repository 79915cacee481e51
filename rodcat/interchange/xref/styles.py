"""How each maker writes a number: which codes it prefers, in what order, and what stands between them."""

from collections.abc import Iterable
from functools import cache
from typing import NamedTuple

from rodcat import seed
from rodcat.reference.codes import Code
from rodcat.reference.makers import makers

ANY = "*"
SPACE = "_"  # a space would be lost on whoever edits the CSV


class Separators(NamedTuple):
    """What goes around a group of codes. A prefix has only ``after``."""

    position: str = "suffix"
    places: tuple[str, ...] = ()  # slots, single codes, or ANY
    first: str = ""  # when the group follows the basic number
    before: str = ""  # when it follows another group
    between: str = ""
    after: str = ""  # before the next group, in place of that group's own


class Style(NamedTuple):
    prefers: tuple[str, ...]  # tried before the order of seed/codes; may name trade-wide codes
    spellings: dict[str, str]  # of the codes that have a separator inside them
    order: tuple[str, ...]  # of the slots
    separators: tuple[Separators, ...]

    def ordered(self, codes: Iterable[Code]) -> list[Code]:
        order = self.order
        return sorted(codes, key=lambda code: order.index(code.slot) if code.slot in order else len(order))

    def write(self, basic: str, codes: Iterable[Code]) -> str:
        """Join a basic number and its codes, which are already in order."""
        head, tail = "", ""
        previous: Separators | None = None
        for code in codes:
            group, text = self._group_of(code), self.spellings.get(code.code, code.code)
            if code.position == "prefix":
                head += text + group.after
                continue
            if previous is None:
                tail += group.first
            else:
                tail += group.between if group is previous else previous.after or group.before
            tail += text
            previous = group
        return head + basic + tail

    def _group_of(self, code: Code) -> Separators:
        for group in self.separators:
            if group.position == code.position and not {code.code, code.slot, ANY}.isdisjoint(group.places):
                return group
        return _UNSEPARATED


_UNSEPARATED = Separators()


@cache
def styles() -> dict[str, Style]:
    separators: dict[str, list[Separators]] = {}
    for row in seed.rows("interchange/separators"):
        marks = (row[name].replace(SPACE, " ") for name in ("first", "before", "between", "after"))
        group = Separators(row["position"], tuple(row["places"].split()), *marks)
        separators.setdefault(row["maker"], []).append(group)
    return {
        row["maker"]: Style(
            tuple(row["prefers"].split()),
            dict(spelling.split("=") for spelling in row["spellings"].split()),
            tuple(row["order"].split()) or makers()[row["maker"]].slot_order,
            tuple(separators.get(row["maker"], ())),
        )
        for row in seed.rows("interchange/styles")
    }


def target_makers() -> tuple[str, ...]:
    """Return the makers whose numbers can be composed."""
    return tuple(styles())
