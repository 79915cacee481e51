"""The stock's duplicates, a page at a time."""

from functools import partial
from typing import TYPE_CHECKING, ClassVar

from textual.app import ComposeResult
from textual.containers import Horizontal
from textual.widgets import Button, Static

from rodcat.language import _
from rodcat.sheets.model import Sheet
from rodcat.tui.presenters.hit_rows import ListedHit
from rodcat.tui.state.shared import SharedState
from rodcat.tui.widgets.pane import Pane

if TYPE_CHECKING:
    from rodcat.catalog import Catalog


class StockPages(Pane):
    PAGE_SIZE: ClassVar[int]

    def __init__(self, state: SharedState) -> None:
        super().__init__(state)
        self._page = self._last_page = 0
        self._place = Static(classes="label")
        previous = Button(f"← {_('Previous')}", id="previous", compact=True)
        following = Button(f"{_('Next')} →", id="next", compact=True)
        previous.can_focus = following.can_focus = False  # the arrow keys do the same
        self._pager = Horizontal(self._place, previous, following, classes="row")
        self._pager.display = False

    def compose(self) -> ComposeResult:
        yield self.view
        yield self._pager

    def read(self, catalog: "Catalog", offset: int) -> tuple[Sheet, int]:
        """Return a page, and the number of items in all. It runs in a worker."""
        raise NotImplementedError

    def present(self, entry: ListedHit | None) -> None:
        self._open(0)

    def turn(self, pages: int) -> None:
        if 0 <= self._page + pages <= self._last_page:
            self._open(self._page + pages)

    def on_button_pressed(self, event: Button.Pressed) -> None:
        self.turn(1 if event.button.id == "next" else -1)

    def _open(self, page: int) -> None:
        self._page = page
        self.lane.submit(partial(self._fetch, page), self._show, self.show_error)

    def _fetch(self, page: int) -> tuple[Sheet, int]:
        return self.read(self.state.loader.catalog(), page * self.PAGE_SIZE)

    def _show(self, fetched: tuple[Sheet, int]) -> None:
        sheet, total = fetched
        self._last_page = max(total - 1, 0) // self.PAGE_SIZE
        self._pager.display = self._last_page > 0
        self._place.update(_("Page {page} of {pages}").format(page=self._page + 1, pages=self._last_page + 1))
        self.view.show(sheet)
        self.view.scroll_home(animate=False)


class DuplicatePages(StockPages):
    PAGE_SIZE = 20

    def read(self, catalog: "Catalog", offset: int) -> tuple[Sheet, int]:
        from rodcat.sheets.stock import duplicates_sheet
        from rodcat.stock.duplicates import duplicate_count, duplicates

        total = duplicate_count(catalog)
        return duplicates_sheet(duplicates(catalog, self.PAGE_SIZE, offset), total), total
