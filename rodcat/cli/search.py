"""``rodcat search``."""

from typing import Annotated

import typer

from rodcat.cli.options import AsJson, chosen_catalog, examples
from rodcat.cli.output import print_message, print_sheet
from rodcat.errors import NotFoundError
from rodcat.language import _

MOST_HITS = 10_000


def register(app: typer.Typer) -> None:
    @app.command(
        help=_("Find bearings by number, size or description; also codes, tables and your stock."),
        epilog=examples(
            "search 25x52x15",
            "search '62?5'",
            "search sealed 25 bore C3",
            "search d 20..30 B=15",
            "search LLU",
        ),
    )
    def search(
        query: Annotated[
            list[str] | None, typer.Argument(help=_("A number, whole or in part; a size; words; or a code."))
        ] = None,
        limit: Annotated[int, typer.Option(min=1, max=MOST_HITS, help=_("The most hits to show."))] = 20,
        as_json: AsJson = False,
    ) -> None:
        from rodcat.search import Searcher
        from rodcat.sheets.search import search_sheet

        with chosen_catalog() as catalog:
            result = Searcher(catalog).search_all(" ".join(query or ()), limit)
            if not result.hits:
                raise NotFoundError(result.hint)
            print_sheet(search_sheet(result, catalog), as_json)
        if as_json and result.hint:
            print_message(result.hint)
