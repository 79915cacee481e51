"""``rodcat xref``."""

from typing import Annotated

import typer

from rodcat.cli.options import AsJson, Maker, examples
from rodcat.cli.output import print_sheet
from rodcat.language import _


def register(app: typer.Typer) -> None:
    @app.command(
        help=_("Give a bearing's number at other makers, and say what differs."),
        epilog=examples("xref 6205-2RS1/C3", "xref 7205 --maker Koyo --to SKF", "xref 22222 EK --json"),
    )
    def xref(
        text: Annotated[list[str], typer.Argument(help=_("The bearing's number."))],
        maker: Maker = None,
        to: Annotated[str | None, typer.Option(help=_("Give only this maker's number."))] = None,
        as_json: AsJson = False,
    ) -> None:
        from rodcat.designation.decoder import decode
        from rodcat.sheets.interchange import xref_sheet

        print_sheet(xref_sheet(decode(" ".join(text), maker), to), as_json)
