"""Importing, listing and removing the user's own ratings and sizes."""

import os
from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from datetime import UTC, datetime
from typing import Any, NamedTuple

from rodcat.catalog import Catalog
from rodcat.catalog.ratings import own_figures
from rodcat.catalog.ratings.designs import listed_for
from rodcat.catalog.ratings.own_figures import OwnFigures, decode_number, meaning, spelling
from rodcat.errors import InputError, NotFoundError
from rodcat.language import _
from rodcat.ratings_import.columns import FORCE, has_unknown_unit, is_heading, names_number, unit_named
from rodcat.ratings_import.layout import FigureLayout, layout_of
from rodcat.ratings_import.rows import check_number, checked_figures, doubts, read_cell, split_unit
from rodcat.reference.makers import maker_spellings
from rodcat.reference.ratings import Rating, typical_ratings
from rodcat.spreadsheets.cells import SheetRow, decimal_mark, is_blank, is_error, is_number, mark_named
from rodcat.spreadsheets.reader import read_spreadsheet
from rodcat.stock.importing.blocks import stacked
from rodcat.stock.rows import known_maker

LONGEST_NUMBER = 100


class FigureOptions(NamedTuple):
    maker: str | None = None  # of the rows that name none
    unit: str | None = None  # of the ratings whose heading and cell name none
    column: str | None = None  # of the bearings' numbers
    sheet: str | None = None
    encoding: str | None = None
    separator: str | None = None
    decimal: str | None = None  # "comma" or "point"
    dry_run: bool = False


class RowProblem(NamedTuple):
    sheet: str
    row: int
    text: str
    problem: str


@dataclass
class FiguresReport:
    """Every row is a bearing, something other (a subtitle, a repeat, no figures) or a problem."""

    file: str
    entries: list[OwnFigures] = field(default_factory=list)
    other_rows: list[RowProblem] = field(default_factory=list)
    problem_rows: list[RowProblem] = field(default_factory=list)
    layouts: list[FigureLayout] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    replaced: int = 0
    saved: bool = False

    @property
    def bearings(self) -> int:
        return len(self.entries)

    @property
    def other(self) -> int:
        return len(self.other_rows)

    @property
    def problems(self) -> int:
        return len(self.problem_rows)

    @property
    def rows(self) -> int:
        return self.bearings + self.other + self.problems

    def as_dict(self) -> dict[str, Any]:
        return {
            **{name: getattr(self, name) for name in ("rows", "bearings", "other", "problems")},
            "replaced": self.replaced,
            "saved": self.saved,
            "sheets": [layout.as_dict() for layout in self.layouts],
            "other_rows": [row._asdict() for row in self.other_rows],
            "problem_rows": [row._asdict() for row in self.problem_rows],
            "warnings": self.warnings,
        }


def import_figures(
    catalog: Catalog, path: str | os.PathLike[str], options: FigureOptions | None = None
) -> FiguresReport:
    """Store the file's sound rows, all at once, in place of earlier figures for the same bearings."""
    options = options or FigureOptions()
    report = _FileReader(path, options).read()
    if options.dry_run or not report.entries:
        with catalog.reading() as session:
            report.replaced = len(own_figures.replaced_by(session.connection(), report.entries))
    else:
        with catalog.writing() as session:
            report.replaced = len(own_figures.save(session.connection(), report.entries))
        report.saved = True
    return report


def list_figures(catalog: Catalog) -> list[OwnFigures]:
    with catalog.reading() as session:
        return own_figures.stored(session.connection())


def remove_figures(
    catalog: Catalog,
    number: str | None = None,
    maker: str | None = None,
    file: str | None = None,
    dry_run: bool = False,
) -> list[OwnFigures]:
    """Remove and return the figures that meet every condition given: all of them, if none is."""
    with catalog.reading() if dry_run else catalog.writing() as session:
        connection = session.connection()
        if number is None:
            chosen = own_figures.stored(connection)
        else:
            wanted = decode_number(number, maker)
            maker = maker or next(
                (word for word in number.upper().split() if word in maker_spellings()), None
            )
            chosen = [
                entry
                for entry in own_figures.stored_for(connection, wanted)
                if meaning(entry.designation) == meaning(wanted) or spelling(entry.number) == spelling(number)
            ]
        if maker:
            chosen = [entry for entry in chosen if (entry.maker or "").upper() == _maker_name(maker).upper()]
        if file:
            chosen = [entry for entry in chosen if entry.file == _file_name(file)]
        if not chosen:
            raise NotFoundError(_("You have no such figures. 'rodcat ratings list' shows those you have."))
        if not dry_run:
            own_figures.remove(connection, chosen)
    return chosen


def _maker_name(name: str) -> str:
    """Return a known maker's first spelling, and any other as the user wrote it."""
    return known_maker(name) or " ".join(name.encode(errors="replace").decode().split())


def _file_name(path: str | os.PathLike[str]) -> str:
    return os.fsencode(os.path.basename(path)).decode(errors="replace")


def _is_header(row: SheetRow) -> bool:
    """Tell a further header from a subtitle, or from a row of units."""
    words = [cell for cell in row.cells if cell and not is_number(cell)]
    is_all_words = len(words) >= 2 and len(words) == len(row.cells) - row.cells.count("")
    return is_all_words and any(map(names_number, words)) and sum(map(is_heading, words)) > len(words) / 2


class _FileReader:
    def __init__(self, path: str | os.PathLike[str], options: FigureOptions) -> None:
        if options.unit is not None and unit_named(options.unit) not in FORCE.units:
            raise InputError(
                _("'{unit}' is not a unit of force. Use kN, N, kgf or lbf.").format(unit=options.unit)
            )
        self.mark = mark_named(options.decimal)
        self.path, self.options = path, options
        self.report = FiguresReport(_file_name(path))
        self.now = datetime.now(UTC).replace(tzinfo=None)
        self.seen: dict[tuple[str, str | None], tuple[int, OwnFigures]] = {}
        # From the seed, as the decoder's sizes are: a figure is judged the same whatever was imported before.
        self.typical: dict[tuple[str, str], list[Rating]] = defaultdict(list)
        for rating in typical_ratings():
            self.typical[rating.kind, rating.basic].append(rating)

    def read(self) -> FiguresReport:
        book = read_spreadsheet(
            self.path,
            is_heading,
            sheet=self.options.sheet,
            encoding=self.options.encoding,
            separator=self.options.separator,
        )
        self.report.warnings.extend(book.warnings)
        for table in (block for sheet in book.tables for block in stacked(sheet, _is_header)):
            if layout := layout_of(table, self.options.column, self.options.unit):
                self._read_table(layout)
            else:
                note = _("The sheet has no column of ratings or sizes.")
                self.report.other_rows.extend(
                    RowProblem(table.sheet, row.number, row.cells[0], note) for row in table.rows
                )
        if not self.report.layouts:
            message = _(
                "'{path}' has no heading that names a rating or a size. "
                "Give it a header such as: Designation, C (kN), C0 (kN), d, D, B."
            )
            raise InputError(message.format(path=self.report.file))
        return self.report

    def _read_table(self, layout: FigureLayout) -> None:
        table, report = layout.table, self.report
        report.layouts.append(layout)
        unread = _("The column '{name}' was not used: its brackets hold no unit that rodcat knows.")
        report.warnings.extend(unread.format(name=name) for name in filter(has_unknown_unit, layout.unused))
        digits = {
            name: [split_unit(cell)[0] for cell in table.cells(column.place)]
            for name, column in layout.figures.items()
        }
        everywhere = decimal_mark(cell for cells in digits.values() for cell in cells)
        marks = {name: self.mark or decimal_mark(cells) or everywhere for name, cells in digits.items()}
        for row in table.rows:
            where = (table.sheet, row.number, row.cells[layout.number][:LONGEST_NUMBER])
            try:
                if reason := self._read_row(layout, row, marks):
                    report.other_rows.append(RowProblem(*where, reason))
            except InputError as error:
                report.problem_rows.append(RowProblem(*where, str(error)))

    def _read_row(self, layout: FigureLayout, row: SheetRow, marks: Mapping[str, str | None]) -> str | None:
        """Add the row's figures to the report, or return why there is nothing to add."""
        if row.fault:
            raise InputError(row.fault)
        cells = {name: row.cells[column.place] for name, column in layout.figures.items()}
        if row is layout.table.rows[0] and any(map(unit_named, cells.values())):
            return _("It gives the units.")
        readings = {
            name: reading
            for name, cell in cells.items()
            if (reading := read_cell(cell, layout.figures[name], marks[name]))
        }
        if not readings:
            return _("It has no figures.")
        number = " ".join(row.cells[layout.number].split())
        if is_error(number) or len(number) > LONGEST_NUMBER or not any(map(str.isdigit, number)):
            raise InputError(_("The row has figures, but no bearing number."))
        named = "" if layout.maker is None or is_blank(row.cells[layout.maker]) else row.cells[layout.maker]
        maker = _maker_name(named or self.options.maker or "") or None
        entry = OwnFigures(number, maker or decode_number(number, None).maker, {}, self.report.file, self.now)
        check_number(entry.designation, readings)
        typical = listed_for(entry.designation, self.typical)
        entry = replace(entry, figures=checked_figures(entry.designation, readings, typical))
        return self._add(entry, row.number, typical)

    def _add(self, entry: OwnFigures, row_number: int, typical: list[Rating]) -> str | None:
        first_row, first = self.seen.setdefault((spelling(entry.number), entry.maker), (row_number, entry))
        if first is not entry:
            if first.figures != entry.figures:
                raise InputError(
                    _("Row {row} has the same number with other figures, and is the one used.").format(
                        row=first_row
                    )
                )
            return _("It repeats row {row}.").format(row=first_row)
        self.report.entries.append(entry)
        self.report.warnings.extend(doubts(entry, typical))
        return None
