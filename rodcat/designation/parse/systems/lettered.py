"""Numbers made of type letters and sizes, whose grammars name what each figure measures."""

from collections.abc import Iterator

from lark import Token

from rodcat.designation.evidence import evidence_if
from rodcat.designation.model import BasicSplit
from rodcat.designation.parse.basic_number import (
    BORE,
    Basic,
    Piece,
    Series,
    bore_of_code,
    bore_text,
    number_in,
    piece,
    series_piece,
    series_table,
    unsized,
)
from rodcat.designation.parse.lexer import Parse
from rodcat.designation.parse.systems.metric import DIMENSION_SERIES
from rodcat.language import N_
from rodcat.reference.codes import parse_settings
from rodcat.reference.sizes import Size, size_of
from rodcat.text import without_separators

SHAFT = N_("{0} mm under the rollers")
RING = N_("Size of the bearing with a {0} mm inner ring")
_FOR_BEARING = N_("For a bearing of {0} mm bore")
# Terminal: what it says, and which of the bearing's own sizes it gives.
_FIGURES = {
    "BORE_MM": (BORE, "d"),
    "BORE_CODE": (BORE, "d"),
    "SHAFT_MM": (SHAFT, "d"),
    "SHAFT_DIGIT": (SHAFT, "d"),
    "OUTSIDE_MM": (N_("Outside diameter {0} mm"), "D"),
    "CUP_OUTSIDE_MM": (N_("Outside diameter {0} mm"), "D"),
    "WIDTH_MM": (N_("Width {0} mm"), "B"),
    "RING_MM": (RING, ""),
    "RING_CODE": (RING, ""),
    "BEARING_MM": (_FOR_BEARING, ""),
    "BEARING_CODE": (_FOR_BEARING, ""),
}
_LABELS = {
    "DIMENSION_SERIES": DIMENSION_SERIES,
    "DIAMETER_SERIES": N_("Diameter series {0}"),
    "SLEEVE_SERIES": N_("Series {0}"),
    "STUD_SIZE": N_("Stud size {0}"),
    "SIZE": N_("Size number {0}"),
    "R_VARIANT": N_("Size number {0}"),
    "NUT_SIZE": N_("Size number {0}"),
    "INCH_SIZE": N_("Size number {0}"),
    "INCH_NUT_SIZE": N_("Size number {0}"),
    "SHAFT_SIZE": N_("Size number {0}"),
}
_LARGEST_DIAMETER_RATIO = 5
_WIDEST_MM = 100


def read_lettered(parsed: Parse) -> Iterator[Basic]:
    if basic := lettered(parsed.system, parsed):
        yield basic


def lettered(system: str, parsed: Parse) -> Basic | None:
    figures = [token for token in parsed.tokens if token.type in _FIGURES or token.type in _LABELS]
    letters = next(token for token in parsed.tokens if all(token is not figure for figure in figures))
    name = without_separators(str(letters))
    # One series of a type can be another kind of bearing: NA22 is a track roller.
    row = series_table().get((system, name + parsed.text("DIMENSION_SERIES"))) or series_table()[system, name]
    sizes = {_FIGURES[t.type][1]: _millimetres(t) for t in figures if t.type in _FIGURES}
    basic = _spelling(parsed, name, letters)
    standard = _standard(row, basic, sizes)
    size = size_of(row.kind, basic) or _like(size_of(row.kind, standard), basic, sizes)
    if size is None:
        size = unsized(row.kind, basic, sizes.get("d"), sizes.get("D"), sizes.get("B"))
        if not _plausible(size):
            return None
        standard = basic
    pieces = sorted([series_piece(letters, row), *(_figure_piece(token, row) for token in figures)])
    series = name + parsed.text("DIMENSION_SERIES", "DIAMETER_SERIES")
    spelt_out = len(figures) == 3
    weak = (len(row.series) < 2 and not spelt_out) or (not size.source and row.series.isdigit())
    return Basic(
        system,
        series,
        basic,
        standard,
        size,
        tuple(pieces),
        parse_settings(row.features),
        needs=evidence_if(weak),
        split=_split(parsed, name if standard == basic else row.standard, standard),
    )


def _split(parsed: Parse, type_name: str, standard: str) -> BasicSplit:
    digits = parsed.text("DIMENSION_SERIES", "DIAMETER_SERIES")
    letters = type_name.removesuffix(digits) if type_name != parsed.tokens[0] else type_name
    if digits and standard.startswith(letters + digits):
        return BasicSplit(letters, digits, standard.removeprefix(letters + digits))
    return BasicSplit(letters or type_name)


def _millimetres(token: Token) -> float:
    return bore_of_code(token) if token.type.endswith("_CODE") else number_in(token)


def _figure_piece(token: Token, row: Series) -> Piece:
    if token.type in _LABELS:
        role = "series" if token.type.endswith("SERIES") else "bore_code"
        return piece(token, _LABELS[token.type], str(token), source=row.source, role=role)
    return piece(token, _FIGURES[token.type][0], _millimetres(token), source=row.source, role="bore_code")


def _spelling(parsed: Parse, series: str, letters: Token) -> str:
    """Write the number as catalogues do, however it was spaced: HK2016, NK25/20, K10X13X10."""
    texts = [series if token is letters else token.replace(" ", "") for token in parsed.tokens]
    after_a_series = len(texts) == 3 and parsed.get("DIMENSION_SERIES", "SLEEVE_SERIES") is parsed.tokens[1]
    if parsed.rule == "machined" or (after_a_series and parsed.tokens[2].type.endswith("_MM")):
        return "".join(texts[:2]) + "".join(f"/{text}" for text in texts[2:])
    if series in ("K", "KT", "IR", "NAO", "RNAO", "BST") or (parsed.rule == "drawn_cup" and len(texts) == 4):
        return series + "X".join(text.lstrip("0") for text in texts[1:])
    if series in ("HK", "BK", "HN"):
        return series + "".join(text.zfill(2) for text in texts[1:])
    return "".join(texts)


def _standard(row: Series, basic: str, sizes: dict[str, float]) -> str:
    """Return the usual name of what another maker renames: IKO's TLA2016 is HK2016, TAF253316 is NK25/16."""
    if row.standard in ("NK", "NKI"):
        return f"{row.standard}{sizes['d']}/{sizes['B']}"
    if (cup := row.standard or row.series) in ("HK", "BK"):
        return f"{cup}{sizes['d']:02}{sizes['B']:02}"
    return basic.replace(row.series, row.standard, 1) if row.standard else basic


def _like(size: Size | None, basic: str, written: dict[str, float]) -> Size | None:
    """Take over the standard bearing's size unless the number itself spells out another."""
    if size and all(getattr(size, name) == value for name, value in written.items() if name):
        return size._replace(basic=basic)
    return None


def _plausible(size: Size) -> bool:
    if 0 in (size.d, size.D, size.B) or (size.B or 0) > _WIDEST_MM:
        return False
    return not (size.d and size.D) or size.d < size.D <= size.d * _LARGEST_DIAMETER_RATIO


def on_the_plan(basic: Basic, iso_series: str) -> Basic:
    """Size an unlisted bearing as the metric bearing whose boundary sizes it is made to."""
    from rodcat.designation.parse.systems.metric import read_standard

    twin = read_standard(bore_text(iso_series, basic.size.d)) if basic.size.d and not basic.listed else None
    if twin is None or not twin.size.source:
        return basic
    return basic._replace(size=basic.size._replace(D=twin.size.D, B=twin.size.B, source="plan"))
