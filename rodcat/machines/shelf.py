"""All the bearings on the shelf, counted by what they are, for questions about every machine at once."""

from collections.abc import Hashable, Iterable, Iterator, Sequence
from functools import partial
from typing import Any, NamedTuple

from sqlalchemy import func, or_, select
from sqlalchemy.orm import Session

from rodcat.catalog.models.stock import StoredLine, StoredRow
from rodcat.designation.model import Designation
from rodcat.interchange import Advice
from rodcat.interchange.comparison.bulk import Judge, Offered, shape_of
from rodcat.machines.sizes import BySize
from rodcat.stock.lines import LINES, LINES_AT_A_TIME, fetch_lines

IS_HELD = (StoredLine.is_bearing, or_(StoredRow.quantity.is_(None), StoredRow.quantity > 0))
_SHAPE = (StoredLine.kind, StoredLine.basic, StoredLine.bore_mm, StoredLine.outside_mm, StoredLine.width_mm)
_ALIKE = (StoredLine.key, StoredLine.status, StoredLine.features, *_SHAPE)
_COUNTS = (func.coalesce(func.sum(StoredRow.quantity), 0), func.count() - func.count(StoredRow.quantity))
_LOTS = (
    select(func.min(StoredLine.row_id), *_COUNTS, *_ALIKE)
    .join_from(StoredLine, StoredRow)
    .where(*IS_HELD)
    .group_by(*_ALIKE)
)


class Lot(NamedTuple):
    """The lines that any comparison judges alike."""

    key: str
    row_id: int  # of one of them
    quantity: float
    uncounted: int  # lines that give no quantity
    shape: Hashable
    version: Hashable


class Shelf:
    """At most one line of each lot is decoded, and only where some machine has a bearing of its size."""

    def __init__(self, session: Session, wanted: Iterable[Designation]) -> None:
        lots: BySize[Lot] = BySize()
        rows: Iterable[Sequence[Any]] = session.connection().execute(_LOTS)
        for row_id, quantity, uncounted, key, status, features, *shape in rows:
            version = (status, features, key.partition(" ")[2])
            lots.add(Lot(key, row_id, quantity, uncounted, tuple(shape), version), *shape[:4])
        shapes = {shape_of(one): one for one in wanted}
        self._near = {shape: list(lots.near(one)) for shape, one in shapes.items()}
        ids = sorted({lot.row_id for near in self._near.values() for lot in near})
        batches = (ids[start : start + LINES_AT_A_TIME] for start in range(0, len(ids), LINES_AT_A_TIME))
        self._lines = {
            (line.key, line.id): line
            for batch in batches
            for line in fetch_lines(session, LINES.where(StoredRow.id.in_(batch)))
        }
        self._judge = Judge()

    def offers(self, wanted: Designation) -> Iterator[tuple[Lot, Advice]]:
        """Yield each lot that goes in for one of the wanted bearings, with the advice on it."""
        near = self._near[shape_of(wanted)]
        offered = (Offered(lot.shape, lot.version, partial(self._decoded, lot)) for lot in near)
        judged = zip(near, self._judge.advice(wanted, offered), strict=True)
        return ((lot, advice) for lot, advice in judged if advice is not Advice.NO)

    def _decoded(self, lot: Lot) -> Designation:
        return self._lines[lot.key, lot.row_id].designation
