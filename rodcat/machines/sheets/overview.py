"""A bearing's overview, with the machines that it is fitted in."""

from rodcat.catalog import Bearing, Catalog
from rodcat.language import _
from rodcat.machines.fitted_in import using
from rodcat.machines.sheets.machine import uses_table
from rodcat.machines.storage import has_registers
from rodcat.sheets.model import Block, Note, Sheet, Span
from rodcat.sheets.overview import overview

USES_SHOWN = 5


def overview_with_machines(bearing: Bearing, catalog: Catalog, inches: bool = False, more: str = "") -> Sheet:
    """Put "Fitted in" under "On the shelf". A store that keeps no register is spared it.

    ``more`` says how to see the ``{count}`` positions that are left out.
    """
    sheet = overview(bearing, catalog, inches)
    if not bearing.designation.is_bearing:
        return sheet
    if not has_registers(catalog):
        return sheet._replace(records=({**sheet.records[0], "fitted_in": []},))
    uses = using(catalog, bearing.designation)
    title, shown = _("Fitted in"), uses[:USES_SHOWN]
    added: list[Block] = [
        uses_table(shown, title, brief=True) if uses else Note(_("No machine takes it."), title)
    ]
    if len(uses) > len(shown):
        message = more or _("And {count} more: 'rodcat machines using' lists them.")
        added.append(Note(Span(message.format(count=len(uses) - len(shown)), "dim")))
    at = next((at + 1 for at, block in enumerate(sheet.blocks) if block.title == _("On the shelf")), 1)
    record = {**sheet.records[0], "fitted_in": [use.as_dict() for use in shown]}
    return sheet._replace(blocks=(*sheet.blocks[:at], *added, *sheet.blocks[at:]), records=(record,))
