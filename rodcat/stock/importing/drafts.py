"""A file read and decoded, but not yet stored."""

import hashlib
import os
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field, replace
from pathlib import Path

from rodcat.designation.decoder import decode
from rodcat.errors import InputError
from rodcat.language import _
from rodcat.spreadsheets.cells import mark_named, typed_text
from rodcat.spreadsheets.reader import SheetTable, Spreadsheet, read_spreadsheet
from rodcat.stock.headings import is_heading, mentions_a_bearing
from rodcat.stock.importing.columns import Choice, ColumnChoices, MissingColumnError, choose_columns
from rodcat.stock.importing.own_export import Part, parts_of
from rodcat.stock.importing.report import ImportReport, ProblemRow
from rodcat.stock.layout import Layout
from rodcat.stock.lines import StockLine
from rodcat.stock.rows import named_in, read_stock_row
from rodcat.stock.storage import DecodedRow, decoded_lines

LONGEST_NAME = 100
PREVIEW_LINES = 10
_ROWS_A_STEP = 500
_ROWS_NAMED = 5


@dataclass(frozen=True, slots=True)
class ImportOptions:
    name: str | None = None  # of the list; by default the file's, without its ending
    sheet: str | None = None  # by default every visible one that looks like a list
    columns: ColumnChoices = field(default_factory=ColumnChoices)
    encoding: str | None = None
    separator: str | None = None
    decimal: str | None = None  # "comma" or "point", for quantities such as 1.200
    dry_run: bool = False


@dataclass
class Draft:
    """One list as it will be stored."""

    name: str
    layouts: list[Layout] = field(default_factory=list)
    rows: list[DecodedRow] = field(default_factory=list)

    def content(self) -> str:
        """Return a digest of the items, whatever the file's format, row order and other columns."""
        items = sorted(
            "|".join((*named_in(self.layouts[layout], entry.cells), entry.maker, entry.code, entry.location))
            + f"|{entry.quantity}"
            for layout, entry, _lines in self.rows
        )
        return hashlib.sha256("\n".join(items).encode()).hexdigest()


def read_book(
    path: str | os.PathLike[str], options: ImportOptions, is_heading: Callable[[str], bool] = is_heading
) -> Spreadsheet:
    return read_spreadsheet(
        path, is_heading, sheet=options.sheet, encoding=options.encoding, separator=options.separator
    )


def read_drafts(
    path: str | os.PathLike[str],
    options: ImportOptions,
    progress: Callable[[int, int], object],
    book: Spreadsheet | None = None,
) -> tuple[list[Draft], ImportReport]:
    mark = mark_named(options.decimal)
    given_name = None if options.name is None else typed_text(options.name)
    if given_name is not None and not 0 < len(given_name) <= LONGEST_NAME:
        raise InputError(_("A list's name has 1 to {limit} characters.").format(limit=LONGEST_NAME))
    book = book or read_book(path, options)
    file = typed_text(os.path.abspath(path))
    report = ImportReport(file, options.dry_run, False, book.encoding, book.separator)
    report.warnings += book.warnings
    parts = [part for table in book.tables for part in parts_of(table, book.encoding is not None)]
    chosen = _with_layouts(parts, options, mark, report.warnings)

    drafts: dict[str, Draft] = {}
    done, total = 0, sum(len(part.table.rows) for part, _layout in chosen)
    for part, layout in chosen:
        name = (given_name or part.list_name or Path(file).stem.strip() or "stock")[:LONGEST_NAME]
        draft = drafts.setdefault(name.lower(), Draft(name))
        index, first = len(draft.layouts), len(draft.rows)
        draft.layouts.append(layout)
        for start in range(0, len(part.table.rows), _ROWS_A_STEP):
            progress(done + start, total)
            entries = (read_stock_row(layout, row) for row in part.table.rows[start : start + _ROWS_A_STEP])
            draft.rows += [DecodedRow(index, entry, decoded_lines(layout, entry)) for entry in entries]
        done += len(part.table.rows)
        _account_for(draft.rows[first:], name, layout, report)
        report.warnings += _doubts(draft.rows[first:], part.table, layout)
    report.warnings = list(dict.fromkeys(report.warnings))
    return list(drafts.values()), report


def _with_layouts(
    parts: list[Part], options: ImportOptions, mark: str | None, warnings: list[str]
) -> list[tuple[Part, Layout]]:
    """Choose each table's columns, and leave out the sheets that are no lists."""
    choices: list[Choice | MissingColumnError] = []
    for part in parts:
        if part.layout and options.columns == ColumnChoices():
            choices.append(Choice(replace(part.layout, decimal_mark=mark or part.layout.decimal_mark), True))
            continue
        try:
            choices.append(choose_columns(part.table, options.columns, mark))
        except MissingColumnError as error:
            choices.append(error)
    usable = [choice for choice in choices if isinstance(choice, Choice)]
    if not usable:
        raise next(choice for choice in choices if isinstance(choice, MissingColumnError))
    pairs = list(zip(parts, choices, strict=True))
    lists = {part.table.sheet for part, choice in pairs if isinstance(choice, Choice) and choice.is_stock}
    chosen = []
    for part, choice in pairs:
        if isinstance(choice, MissingColumnError):
            if not (part.table.sheet or part.list_name):
                raise choice
            message = _("The sheet '{sheet}' was left out: it lacks a column that you named.")
            warnings.append(message.format(sheet=part.table.sheet or part.list_name))
        elif part.table.sheet in lists or part.list_name or not lists:
            chosen.append((part, choice.layout))
            warnings += choice.warnings
        else:
            warnings.append(
                _("The sheet '{sheet}' was left out: it names no bearing.").format(sheet=part.table.sheet)
            )
    return chosen


def _account_for(rows: list[DecodedRow], name: str, layout: Layout, report: ImportReport) -> None:
    report.layouts.append(layout)
    for _index, entry, lines in rows:
        bearings = [line for line in lines if line.is_bearing]
        report.lines += len(bearings)
        problem = entry.problem.message(entry.problem_cell) if entry.problem else ""
        if problem:
            report.problem_rows.append(ProblemRow(layout.sheet, entry.number, lines[0].text, problem))
        elif bearings:
            report.bearings += 1
        else:
            report.other += 1
        for line in bearings[: PREVIEW_LINES - len(report.preview)]:
            figures = (entry.maker, entry.code, entry.quantity, entry.location)
            source = (line.heading, line.mention, line.key, entry.minimum, entry.price, problem)
            report.preview.append(
                StockLine(0, name, layout.sheet, entry.number, line.text, *figures, *source)
            )


def _doubts(rows: list[DecodedRow], table: SheetTable, layout: Layout) -> Iterator[str]:
    """Name what the counts would hide."""
    uncounted, unread = [], []
    for _index, entry, lines in rows:
        if lines[0].key is None:
            unread += [entry.number] if any(map(mentions_a_bearing, named_in(layout, entry.cells))) else []
        elif entry.quantity is None and not entry.problem:
            uncounted.append(entry.number)
    skipped = [row.number for row in table.above if any(decode(cell).is_bearing for cell in row.cells)]
    if layout.quantity is None and uncounted:
        uncounted = []
        yield _("No quantities were read, so every bearing listed counts as held.")
    doubts = {
        _("Bearings without a quantity count as held. Rows: {rows}."): uncounted,
        _("A bearing is spoken of, but no known number is given. Rows: {rows}."): unread,
        _("A bearing is named above the header, and was left out. Rows: {rows}."): skipped,
    }
    for message, numbers in doubts.items():
        if numbers:
            yield message.format(rows=_row_numbers(numbers, layout.sheet))


def _row_numbers(numbers: list[int], sheet: str) -> str:
    named = ", ".join(map(str, numbers[:_ROWS_NAMED]))
    if len(numbers) > _ROWS_NAMED:
        named = _("{rows} and {count} more").format(rows=named, count=len(numbers) - _ROWS_NAMED)
    return f"{named} ({sheet})" if sheet else named
