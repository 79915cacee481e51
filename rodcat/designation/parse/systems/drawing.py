"""Makers' drawing numbers. No catalogue sizes them, and their figures mean nothing."""

from collections.abc import Iterator

from rodcat.designation.evidence import ANY_EVIDENCE, NAMED_EVIDENCE, Evidence
from rodcat.designation.parse.basic_number import Basic, Phrase, piece, series_piece, unsized
from rodcat.designation.parse.lexer import Parse
from rodcat.designation.parse.systems.tabulated import series_of
from rodcat.language import N_

NEEDS = ANY_EVIDENCE
_ISSUE = N_("Issue {0} of the drawing")
_SERIAL = N_("Drawing number")
_NO_SIZE = N_(
    "This is a drawing number of {0}: a bearing made to order, which no catalogue sizes. "
    "Measure it, and record its size with 'rodcat ratings import'."
)
_WELL_KNOWN = ("BAH", "BAHB", "BAA", "BBY", "BTH", "B")
_FIGURES = "figures"  # the row for SKF's bare six figures


def read(parsed: Parse) -> Iterator[Basic]:
    bare = parsed.rule == "skf_figures"
    row = series_of(parsed, _FIGURES if bare else f"{parsed.tokens[0]}-")
    first, *rest = parsed.tokens
    issue = parsed.get("REVISION", "ISSUE")
    serial = "" if bare else str(rest[0])
    gap = (
        "" if bare or parsed.rule == "japanese" else " " if len(serial) == 6 and parsed.rule == "skf" else "-"
    )
    basic = first + gap + serial + (f" {issue}" if issue and issue.isalpha() else issue or "")
    pieces = [
        piece(token, _ISSUE, token.lstrip("."), source=row.source, role="design")
        if token is issue
        else piece(token, _SERIAL, source=row.source, role="bore_code")
        for token in rest
    ]
    yield Basic(
        parsed.system,
        "" if bare else str(first),
        basic,
        basic,
        unsized(row.kind, basic),
        (series_piece(first, row), *pieces),
        needs=Evidence.MAKER if bare else _needs(parsed),
        dialect=row.maker,
        maker=row.maker,
        warnings=(Phrase(_NO_SIZE, (row.maker,)),),
    )


def _needs(parsed: Parse) -> Evidence:
    """BB1-3793 is nothing else. Letters and figures, as in BAR 1200 or F-12345, could be anything."""
    letters, serial = parsed.tokens[:2]
    if parsed.rule == "skf" and not letters.isalpha():
        return Evidence.NONE
    known = letters in _WELL_KNOWN or (parsed.rule == "schaeffler" and len(serial) == 6)
    return ANY_EVIDENCE if known else NAMED_EVIDENCE
