"""Boundary dimensions of the bearings that makers' catalogues list."""

from collections.abc import Iterator
from functools import cache
from typing import NamedTuple

from rodcat import seed


class Size(NamedTuple):
    """Sizes in mm; None where no source gives one."""

    kind: str
    basic: str
    d: float | None
    D: float | None
    B: float | None
    B_closed: float | None  # with shields or seals, where that can differ from the open width
    r_min: float | None
    source: str


@cache
def _rows(kind: str) -> dict[str, dict[str, str]]:
    path = f"sizes/{kind}"
    return {row["basic"]: row for row in seed.rows(path)} if seed.exists(path) else {}


def size_of(kind: str, basic: str) -> Size | None:
    row = _rows(kind).get(basic)
    if row is None:
        return None
    d, outside, width, closed, chamfer = (
        float(row[name]) if row.get(name) else None for name in ("d", "D", "B", "B_closed", "r_min")
    )
    return Size(kind, basic, d, outside, width, closed, chamfer, row["source"])


def is_common(series: str, bore_mm: float | None) -> bool:
    """Say whether any store may be expected to hold this size. A lettered series is listed by its letters."""
    largest = _common_series().get(series) or _common_series().get(series.rstrip("0123456789"), 0)
    return bore_mm is not None and bore_mm <= largest


@cache
def _common_series() -> dict[str, int]:
    return {row["series"]: int(row["largest_bore_mm"]) for row in seed.rows("common_series")}


def basics_of(kind: str) -> list[str]:
    return list(_rows(kind))


def all_sizes() -> Iterator[Size]:
    for kind in seed.names("sizes"):
        for basic in _rows(kind):
            if size := size_of(kind, basic):
                yield size
