"""Which column of a sheet of ratings holds what, and in which unit."""

from collections.abc import Mapping
from typing import Any, NamedTuple

from rodcat.catalog.ratings.own_figures import decode_number
from rodcat.errors import InputError
from rodcat.language import _
from rodcat.ratings_import.columns import (
    FORCE,
    FigureColumn,
    figure_columns,
    names_maker,
    names_number,
    names_stock_code,
    unit_named,
)
from rodcat.spreadsheets.reader import SheetTable

ROWS_SAMPLED = 30


class FigureLayout(NamedTuple):
    """Which column of a sheet holds what."""

    table: SheetTable
    number: int
    maker: int | None
    figures: Mapping[str, FigureColumn]

    @property
    def unused(self) -> list[str]:
        used = {self.number, self.maker, *(column.place for column in self.figures.values())}
        return [
            heading
            for place, heading in enumerate(self.table.headings)
            if place not in used and any(self.table.cells(place))
        ]

    def as_dict(self) -> dict[str, Any]:
        places = {"designation": self.number, "maker": self.maker}
        places.update({name: column.place for name, column in self.figures.items()})
        columns = {name: self.table.headings[place] for name, place in places.items() if place is not None}
        return {"sheet": self.table.sheet, "columns": columns, "unused": self.unused}


def layout_of(table: SheetTable, number_column: str | None, force_unit: str | None) -> FigureLayout | None:
    """Return the layout, or None for a sheet without figures. The user may have named a column and a unit."""
    figures = figure_columns(table) if table.header_row else {}
    if not figures:
        return None
    maker = next((place for place, heading in enumerate(table.headings) if names_maker(heading)), None)
    number = _number_column(table, number_column, {maker, *(column.place for column in figures.values())})
    under_header = table.rows[0].cells  # catalogues give the units on a line of their own
    for name, column in figures.items():
        given = (
            column.unit,
            unit_named(under_header[column.place]),
            column.measure is FORCE and unit_named(force_unit or ""),
        )
        unit = next((unit for unit in given if unit and unit in column.measure.units), None)
        figures[name] = column._replace(unit=unit)
    return FigureLayout(
        table, number, maker, {name: column for name, column in figures.items() if column.place != number}
    )


def _number_column(table: SheetTable, named: str | None, taken: set[int | None]) -> int:
    """Take the column that reads most as bearing numbers, of those so headed if any is."""
    if named is not None:
        if (place := table.column(named)) is None:
            message = _("There is no column '{name}'. The columns are: {columns}.")
            raise InputError(message.format(name=named, columns=", ".join(table.headings)))
        return place
    rows = table.rows[:ROWS_SAMPLED]
    bearings = {
        place: sum(decode_number(row.cells[place], None).is_bearing for row in rows)
        for place in range(len(table.headings))
        if place not in taken
    }
    headed = [place for place in bearings if names_number(table.headings[place])]
    # Stock codes can look like bearings, and would take another bearing's figures.
    surer = [place for place in headed if bearings[place] and not names_stock_code(table.headings[place])]
    candidates = surer or headed or [place for place, count in bearings.items() if 2 * count > len(rows)]
    if not candidates:
        message = _(
            "No column is headed as the bearing's number. Name it with --column; there are: {columns}."
        )
        raise InputError(message.format(columns=", ".join(table.headings)))
    return max(candidates, key=bearings.__getitem__)
