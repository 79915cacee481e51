"""Sheets that list another sheet's items again, and would double the stock."""

from collections import Counter
from collections.abc import Hashable, Sequence
from typing import NamedTuple

from rodcat.errors import InputError
from rodcat.language import _
from rodcat.spelling import spelt
from rodcat.stock.headings import says
from rodcat.stock.layout import Layout
from rodcat.stock.rows import StockRow, named_in
from rodcat.text import folded_phrase

_MOSTLY = 0.8
_SHEETS_COMPARED = 60  # each with each


class ListedRows(NamedTuple):
    layout: Layout
    entries: list[StockRow]


class Unrepeated(NamedTuple):
    tables: list[ListedRows]  # in their order, each without the rows that repeat
    repeated: int
    warnings: list[str]


def without_repeats(tables: Sequence[ListedRows]) -> Unrepeated:
    """Hold each sheet against the fuller ones. Two stores may well hold the same items, in other numbers."""
    kept, warnings = list(tables), []
    order = sorted(
        range(len(tables)), key=lambda at: (tables[at].layout.quantity is None, -len(tables[at].entries))
    )
    for place, later in enumerate(order[:_SHEETS_COMPARED]):
        earlier = [kept[at] for at in order[:place] if kept[at].layout.sheet != kept[later].layout.sheet]
        for original in earlier:
            kept[later], warning = _compared(original, kept[later])
            warnings += [warning] if warning else []
    repeated = sum(
        len(before.entries) - len(after.entries) for before, after in zip(tables, kept, strict=True)
    )
    return Unrepeated(kept, repeated, warnings)


def _compared(original: ListedRows, table: ListedRows) -> tuple[ListedRows, str]:
    shared = [name for name in ("code", "maker", "location") if _both_have(name, original, table)]
    held, listed = _identities(original, shared), _identities(table, shared)
    items = Counter(filter(None, listed))
    common = items & Counter(held)
    if not common or common.total() < _MOSTLY * items.total():
        return table, ""
    alike = common.total()
    if _both_have("quantity", original, table):
        alike = (_with_quantities(held, original) & _with_quantities(listed, table)).total()
    names = {"sheet": table.layout.sheet, "other": original.layout.sheet}
    if alike >= _MOSTLY * common.total() and (alike > 1 or "code" in shared or "location" in shared):
        message = _("The sheet '{sheet}' repeats '{other}', so the rows that both have count once ({count}).")
        return table._replace(entries=_without(table.entries, listed, common)), message.format(
            count=common.total(), **names
        )
    is_dated = any(says("period", name) for name in names.values())
    if "location" in shared or is_dated or 2 * alike >= common.total() > 2:
        message = _(
            "The sheets '{name}' and '{other}' list the same items with different quantities, "
            "so nothing was stored. Choose the one that holds today with {sheet}."
        )
        raise InputError(spelt(message, name=names["other"], other=names["sheet"]))
    message = _(
        "The sheets '{other}' and '{name}' list the same items, and both count. {sheet} reads only one."
    )
    return table, spelt(message, name=names["sheet"], other=names["other"])


def _with_quantities(identities: list[Hashable], table: ListedRows) -> Counter[Hashable]:
    return Counter((item, row.quantity) for item, row in zip(identities, table.entries, strict=True) if item)


def _both_have(column: str, *tables: ListedRows) -> bool:
    return all(any(getattr(row, column) not in (None, "") for row in one.entries) for one in tables)


def _identities(table: ListedRows, shared: list[str]) -> list[Hashable]:
    """Return what tells each row's item from the others, or None for a row that names nothing."""
    identities: list[Hashable] = []
    for row in table.entries:
        text = folded_phrase(" ".join(named_in(table.layout, row.cells)))
        fields = (folded_phrase(getattr(row, name)) for name in shared)
        identities.append((text, *fields) if text else None)
    return identities


def _without(
    entries: list[StockRow], identities: list[Hashable], repeated: Counter[Hashable]
) -> list[StockRow]:
    left, kept = repeated.copy(), []
    for entry, identity in zip(entries, identities, strict=True):
        if left[identity]:
            left[identity] -= 1
        else:
            kept.append(entry)
    return kept
