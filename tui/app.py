"""The application: its themes and keys, and what holds on every screen."""

from dataclasses import replace
from typing import Any, ClassVar

from textual import events
from textual.app import App
from textual.binding import Binding, BindingType
from textual.screen import Screen

from rodcat.errors import InputError
from rodcat.sheets.layout import harmless
from rodcat.tui.keys import COMMANDS, chosen_keys, default_keys
from rodcat.tui.screens.counter import CounterScreen
from rodcat.tui.state.history import History
from rodcat.tui.state.loader import Loader
from rodcat.tui.state.shared import SharedState
from rodcat.tui.themes import DARK, LIGHT, TALL_ROWS, WIDE_COLUMNS


class RodcatApp(App[None], inherit_bindings=False):
    TITLE = "rodcat"
    CSS_PATH = "app.tcss"
    ENABLE_COMMAND_PALETTE = False  # Textual's has English texts built in; see screens/picker.py
    ALLOW_SELECT = False
    HORIZONTAL_BREAKPOINTS = [(0, "-narrow"), (WIDE_COLUMNS, "-wide")]  # noqa: RUF012
    VERTICAL_BREAKPOINTS = [(0, "-short"), (TALL_ROWS, "-tall")]  # noqa: RUF012
    BINDINGS: ClassVar[list[BindingType]] = [Binding(COMMANDS["quit"].key, "quit", priority=True, id="quit")]

    def __init__(self, text: str = "", database: str | None = None, demo: bool = False) -> None:
        super().__init__()
        try:
            keys, self._keys_fault = chosen_keys(), ""
        except InputError as error:
            keys, self._keys_fault = default_keys(), str(error)
        history = replace(History.load(), recent=[], lasts=False) if demo else History.load()
        self.state = SharedState(Loader(database), history, keys, demo)
        self.counter = CounterScreen(self.state, text)
        self.animation_level = "none"
        self.register_theme(DARK)
        self.register_theme(LIGHT)
        self.theme = (LIGHT if self.state.history.light else DARK).name

    def get_default_screen(self) -> Screen[None]:
        return self.counter

    def on_mount(self) -> None:
        if remapped := dict(self.state.keys.items() - default_keys().items()):
            self.set_keymap(remapped)
        if self._keys_fault:
            self.notify(self._keys_fault, severity="warning", timeout=20)

    def on_unmount(self) -> None:
        self.state.loader.close()

    async def on_event(self, event: events.Event) -> None:
        # Done before the key is routed, so that a scanner's first character keeps its place.
        typing = isinstance(event, events.Paste) or (isinstance(event, events.Key) and event.is_printable)
        if typing and not event.is_forwarded and self.screen is self.counter:
            self.counter.claim_typing(event.key if isinstance(event, events.Key) else "")
        await super().on_event(event)

    def notify(self, message: str, **options: Any) -> None:
        """A notice may quote the user's text, which must stay text."""
        self.clear_notifications()
        super().notify(harmless(message), **{**options, "markup": False})
