"""Adding and removing single items, and removing whole lists."""

import math
from collections.abc import Iterable

from sqlalchemy import func, select

from rodcat.catalog import Catalog
from rodcat.catalog.models.stock import StoredLine, StoredRow
from rodcat.designation.decoder import decode
from rodcat.errors import InputError, NotFoundError
from rodcat.language import _
from rodcat.spreadsheets.cells import SheetRow, cell_text, typed_text
from rodcat.stock import storage
from rodcat.stock.layout import Layout
from rodcat.stock.lines import IN_FILE_ORDER, LINES, StockLine, StockList, fetch_lines, summary
from rodcat.stock.rows import known_maker, read_stock_row
from rodcat.text import folded_phrase

ADDED_LIST = "added-items"
LONGEST_FIELD = 500
_ADDED = Layout(
    "",
    ("Code", "Description", "Maker", "Quantity", "Location"),
    descriptions=(1,),
    code=0,
    maker=2,
    quantity=3,
    location=4,
    decimal_mark=".",
)


def add_item(
    catalog: Catalog,
    text: str,
    quantity: float | None = None,
    code: str = "",
    location: str = "",
    maker: str = "",
) -> StockLine:
    """Hold one item, in a list that imports leave alone. Adding it again sets its quantity."""
    code, text, maker, location = fields = [typed_text(field) for field in (code, text, maker, location)]
    if max(map(len, fields)) > LONGEST_FIELD:
        raise InputError(_("Keep each field within {limit} characters.").format(limit=LONGEST_FIELD))
    if quantity is not None and not (math.isfinite(quantity) and quantity >= 0):
        raise InputError(_("The quantity must be zero or more."))
    count = "" if quantity is None else cell_text(quantity)
    entry = read_stock_row(_ADDED, SheetRow(0, (code, text, maker, count, location)))
    lines = storage.decoded_lines(_ADDED, entry)
    if lines[0].key is None:
        raise InputError(no_bearing_message(text, decode(text, known_maker(maker)).suggestions))

    storage.refresh(catalog)  # the list's stamp is about to say that all its lines are up to date
    with catalog.writing() as session:
        held = storage.list_if_held(session, ADDED_LIST)
        layouts = storage.layouts_of(held.layouts) if held else []
        layouts += [] if _ADDED in layouts else [_ADDED]
        list_id = storage.describe_list(catalog, session, ADDED_LIST, "", layouts, "").id
        in_list, row_id = StoredRow.list_id == list_id, storage.next_row_id(session)
        number = (session.scalar(select(func.max(StoredRow.number)).where(in_list)) or 0) + 1
        for line in fetch_lines(session, LINES.where(in_list, StoredRow.code == entry.code)):
            if (line.text, line.maker, line.location) == (lines[0].text, entry.maker, entry.location):
                storage.delete_rows(session, StoredRow.id == line.id)
                number = line.row
        row = storage.DecodedRow(layouts.index(_ADDED), entry._replace(number=number), lines)
        storage.write_rows(session, list_id, row_id, [row])
        return fetch_lines(session, LINES.where(StoredRow.id == row_id).order_by(*IN_FILE_ORDER))[0]


def no_bearing_message(text: str, suggestions: Iterable[str]) -> str:
    if near := ", ".join(suggestions):
        return _("No bearing was found in '{text}'. Did you mean {near}?").format(text=text, near=near)
    return _("No bearing was found in '{text}'. Type the number as it is on the box.").format(text=text)


def items_named(
    catalog: Catalog,
    name: str,
    list_name: str | None = None,
    location: str | None = None,
    row: int | None = None,
) -> list[StockLine]:
    """Return one line for each row with this stock code; failing that, with this very text."""
    wanted = folded_phrase(typed_text(name))
    names = select(StoredRow.id, StoredRow.code, StoredLine.text).join(StoredLine)
    with storage.reading_stock(catalog) as session:
        if list_name is not None:
            names = names.where(StoredRow.list_id == storage.list_named(session, list_name).id)
        # Compared here, as the engines fold letter case and accents differently.
        held = session.connection().execute(names).all() if wanted else []
        ids = {one.id for one in held if folded_phrase(one.code) == wanted}
        ids = ids or {one.id for one in held if folded_phrase(one.text) == wanted}
        lines = [
            line
            for batch in _batches(ids)
            for line in fetch_lines(session, LINES.where(StoredRow.id.in_(batch)).order_by(*IN_FILE_ORDER))
            if row in (None, line.row)
            and (location is None or folded_phrase(location) == folded_phrase(line.location))
        ]
    if not lines:
        message = _("No item has the stock code or text '{name}'. 'rodcat stock list' shows what is held.")
        raise NotFoundError(message.format(name=name))
    by_row = {line.id: line for line in sorted(lines, key=lambda line: folded_phrase(line.text) == wanted)}
    return sorted(by_row.values(), key=lambda line: line.id)


def remove_rows(catalog: Catalog, lines: Iterable[StockLine]) -> int:
    """Remove the rows that these lines came from, and return how many those were."""
    wanted = {line.id: (line.list_name, line.row, line.text) for line in lines}
    with catalog.writing() as session:
        for batch in _batches(wanted):
            # The list may have been imported again since the lines were read.
            held = fetch_lines(session, LINES.where(StoredRow.id.in_(batch)))
            if {one.id for one in held if wanted[one.id] == (one.list_name, one.row, one.text)} != set(batch):
                raise NotFoundError(_("The list has changed meanwhile, so nothing was removed. Look again."))
            storage.delete_rows(session, StoredRow.id.in_(batch))
    return len(wanted)


def remove_list(catalog: Catalog, name: str) -> StockList:
    with catalog.writing() as session:
        stored = storage.list_named(session, name)
        removed = summary(session, stored)
        storage.delete_rows(session, StoredRow.list_id == stored.id)
        session.delete(stored)
    return removed


def _batches(ids: Iterable[int]) -> list[list[int]]:
    ordered = sorted(ids)
    return [ordered[at : at + storage.BATCH_ROWS] for at in range(0, len(ordered), storage.BATCH_ROWS)]
