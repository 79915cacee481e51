"""A one-line input that keeps up with a scanner and holds only harmless text."""

from textual import events
from textual.widgets import Input

from rodcat.sheets.layout import harmless

LONGEST_TEXT = 1000


class TextBox(Input):
    def __init__(self, value: str = "", placeholder: str = "", id: str | None = None) -> None:
        super().__init__(harmless(value)[:LONGEST_TEXT], placeholder, id=id, compact=True)
        self.cursor_blink = False  # a screen that is open all day should be silent on the line

    def replace(self, text: str, start: int, end: int) -> None:
        room = LONGEST_TEXT - len(self.value) + abs(end - start)
        super().replace(harmless(text[: max(room, 0)]), start, end)

    def put(self, text: str) -> None:
        self.value = harmless(text)
        self.cursor_position = len(self.value)

    async def on_key(self, event: events.Key) -> None:
        # As bindings, these would be acted on after characters that follow them closely.
        if event.key in ("enter", "ctrl+j"):  # Enter typed during start-up arrives as a line feed
            await self.action_submit()
        elif event.key == "backspace":
            self.action_delete_left()
        else:
            return
        event.stop()
        event.prevent_default()
