"""``rodcat stock``: the store's own lists."""

from collections.abc import Iterable
from contextlib import closing
from typing import Annotated, Literal

import typer

from rodcat.cli import reorder, stock_changes
from rodcat.cli.file_options import DecimalMark, DryRun, Encoding, Separator, SheetName
from rodcat.cli.options import AsJson, Maker, chosen_catalog, examples
from rodcat.cli.output import print_message, print_records, print_sheet
from rodcat.cli.progress import shown_progress
from rodcat.cli.reports import Export, Limit, fresh_catalog, print_export
from rodcat.cli.stock_changes import InList
from rodcat.errors import NotFoundError
from rodcat.language import _
from rodcat.sheets.model import Sheet

MOST_FOUND = 50


def register(app: typer.Typer) -> None:
    stock = typer.Typer(rich_markup_mode=None, no_args_is_help=True)
    app.add_typer(
        stock,
        name="stock",
        help=_("Bring in the store's list, see what is on the shelf, and find duplicates."),
        epilog=examples("stock import stock.xlsx", "stock find 6205-2RS1/C3", "stock duplicates"),
    )
    _register_files(stock)
    _register_questions(stock)
    reorder.register(stock)
    stock_changes.register(stock)


def _print_sheets(sheets: Iterable[Sheet]) -> None:
    for sheet in sheets:
        if not sheet.title:
            print()
        print_sheet(sheet)


def _register_files(stock: typer.Typer) -> None:
    @stock.command(
        "import",
        short_help=_("Read a list from a spreadsheet."),
        help=_(
            "Read a list. It replaces the list of the same name. Name a column by heading or letter, or none."
        ),
        epilog=examples(
            "stock import stock.xlsx --dry-run",
            "stock import stock.csv --column Description --quantity-column E",
            "stock import march.xlsx --name main-store",
        ),
    )
    def import_list(
        file: Annotated[str, typer.Argument(help=_("A CSV, TSV, XLSX, XLS or ODS file, or a plain list."))],
        name: Annotated[str | None, typer.Option(help=_("The list's name. By default, the file's."))] = None,
        sheet: SheetName = None,
        column: Annotated[
            list[str] | None, typer.Option(help=_("The bearings' column. Repeat it for several."))
        ] = None,
        maker_column: Annotated[str | None, typer.Option(help=_("The makers' column."))] = None,
        code_column: Annotated[str | None, typer.Option(help=_("The stock codes' column."))] = None,
        quantity_column: Annotated[str | None, typer.Option(help=_("The quantities' column."))] = None,
        location_column: Annotated[str | None, typer.Option(help=_("The locations' column."))] = None,
        minimum_column: Annotated[str | None, typer.Option(help=_("The minimums' column."))] = None,
        price_column: Annotated[str | None, typer.Option(help=_("The prices' column."))] = None,
        encoding: Encoding = None,
        separator: Separator = None,
        decimal: DecimalMark = None,
        kind: Annotated[
            Literal["stock", "machines"] | None,
            typer.Option(
                "--as", help=_("What the file lists. By default, a register of machines is told apart.")
            ),
        ] = None,
        dry_run: DryRun = False,
        as_json: AsJson = False,
    ) -> None:
        from rodcat.machines import import_file
        from rodcat.machines.sheets.registers import file_import_sheet
        from rodcat.stock.importing import ImportOptions
        from rodcat.stock.importing.columns import ColumnChoices

        columns = ColumnChoices(
            tuple(column or ()),
            maker_column,
            code_column,
            quantity_column,
            location_column,
            minimum_column,
            price_column,
        )
        options = ImportOptions(name, sheet, columns, encoding, separator, decimal, dry_run)
        with chosen_catalog() as catalog, shown_progress(_("Importing")) as progress:
            imported = import_file(catalog, file, options, progress, kind)
        sheet_shown = file_import_sheet(imported)
        print_sheet(sheet_shown, as_json)
        if as_json and (imported.register or not imported.has_bearings):
            print_message("\n".join(sheet_shown.warnings[:1]))
        raise typer.Exit(int(not imported.has_bearings))

    @stock.command(
        help=_("Write your rows with each bearing's type, sizes, duplicate group and other makers' numbers."),
        epilog=examples("stock export decoded.xlsx", "stock export decoded.csv --list main-store"),
    )
    def export(
        file: Annotated[str, typer.Argument(help=_("A name that ends in .csv or .xlsx."))],
        list_name: InList = None,
        as_json: AsJson = False,
    ) -> None:
        from rodcat.sheets.stock import export_sheet
        from rodcat.stock.exporting.export import export_stock

        with fresh_catalog() as catalog, shown_progress(_("Exporting")) as progress:
            report = export_stock(catalog, file, list_name, progress)
        print_sheet(export_sheet(report), as_json)


def _register_questions(stock: typer.Typer) -> None:
    @stock.command(
        help=_("List what is held that can replace a bearing: the same, what will do, what needs a check."),
        epilog=examples("stock find 6205-2RS1/C3", "stock find 7205 --maker SKF --all"),
    )
    def find(
        text: Annotated[list[str], typer.Argument(help=_("The bearing's number."))],
        maker: Maker = None,
        limit: Limit = MOST_FOUND,
        include_empty: Annotated[bool, typer.Option("--all", help=_("Also what has run out."))] = False,
        as_json: AsJson = False,
    ) -> None:
        from rodcat.sheets.stock import MORE_HELD, find_sheet
        from rodcat.stock import substitutes

        with fresh_catalog() as catalog:
            findings = substitutes.find(catalog, " ".join(text), maker, limit, include_empty)
        print_sheet(find_sheet(findings), as_json)
        if as_json and findings.more:
            print_message(_(MORE_HELD))
        raise typer.Exit(int(not findings.matches))

    @stock.command(
        help=_("Group the items that are the same bearing under different codes, brands or spellings."),
        epilog=examples("stock duplicates", "stock duplicates --json"),
    )
    def duplicates(limit: Limit = None, export: Export = None, as_json: AsJson = False) -> None:
        from rodcat.sheets.stock import duplicates_sheets
        from rodcat.stock.duplicates import duplicate_count, duplicate_groups, duplicates

        with fresh_catalog() as catalog, closing(duplicate_groups(catalog, limit)) as groups:
            if export is not None:
                print_export(catalog, duplicates(catalog), export, as_json)
                return
            total = duplicate_count(catalog)
            if as_json:
                print_records(group.as_dict() for group in groups)
            else:
                _print_sheets(duplicates_sheets(groups, total))
        raise typer.Exit(int(not total))

    @stock.command(
        "list", help=_("List the bearings held."), epilog=examples("stock list", "stock list --doubtful")
    )
    def list_lines(
        list_name: InList = None,
        other: Annotated[
            bool, typer.Option("--other", help=_("The rows that are no bearings instead."))
        ] = False,
        doubtful: Annotated[
            bool, typer.Option("--doubtful", help=_("The rows that may be bearings instead."))
        ] = False,
        limit: Limit = None,
        as_json: AsJson = False,
    ) -> None:
        from rodcat.sheets.stock import NO_STOCK, lines_sheets
        from rodcat.stock.lines import iter_stock_lines, line_count, stock_lists

        with (
            fresh_catalog() as catalog,
            closing(iter_stock_lines(catalog, list_name, other, limit, doubtful=doubtful)) as lines,
        ):
            total = line_count(catalog, list_name, other, doubtful=doubtful)
            if not total and not any(one.rows for one in stock_lists(catalog)):
                raise NotFoundError(_(NO_STOCK))
            if as_json:
                print_records(line.as_dict() for line in lines)
            else:
                _print_sheets(lines_sheets(lines, total, doubtful))
        raise typer.Exit(int(not total))

    @stock.command(help=_("Show the lists that are held."), epilog=examples("stock lists"))
    def lists(as_json: AsJson = False) -> None:
        from rodcat.sheets.stock import lists_sheet
        from rodcat.stock.lines import stock_lists

        with fresh_catalog() as catalog:
            held = stock_lists(catalog)
        print_sheet(lists_sheet(held), as_json)
        raise typer.Exit(int(not held))
