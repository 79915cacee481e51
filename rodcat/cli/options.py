"""Options that several commands share, and the catalog that ``--db`` names."""

from typing import TYPE_CHECKING, Annotated

import typer

from rodcat.cli.output import print_message
from rodcat.language import _

if TYPE_CHECKING:
    from rodcat.catalog import Catalog

# Set from --db, which main takes off the line wherever it stands. None leaves the choice to RODCAT_DB.
database: str | None = None
# The command being run and the word after it; empty when all commands are wanted, as for help.
command_words: list[str] = []

AsJson = Annotated[bool, typer.Option("--json", help=_("Print JSON Lines: one object a line."))]
Maker = Annotated[str | None, typer.Option(help=_("The maker on the box, which settles doubtful codes."))]


def chosen_catalog() -> "Catalog":
    from rodcat.catalog import open_catalog

    catalog = open_catalog(database)
    if catalog.database.notice:
        print_message(f"rodcat: {catalog.database.notice}")
    return catalog


def examples(*lines: str) -> str:
    """Return a command's epilog; each line is what follows ``rodcat``."""
    return "\b\n" + "\n".join((_("Examples:"), *(f"  rodcat {line}" for line in lines)))
