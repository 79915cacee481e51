"""ABMA 20 codes, as motor nameplates give them."""

import re
from collections.abc import Iterator
from functools import cache

from rodcat import seed
from rodcat.designation.parse.basic_number import BORE, Basic, Settings, bore_text, piece, series_table
from rodcat.designation.parse.parsers import Parse, parse
from rodcat.designation.parse.systems.metric import DIMENSION_SERIES, read_standard
from rodcat.reference.codes import parse_settings

_BASIC = r"\d{1,3}[ -]?[BRS][A-Z][ -]?\d\d"
SHAPES = (re.compile(_BASIC + r"(?:[ -]?[DJKMVXY][ADEPSX]{0,2}G?)?(?:[ -]?[0234](?:0X?)?)?"),)
_SOURCE = "FHT IMD"


@cache
def _fields() -> dict[tuple[str, str], dict[str, str]]:
    return {(row["field"].upper(), row["code"]): row for row in seed.rows("nameplate")}


def read(text: str) -> Iterator[Basic]:
    if not (parsed := parse("nameplate", text)):
        return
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
        row = _fields()[token.type, token]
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
