"""What the systems share whose numbers are a row of ``seed/series.csv`` and a size."""

from collections.abc import Sequence
from functools import cache
from typing import NamedTuple

from lark import Token

from rodcat import seed
from rodcat.designation.evidence import Evidence
from rodcat.designation.parse.basic_number import Basic, Piece, Series, piece, series_piece, series_table
from rodcat.designation.parse.lexer import Parse
from rodcat.language import N_
from rodcat.reference.codes import parse_settings
from rodcat.reference.sizes import Size, size_of

SIZE_NUMBER = N_("Size number {0}")
INCH_BORE = N_("Inch bore: {0} in, {1:g} mm")
OUTSIDE = N_("Outside diameter {0} mm")
WIDTH = N_("Width {0} mm")
SPELT = "number"  # the source key of sizes that the number itself gives


class Twin(NamedTuple):
    """A row of ``seed/twins.csv``: one maker's name for a bearing that is tabulated under another."""

    number: str
    standard: str
    maker: str  # who sells it under this name today; empty for an old name
    source: str


@cache
def twins() -> dict[str, Twin]:
    return {row["number"]: Twin(**row) for row in seed.rows("twins")}


def series_of(parsed: Parse, letters: str | None = None) -> Series:
    """Return the row of the letters that begin a number."""
    return series_table()[parsed.system, letters or str(parsed.tokens[0])]


def spelt_size(
    kind: str, basic: str, d: float | None, D: float | None = None, B: float | None = None
) -> Size:
    """Return the size of a number that spells out all that is to be known of it."""
    return Size(kind, basic, d, D, B, None, None, SPELT)


def figure_piece(token: Token, row: Series, template: str = SIZE_NUMBER, *values: object) -> Piece:
    return piece(token, template, *(values or (str(token),)), source=row.source, role="bore_code")


def listed_size(row: Series, size_text: str) -> Size | None:
    """Find a size under the number's own letters, under its twin, or in the series that it is made to."""
    basic = row.series + size_text
    twin = twins().get(basic)
    names = (basic, twin.standard if twin else "", (row.standard or row.dimension_series) + size_text)
    size = next(filter(None, (size_of(row.kind, name) for name in names)), None)
    if size is None:
        return None
    sources = dict.fromkeys(f"{size.source} {twin.source if twin else ''}".split())
    return size._replace(basic=basic, source=" ".join(sources))


def basic_of(
    parsed: Parse,
    row: Series,
    size: Size,
    figures: Sequence[Piece],
    needs: Evidence | None = None,
    standard: str | None = None,
) -> Basic:
    """Make the reading of a number whose first token is its series."""
    if standard is None:
        twin = twins().get(size.basic)
        renamed = row.standard + size.basic.removeprefix(row.series) if row.standard else size.basic
        standard = twin.standard if twin else renamed
    pieces = (series_piece(parsed.tokens[0], row), *figures)
    settings = parse_settings(row.features)
    return Basic(parsed.system, row.series, size.basic, standard, size, pieces, settings, needs=needs)
