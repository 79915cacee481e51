"""The search box and its hits."""

from dataclasses import dataclass
from functools import partial
from typing import ClassVar

from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.containers import Horizontal
from textual.content import Content
from textual.message import Message
from textual.widget import Widget
from textual.widgets import Input, Static

from rodcat.errors import RodcatError
from rodcat.language import _
from rodcat.sheets.layout import harmless
from rodcat.tui.presenters.hit_rows import Found, ListedHit
from rodcat.tui.state.shared import SharedState
from rodcat.tui.themes import WIDE_COLUMNS
from rodcat.tui.widgets.choice_list import ChoiceList
from rodcat.tui.widgets.search_box import SearchBox
from rodcat.tui.workers import Lane

GRACE_FOR_STOCK_SECONDS = 0.1


class Finder(Widget):
    """The catalog's hits come from memory. The stock's come from the database, and join them later."""

    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("up", "move(-1)", priority=True),
        Binding("down", "move(1)", priority=True),
    ]

    class Chose(Message):
        """``entry`` or ``hint`` may have changed."""

    @dataclass
    class Entered(Message):
        text: str

    def __init__(self, state: SharedState, text: str) -> None:
        super().__init__()
        self.box = SearchBox(text, _("Number, size, words, code or tag"))
        self._desk = state
        self._hits = ChoiceList(stacks=True)
        self._why = Static(classes="help", markup=False)  # on a wide screen, where the border is too short
        self._found = Found()
        self._held: Found | None = None
        self._column: list[str] = []  # a pasted one, until something is typed
        self._moved = False  # the user chose a hit, which later arrivals must not change
        self._catalog_lane, self._stock_lane = Lane(self), Lane(self)
        self._column_lane = Lane(self)  # a long column takes seconds, which the next search must not wait for

    @property
    def entry(self) -> ListedHit | None:
        return None if self._hits.index is None else self._found.entries[self._hits.index]

    @property
    def hint(self) -> str:
        return self._found.hint

    def compose(self) -> ComposeResult:
        self.border_title = "rodcat"
        yield Horizontal(Static("›", id="prompt"), self.box, id="box")
        yield self._hits
        yield self._why

    async def settled(self) -> None:
        await self._catalog_lane.settled()
        await self._column_lane.settled()
        if self._held:
            await self._stock_lane.settled()

    def clear(self) -> None:
        self._column, self._moved = [], False
        self.box.value = ""
        self.search()

    def look_up(self, text: str) -> None:
        """Put a text into the box, selected, so that the next scan replaces it."""
        self.box.put(text)
        self.box.select_all()

    def search(self) -> None:
        """Search for what is in the box now; also called when the catalog or the unit has changed."""
        query, column, loader = self.box.value.strip(), self._column, self._desk.loader
        recent, inches = list(self._desk.history.recent), self._desk.history.inches

        def work() -> Found:
            loader.wait_for_decoder()
            from rodcat.tui.presenters import hits

            if column:
                return hits.pasted(loader, column, inches)
            return hits.find(loader, query, inches) if query else hits.recent(loader, recent, inches)

        def stock() -> tuple[ListedHit, ...]:
            from rodcat.tui.presenters.hits import find_stock

            return find_stock(loader, query, inches)

        def done(found: Found) -> None:
            asks_stock = bool(query and loader.searcher)
            if asks_stock and not any(entry.exact for entry in found.entries):
                # "Nothing matches" should not flash up at every letter of a stock code.
                self._held = found
                self.set_timer(GRACE_FOR_STOCK_SECONDS, partial(self._release, found))
            else:
                self._show(found)
            if asks_stock:
                # The Overview says so when the database is lost; a notice at every keystroke would not help.
                add = partial(self._add_stock, found)
                self._stock_lane.submit(stock, add, failed=lambda error: add(()))

        self._held = None
        for lane in (self._catalog_lane, self._stock_lane, self._column_lane):
            lane.cancel()
        (self._column_lane if column else self._catalog_lane).submit(work, done, self._refuse)

    def action_move(self, steps: int) -> None:
        self._hits.action_move(steps)

    def on_input_changed(self, event: Input.Changed) -> None:
        self._column, self._moved = [], False
        self.search()

    def on_input_submitted(self, event: Input.Submitted) -> None:
        # A scanner's Enter comes before the hits do.
        chosen = None if self._catalog_lane.busy or self._held else self.entry
        if chosen and chosen.tag and not chosen.typed:
            self.look_up(chosen.tag)
        self.post_message(self.Entered(chosen.bearing.input if chosen and chosen.bearing else event.value))

    def on_search_box_column_pasted(self, event: SearchBox.ColumnPasted) -> None:
        self._column, self._moved = event.lines, False
        self._show(Found(hint=_("Working…")))
        self.search()

    def on_choice_list_moved(self) -> None:
        self._moved = True
        self._announce()

    def on_choice_list_picked(self) -> None:
        self.box.focus()

    def _add_stock(self, found: Found, stock: tuple[ListedHit, ...]) -> None:
        if stock or self._held:
            self._show(found.with_stock(stock))

    def _release(self, found: Found) -> None:
        if self._held is found:
            self._show(found)

    def _refuse(self, error: RodcatError) -> None:
        self._show(Found(hint=str(error)))

    def _show(self, found: Found) -> None:
        index = 0 if self.box.value.strip() or self._column else None
        if self._moved and (chosen := self.entry):
            names = [entry.row.name for entry in found.entries]
            index = names.index(chosen.row.name) if chosen.row.name in names else index
        self._found, self._held = found, None
        self._hits.show([entry.row for entry in found.entries], index)
        self._announce()

    def _announce(self) -> None:
        count, entry = len(self._found.entries), self.entry
        note = _("Recent look-ups") if count and not (self.box.value.strip() or self._column) else ""
        why = harmless(entry.why) if entry else ""
        place = f"{(self._hits.index or 0) + 1}/{count}{'+' * self._found.more}" if entry else ""
        in_border = (place, note, why if self.app.size.width < WIDE_COLUMNS else "")
        self.border_subtitle = Content(" · ".join(filter(None, in_border)))
        if why != self._why.content:
            self._why.update(why)
        self.post_message(self.Chose())
