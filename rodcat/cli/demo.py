"""``rodcat demo``."""

from typing import Annotated

import typer

from rodcat.cli.options import examples
from rodcat.cli.output import print_message
from rodcat.language import _


def register(app: typer.Typer) -> None:
    @app.command(
        help=_(
            "Open the screen on a made-up plant and store. Your own data is not touched, and nothing is kept."
        ),
        epilog=examples("demo", "demo --lang es", "demo --files samples"),
    )
    def demo(
        files: Annotated[
            str | None,
            typer.Option(
                metavar="FOLDER", help=_("Write the two lists there instead, to import or to copy.")
            ),
        ] = None,
    ) -> None:
        from rodcat.machines.demo import demo_database, write_demo_files
        from rodcat.tui.launch import launch, require_terminal

        if files is not None:
            print_message(_("Wrote {paths}").format(paths=", ".join(map(str, write_demo_files(files)))))
            return
        require_terminal()
        with demo_database() as database:
            launch(database=str(database), demo=True)
