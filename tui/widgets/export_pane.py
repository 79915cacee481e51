"""Writing the stock, decoded, to a spreadsheet."""

import os
from functools import partial
from pathlib import Path

from textual import on
from textual.app import ComposeResult
from textual.widgets import Button, Input

from rodcat.language import _
from rodcat.sheets.model import Sheet
from rodcat.tui.presenters.guide import message_sheet
from rodcat.tui.state.shared import SharedState
from rodcat.tui.widgets.file_pane import FilePane, Progress


class ExportPane(FilePane):
    def __init__(self, state: SharedState) -> None:
        super().__init__(state, _("Export"), _("A name that ends in .xlsx or .csv"), "rodcat-stock.xlsx")
        self._warned_of: Path | None = None

    def compose(self) -> ComposeResult:
        yield self.file_row()
        yield self.view

    def on_input_changed(self) -> None:
        self._warned_of = None
        if not self.lane.busy:
            advice = _("Enter writes every row, with its type and size, as .xlsx or .csv.")
            self.view.show(message_sheet(advice, "dim"))

    @on(Input.Submitted)
    @on(Button.Pressed)
    def export(self) -> None:
        if self.lane.busy:
            return
        if os.path.isfile(self.path) and self._warned_of != self.path:
            self._warned_of = self.path
            self.view.show(message_sheet(_("That file exists. Export once more to replace it.")))
        else:
            self._warned_of = None
            self.start(partial(self._write, self.path), self.view.show)

    def _write(self, path: Path, progress: Progress) -> Sheet:
        catalog = self.state.loader.catalog()
        from rodcat.sheets.stock import export_sheet
        from rodcat.stock.exporting.export import export_stock

        return export_sheet(export_stock(catalog, path.absolute(), progress=progress))
