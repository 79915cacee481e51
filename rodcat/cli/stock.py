"""``rodcat stock``: the store's own lists."""

from typing import Annotated, Literal

import typer

from rodcat.cli import reorder
from rodcat.cli.file_options import DecimalMark, DryRun, Encoding, Separator, SheetName
from rodcat.cli.options import AsJson, Maker, chosen_catalog, examples
from rodcat.cli.output import print_message, print_records, print_sheet
from rodcat.cli.progress import shown_progress
from rodcat.cli.reports import Export, Limit, fresh_catalog, print_export
from rodcat.errors import InputError, NotFoundError
from rodcat.language import _

MOST_FOUND = 50

InList = Annotated[str | None, typer.Option("--list", help=_("Only this list."))]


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
    _register_changes(stock)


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
            tuple(column or ()), maker_column, code_column, quantity_column, location_column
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
        help=_("List what is held that can replace a bearing: the same first, then what needs a check."),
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
        from rodcat.sheets.stock import duplicates_sheet
        from rodcat.stock.duplicates import duplicate_count, duplicates

        with fresh_catalog() as catalog:
            if export is not None:
                print_export(catalog, duplicates(catalog), export, as_json)
                return
            groups = duplicates(catalog, limit)
            total = duplicate_count(catalog) if limit else None
        if as_json:
            print_records(group.as_dict() for group in groups)
        else:
            print_sheet(duplicates_sheet(groups, total))
        raise typer.Exit(int(not groups))

    @stock.command(
        "list", help=_("List the bearings held."), epilog=examples("stock list", "stock list --other")
    )
    def list_lines(
        list_name: InList = None,
        other: Annotated[
            bool, typer.Option("--other", help=_("The rows that are no bearings instead."))
        ] = False,
        limit: Limit = None,
        as_json: AsJson = False,
    ) -> None:
        from rodcat.sheets.stock import NO_STOCK, lines_sheet
        from rodcat.stock.lines import stock_counts, stock_lines

        with fresh_catalog() as catalog:
            lines = stock_lines(catalog, list_name, other, limit)
            counts = stock_counts(catalog, list_name)
        if not counts.rows:
            raise NotFoundError(_(NO_STOCK))
        if as_json:
            print_records(line.as_dict() for line in lines)
        else:
            print_sheet(lines_sheet(lines, None if other else counts.lines))
        raise typer.Exit(int(not lines))

    @stock.command(help=_("Show the lists that are held."), epilog=examples("stock lists"))
    def lists(as_json: AsJson = False) -> None:
        from rodcat.sheets.stock import lists_sheet
        from rodcat.stock.lines import stock_lists

        with fresh_catalog() as catalog:
            held = stock_lists(catalog)
        print_sheet(lists_sheet(held), as_json)
        raise typer.Exit(int(not held))


def _register_changes(stock: typer.Typer) -> None:
    @stock.command(
        help=_("Hold one item that is in no list. Adding it again sets its quantity."),
        epilog=examples("stock add 6205-2RS1/C3 --quantity 4 --location A-01 --code 00123"),
    )
    def add(
        text: Annotated[list[str], typer.Argument(help=_("The bearing's number."))],
        quantity: Annotated[
            str | None, typer.Option("--quantity", "--qty", help=_("How many are held."))
        ] = None,
        code: Annotated[str, typer.Option(help=_("Your stock code."))] = "",
        location: Annotated[str, typer.Option(help=_("Where it lies."))] = "",
        maker: Maker = None,
        as_json: AsJson = False,
    ) -> None:
        from rodcat.sheets.stock import lines_sheet
        from rodcat.spreadsheets.cells import cell_number, typed_text
        from rodcat.stock.editing import add_item

        count = None if quantity is None else cell_number(typed_text(quantity))
        with fresh_catalog() as catalog:
            line = add_item(catalog, " ".join(text), count, code, location, maker or "")
        title = _("Held in the list '{name}'").format(name=line.list_name)
        print_sheet(lines_sheet([line], title=title)._replace(warnings=line.designation.warnings), as_json)

    @stock.command(
        help=_("Remove one item. Importing its list again brings it back."),
        epilog=examples("stock remove 00123", "stock remove 6205-2RS1/C3 --location A-01"),
    )
    def remove(
        item: Annotated[list[str], typer.Argument(help=_("Its stock code, or its text as listed."))],
        list_name: InList = None,
        location: Annotated[str | None, typer.Option(help=_("Only at this location."))] = None,
        row: Annotated[int | None, typer.Option(help=_("Only this row of its list."))] = None,
        everything: Annotated[bool, typer.Option("--all", help=_("Every item that matches."))] = False,
        as_json: AsJson = False,
    ) -> None:
        from rodcat.sheets.layout import sheet_text
        from rodcat.sheets.stock import choice_sheet, lines_sheet
        from rodcat.stock.editing import items_named, remove_rows

        with fresh_catalog() as catalog:
            lines = items_named(catalog, " ".join(item), list_name, location, row)
            if len(lines) > 1 and not everything:
                print_message(sheet_text(choice_sheet(lines)))
                raise InputError(
                    _("Nothing was removed. Choose with --location, --list or --row, or give --all.")
                )
            remove_rows(catalog, lines)
        print_sheet(lines_sheet(lines, title=_("Removed")), as_json)

    @stock.command("remove-list", help=_("Remove a whole list."), epilog=examples("stock remove-list march"))
    def remove_whole_list(
        name: Annotated[str, typer.Argument(help=_("The list's name."))], as_json: AsJson = False
    ) -> None:
        from rodcat.sheets.stock import lists_sheet
        from rodcat.stock.editing import remove_list

        with chosen_catalog() as catalog:
            removed = remove_list(catalog, name)
        print_sheet(lists_sheet([removed], _("Removed")), as_json)
