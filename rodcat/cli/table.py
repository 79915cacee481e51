"""``rodcat table``."""

from typing import TYPE_CHECKING, Annotated

import typer

from rodcat.cli.options import AsJson, chosen_catalog, examples
from rodcat.cli.output import print_sheet
from rodcat.language import _

if TYPE_CHECKING:
    from rodcat.catalog import Catalog
    from rodcat.sheets.model import Sheet


def register(app: typer.Typer) -> None:
    @app.command(
        help=_("List the reference tables, or print one with its source."),
        epilog=examples("table", "table clearance-deep-groove", "table tolerance", "table noise --json"),
    )
    def table(
        name: Annotated[
            list[str] | None, typer.Argument(help=_("A table's name, or words to narrow the list."))
        ] = None,
        as_json: AsJson = False,
    ) -> None:
        with chosen_catalog() as catalog:
            print_sheet(_sheet(" ".join(name or ()), catalog), as_json)


def _sheet(text: str, catalog: "Catalog") -> "Sheet":
    from rodcat.lookups.table_names import tables_meant
    from rodcat.sheets.table import table_list_sheet, table_sheet

    entries = tables_meant(text, catalog.table_entries())
    if len(entries) == 1:
        return table_sheet(entries[0].name, catalog)
    return table_list_sheet(entries, catalog)
