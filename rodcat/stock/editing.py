"""Adding, changing and removing single items, and removing whole lists."""

from collections.abc import Iterable
from dataclasses import replace

from sqlalchemy import func, select
from sqlalchemy.orm import Session

from rodcat.catalog import Catalog
from rodcat.catalog.models.stock import StoredLine, StoredRow
from rodcat.designation.decoder import decode
from rodcat.errors import InputError, NotFoundError
from rodcat.language import N_, _
from rodcat.spreadsheets.cells import NumberCell, SheetRow, cell_text, has_two_readings, typed_text
from rodcat.spreadsheets.header import headings_from
from rodcat.stock import storage
from rodcat.stock.layout import Layout
from rodcat.stock.lines import IN_FILE_ORDER, LINES, StockLine, StockList, fetch_lines, summary
from rodcat.stock.rows import MOST_HELD, Problem, StockRow, known_maker, read_stock_row
from rodcat.stock.snapshots import decoder_stamp, item_reader, reading_stock, refresh
from rodcat.text import folded_phrase

CHANGED_MEANWHILE = N_("The list has changed meanwhile, so nothing was done. Look again.")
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
    is_all_bearings=True,
)


def add_item(
    catalog: Catalog,
    text: str,
    quantity: float | None = None,
    code: str = "",
    location: str = "",
    maker: str = "",
    minimum: float | None = None,
) -> StockLine:
    """Hold one item, in a list that imports leave alone. Adding it again sets its quantity."""
    fields = _cells(
        description=text, quantity=quantity, code=code, location=location, maker=maker, minimum=minimum
    )
    layout, entry = _changed(_ADDED, StockRow(0, ("",) * len(_ADDED.headings)), fields)
    refresh(catalog)  # the list's stamp is about to say that all its lines are up to date
    with catalog.writing() as session:
        reader = item_reader(session)
        lines = storage.decoded_lines(reader, layout, entry, ADDED_LIST)
        if lines[0].key is None:
            near = decode(fields["description"], known_maker(entry.maker)).suggestions
            raise InputError(no_bearing_message(fields["description"], near))
        held = storage.list_if_held(session, ADDED_LIST)
        layouts = list(dict.fromkeys((*(storage.layouts_of(held.layouts) if held else ()), layout)))
        stamp = decoder_stamp(catalog, reader.resolver)
        list_id = storage.describe_list(session, ADDED_LIST, "", layouts, "", stamp).id
        in_list, row_id = StoredRow.list_id == list_id, storage.next_row_id(session)
        number = (session.scalar(select(func.max(StoredRow.number)).where(in_list)) or 0) + 1
        for line in fetch_lines(session, LINES.where(in_list, StoredRow.code == entry.code)):
            if (line.text, line.maker, line.location) == (lines[0].text, entry.maker, entry.location):
                storage.delete_row(session, line.id)
                number = line.row
        row = storage.DecodedRow(layouts.index(layout), entry._replace(number=number), lines)
        storage.write_rows(session, list_id, row_id, [row])
        return _first_line(session, row_id)


def change_item(
    catalog: Catalog,
    line: StockLine,
    *,
    text: str | None = None,
    quantity: float | None = None,
    code: str | None = None,
    location: str | None = None,
    maker: str | None = None,
    minimum: float | None = None,
) -> StockLine:
    """Change what is given of a line's row. Importing its list again brings back what the file says."""
    fields = _cells(
        description=text, quantity=quantity, code=code, location=location, maker=maker, minimum=minimum
    )
    if not fields:
        raise InputError(_("Give something to change: the text, quantity, minimum, code, location or maker."))
    refresh(catalog)
    with catalog.writing() as session:
        _check_unchanged(session, [line])
        stored = storage.list_named(session, line.list_name)
        (((_id, index, entry),),) = storage.stored_rows(session, stored.id, StoredRow.id == line.id)
        if entry.problem is Problem.SLIPPED:
            raise InputError(_("This row's cells have slipped. Mend it in the file, and import that again."))
        layouts = storage.layouts_of(stored.layouts)
        layout, entry = _changed(layouts[index], entry, fields, line.heading)
        layouts += [] if layout in layouts else [layout]
        stored.layouts, stored.content = storage.layouts_json(layouts), ""
        session.flush()
        lines = storage.decoded_lines(item_reader(session), layout, entry, stored.name)
        if text is not None and line.key is not None and lines[0].key is None:
            raise InputError(no_bearing_message(fields["description"], decode(text).suggestions))
        storage.delete_row(session, line.id)
        storage.write_rows(
            session, stored.id, line.id, [storage.DecodedRow(layouts.index(layout), entry, lines)]
        )
        return _first_line(session, line.id)


def _cells(**given: str | float | None) -> dict[str, str]:
    """Return the cell for each value that is given."""
    cells: dict[str, str] = {}
    for name, value in given.items():
        if isinstance(value, str):
            cells[name] = typed_text(value)
            if len(cells[name]) > LONGEST_FIELD:
                raise InputError(_("Keep each field within {limit} characters.").format(limit=LONGEST_FIELD))
        elif value is not None:
            if not 0 <= value <= MOST_HELD:
                raise InputError(_("The quantity must be zero or more, and a million at most."))
            figure = cell_text(value)
            cells[name] = NumberCell(f"{figure}0" if has_two_readings(figure) else figure)
    return cells


def _changed(
    layout: Layout, entry: StockRow, fields: dict[str, str], heading: str = ""
) -> tuple[Layout, StockRow]:
    """Put cells into a row. Where its table has no column for one, the row gets one."""
    cells = list(entry.cells)
    for name, cell in fields.items():
        if name == "description":
            described = [one for one in layout.descriptions if layout.headings[one] == heading]
            # The text stands for the whole item, so the cells that were read with it go.
            for column in (layout.number, *layout.further_numbers, *layout.suffixes):
                if column is not None and column != layout.code:
                    cells[column] = ""
            cells[(described or layout.descriptions)[0]] = cell
        elif (column := getattr(layout, name)) is not None:
            cells[column] = cell
        elif cell:
            headings = headings_from((*layout.headings, name.capitalize()))
            layout = replace(layout, headings=headings, **{name: len(cells)})  # type: ignore[arg-type]
            cells.append(cell)
    changed = read_stock_row(layout, SheetRow(entry.number, tuple(cells)))
    # A stored cell has forgotten that it was a number, which is what settled 1.234.
    kept = {name: getattr(entry, name) for name in ("quantity", "minimum", "price") if name not in fields}
    if changed.problem is Problem.DECIMAL_MARK and entry.problem is None:
        changed = changed._replace(problem=None, problem_cell="")
    return layout, changed._replace(**kept)


def _first_line(session: Session, row_id: int) -> StockLine:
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
    with reading_stock(catalog) as session:
        if list_name is not None:
            names = names.where(StoredRow.list_id == storage.list_named(session, list_name).id)
        # Compared here, as the engines fold letter case and accents differently.
        held = session.connection().execute(names).all() if wanted else []
        ids = {one.id for one in held if folded_phrase(one.code) == wanted}
        ids = ids or {one.id for one in held if folded_phrase(one.text) == wanted}
        lines = [
            line
            for batch in batches(ids)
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
    lines = list(lines)
    row_ids = {line.id for line in lines}
    with catalog.writing() as session:
        _check_unchanged(session, lines)
        for batch in batches(row_ids):
            storage.delete_rows(session, StoredRow.id.in_(batch))
    return len(row_ids)


def _check_unchanged(session: Session, lines: list[StockLine]) -> None:
    """The list may have been imported again since the lines were read."""
    wanted = {line.id: (line.list_name, line.row, line.text) for line in lines}
    for batch in batches(wanted):
        held = fetch_lines(session, LINES.where(StoredRow.id.in_(batch)))
        if {one.id for one in held if wanted[one.id] == (one.list_name, one.row, one.text)} != set(batch):
            raise NotFoundError(_(CHANGED_MEANWHILE))


def remove_list(catalog: Catalog, name: str) -> StockList:
    with catalog.writing() as session:
        stored = storage.list_named(session, name)
        removed = summary(session, stored)
        storage.delete_rows(session, StoredRow.list_id == stored.id)
        session.delete(stored)
    return removed


def batches(ids: Iterable[int]) -> list[list[int]]:
    ordered = sorted(ids)
    return [ordered[at : at + storage.BATCH_ROWS] for at in range(0, len(ordered), storage.BATCH_ROWS)]
