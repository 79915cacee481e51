"""Machines as entries for the list of hits. A tag given in full is followed by its positions."""

from functools import partial

from rodcat.catalog import Catalog
from rodcat.designation.decoder import decode
from rodcat.language import _
from rodcat.machines.model import Machine, Position
from rodcat.machines.positions import (
    machine_meant,
    machines_like,
    machines_tagged,
    machines_with_words,
    positions_of,
)
from rodcat.machines.sheets import cells
from rodcat.machines.storage import has_registers, reading_machines
from rodcat.sheets.figures import dimensions, exact
from rodcat.sheets.model import Sheet, Span
from rodcat.tui.presenters.hit_rows import Choice, ListedHit

MOST_MACHINES = 8
MOST_POSITIONS = 200
SHORTEST_WORD = 3


def find_machines(catalog: Catalog, query: str, inches: bool) -> tuple[ListedHit, ...]:
    if not has_registers(catalog):
        return ()
    with reading_machines(catalog) as (session, reader):
        if not (tagged := machines_tagged(session, query)):
            near = machines_like(session, query, MOST_MACHINES) if len(query) > 1 else []
            if not near and sum(map(str.isalpha, query)) >= SHORTEST_WORD:
                near = machines_with_words(session, query, MOST_MACHINES)
            return tuple({one.tag: _machine_entry(catalog, one, False) for one in near}.values())
        positions = positions_of(session, reader, tagged)[:MOST_POSITIONS]
    machine = machine_meant(tagged, query)
    # An asset numbered 6205 must not hide the bearing. M204 is the plant's motor, then Koyo's number.
    leads = not (query.isdigit() and decode(query).is_bearing)
    entry = _machine_entry(catalog, machine, leads)
    return (entry, *(_position_entry(one, entry, machine, inches) for one in positions))


def machine_choice(machine: Machine) -> Choice:
    name = (Span(cells.cut(machine.tag), "heading"), Span("*" * machine.critical, "warning"))
    return Choice(name, remark=" · ".join(filter(None, (machine.name, machine.area))) or _("Machine"))


def _machine_entry(catalog: Catalog, machine: Machine, leads: bool) -> ListedHit:
    sheet = partial(_machine_sheet, catalog, machine.tag)
    why = _("A machine. ↓ chooses a position") if leads else _("A machine. Enter lists its positions")
    return ListedHit(machine_choice(machine), machine.tag, why, sheet=sheet, typed=leads, tag=machine.tag)


def _machine_sheet(catalog: Catalog, tag: str) -> Sheet:
    from rodcat.machines.grease_round import greasing_of
    from rodcat.machines.sheets.machine import machine_sheet
    from rodcat.machines.spares import tagged, with_spares

    machine, positions = tagged(catalog, tag)
    return machine_sheet(machine, with_spares(catalog, machine, positions), greasing_of(catalog, positions))


def _position_entry(position: Position, above: ListedHit, asked: Machine, inches: bool) -> ListedHit:
    owner = "" if position.machine.tag == asked.tag else position.machine.tag
    place = " ".join(filter(None, (owner, cells.cut(position.position, 24))))
    name = (Span(f"  {place} " if place else "  "), *cells.bearing_cell(position))
    why = _("Fitted in {tag}").format(tag=position.machine.tag)
    if not position.understood:
        return above._replace(row=Choice(name), text=position.text, why=why, tag="")
    bearing = position.designation
    row = Choice(name, dimensions(bearing.d, bearing.D, bearing.B, inches), cells.speed_text(position.rpm))
    # Three decimals would read as thousands.
    speed = exact(round(position.rpm or 0, 2)) if position.rpm else ""
    duty = (("rpm", speed), ("vertical", "yes" * position.entry.vertical))
    return ListedHit(row, cells.number_of(position), why, bearing, typed=above.typed, duty=duty)
