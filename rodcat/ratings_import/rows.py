"""Reading one row of a table of ratings, and refusing what no bearing could have."""

import re
import unicodedata
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from rodcat.catalog.ratings.own_figures import GEOMETRY_FIGURES, RATING_FIGURES, SIZE_FIGURES, OwnFigures
from rodcat.catalog.ratings.own_sizes import departing_sizes, size_warning
from rodcat.catalog.ratings.plausibility import (
    USUAL_MARGIN,
    Bounds,
    makers_range,
    plausible_figure,
    plausible_size,
)
from rodcat.designation.model import Designation, Status
from rodcat.errors import InputError
from rodcat.language import _
from rodcat.ratings_import.columns import FORCE, FigureColumn, unit_named
from rodcat.reference.kinds import Family, kind_name
from rodcat.reference.ratings import Rating
from rodcat.spreadsheets.cells import NumberCell, cell_number, has_two_readings, is_blank

_WITH_UNIT = re.compile(r"([-+−\d.,'’\s]*\d)\s*((?![eE][-+]?\d)[^\d\s.,].*)")


class CellFigure(NamedTuple):
    """A cell's number, before its unit is applied."""

    column: FigureColumn
    number: float
    unit: str

    def value(self, unit: str | None = None) -> float:
        """Return it in the stored unit, without the last digit's noise from converting."""
        return float(f"{self.number * self.column.measure.units[(unit or self.unit).lower()]:.10g}")


def split_unit(cell: str) -> tuple[str, str]:
    """
    >>> split_unit("14,8 kN"), split_unit("1.2e3")
    (('14,8', 'kN'), ('1.2e3', ''))
    """
    found = _WITH_UNIT.fullmatch(unicodedata.normalize("NFKC", cell))
    return (found[1], found[2]) if found else (cell, "")


def read_cell(cell: str, column: FigureColumn, mark: str | None) -> CellFigure | None:
    """Return a cell's figure, or None where it is left empty: by a dash, or by a zero, as exports do."""
    if is_blank(cell):
        return None
    digits, written = split_unit(cell)
    unit = unit_named(written) if written else column.unit or column.measure.bare
    try:
        if unit is None or unit.lower() not in column.measure.units:
            raise InputError(_("'{text}' is not a figure in a unit that suits it.").format(text=cell[:40]))
        if mark is None and has_two_readings(digits) and not isinstance(cell, NumberCell):
            raise InputError(
                _("'{text}' can be read two ways. Use --decimal comma or point.").format(text=cell)
            )
        number = cell_number(digits, mark)
    except InputError as error:
        raise InputError(_("{column}: {problem}").format(column=column.heading, problem=error)) from None
    return CellFigure(column, number, unit) if number else None


def check_number(designation: Designation, readings: Mapping[str, CellFigure]) -> None:
    """Refuse a number that does not stand for exactly one bearing."""
    if designation.status is Status.UNKNOWN:
        if not {"d", "D"} <= readings.keys():
            raise InputError(_("rodcat does not know this number. For a special bearing, give d and D too."))
    elif designation.family == Family.ACCESSORY:
        raise InputError(_("This is an accessory, not a bearing."))
    elif designation.others:
        raise InputError(_("This names more than one bearing. Give each its own row."))
    elif designation.features.set_size > 1:
        raise InputError(_("This is a matched set. Give the number and the figures of one of its bearings."))


def checked_figures(
    designation: Designation, readings: Mapping[str, CellFigure], typical: Sequence[Rating]
) -> dict[str, float]:
    """Return a row's figures in their stored units. ``typical`` are the size's ratings in any design."""
    standard = {name: size for name in ("d", "D", "B") if (size := getattr(designation, name))}
    figures: dict[str, float] = {}
    for name in filter(readings.__contains__, SIZE_FIGURES):
        figures[name] = _within(readings[name], plausible_size(name, standard.get(name)))
    sizes = standard | figures
    if "d" in sizes and "D" in sizes and sizes["d"] >= sizes["D"]:
        message = _("The bore, {d} mm, is not smaller than the outside diameter, {D} mm.")
        raise InputError(message.format(d=f"{sizes['d']:g}", D=f"{sizes['D']:g}"))
    if departing_sizes(figures, designation).keys() - {"B"}:
        typical = ()
    housed = designation.family in (Family.HOUSED_UNIT, Family.TRACK_ROLLER, Family.PLAIN, None)
    for name in filter(readings.__contains__, (*RATING_FIGURES, *GEOMETRY_FIGURES)):
        figures[name] = _within(readings[name], plausible_figure(name, sizes | figures, typical, housed))
    if figures.get("z", 0) % 1:
        raise InputError(
            _("{column}: the count must be a whole number.").format(column=readings["z"].column.heading)
        )
    return figures


def doubts(entry: OwnFigures, typical: Sequence[Rating]) -> Iterator[str]:
    """Yield what may be right, but may as well be a slip of the finger."""
    designation = entry.designation
    if designation.kind:
        for warning in designation.warnings:
            yield _("{number}: {warning}").format(number=entry.label, warning=warning)
    if designation.kind and designation.status is Status.AMBIGUOUS:
        message = _("{number} can be read in more than one way. It is taken as {basic}: {kind}.")
        yield message.format(number=entry.label, basic=designation.basic, kind=kind_name(designation.kind))
    if designation.kind and designation.unknown:
        message = _("{number}: {pieces} is not understood, so the figures serve only numbers that have it.")
        yield message.format(number=entry.label, pieces=", ".join(designation.unknown))
    if special := size_warning(entry):
        yield special
        return
    for name in ("C", "C0"):
        given, usual = entry.figures.get(f"{name}_kN"), makers_range(name, typical)
        if given and usual and not usual.low / USUAL_MARGIN <= given <= usual.high * USUAL_MARGIN:
            message = _("{number}: {name} is {given} kN, while makers give {low} to {high} kN. Check it.")
            yield message.format(
                number=entry.label,
                name=name,
                given=f"{given:g}",
                low=f"{usual.low:g}",
                high=f"{usual.high:g}",
            )


def _within(reading: CellFigure, plausible: Bounds) -> float:
    if plausible.holds(reading.value()):
        return reading.value()
    column, measure = reading.column, reading.column.measure
    words = {
        "column": column.heading,
        "figure": f"{reading.number:g} {measure.spelled(reading.unit)}".strip(),
    }
    likely = [unit for unit in measure.suspects if plausible.holds(reading.value(unit))]
    if not likely:
        message = _("{column}: {figure} is not plausible for this bearing; {low} to {high} would be.")
        low, high = (f"{float(f'{limit:.2g}'):g}" for limit in plausible)
        raise InputError(message.format(low=low, high=f"{high} {measure.stored}".strip(), **words))
    middle = plausible.low * plausible.high  # squared: the range is one of ratios
    unit = min(likely, key=lambda unit: max(ratio := reading.value(unit) ** 2 / middle, 1 / ratio))
    if measure is FORCE and column.unit is None:
        message = _(
            "{column}: {figure} is not plausible for this bearing. If it is in {unit}, add --unit {unit}."
        )
    else:
        message = _(
            "{column}: {figure} is not plausible for this bearing. "
            "If it is in {unit}, say so in the cell or heading."
        )
    raise InputError(message.format(unit=unit, **words))
