"""The user's own ratings and sizes: an import's report, and lists of them."""

from collections.abc import Sequence

from rodcat.catalog.ratings.own_figures import OwnFigures, figure_name
from rodcat.language import _, ngettext
from rodcat.ratings_import.columns import NAMINGS
from rodcat.ratings_import.layout import FigureLayout
from rodcat.ratings_import.own_figures import FiguresReport, RowProblem
from rodcat.sheets.figures import dimensions, rounded
from rodcat.sheets.model import Block, Facts, Note, Sheet, Span, Table

ROWS_SHOWN = 20


def figures_import_sheet(report: FiguresReport) -> Sheet:
    record = report.as_dict()
    counts = [
        (_("Rows"), record["rows"]),
        (_("Bearings"), record["bearings"]),
        (_("Other rows"), record["other"]),
        (_("Problems"), record["problems"]),
        (
            _("Earlier figures replaced") if report.saved else _("Earlier figures to replace"),
            record["replaced"],
        ),
    ]
    blocks: list[Block] = [Facts(tuple((label, str(count)) for label, count in counts))]
    blocks += _rows(report.problem_rows, _("Rows refused"))
    blocks += map(_columns, report.layouts)
    if report.entries:
        blocks += [
            _figures_table(report.entries[:ROWS_SHOWN], _("Figures read")),
            *_more(len(report.entries)),
        ]
    blocks += _rows(report.other_rows, _("Other rows"))
    title = _("Imported {file}") if report.saved else _("Read {file}; nothing was saved")
    warnings = report.warnings[:ROWS_SHOWN] + [str(note.text) for note in _more(len(report.warnings))]
    return Sheet(title.format(file=report.file), tuple(blocks), tuple(warnings), records=(record,))


def own_figures_sheet(entries: Sequence[OwnFigures]) -> Sheet:
    if not entries:
        return Sheet(_("You have no figures of your own. 'rodcat ratings import FILE' reads them."))
    return _list_sheet(
        ngettext(
            "Your own figures for {count} bearing", "Your own figures for {count} bearings", len(entries)
        ),
        entries,
    )


def removed_figures_sheet(entries: Sequence[OwnFigures], dry_run: bool) -> Sheet:
    count = len(entries)
    if dry_run:
        title = ngettext(
            "Would remove the figures of {count} bearing",
            "Would remove the figures of {count} bearings",
            count,
        )
    else:
        title = ngettext(
            "Removed the figures of {count} bearing", "Removed the figures of {count} bearings", count
        )
    return _list_sheet(title, entries)


def _list_sheet(title: str, entries: Sequence[OwnFigures]) -> Sheet:
    records = tuple(entry.as_dict() for entry in entries)
    return Sheet(title.format(count=len(entries)), (_figures_table(entries),), records=records)


def _figures_table(entries: Sequence[OwnFigures], title: str = "") -> Table:
    headings = (_("Bearing"), "C, kN", "C0, kN", _("Size"), _("Also given"))
    return Table(headings, tuple(map(_figures_row, entries)), title)


def _figures_row(entry: OwnFigures) -> tuple[str, ...]:
    figures = dict(entry.figures)
    ratings = [rounded(figures.pop(name), 4) if name in figures else "" for name in ("C_kN", "C0_kN")]
    d, outside, width = (figures.pop(name, None) for name in ("d", "D", "B"))
    size = dimensions(d, outside, width) if d or outside or width else ""
    rest = (
        f"{figure_name(name)} {value:g} {NAMINGS[name].measure.stored}".rstrip()
        for name, value in figures.items()
    )
    return entry.label, *ratings, size, ", ".join(rest)


def _columns(layout: FigureLayout) -> Facts:
    headings = layout.table.headings
    rows = [(_("Bearing"), headings[layout.number])]
    if layout.maker is not None:
        rows.append((_("Maker"), headings[layout.maker]))
    for name, column in layout.figures.items():
        unit = column.measure.spelled(column.unit or column.measure.bare)
        rows.append((f"{figure_name(name)}, {unit}".rstrip(", "), column.heading))
    if layout.unused:
        rows.append((_("Not used"), ", ".join(layout.unused)))
    sheet = layout.table.sheet
    return Facts(tuple(rows), _("Columns of the sheet {name}").format(name=sheet) if sheet else _("Columns"))


def _rows(rows: Sequence[RowProblem], title: str) -> list[Block]:
    lines = tuple(
        (
            Span(_("Row {number}").format(number=f"{row.sheet}!{row.row}" if row.sheet else row.row), "dim"),
            row.text,
            row.problem,
        )
        for row in rows[:ROWS_SHOWN]
    )
    return [Facts(lines, title), *_more(len(rows))] if rows else []


def _more(count: int) -> list[Note]:
    left = count - ROWS_SHOWN
    return (
        [Note(ngettext("And {count} more.", "And {count} more.", left).format(count=left))]
        if left > 0
        else []
    )
