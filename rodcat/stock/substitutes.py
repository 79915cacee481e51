"""Do we have one? What is held that can replace a bearing."""

import json
from dataclasses import dataclass
from typing import Any, NamedTuple

from sqlalchemy import and_, bindparam, case, func, or_, select, true
from sqlalchemy.orm import Session

from rodcat.catalog import Catalog
from rodcat.catalog.models.stock import StoredLine, StoredRow
from rodcat.designation.decoder import decode
from rodcat.designation.model import Designation, Status
from rodcat.errors import InputError, NotFoundError
from rodcat.interchange import Advice, Comparison, compare
from rodcat.language import _
from rodcat.reference.kinds import Kind, kinds
from rodcat.reference.sources import OWN
from rodcat.spreadsheets.cells import typed_text
from rodcat.stock.editing import no_bearing_message
from rodcat.stock.lines import IN_FILE_ORDER, LINES, StockLine, fetch_lines
from rodcat.stock.records import features_json
from rodcat.stock.snapshots import reading_stock, resolver_in
from rodcat.stock.stored_json import checking
from rodcat.units import SAME_SIZE_MM

_OF_KEY = (
    LINES.where(StoredLine.basic == bindparam("basic"), StoredLine.key == bindparam("key"))
    .order_by(
        case((StoredLine.status == Status.OK.value, 0), else_=1),
        case((StoredRow.quantity > 0, 0), (StoredRow.quantity.is_(None), 1), else_=2),
        *IN_FILE_ORDER,
    )
    .limit(bindparam("most"))
)
_HELD_OF_KEY = _OF_KEY.where(or_(StoredRow.quantity.is_(None), StoredRow.quantity > 0))
_RUN_OUT_OF_KEY = _OF_KEY.where(StoredRow.quantity <= 0)
# Only the same number goes in, or another of its family and bore whose outside diameter does not differ.
_SAME_SIZE = and_(
    StoredLine.kind.in_(bindparam("kinds", expanding=True)),
    StoredLine.bore_mm.between(bindparam("least_bore"), bindparam("most_bore")),
    func.coalesce(
        StoredLine.outside_mm.between(bindparam("least_outside"), bindparam("most_outside")), true()
    ),
)
_VARIANTS = (
    select(StoredLine.basic, StoredLine.key, func.min(StoredLine.features))
    .where(or_(StoredLine.basic == bindparam("basic"), _SAME_SIZE))
    .group_by(StoredLine.basic, StoredLine.key)
)
_ALL = 2**31 - 1


class Match(NamedTuple):
    line: StockLine
    comparison: Comparison

    @property
    def advice(self) -> Advice:
        return self.comparison.advice

    def as_dict(self) -> dict[str, Any]:
        compared = self.comparison.as_dict()
        return {
            **self.line.as_dict(),
            **{name: compared[name] for name in ("verdict", "advice", "may_not_fit", "differences", "notes")},
        }


@dataclass(frozen=True, slots=True)
class Findings:
    wanted: Designation
    matches: tuple[Match, ...] = ()  # by advice, then by how little differs
    more: bool = False  # the limit left some out
    run_out: tuple[StockLine, ...] = ()  # the same bearing, listed with none left
    has_stock: bool = True  # False before any list is imported


def find(
    catalog: Catalog,
    bearing: str | Designation,
    maker: str | None = None,
    limit: int | None = 20,
    include_empty: bool = False,
) -> Findings:
    """Return what is held that can replace a bearing: the same, then what will do, then what to check.

    Only as many lines are decoded and compared as the answer needs, however long the lists are.
    """
    wanted = decode(typed_text(bearing), maker) if isinstance(bearing, str) else bearing
    if limit is not None and limit < 1:
        raise InputError(_("The limit must be 1 or more."))
    most = min(limit or _ALL, _ALL - 1) + 1
    with reading_stock(catalog) as session:
        if wanted.size_source != OWN:
            wanted = resolver_in(session).sized(wanted)
        if wanted.status is Status.UNKNOWN:
            raise NotFoundError(no_bearing_message(wanted.input[:80], wanted.suggestions))
        own = {"basic": wanted.standard_basic, "key": wanted.key}
        matches = sorted(_matches(session, wanted, own, most, include_empty), key=_rank)
        if sum(match.advice is Advice.SAME for match in matches) < most:
            matches = _with_variants(session, wanted, matches, most, include_empty)
        run_out = [] if include_empty else fetch_lines(session, _RUN_OUT_OF_KEY, **own, most=most - 1)
        has_stock = bool(matches) or session.scalar(select(StoredRow.id).limit(1)) is not None
    return Findings(wanted, tuple(matches[: most - 1]), len(matches) >= most, tuple(run_out), has_stock)


def _with_variants(
    session: Session, wanted: Designation, matches: list[Match], most: int, include_empty: bool
) -> list[Match]:
    """Add the other keys of this size. Past the limit, each is asked only whether it would rank higher."""
    for variant in _other_variants(session, wanted):
        if len(matches) >= most:
            if matches[most - 1].advice.rank <= Advice.WILL_DO.rank:
                break
            is_not_understood = " ?" in variant["key"]  # so it needs a check, like those that were found
            first = [] if is_not_understood else _matches(session, wanted, variant, 1, include_empty)
            if not first or _rank(first[0]) >= _rank(matches[most - 1]):
                continue
        matches = sorted((*matches, *_matches(session, wanted, variant, most, include_empty)), key=_rank)[
            :most
        ]
    return matches


def _matches(
    session: Session, wanted: Designation, variant: dict[str, Any], most: int, include_empty: bool
) -> list[Match]:
    """Each line gets its own advice: its key alone does not say whether it has another reading."""
    matches = []
    for line in fetch_lines(session, _OF_KEY if include_empty else _HELD_OF_KEY, **variant, most=most):
        if line.designation.status is not Status.UNKNOWN and not line.designation.only_mentioned:
            match = Match(line, compare(wanted, line.designation))
            if match.advice is Advice.NO:
                break
            matches.append(match)
    return matches


def _other_variants(session: Session, wanted: Designation) -> list[dict[str, Any]]:
    """Return the other keys of this size, nearest first by their stored features. None is the same."""
    features = json.loads(features_json(wanted.features))
    distances = {}
    for basic, key, stored in session.connection().execute(_VARIANTS, size_limits(wanted)):
        if key and stored and key != wanted.key:
            with checking("stock_lines.features"):
                held = {**json.loads(stored)}
            differing = {name for name in (*features, *held) if features.get(name) != held.get(name)}
            if "closure" in differing:
                differing.discard("closure_sides")
            distances[basic, key] = (len(differing) + (basic != wanted.standard_basic), len(key), key)
    return [{"basic": basic, "key": key} for basic, key in sorted(distances, key=distances.__getitem__)]


def size_limits(wanted: Designation) -> dict[str, Any]:
    # A unit brings its own housing, and a rod end needs none.
    outside = None if wanted.kind in (Kind.HOUSED_UNIT, Kind.ROD_END) else wanted.D
    return {
        "basic": wanted.standard_basic,
        "kinds": [kind.kind for kind in kinds().values() if kind.family == wanted.family],
        "least_bore": wanted.d and wanted.d - SAME_SIZE_MM,
        "most_bore": wanted.d and wanted.d + SAME_SIZE_MM,
        "least_outside": outside and outside - SAME_SIZE_MM,
        "most_outside": outside and outside + SAME_SIZE_MM,
    }


def _rank(match: Match) -> tuple[int, bool, int, bool]:
    line, comparison = match
    return (
        comparison.advice.rank,
        not line.on_shelf,
        len(comparison.mismatches),
        line.quantity is None,
    )
