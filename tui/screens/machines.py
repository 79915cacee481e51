"""The plant's machines, and the reports that join them to the shelf."""

from textual.app import ComposeResult
from textual.widgets import Static

from rodcat.language import N_, _
from rodcat.tui.screens.tabbed import TabbedPage
from rodcat.tui.state.shared import SharedState
from rodcat.tui.widgets.machine_import import RegisterImportPane
from rodcat.tui.widgets.machine_list import MachineList
from rodcat.tui.widgets.machine_reports import CoverPane, GreasingPane, ReorderPane, UnusedPane
from rodcat.tui.widgets.pane import Pane

MACHINE_TABS = {
    "list": N_("Machines"),
    "import": N_("Import"),
    "cover": N_("Cover"),
    "greasing": N_("Greasing"),
    "reorder": N_("Reorder"),
    "unused": N_("Unused"),
}
_PANES = {
    "list": MachineList,
    "import": RegisterImportPane,
    "cover": CoverPane,
    "greasing": GreasingPane,
    "reorder": ReorderPane,
    "unused": UnusedPane,
}


class MachinesScreen(TabbedPage):
    def __init__(self, state: SharedState, tab: str) -> None:
        super().__init__(state, MACHINE_TABS, tab)

    @property
    def file_name(self) -> str:
        return _(MACHINE_TABS[self.tab]).lower()

    def compose(self) -> ComposeResult:
        yield Static(_("Machines"), classes="heading")
        yield self.strip
        yield self.panes
        yield self.key_bar()

    async def on_mount(self) -> None:
        await self.show_tab()

    def build_pane(self, tab: str) -> Pane:
        return _PANES[tab](self.state)

    async def show_tab(self) -> None:
        await super().show_tab()
        self.set_focus(next(iter(self.pane.query("TextBox")), None))

    def action_back(self) -> None:
        if not (isinstance(self.pane, RegisterImportPane) and self.pane.stop()):
            super().action_back()

    def on_machine_list_chose(self, event: MachineList.Chose) -> None:
        self.app.call_later(self.run_on_counter, f"look_up({event.tag!r})")
