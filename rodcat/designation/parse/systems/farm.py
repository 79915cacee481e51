"""Farm bearings, and other sealed ball bearings with wide inner rings. Only a table can size them."""

from collections.abc import Iterator
from functools import cache

from rodcat import seed
from rodcat.designation.evidence import ANY_EVIDENCE, Evidence, evidence_if
from rodcat.designation.parse.basic_number import (
    BORE,
    Basic,
    Settings,
    bore_of_code,
    piece,
    series_piece,
    unsized,
)
from rodcat.designation.parse.lexer import Parse
from rodcat.designation.parse.systems.tabulated import basic_of, figure_piece, series_of, spelt_size
from rodcat.language import N_
from rodcat.reference.codes import parse_settings
from rodcat.reference.kinds import Kind
from rodcat.reference.sizes import size_of

NEEDS = Evidence.NONE
_ORIGIN = N_("Developed from the {0}; these figures do not give its bore")
_DESIGNS = {
    None: N_("Design {0}"),
    "hexagon": N_("Design {0}, with a hexagon bore; the bore given is across the flats"),
    "square": N_("Design {0}, with a square bore; the bore given is across the flats"),
}


@cache
def _bore_shapes() -> dict[str, str]:
    return {row["basic"]: row["bore"] for row in seed.rows(f"sizes/{Kind.FARM_BALL}") if row["bore"]}


def read(parsed: Parse) -> Iterator[Basic]:
    basic = "".join(parsed.tokens)
    if parsed.rule == "felt_seal":
        yield _felt_seal(parsed, basic)
        return
    size = size_of(Kind.FARM_BALL, basic)
    if size is None and not parsed.get("DESIGN"):
        return  # 205PP is a standard bearing in Fafnir's numbering
    if len(parsed.text("ORIGIN")) == 4 and parsed.get("STYLE"):
        return
    shape, pieces = _bore_shapes().get(basic), []
    settings: Settings = (("bore", shape),) if shape else ()
    for token in parsed.tokens:
        if token.type == "ORIGIN":
            origin = str(token) if len(token) == 4 else f"6{token}"
            pieces.append(piece(token, _ORIGIN, origin, source="M62"))
        elif token.type == "DESIGN":
            pieces.append(piece(token, _DESIGNS[shape], str(token), source="M62", role="bore_code"))
        else:
            row = series_of(parsed, str(token) if token.type == "STYLE" else f"-{token}")
            pieces.append(series_piece(token, row)._replace(role="design"))
            settings += parse_settings(row.features)
    yield Basic(
        parsed.system,
        parsed.text("STYLE") + parsed.text("ORIGIN")[0],
        basic,
        basic,
        size or unsized(Kind.FARM_BALL, basic),
        tuple(pieces),
        settings,
        needs=evidence_if(
            len(parsed.text("SEALS", "LAST_SEALS")) < 3 and not (size and parsed.get("STYLE", "DESIGN"))
        ),
    )


def _felt_seal(parsed: Parse, basic: str) -> Basic:
    row, written = series_of(parsed), parsed.tokens[1]
    bore_mm = bore_of_code(written) if written.type == "BORE_CODE" else int(written)
    size = size_of(row.kind, basic) or spelt_size(row.kind, basic, bore_mm)
    return basic_of(parsed, row, size, [figure_piece(written, row, BORE, bore_mm)], ANY_EVIDENCE)
