"""The search box and its hits."""

from dataclasses import dataclass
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
from rodcat.tui.desk import Desk
from rodcat.tui.entries import Entry, Found
from rodcat.tui.jobs import Lane
from rodcat.tui.widgets.choice_list import ChoiceList
from rodcat.tui.widgets.search_box import SearchBox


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

    def __init__(self, desk: Desk, text: str) -> None:
        super().__init__()
        self.box = SearchBox(text, _("Number, size, words or code"))
        self._desk = desk
        self._hits = ChoiceList(stacks=True)
        self._found = Found()
        self._column: list[str] = []  # a pasted one, until something is typed
        self._moved = False  # the user chose a hit, which later arrivals must not change
        self._catalog_lane, self._stock_lane = Lane(self), Lane(self)

    @property
    def entry(self) -> Entry | None:
        return None if self._hits.index is None else self._found.entries[self._hits.index]

    @property
    def hint(self) -> str:
        return self._found.hint

    def compose(self) -> ComposeResult:
        self.border_title = "rodcat"
        yield Horizontal(Static("›", id="prompt"), self.box, id="box")
        yield self._hits

    async def settled(self) -> None:
        await self._catalog_lane.settled()

    def clear(self) -> None:
        self._column, self._moved = [], False
        self.box.value = ""
        self.search()

    def search(self) -> None:
        """Search for what is in the box now; also called when the catalog or the unit has changed."""
        query, column, library = self.box.value.strip(), self._column, self._desk.library
        recent, inches = list(self._desk.memory.recent), self._desk.memory.inches

        def work() -> Found:
            library.wait_for_decoder()
            from rodcat.tui import finding

            if column:
                return finding.pasted(column, inches)
            return finding.find(library, query, inches) if query else finding.recent(recent, inches)

        def stock() -> tuple[Entry, ...]:
            from rodcat.tui.finding import find_stock

            return find_stock(library, query, inches)

        def done(found: Found) -> None:
            self._show(found)
            if query and library.searcher:
                # The Overview says so when the database is lost; a notice at every keystroke would not help.
                self._stock_lane.submit(stock, self._add_stock, failed=lambda error: None)

        self._stock_lane.cancel()
        self._catalog_lane.submit(work, done, self._refuse)

    def action_move(self, steps: int) -> None:
        self._hits.action_move(steps)

    def on_input_changed(self, event: Input.Changed) -> None:
        self._column, self._moved = [], False
        self.search()

    def on_input_submitted(self, event: Input.Submitted) -> None:
        # A scanner's Enter comes before the hits do.
        chosen = None if self._catalog_lane.busy else self.entry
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

    def _add_stock(self, stock: tuple[Entry, ...]) -> None:
        if stock:
            self._show(self._found.with_stock(stock))

    def _refuse(self, error: RodcatError) -> None:
        self._show(Found(hint=str(error)))

    def _show(self, found: Found) -> None:
        index = 0 if self.box.value.strip() or self._column else None
        if self._moved and (chosen := self.entry):
            names = [entry.row.name for entry in found.entries]
            index = names.index(chosen.row.name) if chosen.row.name in names else index
        self._found = found
        self._hits.show([entry.row for entry in found.entries], index)
        self._announce()

    def _announce(self) -> None:
        count, entry = len(self._found.entries), self.entry
        note = _("Recent look-ups") if count and not (self.box.value.strip() or self._column) else ""
        if entry:
            place = f"{(self._hits.index or 0) + 1}/{count}{'+' * self._found.more}"
            note = " · ".join(filter(None, (place, entry.why or note)))
        self.border_subtitle = Content(harmless(note))
        self.post_message(self.Chose())
