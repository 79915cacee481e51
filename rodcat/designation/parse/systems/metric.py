"""Metric basic numbers."""

from collections.abc import Iterator
from functools import cache

from lark import Token

from rodcat.designation.evidence import Evidence, evidence_if
from rodcat.designation.model import BasicSplit
from rodcat.designation.parse.basic_number import (
    BORE,
    Basic,
    Phrase,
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
from rodcat.designation.parse.iso15 import planned_size
from rodcat.designation.parse.lexer import Parse
from rodcat.designation.parse.systems import read_number
from rodcat.designation.rank import weights
from rodcat.language import N_
from rodcat.reference.codes import parse_settings
from rodcat.reference.kinds import Kind
from rodcat.reference.sizes import Size, size_of

NEEDS = Evidence.NONE
DIMENSION_SERIES = N_("Dimension series {0}")
_ISO_355_ANGLES = {
    "2": ("10°", "13°52'"),
    "3": ("13°52'", "15°59'"),
    "4": ("15°59'", "18°55'"),
    "5": ("18°55'", "23°"),
    "6": ("23°", "27°"),
    "7": ("27°", "30°"),
}
# These two were made wider than the bearings that replaced them, so they keep their own numbers.
_NOT_RENUMBERED = {"5200", "5300"}


def read(parsed: Parse) -> Iterator[Basic]:
    if basic := _basic(parsed):
        yield basic


def read_standard(text: str) -> Basic | None:
    """Read a metric basic number that rodcat itself has written, such as another system's ISO twin."""
    return read_number("metric", text)


def _basic(parsed: Parse) -> Basic | None:
    if parsed.rule == "iso_355":
        return _iso_355(parsed)
    basic = _numbered(parsed)
    if basic and (special_bore := parsed.get("SPECIAL_BORE")):
        return _rebored(basic, special_bore)
    if basic and (split_ring := parsed.get("SPLIT_INNER_RING")):
        return _four_point(basic, split_ring)
    return basic


def spellings_of(series: str, bore_mm: float) -> tuple[str, ...]:
    """Return a number in each series that is another name for this one, the standard name first."""
    return tuple(bore_text(name, bore_mm) for name in _other_names().get(series, (series,)))


@cache
def _other_names() -> dict[str, tuple[str, ...]]:
    pairs = [(row.standard, row.series) for row in series_table().values() if row.system == "metric"]
    return {name: pair for pair in pairs if pair[0] for name in pair}


def _numbered(parsed: Parse) -> Basic | None:
    first, digits = parsed.tokens[0], parsed.get("DIMENSION_SERIES")
    row = series_table()["metric", str(first)]
    series = row.series + (digits or "")
    dimension_series = digits.zfill(2) if digits else row.dimension_series
    bore, bore_mm, written = _bore(parsed)
    if not bore_mm or (bore.type == "BORE_MM" and bore_mm >= 10 and "/" not in bore_text(series, bore_mm)):
        return None  # 62/25 is nobody's spelling of 6205
    variant = parsed.get("SEAT_WASHER")
    basic = f"BS2-{digits}{written}" if first == "BS2" else series + written + (variant or "")
    one_name = variant or first == "BS2" or basic in _NOT_RENUMBERED
    names = (basic,) if one_name else spellings_of(series, bore_mm)
    size = _size(row, basic, names, dimension_series, bore_mm)
    pieces = [series_piece(first, row)] if row.meaning else []
    if digits or not row.meaning:
        pieces.append(piece(digits or first, DIMENSION_SERIES, dimension_series, source=row.source))
    pieces += _bore_pieces(parsed, bore, bore_mm, row, size)
    settings = parse_settings(row.features)
    if not size.source and (parsed.rule == "miniature" or _is_never_made(bore)):
        return None
    split = _standard_split(series if one_name else _other_names().get(series, (series,))[0], bore_mm, first)
    rare = parsed.rule == "miniature" and row.kind != Kind.DEEP_GROOVE_BALL
    rarity, weak = weights.RARE_MINIATURE * rare, rare or first in ("C", "29", "39")
    return Basic(
        "metric",
        series,
        basic,
        names[0],
        size,
        tuple(pieces),
        settings,
        rarity,
        evidence_if(weak),
        split=split,
    )


def _standard_split(series: str, bore_mm: float, first: Token) -> BasicSplit:
    letters = "" if first.isdigit() else str(first)
    return BasicSplit(letters, series.removeprefix(letters), bore_text(series, bore_mm).removeprefix(series))


def _is_never_made(bore: Token) -> bool:
    """Above 110 mm, metric bores go up in tens. So 33275 is an inch cone, and 6299 is nothing."""
    return bore.type == "BORE_CODE" and int(bore) > 22 and int(bore) % 2 == 1


def _bore(parsed: Parse) -> tuple[Token, float, str]:
    """Return the bore's token, the bore it stands for, and how a basic number writes it."""
    bore = parsed.get("BORE_CODE", "BORE_MM", "BORE_DIGIT") or parsed.tokens[-1]
    if bore.type == "BORE_CODE":
        return bore, bore_of_code(bore), str(bore)
    if bore.type == "BORE_MM":
        return bore, number_in(bore), f"/{number_in(bore)}"
    half = parsed.text("HALF_MILLIMETRE")
    return bore, int(bore) + (0.5 if half else 0), bore + half


def _size(row: Series, basic: str, names: tuple[str, ...], dimension_series: str, bore_mm: float) -> Size:
    if listed := size_of(row.kind, basic):
        return listed
    if listed := next(filter(None, (size_of(row.kind, name) for name in names)), None):
        return listed._replace(B_closed=None)  # 688ZZ and 618/8-2Z differ in width
    if row.kind == Kind.INSERT:  # these have a deep groove bearing's sizes
        planned = planned_size(Kind.DEEP_GROOVE_BALL, basic, dimension_series, bore_mm)
        return planned._replace(kind=row.kind) if planned else unsized(row.kind, basic, bore_mm)
    planned = planned_size(row.kind, basic, dimension_series, bore_mm) if dimension_series else None
    if row.kind == Kind.THRUST_BALL_DOUBLE:
        return unsized(row.kind, basic)
    if planned is None:
        return unsized(row.kind, basic, None if row.series in ("RNU", "2347") else bore_mm)
    # What lacks a ring, or is sealed at the cost of width, has only part of the plan's size.
    lacking = {"RNU": "d", "RN": "D", "BS2": "B"}.get(row.series)
    if lacking == "d":
        return planned._replace(d=None)
    if lacking == "D":
        return planned._replace(D=None)
    return planned._replace(B=None) if lacking or row.series == "NNF" else planned


def _bore_pieces(parsed: Parse, bore: Token, bore_mm: float, row: Series, size: Size) -> list[Piece]:
    if row.kind == Kind.THRUST_BALL_DOUBLE or size.d != bore_mm:
        meaning = (
            Phrase(N_("Size code; the shaft is {0:g} mm"), (size.d,)) if size.d else Phrase(N_("Size code"))
        )
    else:
        meaning = Phrase(BORE, (bore_mm,))
    start, last = bore.start_pos or 0, parsed.get("HALF_MILLIMETRE") or bore
    pieces = [Piece(start - (bore.type == "BORE_MM"), last.end_pos or 0, meaning, "S6 N14", "bore_code")]
    if washer := parsed.get("SEAT_WASHER"):
        pieces.append(piece(washer, N_("With aligning seat washer"), source="N14", role="design"))
    return pieces


def _rebored(standard: Basic, bore: Token) -> Basic | None:
    """A standard bearing's outer ring on another shaft. The bore must be near the standard one."""
    figure, _slash, parts = bore[1:].partition("/")
    bore_mm = float(figure) if bore[0] == "/" else round(int(figure) / int(parts or 16) * 25.4, 4)
    if not (standard.listed and standard.size.d and 0.6 < bore_mm / standard.size.d < 1.2):
        return None
    *pieces, code = standard.pieces
    pieces += [
        code._replace(meaning=Phrase(N_("Outside sizes of {0}"), (standard.basic,))),
        piece(bore, N_("Special bore, {0:g} mm"), bore_mm, source="unverified", role="bore_code"),
    ]
    basic = standard.basic + bore
    size = standard.size._replace(basic=basic, d=bore_mm)
    name = f"{standard.standard_basic}/{bore_mm:g}"
    return standard._replace(basic=basic, standard_basic=name, size=size, pieces=tuple(pieces))


def _four_point(deep_groove: Basic, letters: Token) -> Basic | None:
    twin = read_standard("QJ" + deep_groove.basic[1:])
    meaning = series_table()["metric", "QJ"].meaning
    pieces = (*deep_groove.pieces, piece(letters, meaning, source="unverified"))
    return twin and twin._replace(basic=deep_groove.basic + letters, pieces=pieces)


def _iso_355(parsed: Parse) -> Basic:
    mark, angle, diameter, width, bore = parsed.tokens
    basic = "".join(parsed.tokens)
    size = size_of(Kind.TAPERED_METRIC, basic) or unsized(Kind.TAPERED_METRIC, basic, int(bore))
    pieces = (
        piece(mark, N_("Numbered by ISO 355"), source="T12"),
        piece(
            angle,
            N_("Contact angle over {0}, up to {1}"),
            *_ISO_355_ANGLES[angle],
            source="T12",
            role="angle",
        ),
        piece(diameter, N_("Diameter series {0}"), str(diameter), source="T12"),
        piece(width, N_("Width series {0}"), str(width), source="T12"),
        piece(bore, BORE, int(bore), source="T12", role="bore_code"),
    )
    return Basic("metric", basic[:4], basic, basic, size, pieces, split=BasicSplit(str(mark)))


def spellings(standard_basic: str) -> tuple[str, ...]:
    """Return the ways in which makers write one metric basic number: 61905 and 6905."""
    basic = read_standard(standard_basic)
    return spellings_of(basic.series, basic.size.d) if basic and basic.size.d else (standard_basic,)
