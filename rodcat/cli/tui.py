"""``rodcat tui``."""

from typing import Annotated

import typer

from rodcat.cli import options
from rodcat.language import _


def register(app: typer.Typer) -> None:
    @app.command(
        help=_("Open the counter screen, on a bearing or a search if one is given."),
        epilog=options.examples("tui", "tui 6205-2RS1/C3", "tui 25x52x15", "tui --lang es"),
    )
    def tui(
        text: Annotated[list[str] | None, typer.Argument(help=_("What to put in the search box."))] = None,
    ) -> None:
        from rodcat.tui.launch import launch

        launch(" ".join(text or ()), options.database)
