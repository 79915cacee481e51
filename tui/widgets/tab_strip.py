"""The tabs' names, each with its key in the line below it."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import accumulate

from rich.cells import cell_len
from textual import events
from textual.message import Message
from textual.reactive import reactive
from textual.strip import Strip
from textual.widget import Widget

from rodcat.sheets.model import Span
from rodcat.tui.themes import painted

WIDEST_GAP = 4


class TabStrip(Widget):
    active: reactive[int | None] = reactive(0)

    @dataclass
    class Clicked(Message):
        index: int

    def __init__(self, labels: Sequence[str], keys: Sequence[str]) -> None:
        super().__init__()
        self._labels, self._keys = labels, keys

    def render_line(self, y: int) -> Strip:
        line: list[Span] = []
        for index, (label, key, width) in enumerate(
            zip(self._labels, self._keys, self._widths(), strict=False)
        ):
            active = index == self.active
            if y == 0:
                line.append(Span(label[:width].center(width), "heading" if active else "dim"))
                continue
            rule, role = ("━", "accent") if active else ("─", "dim")
            before, shown, after = f" {key} ".center(width, rule)[:width].partition(f" {key} ")
            line += [Span(before, role), Span(shown, "key"), Span(after, role)]
        line.append(Span((" ─"[y % 2]) * self.size.width, "dim"))
        return painted(line, self.visual_style.rich_style, self.app.current_theme.dark).crop(
            0, self.size.width
        )

    def on_click(self, event: events.Click) -> None:
        ends = list(accumulate(self._widths()))
        if event.x < ends[-1]:
            self.post_message(self.Clicked(sum(end <= event.x for end in ends)))

    def _widths(self) -> list[int]:
        widths = [cell_len(label) for label in self._labels]
        gap = max(1, min((self.size.width - sum(widths)) // len(widths), WIDEST_GAP))
        widths = [width + gap for width in widths]
        for _step in range(sum(widths) - self.size.width):  # only on a screen under 80 columns
            widths[widths.index(max(widths))] -= 1
        return widths
