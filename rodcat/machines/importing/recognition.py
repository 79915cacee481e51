"""Is this table a register of machines, or a stock list that says where its items are used?"""

from collections import defaultdict
from collections.abc import Sequence
from enum import Enum, auto
from itertools import groupby
from typing import NamedTuple

from rodcat.machines.importing.columns import is_a_place, layout_of
from rodcat.machines.importing.drafts import tables_in
from rodcat.machines.importing.layout import RegisterColumns, RegisterLayout
from rodcat.machines.importing.topics import Topic, topic_of
from rodcat.machines.vocabulary import end_in, meanings_in, terms_in
from rodcat.spreadsheets.reader import SheetTable
from rodcat.stock.headings import OUR_PREFIX, Role, heading_meaning
from rodcat.stock.importing.columns import MissingColumnError
from rodcat.stock.importing.profiles import profiles_of

_NAMES_MACHINES = {Topic.TAG, Topic.MACHINE, Topic.MACHINE_NAME, Topic.PARENT}
_OF_SERVICE = {Topic.GRAMS, Topic.INTERVAL}
_ROWS_SAMPLED = 5000


class Likeness(Enum):
    STOCK = auto()
    DOUBTFUL = auto()  # it is taken for stock, and the user is told of the other reading
    REGISTER = auto()


class SortedSheets(NamedTuple):
    """A sheet that names no bearing, such as one of notes, is in none of these."""

    registers: list[SheetTable]
    doubtful: list[SheetTable]
    stock: list[SheetTable]  # told apart only beside a register


def sorted_sheets(sheets: Sequence[SheetTable], choices: RegisterColumns) -> SortedSheets:
    found = SortedSheets([], [], [])
    others = []
    for sheet in sheets:
        try:
            likenesses = {_likeness(table, choices) for table in tables_in(sheet)}
        except MissingColumnError:
            continue
        if Likeness.REGISTER in likenesses:
            found.registers.append(sheet)
        elif Likeness.DOUBTFUL in likenesses:
            found.doubtful.append(sheet)
        else:
            others.append(sheet)
    if found.registers:
        found.stock.extend(filter(_counts_bearings, others))
    return found


def _counts_bearings(sheet: SheetTable) -> bool:
    is_counted = any(topic_of(heading) in (Topic.SHELF, Topic.QUANTITY) for heading in sheet.headings)
    return is_counted and any(
        not one.has_only_bare_numbers or one.role is Role.BEARING for one in profiles_of(sheet)
    )


def _likeness(table: SheetTable, choices: RegisterColumns) -> Likeness:
    """A register is known by what no stock list has: bearings by position, or spares under their machine."""
    topics = [topic_of(heading) for heading in table.headings]
    has_ends = any(end_in(heading) for heading in table.headings)
    if table.header_row is None or not (has_ends or _NAMES_MACHINES.intersection(topics)):
        return Likeness.STOCK
    layout = layout_of(table, choices)
    ends = {end_in(one.position) for one in layout.bearings} - {None}
    if len(ends) > 1:
        return Likeness.REGISTER  # even in a list of spare motors, the bearings are inside them
    if not layout.tags or topics[layout.tags[0]] is Topic.USED_ON or _has_shelves(table, layout):
        return Likeness.STOCK
    if topics[layout.tags[0]] not in _NAMES_MACHINES and not _NAMES_MACHINES.intersection(topics):
        return Likeness.STOCK
    if layout.is_by_machine or Topic.FITTED in topics or _tells_of_service(table, layout):
        return Likeness.REGISTER
    return _likeness_of_spares(table, layout)


def _has_shelves(table: SheetTable, layout: RegisterLayout) -> bool:
    headings = (heading for heading in table.headings if not heading.startswith(OUR_PREFIX))
    if any(topic_of(heading) is Topic.SHELF for heading in headings):
        return True
    # "Location" alone may be the machine's. Beside a count that is not of fitted bearings, it is a bin.
    roles = {
        heading_meaning(heading).role
        for index, heading in enumerate(table.headings)
        if topic_of(heading) in (Topic.AREA, Topic.QUANTITY)
        and index != layout.bearings[0].beside.get(Topic.GRAMS)
    }
    is_counted_in_bins = {Role.LOCATION, Role.QUANTITY} <= roles and not layout.is_by_machine
    return is_counted_in_bins and not _tells_of_service(table, layout)


def _tells_of_service(table: SheetTable, layout: RegisterLayout) -> bool:
    """Tell a position, a speed or a greasing, which a bearing has only once it is fitted."""
    column = layout.bearings[0]
    if column.beside.keys() >= _OF_SERVICE or (
        _OF_SERVICE & column.beside.keys() and Topic.GREASE in column.beside
    ):
        return True
    position, speed = layout.columns.get(Topic.POSITION), column.beside.get(Topic.SPEED)
    has_speed = speed is not None and "limit" not in meanings_in(table.headings[speed])
    if (quantity := column.beside.get(Topic.QUANTITY)) is None:
        return position is not None or has_speed or bool(_OF_SERVICE & column.beside.keys())
    # With a count it could be stock, whose "position" is a shelf and whose machine comes after the item.
    if layout.tags[0] > (column.column or 0) or _has_run_out(table, quantity):
        return False
    cells = [] if position is None else [cell for cell in table.cells(position)[:_ROWS_SAMPLED] if cell]
    places = (cell for cell in cells if is_a_place(cell) and all(term.meanings for term in terms_in(cell)))
    return has_speed or 3 * sum(1 for _place in places) > len(cells)


def _has_run_out(table: SheetTable, quantity: int) -> bool:
    """A stock list has noughts. A machine does not list what it has none of."""
    cells = table.cells(quantity)[:_ROWS_SAMPLED]
    return 50 * cells.count("0") > len(cells)


def _likeness_of_spares(table: SheetTable, layout: RegisterLayout) -> Likeness:
    """Spares by asset: the machine leads each row, its rows stand together, and items recur under others."""
    column, tag = layout.bearings[0], layout.tags[0]
    about_items = (column.column, column.beside.get(Topic.CODE), layout.columns.get(Topic.PART))
    if column.column is None or any(index is not None and index < tag for index in about_items):
        return Likeness.STOCK
    # "Tag" alone is also a label on a box.
    is_of_machines = any(meanings_in(table.headings[index]) & {"machine"} for index in layout.tags)
    is_of_machines = is_of_machines or any(
        topic_of(heading) in _NAMES_MACHINES - {Topic.TAG} for heading in table.headings
    )
    rows, owner = [], ""
    for row in table.rows[:_ROWS_SAMPLED]:
        owner = row.cells[tag] or owner
        if row.cells[column.column]:
            rows.append((owner, row.cells))
    runs, machines = (
        sum(1 for _run in groupby(owner for owner, _cells in rows)),
        {owner for owner, _cells in rows},
    )
    is_grouped = len(machines) <= 0.7 * len(rows) and runs <= 1.1 * len(machines)
    quantity = column.beside.get(Topic.QUANTITY)
    if quantity is None:
        is_uncounted = not any(topic_of(heading) is Topic.QUANTITY for heading in table.headings)
        return Likeness.REGISTER if is_uncounted and (is_of_machines or is_grouped) else Likeness.STOCK
    if not is_grouped or _has_run_out(table, quantity):
        return Likeness.DOUBTFUL if is_of_machines else Likeness.STOCK
    if sum(topic_of(heading) in _NAMES_MACHINES for heading in table.headings) > 1:
        return Likeness.REGISTER  # a stock list does not describe its machines
    # What is held of a stock code is one figure, however many machines it is listed under.
    counts: dict[str, dict[str, str]] = defaultdict(dict)
    for owner, cells in rows:
        counts[cells[column.beside.get(Topic.CODE, column.column)]][owner] = cells[quantity]
    recurring = [by_machine for by_machine in counts.values() if len(by_machine) > 1]
    varies = any(len(set(by_machine.values())) > 1 for by_machine in recurring)
    is_coded = Topic.CODE in column.beside
    return (
        Likeness.REGISTER if varies and is_coded and 10 * len(recurring) >= len(counts) else Likeness.DOUBTFUL
    )
