"""Inch ball and roller bearings by their British and American names, and split roller bearings."""

from collections.abc import Iterator

from rodcat.designation.evidence import ANY_EVIDENCE, NAMED_EVIDENCE, Evidence, evidence_if
from rodcat.designation.parse.basic_number import BORE, Basic, bore_of_code, piece, series_piece, unsized
from rodcat.designation.parse.iso15 import planned_size
from rodcat.designation.parse.lexer import Parse
from rodcat.designation.parse.systems.tabulated import (
    INCH_BORE,
    basic_of,
    figure_piece,
    listed_size,
    series_of,
    spelt_size,
)
from rodcat.language import N_
from rodcat.reference.codes import parse_settings
from rodcat.reference.inches import inch_text, inches_in, inches_of_code, millimetres
from rodcat.reference.kinds import Kind
from rodcat.reference.sizes import size_of
from rodcat.reference.sources import UNVERIFIED

NEEDS = Evidence.NONE
# The American series, by the ISO 15 dimension series whose sizes they have.
_DIMENSION_SERIES = {"10": "10", "12": "02", "13": "03", "52": "32", "53": "33"}
_FAFNIR_SERIES = ("S", "B")
_LARGEST_ROLLER_MM = 240
_LARGEST_WIDE_ON_THE_PLAN_MM = 110
_SPLIT_SHAFTS_MM = (30, 600)


def read(parsed: Parse) -> Iterator[Basic]:
    readers = {"by_bore": _by_bore, "by_size_number": _by_size_number, "american_roller": _american_roller}
    return readers.get(parsed.rule, _split_roller)(parsed)


def _by_bore(parsed: Parse) -> Iterator[Basic]:
    row, written = series_of(parsed), parsed.tokens[1]
    for inches in inches_in(written):
        text, bore_mm, eighths = inch_text(inches, "."), millimetres(inches), inches * 8
        basic, kind = row.series + text, row.kind
        # SKF counts the bore in eighths. A series of other ribs or balls shares only its rings' sizes.
        in_eighths = f"{row.standard or row.dimension_series}{eighths}"
        rings = size_of(kind, in_eighths) or size_of(Kind.DEEP_GROOVE_BALL_INCH, in_eighths)
        size = listed_size(row._replace(standard="", dimension_series=""), text) or rings
        if size is None and (eighths.denominator > 1 or len(row.series) < 3):
            continue
        size = size._replace(kind=kind, basic=basic) if size else unsized(kind, basic, bore_mm)
        bore = figure_piece(written, row, INCH_BORE, inch_text(inches), bore_mm)
        short = len(row.series) < 3 or ("/" not in written and len(row.series) < 4)
        yield basic_of(parsed, row, size, [bore], evidence_if(short), in_eighths if row.standard else None)


def _by_size_number(parsed: Parse) -> Iterator[Basic]:
    row, written = series_of(parsed), parsed.tokens[1]
    text = written.replace(" ", ".").replace("-", ".")
    if size := listed_size(row, text):
        needs = ANY_EVIDENCE if row.series in _FAFNIR_SERIES else NAMED_EVIDENCE
        reading = basic_of(parsed, row, size, [figure_piece(written, row)], needs)
        yield reading._replace(dialect="Fafnir" if row.series in _FAFNIR_SERIES else None)


def _american_roller(parsed: Parse) -> Iterator[Basic]:
    letters, series, code = parsed.tokens[:3]
    row, outer, basic = series_of(parsed), parsed.get("OUTER_RING"), "".join(parsed.tokens)
    bore_mm = bore_of_code(code)
    # The wide series are as wide as the double-row ball bearings of their numbers.
    planned_as = Kind.ANGULAR_CONTACT_DOUBLE if series.startswith("5") else Kind.CYLINDRICAL_ROLLER
    size = planned_size(planned_as, basic, _DIMENSION_SERIES[series], bore_mm)
    if (
        series.startswith("5") and bore_mm > _LARGEST_WIDE_ON_THE_PLAN_MM
    ):  # their inch widths then depart from it
        size = spelt_size(row.kind, basic, bore_mm)
    if size is None or bore_mm > _LARGEST_ROLLER_MM or (len(letters) == 1 and not outer):
        return
    pieces = [
        piece(series, N_("American series {0}00"), str(series), source=UNVERIFIED),
        figure_piece(code, row, BORE, bore_mm),
    ]
    if outer:
        pieces.append(piece(outer, N_("Outer ring and cage design {0}"), str(outer), source=UNVERIFIED))
    yield basic_of(parsed, row, size._replace(kind=row.kind), pieces, ANY_EVIDENCE)


def _split_roller(parsed: Parse) -> Iterator[Basic]:
    row, written = series_of(parsed), parsed.tokens[2]
    if written.type == "SHAFT_CODE":
        inches = inches_of_code(written)
        shaft_mm, text = millimetres(inches), str(written)
        bore = figure_piece(written, row, INCH_BORE, inch_text(inches), shaft_mm)
    else:
        shaft_mm, text = int(written), f"{int(written)}M"
        bore = figure_piece(written, row, BORE, shaft_mm)
    if not _SPLIT_SHAFTS_MM[0] <= shaft_mm <= _SPLIT_SHAFTS_MM[1]:
        return
    ends = [(token, series_of(parsed, f"-{token}")) for token in parsed.tokens[1:] if token.isalpha()]
    basic = row.series + parsed.tokens[1] + text + parsed.text("SPLIT_LOCATION")
    pieces = sorted([bore, *(series_piece(token, end) for token, end in ends)])
    needs = evidence_if(not parsed.get("SPLIT_LOCATION"))
    reading = basic_of(parsed, row, spelt_size(row.kind, basic, shaft_mm), pieces, needs)
    yield reading._replace(
        settings=tuple(one for _token, end in ends for one in parse_settings(end.features))
    )
