"""A few boxes over the stock screen, to add, change, teach or find an item."""

from collections.abc import Callable, Mapping
from functools import partial
from typing import ClassVar, NamedTuple

from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.containers import Horizontal, Vertical
from textual.screen import ModalScreen
from textual.widgets import Static

from rodcat.errors import RodcatError
from rodcat.language import _
from rodcat.sheets.layout import harmless
from rodcat.tui.widgets.text_box import TextBox
from rodcat.tui.workers import Lane


class FormBox(NamedTuple):
    label: str
    value: str = ""


class StockForm(ModalScreen[object], inherit_bindings=False):
    """Closes with what ``save`` returns. An error keeps it open, with all that was typed."""

    DEFAULT_CSS = """
    StockForm { align: center middle; background: $background 60%; }
    StockForm > Vertical {
        width: 76; max-width: 96%; height: auto; background: $background;
        border: round $primary; border-title-color: $accent; border-title-style: bold;
    }
    StockForm .caption { width: 16; }
    StockForm .about, StockForm .fault { height: auto; max-height: 4; padding: 0 1; }
    StockForm .fault { color: $error; }
    """
    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("escape", "leave"),
        Binding("tab,down", "app.focus_next", priority=True),
        Binding("shift+tab,up", "app.focus_previous", priority=True),
    ]

    def __init__(
        self,
        heading: str,
        about: str,
        boxes: Mapping[str, FormBox],
        save: Callable[[dict[str, str]], object],
        first: str = "",
    ) -> None:
        """``save`` gets the changed texts, in a worker. ``first`` names the box to begin in."""
        super().__init__()
        self._boxes = {name: TextBox(box.value) for name, box in boxes.items()}
        self._begun = {name: TextBox(box.value).value for name, box in boxes.items()}
        self._first = self._boxes[first or next(iter(boxes))]
        self._fault = Static(classes="fault", markup=False)
        rows = (
            Horizontal(Static(box.label, classes="caption"), self._boxes[name], classes="row")
            for name, box in boxes.items()
        )
        self._frame = Vertical(Static(harmless(about), classes="about", markup=False), *rows, self._fault)
        self._frame.border_title = heading
        self._frame.border_subtitle = _("Enter confirms, Esc goes back")
        self._save, self._lane = save, Lane(self)

    def compose(self) -> ComposeResult:
        yield self._frame

    def on_mount(self) -> None:
        self.set_focus(self._first)

    def on_input_submitted(self) -> None:
        if not self._lane.busy:
            texts = {
                name: box.value.strip() for name, box in self._boxes.items() if box.value != self._begun[name]
            }
            self._lane.submit(partial(self._save, texts), self.dismiss, self._show_fault)

    def action_leave(self) -> None:
        if not self._lane.busy:  # what is being written cannot be called back
            self.dismiss()

    def _show_fault(self, error: RodcatError) -> None:
        self._fault.update(harmless(str(error)))
