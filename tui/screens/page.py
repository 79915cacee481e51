"""What every full screen has: the keys, the footer, copying and saving."""

import asyncio
from contextlib import suppress
from functools import partial
from typing import ClassVar

from textual.binding import Binding, BindingType
from textual.screen import Screen

from rodcat.errors import RodcatError
from rodcat.language import _, ngettext
from rodcat.sheets.layout import harmless, sheet_text
from rodcat.tui.keys import COMMANDS, TABS
from rodcat.tui.presenters.hit_rows import ListedHit
from rodcat.tui.state.shared import SharedState
from rodcat.tui.themes import DARK, LIGHT
from rodcat.tui.widgets.key_bar import KeyBar, KeyHint
from rodcat.tui.widgets.pane import Pane
from rodcat.tui.workers import in_thread

LONGEST_WAIT_SECONDS = 3


def action_of(command: str) -> str:
    return f"tab({list(TABS).index(command)})" if command in TABS else command


class Page(Screen[None], inherit_bindings=False):
    # With priority, so that they work while a box has the focus.
    BINDINGS: ClassVar[list[BindingType]] = [
        *(
            Binding(command.key, action_of(name), priority=True, id=name)
            for name, command in COMMANDS.items()
            if name != "quit"  # the application's, as it works in a picker too
        ),
        Binding("tab", "next_field", priority=True),
        Binding("shift+tab", "app.focus_previous", priority=True),
        Binding("pageup", "page(-1)", priority=True),
        Binding("pagedown", "page(1)", priority=True),
        Binding("up", "line(-1)"),
        Binding("down", "line(1)"),
        Binding("escape", "back"),
    ]

    def __init__(self, state: SharedState) -> None:
        super().__init__()
        self.state = state

    @property
    def pane(self) -> Pane:
        """The pane in view."""
        return next(pane for pane in self.query(Pane) if pane.display)

    @property
    def entry(self) -> ListedHit | None:
        """What the screen is about."""
        return None

    @property
    def file_name(self) -> str:
        return self.title or "rodcat"

    def hints(self, *commands: str, optional: bool = False) -> list[KeyHint]:
        return [
            KeyHint(self.state.key(name, short=True), _(COMMANDS[name].label), action_of(name), optional)
            for name in commands
        ]

    def key_bar(self) -> KeyBar:
        return KeyBar(
            (
                KeyHint(_("Esc"), _("Back"), "back"),
                *self.hints("calculators", "tables", "save", "palette", "quit"),
            )
        )

    async def settled(self) -> None:
        await self.pane.lane.settled()

    async def run_on_counter(self, action: str) -> None:
        counter = self.app.screen_stack[0]
        while self.app.screen is not counter:
            self.app.pop_screen()
        await self.app.run_action(action, counter)

    def open(self, page: "Page") -> None:
        """One screen at most lies over the counter, so that Esc always leads home."""
        if self is self.app.screen_stack[0]:
            self.app.push_screen(page)
        else:
            self.app.switch_screen(page)

    async def action_next_field(self) -> None:
        self.focus_next()

    def action_back(self) -> None:
        self.app.pop_screen()

    def action_line(self, lines: int) -> None:
        self.pane.view.scroll_relative(y=lines, animate=False)

    def action_page(self, pages: int) -> None:
        self.action_line(pages * max(self.pane.view.size.height - 2, 1))

    async def action_tab(self, index: int) -> None:
        await self.run_on_counter(f"tab({index})")

    async def action_next_tab(self) -> None:
        await self.run_on_counter("next_tab")

    async def action_inches(self) -> None:
        await self.run_on_counter("inches")

    def action_full(self) -> None:
        self.state.history.full_sheets = not self.state.history.full_sheets
        self.state.history.save()
        self.pane.present(self.entry)

    async def action_reload(self) -> None:
        await self.run_on_counter("reload")

    def action_quit(self) -> None:
        self.app.exit()

    def action_theme(self) -> None:
        history = self.state.history
        history.light = not history.light
        history.save()
        self.app.theme = (LIGHT if history.light else DARK).name

    def action_help(self) -> None:
        from rodcat.tui.menus import open_help

        open_help(self)

    def action_stock(self) -> None:
        from rodcat.tui.menus import open_stock

        open_stock(self, "lines")

    def action_machines(self) -> None:
        from rodcat.tui.menus import open_machines

        open_machines(self, "list")

    async def action_palette(self) -> None:
        from rodcat.tui.menus import open_palette

        await open_palette(self)

    async def action_calculators(self) -> None:
        from rodcat.tui.menus import open_calculators

        await open_calculators(self)

    async def action_tables(self) -> None:
        from rodcat.tui.menus import open_tables

        await open_tables(self)

    def action_copy(self) -> None:
        self.run_worker(self._copy_number())

    def action_save(self) -> None:
        self.run_worker(self._save_sheet())

    async def caught_up(self) -> None:
        """Wait for the answer to what was typed just before the key."""
        with suppress(TimeoutError):
            await asyncio.wait_for(self.settled(), LONGEST_WAIT_SECONDS)

    async def _copy_number(self) -> None:
        await self.caught_up()
        number = self.pane.number()
        if number is None and self.entry:
            number = self.entry.text
        if not number:
            self.app.notify(_("There is no number to copy. {key} quits.").format(key=self.state.key("quit")))
            return
        count = number.count("\n") + 1
        many = ngettext("Copied {count} line", "Copied {count} lines", count).format(count=count)
        self.app.notify(many if count > 1 else _("Copied {number}").format(number=number))
        await self._copy(number if count > 1 else harmless(number))

    async def _save_sheet(self) -> None:
        from rodcat.tui.clipboard import save_text

        await self.caught_up()
        try:
            text = await in_thread(partial(sheet_text, self.pane.sheet()))
            await self._copy(text)  # over SSH the file is on the far computer, and the copy on this one
            path = await in_thread(partial(save_text, self.file_name, text))
        except RodcatError as error:
            self.app.notify(str(error), severity="error")
        else:
            self.app.notify(_("Copied the sheet, and saved it as {path}").format(path=path))

    async def _copy(self, text: str) -> None:
        from rodcat.tui.clipboard import copy_with_tools

        self.app.copy_to_clipboard(text)
        await in_thread(partial(copy_with_tools, text))
