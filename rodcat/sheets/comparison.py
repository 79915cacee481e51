"""Two bearings side by side, and whether the second can replace the first."""

from collections.abc import Iterator

from rodcat.designation.features import Features
from rodcat.designation.model import Designation
from rodcat.interchange import Advice, Comparison
from rodcat.interchange.comparison.sentences import value_wording
from rodcat.language import N_, _
from rodcat.reference.kinds import Family, feature_label
from rodcat.sheets.interchange import NO_NUMBER, advice_span, line_warnings
from rodcat.sheets.model import Block, Facts, Sheet, Span, Table, Text

_ANSWERS = {
    Advice.SAME: N_("{candidate} can replace {original}."),
    Advice.WILL_DO: N_("{candidate} can replace {original} in ordinary service."),
    Advice.CHECK: N_("{candidate} goes in place of {original}, but see what differs."),
    Advice.NO: N_("{candidate} cannot replace {original}."),
}
_MAY_NOT_FIT = N_("{candidate} may not fit in place of {original}.")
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
    "line": N_("Line"),
}
_ALWAYS_SHOWN = ("closure", "clearance")


def compare_sheet(comparison: Comparison) -> Sheet:
    original, candidate, differences = comparison.original, comparison.candidate, comparison.differences
    answer = _(_MAY_NOT_FIT if comparison.may_not_fit else _ANSWERS[comparison.advice]).format(
        original=original.designation, candidate=candidate.designation
    )
    rows = [(one.harmless, (Span(_label(one.feature), "strong"), one.consequence)) for one in differences]
    blocks: list[Block] = [
        Facts(tuple(row for harmless, row in rows if not harmless)),
        Facts(tuple(row for harmless, row in rows if harmless), _("Harmless in ordinary service")),
        _side_by_side(original, candidate, {one.feature for one in differences}),
        Facts(tuple((note,) for note in comparison.notes), _("Worth knowing")),
    ]
    warnings = (
        f"{one.designation}: {warning}" for one in (original, candidate) for warning in line_warnings(one)
    )
    title = (advice_span(comparison.advice), Span("  "), Span(answer, "strong"))
    return Sheet(title, tuple(blocks), tuple(dict.fromkeys(warnings)), (), (comparison.as_dict(),))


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
        if name == "stabilised_as_standard":
            continue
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
