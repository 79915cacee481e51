"""Going through the doubtful rows with one key each, and undoing what was taught."""

from functools import partial
from typing import TYPE_CHECKING, ClassVar

from rodcat.language import N_, _, ngettext
from rodcat.sheets.model import Note, Sheet
from rodcat.tui.presenters.hit_rows import Choice
from rodcat.tui.widgets.stock_items import LineList
from rodcat.tui.widgets.stock_list import PAGE_SIZE, Deed, KeyedList, RowsPage

if TYPE_CHECKING:
    from rodcat.catalog import Catalog
    from rodcat.stock import Correction, StockLine


class DoubtList(LineList):
    DEEDS: ClassVar[tuple[Deed, ...]] = (
        Deed(("y",), "Y", N_("It is that one"), "accept"),
        Deed(("n",), "N", N_("No bearing"), "deny"),
        Deed(("t", "enter"), "T", N_("Type its number"), "teach"),
        Deed(("u",), "U", N_("Undo"), "undo"),
        Deed(("space",), "↓", N_("Skip"), "skip"),
    )

    def read(self, catalog: "Catalog", offset: int) -> RowsPage["StockLine"]:
        from rodcat.stock.lines import line_count, stock_lines

        total = line_count(catalog, doubtful=True)
        title = ngettext("{count} row may be a bearing", "{count} rows may be bearings", total)
        lines = stock_lines(catalog, limit=PAGE_SIZE, offset=offset, doubtful=True)
        return RowsPage(lines, total, title.format(count=total) if total else _("No row is in doubt."))

    def action_accept(self) -> None:
        if (line := self.chosen) and line.number:
            self.change(partial(self.teach, line, line.number), leaves_the_list=True)
        else:
            self.action_teach()

    def action_deny(self) -> None:
        if line := self.chosen:
            self.change(partial(self.teach, line, None), leaves_the_list=True)

    def action_skip(self) -> None:
        self.choices.action_move(1)

    def action_undo(self) -> None:
        self.change(self._undo)

    def _undo(self, catalog: "Catalog") -> str:
        return (
            _forget(self.corrections.pop(), catalog) if self.corrections else _("There is nothing to undo.")
        )


class CorrectionList(KeyedList["Correction"]):
    DEEDS: ClassVar[tuple[Deed, ...]] = (Deed(("delete",), N_("Del"), N_("Forget"), "forget"),)

    def read(self, catalog: "Catalog", offset: int) -> RowsPage["Correction"]:
        from rodcat.stock import taught

        latest_first = taught(catalog)[::-1]
        count = len(latest_first)
        title = ngettext("{count} correction", "{count} corrections", count).format(count=count)
        return RowsPage(latest_first[offset : offset + PAGE_SIZE], count, title)

    def choice(self, row: "Correction") -> Choice:
        from rodcat.tui.presenters.stock_rows import one_line

        return Choice(
            one_line(row.item),
            one_line(row.number or _("no bearing")),
            one_line(row.text if row.code else ""),
        )

    def details(self, row: "Correction") -> Sheet:
        told = (
            _("Taught on {date}, for the list '{name}'.")
            if row.list_name
            else _("Taught on {date}, for every list.")
        )
        return Sheet(
            "", (Note(told.format(date=f"{row.taught_at.astimezone():%Y-%m-%d}", name=row.list_name)),)
        )

    def sheet(self) -> Sheet:
        from rodcat.sheets.stock_teaching import corrections_sheet

        return corrections_sheet(self.rows)

    def action_forget(self) -> None:
        if correction := self.chosen:
            self.change(partial(_forget, correction), leaves_the_list=True)


def _forget(correction: "Correction", catalog: "Catalog") -> str:
    from rodcat.stock import forget

    forget(catalog, correction)
    return _("Forgotten: {item}").format(item=correction.item)
