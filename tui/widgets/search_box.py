"""The one box."""

from dataclasses import dataclass

from textual import events
from textual.message import Message

from rodcat.tui.widgets.text_box import TextBox


class SearchBox(TextBox):
    @dataclass
    class ColumnPasted(Message):
        lines: list[str]

    async def action_submit(self) -> None:
        """Select the text, so that the next scan replaces it."""
        await super().action_submit()
        self.select_all()

    def on_paste(self, event: events.Paste) -> None:
        event.stop()
        event.prevent_default()  # Input would keep the first line only
        lines = event.text.replace("\r\n", "\n").replace("\r", "\n").rstrip("\n").split("\n")
        if sum(bool(line.strip()) for line in lines) > 1:
            with self.prevent(self.Changed):
                self.value = ""
            self.post_message(self.ColumnPasted(lines))
        else:
            self.replace(event.text.strip(), *self.selection)
