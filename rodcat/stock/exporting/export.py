"""The store's lists written out again, with what each bearing is."""

import json
import os
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any, NamedTuple

from sqlalchemy.orm import Session

from rodcat.catalog import Catalog
from rodcat.catalog.models.stock import StoredList
from rodcat.catalog.storage.files import finished_file
from rodcat.designation.key import service_features
from rodcat.designation.model import Designation
from rodcat.errors import InputError, NotFoundError
from rodcat.interchange import equivalents, target_makers
from rodcat.language import _
from rodcat.reference.kinds import feature_label, kind_name
from rodcat.spreadsheets.cells import NumberCell, cell_text, has_two_readings
from rodcat.spreadsheets.reader import read_spreadsheet
from rodcat.spreadsheets.writer import as_number, write_csv, write_xlsx
from rodcat.stock import storage
from rodcat.stock.duplicates import group_numbers
from rodcat.stock.headings import OUR_PREFIX, is_heading
from rodcat.stock.importing.own_export import LAYOUT_HEADING, LIST_HEADING, PROBLEM_HEADING, SHEET_HEADING
from rodcat.stock.items import RowItem
from rodcat.stock.layout import Layout
from rodcat.stock.lines import summary
from rodcat.stock.rows import StockRow
from rodcat.stock.snapshots import item_reader, reading_stock

_WRITERS = {".csv": write_csv, ".xlsx": write_xlsx}
# Not translated: scripts match on them, and so does an import.
_ABOUT_A_BEARING = ("type", "d mm", "D mm", "B mm", "features", "key", "duplicate group")
_DOUBT_HEADING = f"{OUR_PREFIX}doubt"
_BETWEEN_BEARINGS = " | "
_ROWS_A_STEP = 200


class ExportReport(NamedTuple):
    path: str
    rows: int


def export_stock(
    catalog: Catalog,
    path: str | os.PathLike[str],
    list_name: str | None = None,
    progress: storage.Progress | None = None,
) -> ExportReport:
    """Write every row, bearing or not. A file of that name is replaced only once the new one is whole."""
    target = Path(path)
    write = _WRITERS.get(target.suffix.lower())
    if write is None:
        raise InputError(_("End the file's name in .csv or .xlsx."))
    with reading_stock(catalog) as session:
        held = storage.all_lists(session)
        _refuse_the_original(target, held)
        lists = held if list_name is None else [storage.list_named(session, list_name)]
        total = sum(summary(session, stored).rows for stored in lists)
        if not total:
            raise NotFoundError(_("No stock is held. Bring in a list with 'rodcat stock import FILE'."))
        with finished_file(target) as draft:
            write(draft, _rows(session, lists, total, progress or (lambda done, total: None)))
    return ExportReport(os.fspath(path), total)


def _refuse_the_original(target: Path, lists: Sequence[StoredList]) -> None:
    """The user's own file has formulas, formats and sheets that an export would not bring back."""
    if target.is_file() and any(os.path.isfile(one.file) and target.samefile(one.file) for one in lists):
        try:
            is_export = any(
                LIST_HEADING in one.headings for one in read_spreadsheet(target, is_heading).tables
            )
        except InputError:
            is_export = False
        if not is_export:
            message = _("'{path}' is the file that the list came from. Export under another name.")
            raise InputError(message.format(path=target))


def _rows(
    session: Session, lists: Sequence[StoredList], total: int, progress: storage.Progress
) -> Iterator[list[str]]:
    layouts = {stored.id: storage.layouts_of(stored.layouts) for stored in lists}
    theirs = list(dict.fromkeys(name for some in layouts.values() for one in some for name in one.headings))
    makers, groups = tuple(target_makers()), group_numbers(session)
    about = [OUR_PREFIX + name for name in (*_ABOUT_A_BEARING, *makers)]
    yield [*theirs, *about, _DOUBT_HEADING, PROBLEM_HEADING, LIST_HEADING, SHEET_HEADING, LAYOUT_HEADING]
    facts_of: dict[tuple[str | None, ...], list[str]] = {}  # a cross-reference costs ten times a decode

    def facts(one: Designation) -> list[str]:
        number = (one.designation, one.maker, one.key, one.status)
        if number not in facts_of:
            facts_of[number] = _facts(one, groups.get(one.key), makers)
        return facts_of[number]

    done, reader = 0, item_reader(session)
    for stored in lists:
        sheets, described = _sheet_names(layouts[stored.id]), set()
        for batch in storage.stored_rows(session, stored.id):
            for _row_id, index, entry in batch:
                if done % _ROWS_A_STEP == 0:
                    progress(done, total)
                layout = layouts[stored.id][index]
                own = dict(zip(layout.headings, _own_cells(layout, entry), strict=True))
                items = reader.items(layout, entry, stored.name)
                bearings = [facts(item.designation) for item in items if item.designation]
                yield [
                    *(own.get(heading, "") for heading in theirs),
                    *(map(_joined, zip(*bearings, strict=True)) if bearings else [""] * len(about)),
                    _doubt(items[0]),
                    entry.problem.value if entry.problem else "",
                    stored.name,
                    sheets[index],
                    "" if index in described else json.dumps(layout.as_dict(), ensure_ascii=False),
                ]
                described.add(index)
                done += 1
    progress(done, total)


def _doubt(item: RowItem) -> str:
    number = item.designation.designation if item.designation else item.guess
    return item.doubt.message(number, item.recipe.against) if item.doubt else ""


def _sheet_names(layouts: Sequence[Layout]) -> list[str]:
    """An import tells a list's tables apart by these, so they must differ."""
    names = [layout.sheet for layout in layouts]
    return [f"{name} {at + 1}".strip() if name in names[:at] else name for at, name in enumerate(names)]


def _own_cells(layout: Layout, entry: StockRow) -> list[str]:
    names = {*layout.descriptions, *layout.suffixes, layout.number, layout.code, layout.location}
    cells = [
        cell if column in names or has_two_readings(cell) else as_number(cell)
        for column, cell in enumerate(entry.cells)
    ]
    if (
        layout.quantity is not None
        and entry.quantity is not None
        and has_two_readings(cells[layout.quantity])
    ):
        # What settled 1.200 does not travel with the cell, so it is written in a way that has one reading.
        figure = cell_text(entry.quantity)
        cells[layout.quantity] = NumberCell(f"{figure}0" if has_two_readings(figure) else figure)
    return cells


def _facts(one: Designation, group: int | None, makers: tuple[str, ...]) -> list[str]:
    features = [
        _feature(name, value) for name, value in service_features(one.kind or "", one.features).items()
    ]
    if one.unknown:
        features.append(_("not understood: {pieces}").format(pieces=" ".join(one.unknown)))
    numbers = {
        other.maker: f"{other.designation} ({other.mark})" if other.mark else other.designation
        for other in (equivalents(one, to=makers) if one.is_bearing and one.kind else ())
        if other.designation
    }
    return [
        kind_name(one.kind) if one.kind else "",
        *("" if size is None else cell_text(size) for size in (one.d, one.D, one.B)),
        "; ".join(features),
        one.key or "",
        "" if group is None else cell_text(group),
        *(numbers.get(maker) or "" for maker in makers),
    ]


def _feature(name: str, value: Any) -> str:
    if value is True:
        return feature_label(name)
    values = value if isinstance(value, tuple) else (value,)
    wording = ", ".join(feature_label(name, cell_text(one)) for one in values)
    return f"{feature_label(name)}: {wording}"


def _joined(cells: tuple[str, ...]) -> str:
    """A row stays one row, so that quantities still add up. Its bearings share the cells, in order."""
    if len(cells) == 1 or not any(cells):
        return cells[0]
    return _BETWEEN_BEARINGS.join(cell or "–" for cell in cells)
