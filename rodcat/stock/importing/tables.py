"""The tables of a file that are stock, each with its columns chosen and its rows read."""

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from rodcat.errors import InputError
from rodcat.language import _
from rodcat.spelling import spelt
from rodcat.spreadsheets.cells import CopiedCell, SheetRow, column_letter
from rodcat.spreadsheets.header import is_filler
from rodcat.spreadsheets.reader import SheetTable, Spreadsheet
from rodcat.stock.headings import says
from rodcat.stock.importing.bearing_columns import CloseChoiceError
from rodcat.stock.importing.columns import ColumnChoices, ColumnDecision, MissingColumnError, choose_columns
from rodcat.stock.importing.own_export import SourceTable, parts_of
from rodcat.stock.importing.repeats import ListedRows, without_repeats
from rodcat.stock.importing.report import ImportReport
from rodcat.stock.layout import Layout
from rodcat.stock.rows import read_stock_row


class StockTable(NamedTuple):
    list_name: str | None  # only an export says
    rows: ListedRows
    above: Sequence[SheetRow]  # its titles


def stock_tables(
    book: Spreadsheet, choices: ColumnChoices, mark: str | None, report: ImportReport
) -> list[StockTable]:
    parts = [part for table in book.tables for part in parts_of(table, book.encoding is not None)]
    chosen = _with_layouts(parts, choices, mark, report.warnings)
    tables = [_read(part.table, layout) for part, layout in chosen]
    if not any(part.list_name for part in parts):
        tables, report.repeated, warnings = without_repeats(tables)
        report.warnings += warnings
    return [
        StockTable(part.list_name, rows, part.table.above)
        for (part, _layout), rows in zip(chosen, tables, strict=True)
        if rows.entries
    ]


def _with_layouts(
    parts: list[SourceTable], columns: ColumnChoices, mark: str | None, warnings: list[str]
) -> list[tuple[SourceTable, Layout]]:
    """Choose each table's columns, and leave out the sheets that are no lists."""
    pairs = [(part, _choice(part, columns, mark)) for part in parts]
    usable = [(part, choice) for part, choice in pairs if isinstance(choice, ColumnDecision)]
    logs = {part.table.sheet for part, choice in usable if choice.is_log or says("log", part.table.sheet)}
    lists = {part.table.sheet for part, choice in usable if choice.is_stock}
    lists = {sheet for sheet in lists if sheet not in logs or says("stock", sheet)} or lists
    chosen = []
    for part, choice in pairs:
        name = part.table.sheet or part.list_name
        if isinstance(choice, InputError):
            warnings.append(_left_out(choice, name, bool(usable), bool(lists)))
        elif part.table.sheet in lists or part.list_name or not lists:
            chosen.append((part, choice.layout))
            warnings += choice.warnings
            if choice.is_log:
                warnings.append(_("These rows look like movements, not what is held. Check the quantities."))
        elif part.table.sheet in logs and choice.is_stock:
            message = _("The sheet '{name}' was left out: it lists movements, not stock. {sheet} reads it.")
            warnings.append(spelt(message, name=name))
        else:
            warnings.append(
                _("The sheet '{sheet}' was left out: nothing shows that it lists bearings.").format(
                    sheet=name
                )
            )
    return chosen


def _choice(part: SourceTable, columns: ColumnChoices, mark: str | None) -> ColumnDecision | InputError:
    if part.layout and columns == ColumnChoices():
        return ColumnDecision(replace(part.layout, decimal_mark=mark or part.layout.decimal_mark), True)
    try:
        return choose_columns(part.table, columns, mark)
    except (MissingColumnError, CloseChoiceError) as error:
        return error


def _left_out(error: InputError, sheet: str | None, others_are_read: bool, others_are_lists: bool) -> str:
    """Return the warning for a table whose columns are not settled, or raise where it cannot be spared."""
    if not isinstance(error, CloseChoiceError):
        if sheet and others_are_read:
            return _("The sheet '{sheet}' was left out: it lacks a column that you named.").format(
                sheet=sheet
            )
        raise error
    if sheet and others_are_lists and not error.has_strong_evidence:
        return _("The sheet '{sheet}' was left out: nothing shows that it lists bearings.").format(
            sheet=sheet
        )
    raise InputError(_("Sheet '{sheet}': {message}").format(sheet=sheet, message=error)) if sheet else error


def _read(table: SheetTable, layout: Layout) -> ListedRows:
    rows, kept = _counted_once(table.rows, layout), _worth_keeping(table, layout)
    if len(kept) < len(table.headings):
        layout = layout.narrowed(kept)
        rows = [row._replace(cells=tuple(row.cells[column] for column in kept)) for row in rows]
    return ListedRows(layout, [read_stock_row(layout, row) for row in rows])


def _worth_keeping(table: SheetTable, layout: Layout) -> list[int]:
    """Return all columns but the empty ones that have no heading of their own."""
    used = layout.used()
    return [
        column
        for column, heading in enumerate(table.headings)
        if column in used
        or not (
            is_filler(heading)
            or heading == (letter := column_letter(column))
            or heading.endswith(f" ({letter})")
        )
        or any(row.cells[column] for row in table.rows)
    ]


def _counted_once(rows: Sequence[SheetRow], layout: Layout) -> Sequence[SheetRow]:
    """Join the rows of one item that share a merged quantity: it is their total, and must not count twice."""
    if layout.quantity is None:
        return rows
    names = [one for one in (*layout.descriptions, layout.number, *layout.suffixes) if one is not None]
    joined: list[SheetRow] = []
    for row in rows:
        is_shared = joined and isinstance(row.cells[layout.quantity], CopiedCell)
        if is_shared and all(row.cells[one] in ("", joined[-1].cells[one]) for one in names):
            pairs = zip(joined[-1].cells, row.cells, strict=True)
            cells = (
                above if cell in ("", above) else ", ".join(filter(None, (above, cell)))
                for above, cell in pairs
            )
            joined[-1] = joined[-1]._replace(cells=tuple(cells))
        else:
            joined.append(row)
    return joined
