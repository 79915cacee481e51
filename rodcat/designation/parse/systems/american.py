"""Fafnir and MRC numbers, and SKF's filling-slot series. All of them write 6205 as 205."""

from collections.abc import Iterator

from rodcat.designation.evidence import ANY_EVIDENCE
from rodcat.designation.parse.basic_number import (
    BORE,
    Basic,
    bore_of_code,
    bore_text,
    piece,
    series_piece,
    series_table,
)
from rodcat.designation.parse.lexer import Parse
from rodcat.designation.parse.systems.metric import read_standard
from rodcat.reference.codes import parse_settings

NEEDS = ANY_EVIDENCE
# Series table, whose numbering it is, and rarity. With no letters to go by, GOST's plain reading wins.
_NUMBERINGS = (
    ("fafnir", "Fafnir", 2.1),
    ("mrc", "MRC", 2.1),
    ("skf_filling_slot", "SKF", 2.05),
    ("fafnir_angular", "Fafnir", 4.5),
)


def read(parsed: Parse) -> Iterator[Basic]:
    series, bore = parsed.tokens
    small = parsed.rule == "extra_small"
    bore_mm = int(bore) if small else bore_of_code(bore)
    for table, maker, rarity in (("fafnir_small", "Fafnir", 2.1),) if small else _NUMBERINGS:
        row = series_table().get((table, series + bore if small else str(series)))
        iso = row and read_standard(row.standard if small else bore_text(row.standard, bore_mm))
        if row and iso and iso.listed:
            yield iso._replace(
                system="american",
                pieces=(
                    series_piece(series, row),
                    piece(bore, BORE, bore_mm, source=row.source, role="bore_code"),
                ),
                settings=parse_settings(row.features),
                rarity=rarity,
                needs=None,
                dialect=maker,
            )
