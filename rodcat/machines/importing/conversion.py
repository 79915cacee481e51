"""Turning a list that is held as stock into a register."""

from collections import defaultdict

from sqlalchemy.orm import Session

from rodcat.catalog import Catalog, back_up
from rodcat.catalog.models.stock import StoredList, StoredRow
from rodcat.errors import InputError
from rodcat.language import _
from rodcat.machines.importing.importer import RegisterOptions, checked_name, read_tables, store
from rodcat.machines.importing.recognition import sorted_sheets
from rodcat.machines.importing.report import RegisterReport
from rodcat.spreadsheets.cells import SheetRow, column_letter
from rodcat.spreadsheets.reader import SheetTable
from rodcat.stock import storage
from rodcat.stock.rows import Problem


def convert_list(catalog: Catalog, name: str, options: RegisterOptions | None = None) -> RegisterReport:
    """Read a stock list's stored rows as a register, which takes its place in one transaction.

    A register keeps only the columns that it reads, so the catalog is backed up first.
    Sheets of the list that are stock stay as they are.
    """
    options = options or RegisterOptions()
    with catalog.reading() as session:
        stored = storage.list_named(session, name)
        list_id, imported_at = stored.id, stored.imported_at
        report = RegisterReport(stored.file, checked_name(options.name) or stored.name, options.dry_run)
        tables = _tables(session, stored)
    sheets = sorted_sheets(list(tables.values()), options.columns)
    staying = [index for index, table in tables.items() if sheets.registers and table in sheets.stock]
    moving = [table for index, table in tables.items() if index not in staying]
    reader, listed = read_tables(catalog, moving, options, report, lambda done, total: None)
    if not listed:
        return report
    kept = None if options.dry_run else back_up(catalog).backup
    with catalog.reading() if options.dry_run else catalog.writing() as session:
        stored = storage.list_named(session, name)
        if (stored.id, stored.imported_at) != (list_id, imported_at):
            raise InputError(_("The list was imported again meanwhile. Nothing was changed: try once more."))
        store(session, listed, reader, report, may_rename=options.name is None)
        if kept:
            storage.delete_rows(session, (StoredRow.list_id == list_id) & StoredRow.layout.not_in(staying))
            if not staying:
                session.delete(stored)
            message = _("Its bearings are off the shelf. The backup {path} has the list as it was.")
            report.warnings.append(message.format(path=kept))
    message = _("The sheet '{sheet}' is stock, and stays in the list.")
    report.warnings += [message.format(sheet=tables[index].sheet) for index in staying]
    return report


def _tables(session: Session, stored: StoredList) -> dict[int, SheetTable]:
    """Return the list's tables by the index of their layouts."""
    rows = defaultdict(list)
    for batch in storage.stored_rows(session, stored.id):
        for _id, index, entry in batch:
            fault = Problem.SLIPPED.message("") if entry.problem is Problem.SLIPPED else ""
            rows[index].append(SheetRow(entry.number, tuple(entry.cells), fault))
    tables = {}
    for index, layout in enumerate(storage.layouts_of(stored.layouts)):
        if rows[index]:
            has_header = any(heading != column_letter(at) for at, heading in enumerate(layout.headings))
            tables[index] = SheetTable(layout.sheet, layout.headings, rows[index], 1 if has_header else None)
    if not tables:
        raise InputError(_("The list '{name}' has no rows.").format(name=stored.name))
    return tables
