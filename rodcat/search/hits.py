"""What a search answers."""

from dataclasses import dataclass
from enum import StrEnum
from typing import TYPE_CHECKING, Any, NamedTuple

from rodcat.designation.model import Designation
from rodcat.language import _
from rodcat.reference.greases import Grease, GreaseNames
from rodcat.reference.kinds import kind_name
from rodcat.reference.makers import makers
from rodcat.reference.sources import OWN
from rodcat.search.codes import CodeIndex, CodeMeaning, maker_names, spelled

if TYPE_CHECKING:
    from rodcat.stock.lines import StockLine


class HitType(StrEnum):
    BEARING = "bearing"
    CODE = "code"
    TABLE = "table"
    STOCK = "stock"


@dataclass(frozen=True, slots=True)
class Hit:
    """One match. ``designation`` is a text that ``decode`` reads, a code, or a table's name."""

    type: HitType
    designation: str
    title: str
    why: str
    basic: str | None = None
    family: str | None = None
    kind: str | None = None
    d: float | None = None
    D: float | None = None
    B: float | None = None
    exact: bool = True  # False for "did you mean" and for the nearest sizes
    maker: str | None = None
    meaning: CodeMeaning | None = None
    line: "StockLine | None" = None
    typed: bool = False  # the query itself, as the decoder reads it
    grease: Grease | None = None  # the row of a table that the query names

    def as_dict(self) -> dict[str, Any]:
        """Return the JSON form."""
        record: dict[str, Any] = {
            "type": self.type.value,
            "designation": self.designation,
            "basic": self.basic,
            "family": self.family,
            "kind": self.kind,
            "d": self.d,
            "D": self.D,
            "B": self.B,
            "title": self.title,
            "why": self.why,
            "exact": self.exact,
            "maker": self.maker,
        }
        if self.meaning:
            record |= self.meaning.as_dict()
        if self.grease:
            record["grease"] = self.grease._asdict()
        if self.line:
            record |= {"code": self.line.code, "quantity": self.line.quantity, "location": self.line.location}
        return record


class SearchResult(NamedTuple):
    hits: tuple[Hit, ...] = ()
    hint: str = ""
    more: bool = False  # the limit cut the list


def decoded_hit(reading: Designation, text: str, why: str, exact: bool = True) -> Hit:
    """Return the hit for a text and what the decoder made of it."""
    title = (
        kind_name(reading.kind) if reading.kind else _("Your own size") if reading.size_source == OWN else ""
    )
    facts = reading.basic, reading.family, reading.kind, reading.d, reading.D, reading.B
    return Hit(HitType.BEARING, text, title, why, *facts, exact=exact, maker=reading.maker)


def grease_hits(text: str, names: GreaseNames) -> list[Hit]:
    """Return the grease of that name, or else those whose name begins so."""
    found = [named] if (named := names.named(text)) else names.begun(text)
    return [Hit(HitType.TABLE, one.table, one.name, _("Grease of that name"), grease=one) for one in found]


def code_hits(code: str, maker: str | None, index: CodeIndex) -> list[Hit]:
    hits = []
    for meaning in index.meanings(code, maker):
        row = meaning.rows[0]
        why = _("Prefix: {makers}") if row.position == "prefix" else _("Suffix: {makers}")
        why = why.format(makers=maker_names(meaning.makers))
        only_maker = row.maker if meaning.makers == (row.maker,) and row.maker in makers() else None
        hits.append(Hit(HitType.CODE, spelled(code), _(row.meaning), why, maker=only_maker, meaning=meaning))
    return hits
