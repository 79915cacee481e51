"""Tables whose rows are size bands, "over, up to and including", with the classes across."""

from typing import NamedTuple

from rodcat.errors import NotFoundError
from rodcat.language import _
from rodcat.reference.tables import ReferenceTable


class Band(NamedTuple):
    """One row of a table. A class's figures are in the columns ``<class>_<end>``, such as ``C3_min``."""

    table: ReferenceTable
    position: int

    def number(self, column: str) -> float | None:
        cell = self.table.rows[self.position].get(column)
        return None if isinstance(cell, str) else cell

    def text(self, column: str) -> str:
        return str(self.table.rows[self.position].get(column) or "")

    def pair(self, name: str, first: str = "min", second: str = "max") -> tuple[float, float] | None:
        one, other = self.number(f"{name}_{first}"), self.number(f"{name}_{second}")
        return None if one is None or other is None else (one, other)

    def classes(self, end: str = "min") -> list[str]:
        """Return the classes that have a figure in this band."""
        return [name for name in classes_in(self.table, end) if self.number(f"{name}_{end}") is not None]

    def holds(self, size_mm: float) -> bool:
        """A blank end is open."""
        upto = self.number("upto_mm")
        return (self.number("over_mm") or 0) < size_mm and (upto is None or size_mm <= upto)

    def wording(self) -> str:
        return _span(self, self)


def classes_in(table: ReferenceTable, end: str = "min") -> list[str]:
    suffix = f"_{end}"
    return [column.name.removesuffix(suffix) for column in table.columns if column.name.endswith(suffix)]


def bands(table: ReferenceTable) -> list[Band]:
    return [Band(table, position) for position in range(len(table.rows))]


def band_of(table: ReferenceTable, size_mm: float) -> Band:
    """Return the band of a size. Nothing is extrapolated: a size off the table is refused."""
    every = bands(table)
    for band in every:
        if band.holds(size_mm):
            return band
    message = _("Nothing is tabulated for {size} mm: the table '{name}' covers sizes {span}.")
    raise NotFoundError(
        message.format(size=f"{size_mm:g}", name=table.entry.name, span=_span(every[0], every[-1]))
    )


def _span(first: Band, last: Band) -> str:
    over, upto = first.number("over_mm"), last.number("upto_mm")
    if upto is None:
        return _("over {over} mm").format(over=over or 0)
    if not over:
        return _("up to {upto} mm").format(upto=upto)
    return _("over {over} up to {upto} mm").format(over=over, upto=upto)
