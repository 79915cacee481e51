"""What a column's heading says that it holds, in a register."""

import re
from dataclasses import replace
from enum import StrEnum
from functools import lru_cache

from rodcat.machines.vocabulary import End, end_in, meanings_in, terms_in, unit_in
from rodcat.spreadsheets.header import header_of, headings_from
from rodcat.spreadsheets.reader import SheetTable
from rodcat.stock.headings import Role, heading_meaning, is_heading

_LONGEST_HEADING = 60
_PLAIN_QUANTITY = 3  # the strength of "Quantity"; "On hand" is stronger
_HAS_NUMBER = re.compile(r"\d\d|[^\W\d]-?\d|\d[^\W\d]")
_ENDS = {*End, *(f"{end}_short" for end in End)}
# What may stand under a heading that spans several columns, such as "Drive end" or "Bearings".
_UNDER_A_SPAN = {*_ENDS, "place", "bearing", "grease", "dose", "amount", "interval", "type", "id", "maker"}
_SPANNING = {*_ENDS, "bearing", "grease"}


class Topic(StrEnum):
    TAG = "tag"
    MACHINE = "machine"  # a tag or a name: the cells tell which
    USED_ON = "used_on"
    PARENT = "parent"
    MACHINE_NAME = "machine_name"
    NAME = "name"  # of the machine or of the part: the cells tell which
    AREA = "area"
    POSITION = "position"
    BEARING = "bearing"
    END = "end"  # "DE" alone, which the cells must show to be a bearing
    PART = "part"
    CODE = "code"
    MAKER = "maker"
    FITTED = "fitted"  # how many the machine has
    QUANTITY = "quantity"  # fitted or held
    SPEED = "speed"
    MOUNTING = "mounting"
    CRITICALITY = "criticality"
    GREASE = "grease"
    GRAMS = "grams"
    INTERVAL = "interval"
    SHELF = "shelf"  # what only a stock list has
    OTHER = "other"


@lru_cache(maxsize=4096)
def topic_of(heading: str) -> Topic | None:
    """Judge a heading by all its words.

    >>> [topic_of(text).value for text in ("Asset no.", "Motor kW", "Grease qty DE", "Bearing location")]
    ['tag', 'other', 'grams', 'position']
    """
    if len(heading) > _LONGEST_HEADING:
        return None
    said = meanings_in(heading) | ({"id"} if "#" in heading or "№" in heading else set())
    if "unrelated" in said:
        return Topic.OTHER
    return (
        _of_service(heading, said)
        or _of_part(heading, said)
        or _of_machine(heading, said)
        or _of_stock(heading)
    )


def _of_service(heading: str, said: frozenset[str]) -> Topic | None:
    single_words = " ".join(term.words for term in terms_in(heading) if " " not in term.words)
    has_mass, has_time = (unit_in(single_words, measure) is not None for measure in ("grams", "hours"))
    if "speed" in said:
        return Topic.SPEED
    if "interval" in said or ("grease" in said and has_time and not has_mass):
        return Topic.INTERVAL
    by_mass = has_mass and (
        len(terms_in(heading)) == 1 or not said.isdisjoint({"amount", "position", *_ENDS})
    )
    if "dose" in said or by_mass or ("grease" in said and (has_mass or "amount" in said)):
        return Topic.GRAMS
    if "grease" in said:
        return Topic.OTHER if said & {"maker", "position"} else Topic.GREASE
    if "criticality" in said:
        return Topic.CRITICALITY
    return Topic.MOUNTING if said & {"mounting", "vertical"} else None


def _of_part(heading: str, said: frozenset[str]) -> Topic | None:
    role, strength = heading_meaning(heading)
    if "shelf" in said or role is Role.MINIMUM or (role is Role.QUANTITY and strength > _PLAIN_QUANTITY):
        return Topic.CODE if "id" in said and role is Role.CODE else Topic.SHELF
    if "fitted" in said and "bearing" not in said:
        return Topic.FITTED
    if "amount" in said:
        return Topic.FITTED if "fitted" in said else Topic.QUANTITY
    if "maker" in said:
        return Topic.OTHER if "machine" in said else Topic.MAKER
    has_end = end_in(heading) is not None
    if "bearing" in said:
        names_place = "position" in said and not has_end and "place" not in said and _all_known(heading)
        return Topic.POSITION if names_place else Topic.BEARING
    if has_end or (len(said & _ENDS) > 1 and _all_known(heading)):
        return Topic.END
    return Topic.POSITION if "position" in said else None


def _of_machine(heading: str, said: frozenset[str]) -> Topic | None:
    if "used_on" in said:
        return Topic.USED_ON
    if "parent" in said and "name" not in said:
        return Topic.PARENT
    if "part" in said and "machine" not in said:
        if "id" in said and heading_meaning(heading).role is Role.CODE:
            return Topic.CODE
        return Topic.PART if _all_known(heading) or "name" in said else None
    if said & {"tag", "machine"} and "parent" not in said:
        if "name" in said:
            return Topic.MACHINE_NAME
        if "tag" in said or ("id" in said and "type" not in said):
            return Topic.TAG
        if "area" in said:
            return Topic.AREA
        return Topic.MACHINE if _all_known(heading) and "type" not in said else Topic.OTHER
    if "area" in said:
        return Topic.AREA
    return Topic.NAME if "name" in said and "parent" not in said else None


def _of_stock(heading: str) -> Topic | None:
    """The stock's headings are known in more languages."""
    role = heading_meaning(heading).role
    said = meanings_in(heading)
    if _all_known(heading) and (said & {"id", "alias"} if role is None else "alias" in said):
        return Topic.CODE
    if role is None:
        return None
    return _TOPICS_OF_ROLES.get(role, Topic.OTHER)


_TOPICS_OF_ROLES = {
    Role.DESCRIPTION: Topic.NAME,
    Role.BEARING: Topic.BEARING,
    Role.NUMBER: Topic.PART,
    Role.MAKER: Topic.MAKER,
    Role.CODE: Topic.CODE,
    Role.QUANTITY: Topic.QUANTITY,
    Role.LOCATION: Topic.AREA,
    Role.MOVEMENT: Topic.QUANTITY,
}


def _all_known(heading: str) -> bool:
    return all(term.meanings for term in terms_in(heading))


def is_any_heading(cell: str) -> bool:
    """Tell a heading of a stock list or of a register. "Pump 12" and "Feed pump" are data."""
    if is_heading(cell):
        return True
    if _HAS_NUMBER.search(cell) or topic_of(cell) in (None, Topic.OTHER):
        return False
    terms = terms_in(cell)
    return 2 * sum(bool(term.meanings) for term in terms) > len(terms) or topic_of(cell) in _MEASURED


_MEASURED = (Topic.SPEED, Topic.GRAMS, Topic.INTERVAL)


def with_full_headings(table: SheetTable) -> SheetTable:
    """Join a header of two rows, such as "Bearings" over "DE" and "NDE", whichever of them was found."""
    if table.header_row is None:
        return table
    own = list(header_of(table.headings))
    if len(table.rows) > 1 and _is_lower_header(own, table.rows[0].cells):
        return replace(table, headings=_joined(own, list(table.rows[0].cells)), rows=table.rows[1:])
    if table.above and table.above[-1].number == table.header_row - 1:
        upper = [*table.above[-1].cells, *[""] * len(own)][: len(own)]
        if any(upper[1:]) and any(map(_spans, upper)):
            return replace(table, headings=_joined(upper, own))
    return table


def _is_lower_header(upper: list[str], cells: tuple[str, ...]) -> bool:
    fresh = [cell for cell, over in zip(cells, upper, strict=True) if cell and cell != over]
    is_wordy = len(fresh) > 1 and not any(_HAS_NUMBER.search(cell) or cell.isdigit() for cell in fresh)
    return is_wordy and any(map(_spans, upper)) and sum(map(_goes_under_a_span, fresh)) > 1


def _spans(cell: str) -> bool:
    return (
        not meanings_in(cell).isdisjoint(_SPANNING)
        and not _HAS_NUMBER.search(cell)
        and len(terms_in(cell)) < 5
    )


def _goes_under_a_span(cell: str) -> bool:
    has_unit = any(unit_in(cell, measure) for measure in ("grams", "hours"))
    return has_unit or not meanings_in(cell).isdisjoint(_UNDER_A_SPAN)


def _is_only_a_unit(cell: str) -> bool:
    return len(terms_in(cell)) == 1 and any(unit_in(cell, measure) for measure in ("grams", "hours"))


def _joined(upper: list[str], lower: list[str]) -> tuple[str, ...]:
    joined, span = [], ""
    for over, under in zip(upper, lower, strict=True):
        span = over or (span if _goes_under_a_span(under) else "")
        is_part = _spans(span) and under != span and _goes_under_a_span(under)
        if is_part or (over and under != over and _is_only_a_unit(under)):
            joined.append(f"{span} {under}")
        else:
            joined.append(under if any(map(str.isalnum, under)) else over)
    return headings_from(tuple(joined))
