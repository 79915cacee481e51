"""A file read and decoded, but not yet stored."""

import hashlib
import os
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from rodcat.errors import InputError
from rodcat.language import _
from rodcat.spreadsheets.cells import SheetRow, mark_named, typed_text
from rodcat.spreadsheets.reader import Spreadsheet, read_spreadsheet
from rodcat.stock.evidence import decode_listed
from rodcat.stock.headings import is_heading
from rodcat.stock.importing.columns import ColumnChoices
from rodcat.stock.importing.report import ImportReport, ProblemRow
from rodcat.stock.importing.tables import stock_tables
from rodcat.stock.items import ItemReader
from rodcat.stock.layout import Layout
from rodcat.stock.lines import StockLine
from rodcat.stock.recipes import Doubt, recipe_of
from rodcat.stock.records import LineRecord
from rodcat.stock.rows import StockRow, named_in, row_texts
from rodcat.stock.storage import DecodedRow, Progress, decoded_lines
from rodcat.text import folded_phrase

LONGEST_NAME = 100
PREVIEW_LINES = 10
_LINES_OF_A_FURTHER_SHEET = 3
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
    progress: Progress,
    book: Spreadsheet | None,
    reader: ItemReader,
) -> tuple[list[Draft], ImportReport]:
    mark = mark_named(options.decimal)
    given_name = None if options.name is None else typed_text(options.name)
    if given_name is not None and not 0 < len(given_name) <= LONGEST_NAME:
        raise InputError(_("A list's name has 1 to {limit} characters.").format(limit=LONGEST_NAME))
    book = book or read_book(path, options)
    file = typed_text(os.path.abspath(path))
    report = ImportReport(file, options.dry_run, False, book.encoding, book.separator)
    report.warnings += book.warnings
    tables = stock_tables(book, options.columns, mark, report)

    drafts: dict[str, Draft] = {}
    done, total = 0, sum(len(table.rows.entries) for table in tables)
    for list_name, (layout, entries), above in tables:
        name = (given_name or list_name or Path(file).stem.strip() or "stock")[:LONGEST_NAME]
        draft = drafts.setdefault(name.lower(), Draft(name))
        index, first = len(draft.layouts), len(draft.rows)
        draft.layouts.append(layout)
        for start in range(0, len(entries), _ROWS_A_STEP):
            progress(done + start, total)
            step = entries[start : start + _ROWS_A_STEP]
            draft.rows += [DecodedRow(index, one, decoded_lines(reader, layout, one, name)) for one in step]
        done += len(entries)
        _account_for(draft.rows[first:], name, layout, reader, report)
        report.warnings += _hidden_by_the_counts(draft.rows[first:], above, layout)
        report.warnings += _renamed_since_taught(entries, name, layout, reader)
    report.warnings = list(dict.fromkeys(report.warnings))
    return list(drafts.values()), report


def _account_for(
    rows: list[DecodedRow], name: str, layout: Layout, reader: ItemReader, report: ImportReport
) -> None:
    """Count the very records that will be stored."""
    report.layouts.append(layout)
    room = len(report.preview) + (PREVIEW_LINES if len(report.layouts) == 1 else _LINES_OF_A_FURTHER_SHEET)

    def as_read(entry: StockRow, line: LineRecord) -> StockLine:
        return StockLine(
            *(0, name, layout.sheet, entry.number, line.text, entry.maker, entry.code, entry.quantity),
            *(entry.location, line.heading, line.mention, line.key, entry.minimum, entry.price),
            line.designation,
            line.status,
            (line.bore_mm, line.outside_mm, line.width_mm),
            entry.problem.message(entry.problem_cell) if entry.problem else "",
            Doubt(line.doubt) if line.doubt else None,
            recipe_of(line.reading),
            reader.resolver,
        )

    for _index, entry, lines in rows:
        bearings, first = [line for line in lines if line.is_bearing], lines[0]
        report.lines += len(bearings)
        report.preview += [as_read(entry, line) for line in bearings[: room - len(report.preview)]]
        if first.doubt and first.key is None:
            report.other += 1
            report.doubtful_rows.append(as_read(entry, first))
        elif entry.problem or first.doubt:
            report.problem_rows.append(
                ProblemRow(layout.sheet, entry.number, first.text, as_read(entry, first).problem)
            )
            report.held_problems += bool(bearings)
        elif bearings:
            report.bearings += 1
        else:
            report.other += 1


def _hidden_by_the_counts(rows: list[DecodedRow], above: Sequence[SheetRow], layout: Layout) -> Iterator[str]:
    uncounted = [
        entry.number
        for _index, entry, lines in rows
        if lines[0].key and entry.quantity is None and not entry.problem
    ]
    if layout.quantity is None and uncounted:
        yield _("No quantities were read, so every bearing listed counts as held.")
    elif uncounted:
        message = _("Bearings without a quantity count as held. Rows: {rows}.")
        yield message.format(rows=_row_numbers(uncounted, layout.sheet))
    if skipped := [
        row.number for row in above if any(decode_listed(cell).is_bearing for cell in row.cells if cell)
    ]:
        message = _("A bearing is named above the header, and was left out. Rows: {rows}.")
        yield message.format(rows=_row_numbers(skipped, layout.sheet))


def _renamed_since_taught(
    entries: list[StockRow], name: str, layout: Layout, reader: ItemReader
) -> Iterator[str]:
    """A stock code may have been given to another item since."""
    renamed = [
        entry.number
        for entry in (entries if reader.corrections.digest else ())
        if (taught := reader.corrections.about(entry.code, (), name))
        and taught.code
        and folded_phrase(taught.text) not in (folded_phrase(one.whole) for one in row_texts(layout, entry))
    ]
    if renamed:
        message = _("Items that were taught by stock code now have another text. Check them. Rows: {rows}.")
        yield message.format(rows=_row_numbers(renamed, layout.sheet))


def _row_numbers(numbers: list[int], sheet: str) -> str:
    named = ", ".join(map(str, numbers[:_ROWS_NAMED]))
    if len(numbers) > _ROWS_NAMED:
        named = _("{rows} and {count} more").format(rows=named, count=len(numbers) - _ROWS_NAMED)
    return f"{named} ({sheet})" if sheet else named
