"""All the bearings on the shelf, counted by what they are, for questions about every machine at once."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from sqlalchemy import func, or_, select
from sqlalchemy.orm import Session

from rodcat.catalog.models.stock import StoredLine, StoredRow
from rodcat.designation.model import Designation
from rodcat.interchange import Advice, compare
from rodcat.machines.sizes import BySize
from rodcat.stock.lines import LINES, fetch_lines

IS_HELD = (StoredLine.is_bearing, or_(StoredRow.quantity.is_(None), StoredRow.quantity > 0))
_ALIKE = (StoredLine.key, StoredLine.status, StoredLine.features)
_SIZE = (StoredLine.kind, StoredLine.basic, StoredLine.bore_mm, StoredLine.outside_mm)
_LOTS = (
    select(
        *_ALIKE[:1],
        func.min(StoredLine.row_id),
        func.coalesce(func.sum(StoredRow.quantity), 0),
        func.count() - func.count(StoredRow.quantity),
        *_SIZE,
    )
    .join_from(StoredLine, StoredRow)
    .where(*IS_HELD)
    .group_by(*_ALIKE, *_SIZE)
)
_IDS_AT_A_TIME = 500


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
        self._samples = {
            (line.key, line.id): line
            for start in range(0, len(ids), _IDS_AT_A_TIME)
            for line in fetch_lines(
                session, LINES.where(StoredRow.id.in_(ids[start : start + _IDS_AT_A_TIME]))
            )
        }

    def offers(self, wanted: Designation) -> Iterator[tuple[Lot, Advice]]:
        """Yield each lot that goes in for one of the wanted bearings, with the advice on it."""
        for lot in self._lots.near(wanted):
            held = self._samples[lot.key, lot.row_id].designation
            if held.is_bearing and (advice := compare(wanted, held).advice) is not Advice.NO:
                yield lot, advice
