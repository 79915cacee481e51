"""Sheets about the store's own lists."""

from collections import Counter
from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

from rodcat.language import N_, _, ngettext
from rodcat.reference.kinds import feature_label
from rodcat.sheets.figures import dimensions, exact, money
from rodcat.sheets.interchange import bearing_heading, verdict_span
from rodcat.sheets.model import Block, Facts, Note, Sheet, Span, Table, Text

if TYPE_CHECKING:
    from rodcat.stock.duplicates import DuplicateGroup
    from rodcat.stock.exporting.export import ExportReport
    from rodcat.stock.importing.report import ImportReport
    from rodcat.stock.layout import Layout
    from rodcat.stock.lines import StockLine, StockList
    from rodcat.stock.substitutes import Findings, Match

ROWS_SHOWN = 20
LONGEST_TEXT = 120
NO_STOCK = N_("No stock is held. Bring in a list with 'rodcat stock import FILE'.")
MORE_HELD = N_("More are held; a higher --limit shows them.")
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
}


def import_sheet(report: "ImportReport") -> Sheet:
    counts = (
        (_("Rows"), str(report.rows)),
        (_("Bearings"), str(report.bearings)),
        (_("Something else"), str(report.other)),
        (_("Problems"), Span(str(report.problems), "warning" if report.problems else "")),
    )
    blocks: list[Block] = [Facts(counts)]
    replacing = _("Would replace the earlier '{name}' (rows: {rows}).")
    if report.saved:
        replacing = _("Replaced the earlier '{name}' (rows: {rows}).")
    blocks += [Note(replacing.format(name=name, rows=rows)) for name, rows in report.replaced.items()]
    blocks += map(_columns_block, report.layouts)
    if report.dry_run and report.preview:
        blocks.append(_lines_table(report.preview, _("First bearings"), with_rows=True))
    if report.problem_rows:
        shown = report.problem_rows[:ROWS_SHOWN]
        has_sheets = len(report.layouts) > 1
        rows = tuple((_row(one.row, one.sheet * has_sheets), _cut(one.text), one.message) for one in shown)
        blocks.append(Table((_("Row"), _("Text"), _("Problem")), rows, _("Problems")))
        if len(shown) < report.problems:
            message = _("These are the first {shown} of {total}; --json gives them all.")
            blocks.append(Note(Span(message.format(shown=len(shown), total=report.problems), "dim")))
    if report.saved:
        title = _("Imported as '{name}'").format(name="', '".join(report.names))
    else:
        title = _("Preview: nothing was stored") if report.dry_run else _("Nothing was stored")
    return Sheet(title, tuple(blocks), tuple(report.warnings), records=(report.as_dict(),))


def _columns_block(layout: "Layout") -> Facts:
    rows = tuple(
        (_(_ROLES[role]), ", ".join(headings) or Span(_("none"), "dim"))
        for role, headings in layout.chosen().items()
        if headings or role not in ("number", "suffix", "minimum", "price")
    )
    title = _("Columns of the sheet '{sheet}'").format(sheet=layout.sheet) if layout.sheet else _("Columns")
    return Facts(rows, title)


def lines_sheet(lines: Sequence["StockLine"], total: int | None = None, title: str = "") -> Sheet:
    """``total`` is the number of lines in all, where these are one page of them."""
    count = len(lines) if total is None else total
    title = title or ngettext("{count} stock line", "{count} stock lines", count).format(count=count)
    with_rows = any(line.key is None for line in lines)
    blocks: tuple[Block, ...] = (
        (_lines_table(lines, with_rows=with_rows), *_page_note(len(lines), count)) if lines else ()
    )
    return Sheet(title, blocks, records=tuple(line.as_dict() for line in lines))


def choice_sheet(lines: Sequence["StockLine"]) -> Sheet:
    shown = lines[:ROWS_SHOWN]
    blocks: tuple[Block, ...] = (_lines_table(shown, with_rows=True), *_page_note(len(shown), len(lines)))
    return Sheet(_("Several items match"), blocks)


def lists_sheet(lists: Sequence["StockList"], title: str = "") -> Sheet:
    if not lists:
        return Sheet(_(NO_STOCK))
    rows = tuple(
        (one.name, str(one.lines), str(one.rows), f"{one.imported_at.astimezone():%Y-%m-%d %H:%M}", one.file)
        for one in lists
    )
    table = Table((_("List"), _("Bearings"), _("Rows"), _("Imported"), _("File")), rows)
    return Sheet(title or _("Stock lists"), (table,), records=tuple(one.as_dict() for one in lists))


def find_sheet(findings: "Findings") -> Sheet:
    blocks = [shelf_block(findings)._replace(title="")]
    consequences = {
        (feature_label(one.feature), one.consequence): None
        for match in findings.matches
        for one in match.comparison.differences
    }
    if consequences:
        blocks.append(Facts(tuple(sorted(consequences)), _("What to check")))
    if findings.more:
        blocks.append(Note(Span(_(MORE_HELD), "dim")))
    if findings.run_out:
        blocks.append(_lines_table(findings.run_out, _("Listed, but none left")))
    records = tuple(match.as_dict() for match in findings.matches)
    return Sheet(bearing_heading(findings.wanted), tuple(blocks), findings.wanted.warnings, records=records)


def shelf_block(findings: "Findings") -> Block:
    title = _("On the shelf")
    if not findings.matches:
        return Note(_("Nothing on the shelf can replace it.") if findings.has_stock else _(NO_STOCK), title)
    lines = [match.line for match in findings.matches]
    columns = {
        _("Verdict"): [verdict_span(match.comparison.verdict) for match in findings.matches],
        **_line_columns(lines),
        _("Differs in"): list(map(_differences, findings.matches)),
    }
    return _table(columns, title)


def _differences(match: "Match") -> str:
    return ", ".join(dict.fromkeys(feature_label(one.feature) for one in match.comparison.differences))


def duplicates_sheet(groups: Sequence["DuplicateGroup"], total: int | None = None) -> Sheet:
    count = len(groups) if total is None else total
    if not count:
        return Sheet(_("No bearing is held under more than one code, brand or spelling."))
    blocks: list[Block] = []
    for group in groups:
        first = group.items[0].designation
        title = f"{group.number}. {first.designation}    {dimensions(first.d, first.D, first.B)}"
        if group.quantity is not None:
            title += "    " + _("{quantity} in all").format(quantity=exact(group.quantity))
        if group.value is not None:
            title += ", " + _("worth {value}").format(value=money(group.value))
        blocks.append(_lines_table(group.items, title))
        if not group.is_certain:
            doubt = _("! Part of this number is not understood, or can be read two ways. Compare the boxes.")
            blocks.append(Note(Span(doubt, "warning")))
    title = ngettext(
        "{count} bearing is held under several codes, brands or spellings",
        "{count} bearings are held under several codes, brands or spellings",
        count,
    )
    records = tuple(group.as_dict() for group in groups)
    return Sheet(title.format(count=count), (*blocks, *_page_note(len(groups), count)), records=records)


def export_sheet(report: "ExportReport") -> Sheet:
    title = ngettext("Wrote {count} row to {path}", "Wrote {count} rows to {path}", report.rows)
    return Sheet(title.format(count=report.rows, path=report.path), records=(report._asdict(),))


def _lines_table(lines: Sequence["StockLine"], title: str = "", with_rows: bool = False) -> Table:
    has_sheets = len({line.sheet for line in lines}) > 1
    rows = [_row(line.row, line.sheet * has_sheets) if with_rows else "" for line in lines]
    return _table({_("Row"): rows, **_line_columns(lines)}, title)


def _line_columns(lines: Sequence["StockLine"]) -> dict[str, list[Any]]:
    has_lists = len({line.list_name for line in lines}) > 1
    return {
        _("Item"): list(map(_item, lines)),
        _("Code"): [_cut(line.code) for line in lines],
        _("Qty"): ["?" if line.quantity is None else exact(line.quantity) for line in lines],
        _("Location"): [_cut(line.location) for line in lines],
        _("List"): [line.list_name * has_lists for line in lines],
    }


def _item(line: "StockLine") -> Text:
    """The text as listed; then its maker, and which bearing is meant where it names several."""
    is_one_of_several = line.mention or line.designation.others
    remarks = (
        line.maker if line.maker.lower() not in line.text.lower() else "",
        f"→ {line.designation.designation}" if is_one_of_several else "",
    )
    return (Span(_cut(line.text)), *(Span(f" {_cut(remark)}", "dim") for remark in remarks if remark))


def _table(columns: dict[str, list[Any]], title: str) -> Table:
    """Leave out empty columns, and show once the rows that read alike, as a register of machines has many."""
    filled = {heading: cells for heading, cells in columns.items() if any(cells)}
    times = Counter(zip(*filled.values(), strict=True))
    if len(times) == times.total():
        return Table(tuple(filled), tuple(times), title)
    rows = tuple((*row, f"×{count}" if count > 1 else "") for row, count in times.items())
    return Table((*filled, _("Listed")), rows, title)


def _page_note(shown: int, total: int) -> tuple[Note, ...]:
    message = _("Showing {shown} of {total}.").format(shown=shown, total=total)
    return (Note(Span(message, "dim")),) if shown < total else ()


def _row(number: int, sheet: str) -> str:
    return f"{sheet} {number}".strip()


def _cut(text: str) -> str:
    return text if len(text) <= LONGEST_TEXT else f"{text[:LONGEST_TEXT]}…"
