"""The first tab: all about the chosen hit, with a sketch; or the welcome, where there is none."""

from functools import partial
from typing import TYPE_CHECKING

from rodcat.errors import StorageError
from rodcat.language import _
from rodcat.sheets.model import Note, Picture, Sheet, Span
from rodcat.tui.presenters.guide import welcome_sheet
from rodcat.tui.presenters.hit_rows import ListedHit
from rodcat.tui.state.shared import SharedState
from rodcat.tui.widgets.pane import Pane
from rodcat.tui.workers import Lane

if TYPE_CHECKING:
    from rodcat.designation.model import Designation

Drawn = tuple[Sheet, Picture | None]


class OverviewPane(Pane):
    """The card needs no database, so it stands in while that is opening, slow or lost."""

    def __init__(self, state: SharedState) -> None:
        super().__init__(state)
        self._designation: Designation | None = None
        self._card_lane = Lane(self)

    def present(self, entry: ListedHit | None) -> None:
        self._card_lane.cancel()
        self._designation = entry.designation if entry else None
        if self._designation:
            work = self._overview if self.state.loader.searcher else self._card
            self.lane.submit(partial(work, self._designation), self._draw, self.show_error)
        elif entry and entry.sheet:
            self.load(entry.sheet)
        else:
            self.lane.cancel()
            self.view.show(welcome_sheet(self.state))

    def show_waiting(self) -> None:
        if self._designation:
            self._card_lane.submit(partial(self._card, self._designation), self._draw)
        else:
            super().show_waiting()

    def _draw(self, drawn: Drawn) -> None:
        self._card_lane.cancel()
        self.view.show(*drawn)

    def _card(self, designation: "Designation") -> Drawn:
        from rodcat.sheets.card import card
        from rodcat.sheets.sketch import sketch

        return card(designation, self.state.history.inches), sketch(designation, self.state.history.inches)

    def _overview(self, designation: "Designation") -> Drawn:
        from rodcat.machines.sheets.overview import overview_with_machines
        from rodcat.sheets.sketch import sketch
        from rodcat.sheets.stock import NO_STOCK

        catalog, inches = self.state.loader.catalog(), self.state.history.inches
        try:
            bearing = catalog.bearing(designation)
            more = _("And {count} more: {key}, then the number, lists them.").replace(
                "{key}", self.state.key("machines")
            )
            sheet = overview_with_machines(bearing, catalog, inches, more)
        except StorageError as error:
            sheet, picture = self._card(designation)
            return sheet._replace(warnings=(*sheet.warnings, str(error))), picture
        no_stock = _("No stock is held. {key} opens the stock list, to import one.")
        blocks = tuple(
            block._replace(text=Span(no_stock.format(key=self.state.key("stock")), "dim"))
            if isinstance(block, Note) and block.text == _(NO_STOCK)
            else block
            for block in sheet.blocks
        )
        return sheet._replace(blocks=blocks), sketch(bearing.designation, inches)
