"""NMB's metric miniatures. The number gives both diameters, but not the width."""

from collections.abc import Iterator

from rodcat.designation.evidence import ANY_EVIDENCE
from rodcat.designation.parse.basic_number import (
    BORE,
    Basic,
    number_in,
    piece,
    series_piece,
    series_table,
    unsized,
)
from rodcat.designation.parse.lexer import Parse
from rodcat.language import N_
from rodcat.reference.codes import parse_settings

NEEDS = ANY_EVIDENCE


def read(parsed: Parse) -> Iterator[Basic]:
    letters, outside, tenths = parsed.tokens
    row, bore_mm = series_table()["nmb", str(letters)], number_in(f"{tenths[0]}.{tenths[1]}")
    if not 1.25 * bore_mm <= int(outside) <= 4 * bore_mm:
        return
    basic = f"{letters}-{outside}{tenths}"
    pieces = (
        series_piece(letters, row),
        piece(outside, N_("Outside diameter {0} mm"), int(outside), source=row.source, role="bore_code"),
        piece(tenths, BORE, bore_mm, source=row.source, role="bore_code"),
    )
    size = unsized(row.kind, basic, bore_mm, int(outside))
    settings = parse_settings(row.features)
    yield Basic("nmb", row.series, basic, basic, size, pieces, settings, dialect="NMB")
