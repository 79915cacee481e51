"""What each row of a register says: which machine, and what is fitted in it."""

import re
from collections.abc import Callable, Iterator, Sequence
from functools import partial
from typing import NamedTuple

from rodcat.language import N_, _
from rodcat.machines.importing import figures
from rodcat.machines.importing.cells import Named, bearings_in
from rodcat.machines.importing.layout import BearingColumn, RegisterLayout
from rodcat.machines.importing.tag_columns import is_a_tag
from rodcat.machines.importing.topics import Topic
from rodcat.machines.model import Entry, Machine
from rodcat.machines.tags import LONGEST_TAG, tag_key, tags_in
from rodcat.machines.vocabulary import End, end_in, meanings_in, means, terms_in
from rodcat.spreadsheets.cells import SheetRow, decimal_mark, is_error
from rodcat.spreadsheets.reader import SheetTable
from rodcat.stock.evidence import decode_listed, is_bare, mentions_a_bearing
from rodcat.stock.headings import phrases_for
from rodcat.stock.numbers import find_number
from rodcat.stock.rows import Problem, RowTexts, read_count
from rodcat.text import folded

_MOST_FITTED = 100_000
_WHOLE_WITH_POINT = re.compile(r"(\d+)[.,]0")
_DATE = re.compile(r"\d{4}-(?:0\d|1[0-2])-[0-3]\d")
_PAIR = re.compile(r"\s*([\d.,]+\s*[^\W\d]*)\s*/\s*([\d.,]+)\s*([^\W\d]*)\.?\s*")
_UNREAD = {
    Topic.SPEED: N_("The speed '{cell}' cannot be read. Write it in r/min."),
    Topic.GRAMS: N_("The amount of grease '{cell}' cannot be read. Write it in g or oz."),
    Topic.INTERVAL: N_(
        "The interval '{cell}' cannot be read. Write it with its unit, such as 2000 h or 3 months."
    ),
    Topic.QUANTITY: N_("The quantity '{cell}' is not a number."),
}


class RegisterRow(NamedTuple):
    number: int
    machine: Machine | None  # None for a title, a total, or a row whose cells have slipped
    entries: tuple[Entry, ...] = ()
    problem: str = ""
    text: str = ""  # to know a problem's row by


class RowReader:
    """Reads a table from the top: a row with no tag may go on with the machine above it."""

    def __init__(self, table: SheetTable, layout: RegisterLayout, mark: str | None, owner: str = "") -> None:
        """``owner`` is the tag of every row, for a table that lists one machine."""
        self._table, self._layout, self._owner = table, layout, owner
        self._machine: Machine | None = None
        self._section = ""  # the area that the last title row named
        self._above: Sequence[str] = ()  # the first row of the machine
        self._faults: list[str] = []
        self._readers: dict[tuple[Topic, int], Callable[[str], float]] = {
            (topic, index): self._figure_reader(topic, index, mark)
            for column in layout.bearings
            for topic, index in column.beside.items()
            if topic in _UNREAD
        }

    def _figure_reader(self, topic: Topic, index: int, mark: str | None) -> Callable[[str], float]:
        heading, cells = self._layout.headings[index], self._table.cells(index)
        mark = mark or decimal_mark(cells)
        if topic is Topic.SPEED:
            return partial(figures.read_speed, mark=mark)
        if topic is Topic.GRAMS:
            return partial(figures.read_grams, heading=heading, mark=mark)
        if topic is Topic.INTERVAL:
            return partial(figures.read_hours, unit_h=figures.unit_of_intervals(heading, cells), mark=mark)
        return partial(_read_fitted, mark=mark)

    def __iter__(self) -> Iterator[RegisterRow]:
        rows = self._table.rows
        for index, row in enumerate(rows):
            if row.fault:
                yield RegisterRow(
                    row.number, None, (), Problem.SLIPPED.message(""), " ".join(filter(None, row.cells))
                )
            elif self._is_title(row.cells, rows[index + 1].cells if index + 1 < len(rows) else None):
                self._section, self._machine = next(filter(None, row.cells)), None
                yield RegisterRow(row.number, None)
            else:
                yield self._read(row)

    def _is_title(self, cells: Sequence[str], below: Sequence[str] | None) -> bool:
        """Tell a row that only names the area of the machines below it, or ends the table."""
        filled = set(filter(None, cells))
        first = next(index for index, cell in enumerate(cells) if cell)
        if folded(cells[first]).split(":")[0].strip() in phrases_for("total"):
            return True
        is_tag = first in (*self._layout.tags, self._layout.columns.get(Topic.PARENT))
        if (
            len(filled) > 1
            or (is_tag and is_a_tag(cells[first]))
            or first in (one.column for one in self._layout.bearings)
        ):
            return False
        return below is None or bool(self._tags(below))

    def _read(self, row: SheetRow) -> RegisterRow:
        self._faults = []
        machine = self._machine_of(row.cells)
        if machine is not None:
            self._above = row.cells
        elif self._machine and (not self._layout.is_by_machine or self._continues(row.cells)):
            machine = self._machine
        entries = tuple(self._entries(row, machine.name if machine else ""))
        if machine is None and any(
            entry.vouched or decode_listed(entry.text).is_bearing for entry in entries
        ):
            self._faults.insert(0, _("The row has no tag, so its machine goes by the row's number."))
            machine = Machine(
                f"{self._layout.sheet} #{row.number}".strip(), area=self._cell(row.cells, Topic.AREA)
            )
        self._machine = machine
        text = " ".join((machine.tag if machine else "", *(entry.text for entry in entries[:2])))
        return RegisterRow(
            row.number, machine, entries if machine else (), " ".join(dict.fromkeys(self._faults)), text
        )

    def _continues(self, cells: Sequence[str]) -> bool:
        """A second line of a machine has bearings and nothing else."""
        bearings = {one.column for one in self._layout.bearings}
        return all(index in bearings for index, cell in enumerate(cells) if cell)

    def _tags(self, cells: Sequence[str]) -> list[str]:
        return [tag[:LONGEST_TAG] for index in self._layout.tags if (tag := _text(cells[index]))]

    def _cell(self, cells: Sequence[str], topic: Topic) -> str:
        index = self._layout.columns.get(topic)
        return "" if index is None else _text(cells[index])

    def _machine_of(self, cells: Sequence[str]) -> Machine | None:
        parent, name, area = (
            self._cell(cells, topic)[:LONGEST_TAG] for topic in (Topic.PARENT, Topic.NAME, Topic.AREA)
        )
        tags = self._tags(cells) or [tag for tag in (parent or self._owner,) if tag]
        if (
            not tags
            and name
            and (self._layout.is_by_machine or self._machine is None or name != self._machine.name)
        ):
            tags = [name]
        if not tags:
            return None
        spellings = {tag_key(one): one for tag in reversed(tags) for one in (*tags_in(tag), tag)}
        tag = " ".join(tags[0].split())
        others = tuple(
            " ".join(one.split()) for key, one in reversed(spellings.items()) if key != tag_key(tag)
        )
        parent = "" if tag_key(parent) == tag_key(tag) else parent
        criticality = self._cell(cells, Topic.CRITICALITY)
        critical = figures.is_critical(criticality)
        return Machine(tag, others, parent, name, area or self._section, criticality, critical)

    def _entries(self, row: SheetRow, machine_name: str) -> Iterator[Entry]:
        layout, cells = self._layout, row.cells
        mounting = layout.columns.get(Topic.MOUNTING)
        vertical = mounting is not None and figures.is_vertical(
            self._of_machine(cells, mounting), layout.headings[mounting]
        )
        before = ""
        for column in layout.bearings:
            cell = "" if column.column is None else self._bearing_cell(cells[column.column], before)
            before = cell or before
            for named in self._named(cells, column, cell):
                value = partial(self._figure, cells, column, named.position)
                grams, hours, count = value(Topic.GRAMS), value(Topic.INTERVAL), value(Topic.QUANTITY)
                grease, named_grams, named_hours = figures.figures_in_name(
                    _beside(cells, column, Topic.GREASE)
                )
                grams, hours = grams or named_grams, hours or named_hours
                is_a_place = bool(end_in(named.position)) or mentions_a_bearing(named.position)
                is_greased = bool(grams or hours) and (
                    not named.text or is_a_place or mentions_a_bearing(named.text)
                )
                if not (named.text or is_greased) or count == 0:
                    continue
                speed = value(Topic.SPEED)
                yield Entry(
                    row.number,
                    layout.sheet,
                    named.position,
                    named.text,
                    _beside(cells, column, Topic.MAKER),
                    _beside(cells, column, Topic.CODE),
                    grease,
                    named.quantity or count or 1,
                    speed if Topic.SPEED in column.beside else figures.speed_in_name(machine_name),
                    grams,
                    hours,
                    vertical,
                    vouched=column.is_headed or is_greased,
                )

    def _of_machine(self, cells: Sequence[str], index: int) -> str:
        """What holds for the whole machine is often written in its first row alone."""
        is_further_row = self._above and not self._tags(cells)
        return cells[index] or (self._above[index] if is_further_row else "")

    def _bearing_cell(self, cell: str, before: str) -> str:
        if is_error(cell) or _DATE.fullmatch(cell):
            self._faults.append((Problem.FAILED_FORMULA if is_error(cell) else Problem.DATE).message(cell))
            return cell
        return before if before and (cell in ('"', "''", "=", "〃") or means(cell, "ditto")) else _text(cell)

    def _named(self, cells: Sequence[str], column: BearingColumn, cell: str) -> list[Named]:
        position, part = self._cell(cells, Topic.POSITION), self._cell(cells, Topic.PART)
        tail = [text for index in self._layout.suffixes if cell and (text := _text(cells[index]))]
        text = " ".join((cell, *tail))
        if part and (column.is_headed or (_names_a_place(part) and cell)):
            position = position or part * (not means(part, "bearing"))
        elif part:
            text = _with_description(part, text)
        if column.position:
            position = f"{position} {column.position}".strip()
        return bearings_in(text, position)

    def _figure(
        self, cells: Sequence[str], column: BearingColumn, position: str, topic: Topic
    ) -> float | None:
        if (index := column.beside.get(topic)) is None:
            return None
        cell = self._of_machine(cells, index) if topic is Topic.SPEED else cells[index]
        if topic is Topic.QUANTITY and cell == "0":
            return 0
        if figures.is_empty(cell) or (topic is not Topic.SPEED and means(cell, "for_life")):
            return None
        pair = topic in (Topic.GRAMS, Topic.INTERVAL) and "oz" not in cell.lower() and _PAIR.fullmatch(cell)
        if pair and (end := end_in(position)):  # 26/15 g: the drive end's, then the other's
            cell = f"{pair[1] if end is End.DRIVE else pair[2]} {pair[3]}"
        try:
            return self._readers[topic, index](cell)
        except ValueError:
            self._faults.append(_(_UNREAD[topic]).format(cell=cell[:40]))
            return None


def _text(cell: str) -> str:
    if not cell or figures.is_empty(cell) or is_error(cell):
        return ""
    # A program that took the column for numbers writes 6205 as 6205.0.
    return whole[1] if (whole := _WHOLE_WITH_POINT.fullmatch(cell)) else str(cell)


def _beside(cells: Sequence[str], column: BearingColumn, topic: Topic) -> str:
    return _text(cells[column.beside[topic]]) if topic in column.beside else ""


def _read_fitted(cell: str, mark: str | None) -> float:
    count = read_count(cell, mark)
    if count is None or not 0 <= count <= _MOST_FITTED:
        raise ValueError(cell)
    return count


def _names_a_place(description: str) -> bool:
    """Tell "Drive end bearing" from "Drive end seal" and from "Bearing 6205"."""
    is_plain = all(term.meanings and "unrelated" not in term.meanings for term in terms_in(description))
    return is_plain and bool(end_in(description) or "place" in meanings_in(description))


def _with_description(description: str, number: str) -> str:
    """Return the one text to decode. Beside "Oil seal", the part number 6205 is no bearing."""
    texts = RowTexts(description, numbers=(number,) if number else ())
    found = find_number(texts, None).designation
    return found.input if found.is_bearing and not is_bare(found) else texts.whole
