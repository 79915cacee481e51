"""The cross-reference of one bearing, and two bearings side by side."""

from collections.abc import Iterable, Iterator

from rodcat.designation.features import Features
from rodcat.designation.model import Designation
from rodcat.interchange import Comparison, Equivalent, Verdict, equivalents
from rodcat.interchange.comparison.sentences import value_wording
from rodcat.language import N_, _
from rodcat.reference.kinds import Family, feature_label, kind_name
from rodcat.sheets.figures import dimensions
from rodcat.sheets.model import Block, Facts, Line, Note, Sheet, Span, Table, Text

CARD_MAKERS = ("SKF", "FAG", "NSK", "NTN")
NO_NUMBER = "–"
_VERDICTS = {Verdict.SAME: N_("same"), Verdict.CHECK: N_("check"), Verdict.NO: N_("no")}
_ANSWERS = {
    Verdict.SAME: N_("{candidate} can replace {original}."),
    Verdict.CHECK: N_("{candidate} goes in place of {original}, but see what differs."),
    Verdict.NO: N_("{candidate} cannot replace {original}."),
}
_LABELS = {
    "type": N_("Type"),
    "d": N_("Bore"),
    "D": N_("Outside diameter"),
    "B": N_("Width"),
    "basic": N_("Basic number"),
    "series": N_("Series"),
    "number": N_("Number"),
    "accessories": N_("Accessories"),
    "unknown": N_("Not understood"),
    "reading": N_("Reading"),
}
_ALWAYS_SHOWN = ("closure", "clearance")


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
        _warnings(designation),
        (),
        tuple(one.as_dict() for one in found),
    )


def compare_sheet(comparison: Comparison) -> Sheet:
    original, candidate, differences = comparison.original, comparison.candidate, comparison.differences
    answer = _(_ANSWERS[comparison.verdict]).format(
        original=original.designation, candidate=candidate.designation
    )
    blocks: list[Block] = [
        Facts(tuple((Span(_label(one.feature), "strong"), one.consequence) for one in differences)),
        _side_by_side(original, candidate, {one.feature for one in differences}),
        Facts(tuple((note,) for note in comparison.notes), _("Worth knowing")),
    ]
    warnings = (
        f"{one.designation}: {warning}" for one in (original, candidate) for warning in _warnings(one)
    )
    title = (verdict_span(comparison.verdict), Span("  "), Span(answer, "strong"))
    return Sheet(title, tuple(blocks), tuple(dict.fromkeys(warnings)), (), (comparison.as_dict(),))


def bearing_heading(bearing: Designation) -> Line:
    kind = kind_name(bearing.kind) if bearing.kind else ""
    size = dimensions(bearing.d, bearing.D, bearing.B)
    return Span(bearing.designation or bearing.input, "strong"), Span(f"    {kind}    {size}")


def _warnings(bearing: Designation) -> tuple[str, ...]:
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


def _label(feature: str) -> str:
    return _(_LABELS[feature]) if feature in _LABELS else feature_label(feature)


def _side_by_side(original: Designation, candidate: Designation, differing: set[str]) -> Table:
    features = list(_shown_features(original, candidate))
    rows: tuple[tuple[Text, ...], ...] = tuple(
        (_label(feature), _cell(feature, original), _cell(feature, candidate)) for feature in features
    )
    marked = frozenset(index for index, feature in enumerate(features) if feature in differing)
    return Table(("", _("Original"), _("Candidate")), rows, marked_rows=marked)


def _shown_features(original: Designation, candidate: Designation) -> Iterator[str]:
    yield from ("type", "basic", "d", "D", "B")
    for name, plain in Features._field_defaults.items():
        stated = getattr(original.features, name) != plain or getattr(candidate.features, name) != plain
        if stated or (name in _ALWAYS_SHOWN and original.family == Family.DEEP_GROOVE_BALL):
            yield name
    yield from (
        name for name in ("accessories", "unknown") if getattr(original, name) or getattr(candidate, name)
    )


def _cell(feature: str, bearing: Designation) -> str:
    holder = bearing.features if feature in Features._fields else bearing
    value = getattr(holder, "kind" if feature == "type" else feature)
    if isinstance(value, tuple):
        return ", ".join(value_wording(feature, one, bearing) for one in value) or NO_NUMBER
    return value_wording(feature, value, bearing)
