"""What to order: the bearings that are below their minimum."""

from itertools import groupby
from typing import Any, NamedTuple

from sqlalchemy import case, func, select

from rodcat.catalog import Catalog
from rodcat.catalog.models.stock import StoredLine, StoredRow
from rodcat.errors import NotFoundError
from rodcat.interchange import Equivalent, equivalents
from rodcat.language import _, ngettext
from rodcat.listing import Listing
from rodcat.stock.lines import IN_FILE_ORDER, LINES, StockLine, fetch_lines
from rodcat.stock.snapshots import reading_stock

_HELD = func.sum(case((StoredRow.quantity > 0, StoredRow.quantity), else_=0))
_LOW = (
    select(StoredLine.key)
    .join(StoredRow)
    .where(StoredLine.is_bearing)
    .group_by(StoredLine.key)
    .having(func.max(StoredRow.minimum) > _HELD)
    .subquery()
)
_LOW_LINES = (
    LINES.join(_LOW, _LOW.c.key == StoredLine.key)
    .where(StoredLine.is_bearing)
    .order_by(_LOW.c.key, *IN_FILE_ORDER)
)
_ANY_MINIMUM = select(StoredRow.id).where(StoredRow.minimum.is_not(None)).limit(1)
_ITEMS_NAMED = 5


class Shortage(NamedTuple):
    """One bearing under all its codes, brands and spellings."""

    key: str
    quantity: float
    minimum: float  # the largest of its items'
    items: tuple[StockLine, ...]  # the one with that minimum first
    preferred: Equivalent | None = None  # at the maker that was asked for

    @property
    def designation(self) -> str:
        return self.items[0].number or self.items[0].text

    @property
    def to_order(self) -> float:
        """How many bring it back to the minimum."""
        return self.minimum - self.quantity

    @property
    def is_certain(self) -> bool:
        """False where an item has a piece that is not understood, or another reading."""
        return all(item.is_certain for item in self.items)

    def as_dict(self) -> dict[str, Any]:
        return {
            "key": self.key,
            "designation": self.designation,
            "quantity": self.quantity,
            "minimum": self.minimum,
            "to_order": self.to_order,
            "certain": self.is_certain,
            "preferred": self.preferred.as_dict() if self.preferred else None,
            "items": [item.as_dict() for item in self.items],
        }


def shortages(catalog: Catalog, to: str | None = None) -> Listing[Shortage]:
    """Return the bearings below their minimum, the emptiest first. ``to`` is the maker to order from."""
    if to is not None:
        equivalents("6205", to=to)  # an unknown maker is refused even when nothing is low
    with reading_stock(catalog) as session:
        if session.scalar(_ANY_MINIMUM) is None:
            message = _("No list gives a minimum. Import one that has a column headed 'Minimum'.")
            raise NotFoundError(message)
        lines = fetch_lines(session, _LOW_LINES)
    found, uncounted = [], []
    for key, group in groupby(lines, lambda line: line.key or ""):
        items = sorted(group, key=lambda line: -(line.minimum or 0))
        if any(item.quantity is None for item in items):
            uncounted.append(items[0].number or items[0].text)
            continue
        quantity = sum(max(item.quantity or 0.0, 0.0) for item in items)
        found.append(Shortage(key, quantity, items[0].minimum or 0, tuple(items), _at_maker(items[0], to)))
    found.sort(key=lambda one: (one.quantity / one.minimum, one.items[0].id))
    return Listing(found, [_count_first(uncounted)] if uncounted else [])


def _at_maker(line: StockLine, maker: str | None) -> Equivalent | None:
    return equivalents(line.designation, to=maker)[0] if maker and line.designation.kind else None


def _count_first(numbers: list[str]) -> str:
    message = ngettext(
        "{count} bearing may be below its minimum, but a quantity is missing: {numbers}.",
        "{count} bearings may be below their minimum, but a quantity is missing: {numbers}.",
        len(numbers),
    )
    more = "…" if len(numbers) > _ITEMS_NAMED else ""
    return message.format(count=len(numbers), numbers=", ".join(numbers[:_ITEMS_NAMED]) + more)
