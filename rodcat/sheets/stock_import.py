"""The report of a stock import."""

from typing import TYPE_CHECKING

from rodcat.language import N_, _, ngettext
from rodcat.sheets.model import Block, Facts, Note, Sheet, Span, Table, Text
from rodcat.sheets.stock import ROWS_SHOWN, cut, doubts_table, lines_table, row_name

if TYPE_CHECKING:
    from rodcat.stock.importing.report import ImportReport
    from rodcat.stock.layout import Layout

_LINES_AFTER_STORING = 5
_DOUBTS_SHOWN = 5
_ALWAYS_SHOWN = ("description", "maker", "code", "quantity", "location")
_ROLES = {
    "description": N_("Description"),
    "number": N_("Part number"),
    "suffix": N_("Suffixes"),
    "maker": N_("Maker"),
    "code": N_("Stock code"),
    "quantity": N_("Quantity"),
    "location": N_("Location"),
    "minimum": N_("Minimum"),
    "price": N_("Price"),
    "category": N_("Type"),
    "bore": N_("Bore"),
    "outside": N_("Outside diameter"),
    "width": N_("Width"),
    "dimensions": N_("Size"),
}


def import_sheet(report: "ImportReport") -> Sheet:
    replacing = _("Would replace the earlier '{name}' (rows: {rows}).")
    if report.saved:
        replacing = _("Replaced the earlier '{name}' (rows: {rows}).")
    blocks: list[Block] = [_counts(report)]
    blocks += [Note(replacing.format(name=name, rows=rows)) for name, rows in report.replaced.items()]
    blocks += map(_columns_block, report.layouts)
    if report.preview:
        is_short = not report.dry_run and len(report.layouts) == 1
        shown = report.preview[: _LINES_AFTER_STORING if is_short else None]
        blocks.append(lines_table(shown, _("First bearings, as read"), with_rows=True, with_numbers=True))
    blocks += _problems(report)
    if report.doubtful_rows:
        blocks.append(doubts_table(report.doubtful_rows[:_DOUBTS_SHOWN], _("Doubtful: not offered as stock")))
        blocks.append(
            Note(
                Span(_("'rodcat stock list --doubtful' lists them; 'rodcat stock teach' settles one."), "dim")
            )
        )
    if report.saved:
        title = _("Imported as '{name}'").format(name="', '".join(report.names))
    else:
        title = _("Preview: nothing was stored") if report.dry_run else _("Nothing was stored")
    return Sheet(title, tuple(blocks), tuple(report.warnings), records=(report.as_dict(),))


def _counts(report: "ImportReport") -> Facts:
    doubtful = ngettext(
        "{count} of them may be a bearing", "{count} of them may be bearings", report.doubtful
    )
    held = ngettext(
        "{count} of them names a bearing, which is held",
        "{count} of them name bearings, which are held",
        report.held_problems,
    )
    rows: list[tuple[Text, ...]] = [
        (_("Rows"), str(report.rows), ""),
        (_("Bearings"), str(report.bearings), ""),
        (
            _("Something else"),
            str(report.other),
            doubtful.format(count=report.doubtful) * bool(report.doubtful),
        ),
        (
            _("Problems"),
            Span(str(report.problems), "warning" if report.problems else ""),
            held.format(count=report.held_problems) * bool(report.held_problems),
        ),
    ]
    if report.lines != report.bearings:
        rows.append((_("Stock lines"), str(report.lines), _("one for each bearing named")))
    return Facts(tuple(rows))


def _columns_block(layout: "Layout") -> Facts:
    rows = tuple(
        (_(_ROLES[role]), ", ".join(headings) or Span(_("none"), "dim"))
        for role, headings in layout.chosen().items()
        if headings or role in _ALWAYS_SHOWN
    )
    title = _("Columns of the sheet '{sheet}'").format(sheet=layout.sheet) if layout.sheet else _("Columns")
    return Facts(rows, title)


def _problems(report: "ImportReport") -> list[Block]:
    shown, has_sheets = report.problem_rows[:ROWS_SHOWN], len(report.layouts) > 1
    rows = tuple((row_name(one.row, one.sheet * has_sheets), cut(one.text), one.message) for one in shown)
    blocks: list[Block] = [Table((_("Row"), _("Text"), _("Problem")), rows, _("Problems"))] if shown else []
    if len(shown) < report.problems:
        message = _("These are the first {shown} of {total}; --json gives them all.")
        blocks.append(Note(Span(message.format(shown=len(shown), total=report.problems), "dim")))
    return blocks
