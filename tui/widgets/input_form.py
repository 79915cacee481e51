"""A form built from declared inputs. The advanced ones are folded away, and built only when wanted."""

from collections.abc import Mapping, Sequence
from itertools import accumulate
from typing import ClassVar

from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.containers import Grid, Vertical
from textual.message import Message
from textual.widget import Widget
from textual.widgets import Button

from rodcat.calculators.framework.declaration import Input
from rodcat.language import _
from rodcat.tui.themes import TALL_ROWS
from rodcat.tui.widgets.field import Field

COLUMNS = 3
# The most lines that a form takes from its result; the rest of it scrolls.
LINES_AT_REST, LINES_IN_USE, LINES_ON_A_TALL_SCREEN = 5, 7, 14


class InputForm(Widget):
    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("up", "step(-1)", priority=True),
        Binding("down", "step(1)", priority=True),
    ]

    class Ready(Message):
        """Its fields are there, and can take the focus."""

    def __init__(self, inputs: Sequence[Input], texts: Mapping[str, str]) -> None:
        super().__init__()
        self._advanced = [one for one in inputs if one.advanced] if len(inputs) > COLUMNS else []
        self._fields = {one.name: Field(one, texts[one.name]) for one in inputs if one not in self._advanced}
        self._texts = texts
        self._faults: Mapping[str, str] = {}
        self._stand_ins: Mapping[str, str] = {}
        self._grid = Grid()
        self._grid.styles.grid_size_columns = COLUMNS
        self._folded = True
        self._switch = Button(self._switch_label(), compact=True)
        self._calling: set[str] = set()  # folded inputs that hold a value or a fault

    def compose(self) -> ComposeResult:
        with self._grid:
            yield from self._fields.values()
            if self._advanced:
                yield Vertical(self._switch)

    def on_mount(self) -> None:
        self.post_message(self.Ready())

    def put(self, texts: Mapping[str, str]) -> None:
        self._texts = texts
        for name, field in self._fields.items():
            field.put(texts[name])

    def annotate(self, faults: Mapping[str, str], stand_ins: Mapping[str, str]) -> None:
        """A folded input unfolds when it comes to affect the result. An empty fault only marks its field."""
        self._faults, self._stand_ins = faults, stand_ins
        calling = {one.name for one in self._advanced if one.name in faults or self._texts[one.name]}
        if calling - self._calling:
            self._unfold()
        self._calling = calling
        for name, field in self._fields.items():
            field.annotate(faults.get(name), stand_ins.get(name, ""))
        self._fit()

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        """An open menu keeps the arrows for itself."""
        return not (action == "step" and self.query("Select.-expanded"))

    def action_step(self, steps: int) -> None:
        (self.screen.focus_next if steps > 0 else self.screen.focus_previous)()

    def on_field_edited(self, event: Field.Edited) -> None:
        self._texts = {**self._texts, event.declared.name: event.text}

    def on_button_pressed(self, event: Button.Pressed) -> None:
        event.stop()
        if self._folded:
            self._unfold()
        else:
            self._set_folded(True)
        self.annotate(self._faults, self._stand_ins)

    def on_resize(self) -> None:
        self._fit()

    def on_field_resized(self, event: Field.Resized) -> None:
        """An unfolded field may get its width only after the form has measured it."""
        event.stop()
        self._fit()

    def on_descendant_focus(self) -> None:
        self._fit()

    def on_descendant_blur(self) -> None:
        self._fit()

    def _switch_label(self) -> str:
        return f"▸ {_('More inputs')}" if self._folded else f"▾ {_('Fewer inputs')}"

    def _unfold(self) -> None:
        new = {
            one.name: Field(one, self._texts[one.name])
            for one in self._advanced
            if one.name not in self._fields
        }
        self._fields |= new
        self._grid.mount_all(new.values())
        self._set_folded(False)

    def _set_folded(self, folded: bool) -> None:
        self._folded = folded
        self._switch.label = self._switch_label()
        for one in self._advanced:
            self._fields[one.name].display = not folded

    def _fit(self) -> None:
        self.call_after_refresh(self._show_whole_rows)

    def _show_whole_rows(self) -> None:
        """Line up the boxes of each row under labels of any length, and cut no row in half."""
        cells = self._grid.displayed_children
        if not (cells and cells[0].size.width):
            return
        heights = []
        for start in range(0, len(cells), COLUMNS):
            fields = [cell for cell in cells[start : start + COLUMNS] if isinstance(cell, Field)]
            label_lines = max((field.label_lines() for field in fields), default=1)
            heights.append(max((field.align_under(label_lines) for field in fields), default=2))
        in_use = self.has_focus_within
        most = (
            LINES_ON_A_TALL_SCREEN
            if self.app.size.height >= TALL_ROWS
            else LINES_IN_USE
            if in_use
            else LINES_AT_REST
        )
        self.styles.height = max((end for end in accumulate(heights) if end <= most), default=heights[0])
        if not in_use:
            self.scroll_home(animate=False)
        elif focused := next((cell for cell in cells if cell.has_focus_within), None):
            self.call_after_refresh(self.scroll_to_widget, focused, animate=False)
