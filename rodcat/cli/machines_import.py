"""``rodcat machines import`` and ``rodcat machines convert``."""

from dataclasses import fields
from typing import TYPE_CHECKING, Annotated

import typer

from rodcat.cli.file_options import DecimalMark, DryRun, Encoding, Separator, SheetName
from rodcat.cli.options import AsJson, chosen_catalog, examples
from rodcat.cli.output import print_message, print_sheet
from rodcat.cli.progress import shown_progress
from rodcat.language import _

if TYPE_CHECKING:
    from rodcat.machines import RegisterColumns, RegisterReport

Name = Annotated[
    str | None, typer.Option(help=_("The register's name. By default, the file's or the list's."))
]
Bearings = Annotated[
    list[str] | None, typer.Option("--column", help=_("The bearings' column. Repeat it for several."))
]
Tags = Annotated[list[str] | None, typer.Option(help=_("The tags' column. Repeat it for several."))]
Names = Annotated[str | None, typer.Option(help=_("The column of the machines' names."))]
Areas = Annotated[str | None, typer.Option(help=_("The areas' column."))]
Positions = Annotated[str | None, typer.Option(help=_("The positions' column."))]
Quantities = Annotated[str | None, typer.Option(help=_("The column of how many are fitted."))]
Speeds = Annotated[str | None, typer.Option(help=_("The speeds' column."))]
Mountings = Annotated[str | None, typer.Option(help=_("The column that tells a vertical shaft."))]
Criticalities = Annotated[str | None, typer.Option(help=_("The criticality's column."))]
Greases = Annotated[str | None, typer.Option(help=_("The column of the grease's name."))]
Grams = Annotated[str | None, typer.Option(help=_("The column of the grease's amount."))]
Intervals = Annotated[str | None, typer.Option(help=_("The regreasing intervals' column."))]


def register(machines: typer.Typer) -> None:
    @machines.command(
        "import",
        short_help=_("Read a register of machines from a spreadsheet."),
        help=_(
            "Read a register: a row a machine, a row a position, or spares by asset. It replaces the "
            "register of the same name. Name a column by heading or letter, or none."
        ),
        epilog=examples(
            "machines import motors.xlsx --dry-run",
            "machines import motors.csv --tag-column A --column F --column G",
        ),
    )
    def import_machines(
        context: typer.Context,
        file: Annotated[str, typer.Argument(help=_("A CSV, TSV, XLSX, XLS or ODS file."))],
        name: Name = None,
        sheet: SheetName = None,
        bearing_column: Bearings = None,
        tag_column: Tags = None,
        name_column: Names = None,
        area_column: Areas = None,
        position_column: Positions = None,
        quantity_column: Quantities = None,
        speed_column: Speeds = None,
        mounting_column: Mountings = None,
        criticality_column: Criticalities = None,
        grease_column: Greases = None,
        grams_column: Grams = None,
        interval_column: Intervals = None,
        encoding: Encoding = None,
        separator: Separator = None,
        decimal: DecimalMark = None,
        dry_run: DryRun = False,
        as_json: AsJson = False,
    ) -> None:
        from rodcat.machines import RegisterOptions, import_register

        options = RegisterOptions(name, sheet, _columns(context), encoding, separator, decimal, dry_run)
        with chosen_catalog() as catalog, shown_progress(_("Importing")) as progress:
            report = import_register(catalog, file, options, progress)
        _print(report, as_json)

    @machines.command(
        short_help=_("Turn a stock list that is really a register into one."),
        help=_("Turn a stock list into a register, so that its bearings count as fitted and not as held."),
        epilog=examples("machines convert motors --dry-run", "machines convert motors"),
    )
    def convert(
        context: typer.Context,
        list_name: Annotated[str, typer.Argument(metavar="LIST", help=_("The list's name."))],
        name: Name = None,
        bearing_column: Bearings = None,
        tag_column: Tags = None,
        dry_run: DryRun = False,
        as_json: AsJson = False,
    ) -> None:
        from rodcat.machines import RegisterOptions, convert_list

        with chosen_catalog() as catalog:
            report = convert_list(
                catalog, list_name, RegisterOptions(name, columns=_columns(context), dry_run=dry_run)
            )
        _print(report, as_json)


def _columns(context: typer.Context) -> "RegisterColumns":
    """Each option named ``X_column`` sets the field ``X``."""
    from rodcat.machines import RegisterColumns

    given = {field.name: context.params.get(f"{field.name}_column") for field in fields(RegisterColumns)}
    return RegisterColumns(**{name: value for name, value in given.items() if value})


def _print(report: "RegisterReport", as_json: bool) -> None:
    from rodcat.machines.sheets.registers import register_import_sheet

    print_sheet(register_import_sheet(report), as_json)
    if as_json and not report.positions:
        print_message(report.warnings[0])
    raise typer.Exit(int(not report.positions))
