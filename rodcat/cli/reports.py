"""What the reports on stock and machines share: a limit, JSON, and a workbook to print."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from typing import TYPE_CHECKING, Annotated, Any

import typer

from rodcat.cli.options import chosen_catalog
from rodcat.cli.output import print_message, print_records, print_sheet
from rodcat.cli.progress import shown_progress
from rodcat.language import _
from rodcat.listing import Listing
from rodcat.sheets.model import Sheet

if TYPE_CHECKING:
    from rodcat.catalog import Catalog

Limit = Annotated[int | None, typer.Option(min=1, max=10**9, help=_("Show no more than this many."))]
Export = Annotated[
    str | None, typer.Option(metavar="FILE", help=_("Write all of it to an .xlsx file, set up to print."))
]


@contextmanager
def fresh_catalog() -> Iterator["Catalog"]:
    from rodcat.stock.snapshots import refresh_if_free

    with chosen_catalog() as catalog:
        with shown_progress(_("Decoding the stock afresh")) as progress:
            is_fresh = refresh_if_free(catalog, progress)
        if not is_fresh:
            print_message(_("The database is busy or read-only, so the stock is as it was last decoded."))
        yield catalog


def print_export(catalog: "Catalog", report: Sequence[object], file: str, as_json: bool) -> None:
    from rodcat.machines import export_report
    from rodcat.sheets.stock import export_sheet

    print_sheet(export_sheet(export_report(catalog, report, file)), as_json)


def print_report(
    catalog: "Catalog",
    report: Sequence[Any],
    sheet_of: Callable[[slice], Sheet],
    export: str | None,
    as_json: bool,
    limit: int | None = None,
    records: Iterable[Mapping[str, Any]] | None = None,
) -> None:
    """Print the report or write it, and end the command. ``records`` stand in for the rows' own JSON."""
    if export is not None:
        print_export(catalog, report, export, as_json)
    elif as_json:
        print_records((row.as_dict() for row in report[:limit]) if records is None else records)
        for warning in report.warnings if isinstance(report, Listing) else ():
            print_message(warning)
    else:
        print_sheet(sheet_of(slice(limit)))
    raise typer.Exit(int(not report))
