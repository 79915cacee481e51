"""The bearings held: to find, add, change, teach and remove them one by one."""

from functools import partial
from typing import TYPE_CHECKING, ClassVar

from rodcat.language import N_, _, ngettext
from rodcat.sheets.model import Sheet
from rodcat.tui.presenters.hit_rows import Choice
from rodcat.tui.screens.stock_form import FormBox, StockForm
from rodcat.tui.state.shared import SharedState
from rodcat.tui.widgets.stock_list import PAGE_SIZE, Deed, KeyedList, RowsPage

if TYPE_CHECKING:
    from rodcat.catalog import Catalog
    from rodcat.stock import Correction, Lesson, StockLine

_FIELDS = {
    "text": N_("Bearing"),
    "quantity": N_("Quantity"),
    "location": N_("Location"),
    "code": N_("Stock code"),
    "maker": N_("Maker"),
    "minimum": N_("Minimum"),
}


class LineList(KeyedList["StockLine"]):
    """Stock lines, any of which can be taught."""

    def __init__(self, state: SharedState) -> None:
        super().__init__(state)
        self.corrections: list[Correction] = []  # made here, the latest last

    def choice(self, row: "StockLine") -> Choice:
        from rodcat.tui.presenters.stock_rows import line_choice

        return line_choice(row)

    def details(self, row: "StockLine") -> Sheet:
        from rodcat.tui.presenters.stock_rows import line_details

        return line_details(row)

    def sheet(self) -> Sheet:
        from rodcat.sheets.stock import lines_sheet

        return lines_sheet(self.rows)

    def number(self) -> str | None:
        return (self.chosen.number or self.chosen.text) if self.chosen else None

    def action_teach(self) -> None:
        if line := self.chosen:
            box = {"number": FormBox(_("It is a"), line.number or "")}
            self.ask(StockForm(_("Teach"), line.text, box, partial(self._teach_typed, line)))

    def ask(self, form: StockForm) -> None:
        """Open a form whose work returns what to tell."""

        def closed(told: object) -> None:
            if told is not None:
                self.tell(str(told))
                self.reload()

        self.app.push_screen(form, closed)

    def teach(self, line: "StockLine", number: str | None, catalog: "Catalog") -> str:
        from rodcat.sheets.stock_teaching import lesson_title
        from rodcat.stock import teach

        lesson: Lesson = teach(catalog, line, number)
        self.corrections.append(lesson.correction)
        return lesson_title(lesson.correction)

    def _teach_typed(self, line: "StockLine", texts: dict[str, str]) -> str:
        return self.teach(line, texts.get("number", line.number or ""), self.state.loader.catalog())


class ItemList(LineList):
    DEEDS: ClassVar[tuple[Deed, ...]] = (
        Deed(("slash", "/"), "/", N_("Find"), "find"),
        Deed(("a", "insert"), "A", N_("Add"), "add"),
        Deed(("enter",), N_("Enter"), N_("Change"), "change"),
        Deed(("delete",), N_("Del"), N_("Remove"), "remove"),
        Deed(("t",), "T", N_("Teach"), "teach"),
        Deed(("n",), "N", N_("No bearing"), "deny"),
    )

    def __init__(self, state: SharedState) -> None:
        super().__init__(state)
        self._query = ""
        self._asked: tuple[str, StockLine] | None = None  # a deed that waits for its key to be pressed again

    def read(self, catalog: "Catalog", offset: int) -> RowsPage["StockLine"]:
        from rodcat.stock import stock_lines, stock_lists
        from rodcat.stock.word_search import search_stock

        if self._query:
            found = search_stock(catalog, self._query, PAGE_SIZE)
            title = ngettext("{count} line has '{words}'", "{count} lines have '{words}'", len(found))
            return RowsPage(found, len(found), title.format(count=len(found), words=self._query))
        if not (lists := stock_lists(catalog)):
            message = _("No stock is held. {key} imports a list from a spreadsheet.")
            return RowsPage([], 0, message.format(key=self.state.key("equivalents")))
        total = sum(one.lines for one in lists)
        title = ngettext("{count} stock line", "{count} stock lines", total).format(count=total)
        names = ", ".join(one.name for one in lists)
        return RowsPage(
            stock_lines(catalog, limit=PAGE_SIZE, offset=offset), total, f"{title} ({names[:40]})"
        )

    def show_chosen(self) -> None:
        super().show_chosen()
        if self._asked and self._asked[1] != self.chosen:
            self._asked = None
            self.tell("")

    def action_find(self) -> None:
        def found(words: object) -> None:
            if words is not None:
                self._query = str(words)
                self.open_page(0)

        about = _("A number, words, a stock code or a location. Leave it empty for all.")
        self.app.push_screen(
            StockForm(
                _("Find"),
                about,
                {"words": FormBox(_("Find"), self._query)},
                lambda texts: texts.get("words", self._query),
            ),
            found,
        )

    def action_add(self) -> None:
        boxes = {name: FormBox(_(label)) for name, label in _FIELDS.items()}
        self.ask(
            StockForm(_("Add"), _("An item that is in no list. Imports leave it alone."), boxes, self._add)
        )

    def action_change(self) -> None:
        from rodcat.spreadsheets.cells import cell_text

        if line := self.chosen:
            values = {name: getattr(line, name) for name in _FIELDS}
            boxes = {
                name: FormBox(_(_FIELDS[name]), "" if one is None else cell_text(one))
                for name, one in values.items()
            }
            about = _("Importing its list again brings back what the file says.")
            form = StockForm(_("Change"), about, boxes, partial(self._change, line), "quantity")
            self.ask(form)

    def action_remove(self) -> None:
        if (line := self.chosen) and self._is_confirmed(
            "remove", line, _("Press it again to remove {item}.")
        ):
            self.change(partial(_remove, line), leaves_the_list=True)

    def action_deny(self) -> None:
        question = _("Press it again to teach that {item} is no bearing.")
        if (line := self.chosen) and self._is_confirmed("deny", line, question):
            self.change(partial(self.teach, line, None), leaves_the_list=True)

    def _is_confirmed(self, deed: str, line: "StockLine", question: str) -> bool:
        confirmed = self._asked == (deed, line)
        self._asked = None if confirmed else (deed, line)
        self.tell("" if confirmed else question.format(item=line.text[:60]))
        return confirmed

    def _add(self, typed: dict[str, str]) -> str:
        from rodcat.stock import add_item

        texts = dict.fromkeys(_FIELDS, "") | typed
        quantity, minimum = (_count(texts[name]) for name in ("quantity", "minimum"))
        catalog = self.state.loader.catalog()
        line = add_item(
            catalog, texts["text"], quantity, texts["code"], texts["location"], texts["maker"], minimum
        )
        return _("Held in the list '{name}'").format(name=line.list_name)

    def _change(self, line: "StockLine", changed: dict[str, str]) -> str:
        from rodcat.stock import change_item

        if not changed:
            return ""
        text, code, location, maker = (changed.get(name) for name in ("text", "code", "location", "maker"))
        quantity, minimum = (_count(changed.get(name, "")) for name in ("quantity", "minimum"))
        catalog = self.state.loader.catalog()
        change_item(
            catalog,
            line,
            text=text,
            quantity=quantity,
            code=code,
            location=location,
            maker=maker,
            minimum=minimum,
        )
        return _("Changed: {item}").format(item=text or line.text)


def _count(typed: str) -> float | None:
    from rodcat.spreadsheets.cells import cell_number

    return cell_number(typed) if typed else None


def _remove(line: "StockLine", catalog: "Catalog") -> str:
    from rodcat.stock import remove_rows

    remove_rows(catalog, [line])
    return _("Removed: {item}").format(item=line.text)
