"""One machine with the shelf's answer for it, and the machines that take one bearing."""

from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING

from rodcat.designation.model import Designation
from rodcat.interchange import Advice
from rodcat.language import _, ngettext
from rodcat.listing import Listing
from rodcat.machines.model import Machine, Position
from rodcat.machines.sheets import cells
from rodcat.machines.sheets.greasing import greasing_blocks
from rodcat.reference.kinds import feature_label
from rodcat.sheets.figures import exact
from rodcat.sheets.interchange import advice_span, bearing_heading
from rodcat.sheets.model import Block, Facts, Line, Note, Sheet, Span, Table, Text

if TYPE_CHECKING:
    from rodcat.machines.fitted_in import Use
    from rodcat.machines.grease_round import Greasing
    from rodcat.machines.spares import Spare


def machine_sheet(machine: Machine, spares: Listing["Spare"], greasing: Sequence["Greasing"]) -> Sheet:
    """``machine`` is the one asked for; the positions may also be those of its parts."""
    blocks: list[Block] = []
    groups: dict[tuple[str, str], list[Spare]] = {}
    for spare in spares:
        groups.setdefault((spare.position.machine.tag, spare.position.machine.area), []).append(spare)
    for (tag, area), own in groups.items():
        title = "    ".join(filter(None, (tag, cells.cut(own[0].position.machine.name), area)))
        blocks.append(_spares_table(own, "" if tag == machine.tag and len(groups) == 1 else title))
    consequences = {
        (feature_label(one.feature), one.consequence): None
        for spare in spares
        if spare.best and spare.best.comparison.advice is Advice.CHECK
        for one in spare.best.comparison.differences
        if not one.harmless
    }
    if consequences:
        blocks.append(Facts(tuple(sorted(consequences)), _("What to check")))
    blocks += greasing_blocks(greasing, _("Greasing"), len(groups) > 1)
    if facts := tuple(_facts(machine, [one.position for one in spares])):
        blocks.append(Facts(facts, _("Machine") if blocks else ""))
    return Sheet(_heading(machine), tuple(blocks), spares.warnings)


def _heading(machine: Machine) -> Line:
    critical = Span(f"    {_('critical')}" * machine.critical, "warning")
    return (Span(machine.tag, "strong"), Span(f"    {cells.cut(machine.name)}".rstrip()), critical)


def _facts(machine: Machine, positions: Sequence[Position]) -> Iterator[tuple[Text, ...]]:
    rows = (
        (_("Area"), machine.area),
        (_("Speed"), ", ".join(dict.fromkeys(cells.speed_text(one.rpm) for one in positions if one.rpm))),
        (_("Shaft"), _("vertical") * any(one.entry.vertical for one in positions)),
        (_("Criticality"), machine.criticality),
        (_("Other tags"), ", ".join(machine.other_tags)),
        (_("Part of"), machine.parent),
        (_("Register"), machine.register),
    )
    return (row for row in rows if row[1])


def _spares_table(spares: Sequence["Spare"], title: str) -> Table:
    lines = [one.best.line if one.best else None for one in spares]
    columns: dict[str, Sequence[Text]] = {
        _("Position"): [cells.cut(one.position.position) for one in spares],
        _("Bearing"): [cells.bearing_cell(one.position) for one in spares],
        _("On the shelf"): list(map(shelf_cell, spares)),
        _("Qty"): ["" if not one else "?" if one.quantity is None else exact(one.quantity) for one in lines],
        _("Location"): [cells.cut(one.location) if one else "" for one in lines],
        _("Code"): [cells.cut(one.code) if one else "" for one in lines],
    }
    return cells.table_of(columns, title)


def shelf_cell(spare: "Spare") -> Line:
    if spare.best is None:
        return (Span(_("none"), "no"),) if spare.position.understood else (Span("?", "warning"),)
    held = spare.best.line.designation.designation or spare.best.line.text
    return (advice_span(spare.best.comparison.advice), Span(f" {cells.cut(held)}"))


def uses_table(uses: Sequence["Use"], title: str = "", brief: bool = False) -> Table:
    columns: dict[str, Sequence[Text]] = {
        _("Advice"): [advice_span(one.advice) for one in uses],
        _("Machine"): [cells.tag_cell(one.position.machine) for one in uses],
        _("Position"): [cells.cut(one.position.position) for one in uses],
        _("Bearing"): [cells.bearing_cell(one.position) for one in uses],
        _("Area"): [cells.cut(one.position.machine.area) for one in uses],
        _("Differs in"): ["" if brief else cells.differs_in(one.comparison) for one in uses],
    }
    return cells.table_of(columns, title)


def using_sheet(bearing: Designation, uses: Sequence["Use"], total: int) -> Sheet:
    if not uses:
        return Sheet(bearing_heading(bearing), (Note(_("No machine takes it.")),), bearing.warnings)
    title = ngettext("It goes into {count} position", "It goes into {count} positions", total)
    blocks: tuple[Block, ...] = (
        uses_table(uses, title.format(count=total)),
        *cells.critical_note(any(one.position.machine.critical for one in uses)),
        *cells.page_note(len(uses), total),
    )
    return Sheet(bearing_heading(bearing), blocks, bearing.warnings)
