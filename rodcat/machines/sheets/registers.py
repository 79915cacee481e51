"""Sheets about registers: importing them, and listing them and their machines."""

from collections.abc import Sequence
from typing import TYPE_CHECKING

from rodcat.language import N_, _, ngettext
from rodcat.machines.model import Machine, Register
from rodcat.machines.sheets.cells import (
    bearing_cell,
    critical_note,
    cut,
    page_note,
    speed_text,
    table_of,
    tag_cell,
)
from rodcat.sheets.figures import exact
from rodcat.sheets.model import Block, Facts, Note, Sheet, Span, Table, Text

if TYPE_CHECKING:
    from rodcat.machines.importing.any_file import Imported
    from rodcat.machines.importing.layout import RegisterLayout
    from rodcat.machines.importing.report import RegisterReport

PROBLEMS_SHOWN = 20
TOPIC_LABELS = {
    "tag": N_("Tags"),
    "parent": N_("Part of"),
    "name": N_("Name"),
    "area": N_("Area"),
    "position": N_("Position"),
    "bearing": N_("Bearings"),
    "part": N_("Description"),
    "maker": N_("Maker"),
    "code": N_("Stock code"),
    "quantity": N_("Quantity fitted"),
    "speed": N_("Speed"),
    "mounting": N_("Vertical shaft"),
    "criticality": N_("Criticality"),
    "grease": N_("Grease"),
    "grams": N_("Grease to add"),
    "interval": N_("Regrease every"),
}


def register_import_sheet(report: "RegisterReport") -> Sheet:
    bare = _("{count} with no bearing recorded").format(count=report.without_bearings)
    unread = _("{count} not understood").format(count=report.not_understood)
    rows = _("{bearings} with bearings, {other} without").format(bearings=report.bearings, other=report.other)
    counts = (
        (_("Machines"), str(report.machines), Span(bare * bool(report.without_bearings), "dim")),
        (_("Positions"), str(report.positions), Span(unread * bool(report.not_understood), "warning")),
        (_("Rows"), str(report.rows), Span(rows, "dim")),
        (_("Problems"), Span(str(report.problems), "warning" if report.problems else ""), ""),
    )
    blocks: list[Block] = [Facts(counts)]
    replacing = _("Would replace the earlier '{name}' (positions: {count}).")
    if report.saved:
        replacing = _("Replaced the earlier '{name}' (positions: {count}).")
    blocks += [Note(replacing.format(name=name, count=count)) for name, count in report.replaced.items()]
    if report.preview:
        blocks.append(_preview(report))
    blocks += dict.fromkeys(map(_columns_block, report.layouts))
    if shown := report.problem_rows[:PROBLEMS_SHOWN]:
        has_sheets = len(report.layouts) > 1
        problems = tuple(
            (f"{one.sheet * has_sheets} {one.row}".strip(), cut(one.text), one.message) for one in shown
        )
        blocks.append(Table((_("Row"), _("Text"), _("Problem")), problems, _("Problems")))
        if len(shown) < report.problems:
            message = _("These are the first {shown} of {total}; --json gives them all.")
            blocks.append(Note(Span(message.format(shown=len(shown), total=report.problems), "dim")))
    if report.saved:
        title = _("Imported as the register '{name}'").format(name=report.name)
    else:
        title = _("Preview: nothing was stored") if report.dry_run else _("Nothing was stored")
    return Sheet(title, tuple(blocks), tuple(report.warnings), records=(report.as_dict(),))


def _preview(report: "RegisterReport") -> Table:
    entries = [one.entry for one in report.preview]
    figures = (((one.grease_g, "g"), (one.interval_h, "h")) for one in entries)
    columns: dict[str, Sequence[Text]] = {
        _("Machine"): [tag_cell(one.machine) for one in report.preview],
        _("Position"): [cut(one.name) for one in entries],
        _("Bearing"): list(map(bearing_cell, report.preview)),
        _("Speed"): [speed_text(one.rpm) for one in entries],
        _("Greasing"): [
            ", ".join(f"{exact(round(n, 1))} {unit}" for n, unit in pair if n) for pair in figures
        ],
    }
    return table_of(columns, _("First positions"))


def _columns_block(layout: "RegisterLayout") -> Facts:
    chosen = layout.chosen()
    rows = tuple(
        (_(label), ", ".join(chosen[topic])) for topic, label in TOPIC_LABELS.items() if chosen.get(topic)
    )
    title = _("Columns of the sheet '{sheet}'").format(sheet=layout.sheet) if layout.sheet else _("Columns")
    return Facts(rows, title)


def file_import_sheet(imported: "Imported") -> Sheet:
    """A workbook with both kinds of sheet has the stock's report, and the register's under it."""
    from rodcat.sheets.stock_import import import_sheet

    stock = import_sheet(imported.stock) if imported.stock else None
    register = register_import_sheet(imported.register) if imported.register else None
    if not (stock and register):
        return stock or register or Sheet("")
    names = (
        ", ".join(dict.fromkeys(one.sheet for one in imported.register.layouts)) if imported.register else ""
    )
    told = _("These sheets list machines, and are a register, not stock: {sheets}.").format(sheets=names)
    below = (
        Note(told),
        *register.blocks,
        *(Note(Span(f"! {one}", "warning")) for one in register.warnings[1:]),
    )
    record = {**stock.records[0], "register": register.records[0]}
    return stock._replace(blocks=(*stock.blocks, *below), warnings=(told, *stock.warnings), records=(record,))


def registers_sheet(registers: Sequence[Register], title: str = "") -> Sheet:
    rows = tuple(
        (
            one.name,
            str(one.machines),
            str(one.positions),
            f"{one.imported_at.astimezone():%Y-%m-%d %H:%M}",
            one.file,
        )
        for one in registers
    )
    table = Table((_("Register"), _("Machines"), _("Positions"), _("Imported"), _("File")), rows)
    return Sheet(title or _("Registers"), (table,), records=tuple(one.as_dict() for one in registers))


def machines_sheet(machines: Sequence[Machine], total: int) -> Sheet:
    has_registers = len({one.register for one in machines}) > 1
    columns: dict[str, Sequence[Text]] = {
        _("Tag"): list(map(tag_cell, machines)),
        _("Name"): [cut(one.name) for one in machines],
        _("Area"): [cut(one.area) for one in machines],
        _("Other tags"): [cut(", ".join(one.other_tags)) for one in machines],
        _("Register"): [one.register * has_registers for one in machines],
    }
    notes = (*critical_note(any(one.critical for one in machines)), *page_note(len(machines), total))
    title = ngettext("{count} machine", "{count} machines", total).format(count=total)
    return Sheet(title, (table_of(columns), *notes) if machines else ())
