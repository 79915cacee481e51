"""Rod ends and spherical plain bearings. A rod end's D is its head, and its B the width of its ball."""

from collections.abc import Iterator
from fractions import Fraction

from rodcat.designation.evidence import NAMED_EVIDENCE, Evidence, evidence_if
from rodcat.designation.parse.basic_number import BORE, Basic, series_piece
from rodcat.designation.parse.lexer import Parse
from rodcat.designation.parse.systems.tabulated import (
    INCH_BORE,
    basic_of,
    figure_piece,
    listed_size,
    series_of,
    spelt_size,
)
from rodcat.reference.codes import parse_settings
from rodcat.reference.inches import inch_text, inches_of, millimetres
from rodcat.reference.kinds import Kind
from rodcat.reference.sizes import basics_of, size_of

NEEDS = Evidence.NONE
_BORES_MM = (5, 6, 8, 10, 12, 14, 15, 16, 17, 18, 20, 22, 25, 30, 32, 35, 40, 45, 50, 60, 63, 70, 80, 100)
_WORDS = ("GAL", "GX")  # gallons, and a small engine
_NUMBER_10_SCREW_MM = 4.826  # what size 3 of an inch rod end is bored for


def read(parsed: Parse) -> Iterator[Basic]:
    readers = {"inch_rod_end": _inch_rod_end, "ina_series": _ina, "inch_plain": _inch_plain}
    return readers.get(parsed.rule, _metric)(parsed)


def _metric(parsed: Parse) -> Iterator[Basic]:
    row, written, left = series_of(parsed), parsed.tokens[1], parsed.get("LEFT_HAND")
    size = listed_size(row, written)
    if size is None and row.kind == Kind.ROD_END and row.series.startswith("G") and int(written) in _BORES_MM:
        size = spelt_size(row.kind, row.series + written, int(written))
    if size is None or (left and not row.series.startswith(("P", "N"))):
        return
    pieces = [figure_piece(written, row, BORE, int(written))]
    short = len(row.series) < 4 and not row.series.startswith("GE")
    if wide := parsed.get("WIDE_BALL"):  # SI12T/K has not the sizes of SI12
        size, short = spelt_size(row.kind, f"{size.basic}T/K", int(written)), False
        pieces.append(series_piece(wide, series_of(parsed, "-TK")))
    reading = basic_of(
        parsed, row, size, pieces, NAMED_EVIDENCE if row.series in _WORDS else evidence_if(short)
    )
    if left:  # POS12L is POSL12
        thread = str(dict(reading.settings)["thread"]).removesuffix("_left") + "_left"
        hand = series_piece(left, series_of(parsed, "-L"))._replace(role="design")
        reading = reading._replace(
            basic=size.basic + "L",
            standard_basic=f"{row.series.removesuffix('L')}L{written}",
            settings=(("thread", thread),),
            pieces=(*reading.pieces, hand),
        )
    yield reading
    if row.series == "GEG":  # SKF's has a long inner ring; in China the letters mean the heavy series
        heavy = series_of(parsed, "GEG-")._replace(series="GEG")
        if heavy_size := size_of(row.kind, heavy.standard + written):
            yield basic_of(parsed, heavy, heavy_size._replace(basic=size.basic), pieces)


def _inch_rod_end(parsed: Parse) -> Iterator[Basic]:
    row, written = series_of(parsed), parsed.tokens[1]
    inches = Fraction(int(written), 16)
    bore_mm, text = (
        (_NUMBER_10_SCREW_MM, "0.19") if written == "3" else (millimetres(inches), inch_text(inches))
    )
    size = spelt_size(row.kind, row.series + written, bore_mm)
    pieces = [figure_piece(written, row, INCH_BORE, text, bore_mm)]
    reading = basic_of(parsed, row, size, pieces, NAMED_EVIDENCE)
    if row.series.startswith("M"):  # unless Aurora is named, MB 8 is a lock washer and MM 8 a length
        reading = reading._replace(needs=Evidence.MAKER, dialect="Aurora")
    yield reading


def _ina(parsed: Parse) -> Iterator[Basic]:
    _letters, written, ending = parsed.tokens
    row, end = series_of(parsed), series_of(parsed, f"-{ending}")
    if size := size_of(row.kind, end.standard + written):
        pieces = [figure_piece(written, row, BORE, int(written)), series_piece(ending, end)]
        basic = f"GE{written}-{ending}"
        reading = basic_of(parsed, row, size._replace(basic=basic), pieces, standard=size.basic)
        yield reading._replace(settings=parse_settings(end.features))


def _inch_plain(parsed: Parse) -> Iterator[Basic]:
    row, written = series_of(parsed), parsed.tokens[1]
    sizes = (size_of(row.kind, basic) for basic in basics_of(row.kind) if basic[:-3] == row.series)
    by_millimetres = (size for size in sizes if size and str(int(size.d or 0)) == written)
    size = size_of(row.kind, row.series + written) or next(by_millimetres, None)
    if size and (inches := inches_of(size.d)):
        pieces = [figure_piece(written, row, INCH_BORE, inch_text(inches), size.d)]
        yield basic_of(parsed, row, size._replace(basic=row.series + written), pieces, standard=size.basic)
