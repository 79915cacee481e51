"""Sheets about what the store has taught rodcat."""

from collections.abc import Sequence
from typing import TYPE_CHECKING

from rodcat.language import _, ngettext
from rodcat.sheets.model import Block, Note, Sheet, Table
from rodcat.sheets.stock import ROWS_SHOWN, cut, lines_table, page_note

if TYPE_CHECKING:
    from rodcat.stock.corrections import Correction
    from rodcat.stock.teaching import Lesson


def lesson_title(correction: "Correction") -> str:
    if correction.number is None:
        return _("Taught: {item} is no bearing").format(item=cut(correction.item))
    return _("Taught: {item} is a {number}").format(item=cut(correction.item), number=correction.number)


def lesson_sheet(lesson: "Lesson") -> Sheet:
    warnings = lesson.lines[0].designation.warnings if lesson.lines else ()
    return Sheet(lesson_title(lesson.correction), _rows_read([lesson]), warnings, records=(lesson.as_dict(),))


def forgotten_sheet(lessons: Sequence["Lesson"]) -> Sheet:
    title = _("Forgotten: {item}").format(item=cut(lessons[0].correction.item))
    return Sheet(title, _rows_read(lessons), records=tuple(one.as_dict() for one in lessons))


def _rows_read(lessons: Sequence["Lesson"]) -> tuple[Block, ...]:
    lines = [line for lesson in lessons for line in lesson.lines]
    if not lines:
        return (Note(_("No list has that item at present.")),)
    shown = lines[:ROWS_SHOWN]
    return (lines_table(shown, with_rows=True, with_numbers=True), *page_note(len(shown), len(lines)))


def corrections_sheet(corrections: Sequence["Correction"]) -> Sheet:
    if not corrections:
        return Sheet(_("Nothing has been taught. 'rodcat stock list --doubtful' shows what could be."))
    columns = {
        _("Code"): [cut(one.code) for one in corrections],
        _("Text"): [cut(one.text) for one in corrections],
        _("Taught as"): [one.number or _("no bearing") for one in corrections],
        _("List"): [one.list_name for one in corrections],
        _("Date"): [f"{one.taught_at.astimezone():%Y-%m-%d}" for one in corrections],
    }
    filled = {heading: cells for heading, cells in columns.items() if any(cells)}
    title = ngettext("{count} correction", "{count} corrections", len(corrections))
    table = Table(tuple(filled), tuple(zip(*filled.values(), strict=True)))
    return Sheet(
        title.format(count=len(corrections)), (table,), records=tuple(one.as_dict() for one in corrections)
    )
