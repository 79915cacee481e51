"""What could go: held bearings that no machine takes."""

from collections import defaultdict
from typing import Any, NamedTuple

from rodcat.catalog import Catalog
from rodcat.interchange import Advice
from rodcat.language import ngettext
from rodcat.listing import Listing
from rodcat.machines.coverage import by_bearing, gaps
from rodcat.machines.model import Position
from rodcat.machines.positions import fetch_positions, require_machines
from rodcat.machines.shelf import IS_HELD, Shelf
from rodcat.machines.storage import reading_machines
from rodcat.stock.lines import IN_FILE_ORDER, LINES, StockLine, fetch_lines


class Unused(NamedTuple):
    line: StockLine
    might_fit: tuple[str, ...]  # the machines that it goes into, but only with a check

    @property
    def value(self) -> float | None:
        """Quantity times price, where the list gives both."""
        line = self.line
        return None if line.quantity is None or line.price is None else line.quantity * line.price

    def as_dict(self) -> dict[str, Any]:
        return {**self.line.as_dict(), "value": self.value, "might_fit": list(self.might_fit)}


def unused(catalog: Catalog) -> Listing[Unused]:
    """Return the lines that are neither the same as a fitted bearing nor will do for one.

    Those that go into no machine at all come first, the most valuable leading.
    """
    with reading_machines(catalog) as (session, reader):
        require_machines(session)
        positions = fetch_positions(session, reader)
        groups = [group for group in by_bearing(positions) if group[0].understood]
        shelf = Shelf(session, (group[0].designation for group in groups))
        # What is spelt as a machine's own bearing is kept for it, even if a piece is not understood.
        taken = {one.key for one in positions}
        might_fit: dict[str | None, list[list[Position]]] = defaultdict(list)
        for group in groups:
            for lot, advice in shelf.offers(group[0].designation):
                if advice is Advice.CHECK:
                    might_fit[lot.key].append(group)
                else:
                    taken.add(lot.key)
        # So is what a machine lists by its stock code.
        codes = {one.entry.code for one in positions} - {""}
        lines = fetch_lines(session, LINES.where(*IS_HELD).order_by(*IN_FILE_ORDER))
        warnings = list(gaps(session, ()))
    if count := sum(one.key is None for one in positions):
        message = ngettext(
            "{count} position is not understood, and may take one of these.",
            "{count} positions are not understood, and may take some of these.",
            count,
        )
        warnings.append(message.format(count=count))
    left = [line for line in lines if line.key not in taken and line.code not in codes]
    tags = {
        key: tuple(dict.fromkeys(one.machine.tag for group in might_fit[key] for one in group))
        for key in {line.key for line in left}
    }
    found = (Unused(line, tags[line.key]) for line in left)
    return Listing(sorted(found, key=lambda one: (bool(one.might_fit), -(one.value or 0))), warnings)
