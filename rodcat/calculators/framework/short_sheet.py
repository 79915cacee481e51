"""The default sheet: the answer, its verdicts and the assumptions that matter, on one screen."""

from collections.abc import Sequence
from typing import NamedTuple

from rodcat.language import _, ngettext
from rodcat.sheets.layout import lay_out
from rodcat.sheets.model import Block, Facts, Note, Plot, Sheet, Span, Text
from rodcat.spelling import current_spelling

SCREEN_LINES, SCREEN_COLUMNS = 24, 80
MARKS = {"ok": Span("✓", "same"), "check": Span("!", "check"), "assumed": Span("-")}
LEAST_ANSWERS = 2


class Remark(NamedTuple):
    """A line under the answer. Its level is a key of ``MARKS``, "warning", or "advice" on a verdict."""

    level: str
    text: str


def short_sheet(title: Text, answers: Facts, remarks: Sequence[Remark], blocks: Sequence[Block]) -> Sheet:
    """Return a sheet that fits the screen, with what speaks against the answer first.

    Ticks give way first, then advice, assumptions, blocks and lesser results. Only then do the last warnings,
    which are counted. The first remark, the verdicts against the answer and the first warning always stay.
    """
    kept, rows, left_out = _in_order(remarks), list(answers.rows), 0
    plots = [block for block in blocks if isinstance(block, Plot)]  # only the TUI draws them, below
    others = [block for block in blocks if not isinstance(block, Plot)]
    while True:
        body = (Facts(tuple(rows)), Facts(tuple(map(_row, kept))), *others, _footer(left_out), *plots)
        sheet = Sheet(title, body)
        if len(lay_out(sheet, SCREEN_COLUMNS)) <= SCREEN_LINES:
            return sheet
        warnings = [one for one in kept if one.level == "warning"]
        if spare := [one for level in ("assumed", "advice", "ok") for one in kept[1:] if one.level == level]:
            kept.remove(spare[-1])
        elif others:
            others.pop()
        elif len(rows) > LEAST_ANSWERS:
            rows.pop()
        elif len(warnings) > 1:
            kept.remove(warnings[-1])
            left_out += 1
        else:
            return sheet


def _in_order(remarks: Sequence[Remark]) -> list[Remark]:
    """Ticks lead a sheet only where no verdict is against it."""
    faulty = any(one.level == "check" for one in remarks)
    places = {"check": 1, "advice": 1, "warning": 2, "ok": 3 if faulty else 0, "assumed": 4}
    return sorted(remarks, key=lambda one: places[one.level])


def _row(remark: Remark) -> tuple[Text, ...]:
    if remark.level == "advice":
        return "", remark.text
    if remark.level == "warning":
        return Span("!", "warning"), Span(remark.text, "warning")
    return MARKS[remark.level], remark.text


def _footer(warnings_left_out: int) -> Note:
    key = current_spelling().whole_sheet()
    if not warnings_left_out:
        return Note(Span(_("{key} shows the rest: working, tables and sources.").format(key=key), "dim"))
    message = ngettext(
        "{count} more warning: {key} shows it.", "{count} more warnings: {key} shows them.", warnings_left_out
    )
    return Note(Span(message.format(count=warnings_left_out, key=key), "warning"))
