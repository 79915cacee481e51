"""Writing a report as a workbook to print."""

import os
from collections.abc import Sequence
from pathlib import Path

from sqlalchemy import select

from rodcat.catalog import Catalog
from rodcat.catalog.models.machines import StoredRegister
from rodcat.catalog.models.stock import StoredList
from rodcat.catalog.storage.files import finished_file
from rodcat.errors import InputError, NotFoundError
from rodcat.language import _
from rodcat.listing import Listing
from rodcat.machines.sheets.printouts import REPORTS, printout_of
from rodcat.spreadsheets.printed import write_printout
from rodcat.stock.exporting.export import ExportReport


def export_report(catalog: Catalog, report: Sequence[object], path: str | os.PathLike[str]) -> ExportReport:
    """Write what a question on machines, or the stock's ``shortages`` or ``duplicates``, returned.

    A file of that name is replaced only once the new one is whole, and never if it was imported.
    """
    target = Path(path)
    if target.suffix.lower() != ".xlsx":
        raise InputError(_("End the file's name in .xlsx."))
    if not report:
        raise NotFoundError(_("The report is empty, so no file was written."))
    if type(report[0]) not in REPORTS:
        raise InputError(_("That is not a report on machines or stock."))
    with catalog.reading() as session:
        imported = session.scalars(select(StoredRegister.file).union(select(StoredList.file))).all()
    if target.is_file() and any(os.path.isfile(file) and target.samefile(file) for file in imported):
        message = _("'{path}' is the file that the list came from. Export under another name.")
        raise InputError(message.format(path=target))
    printout = printout_of(report, report.warnings if isinstance(report, Listing) else ())
    with finished_file(target) as draft:
        write_printout(draft, printout)
    return ExportReport(os.fspath(path), len(printout.rows))
