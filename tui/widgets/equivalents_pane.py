"""Each maker's number, to copy; and a comparison with any other number."""

from collections.abc import Mapping, Sequence
from functools import partial
from typing import Any

from textual.app import ComposeResult
from textual.containers import Horizontal
from textual.content import Content
from textual.widgets import Input, Static

from rodcat.designation.model import Designation
from rodcat.errors import RodcatError
from rodcat.interchange import compare
from rodcat.language import _
from rodcat.sheets.comparison import compare_sheet
from rodcat.sheets.interchange import xref_sheet
from rodcat.sheets.layout import plain, spans
from rodcat.sheets.model import Facts, Sheet, Span
from rodcat.tui.presenters.hit_rows import Choice, ListedHit
from rodcat.tui.state.shared import SharedState
from rodcat.tui.widgets.choice_list import ChoiceList
from rodcat.tui.widgets.pane import Pane
from rodcat.tui.widgets.text_box import TextBox


class EquivalentsPane(Pane):
    def __init__(self, state: SharedState) -> None:
        super().__init__(state)
        self._bearing: Designation | None = None
        self._xref = Sheet("")
        self._records: list[Mapping[str, Any]] = []  # in the order of the list
        self._place = 0
        self._heading = Static(id="heading")
        self._makers = ChoiceList(id="makers")
        self._makers.can_focus = True
        self._candidate = TextBox(placeholder=_("Any other number"))

    def compose(self) -> ComposeResult:
        yield self._heading
        yield self._makers
        yield self.view
        yield Horizontal(Static(_("Compare with"), classes="label"), self._candidate, classes="row")

    def present(self, entry: ListedHit | None) -> None:
        earlier, self._bearing = self._bearing, entry.bearing if entry else None
        if self._bearing != earlier:
            self._candidate.value = ""  # the next customer wants the makers' numbers
        self._refresh()

    def number(self) -> str | None:
        if not self._makers.has_focus or self._makers.index is None:
            return None
        return str(self._records[self._makers.index]["designation"] or "")

    def sheet(self) -> Sheet:
        return self.view.sheet if self.has_class("-comparing") else self._xref

    def show_error(self, error: RodcatError) -> None:
        self._list(Sheet(""))
        super().show_error(error)

    def show_waiting(self) -> None:
        self._list(Sheet(""))
        super().show_waiting()

    def on_input_changed(self, event: Input.Changed) -> None:
        self._refresh()

    def on_descendant_focus(self) -> None:
        self._mark(self._makers.rows)

    def on_descendant_blur(self) -> None:
        self._mark(self._makers.rows)

    def on_choice_list_moved(self, event: ChoiceList.Moved) -> None:
        self._place = event.index

    async def on_choice_list_picked(self) -> None:
        await self.app.run_action("copy", self.screen)

    def _refresh(self) -> None:
        bearing, candidate = self._bearing, self._candidate.value.strip()
        self.set_class(bool(candidate), "-comparing")
        if bearing and candidate:
            self.load(lambda: compare_sheet(compare(bearing, candidate)))
        elif bearing:
            self.lane.submit(partial(xref_sheet, bearing), self._list, self.show_error)

    def _mark(self, rows: Sequence[Choice]) -> None:
        """A row is marked only while a copy would take it. Its place is kept for the next bearing."""
        marked = self._place if self._makers.index is None else self._makers.index
        self._makers.show(rows, min(marked, len(rows) - 1) if self._makers.has_focus else None)

    def _list(self, sheet: Sheet) -> None:
        """The sheet's first block becomes the list, a maker a row; the rest goes below it."""
        self._xref = sheet
        makers = sheet.blocks[0].rows if sheet.blocks and isinstance(sheet.blocks[0], Facts) else ()
        by_maker = {record["maker"]: record for record in sheet.records}
        self._records = [by_maker[cells[0]] for cells in makers]
        hint = _("To copy a number, click it; or press Tab, choose it and press Enter.") if makers else ""
        self._heading.update(Content.assemble((plain(spans(sheet.title)), "bold"), (f"\n{hint}", "$muted")))
        self._mark(
            [_row(Choice(*cells), record) for cells, record in zip(makers, self._records, strict=True)]
        )
        # An empty first block keeps the warnings straight after the list.
        self.view.show(sheet._replace(title="", blocks=(Facts(()), *sheet.blocks[1:])))


def _row(row: Choice, record: Mapping[str, Any]) -> Choice:
    """Put the reason beside the advice."""
    reasons = " ".join(difference["consequence"] for difference in record["differences"])
    return row._replace(remark=(*spans(row.remark), Span(f"  {reasons}" if reasons else "")))
