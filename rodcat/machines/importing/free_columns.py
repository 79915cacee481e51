"""The columns of a register that have no job yet."""

from collections.abc import Iterable
from dataclasses import fields

from rodcat.language import _
from rodcat.machines.importing.layout import RegisterColumns
from rodcat.machines.importing.topics import Topic, topic_of
from rodcat.spreadsheets.cells import is_number
from rodcat.spreadsheets.reader import SheetTable
from rodcat.stock.importing.columns import NO_COLUMN, MissingColumnError
from rodcat.stock.importing.profiles import Profile, profiles_of


class FreeColumns:
    """A table's columns by topic. One that is taken is no longer offered."""

    def __init__(self, table: SheetTable, choices: RegisterColumns) -> None:
        self.profiles = profiles_of(table)
        self.named: dict[Topic, list[Profile]] = {}
        for field in fields(choices):
            if given := getattr(choices, field.name):
                names = [
                    name
                    for name in ([given] if isinstance(given, str) else given)
                    if name.lower() != NO_COLUMN
                ]
                self.named[Topic(field.name)] = [self.profiles[_column(table, name)] for name in names]
        taken = [one for named in self.named.values() for one in named]
        self._free = [one for one in self.profiles if one not in taken and any(table.cells(one.index))]

    def about(self, *topics: Topic | None) -> list[Profile]:
        """Return the free columns of these topics, in the order of the topics."""
        return [one for topic in topics for one in self._free if topic_of(one.heading) is topic]

    def take(self, chosen: Iterable[Profile]) -> list[Profile]:
        taken = list(chosen)
        self._free = [one for one in self._free if one not in taken]
        return taken

    def settle(self, topic: Topic, found: Iterable[Profile]) -> list[Profile]:
        return self.named[topic] if topic in self.named else self.take(found)


def _column(table: SheetTable, name: str) -> int:
    if (index := table.column(name)) is None:
        message = _("There is no column '{name}'. The columns are: {headings}.")
        raise MissingColumnError(message.format(name=name, headings=", ".join(table.headings)))
    return index


def wordy(profiles: Iterable[Profile]) -> list[Profile]:
    return [one for one in profiles if one.share(is_number) < 0.5]
