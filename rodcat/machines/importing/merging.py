"""Gathering rows into machines. A machine may be listed in many rows, and on several sheets."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field

from rodcat.language import _
from rodcat.machines.entries import EntryReader, completed, place_of
from rodcat.machines.importing.tag_columns import is_a_tag
from rodcat.machines.model import Entry, Machine
from rodcat.machines.storage import Listed
from rodcat.machines.tags import tag_key
from rodcat.text import folded_phrase


@dataclass
class _Gathered:
    machine: Machine
    table: int  # the first that lists it
    entries: list[Entry] = field(default_factory=list)
    sources: list[object] = field(default_factory=list)  # for each entry, the listing that it came from
    places: dict[str, list[int]] = field(default_factory=lambda: defaultdict(list))


class Gathering:
    """What is listed again is kept once. Where two listings disagree, both are kept and marked."""

    def __init__(self, reader: EntryReader) -> None:
        self._reader = reader
        self._machines: list[_Gathered] = []
        self._of_tag: dict[tuple[str, ...], list[_Gathered]] = defaultdict(list)
        self.repeated = 0  # entries

    def listed(self) -> list[Listed]:
        return [(one.machine, one.entries) for one in self._machines]

    def add(self, machine: Machine, entries: Sequence[Entry], table: int, is_whole: bool) -> str:
        """Return what is wrong with the row, if anything. A row that ``is_whole`` lists all of a machine."""
        known = self._of_tag[tag_key(machine.tag)]
        held = next((one for one in known if not _is_elsewhere(machine, one, table)), None)
        if held is None:
            held = _Gathered(machine, table)
            known.append(held)
            self._machines.append(held)
        elif is_whole and held.table == table and held.entries and _differ(machine.name, held.machine.name):
            # The pump and its motor, under one tag.
            entries = [entry._replace(name=f"{machine.name}: {entry.name}") for entry in entries]
        tags = tuple(dict.fromkeys((*held.machine.other_tags, *machine.other_tags)))
        held.machine = completed(held.machine, machine)._replace(other_tags=tags)
        source = (table, entries[0].row) if is_whole and entries else table
        faults = [self._add_entry(held, entry, source) for entry in entries]
        return next(filter(None, faults), "")

    def _add_entry(self, held: _Gathered, entry: Entry, source: object) -> str:
        place = place_of(entry) or f"\n{self._identity(entry)}"
        others = [at for at in held.places[place] if held.sources[at] != source]
        for at in others:
            earlier = held.entries[at]
            if not (entry.text and earlier.text) or self._identity(earlier) == self._identity(entry):
                held.entries[at] = completed(earlier, entry)
                self.repeated += bool(self._reader.bearings(entry))
                return ""
        rivals = [
            at for at in others if self._reader.bearings(held.entries[at]) and self._reader.bearings(entry)
        ]
        for at in rivals:
            held.entries[at] = held.entries[at]._replace(disputed=True)
        held.places[place].append(len(held.entries))
        held.entries.append(entry._replace(disputed=bool(rivals)))
        held.sources.append(source)
        if not rivals:
            return ""
        rival = held.entries[rivals[0]]
        message = _("Row {row} gives {bearing} for the same place. Both are kept: mend one.")
        return message.format(row=f"{rival.sheet} {rival.row}".strip(), bearing=rival.text[:60])

    def _identity(self, entry: Entry) -> object:
        keys = tuple(one.key for one in self._reader.bearings(entry) if one.key)
        return keys or folded_phrase(entry.text)


def _is_elsewhere(machine: Machine, held: _Gathered, table: int) -> bool:
    """Each area may have its "Pump 1". Two sheets may well word one area differently."""
    is_a_name = not is_a_tag(machine.tag) or " " in machine.tag
    return _differ(machine.area, held.machine.area) and (held.table == table or is_a_name)


def _differ(first: str, second: str) -> bool:
    return bool(first and second) and folded_phrase(first) != folded_phrase(second)
