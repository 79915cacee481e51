"""``rodcat db``: where the data is, and its backups."""

from typing import Annotated

import typer

from rodcat.cli import options
from rodcat.cli.options import AsJson, chosen_catalog, examples
from rodcat.cli.output import print_sheet
from rodcat.language import _


def register(app: typer.Typer) -> None:
    db = typer.Typer(rich_markup_mode=None)
    app.add_typer(db, name="db")

    @db.callback(
        invoke_without_command=True,
        help=_("Show where the data is; make and restore backups."),
        epilog=examples("db", "db backup", "db restore store.sqlite"),
    )
    def where(context: typer.Context, as_json: AsJson = False) -> None:
        context.obj = as_json
        if context.invoked_subcommand is None:
            from rodcat.sheets.database import database_sheet

            with chosen_catalog() as catalog:
                print_sheet(database_sheet(catalog), as_json)

    @db.command(
        help=_("Copy your stock list and own figures to a new file."),
        epilog=examples("db backup", "db backup store.sqlite"),
    )
    def backup(
        context: typer.Context,
        file: Annotated[
            str | None, typer.Argument(help=_("A new file, or a folder. By default, the backups folder."))
        ] = None,
        as_json: AsJson = False,
    ) -> None:
        from rodcat.catalog import back_up
        from rodcat.sheets.database import backup_sheet

        with chosen_catalog() as catalog:
            made = back_up(catalog, file)
        print_sheet(backup_sheet(made), as_json or context.obj)

    @db.command(
        help=_("Bring back a backup. What it replaces is kept in the backups folder."),
        epilog=examples("db restore store.sqlite"),
    )
    def restore(
        context: typer.Context,
        file: Annotated[str, typer.Argument(help=_("The backup."))],
        as_json: AsJson = False,
    ) -> None:
        from rodcat.catalog import restore_backup
        from rodcat.sheets.database import restore_sheet

        print_sheet(restore_sheet(restore_backup(file, options.database)), as_json or context.obj)
