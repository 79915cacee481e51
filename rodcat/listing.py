"""A report's rows, with what must be known before acting on them."""

from collections.abc import Iterable
from typing import TypeVar

Row = TypeVar("Row")


class Listing(list[Row]):
    """A plain list, with ``warnings`` about what it leaves out or assumes."""

    def __init__(self, rows: Iterable[Row] = (), warnings: Iterable[str] = ()) -> None:
        super().__init__(rows)
        self.warnings = tuple(warnings)
