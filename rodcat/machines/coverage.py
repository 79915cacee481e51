"""Which machines would stand still: each bearing fitted, against the shelf."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from enum import StrEnum
from typing import Any, NamedTuple

from sqlalchemy import select
from sqlalchemy.orm import Session

from rodcat.catalog import Catalog
from rodcat.catalog.models.stock import StoredRow
from rodcat.designation.model import Status
from rodcat.interchange import Advice
from rodcat.language import _, ngettext
from rodcat.listing import Listing
from rodcat.machines.model import Position, plain_count
from rodcat.machines.positions import count_without_bearings, fetch_positions, in_area, require_machines
from rodcat.machines.shelf import Shelf
from rodcat.machines.storage import reading_machines
from rodcat.text import folded_phrase


class CoverState(StrEnum):
    """Worst first."""

    NONE = "none"
    TO_CHECK = "to_check"  # only what needs a check is held
    NOT_UNDERSTOOD = "not_understood"
    SHORT = "short"  # fewer are held than one machine takes
    COVERED = "covered"


class Cover(NamedTuple):
    """One bearing, in all its spellings. A stock line that gives no quantity counts as one."""

    key: str | None  # None where the text is not understood
    designation: str | None
    text: str  # as the register first writes it
    state: CoverState
    fitted: float
    held: float  # the same, or will do
    held_to_check: float
    uncounted: int  # how many of the lines in ``held`` give no quantity
    critical: bool
    machines: tuple[str, ...]  # their tags, the critical ones first

    def as_dict(self) -> dict[str, Any]:
        counts = {name: plain_count(getattr(self, name)) for name in ("fitted", "held", "held_to_check")}
        return {**self._asdict(), **counts, "state": self.state.value, "machines": list(self.machines)}


def cover(catalog: Catalog, area: str | None = None) -> Listing[Cover]:
    """Return each bearing fitted with what is held for it: uncovered first, and of those the critical."""
    with reading_machines(catalog) as (session, reader):
        require_machines(session)
        positions = in_area(fetch_positions(session, reader), area)
        groups = by_bearing(positions)
        judged = [least_certain(group) for group in groups]
        shelf = Shelf(session, (one.designation for one in judged if one.understood))
        warnings = list(gaps(session, positions)) if area is None else []
        if session.scalar(select(StoredRow.id).limit(1)) is None:
            warnings.insert(0, _("No stock is held, so nothing is covered."))
    found = (_cover(group, one, shelf) for group, one in zip(groups, judged, strict=True))
    return Listing(sorted(found, key=_urgency), warnings)


def by_bearing(positions: Sequence[Position]) -> list[list[Position]]:
    groups: dict[tuple[str | None, str], list[Position]] = defaultdict(list)
    for one in positions:
        groups[one.key, "" if one.key else folded_phrase(one.text)].append(one)
    return list(groups.values())


def least_certain(group: Sequence[Position]) -> Position:
    """Return the position to judge a group by: one that can be read two ways, if there is such."""
    return next((one for one in group if one.designation.status is Status.AMBIGUOUS), group[0])


def gaps(session: Session, positions: Sequence[Position]) -> Iterator[str]:
    """Say what the registers leave open."""
    if count := count_without_bearings(session):
        yield ngettext(
            "{count} machine has no bearing recorded, and is left out.",
            "{count} machines have no bearing recorded, and are left out.",
            count,
        ).format(count=count)
    if count := len({one.machine.tag for one in positions if one.entry.disputed}):
        yield ngettext(
            "For {count} machine the register gives two bearings for one place. Both are counted.",
            "For {count} machines the register gives two bearings for one place. Both are counted.",
            count,
        ).format(count=count)


def _cover(group: Sequence[Position], judged: Position, shelf: Shelf) -> Cover:
    held = to_check = 0.0
    uncounted = 0
    for lot, advice in shelf.offers(judged.designation) if judged.understood else ():
        if advice is Advice.CHECK:
            to_check += lot.quantity + lot.uncounted
        else:
            held += lot.quantity + lot.uncounted
            uncounted += lot.uncounted
    taken: dict[str, float] = defaultdict(float)
    for one in group:
        taken[one.machine.tag] += one.quantity
    if not judged.understood:
        state = CoverState.NOT_UNDERSTOOD
    elif held:
        state = CoverState.SHORT if held < max(taken.values()) else CoverState.COVERED
    else:
        state = CoverState.TO_CHECK if to_check else CoverState.NONE
    critical = [one.machine.tag for one in group if one.machine.critical]
    first, tags = group[0], tuple(dict.fromkeys((*critical, *taken)))
    number = first.designation.designation
    fitted = sum(taken.values())
    return Cover(
        first.key, number, first.text, state, fitted, held, to_check, uncounted, bool(critical), tags
    )


def _urgency(one: Cover) -> tuple[bool, bool, bool, int, float]:
    states = list(CoverState)
    return (
        one.held > 0,
        one.state is CoverState.COVERED,
        not one.critical,
        states.index(one.state),
        -one.fitted,
    )
