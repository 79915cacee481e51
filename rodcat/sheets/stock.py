"""Sheets about the store's own lists."""

from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import islice
from typing import TYPE_CHECKING, Any

from rodcat.language import N_, _, ngettext
from rodcat.reference.kinds import feature_label
from rodcat.sheets.figures import dimensions, exact, money
from rodcat.sheets.interchange import advice_span, bearing_heading
from rodcat.sheets.model import Block, Facts, Note, Sheet, Span, Table, Text

if TYPE_CHECKING:
    from rodcat.stock.duplicates import DuplicateGroup
    from rodcat.stock.exporting.export import ExportReport
    from rodcat.stock.lines import StockLine, StockList
    from rodcat.stock.substitutes import Findings, Match

ROWS_SHOWN = 20
LONGEST_TEXT = 120
NO_STOCK = N_("No stock is held. Bring in a list with 'rodcat stock import FILE'.")
MORE_HELD = N_("More are held; a higher --limit shows them.")
LINES_A_TABLE = 1000


def lines_sheet(lines: Sequence["StockLine"], total: int | None = None, title: str = "") -> Sheet:
    """``total`` is the number of lines in all, where these are one page of them."""
    count = len(lines) if total is None else total
    blocks: tuple[Block, ...] = (_listing(lines), *page_note(len(lines), count)) if lines else ()
    return Sheet(title or _lines_title(count), blocks, records=tuple(line.as_dict() for line in lines))


def lines_sheets(lines: Iterator["StockLine"], total: int, doubtful: bool = False) -> Iterator[Sheet]:
    """Yield any number of lines as sheets to print one after another. None of the lines is decoded."""
    title, shown = _lines_title(total), 0
    if doubtful:
        title = ngettext("{count} row may be a bearing", "{count} rows may be bearings", total).format(
            count=total
        )
    while page := list(islice(lines, LINES_A_TABLE)):
        yield Sheet("" if shown else title, (doubts_table(page) if doubtful else _listing(page),))
        shown += len(page)
    if not shown or shown < total:
        yield Sheet("" if shown else title, page_note(shown, total))


def _lines_title(count: int) -> str:
    return ngettext("{count} stock line", "{count} stock lines", count).format(count=count)


def _listing(lines: Sequence["StockLine"]) -> Table:
    return lines_table(lines, with_rows=any(line.key is None for line in lines))


def doubts_table(lines: Sequence["StockLine"], title: str = "") -> Table:
    columns = {
        _("Row"): _row_names(lines),
        **_line_columns(lines),
        _("Doubt"): [line.doubt for line in lines],
    }
    del columns[_("Location")]
    return _table(columns, title)


def choice_sheet(lines: Sequence["StockLine"]) -> Sheet:
    shown = lines[:ROWS_SHOWN]
    blocks: tuple[Block, ...] = (lines_table(shown, with_rows=True), *page_note(len(shown), len(lines)))
    return Sheet(_("Several items match"), blocks)


def lists_sheet(lists: Sequence["StockList"], title: str = "") -> Sheet:
    if not lists:
        return Sheet(_(NO_STOCK))
    columns = {
        _("List"): [one.name for one in lists],
        _("Bearings"): [str(one.lines) for one in lists],
        _("Doubtful"): [str(one.doubtful or "") for one in lists],
        _("Rows"): [str(one.rows) for one in lists],
        _("Imported"): [f"{one.imported_at.astimezone():%Y-%m-%d %H:%M}" for one in lists],
        _("File"): [one.file for one in lists],
    }
    table = _table(columns, "")
    return Sheet(title or _("Stock lists"), (table,), records=tuple(one.as_dict() for one in lists))


def find_sheet(findings: "Findings") -> Sheet:
    blocks = [shelf_block(findings)._replace(title="")]
    for title, harmless in ((_("What to check"), False), (_("Differences that do no harm"), True)):
        consequences = {
            (feature_label(one.feature), one.consequence)
            for match in findings.matches
            for one in match.comparison.differences
            if one.harmless == harmless
        }
        if consequences:
            blocks.append(Facts(tuple(sorted(consequences)), title))
    if findings.more:
        blocks.append(Note(Span(_(MORE_HELD), "dim")))
    if findings.run_out:
        blocks.append(lines_table(findings.run_out, _("Listed, but none left")))
    records = tuple(match.as_dict() for match in findings.matches)
    return Sheet(bearing_heading(findings.wanted), tuple(blocks), findings.wanted.warnings, records=records)


def shelf_block(findings: "Findings") -> Block:
    title = _("On the shelf")
    if not findings.matches:
        return Note(_("Nothing on the shelf can replace it.") if findings.has_stock else _(NO_STOCK), title)
    lines = [match.line for match in findings.matches]
    columns = {
        _("Advice"): [advice_span(match.advice) for match in findings.matches],
        **_line_columns(lines),
        _("Differs in"): list(map(_differences, findings.matches)),
    }
    return _table(columns, title)


def _differences(match: "Match") -> str:
    return ", ".join(dict.fromkeys(feature_label(one.feature) for one in match.comparison.differences))


def duplicates_sheet(groups: Sequence["DuplicateGroup"], total: int | None = None) -> Sheet:
    count = len(groups) if total is None else total
    blocks = (*(block for group in groups for block in _group_blocks(group)), *page_note(len(groups), count))
    return Sheet(_duplicates_title(count), blocks)


def duplicates_sheets(groups: Iterator["DuplicateGroup"], total: int) -> Iterator[Sheet]:
    """Yield any number of groups as sheets to print one after another. None of their lines is decoded."""
    shown = 0
    while page := list(islice(groups, ROWS_SHOWN)):
        blocks = tuple(block for group in page for block in _group_blocks(group))
        yield Sheet("" if shown else _duplicates_title(total), blocks)
        shown += len(page)
    if not shown or shown < total:
        yield Sheet("" if shown else _duplicates_title(total), page_note(shown, total))


def _duplicates_title(count: int) -> str:
    if not count:
        return _("No bearing is held under more than one code, brand or spelling.")
    return ngettext(
        "{count} bearing is held under several codes, brands or spellings",
        "{count} bearings are held under several codes, brands or spellings",
        count,
    ).format(count=count)


def _group_blocks(group: "DuplicateGroup") -> Iterator[Block]:
    first = group.items[0]
    title = f"{group.number}. {first.number or first.designation.designation}    {dimensions(*first.size_mm)}"
    if group.quantity is not None:
        title += "    " + _("{quantity} in all").format(quantity=exact(group.quantity))
    if group.value is not None:
        title += ", " + _("worth {value}").format(value=money(group.value))
    yield lines_table(group.items, title)
    if not group.is_certain:
        doubt = _("! Part of this number is not understood, or can be read two ways. Compare the boxes.")
        yield Note(Span(doubt, "warning"))


def export_sheet(report: "ExportReport") -> Sheet:
    title = ngettext("Wrote {count} row to {path}", "Wrote {count} rows to {path}", report.rows)
    return Sheet(title.format(count=report.rows, path=report.path), records=(report._asdict(),))


def lines_table(
    lines: Sequence["StockLine"], title: str = "", with_rows: bool = False, with_numbers: bool = False
) -> Table:
    """``with_numbers`` adds the bearing that each text was read as."""
    columns = list(_line_columns(lines, with_numbers).items())
    if with_numbers:
        columns.insert(1, (_("Read as"), list(map(_read_as, lines))))
    return _table(dict([(_("Row"), _row_names(lines) if with_rows else []), *columns]), title)


def _row_names(lines: Sequence["StockLine"]) -> list[str]:
    has_sheets = len({line.sheet for line in lines}) > 1
    return [row_name(line.row, line.sheet * has_sheets) for line in lines]


def _read_as(line: "StockLine") -> Text:
    if line.key is None:
        return Span(_("doubtful") if line.doubtful else _("no bearing"), "dim")
    return (Span(line.number or ""), Span(f" {dimensions(*line.size_mm)}", "dim"))


def _line_columns(lines: Sequence["StockLine"], has_numbers: bool = False) -> dict[str, list[Any]]:
    has_lists = len({line.list_name for line in lines}) > 1
    return {
        _("Item"): [_item(line, has_numbers) for line in lines],
        _("Code"): [cut(line.code) for line in lines],
        _("Qty"): ["?" if line.quantity is None else exact(line.quantity) for line in lines],
        _("Location"): [cut(line.location) for line in lines],
        _("List"): [line.list_name * has_lists for line in lines],
    }


def _item(line: "StockLine", has_number: bool) -> Text:
    """The text as listed; then its maker, and which bearing is meant where the text does not tell."""
    is_unclear = line.key and (line.taught or line.recipe.is_one_of_several) and not has_number
    remarks = (
        line.maker if line.maker.lower() not in line.text.lower() else "",
        f"→ {line.number}" if is_unclear else "",
    )
    spans = (Span(cut(line.text)), *(Span(f" {cut(remark)}", "dim") for remark in remarks if remark))
    return (
        (*spans, Span(f" ! {line.doubt}", "warning"))
        if line.key and line.doubt_kind and not has_number
        else spans
    )


def _table(columns: dict[str, list[Any]], title: str) -> Table:
    """Leave out empty columns, and show once the rows that read alike, as a register of machines has many."""
    filled = {heading: cells for heading, cells in columns.items() if any(cells)}
    times = Counter(zip(*filled.values(), strict=True))
    if len(times) == times.total():
        return Table(tuple(filled), tuple(times), title)
    rows = tuple((*row, f"×{count}" if count > 1 else "") for row, count in times.items())
    return Table((*filled, _("Listed")), rows, title)


def page_note(shown: int, total: int) -> tuple[Note, ...]:
    message = _("Showing {shown} of {total}.").format(shown=shown, total=total)
    return (Note(Span(message, "dim")),) if shown < total else ()


def row_name(number: int, sheet: str) -> str:
    return f"{sheet} {number}".strip()


def cut(text: str) -> str:
    return text if len(text) <= LONGEST_TEXT else f"{text[:LONGEST_TEXT]}…"
