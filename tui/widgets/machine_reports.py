"""The reports on machines: each with a box to narrow it, and a workbook to print."""

import os
from collections.abc import Sequence
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Any, ClassVar

from textual.app import ComposeResult
from textual.containers import Horizontal
from textual.widgets import Input, Static

from rodcat.errors import InputError, NotFoundError
from rodcat.language import N_, _
from rodcat.sheets.model import Sheet
from rodcat.tui.presenters.guide import message_sheet
from rodcat.tui.presenters.hit_rows import ListedHit
from rodcat.tui.state.shared import SharedState
from rodcat.tui.widgets.file_pane import FilePane
from rodcat.tui.widgets.text_box import TextBox
from rodcat.tui.workers import Lane

if TYPE_CHECKING:
    from rodcat.catalog import Catalog

ROWS_SHOWN = slice(2000)  # the workbook has them all
Read = tuple[Sequence[Any], Sheet]


class ReportPane(FilePane):
    FILE: ClassVar[str]
    FILTER: ClassVar[tuple[str, str] | None] = None  # its label, and what a blank means

    def __init__(self, state: SharedState) -> None:
        super().__init__(state, _("Export"), _("A name that ends in .xlsx"), _(self.FILE))
        self.filter = TextBox(placeholder=_(self.FILTER[1]) if self.FILTER else "")
        self.rows: Sequence[Any] = ()
        self._warned_of: Path | None = None
        self._exporting = Lane(self)

    def compose(self) -> ComposeResult:
        if self.FILTER:
            yield Horizontal(Static(_(self.FILTER[0]), classes="label"), self.filter, classes="row")
        yield self.view
        yield self.file_row().add_class("export")

    def read(self, catalog: "Catalog", wanted: str | None) -> Read:
        """Return the report and its sheet. It runs in a worker."""
        raise NotImplementedError

    def present(self, entry: ListedHit | None) -> None:
        self.rows = ()
        self.lane.submit(partial(self._fetch, self.filter.value.strip() or None), self.show, self.show_error)

    def show(self, read: Read) -> None:
        self.rows, sheet = read
        self.view.show(sheet)

    def on_input_changed(self, event: Input.Changed) -> None:
        self._warned_of = None
        if event.input is self.filter:
            self.present(None)

    def on_input_submitted(self, event: Input.Submitted) -> None:
        if event.input is self.box:
            self.on_button_pressed()

    def on_button_pressed(self) -> None:
        if self.lane.busy or self._exporting.busy:
            self.app.notify(_("Working…"))
        elif os.path.isfile(self.path) and self._warned_of != self.path:
            self._warned_of = self.path
            self.app.notify(_("That file exists. Export once more to replace it."), severity="warning")
        else:
            self._warned_of = None
            self._exporting.submit(partial(self._export, self.rows, self.path.absolute()), self.app.notify)

    def _fetch(self, wanted: str | None) -> Read:
        catalog = self.state.loader.catalog()
        from rodcat.machines.positions import NO_MACHINES

        try:
            return self.read(catalog, wanted)
        except NotFoundError as error:
            if str(error) != _(NO_MACHINES):
                raise
        message = _("No machines are known. {key} imports a register from a spreadsheet.")
        return (), message_sheet(message.format(key=self.state.key("equivalents")), "strong")

    def _export(self, rows: Sequence[Any], path: Path) -> str:
        from rodcat.machines import export_report
        from rodcat.sheets.stock import export_sheet

        return str(export_sheet(export_report(self.state.loader.catalog(), rows, path)).title)


class CoverPane(ReportPane):
    FILE = N_("cover.xlsx")
    FILTER = (N_("Area"), N_("All areas"))

    def read(self, catalog: "Catalog", wanted: str | None) -> Read:
        from rodcat.machines import cover
        from rodcat.machines.sheets.shelf import cover_sheet

        found = cover(catalog, wanted)
        return found, cover_sheet(found, ROWS_SHOWN)


class GreasingPane(ReportPane):
    FILE = N_("greasing.xlsx")
    FILTER = CoverPane.FILTER

    def read(self, catalog: "Catalog", wanted: str | None) -> Read:
        from rodcat.machines import greasing
        from rodcat.machines.sheets.greasing import round_sheet

        found = greasing(catalog, wanted)
        return found, round_sheet(found, ROWS_SHOWN)


class ReorderPane(ReportPane):
    FILE = N_("reorder.xlsx")
    FILTER = (N_("Order from"), N_("A maker, such as NSK"))

    def __init__(self, state: SharedState) -> None:
        super().__init__(state)
        self.filter.value = state.history.maker or os.environ.get("RODCAT_MAKER", "")

    def read(self, catalog: "Catalog", wanted: str | None) -> Read:
        from rodcat.machines.sheets.shelf import reorder_sheet
        from rodcat.stock.reorder import shortages

        try:
            found = shortages(catalog, wanted)
        except InputError as error:  # a maker's name, half typed
            found = shortages(catalog)
            sheet = reorder_sheet(found, ROWS_SHOWN)
            return found, sheet._replace(warnings=(str(error), *sheet.warnings))
        if self.state.history.maker != (wanted or ""):
            self.state.history.maker = wanted or ""
            self.state.history.save()
        return found, reorder_sheet(found, ROWS_SHOWN)


class UnusedPane(ReportPane):
    FILE = N_("unused.xlsx")

    def read(self, catalog: "Catalog", wanted: str | None) -> Read:
        from rodcat.machines import unused
        from rodcat.machines.sheets.shelf import unused_sheet

        found = unused(catalog)
        return found, unused_sheet(found, ROWS_SHOWN)
