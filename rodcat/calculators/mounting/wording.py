"""How ranges, limit sizes and tables are written on the mounting sheets, in metric units or inches."""

from collections.abc import Collection

from rodcat.calculators.framework.measures import converted, in_inches, shown_unit
from rodcat.calculators.framework.working import Working
from rodcat.language import _
from rodcat.lookups.bands import Band
from rodcat.sheets.table import table_block

_FINE_RANGE_UM = 8  # a ten-thousandth of an inch is 2.54 µm: too coarse for a narrower range


def _inch_places(width_um: float) -> int:
    return 4 if abs(width_um) >= _FINE_RANGE_UM else 5


def _figures(low: float, high: float, unit: str, places: int) -> list[str]:
    if shown_unit(unit) != unit:
        places = _inch_places(high - low) if unit == "µm" else 4
    rounded = (
        round(converted(value, unit)[0], places) + 0.0 for value in (low, high)
    )  # + 0.0 turns -0 into 0
    return [f"{value:.5f}".rstrip("0").rstrip(".") for value in rounded]


def span(low: float, high: float, unit: str = "µm", places: int = 4, *, bare: bool = False) -> str:
    """Write a range; computed ones are rounded to ``places``. A ``bare`` one leaves its unit out."""
    first, last = _figures(low, high, unit, places)
    shown = "" if bare else shown_unit(unit)
    if first == last:
        return f"{first} {shown}".rstrip()
    return _("{low} to {high} {unit}").format(low=first, high=last, unit=shown).rstrip()


def amount(value_um: float) -> str:
    return span(value_um, value_um, places=1)


def limits_text(upper_um: float, lower_um: float, *, bare: bool = False) -> str:
    """Write two deviations as drawings do.

    >>> limits_text(13, 2)
    '+13/+2 µm'
    """
    signed = (
        one if one == "0" or one[0] == "-" else f"+{one}" for one in _figures(upper_um, lower_um, "µm", 4)
    )
    return f"{'/'.join(signed)} {'' if bare else shown_unit('µm')}".rstrip()


def size_text(size_mm: float) -> str:
    """Write a measured size to the last figure that a micrometer reads."""
    return f"{converted(size_mm, 'mm')[0]:.4f} in" if in_inches() else f"{size_mm:.3f} mm"


def limit_sizes(working: Working, name: str, nominal_mm: float, upper_um: float, lower_um: float) -> str:
    """Put the least and greatest size in the results, and return them written to the micrometre."""
    sizes = [round(nominal_mm + deviation / 1000, 6) for deviation in (lower_um, upper_um)]
    working.results[f"{name}_min_mm"], working.results[f"{name}_max_mm"] = sizes
    places = 3 if all(round(size, 3) == size for size in sizes) else 4
    if in_inches():
        places = _inch_places(upper_um - lower_um)
    low, high = (f"{converted(size, 'mm')[0]:.{places}f}" for size in sizes)
    return _("{low} to {high} {unit}").format(low=low, high=high, unit=shown_unit("mm"))


def show_band(working: Working, band: Band, columns: Collection[str], reach: int | None = None) -> None:
    """Show the table behind a figure, with its row and columns marked. It stays in the maker's units."""
    entry = band.table.entry
    working.show(table_block(band.table, band.position, columns, _(entry.title), reach))
    working.cite(entry.source)
