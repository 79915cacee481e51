"""The same bearing, held under different codes, brands or spellings."""

from collections.abc import Generator
from itertools import groupby
from typing import Any, NamedTuple

from sqlalchemy import func, or_, select
from sqlalchemy.orm import Session

from rodcat.catalog import Catalog
from rodcat.catalog.models.stock import StoredLine, StoredRow
from rodcat.stock.lines import IN_FILE_ORDER, LINES, StockLine, stream_lines
from rodcat.stock.snapshots import reading_stock

_NAMES = (StoredRow.code, StoredRow.maker, StoredLine.text)
# One item that lies in two places, or is listed for ten machines, is not its own duplicate.
_GROUPS = (
    select(StoredLine.key, func.min(StoredLine.row_id * 1000 + StoredLine.position).label("first"))
    .join(StoredRow)
    .where(StoredLine.is_bearing)
    .group_by(StoredLine.key)
    .having(or_(*(func.min(name) != func.max(name) for name in _NAMES)))
    .order_by("first")
)


class DuplicateGroup(NamedTuple):
    number: int  # counted from 1, in the order of the files
    key: str
    items: tuple[StockLine, ...]

    @property
    def quantity(self) -> float | None:
        """What is on the shelf in all, if every item says."""
        quantities = [item.quantity for item in self.items if item.quantity is not None]
        return sum(max(one, 0.0) for one in quantities) if len(quantities) == len(self.items) else None

    @property
    def value(self) -> float | None:
        """What is on the shelf is worth, if every item held has a quantity and a price."""
        held = [item for item in self.items if item.on_shelf]
        values = [one.quantity * one.price for one in held if one.quantity and one.price is not None]
        return sum(values) if values and len(values) == len(held) else None

    @property
    def is_certain(self) -> bool:
        """False where an item has a piece that is not understood, or another reading."""
        return all(item.is_certain for item in self.items)

    def as_dict(self) -> dict[str, Any]:
        return {
            "key": self.key,
            "group": self.number,
            "quantity": self.quantity,
            "value": self.value,
            "certain": self.is_certain,
            "items": [item.as_dict() for item in self.items],
        }


def duplicate_groups(
    catalog: Catalog, limit: int | None = None, offset: int = 0
) -> Generator[DuplicateGroup, None, None]:
    """Yield the bearings that are held under several codes, brands or spellings, in little memory.

    They are grouped by the decoder's key, which keeps apart all that matters in service: C3, seals, shields.
    """
    page = _GROUPS.limit(limit).offset(offset).subquery()
    statement = LINES.join(page, page.c.key == StoredLine.key).order_by(page.c.first, *IN_FILE_ORDER)
    with reading_stock(catalog) as session:
        groups = groupby(stream_lines(session, statement), lambda line: line.key or "")
        for number, (key, items) in enumerate(groups, start=offset + 1):
            yield DuplicateGroup(number, key, tuple(items))


def duplicates(catalog: Catalog, limit: int | None = None, offset: int = 0) -> list[DuplicateGroup]:
    return list(duplicate_groups(catalog, limit, offset))


def duplicate_count(catalog: Catalog) -> int:
    with reading_stock(catalog) as session:
        return session.scalar(select(func.count()).select_from(_GROUPS.order_by(None).subquery())) or 0


def group_numbers(session: Session) -> dict[str | None, int]:
    return {key: number for number, key in enumerate(session.scalars(_GROUPS), start=1)}
