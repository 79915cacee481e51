"""Fafnir, MRC, SKF's filling-slot series and the motor trade. All of them write 6205 as 205."""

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
from rodcat.designation.rank import weights
from rodcat.reference.codes import parse_settings

NEEDS = ANY_EVIDENCE


def read(parsed: Parse) -> Iterator[Basic]:
    series, bore = parsed.tokens
    small = parsed.rule == "extra_small"
    bore_mm = int(bore) if small else bore_of_code(bore)
    numberings = (  # the rows of seed/series.csv, whose numbering they are, and how rare it is
        ("fafnir_small" if small else "fafnir", "Fafnir", weights.AMERICAN),
        ("mrc", "MRC", weights.AMERICAN),
        ("short_form", None, weights.SHORT_FORM),
        ("skf_filling_slot", "SKF", weights.FILLING_SLOT),
        ("fafnir_angular", "Fafnir", weights.AMERICAN_ANGULAR),
    )
    for table, maker, rarity in numberings:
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
