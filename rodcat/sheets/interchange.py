"""The cross-reference of one bearing."""

from collections.abc import Iterable

from rodcat.designation.model import Designation
from rodcat.interchange import Advice, Equivalent, Verdict, equivalents
from rodcat.language import N_, _
from rodcat.reference.kinds import kind_name
from rodcat.sheets.figures import dimensions
from rodcat.sheets.model import Block, Facts, Line, Note, Sheet, Span

CARD_MAKERS = ("SKF", "FAG", "NSK", "NTN")
NO_NUMBER = "–"
_VERDICTS = {Verdict.SAME: N_("same"), Verdict.CHECK: N_("check"), Verdict.NO: N_("no")}


def advice_span(advice: Advice) -> Span:
    return Span(advice.label, advice.value)


def verdict_span(verdict: Verdict) -> Span:
    return Span(_(_VERDICTS[verdict]), verdict.value)


def makers_line(designation: Designation) -> Line:
    """Return the main makers' numbers for the card; those that differ in something are marked."""
    spans: list[Span] = []
    for found in equivalents(designation, to=CARD_MAKERS) if designation.is_bearing else ():
        if found.designation:
            spans += [Span("    " if spans else ""), Span(f"{found.maker} ", "dim"), Span(found.designation)]
            if found.verdict is Verdict.CHECK:
                spans.append(Span(f" ({verdict_span(found.verdict).text})", "check"))
    return tuple(spans)


def xref_sheet(designation: Designation, to: str | None = None) -> Sheet:
    found = equivalents(designation, to=to)
    rows = tuple(
        (one.maker, Span(one.designation or NO_NUMBER, "strong"), verdict_span(one.verdict)) for one in found
    )
    composed = _(
        "Each number is composed from the maker's code system. That is no promise that it is on sale."
    )
    blocks: tuple[Block, ...] = (
        Facts(rows),
        _by_makers(((one, [d.consequence for d in one.differences]) for one in found), _("What differs")),
        _by_makers(((one, one.notes) for one in found), _("Worth knowing")),
        Note(Span(composed, "dim")),
    )
    return Sheet(
        bearing_heading(designation),
        blocks,
        line_warnings(designation),
        (),
        tuple(one.as_dict() for one in found),
    )


def bearing_heading(bearing: Designation) -> Line:
    kind = kind_name(bearing.kind) if bearing.kind else ""
    size = dimensions(bearing.d, bearing.D, bearing.B)
    return Span(bearing.designation or bearing.input, "strong"), Span(f"    {kind}    {size}")


def line_warnings(bearing: Designation) -> tuple[str, ...]:
    """Return a bearing's warnings, and one for each further number in its text."""
    message = _("The text also names {number}, which is left out here.")
    return (*bearing.warnings, *(message.format(number=other.designation) for other in bearing.others))


def _by_makers(sentences: Iterable[tuple[Equivalent, Iterable[str]]], title: str) -> Facts:
    """Say each sentence once, beside all the makers for which it holds."""
    makers: dict[str, list[str]] = {}
    for equivalent, said in sentences:
        for sentence in said:
            makers.setdefault(sentence, []).append(equivalent.maker)
    return Facts(
        tuple((Span(", ".join(names), "strong"), sentence) for sentence, names in makers.items()), title
    )
