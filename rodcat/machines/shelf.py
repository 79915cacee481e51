"""All the bearings on the shelf, counted by what they are, for questions about every machine at once."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from sqlalchemy import func, or_, select
from sqlalchemy.orm import Session

from rodcat.catalog.models.stock import StoredLine, StoredRow
from rodcat.designation.model import Designation
from rodcat.interchange import Advice
from rodcat.interchange.comparison.bulk import Filed, Judge
from rodcat.machines.sizes import BySize
from rodcat.stock.lines import LINES, LINES_AT_A_TIME, fetch_lines

IS_HELD = (StoredLine.is_bearing, or_(StoredRow.quantity.is_(None), StoredRow.quantity > 0))
_ALIKE = (StoredLine.key, StoredLine.status, StoredLine.features, StoredLine.width_mm)
_SIZE = (StoredLine.kind, StoredLine.basic, StoredLine.bore_mm, StoredLine.outside_mm)
_LOTS = (
    select(
        StoredLine.key,
        func.min(StoredLine.row_id),
        func.coalesce(func.sum(StoredRow.quantity), 0),
        func.count() - func.count(StoredRow.quantity),
        *_SIZE,
    )
    .join_from(StoredLine, StoredRow)
    .where(*IS_HELD)
    .group_by(*_ALIKE, *_SIZE)
)


class Lot(NamedTuple):
    """The lines that any comparison judges alike."""

    key: str
    row_id: int  # of one of them
    quantity: float
    uncounted: int  # lines that give no quantity


class Shelf:
    """Only one line of each lot is decoded, and only where some machine has a bearing of its size."""

    def __init__(self, session: Session, wanted: Iterable[Designation]) -> None:
        self._lots: BySize[Lot] = BySize()
        for key, row_id, quantity, uncounted, *size in session.connection().execute(_LOTS):
            self._lots.add(Lot(key, row_id, quantity, uncounted), *size)
        sizes = {(one.kind, one.standard_basic, one.d, one.D): one for one in wanted}.values()
        ids = sorted({lot.row_id for one in sizes for lot in self._lots.near(one)})
        batches = (ids[start : start + LINES_AT_A_TIME] for start in range(0, len(ids), LINES_AT_A_TIME))
        self._lines = {
            (line.key, line.id): line
            for batch in batches
            for line in fetch_lines(session, LINES.where(StoredRow.id.in_(batch)))
        }
        self._judge = Judge()
        self._near: dict[int, list[tuple[Lot, Filed]]] = {}

    def offers(self, wanted: Designation) -> Iterator[tuple[Lot, Advice]]:
        """Yield each lot that goes in for one of the wanted bearings, with the advice on it."""
        original = self._judge.filed(wanted)
        if original.shape not in self._near:
            held = ((lot, self._lines[lot.key, lot.row_id].designation) for lot in self._lots.near(wanted))
            self._near[original.shape] = [
                (lot, self._judge.filed(one)) for lot, one in held if one.is_bearing
            ]
        for lot, candidate in self._near[original.shape]:
            if (advice := self._judge.advice(original, candidate)) is not Advice.NO:
                yield lot, advice
