"""What every tab has: a sheet, which a worker makes."""

from collections.abc import Callable

from textual.app import ComposeResult
from textual.widget import Widget

from rodcat.errors import RodcatError
from rodcat.sheets.model import Sheet
from rodcat.tui.presenters.guide import message_sheet, waiting_sheet
from rodcat.tui.presenters.hit_rows import ListedHit
from rodcat.tui.state.shared import SharedState
from rodcat.tui.widgets.sheet_view import SheetView
from rodcat.tui.workers import Lane


class Pane(Widget):
    def __init__(self, state: SharedState) -> None:
        super().__init__()
        self.state = state
        self.view = SheetView()
        self.lane = Lane(self, slow=self.show_waiting)

    def compose(self) -> ComposeResult:
        yield self.view

    def present(self, entry: ListedHit | None) -> None:
        """Called when the tab comes into view, and when the chosen hit changes while it is."""

    def number(self) -> str | None:
        """Return the number to copy, where that is not the chosen hit's."""
        return None

    def sheet(self) -> Sheet:
        """Return the sheet to save."""
        return self.view.sheet

    def load(self, work: Callable[[], Sheet]) -> None:
        self.lane.submit(work, self.view.show, self.show_error)

    def show_error(self, error: RodcatError) -> None:
        self.view.show(message_sheet(error))

    def show_waiting(self) -> None:
        self.view.show(waiting_sheet())
