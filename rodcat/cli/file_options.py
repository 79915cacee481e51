"""Options of the commands that read a user's spreadsheet."""

from typing import Annotated

import typer

from rodcat.language import _

SheetName = Annotated[str | None, typer.Option(help=_("The one sheet to read."))]
Encoding = Annotated[str | None, typer.Option(help=_("A text file's encoding, such as cp1252."))]
Separator = Annotated[str | None, typer.Option(help=_("Between cells: comma, semicolon, tab, bar or none."))]
DecimalMark = Annotated[str | None, typer.Option(help=_("The decimal mark in 1.200: comma or point."))]
DryRun = Annotated[bool, typer.Option("--dry-run", help=_("Show what would happen, and change nothing."))]
