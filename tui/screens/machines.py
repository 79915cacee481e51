"""The plant's machines, and the reports that join them to the shelf."""

from rodcat.language import N_
from rodcat.tui.screens.tabbed import HeadedPage
from rodcat.tui.widgets.machine_import import RegisterImportPane
from rodcat.tui.widgets.machine_list import MachineList
from rodcat.tui.widgets.machine_reports import CoverPane, GreasingPane, ReorderPane, UnusedPane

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


class MachinesScreen(HeadedPage):
    HEADING, LABELS, PANES = N_("Machines"), MACHINE_TABS, _PANES

    def action_back(self) -> None:
        if not (isinstance(self.pane, RegisterImportPane) and self.pane.stop()):
            super().action_back()

    def on_machine_list_chose(self, event: MachineList.Chose) -> None:
        self.app.call_later(self.run_on_counter, f"look_up({event.tag!r})")
