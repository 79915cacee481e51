"""The things that the list of hits holds."""

from collections.abc import Callable
from typing import TYPE_CHECKING, NamedTuple

from rodcat.sheets.model import Sheet, Text

if TYPE_CHECKING:
    from rodcat.designation.model import Designation


class Row(NamedTuple):
    """One choice as a list shows it."""

    name: Text
    figure: Text = ""
    remark: Text = ""


class Entry(NamedTuple):
    """A decoded text, or something with a sheet of its own: a code, a table or a pasted column."""

    row: Row
    text: str  # what copying gives
    why: str = ""
    designation: "Designation | None" = None
    sheet: Callable[[], Sheet] | None = None  # runs in a worker
    exact: bool = True
    typed: bool = False

    @property
    def bearing(self) -> "Designation | None":
        return self.designation if self.designation and self.designation.is_bearing else None


class Found(NamedTuple):
    entries: tuple[Entry, ...] = ()
    hint: str = ""
    more: bool = False

    def with_stock(self, stock: tuple[Entry, ...]) -> "Found":
        """Stock follows the number as typed, or else all real matches. It takes the place of guesses."""
        if not stock:
            return self
        matches = [entry for entry in self.entries if entry.exact]
        lead = sum(entry.typed for entry in matches) or len(matches)
        return Found((*matches[:lead], *stock, *matches[lead:]), self.hint if matches else "", self.more)
