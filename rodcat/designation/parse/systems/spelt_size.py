"""Wheel, clutch and bicycle bearings. Any figures would parse, so the sizes must make a bearing."""

from collections.abc import Iterator

from rodcat.designation.evidence import ANY_EVIDENCE, NAMED_EVIDENCE, Evidence, evidence_if
from rodcat.designation.parse.basic_number import BORE, Basic, series_piece, unsized
from rodcat.designation.parse.lexer import Parse
from rodcat.designation.parse.systems.tabulated import (
    OUTSIDE,
    WIDTH,
    figure_piece,
    series_of,
    spelt_size,
)
from rodcat.language import N_
from rodcat.reference.codes import parse_settings
from rodcat.reference.sizes import size_of

NEEDS = Evidence.NONE
_MEANINGS = {
    "BORE_MM": BORE,
    "OUTSIDE_MM": OUTSIDE,
    "WIDTH_MM": WIDTH,
    "NARROW_WIDTH_MM": WIDTH,
    "CLOSED_WIDTH_MM": WIDTH,
    "OTHER_WIDTH_MM": N_("The other ring is {0} mm wide"),
    "HUNDREDTHS": N_("{0} hundredths more on the outside diameter"),
    "DESIGN_NUMBER": N_("Design {0}"),
}
# For each rule, the limits of the bore, of what the outside diameter adds to it, and of the width.
_LIMITS_MM = {
    "wheel": ((20, 60), (20, 50), (20, 65)),
    "compressor": ((25, 45), (14, 32), (12, 30)),
    "by_bore": ((15, 60), (0, 0), (0, 0)),
    "bicycle": ((12, 30), (9, 16), (5, 12)),
}


def read(parsed: Parse) -> Iterator[Basic]:
    letters = next((token for token in parsed.tokens if token.isalpha()), None)
    row = series_of(parsed, letters or "MR")
    mm = {token.type: int(token) for token in parsed.tokens if token is not letters}
    d, outside = mm["BORE_MM"], mm.get("OUTSIDE_MM")
    widths = [value for name, value in mm.items() if name.endswith("WIDTH_MM")]
    spans = ([d], [outside - d] if outside else [], widths)
    limits = zip(spans, _LIMITS_MM[parsed.rule], strict=True)
    if not all(least <= value <= most for values, (least, most) in limits for value in values):
        return
    basic = "".join(f"/{token}" if token.type == "OTHER_WIDTH_MM" else token for token in parsed.tokens)
    D = outside + mm["HUNDREDTHS"] / 100 if outside and mm.get("HUNDREDTHS") else outside
    size = spelt_size(row.kind, basic, d, D, max(widths)) if widths else unsized(row.kind, basic, d, D)
    standard = basic if letters else "MR" + basic
    if parsed.rule == "wheel" and len(parsed.tokens) == 4:
        standard = f"{letters}{d}{outside}00{widths[0]}"
    pieces = (
        series_piece(token, row)
        if token is letters
        else figure_piece(token, row, _MEANINGS[token.type], mm[token.type])
        for token in parsed.tokens
    )
    yield Basic(
        parsed.system,
        row.series,
        basic,
        standard,
        size_of(row.kind, basic) or size,
        tuple(pieces),
        parse_settings(row.features),
        needs=_needs(parsed, bool(widths)),
    )


def _needs(parsed: Parse, has_width: bool) -> Evidence:
    if parsed.rule == "wheel" and not has_width:
        return ANY_EVIDENCE if parsed.tokens[0] == "DAC" else NAMED_EVIDENCE
    return evidence_if(parsed.rule != "compressor" and parsed.tokens[0] != "DAC")
