"""The store's own list: its lines, duplicates, import and export."""

from typing import ClassVar

from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.widgets import Static

from rodcat.language import N_, _
from rodcat.tui.screens.tabbed import TabbedPage
from rodcat.tui.state.shared import SharedState
from rodcat.tui.widgets.export_pane import ExportPane
from rodcat.tui.widgets.import_pane import ImportPane
from rodcat.tui.widgets.pane import Pane
from rodcat.tui.widgets.stock_pages import DuplicatePages, LinePages, StockPages

STOCK_TABS = {
    "lines": N_("Stock list"),
    "import": N_("Import"),
    "duplicates": N_("Duplicates"),
    "export": N_("Export"),
}
_PANES = {"lines": LinePages, "import": ImportPane, "duplicates": DuplicatePages, "export": ExportPane}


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
        if isinstance(self.pane, StockPages):
            self.pane.turn(pages)
