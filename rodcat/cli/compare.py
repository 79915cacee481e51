"""``rodcat compare``."""

from typing import Annotated

import typer

from rodcat.cli.options import AsJson, examples
from rodcat.cli.output import print_sheet
from rodcat.language import _


def register(app: typer.Typer) -> None:
    @app.command(
        help=_("Say whether the candidate can replace the original. Put a number with spaces in quotes."),
        epilog=examples("compare 6205-2RS1/C3 6205DDUC3", 'compare "Koyo 7205" "7205 BEP" --json'),
    )
    def compare(
        original: Annotated[str, typer.Argument(help=_("The bearing that the machine calls for."))],
        candidate: Annotated[str, typer.Argument(help=_("The bearing that you would fit instead."))],
        original_maker: Annotated[str | None, typer.Option(help=_("The original's maker."))] = None,
        candidate_maker: Annotated[str | None, typer.Option(help=_("The candidate's maker."))] = None,
        as_json: AsJson = False,
    ) -> None:
        from rodcat import interchange
        from rodcat.sheets.comparison import compare_sheet

        comparison = interchange.compare(original, candidate, original_maker, candidate_maker)
        print_sheet(compare_sheet(comparison), as_json)
