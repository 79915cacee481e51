"""The default sheet: the answer, its verdicts and the assumptions that matter, on one screen."""

from collections.abc import Sequence

from rodcat.language import _, ngettext
from rodcat.sheets.layout import lay_out
from rodcat.sheets.model import Block, Facts, Note, Plot, Sheet, Span, Text
from rodcat.spelling import current_spelling

SCREEN_LINES, SCREEN_COLUMNS = 24, 80
MARKS = {"ok": Span("✓", "same"), "check": Span("!", "check"), "assumed": Span("-")}


def short_sheet(
    title: Text,
    answers: Facts,
    remarks: Sequence[tuple[str, str]],
    warnings: Sequence[str],
    blocks: Sequence[Block],
) -> Sheet:
    """Return a sheet that fits the screen. ``remarks`` are verdicts and assumptions, with their marks' keys.

    Ticks give way first, then assumptions, blocks and the last warnings, which are then counted. The answer,
    the verdicts against it and the first warning always stay.
    """
    kept, shown, drawn = list(remarks), list(warnings), list(blocks)
    while True:
        rows: tuple[tuple[Text, ...], ...] = (
            *((MARKS[mark], text) for mark, text in kept if mark != "assumed"),
            *((Span("!", "warning"), Span(text, "warning")) for text in shown),
            *((MARKS[mark], text) for mark, text in kept if mark == "assumed"),
        )
        plots = [block for block in drawn if isinstance(block, Plot)]  # only the TUI draws them, below
        others = [block for block in drawn if not isinstance(block, Plot)]
        body = (answers, Facts(rows), *others, _footer(len(warnings) - len(shown)), *plots)
        sheet = Sheet(title, body)
        if len(lay_out(sheet, SCREEN_COLUMNS)) <= SCREEN_LINES:
            return sheet
        # The first remark is the verdict on the answer itself.
        spare = [one for mark in ("assumed", "ok") for one in kept[1:] if one[0] == mark]
        if spare:
            kept.remove(spare[-1])
        elif others:
            drawn.remove(others[-1])
        elif len(shown) > 1:
            shown.pop()
        else:
            return sheet


def _footer(warnings_left_out: int) -> Note:
    key = current_spelling().whole_sheet()
    if not warnings_left_out:
        return Note(Span(_("{key} shows the rest: working, tables and sources.").format(key=key), "dim"))
    message = ngettext(
        "{count} more warning: {key} shows it.", "{count} more warnings: {key} shows them.", warnings_left_out
    )
    return Note(Span(message.format(count=warnings_left_out, key=key), "warning"))
