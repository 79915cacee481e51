"""Importing a register: it replaces its earlier self whole, or not at all."""

import os
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from sqlalchemy import select
from sqlalchemy.orm import Session

from rodcat.catalog import Catalog
from rodcat.catalog.models.machines import StoredMachine, StoredRegister
from rodcat.errors import InputError
from rodcat.language import _, ngettext
from rodcat.machines import storage
from rodcat.machines.entries import EntryReader
from rodcat.machines.importing.drafts import content_digest, read_machines, tables_in
from rodcat.machines.importing.layout import RegisterColumns
from rodcat.machines.importing.recognition import sorted_sheets
from rodcat.machines.importing.report import RegisterReport
from rodcat.machines.importing.topics import is_any_heading
from rodcat.machines.tags import tag_key
from rodcat.spelling import spelt
from rodcat.spreadsheets.cells import mark_named, typed_text
from rodcat.spreadsheets.reader import SheetTable, Spreadsheet, read_spreadsheet
from rodcat.stock.importing.drafts import LONGEST_NAME
from rodcat.stock.storage import Progress, list_if_held


@dataclass(frozen=True, slots=True)
class RegisterOptions:
    name: str | None = None  # of the register; by default the file's, without its ending
    sheet: str | None = None  # by default every visible one that lists machines
    columns: RegisterColumns = field(default_factory=RegisterColumns)
    encoding: str | None = None
    separator: str | None = None
    decimal: str | None = None  # "comma" or "point", for figures such as 1.200
    dry_run: bool = False


def import_register(
    catalog: Catalog,
    path: str | os.PathLike[str],
    options: RegisterOptions | None = None,
    progress: Progress | None = None,
) -> RegisterReport:
    """Read, decode and store a register. An exception from ``progress`` cancels it, and nothing is changed.

    A file without a single position is never stored.
    """
    options = options or RegisterOptions()
    book = read_spreadsheet(
        path, is_any_heading, sheet=options.sheet, encoding=options.encoding, separator=options.separator
    )
    sheets = sorted_sheets(book.tables, options.columns)
    if sheets.registers and sheets.stock:
        message = _("The sheet '{sheet}' was left out: it is a stock list. 'rodcat stock import' reads both.")
        warnings = (*book.warnings, *(message.format(sheet=table.sheet) for table in sheets.stock))
        book = book._replace(
            tables=tuple(one for one in book.tables if one not in sheets.stock), warnings=warnings
        )
    return import_book(catalog, path, book, options, progress)


def import_book(
    catalog: Catalog,
    path: str | os.PathLike[str],
    book: Spreadsheet,
    options: RegisterOptions,
    progress: Progress | None = None,
    beside_stock: bool = False,
) -> RegisterReport:
    """``beside_stock`` says that the file's other sheets have just become the stock list of this name."""
    tell = progress or (lambda done, total: None)
    file = typed_text(os.path.abspath(path))
    name = checked_name(options.name) or (Path(file).stem.strip() or "machines")[:LONGEST_NAME]
    report = RegisterReport(file, name, options.dry_run, False, book.encoding, book.separator)
    report.warnings += book.warnings
    reader, listed = read_tables(catalog, book.tables, options, report, tell)
    if listed:
        with catalog.reading() if options.dry_run else catalog.writing() as session:
            store(session, listed, reader, report, may_rename=options.name is None)
            if not beside_stock and list_if_held(session, report.name):
                message = _(
                    "The stock list '{name}' is still held, and counts as on the shelf. "
                    "If it is this register, remove it with 'rodcat stock remove-list'."
                )
                report.warnings.append(message.format(name=report.name))
    tell(report.rows, report.rows)
    return report


def checked_name(name: str | None) -> str | None:
    if name is not None and not 0 < len(name := typed_text(name)) <= LONGEST_NAME:
        raise InputError(_("A register's name has 1 to {limit} characters.").format(limit=LONGEST_NAME))
    return name


def read_tables(
    catalog: Catalog,
    tables: Sequence[SheetTable],
    options: RegisterOptions,
    report: RegisterReport,
    progress: Progress,
) -> tuple[EntryReader, list[storage.Listed]]:
    """Return the machines to store, which are none if no position was found."""
    with catalog.reading() as session:
        reader = EntryReader(catalog, session)
    blocks = [block for table in tables for block in tables_in(table)]
    listed = read_machines(blocks, options.columns, mark_named(options.decimal), reader, report, progress)
    report.warnings = list(dict.fromkeys(report.warnings))
    if not report.positions:
        report.warnings.insert(
            0, spelt(_("No bearing was found, so nothing is stored. Try another {column}."))
        )
    return reader, listed if report.positions else []


def store(
    session: Session,
    listed: list[storage.Listed],
    reader: EntryReader,
    report: RegisterReport,
    may_rename: bool,
) -> None:
    """Settle which register this replaces, and write it unless the report is of a dry run."""
    content = content_digest(listed)
    held = storage.register_if_held(session, report.name)
    twins = (one for one in storage.all_registers(session) if may_rename and one.content == content)
    if held is None and (held := next(twins, None)):
        message = _(
            "The register '{held}' has these very machines, so no second one is made. {name} makes one."
        )
        report.warnings.append(spelt(message, held=held.name))
    if held:
        report.name = held.name
        report.replaced[held.name] = storage.summary(session, held).positions
    report.warnings += _overlaps(session, listed, report.name)
    if not report.dry_run:
        storage.write_register(session, report.name, report.file, content, listed, reader)
        report.saved = True


def _overlaps(session: Session, listed: list[storage.Listed], name: str) -> Iterator[str]:
    """Only the user knows whether another register is last year's, or tells more of the same machines."""
    tags = {tag_key(machine.tag) for machine, entries in listed if entries}
    others = (
        select(StoredRegister.name, StoredMachine.tag).join(StoredMachine).where(StoredRegister.name != name)
    )
    shared: dict[str, set[tuple[str, ...]]] = {}
    for other, tag in session.connection().execute(others):
        if (key := tag_key(tag)) in tags:
            shared.setdefault(other, set()).add(key)
    for other, keys in shared.items():
        message = ngettext(
            "{count} of these machines is also in the register '{name}'. What both list alike counts once. "
            "If that is an older copy, remove it with 'rodcat machines remove'.",
            "{count} of these machines are also in the register '{name}'. What both list alike counts once. "
            "If that is an older copy, remove it with 'rodcat machines remove'.",
            len(keys),
        )
        yield message.format(count=len(keys), name=other)
