"""The footer. Unlike Textual's, it takes another line when the words are long, and hides none."""

from collections.abc import Sequence
from typing import NamedTuple

from rich.cells import cell_len
from textual import events
from textual.geometry import Size
from textual.strip import Strip
from textual.widget import Widget

from rodcat.sheets.model import Span
from rodcat.tui.themes import painted


class KeyHint(NamedTuple):
    key: str
    label: str
    action: str
    optional: bool = False  # left out rather than start a line for it

    @property
    def width(self) -> int:
        return cell_len(f"{self.key} {self.label}")


class KeyBar(Widget):
    def __init__(self, hints: Sequence[KeyHint]) -> None:
        super().__init__()
        self._hints = hints

    def get_content_height(self, container: Size, viewport: Size, width: int) -> int:
        return len(self._rows(width))

    def render_line(self, y: int) -> Strip:
        line: list[Span] = []
        end = 0
        for start, hint in self._row(y):
            line += [Span(" " * (start - end)), Span(hint.key, "key"), Span(f" {hint.label}")]
            end = start + hint.width
        strip = painted(line, self.visual_style.rich_style, self.app.current_theme.dark)
        return strip.adjust_cell_length(self.size.width, self.visual_style.rich_style)

    def on_click(self, event: events.Click) -> None:
        x, y = event.get_content_offset_capture(self)
        for start, hint in self._row(y):
            if start <= x < start + hint.width:
                self.app.call_later(self.app.run_action, hint.action, self.screen)

    def _row(self, y: int) -> list[tuple[int, KeyHint]]:
        rows = self._rows(self.size.width)
        return rows[y] if 0 <= y < len(rows) else []

    def _rows(self, width: int) -> list[list[tuple[int, KeyHint]]]:
        """Return the hints with their columns, on as few lines as the needed ones take."""
        needed = [hint for hint in self._hints if not hint.optional]
        ways = ((self._hints, 3), (self._hints, 2), (needed, 2), (needed, 1))
        return min((_flowed(hints, gap, width) for hints, gap in ways), key=len)


def _flowed(hints: Sequence[KeyHint], gap: int, width: int) -> list[list[tuple[int, KeyHint]]]:
    rows: list[list[tuple[int, KeyHint]]] = [[]]
    start = 0
    for hint in hints:
        if start and start + hint.width > width:
            rows.append([])
            start = 0
        rows[-1].append((start, hint))
        start += hint.width + gap
    return rows
