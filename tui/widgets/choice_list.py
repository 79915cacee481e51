"""A list to choose from. It draws only the rows in view, so its length costs nothing."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import ClassVar

from rich.cells import cell_len, set_cell_size
from textual import events
from textual.binding import Binding, BindingType
from textual.geometry import Region, Size
from textual.message import Message
from textual.scroll_view import ScrollView
from textual.strip import Strip

from rodcat.sheets.layout import ROW_MARK, plain, spans
from rodcat.sheets.model import Line, Span, Text
from rodcat.tui.presenters.hit_rows import Choice
from rodcat.tui.themes import WIDE_COLUMNS, painted

ROWS_MEASURED = 200
GAP = Span("  ")


class ChoiceList(ScrollView, can_focus=False, inherit_bindings=False):
    COMPONENT_CLASSES: ClassVar[set[str]] = {"choice-list--chosen"}
    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("up", "move(-1)"),
        Binding("down", "move(1)"),
        Binding("enter", "pick"),
    ]

    @dataclass
    class Moved(Message):
        index: int

    @dataclass
    class Picked(Message):
        """By Enter or a click."""

        index: int

    def __init__(self, id: str | None = None, stacks: bool = False) -> None:
        """A list that ``stacks`` gives each row two lines on a wide screen, where it is a side column."""
        super().__init__(id=id)
        self.rows: Sequence[Choice] = ()
        self.index: int | None = None
        self._stacks = stacks
        self._name_width = self._figure_width = 0

    def show(self, rows: Sequence[Choice], index: int | None = 0) -> None:
        self.rows, self.index = rows, index if rows else None
        aligned = [row for row in rows[:ROWS_MEASURED] if row.figure or row.remark]
        self._name_width = max((_width(row.name) for row in aligned), default=0)
        self._figure_width = max((_width(row.figure) for row in aligned), default=0)
        self._measure()

    def action_move(self, steps: int) -> None:
        if self.rows:
            self._choose(0 if self.index is None else max(0, min(self.index + steps, len(self.rows) - 1)))

    def action_pick(self) -> None:
        if self.index is not None:
            self.post_message(self.Picked(self.index))

    def on_click(self, event: events.Click) -> None:
        if offset := event.get_content_offset(self):
            index = (offset.y + self.scroll_offset.y) // self._row_height
            if index < len(self.rows):
                self._choose(index)
                self.action_pick()

    def on_resize(self) -> None:
        self._measure()

    def render_line(self, y: int) -> Strip:
        index, depth = divmod(y + self.scroll_offset.y, self._row_height)
        width, style = self.scrollable_content_region.width, self.visual_style.rich_style
        if index >= len(self.rows):
            return Strip.blank(width, style)
        chosen = index == self.index
        if chosen:
            style = self.get_component_rich_style("choice-list--chosen")
        mark = Span(ROW_MARK if chosen and not depth else "  ", "key")
        line = (mark, *self._line(self.rows[index], depth, width - len(ROW_MARK)))
        return painted(line, style, self.app.current_theme.dark).adjust_cell_length(width, style)

    @property
    def _row_height(self) -> int:
        return 2 if self._stacks and self.app.size.width >= WIDE_COLUMNS else 1

    def _line(self, row: Choice, depth: int, width: int) -> Line:
        remark = tuple(Span(span.text, span.role or "dim") for span in spans(row.remark))
        if depth:
            return _fitted(remark, width)
        if self._row_height == 2:
            # A cut number is worse than no size.
            figure = (GAP, *spans(row.figure)) if _width(row.name) + _width(row.figure) + 2 <= width else ()
            return (*_fitted(row.name, width - _width(figure)), *figure)
        name_width = min(self._name_width, max(width - self._figure_width - 22, width // 2))
        figure = (*_fitted(row.figure, self._figure_width), GAP) if self._figure_width else ()
        if not (row.figure or row.remark):
            return _fitted(row.name, width)
        if _width(row.name) > name_width:
            return _fitted((*spans(row.name), GAP, *spans(row.figure), GAP, *remark), width)
        return _fitted((*_fitted(row.name, name_width), GAP, *figure, *remark), width)

    def _choose(self, index: int) -> None:
        if index != self.index:
            self.index = index
            self._reveal()
            self.post_message(self.Moved(index))

    def _measure(self) -> None:
        self.virtual_size = Size(0, len(self.rows) * self._row_height)
        self._reveal()

    def _reveal(self) -> None:
        row = Region(0, (self.index or 0) * self._row_height, 1, self._row_height)
        self.scroll_to_region(row, animate=False, immediate=True, force=True, x_axis=False)
        self.refresh()


def _width(text: Text) -> int:
    return cell_len(plain(spans(text)))


def _fitted(text: Text, width: int) -> Line:
    """Pad to a width, or shorten with an ellipsis."""
    spare = width - _width(text)
    if spare >= 0:
        return (*spans(text), Span(" " * spare))
    kept, room = [], max(width - 1, 0)
    for words, role in spans(text):
        kept.append(Span(set_cell_size(words, min(room, cell_len(words))), role))
        room -= cell_len(kept[-1].text)
    return (*kept, Span("…", "dim"))
