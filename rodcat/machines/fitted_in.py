"""Who uses this bearing?"""

from typing import Any, NamedTuple

from sqlalchemy import and_, bindparam, func, or_, true

from rodcat.catalog import Catalog
from rodcat.catalog.models.machines import StoredFittedBearing
from rodcat.designation.model import Designation, Status
from rodcat.errors import NotFoundError
from rodcat.interchange import Advice, Comparison, compare
from rodcat.machines.model import Position
from rodcat.machines.positions import POSITIONS, fetch_positions, require_machines
from rodcat.machines.storage import reading_machines
from rodcat.spreadsheets.cells import typed_text
from rodcat.stock.editing import no_bearing_message
from rodcat.stock.snapshots import resolver_in
from rodcat.stock.substitutes import size_limits

_SAME_SIZE = and_(
    StoredFittedBearing.kind.in_(bindparam("kinds", expanding=True)),
    StoredFittedBearing.bore_mm.between(bindparam("least_bore"), bindparam("most_bore")),
    func.coalesce(
        StoredFittedBearing.outside_mm.between(bindparam("least_outside"), bindparam("most_outside")), true()
    ),
)
_OF_SIZE = POSITIONS.where(or_(StoredFittedBearing.basic == bindparam("basic"), _SAME_SIZE))


class Use(NamedTuple):
    """A position that a bearing goes into. The comparison's original is the bearing that is fitted there."""

    position: Position
    comparison: Comparison

    @property
    def advice(self) -> Advice:
        return self.comparison.advice

    def as_dict(self) -> dict[str, Any]:
        compared = self.comparison.as_dict()
        names = ("verdict", "advice", "may_not_fit", "differences", "notes")
        return {**self.position.as_dict(), **{name: compared[name] for name in names}}


def using(catalog: Catalog, bearing: str | Designation, maker: str | None = None) -> list[Use]:
    """Return the positions that have this bearing, in any spelling or brand; then those that it can serve."""
    with reading_machines(catalog) as (session, reader):
        offered = resolver_in(session)(typed_text(bearing), maker) if isinstance(bearing, str) else bearing
        if offered.status is Status.UNKNOWN:
            raise NotFoundError(no_bearing_message(offered.input[:80], offered.suggestions))
        require_machines(session)
        positions = fetch_positions(session, reader, _OF_SIZE, **size_limits(offered))
    compared: dict[int, Comparison] = {}  # the reader gives one object for each text
    uses = []
    for position in positions:
        if (fitted := position.designation).is_bearing:
            if id(fitted) not in compared:
                compared[id(fitted)] = compare(fitted, offered)
            uses.append(Use(position, compared[id(fitted)]))
    uses = [use for use in uses if use.advice is not Advice.NO]
    return sorted(
        uses,
        key=lambda use: (use.advice.rank, use.position.key != offered.key, not use.position.machine.critical),
    )
