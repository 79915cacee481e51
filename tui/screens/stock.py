"""The store's own list: its lines, doubts, corrections, duplicates, import and export."""

from typing import ClassVar

from textual import events
from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.widgets import Static

from rodcat.language import N_, _
from rodcat.tui.screens.tabbed import TabbedPage
from rodcat.tui.state.shared import SharedState
from rodcat.tui.widgets.export_pane import ExportPane
from rodcat.tui.widgets.import_pane import ImportPane
from rodcat.tui.widgets.pane import Pane
from rodcat.tui.widgets.stock_doubts import CorrectionList, DoubtList
from rodcat.tui.widgets.stock_items import ItemList
from rodcat.tui.widgets.stock_list import KeyedList
from rodcat.tui.widgets.stock_pages import DuplicatePages, StockPages

STOCK_TABS = {
    "lines": N_("Stock list"),
    "import": N_("Import"),
    "duplicates": N_("Duplicates"),
    "export": N_("Export"),
    "doubts": N_("Doubts"),
    "taught": N_("Taught"),
}
_PANES = {
    "lines": ItemList,
    "import": ImportPane,
    "duplicates": DuplicatePages,
    "export": ExportPane,
    "doubts": DoubtList,
    "taught": CorrectionList,
}


class StockScreen(TabbedPage):
    BINDINGS: ClassVar[list[BindingType]] = [Binding("left", "turn(-1)"), Binding("right", "turn(1)")]

    def __init__(self, state: SharedState, tab: str) -> None:
        super().__init__(state, STOCK_TABS, tab)

    @property
    def file_name(self) -> str:
        return _(STOCK_TABS[self.tab]).lower()

    def compose(self) -> ComposeResult:
        yield Static(_("Stock"), classes="heading")
        yield self.strip
        yield self.panes
        yield self.key_bar()

    async def on_mount(self) -> None:
        await self.show_tab()

    def build_pane(self, tab: str) -> Pane:
        return _PANES[tab](self.state)

    async def show_tab(self) -> None:
        await super().show_tab()
        self.set_focus(next(iter(self.pane.query("TextBox")), None))

    def action_back(self) -> None:
        if not (isinstance(self.pane, ImportPane | ExportPane) and self.pane.stop()):
            super().action_back()

    def action_turn(self, pages: int) -> None:
        if isinstance(self.pane, StockPages | KeyedList):
            self.pane.turn(pages)

    def action_page(self, pages: int) -> None:
        if isinstance(self.pane, KeyedList):
            self.pane.choices.action_move(pages * max(self.pane.choices.size.height - 1, 1))
        else:
            super().action_page(pages)

    def action_deed(self, name: str) -> None:
        getattr(self.pane, f"action_{name}")()

    def on_key(self, event: events.Key) -> None:
        if not isinstance(self.pane, KeyedList):
            return
        # As bindings, the arrows would be acted on after a letter that follows them closely.
        if event.key in ("up", "down"):
            event.stop()
            self.pane.choices.action_move(1 if event.key == "down" else -1)
        for deed in self.pane.DEEDS:
            if event.key.lower() in deed.keys:
                event.stop()
                self.action_deed(deed.name)
