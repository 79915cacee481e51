"""The cross-reference of one bearing."""

from collections.abc import Iterable

from rodcat.designation.model import Designation
from rodcat.interchange import Advice, Equivalent, equivalents
from rodcat.interchange.xref.equivalents import LISTED, by_advice
from rodcat.language import _
from rodcat.reference.kinds import kind_name
from rodcat.reference.sources import source_title
from rodcat.sheets.figures import dimensions
from rodcat.sheets.model import Block, Facts, Line, Sheet, Span, Text

CARD_MAKERS = ("SKF", "FAG", "NSK", "NTN")
NO_NUMBER = "–"


def advice_span(advice: Advice) -> Span:
    return Span(advice.label, advice.value)


def makers_line(designation: Designation) -> Line:
    """Return the main makers' numbers for the card, best first; all but the same are marked."""
    spans: list[Span] = []
    for found in by_advice(equivalents(designation, to=CARD_MAKERS)) if designation.is_bearing else ():
        if found.designation:
            spans += [Span("    " if spans else ""), Span(f"{found.maker} ", "dim"), Span(found.designation)]
            if found.mark:
                spans.append(Span(f" ({found.mark})", found.advice.value))
    return tuple(spans)


def xref_sheet(designation: Designation, to: str | None = None) -> Sheet:
    """People see the makers sorted by advice. The records keep the makers' own order, for scripts."""
    found = equivalents(designation, to=to)
    shown = by_advice(found)
    others = (_other_row(other, one) for one in shown for other in one.others)
    blocks: tuple[Block, ...] = (
        Facts(tuple(map(_row, shown))),
        _by_makers(((one, [d.consequence for d in one.differences]) for one in shown), _("What differs")),
        Facts(tuple(others), _("Other numbers")),
        _by_makers(((one, one.notes) for one in shown), _("Worth knowing")),
    )
    sources = dict.fromkeys(source_title(one.source) for one in shown if one.source)
    records = tuple(one.as_dict() for one in found)
    return Sheet(bearing_heading(designation), blocks, line_warnings(designation), tuple(sources), records)


def bearing_heading(bearing: Designation) -> Line:
    kind = kind_name(bearing.kind) if bearing.kind else ""
    size = dimensions(bearing.d, bearing.D, bearing.B)
    return Span(bearing.designation or bearing.input, "strong"), Span(f"    {kind}    {size}")


def line_warnings(bearing: Designation) -> tuple[str, ...]:
    """Return a bearing's warnings, and one for each further number in its text."""
    message = _("The text also names {number}, which is left out here.")
    return (*bearing.warnings, *(message.format(number=other.designation) for other in bearing.others))


def _row(found: Equivalent) -> tuple[str, Span, Span]:
    advice = Span(found.mark or found.advice.label, found.advice.value)
    return found.maker, Span(found.designation or NO_NUMBER, "strong"), advice


def _other_row(other: Equivalent, first: Equivalent) -> tuple[Text, ...]:
    """Say only what sets a further number apart from the maker's first."""
    said = {*first.notes, *(difference.consequence for difference in first.differences)}
    told = {"unknown"} if other.is_older_spelling else {"unknown", LISTED}
    differences = (one for one in other.differences if one.feature not in told)
    own = [text for text in (*(one.consequence for one in differences), *other.notes) if text not in said]
    closer = any(one.feature != LISTED and one not in other.differences for one in first.differences)
    maker, number, advice = _row(other)
    remark = " ".join(own) or (_("Closer to the original.") if closer else _("Another number for it."))
    return maker, number, (advice, Span(f"  {remark}"))


def _by_makers(sentences: Iterable[tuple[Equivalent, Iterable[str]]], title: str) -> Facts:
    """Say each sentence once, beside all the makers for which it holds."""
    makers: dict[str, list[str]] = {}
    for equivalent, said in sentences:
        for sentence in said:
            makers.setdefault(sentence, []).append(equivalent.maker)
    return Facts(
        tuple((Span(", ".join(names), "strong"), sentence) for sentence, names in makers.items()), title
    )
