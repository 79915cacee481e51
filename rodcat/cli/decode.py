"""``rodcat decode`` and ``rodcat show``."""

from typing import Annotated

import typer

from rodcat.cli.options import AsJson, Maker, chosen_catalog, examples
from rodcat.cli.output import print_sheet
from rodcat.language import _

Inches = Annotated[bool, typer.Option("--inches", help=_("Give sizes in inches."))]


def register(app: typer.Typer) -> None:
    @app.command(
        help=_("Say what a bearing number means."),
        epilog=examples("decode 6202ZZC3P4", "decode 7205 --maker SKF", "decode --json - < numbers.txt"),
    )
    def decode(
        text: Annotated[list[str], typer.Argument(help=_("The number, or - to read one a line from stdin."))],
        maker: Maker = None,
        inches: Inches = False,
        tree: Annotated[bool, typer.Option("--tree", help=_("Show the parse tree."))] = False,
        why: Annotated[
            bool, typer.Option("--why", help=_("Show the readings weighed, and the evidence."))
        ] = False,
        as_json: AsJson = False,
    ) -> None:
        from rodcat.cli.decoding import Extras, decode_command

        raise typer.Exit(decode_command(text, maker, as_json, inches, Extras(tree, why)))

    @app.command(
        help=_("Show a bearing's card with its ratings, your own figures and what is on the shelf."),
        epilog=examples("show 6205-2RS1/C3", "show LM11949/10 --inches"),
    )
    def show(
        text: Annotated[list[str], typer.Argument(help=_("The bearing's number."))],
        maker: Maker = None,
        inches: Inches = False,
        as_json: AsJson = False,
    ) -> None:
        from rodcat.designation.model import Status
        from rodcat.machines.sheets.overview import overview_with_machines

        with chosen_catalog() as catalog:
            bearing = catalog.resolve(" ".join(text), maker)
            print_sheet(overview_with_machines(bearing, catalog, inches), as_json)
        raise typer.Exit(int(bearing.designation.status is Status.UNKNOWN))
