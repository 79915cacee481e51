"""The main screen: one box, its hits, and the chosen bearing's tabs."""

import asyncio

from textual.app import ComposeResult
from textual.containers import Container, Vertical
from textual.widgets import Input, Static

from rodcat.errors import RodcatError
from rodcat.language import _
from rodcat.sheets.layout import harmless
from rodcat.tui.keys import TABS
from rodcat.tui.presenters.hit_rows import ListedHit
from rodcat.tui.screens.tabbed import TabbedPage
from rodcat.tui.state.shared import SharedState
from rodcat.tui.widgets.finder import Finder
from rodcat.tui.widgets.key_bar import KeyBar, KeyHint
from rodcat.tui.widgets.overview_pane import OverviewPane
from rodcat.tui.widgets.pane import Pane
from rodcat.tui.workers import Lane

MESSAGE_PASSING_SECONDS = 0.02


class CounterScreen(TabbedPage):
    AUTO_FOCUS = "SearchBox"

    def __init__(self, state: SharedState, text: str) -> None:
        super().__init__(state, {name: tab.label for name, tab in TABS.items()}, "overview")
        self._first_text = text
        self._presented: ListedHit | None = None
        self._opening = Lane(self)

    @property
    def entry(self) -> ListedHit | None:
        return self.finder.entry

    @property
    def file_name(self) -> str:
        number = self.entry.bearing.designation if self.entry and self.entry.bearing else "rodcat"
        return f"{number} {_(TABS[self.tab_in_view].label).lower()}"

    def compose(self) -> ComposeResult:
        self.finder = Finder(self.state, self._first_text)
        self._banner = Static(classes="banner", markup=False)
        self._banner.display = False
        yield Container(
            self.finder, Vertical(self._banner, self.strip, self.panes, id="bearing"), id="counter"
        )
        first, *_others, last = (self.state.key(name, short=True) for name in TABS)
        yield KeyBar(
            (
                KeyHint(f"{first}-{last}", _("Tabs"), "next_tab"),
                *self.hints("calculators", "tables", "stock", "machines", "copy"),
                *self.hints("save", "inches", "theme", "help", optional=True),
                *self.hints("palette", "quit"),
            )
        )

    async def on_mount(self) -> None:
        await self.show_tab()
        self.call_after_refresh(self._load)

    def on_screen_resume(self) -> None:
        """Another screen may have changed the stock, or a load that this tab's form shows."""
        if self.entry:
            self.pane.present(self.entry)

    def claim_typing(self, key: str) -> None:
        """Typing that no field wants goes to the box, so that a scan is never lost."""
        focused = self.focused
        in_menu = focused and any(node.has_class("-expanded") for node in focused.ancestors)
        if not (isinstance(focused, Input) or in_menu or (focused and key == "space")):
            self.set_focus(self.finder.box)

    def build_pane(self, tab: str) -> Pane:
        if tab == "overview":
            return OverviewPane(self.state)
        if tab == "equivalents":
            from rodcat.tui.widgets.equivalents_pane import EquivalentsPane

            return EquivalentsPane(self.state)
        from rodcat.tui.widgets.calculator_pane import CalculatorPane

        return CalculatorPane(self.state, tab)

    async def show_tab(self) -> None:
        """What is no bearing has the first tab only; the chosen tab comes back with the next bearing."""
        if self.entry != self._presented:
            self.state.typed.set_duty(self.entry.duty if self.entry else ())
        self._presented = self.entry
        await self.bring_forward(self.tab if self.entry and self.entry.bearing else "overview")

    async def settled(self) -> None:
        for step in (self.finder.settled, super().settled):
            await asyncio.sleep(MESSAGE_PASSING_SECONDS)
            await step()

    async def action_tab(self, index: int) -> None:
        self.set_focus(self.finder.box)
        await super().action_tab(index)
        if self.entry and self.entry.bearing:
            self.state.history.remember(self.entry.bearing.input.strip())
        elif self.tab != self.tab_in_view and not self.finder.box.value:
            self.app.notify(_("Type a bearing's number first."))

    async def action_next_field(self) -> None:
        """Hold the keys that follow until the tab has its form, or they would land in the box."""
        if self.finder.box.has_focus and self.tab != "overview":
            await self.caught_up()
        self.focus_next()

    def action_back(self) -> None:
        if self.finder.box.has_focus:
            self.finder.clear()
        self.set_focus(self.finder.box)

    def action_look_up(self, text: str) -> None:
        self.finder.look_up(text)
        self.set_focus(self.finder.box)

    def action_copy(self) -> None:
        if self.entry and self.entry.bearing:
            self.state.history.remember(self.entry.bearing.input.strip())
        super().action_copy()

    async def action_inches(self) -> None:
        self.state.history.inches = not self.state.history.inches
        self.state.history.save()
        self.finder.search()

    async def action_reload(self) -> None:
        if not self._opening.busy:
            self._open_catalog()

    async def on_finder_chose(self) -> None:
        self._update_banner()
        if self.entry is not self._presented:
            await self.show_tab()

    async def on_finder_entered(self, event: Finder.Entered) -> None:
        self.state.history.remember(event.text.strip())
        if self.state.loader.trouble:
            await self.action_reload()

    def _load(self) -> None:
        self._opening.submit(self.state.loader.load_decoder, self._open_catalog)
        self.finder.search()

    def _open_catalog(self, loaded: None = None) -> None:
        self._opening.submit(self.state.loader.open_catalog, self._opened, self._opened)

    def _opened(self, fault: RodcatError | None) -> None:
        loader = self.state.loader
        loader.trouble = str(fault or loader.trouble)
        self.finder.search()
        if not loader.trouble:
            self._opening.submit(loader.load_calculators, lambda loaded: None)

    def _update_banner(self) -> None:
        notices = [self.finder.hint, self.state.loader.notice]
        if trouble := self.state.loader.trouble:
            advice = _("Numbers are still decoded. {key} tries the database again.")
            notices.append(f"{trouble} {advice.format(key=self.state.key('reload'))}")
        text = "\n".join(f"! {harmless(notice)}" for notice in notices if notice)
        if text != self._banner.content:
            self._banner.update(text)
            self._banner.display = bool(text)
