"""A basic number once read, before its prefixes and suffixes: its type, its pieces and its size."""

from functools import cache
from typing import NamedTuple

from lark import Token

from rodcat import seed
from rodcat.designation.evidence import Evidence
from rodcat.designation.model import BasicSplit
from rodcat.designation.parse.lexer import Parse
from rodcat.language import N_, _
from rodcat.reference.codes import FeatureValue
from rodcat.reference.sizes import Size

Settings = tuple[tuple[str, FeatureValue], ...]
SMALL_BORES_MM = {"00": 10, "01": 12, "02": 15, "03": 17}
BORE = N_("Bore {0} mm")


class Phrase(NamedTuple):
    """A sentence kept untranslated, so that cached readings serve every language."""

    template: str
    values: tuple[object, ...] = ()

    def said(self) -> str:
        return _(self.template).format(*self.values) if self.values else _(self.template)


class Piece(NamedTuple):
    """A piece of a number; ``start`` and ``end`` count from the start of the text that was parsed."""

    start: int
    end: int
    meaning: Phrase
    source: str
    role: str


class Basic(NamedTuple):
    system: str
    series: str
    basic: str
    standard_basic: str
    size: Size  # its kind too; the source is empty where no table or plan gives the size
    pieces: tuple[Piece, ...]
    settings: Settings = ()
    rarity: float = 0  # how much less likely than a metric number this reading is, with nothing else to go by
    needs: Evidence | None = None  # where this number needs other evidence than its system's NEEDS
    dialect: str | None = None  # the maker whose own numbering this is
    maker: str | None = None  # the one maker that the number itself names
    warnings: tuple[Phrase, ...] = ()
    accessories: tuple[str, ...] = ()
    insert: str | None = None
    part: str | None = None  # "cone" or "cup", for half a tapered bearing
    mates: tuple[str, ...] = ()
    closed_to_codes: bool = False  # its own fields say everything; makers' suffixes do not follow it
    split: BasicSplit | None = None  # of the standard number, where it has a series and a bore
    parsed: Parse | None = None  # set by the framework, not by readers

    @property
    def kind(self) -> str:
        return self.size.kind

    @property
    def weak(self) -> bool:
        """It is short or plain enough to be any other number in a line."""
        return bool(self.needs)

    @property
    def listed(self) -> bool:
        return self.size.source not in ("", "plan")


class Series(NamedTuple):
    """A row of ``seed/series.csv``."""

    system: str
    series: str
    kind: str
    dimension_series: str
    standard: str  # the series that other makers write for the same thing, or a unit's insert
    maker: str  # the one maker that numbers its bearings so, if only one does
    features: str
    meaning: str
    source: str


@cache
def series_table() -> dict[tuple[str, str], Series]:
    return {(row["system"], row["series"]): Series(**row) for row in seed.rows("series")}


@cache
def sole_maker(series: str) -> str | None:
    """Return the one maker that uses a series, such as SKF for YAR or NSK for BNR10."""
    letters = series.rstrip("0123456789")
    return next(
        (row.maker for row in series_table().values() if row.maker and row.series in (series, letters)), None
    )


def piece(token: Token, template: str, *values: object, source: str, role: str = "series") -> Piece:
    start = token.start_pos or 0
    return Piece(start, start + len(token), Phrase(template, values), source, role)


def series_piece(token: Token, series: Series) -> Piece:
    return piece(token, series.meaning, source=series.source)


def bore_of_code(code: str) -> int:
    return SMALL_BORES_MM.get(code) or int(code) * 5


def number_in(digits: str) -> float:
    value = float(digits.replace(",", "."))
    return int(value) if value.is_integer() else value


def bore_text(series: str, bore_mm: float) -> str:
    """Write a metric basic number, with the bore in the form that its series uses."""
    codes = {bore: code for code, bore in SMALL_BORES_MM.items()}
    if bore_mm in codes or (20 <= bore_mm <= 480 and bore_mm % 5 == 0):
        return series + codes.get(int(bore_mm), f"{int(bore_mm) // 5:02}")
    if bore_mm < 10 and bore_mm == int(bore_mm) and len(series) == 2 and series.isdigit():
        return f"{series}{int(bore_mm)}"
    return f"{series}/{bore_mm:g}"


def unsized(
    kind: str, basic: str, d: float | None = None, D: float | None = None, B: float | None = None
) -> Size:
    """Return the size of an unlisted number: only what the number itself spells out."""
    return Size(kind, basic, d, D, B, None, None, "number" if d and D and B else "")
