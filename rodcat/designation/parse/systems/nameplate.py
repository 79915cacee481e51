"""ABMA 20 codes, as motor nameplates give them."""

from collections.abc import Iterator
from functools import cache

from rodcat import seed
from rodcat.designation.evidence import Evidence
from rodcat.designation.parse.basic_number import BORE, Basic, Settings, bore_text, piece, series_table
from rodcat.designation.parse.lexer import Parse
from rodcat.designation.parse.systems.metric import DIMENSION_SERIES, read_standard
from rodcat.language import N_
from rodcat.reference.codes import parse_settings

NEEDS = Evidence.NONE
_SOURCE = "FHT IMD"


@cache
def _fields() -> dict[tuple[str, str], dict[str, str]]:
    return {(row["field"].upper(), row["code"]): row for row in seed.rows("nameplate")}


def read(parsed: Parse) -> Iterator[Basic]:
    bore, type_letters, dimension_series, *options = parsed.tokens
    iso_series = _iso_series(_fields()["TYPE", type_letters]["iso_type"], dimension_series)
    iso = read_standard(bore_text(iso_series, int(bore))) if iso_series else None
    if iso is None:
        return
    pieces = [
        piece(bore, BORE, int(bore), source=_SOURCE, role="bore_code"),
        piece(dimension_series, DIMENSION_SERIES, str(dimension_series), source=_SOURCE),
    ]
    for token in (type_letters, *options):
        if not (row := _fields().get((token.type, token))):
            pieces.append(piece(token, N_("Not understood"), source="", role="unknown"))
            continue
        role = {"TYPE": "series", "TOLERANCE": "precision"}.get(token.type, token.type.lower())
        pieces.append(piece(token, row["meaning"], source=row["source"], role=role))
    yield iso._replace(
        system="nameplate", pieces=tuple(sorted(pieces)), settings=_settings(parsed), closed_to_codes=True
    )


def _iso_series(iso_type: str, dimension_series: str) -> str | None:
    if iso_type.isupper():
        return iso_type + dimension_series.removeprefix("0")
    rows = (row for row in series_table().values() if row.system == "metric" and not row.standard)
    return next(
        (r.series for r in rows if r.kind == iso_type and r.dimension_series == dimension_series), None
    )


def _settings(parsed: Parse) -> Settings:
    rows = [_fields().get((token.type, token)) for token in parsed.tokens]
    return tuple(setting for row in rows if row for setting in parse_settings(row["features"]))
