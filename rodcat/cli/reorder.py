"""``rodcat stock reorder``."""

from typing import Annotated

import typer

from rodcat.cli.options import AsJson, examples
from rodcat.cli.reports import Export, Limit, fresh_catalog, print_report
from rodcat.language import _

Preferred = Annotated[
    str | None,
    typer.Option("--to", "--maker", envvar="RODCAT_MAKER", help=_("Give each one's number at this maker.")),
]


def register(stock: typer.Typer) -> None:
    @stock.command(
        help=_("List the bearings below their minimum. All the brands and spellings of one count together."),
        epilog=examples("stock reorder", "stock reorder --to NSK --export order.xlsx"),
    )
    def reorder(
        to: Preferred = None, limit: Limit = None, export: Export = None, as_json: AsJson = False
    ) -> None:
        from rodcat.machines.sheets.shelf import reorder_sheet
        from rodcat.stock.reorder import shortages

        with fresh_catalog() as catalog:
            found = shortages(catalog, to)
            print_report(catalog, found, lambda page: reorder_sheet(found, page), export, as_json, limit)
