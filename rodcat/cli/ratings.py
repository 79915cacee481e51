"""``rodcat ratings``: the user's own ratings and sizes."""

from typing import Annotated

import typer

from rodcat.cli.file_options import DecimalMark, DryRun, Encoding, Separator, SheetName
from rodcat.cli.options import AsJson, chosen_catalog, examples
from rodcat.cli.output import print_sheet
from rodcat.errors import InputError
from rodcat.language import _


def register(app: typer.Typer) -> None:
    ratings = typer.Typer(rich_markup_mode=None, no_args_is_help=True)
    app.add_typer(
        ratings,
        name="ratings",
        help=_("Keep your own ratings and special sizes, which win over the typical ones."),
        epilog=examples("ratings import ratings.xlsx", "ratings list", "ratings remove 6205"),
    )

    @ratings.command(
        "import",
        short_help=_("Read ratings or sizes from a spreadsheet."),
        help=_(
            "Read ratings or sizes from a spreadsheet headed like: Designation, C (kN), C0 (kN), d, D, B."
        ),
        epilog=examples(
            "ratings import ratings.xlsx --dry-run", "ratings import nsk.csv --maker NSK --unit kgf"
        ),
    )
    def import_file(
        file: Annotated[str, typer.Argument(help=_("A CSV, TSV, XLSX, XLS or ODS file."))],
        maker: Annotated[str | None, typer.Option(help=_("The maker of the rows that name none."))] = None,
        unit: Annotated[
            str | None, typer.Option(help=_("The unit of ratings that name none: kN, N, kgf or lbf."))
        ] = None,
        column: Annotated[str | None, typer.Option(help=_("The column with the bearings' numbers."))] = None,
        sheet: SheetName = None,
        encoding: Encoding = None,
        separator: Separator = None,
        decimal: DecimalMark = None,
        dry_run: DryRun = False,
        as_json: AsJson = False,
    ) -> None:
        from rodcat.ratings_import import FigureOptions, import_figures
        from rodcat.sheets.own_figures import figures_import_sheet

        with chosen_catalog() as catalog:
            report = import_figures(
                catalog,
                file,
                FigureOptions(maker, unit, column, sheet, encoding, separator, decimal, dry_run),
            )
        print_sheet(figures_import_sheet(report), as_json)
        raise typer.Exit(0 if report.entries else InputError.exit_status)

    @ratings.command(
        "list", help=_("List your own figures."), epilog=examples("ratings list", "ratings list --json")
    )
    def list_all(as_json: AsJson = False) -> None:
        from rodcat.ratings_import import list_figures
        from rodcat.sheets.own_figures import own_figures_sheet

        with chosen_catalog() as catalog:
            entries = list_figures(catalog)
        print_sheet(own_figures_sheet(entries), as_json)
        raise typer.Exit(int(not entries))

    @ratings.command(
        help=_("Remove your own figures, so that the typical ones apply again."),
        epilog=examples(
            "ratings remove 6205", "ratings remove --file nsk.csv", "ratings remove --all --dry-run"
        ),
    )
    def remove(
        text: Annotated[list[str] | None, typer.Argument(help=_("The bearing's number."))] = None,
        maker: Annotated[str | None, typer.Option(help=_("Only the figures of this maker."))] = None,
        file: Annotated[
            str | None, typer.Option(help=_("Only the figures that came from this file."))
        ] = None,
        everything: Annotated[bool, typer.Option("--all", help=_("All your figures."))] = False,
        dry_run: DryRun = False,
        as_json: AsJson = False,
    ) -> None:
        from rodcat.ratings_import import remove_figures
        from rodcat.sheets.own_figures import removed_figures_sheet

        if not (text or maker or file or everything):
            raise InputError(_("Say what to remove: a bearing's number, --maker, --file or --all."))
        with chosen_catalog() as catalog:
            removed = remove_figures(catalog, " ".join(text) if text else None, maker, file, dry_run)
        print_sheet(removed_figures_sheet(removed, dry_run), as_json)
