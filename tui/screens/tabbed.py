"""A screen with tabs. Each pane is built when it is first wanted."""

from collections.abc import Callable, Mapping
from typing import ClassVar

from textual.app import ComposeResult
from textual.containers import Container
from textual.widgets import Static

from rodcat.language import _
from rodcat.tui.keys import TABS
from rodcat.tui.screens.page import Page
from rodcat.tui.state.shared import SharedState
from rodcat.tui.widgets.pane import Pane
from rodcat.tui.widgets.tab_strip import TabStrip


class TabbedPage(Page):
    def __init__(self, state: SharedState, labels: Mapping[str, str], tab: str) -> None:
        """The tabs take the keys of the bearing's tabs, in order."""
        super().__init__(state)
        self.tab = self.tab_in_view = tab
        self.strip = TabStrip([_(label) for label in labels.values()], [state.key(name) for name in TABS])
        self.panes = Container(id="panes")
        self._tabs = list(labels)
        self._built: dict[str, Pane] = {}

    @property
    def pane(self) -> Pane:
        return self._built[self.tab_in_view]

    def build_pane(self, tab: str) -> Pane:
        raise NotImplementedError

    async def show_tab(self) -> None:
        await self.bring_forward(self.tab)

    async def bring_forward(self, tab: str) -> None:
        self.tab_in_view = tab
        self.strip.active = self._tabs.index(tab)
        is_new = tab not in self._built
        pane = self._built[tab] = self.build_pane(tab) if is_new else self._built[tab]
        for other in self._built.values():
            other.display = other is pane
        if is_new:
            await self.panes.mount(pane)
        pane.present(self.entry)

    async def action_tab(self, index: int) -> None:
        if index < len(self._tabs):
            self.tab = self._tabs[index]
            await self.show_tab()

    async def action_next_tab(self) -> None:
        await self.action_tab((self._tabs.index(self.tab) + 1) % len(self._tabs))

    async def on_tab_strip_clicked(self, event: TabStrip.Clicked) -> None:
        await self.action_tab(event.index)


class HeadedPage(TabbedPage):
    """A page that opens over the counter, with a heading and a pane for each tab."""

    HEADING: ClassVar[str]
    LABELS: ClassVar[Mapping[str, str]]
    PANES: ClassVar[Mapping[str, Callable[[SharedState], Pane]]]

    def __init__(self, state: SharedState, tab: str) -> None:
        super().__init__(state, self.LABELS, tab)

    @property
    def file_name(self) -> str:
        return _(self.LABELS[self.tab]).lower()

    def compose(self) -> ComposeResult:
        yield Static(_(self.HEADING), classes="heading")
        yield self.strip
        yield self.panes
        yield self.key_bar()

    async def on_mount(self) -> None:
        await self.show_tab()

    def build_pane(self, tab: str) -> Pane:
        return self.PANES[tab](self.state)

    async def show_tab(self) -> None:
        await super().show_tab()
        self.set_focus(next(iter(self.pane.query("TextBox")), None))
