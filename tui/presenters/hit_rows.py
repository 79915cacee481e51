"""The things that the list of hits holds."""

from collections.abc import Callable
from typing import TYPE_CHECKING, NamedTuple

from rodcat.sheets.model import Sheet, Text

if TYPE_CHECKING:
    from rodcat.designation.model import Designation


class Choice(NamedTuple):
    """One choice as a list shows it."""

    name: Text
    figure: Text = ""
    remark: Text = ""


class ListedHit(NamedTuple):
    """A decoded text, or something with a sheet of its own: a code, a table or a pasted column."""

    row: Choice
    text: str  # what copying gives
    why: str = ""
    designation: "Designation | None" = None
    sheet: Callable[[], Sheet] | None = None  # runs in a worker
    exact: bool = True
    typed: bool = False  # the number as typed, or the stock line or machine whose code or tag was
    tag: str = ""  # of a machine, which Enter puts into the box
    duty: tuple[tuple[str, str], ...] = ()  # of a machine's position: what the forms start with, by input

    @property
    def bearing(self) -> "Designation | None":
        return self.designation if self.designation and self.designation.is_bearing else None


class Found(NamedTuple):
    entries: tuple[ListedHit, ...] = ()
    hint: str = ""
    more: bool = False

    def with_stock(self, stock: tuple[ListedHit, ...]) -> "Found":
        """A scanned tag or code leads. The rest follow the number as typed; stock, else all matches."""
        if not stock:
            return self
        matches = [entry for entry in self.entries if entry.exact]  # stock takes the place of guesses
        lead = sum(entry.typed for entry in matches) or (0 if stock[0].tag else len(matches))
        scanned, others = ([entry for entry in stock if entry.typed is wanted] for wanted in (True, False))
        hint = self.hint if matches and not scanned else ""
        return Found((*scanned, *matches[:lead], *others, *matches[lead:]), hint, self.more)
