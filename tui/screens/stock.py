"""The store's own list: its lines, doubts, corrections, duplicates, import and export."""

from typing import ClassVar

from textual import events
from textual.binding import Binding, BindingType

from rodcat.language import N_
from rodcat.tui.screens.tabbed import HeadedPage
from rodcat.tui.widgets.export_pane import ExportPane
from rodcat.tui.widgets.import_pane import ImportPane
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


class StockScreen(HeadedPage):
    HEADING, LABELS, PANES = N_("Stock"), STOCK_TABS, _PANES
    BINDINGS: ClassVar[list[BindingType]] = [Binding("left", "turn(-1)"), Binding("right", "turn(1)")]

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
