"""How ranges, limit sizes and tables are written on the mounting sheets."""

from collections.abc import Collection

from rodcat.calculators.framework.working import Working
from rodcat.language import _
from rodcat.lookups.bands import Band
from rodcat.sheets.figures import exact
from rodcat.sheets.table import table_block


def span(low: float, high: float, unit: str = "µm", places: int = 4) -> str:
    """Write a range; computed ones are rounded to ``places``."""
    first, last = exact(round(low, places)), exact(round(high, places))
    if first == last:
        return f"{first} {unit}".rstrip()
    return _("{low} to {high} {unit}").format(low=first, high=last, unit=unit).rstrip()


def limit_sizes(working: Working, name: str, nominal_mm: float, upper_um: float, lower_um: float) -> str:
    """Put the least and greatest size in the results, and return them written to the micrometre."""
    sizes = [round(nominal_mm + deviation / 1000, 6) for deviation in (lower_um, upper_um)]
    working.results[f"{name}_min_mm"], working.results[f"{name}_max_mm"] = sizes
    places = 3 if all(round(size, 3) == size for size in sizes) else 4
    low, high = (f"{size:.{places}f}" for size in sizes)
    return _("{low} to {high} {unit}").format(low=low, high=high, unit="mm")


def show_band(working: Working, band: Band, columns: Collection[str], reach: int | None = None) -> None:
    """Show the table behind a figure, with its row and columns marked."""
    entry = band.table.entry
    working.show(table_block(band.table, band.position, columns, _(entry.title), reach))
    working.cite(entry.source)
