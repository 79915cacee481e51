"""Inserts for inch shafts. Each has the rings of the metric insert of its frame."""

from collections.abc import Iterator
from fractions import Fraction

from rodcat.designation.evidence import ANY_EVIDENCE, Evidence
from rodcat.designation.parse.basic_number import (
    Basic,
    Phrase,
    Series,
    Settings,
    bore_of_code,
    bore_text,
    piece,
    series_piece,
    unsized,
)
from rodcat.designation.parse.lexer import Parse
from rodcat.designation.parse.systems.tabulated import (
    INCH_BORE,
    basic_of,
    figure_piece,
    series_of,
    spelt_size,
)
from rodcat.language import N_
from rodcat.reference.codes import parse_settings
from rodcat.reference.frames import frame_bore_mm
from rodcat.reference.inches import inch_text, inches_of_code, millimetres
from rodcat.reference.kinds import Kind
from rodcat.reference.sizes import Size, size_of

NEEDS = Evidence.NONE
_SHAFTS = (Fraction(1, 2), Fraction(4))
_SMALLEST_ER_FRAME_MM = 20
_CYLINDRICAL_OUTSIDE = (("special", "cylindrical_outside"),)
_VARIANT = N_("Variant {0}")
_OWN_BORE = N_("A figure at the end marks a variant, often with another bore than its number: measure it.")


def read(parsed: Parse) -> Iterator[Basic]:
    row, written = series_of(parsed), parsed.tokens[1]
    shaft = Fraction(int(written[-2:]), 16) if parsed.rule == "cylindrical" else inches_of_code(written)
    if not _SHAFTS[0] <= shaft <= _SHAFTS[1]:
        return
    bore = figure_piece(written, row, INCH_BORE, inch_text(shaft), millimetres(shaft))
    if parsed.rule == "cylindrical":
        frame_mm = frame_bore_mm(shaft)
        insert = bore_text("SER2", max(frame_mm, _SMALLEST_ER_FRAME_MM)) if frame_mm else None
        if parsed.get("BROWNING_SHAFT"):  # no catalogue at hand gives its rings
            insert = None
        size = _size(insert, f"{row.series}{int(written)}", shaft)
        yield basic_of(parsed, row, size, [bore], ANY_EVIDENCE)._replace(insert=insert)
        return
    frame, variant = parsed.get("FRAME"), parsed.get("VARIANT")
    basic = "".join(f"-{token}" if token is frame else token for token in parsed.tokens)
    frame_mm = bore_of_code(frame[1:]) if frame else frame_bore_mm(shaft)
    insert = (
        f"{row.dimension_series}{frame_mm}" if row.dimension_series and frame_mm and not variant else None
    )
    size = unsized(Kind.INSERT, basic) if variant else _size(insert, basic, shaft)
    ends = [(token, series_of(parsed, f"-{token}")) for token in parsed.tokens[2:] if token.isalpha()]
    pieces = [bore, *(series_piece(token, end)._replace(role="design") for token, end in ends)]
    if frame:
        pieces.append(figure_piece(frame, row, N_("Frame size {0}")))
    if variant:
        pieces[0] = figure_piece(written, row)
        pieces.append(piece(variant, _VARIANT, str(variant), source=row.source, role="design"))
    reading = basic_of(parsed, row, size, sorted(pieces))
    yield reading._replace(
        settings=reading.settings + _end_settings(parsed, [end for _token, end in ends]),
        insert=insert,
        warnings=(Phrase(_OWN_BORE),) if variant else (),
    )


def _end_settings(parsed: Parse, ends: list[Series]) -> Settings:
    settings = tuple(setting for end in ends for setting in parse_settings(end.features))
    return settings if parsed.get("SPHERICAL") else settings + _CYLINDRICAL_OUTSIDE


def _size(insert: str | None, basic: str, shaft: Fraction) -> Size:
    rings = size_of(Kind.INSERT, insert or "")
    d = millimetres(shaft)
    return rings._replace(basic=basic, d=d) if rings else spelt_size(Kind.INSERT, basic, d)
