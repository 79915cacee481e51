"""What a register's columns hold: as the user names them, and as they were found."""

from dataclasses import dataclass
from typing import NamedTuple

from rodcat.machines.importing.topics import Topic

# Each may be given once for the row, or once for each end.
OF_A_BEARING = (
    Topic.SPEED,
    Topic.GREASE,
    Topic.GRAMS,
    Topic.INTERVAL,
    Topic.QUANTITY,
    Topic.MAKER,
    Topic.CODE,
)


@dataclass(frozen=True, slots=True)
class RegisterColumns:
    """Each is a heading, a letter, a number from 1 or ``none``. What is left out is found."""

    bearing: tuple[str, ...] = ()
    tag: tuple[str, ...] = ()
    name: str | None = None
    area: str | None = None
    position: str | None = None
    quantity: str | None = None
    speed: str | None = None
    mounting: str | None = None
    criticality: str | None = None
    grease: str | None = None
    grams: str | None = None
    interval: str | None = None


class BearingColumn(NamedTuple):
    column: int | None  # None in a greasing schedule that names no bearings
    position: str  # from the heading
    is_headed: bool  # the heading says that every cell is a bearing
    beside: dict[Topic, int]


class RegisterLayout(NamedTuple):
    """Columns are indexes into ``headings``."""

    sheet: str
    headings: tuple[str, ...]
    tags: tuple[int, ...]  # the machine's own first
    bearings: tuple[BearingColumn, ...]
    columns: dict[
        Topic, int
    ]  # parent, name, area, position, mounting, criticality, and the part's description
    suffixes: tuple[int, ...] = ()

    @property
    def is_by_machine(self) -> bool:
        """One row is a whole machine, with a column for each of its bearings."""
        return len(self.bearings) > 1 or any(one.position for one in self.bearings)

    def chosen(self) -> dict[str, tuple[str, ...]]:
        """Return the headings that were read, by what they hold."""
        found: dict[str, list[int | None]] = {
            "tag": [*self.tags],
            "bearing": [one.column for one in self.bearings],
        }
        found["bearing"] += self.suffixes
        for topic, index in (
            *self.columns.items(),
            *(pair for one in self.bearings for pair in one.beside.items()),
        ):
            found.setdefault(topic.value, []).append(index)
        return {
            topic: tuple(dict.fromkeys(self.headings[index] for index in indexes if index is not None))
            for topic, indexes in found.items()
        }
