"""What a code can mean on a given bearing, and at which makers.

Sets of makers are bit masks: narrowing them down is the inner loop of reading a suffix.
"""

from functools import cache, lru_cache
from typing import NamedTuple

from rodcat.designation.parse.basic_number import Settings
from rodcat.designation.scan.normalise import LOOK_ALIKES
from rodcat.reference.codes import Code, codes
from rodcat.reference.kinds import kinds
from rodcat.reference.makers import GENERIC, makers

# A bearing has one value of each of these, so two codes that differ on one cannot both be right.
_EXCLUSIVE = frozenset({"clearance", "precision", "bore", "contact_angle", "arrangement", "snap_ring"})


class Setting(NamedTuple):
    """All that decides which codes apply."""

    kind: str | None  # None where no codes can follow
    series: str
    miniature: bool
    part: str | None
    maker: str | None  # named by the user or the line
    dialect: str | None  # whose own numbering the basic number is

    @property
    def named(self) -> int:
        """The makers whose own meanings come first."""
        return maker_bits().get(self.maker or "", 0) | maker_bits().get(self.dialect or "", 0)


class Sense(NamedTuple):
    """One meaning of a code, with every maker that gives it that meaning."""

    slot: str
    settings: Settings
    exclusive: frozenset[str]
    rows: tuple[Code, ...]
    listed_by: int
    used_by: int  # everyone, for a trade-wide code
    needs_maker: bool
    after: frozenset[str]
    first: bool
    last: bool

    def row_for(self, maker: str | None) -> Code:
        for row in self.rows if maker else ():
            if row.maker == maker:
                return row
        return self.rows[0]


@cache
def maker_bits() -> dict[str, int]:
    """Give each maker with codes a bit; the lowest goes to the one whose meaning is taken first."""
    ranked = sorted((maker.precedence, maker.name) for maker in makers().values() if maker.codes_file)
    return {name: 1 << place for place, (_rank, name) in enumerate(ranked)}


@cache
def everyone() -> int:
    return sum(maker_bits().values())


def makers_in(mask: int) -> list[str]:
    return [name for name, bit in maker_bits().items() if mask & bit]


@cache
def in_order_for(earlier: str, later: str) -> int:
    """Return the makers that write one slot's code no sooner than another's."""
    orders = ((bit, makers()[name].slot_order) for name, bit in maker_bits().items())
    return sum(
        bit
        for bit, order in orders
        if earlier not in order or later not in order or order.index(earlier) <= order.index(later)
    )


@cache
def spellings(position: str) -> dict[str, list[Code]]:
    """Index the prefixes or suffixes by spelling."""
    index: dict[str, list[Code]] = {}
    for code in codes():
        if code.position == position:
            index.setdefault(
                code.code if code.code.isascii() else code.code.translate(LOOK_ALIKES), []
            ).append(code)
    return index


@cache
def series_with_own_codes() -> frozenset[str]:
    conditional = (code for code in codes() if "series=" in code.only)
    return frozenset(series for code in conditional for series in code.conditions()["series"])


@lru_cache(maxsize=16384)
def senses(spelling: str, position: str, setting: Setting) -> tuple[Sense, ...]:
    grouped: dict[tuple[object, ...], list[Code]] = {}
    settled = set()  # makers that already have a meaning which holds wherever the code stands
    for code in spellings(position).get(spelling, ()):
        if (code.maker, code.slot) not in settled and _applies(code, setting):
            places = tuple(c for c in code.only.split() if c.startswith(("after", "first", "last", "named")))
            grouped.setdefault((code.slot, frozenset(code.settings()), places), []).append(code)
            if not places:
                settled.add((code.maker, code.slot))
    return tuple(_sense(tuple(rows)) for rows in grouped.values())


def _applies(code: Code, setting: Setting) -> bool:
    if setting.kind is None or kinds()[setting.kind].groups.isdisjoint(code.applies_to.split()):
        return False
    own_numbers = code.maker != GENERIC and makers()[code.maker].own_numbers
    if own_numbers and code.maker not in (setting.maker, setting.dialect):
        return False
    conditions = code.conditions() if code.only else {}
    return (
        setting.series in conditions.get("series", (setting.series,))
        and setting.part in conditions.get("part", (setting.part,))
        and (setting.miniature or "miniature" not in conditions)
    )


@cache
def _sense(rows: tuple[Code, ...]) -> Sense:
    conditions = rows[0].conditions()
    listed_by = sum({maker_bits().get(row.maker, 0) for row in rows})
    return Sense(
        slot=rows[0].slot,
        settings=rows[0].settings(),
        exclusive=_EXCLUSIVE.intersection(dict(rows[0].settings())),
        rows=tuple(sorted(rows, key=lambda row: row.source == "unverified")),
        listed_by=listed_by,
        used_by=everyone() if rows[0].maker == GENERIC else listed_by,
        needs_maker="named" in conditions,
        after=frozenset(conditions.get("after", ())),
        first="first" in conditions,
        last="last" in conditions,
    )
