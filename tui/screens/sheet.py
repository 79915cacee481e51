"""One sheet on the whole screen: a reference table, or the help."""

from collections.abc import Callable

from textual.app import ComposeResult
from textual.widgets import Static

from rodcat.sheets.model import Sheet
from rodcat.tui.screens.page import Page
from rodcat.tui.state.shared import SharedState
from rodcat.tui.widgets.pane import Pane


class SheetScreen(Page):
    def __init__(self, state: SharedState, heading: str, name: str, work: Callable[[], Sheet]) -> None:
        super().__init__(state)
        self.title = name
        self._heading, self._work = heading, work

    def compose(self) -> ComposeResult:
        yield Static(self._heading, classes="heading", markup=False)
        yield Pane(self.state)
        yield self.key_bar()

    def on_mount(self) -> None:
        self.pane.load(self._work)
