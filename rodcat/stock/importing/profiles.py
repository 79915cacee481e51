"""What a sample of a column's cells looks like."""

import re
from collections.abc import Callable, Sequence
from functools import cached_property, lru_cache
from itertools import pairwise

from rodcat.designation.decoder import decode
from rodcat.designation.model import Designation
from rodcat.spreadsheets.cells import SheetRow, is_blank, is_error
from rodcat.spreadsheets.reader import SheetTable
from rodcat.stock.evidence import LISTED, VOUCHED, decode_listed, mentions_a_bearing
from rodcat.stock.headings import HeadingMeaning, Role, heading_meaning, phrases_for
from rodcat.stock.numbers import with_codes
from rodcat.stock.rows import known_maker, read_count
from rodcat.text import folded

_SAMPLE_ROWS = 200
_HINTED_ROWS = 60
_ROWS_SCANNED = 20_000
_LONGEST_CELL = 400
_HINT = re.compile(r"\d{3}[ /-]?(?:2RS|2Z|ZZ|DDU|LLU|C3)|\b(?:UC[A-Z]{0,2}|N[UJ]|HK) ?\d{3}", re.IGNORECASE)
_PLAIN_BEARING = "6205"  # any number would do, to try a text on as its suffix
_DATE = re.compile(r"\d{4}[-/.]\d\d?[-/.]\d\d?\b|\d\d?[-/.](?:\d\d?|[A-Za-z]{3})[-/.](?:20)?\d\d\b")
_SHELF = re.compile(r"[A-Za-z]{1,2}[-. /]?\d{1,3}(?:[-./ ]?\w{1,3}){0,3}")


class Profile:
    """One column, judged on a sample of its rows."""

    def __init__(self, index: int, heading: str, meaning: HeadingMeaning, cells: Sequence[str]) -> None:
        self.index = index
        self.heading = heading
        self.role, self.strength = meaning
        self.cells = {row: cell for row, cell in enumerate(cells) if not (is_blank(cell) or is_error(cell))}

    def share(self, test: Callable[[str], object]) -> float:
        return sum(bool(test(cell)) for cell in self.cells.values()) / max(len(self.cells), 1)

    @cached_property
    def bearings(self) -> dict[int, Designation]:
        context = VOUCHED if self.role is Role.BEARING else LISTED
        decoded = {
            cell: decode_listed(cell[:_LONGEST_CELL], None, context) for cell in set(self.cells.values())
        }
        return {row: decoded[cell] for row, cell in self.cells.items() if decoded[cell].is_bearing}

    @cached_property
    def strong(self) -> set[int]:
        """The rows whose cell itself shows that it is a bearing, by a word, type letters or a code."""
        unvouched = (row for row in self.bearings if not self.cells[row].isdigit())
        return {row for row in unvouched if self.bearings[row].has_strong_evidence}

    @cached_property
    def mentions(self) -> set[int]:
        """The rows that have a word for a bearing."""
        return {row for row, cell in self.cells.items() if mentions_a_bearing(cell[:_LONGEST_CELL])}

    @property
    def bearing_share(self) -> float:
        return len(self.bearings) / max(len(self.cells), 1)

    @property
    def evidence(self) -> float:
        """Count the bearings. Of any column of numbers some decode by chance, so those count for little."""
        weak = len(self.bearings) - len(self.strong)
        return len(self.strong) + weak * (0.5 if self.bearing_share >= 0.6 else 0.05)

    @property
    def has_only_bare_numbers(self) -> bool:
        return not self.strong

    @property
    def mean_length(self) -> float:
        return sum(map(len, self.cells.values())) / max(len(self.cells), 1)

    @property
    def speaks_of_bearings(self) -> bool:
        return bool(self.bearings) or bool(self.mentions)

    @cached_property
    def is_prose(self) -> bool:
        return self.share(lambda cell: re.search(r"[^\W\d]{4}|[\u3040-\ud7af]", cell)) >= 0.5

    @property
    def holds_numbers(self) -> bool:
        return self.share(lambda cell: read_count(cell, ".") is not None) >= 0.5

    @property
    def holds_dates(self) -> bool:
        return self.share(_DATE.match) >= 0.8

    @property
    def holds_makers(self) -> bool:
        return self.share(lambda cell: len(cell.split()) <= 2 and known_maker(cell)) >= 0.5

    @property
    def is_serial(self) -> bool:
        """Tell 6001, 6002, 6003: how stock codes are given out."""
        numbers = [int(cell) for cell in self.cells.values() if cell.isdecimal() and len(cell) < 10]
        return len(numbers) >= 3 and all(after - before == 1 for before, after in pairwise(numbers))

    @property
    def holds_counts(self) -> bool:
        if list(self.cells.values())[:4] == ["1", "2", "3", "4"]:
            return False  # line numbers
        return self.share(is_count) >= 0.6

    @property
    def holds_codes(self) -> bool:
        is_unique = len(set(self.cells.values())) >= 0.8 * len(self.cells)
        is_price = self.share(lambda cell: re.fullmatch(r"\D?[\d.,]+[.,]\d\d?", cell)) > 0.2
        is_code = self.share(lambda cell: re.fullmatch(r"(?=.*\d)\S{2,30}", cell)) >= 0.8
        return is_unique and is_code and not is_price

    @property
    def holds_locations(self) -> bool:
        return (
            self.share(lambda cell: _SHELF.fullmatch(cell) or heading_meaning(cell).role is Role.LOCATION)
            >= 0.6
        )

    def echoes(self, other: "Profile") -> bool:
        """Tell a helper column that holds the digits of another's texts."""
        rows = self.cells.keys() & other.cells.keys()
        if not rows or self is other or self.share(str.isdecimal) < 0.9 or other.share(str.isdecimal) > 0.5:
            return False
        same = sum(
            self.cells[row].lstrip("0") == re.sub(r"\D", "", other.cells[row]).lstrip("0") for row in rows
        )
        return same >= 0.8 * len(rows)

    def disagreements(self, other: "Profile") -> list[bool]:
        """For each row in which both columns name a bearing, tell whether the basic numbers differ."""
        rows = self.bearings.keys() & other.bearings.keys()
        return [self.bearings[row].standard_basic != other.bearings[row].standard_basic for row in rows]

    def differs_from(self, other: "Profile") -> bool:
        differences = self.disagreements(other)
        return 4 * sum(differences) > len(differences)

    def names_other_goods(self, numbers: "Profile") -> bool:
        """Tell "Oil seal" from "Feed pump": beside the first, a number such as 6204 is no bearing."""
        rows = sorted(self.cells.keys() & numbers.bearings.keys())[:30]
        others = sum(not decode(f"{self.cells[row]} {numbers.cells[row]}").is_bearing for row in rows)
        return 2 * others > len(rows)

    def continues(self, numbers: "Profile") -> bool:
        """Tell a column of suffixes, such as 2RS or C3, that belong to the numbers in another."""
        rows = list(self.cells.keys() & numbers.bearings.keys())[:30]
        understood = 0
        for row in rows:
            alone, joined = numbers.bearings[row], decode(f"{numbers.cells[row]} {self.cells[row]}")
            is_code = len(joined.parts) > len(alone.parts) and len(joined.unknown) <= len(alone.unknown)
            understood += is_code and len(joined.ignored) <= len(alone.ignored)
        return understood > 0.7 * len(rows) and not self.holds_numbers

    def finishes(self, description: "Profile") -> bool:
        """Tell a column into which some descriptions run on: "Bearing 6205", then "2RS C3"."""
        rows = (self.cells.keys() & description.bearings.keys()) - self.bearings.keys()
        return any(with_codes(description.bearings[row], self.cells[row]) for row in rows)

    def sums(self, parts: Sequence["Profile"]) -> bool:
        """Tell a column that is the others' total in every row."""
        return all(
            read_count(cell, ".") == sum(read_count(one.cells.get(row, ""), ".") or 0 for one in parts)
            for row, cell in self.cells.items()
        )


@lru_cache(maxsize=1024)
def names_a_version(text: str) -> bool:
    """Tell 2RS, C3 and "Sealed". A code for one side, such as D, is far more often a size or a class.

    >>> [names_a_version(text) for text in ("ZZ", "2RS C3", "Blindado", "D", "B", "Ball")]
    [True, True, True, False, False, False]
    """
    if folded(text) in phrases_for("closure"):
        return True
    read = decode(f"{_PLAIN_BEARING} {text}")
    is_a_tag = bool(read.unknown) and len(text.split()) == 1  # C4-AP01 is a machine or a shelf
    return read.features.closure_sides == 2 or (read.features.clearance in ("C3", "C4") and not is_a_tag)


def is_count(cell: str) -> bool:
    count = read_count(cell, ".")
    return count is not None and count.is_integer() and abs(count) < 10_000 and not re.match(r"0\d", cell)


def profiles_of(table: SheetTable) -> list[Profile]:
    sample = [row for row in _sample(table.rows) if not row.fault]
    if table.header_row is None:  # its titles are still among its rows
        full = [row for row in sample if 2 * row.cells.count("") < len(row.cells)]
        sample = full if 2 * len(full) > len(sample) else sample
    return [
        Profile(index, heading, heading_meaning(heading), [row.cells[index] for row in sample])
        for index, heading in enumerate(table.headings)
    ]


def _sample(rows: Sequence[SheetRow]) -> Sequence[SheetRow]:
    """Take rows spread evenly, and some that look like bearings: a store may have one in a thousand."""
    if len(rows) <= _SAMPLE_ROWS:
        return rows
    chosen = set(range(0, len(rows), len(rows) // _SAMPLE_ROWS + 1))

    def is_hinted(index: int) -> bool:
        text = " ".join(rows[index].cells)[: 2 * _LONGEST_CELL]
        return bool(_HINT.search(text)) or mentions_a_bearing(text)

    if sum(map(is_hinted, chosen)) < _HINTED_ROWS:
        hinted = list(filter(is_hinted, range(0, len(rows), len(rows) // _ROWS_SCANNED + 1)))
        chosen.update(hinted[:: len(hinted) // _HINTED_ROWS + 1])
    return [rows[index] for index in sorted(chosen)]
