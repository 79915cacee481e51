"""A register read and decoded, but not yet stored."""

import hashlib
from collections.abc import Iterator, Sequence
from pathlib import Path

from rodcat.errors import InputError
from rodcat.language import _, ngettext
from rodcat.machines.entries import EntryReader
from rodcat.machines.importing.columns import layout_of
from rodcat.machines.importing.layout import RegisterColumns, RegisterLayout
from rodcat.machines.importing.merging import Gathering
from rodcat.machines.importing.report import RegisterReport
from rodcat.machines.importing.rows import RowReader
from rodcat.machines.importing.topics import Topic, is_any_heading, topic_of, with_full_headings
from rodcat.machines.model import Position
from rodcat.machines.storage import Listed
from rodcat.spelling import spelt
from rodcat.spreadsheets.cells import SheetRow
from rodcat.spreadsheets.reader import SheetTable
from rodcat.stock.importing.blocks import stacked
from rodcat.stock.importing.columns import MissingColumnError
from rodcat.stock.importing.report import ProblemRow
from rodcat.stock.storage import Progress

PREVIEW_POSITIONS = 6
_ROWS_A_STEP = 500


def tables_in(table: SheetTable) -> list[SheetTable]:
    """Return a sheet's tables, each with its whole header."""
    table = with_full_headings(table)
    return list(stacked(table, _is_header)) if table.header_row else [table]


def _is_header(row: SheetRow) -> bool:
    filled = [cell for cell in row.cells if cell]
    if len(filled) < 3 or any(map(str.isdigit, "".join(filled))):
        return False
    topics = {topic_of(cell) for cell in filled}
    names_both = topics & {Topic.TAG, Topic.MACHINE} and topics & {Topic.BEARING, Topic.END}
    return bool(names_both) and 4 * sum(map(is_any_heading, filled)) >= 3 * len(filled)


def read_machines(
    tables: Sequence[SheetTable],
    choices: RegisterColumns,
    mark: str | None,
    reader: EntryReader,
    report: RegisterReport,
    progress: Progress,
) -> list[Listed]:
    """Return the machines with their entries, and account for every row in the report."""
    chosen = _with_layouts(tables, choices, report.warnings)
    gathering = Gathering(reader)
    total = sum(len(table.rows) for table, _layout in chosen)
    for index, (table, layout) in enumerate(chosen):
        report.layouts.append(layout)
        owner = "" if layout.tags else table.sheet or Path(report.file).stem
        for row in RowReader(table, layout, mark, owner):
            if report.rows % _ROWS_A_STEP == 0:
                progress(report.rows, total + 1)  # the last step is the writing
            conflict = (
                gathering.add(row.machine, row.entries, index, layout.is_by_machine) if row.machine else ""
            )
            # Every entry is decoded here, so that other counters wait for the writing alone.
            bearings = [one for entry in row.entries for one in reader.bearings(entry)]
            if problem := f"{row.problem} {conflict}".strip():
                report.problem_rows.append(ProblemRow(table.sheet, row.number, row.text, problem))
            elif any(one.key for one in bearings):
                report.bearings += 1
            else:
                report.other += 1
                report.doubtful += bool(bearings)
    listed = gathering.listed()
    _count(listed, reader, report)
    report.warnings += _repeats(gathering.repeated)
    return listed


def _with_layouts(
    tables: Sequence[SheetTable], choices: RegisterColumns, warnings: list[str]
) -> list[tuple[SheetTable, RegisterLayout]]:
    """Leave out the sheets that list no machines. If that is all of them, say what they lack."""
    chosen, left_out = [], []
    for table in tables:
        try:
            layout = layout_of(table, choices)
        except MissingColumnError as error:
            left_out.append((table.sheet, str(error)))
            continue
        if layout.tags or choices.tag:
            chosen.append((table, layout))
            warnings += _column_doubts(table, layout)
        else:
            message = _(
                "No column of tags was found. Name one with {tag_column}. The columns are: {headings}."
            )
            left_out.append((table.sheet, spelt(message, headings=", ".join(table.headings))))
    if not chosen:
        raise InputError(left_out[0][1])
    message = _("The sheet '{sheet}' was left out: it lists no machines in the columns that were looked for.")
    warnings += [message.format(sheet=sheet) for sheet, _cause in left_out]
    return chosen


def _column_doubts(table: SheetTable, layout: RegisterLayout) -> Iterator[str]:
    if (index := layout.columns.get(Topic.CRITICALITY)) is not None and "1" in table.cells(index):
        yield _("In '{heading}', 1 was taken for the most critical.").format(heading=layout.headings[index])
    if not layout.is_by_machine and any(topic_of(heading) is Topic.SHELF for heading in table.headings):
        yield _("This also gives what is in store. A register keeps none of that: import it as stock too.")


def _count(listed: Sequence[Listed], reader: EntryReader, report: RegisterReport) -> None:
    report.machines = len(listed)
    for machine, entries in listed:
        positions = [
            Position(machine, entry, mention, one.key, reader.bearings)
            for entry in entries
            for mention, one in enumerate(reader.bearings(entry))
        ]
        report.without_bearings += not positions
        report.positions += len(positions)
        report.not_understood += sum(one.key is None for one in positions)
        report.preview += positions[: PREVIEW_POSITIONS - len(report.preview)]


def _repeats(repeated: int) -> Iterator[str]:
    if repeated:
        yield ngettext(
            "{count} position is listed again, and counts once.",
            "{count} positions are listed again, and count once.",
            repeated,
        ).format(count=repeated)


def content_digest(listed: Sequence[Listed]) -> str:
    """Return a digest of what is fitted where, whatever the file's format, row order and other columns."""
    items = sorted(f"{machine.tag}|{one.name}|{one.text}" for machine, entries in listed for one in entries)
    return hashlib.sha256("\n".join(items).encode()).hexdigest()
