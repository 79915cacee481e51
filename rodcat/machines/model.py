"""Machines, and the positions in them that hold a bearing."""

from collections.abc import Callable
from dataclasses import dataclass, field
from datetime import datetime
from typing import Any, NamedTuple

from rodcat.designation.model import Designation


class Register(NamedTuple):
    name: str
    file: str
    imported_at: datetime
    machines: int
    positions: int

    def as_dict(self) -> dict[str, Any]:
        return {**self._asdict(), "imported_at": self.imported_at.isoformat(timespec="seconds")}


class Machine(NamedTuple):
    tag: str
    other_tags: tuple[str, ...] = ()
    parent: str = ""  # the tag of the machine that this one is part of
    name: str = ""
    area: str = ""
    criticality: str = ""  # as the register writes it
    critical: bool = False
    register: str = ""
    id: int = 0

    def as_dict(self) -> dict[str, Any]:
        return {
            "machine": self.tag,
            "tags": [self.tag, *self.other_tags],
            "parent": self.parent or None,
            "name": self.name or None,
            "area": self.area or None,
            "criticality": self.criticality or None,
            "critical": self.critical,
            "register": self.register,
        }


class Entry(NamedTuple):
    """What a register lists for a machine, be it a bearing or not. None of it depends on the decoder."""

    row: int
    sheet: str
    name: str  # of the position
    text: str
    maker: str = ""
    code: str = ""
    grease: str = ""
    quantity: float = 1
    rpm: float | None = None
    grease_g: float | None = None
    interval_h: float | None = None
    vertical: bool = False
    vouched: bool = False  # the register says that this is a bearing, whatever its text
    disputed: bool = False  # another row gives another bearing for the same place


@dataclass(frozen=True, slots=True)
class Position:
    """One bearing in one machine. ``key`` is None where its text is not understood."""

    machine: Machine
    entry: Entry
    mention: int
    key: str | None
    _read: Callable[[Entry], tuple[Designation, ...]] = field(repr=False, compare=False)

    @property
    def position(self) -> str:
        return self.entry.name

    @property
    def text(self) -> str:
        return self.entry.text

    @property
    def quantity(self) -> float:
        return self.entry.quantity

    @property
    def rpm(self) -> float | None:
        return self.entry.rpm

    @property
    def designation(self) -> Designation:
        """Decoded when asked for. A newer release that shares the database may have seen more bearings."""
        named = self._read(self.entry) if self.key else ()
        return named[self.mention] if self.mention < len(named) else Designation(self.text)

    @property
    def understood(self) -> bool:
        return self.key is not None and self.designation.is_bearing

    def as_dict(self) -> dict[str, Any]:
        entry = self.entry
        return {
            **self.machine.as_dict(),
            "position": entry.name or None,
            "text": entry.text,
            "code": entry.code or None,
            "quantity": plain_count(entry.quantity),
            "rpm": entry.rpm,
            "vertical": entry.vertical,
            "grease": entry.grease or None,
            "nameplate_g": entry.grease_g,
            "nameplate_every_h": entry.interval_h,
            "disputed": entry.disputed,
            "sheet": entry.sheet or None,
            "row": entry.row,
            **self.designation.as_dict(),
        }


def plain_count(count: float) -> float:
    """Return a whole count as an int, which JSON writes without a point."""
    return int(count) if count == int(count) else count
