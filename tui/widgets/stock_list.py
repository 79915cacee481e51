"""What the stock screen's lists share: pages of rows, the chosen row's details, and one key for each deed."""

from collections import deque
from collections.abc import Callable, Sequence
from functools import partial
from typing import TYPE_CHECKING, ClassVar, Generic, NamedTuple, TypeVar

from textual.app import ComposeResult
from textual.widgets import Static

from rodcat.errors import RodcatError
from rodcat.language import _
from rodcat.sheets.layout import harmless
from rodcat.sheets.model import Sheet
from rodcat.tui.presenters.hit_rows import Choice, ListedHit
from rodcat.tui.state.shared import SharedState
from rodcat.tui.widgets.choice_list import ChoiceList
from rodcat.tui.widgets.key_bar import KeyBar, KeyHint
from rodcat.tui.widgets.pane import Pane

if TYPE_CHECKING:
    from rodcat.catalog import Catalog

Row = TypeVar("Row")
PAGE_SIZE = 100


class Deed(NamedTuple):
    """What a key does. ``name`` is the pane's ``action_`` method."""

    keys: tuple[str, ...]
    shown_key: str
    label: str
    name: str


class RowsPage(NamedTuple, Generic[Row]):
    rows: Sequence[Row]
    total: int
    title: str


class KeyedList(Pane, Generic[Row]):
    DEFAULT_CSS = """
    KeyedList > .title { height: auto; max-height: 2; padding: 0 1; text-style: bold; }
    KeyedList > .told { height: auto; max-height: 2; padding: 0 1; color: $accent; }
    """
    DEEDS: ClassVar[tuple[Deed, ...]]

    def __init__(self, state: SharedState) -> None:
        super().__init__(state)
        self.rows: list[Row] = []
        self.choices = ChoiceList()
        self.view.styles.height = 5
        self._title = Static(classes="title", markup=False)
        self._told = Static(classes="told", markup=False)
        self._page = self._last_page = 0
        self._changes: deque[Callable[[Catalog], str]] = deque()
        self._outcome = ""

    def compose(self) -> ComposeResult:
        yield self._title
        yield self.choices
        yield self.view
        yield self._told
        yield KeyBar([KeyHint(_(one.shown_key), _(one.label), f"deed('{one.name}')") for one in self.DEEDS])

    def read(self, catalog: "Catalog", offset: int) -> RowsPage[Row]:
        """It runs in a worker."""
        raise NotImplementedError

    def choice(self, row: Row) -> Choice:
        raise NotImplementedError

    def details(self, row: Row) -> Sheet:
        raise NotImplementedError

    @property
    def chosen(self) -> Row | None:
        return None if self.choices.index is None else self.rows[self.choices.index]

    def present(self, entry: ListedHit | None) -> None:
        self.tell("")
        self.reload()

    def turn(self, pages: int) -> None:
        if 0 <= self._page + pages <= self._last_page:
            self.open_page(self._page + pages)

    def open_page(self, page: int) -> None:
        self._page, self.choices.index = page, 0 if self.rows else None
        self.reload()

    def reload(self) -> None:
        self.lane.submit(partial(self._fetch, self._page), self._show, self.show_error)

    def change(self, work: Callable[["Catalog"], str], leaves_the_list: bool = False) -> None:
        """Queue a change, which returns what to tell. Keys may come faster than changes are stored."""
        self._changes.append(work)
        if leaves_the_list and self.choices.index is not None:
            del self.rows[self.choices.index]
            self._list(self.choices.index)
        self.reload()

    def tell(self, message: str) -> None:
        self._told.update(harmless(message))

    def on_choice_list_moved(self) -> None:
        self.show_chosen()

    def show_chosen(self) -> None:
        self.view.show(Sheet("") if self.chosen is None else self.details(self.chosen))

    def show_waiting(self) -> None:
        if not self.rows:
            super().show_waiting()

    def _fetch(self, page: int) -> tuple[int, RowsPage[Row]]:
        catalog, failed = self.state.loader.catalog(), ""
        while self._changes:
            try:
                self._outcome = self._changes.popleft()(catalog)
            except RodcatError as error:
                failed = f"! {error}"
        self._outcome = failed or self._outcome
        fetched = self.read(catalog, page * PAGE_SIZE)
        if page and not fetched.rows:  # its last rows have gone
            page = max(fetched.total - 1, 0) // PAGE_SIZE
            fetched = self.read(catalog, page * PAGE_SIZE)
        return page, fetched

    def _show(self, fetched: tuple[int, RowsPage[Row]]) -> None:
        self._page, (rows, total, title) = fetched
        self._last_page = max(total - 1, 0) // PAGE_SIZE
        if self._last_page:
            place = _("Page {page} of {pages}").format(page=self._page + 1, pages=self._last_page + 1)
            title += f"    ← {place} →"
        self._title.update(harmless(title))
        self.rows = list(rows)
        self._list(self.choices.index or 0)
        if self._outcome:
            self.tell(self._outcome)
            self._outcome = ""

    def _list(self, index: int) -> None:
        self.choices.show([self.choice(row) for row in self.rows], min(index, len(self.rows) - 1))
        self.show_chosen()
