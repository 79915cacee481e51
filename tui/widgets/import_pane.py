"""Importing a list: choose the file, see what would be stored, correct the columns, and store it."""

import os
from functools import partial
from pathlib import Path
from typing import ClassVar

from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.widgets import Input, Static

from rodcat.calculators.framework import declaration
from rodcat.calculators.framework.declaration import Form
from rodcat.language import N_, _
from rodcat.sheets.model import Sheet
from rodcat.tui.file_completion import completions
from rodcat.tui.presenters.hit_rows import Choice
from rodcat.tui.state.shared import SharedState
from rodcat.tui.widgets.choice_list import ChoiceList
from rodcat.tui.widgets.field import Field
from rodcat.tui.widgets.file_pane import FilePane, Progress
from rodcat.tui.widgets.input_form import InputForm
from rodcat.tui.workers import Lane

_Text = partial(declaration.Input, form=Form.TEXT)
# Named as the command's options are, since the importer's messages name those.
OPTIONS = (
    _Text("column", N_("Description column")),
    _Text("code_column", N_("Stock code column")),
    _Text("quantity_column", N_("Quantity column")),
    _Text("location_column", N_("Location column")),
    _Text("maker_column", N_("Maker column")),
    _Text("sheet", N_("Sheet of the workbook")),
    declaration.Input(
        "as",
        N_("What the file lists"),
        form=Form.CHOICE,
        choices={"stock": N_("stock"), "machines": N_("machines")},
        advanced=True,
    ),
    _Text("minimum_column", N_("Minimum column"), advanced=True),
    _Text("price_column", N_("Price column"), advanced=True),
    _Text("name", N_("Name of the list"), advanced=True),
    _Text("encoding", N_("Encoding"), advanced=True),
    _Text("separator", N_("Separator"), advanced=True),
    declaration.Input(
        "decimal",
        N_("Decimal mark"),
        form=Form.CHOICE,
        choices={"comma": N_("comma"), "point": N_("point")},
        advanced=True,
    ),
)


class ImportPane(FilePane):
    OPTIONS: ClassVar[tuple[declaration.Input, ...]] = OPTIONS
    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("up", "move(-1)", priority=True),
        Binding("down", "move(1)", priority=True),
    ]

    def __init__(self, state: SharedState) -> None:
        super().__init__(state, _("Import"), _("A spreadsheet or CSV file: type its name, or choose below"))
        self._texts = dict.fromkeys((one.name for one in self.OPTIONS), "")
        self._form = InputForm(self.OPTIONS, self._texts)
        self._files = ChoiceList()
        self._completions: list[str] = []
        self._help = Static(classes="help", markup=False)
        self._listing = Lane(self)
        self._previewed = False  # what is in the form is what the sheet shows
        self._storing = False

    def compose(self) -> ComposeResult:
        yield self.file_row()
        yield self._form
        yield self.view
        yield self._files
        yield self._help

    def on_mount(self) -> None:
        self._form.annotate({}, dict.fromkeys(self._texts, _("automatic")))
        self._look()

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        return action != "move" or self.box.has_focus

    def action_move(self, steps: int) -> None:
        if self._files.display:
            self._files.action_move(steps)
        else:
            self.view.scroll_relative(y=steps, animate=False)

    def on_input_changed(self, event: Input.Changed) -> None:
        self._look()

    def on_field_edited(self, event: Field.Edited) -> None:
        self._texts[event.declared.name] = event.text
        self._look()

    def on_choice_list_picked(self, event: ChoiceList.Picked) -> None:
        self.box.put(self._completions[event.index])

    def on_input_submitted(self) -> None:
        if self._files.display:
            self._files.action_pick()
        else:
            self.on_button_pressed()

    def on_button_pressed(self) -> None:
        """Only what has been previewed is stored."""
        if self._previewed:
            self._set_previewed(False)
            self._storing = True
            self.start(partial(self._read, self.path, dict(self._texts), False), self._stored)
        elif not self.lane.busy:
            self._look()

    def _look(self) -> None:
        if self._storing and self.lane.busy:
            return
        self._storing = False
        self.stop()
        self.lane.cancel()
        self._set_previewed(False)
        path, typed = self.path, self.box.value.strip()
        self._listing.submit(lambda: None if os.path.isfile(path) else completions(typed), self._listed)

    def _listed(self, names: list[str] | None) -> None:
        """None means that the text names a file."""
        self._form.display = self.view.display = names is None
        self._files.display = names is not None
        if names is None:
            self._help.update("")
            self.start(partial(self._read, self.path, dict(self._texts), True), self._preview)
            return
        self._completions = names
        self._files.show(
            [Choice(name[len(os.path.dirname(name.rstrip(os.sep))) :].lstrip(os.sep)) for name in names]
        )
        self._help.update(_("↑ ↓ and Enter choose a file.") if names else _("No file has such a name."))

    def _preview(self, sheet: Sheet) -> None:
        self._set_previewed(True)
        self._help.update(_("Enter in the file's box imports it. A column is a heading, a letter or 'none'."))
        self.view.show(sheet)

    def _stored(self, sheet: Sheet) -> None:
        self._help.update(_("Esc goes back."))
        self.view.show(sheet)

    def _set_previewed(self, previewed: bool) -> None:
        self._previewed = previewed
        self.button.variant = "primary" if previewed else "default"

    def _read(self, path: Path, texts: dict[str, str], dry_run: bool, progress: Progress) -> Sheet:
        catalog = self.state.loader.catalog()
        from rodcat.machines import import_file
        from rodcat.machines.sheets.registers import file_import_sheet
        from rodcat.stock.importing import ImportOptions
        from rodcat.stock.importing.columns import ColumnChoices

        given = {name: text.strip() or None for name, text in texts.items()}
        columns = ColumnChoices(
            tuple(filter(None, map(str.strip, texts["column"].split(";")))),
            maker=given["maker_column"],
            code=given["code_column"],
            quantity=given["quantity_column"],
            location=given["location_column"],
            minimum=given["minimum_column"],
            price=given["price_column"],
        )
        options = ImportOptions(
            name=given["name"],
            sheet=given["sheet"],
            columns=columns,
            encoding=given["encoding"],
            separator=given["separator"],
            decimal=given["decimal"],
            dry_run=dry_run,
        )
        return file_import_sheet(import_file(catalog, path, options, progress, given["as"]))
