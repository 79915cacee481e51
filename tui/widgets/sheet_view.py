"""A sheet, laid out for the room that there is. Only the lines in view are drawn."""

from functools import partial

from rich.cells import cell_len
from textual.geometry import Size
from textual.scroll_view import ScrollView
from textual.strip import Strip

from rodcat.sheets.layout import plain
from rodcat.sheets.model import Line, Picture, Sheet
from rodcat.tui.presenters.sheet_layout import arranged
from rodcat.tui.themes import painted
from rodcat.tui.workers import Lane

WIDEST_TEXT = 140


class SheetView(ScrollView, can_focus=False):
    def __init__(self, id: str | None = None) -> None:
        super().__init__(id=id)
        self.sheet = Sheet("")
        self._aside: Picture | None = None
        self._lines: list[Line] = []
        self._width = 0
        self._lane = Lane(self)

    def show(self, sheet: Sheet, aside: Picture | None = None) -> None:
        """A sheet with the same title keeps its place, so that a result can be watched while typing."""
        if sheet.title != self.sheet.title:
            self.scroll_to(0, 0, animate=False, immediate=True)
        self.sheet, self._aside = sheet, aside
        self._arrange()

    def on_resize(self) -> None:
        if self._room() != self._width:
            self._arrange()

    def render_line(self, y: int) -> Strip:
        left, top = self.scroll_offset
        line = self._lines[top + y] if top + y < len(self._lines) else ()
        strip = painted(line, self.visual_style.rich_style, self.app.current_theme.dark)
        return strip.crop_extend(left, left + self.size.width, self.visual_style.rich_style)

    def _room(self) -> int:
        return min(self.size.width - self.styles.scrollbar_size_vertical, WIDEST_TEXT)

    def _arrange(self) -> None:
        self._width = self._room()
        if self._width > 0:
            self._lane.submit(partial(arranged, self.sheet, self._width, self._aside), self._draw)

    def _draw(self, lines: list[Line]) -> None:
        self._lines = lines
        self.virtual_size = Size(max((cell_len(plain(line)) for line in lines), default=0), len(lines))
        self.refresh()
