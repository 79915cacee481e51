"""Importing a file that may be a stock list, a register of machines, or a workbook with both."""

import os
from typing import NamedTuple

from rodcat.catalog import Catalog
from rodcat.errors import InputError
from rodcat.language import _
from rodcat.machines.importing.importer import RegisterOptions, import_book, import_register
from rodcat.machines.importing.layout import RegisterColumns
from rodcat.machines.importing.recognition import sorted_sheets
from rodcat.machines.importing.report import RegisterReport
from rodcat.machines.importing.topics import is_any_heading
from rodcat.spelling import spelt
from rodcat.spreadsheets.reader import Spreadsheet
from rodcat.stock.headings import is_heading
from rodcat.stock.importing import ImportOptions, ImportReport, import_stock
from rodcat.stock.importing.columns import NO_COLUMN
from rodcat.stock.importing.drafts import read_book
from rodcat.stock.storage import Progress


class Imported(NamedTuple):
    """At least one of the two is there."""

    stock: ImportReport | None = None
    register: RegisterReport | None = None

    @property
    def has_bearings(self) -> bool:
        return bool(
            (self.stock and self.stock.is_worth_storing) or (self.register and self.register.positions)
        )


def import_file(
    catalog: Catalog,
    path: str | os.PathLike[str],
    options: ImportOptions | None = None,
    progress: Progress | None = None,
    kind: str | None = None,
) -> Imported:
    """Store each sheet as what it is, as ``rodcat stock import`` does. ``kind`` overrides that:
    it is ``stock`` or ``machines``.
    """
    options = options or ImportOptions()
    if kind not in (None, "stock", "machines"):
        raise InputError(_("A list is imported as 'stock' or as 'machines'."))
    columns = options.columns
    names_the_shelf = any(
        (name or NO_COLUMN).lower() != NO_COLUMN for name in (columns.quantity, columns.location)
    )
    if kind == "machines":
        return Imported(register=import_register(catalog, path, _for_a_register(options), progress))
    if kind == "stock" or names_the_shelf:
        return Imported(import_stock(catalog, path, options, progress))

    book, has_own_headings = _read(path, options)
    sheets = sorted_sheets(book.tables, _for_a_register(options).columns)
    if not sheets.registers:
        # A stock list's header is found by a stock list's words alone, unless a pipe cannot be read again.
        reread = has_own_headings and os.path.isfile(path)
        report = import_stock(catalog, path, options, progress, None if reread else book)
        if sheets.doubtful and report.lines:
            advice = spelt(
                _(
                    "This names machines, and was read as stock. "
                    "If these bearings are fitted, use {as:machines}."
                )
            )
            report.warnings.append(advice)
        return Imported(report)
    of_machines = (*sheets.registers, *sheets.doubtful)
    rest = book._replace(
        tables=tuple(table for table in book.tables if table not in of_machines), warnings=()
    )
    stock = import_stock(catalog, path, options, progress, rest) if sheets.stock else None
    kept = book._replace(tables=tuple(table for table in book.tables if table not in sheets.stock))
    register = import_book(
        catalog, path, kept, _for_a_register(options), progress, beside_stock=stock is not None
    )
    told = spelt(
        _(
            "This lists machines, so it is a register: 'rodcat machines cover' shows its bearings, and none "
            "counts as on the shelf. If it is stock, use {as:stock}."
        )
    )
    register.warnings.insert(0 if register.positions else 1, told)
    return Imported(stock, register)


def _read(path: str | os.PathLike[str], options: ImportOptions) -> tuple[Spreadsheet, bool]:
    """Return the file, and whether a word that only registers have was taken for a heading."""
    own: set[str] = set()

    def noted(cell: str) -> bool:
        if is_heading(cell):
            return True
        if is_any_heading(cell):
            own.add(cell)
        return cell in own

    return read_book(path, options, noted), bool(own)


def _for_a_register(options: ImportOptions) -> RegisterOptions:
    columns = RegisterColumns(options.columns.description, quantity=options.columns.quantity)
    reading = (options.encoding, options.separator, options.decimal)
    return RegisterOptions(options.name, options.sheet, columns, *reading, options.dry_run)
