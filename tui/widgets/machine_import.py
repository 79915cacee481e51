"""Importing a register of machines, in the stock's way: choose, preview, correct the columns, store."""

from functools import partial
from pathlib import Path

from rodcat.calculators.framework import declaration
from rodcat.calculators.framework.declaration import Form
from rodcat.language import N_
from rodcat.sheets.model import Sheet
from rodcat.tui.widgets.file_pane import Progress
from rodcat.tui.widgets.import_pane import ImportPane

_Text = partial(declaration.Input, form=Form.TEXT)
_Folded = partial(_Text, advanced=True)
_OF_ANY_FILE = ("encoding", "separator", "decimal")


class RegisterImportPane(ImportPane):
    OPTIONS = (
        _Text("tag_column", N_("Tag columns")),
        _Text("column", N_("Bearing columns")),
        _Text("sheet", N_("Sheet of the workbook")),
        _Folded("name_column", N_("Name column")),
        _Folded("area_column", N_("Area column")),
        _Folded("position_column", N_("Position column")),
        _Folded("quantity_column", N_("Quantity column")),
        _Folded("speed_column", N_("Speed column")),
        _Folded("mounting_column", N_("Mounting column")),
        _Folded("criticality_column", N_("Criticality column")),
        _Folded("grease_column", N_("Grease column")),
        _Folded("grams_column", N_("Grams column")),
        _Folded("interval_column", N_("Interval column")),
        _Folded("name", N_("Name of the register")),
        *(one for one in ImportPane.OPTIONS if one.name in _OF_ANY_FILE),
    )

    def _read(self, path: Path, texts: dict[str, str], dry_run: bool, progress: Progress) -> Sheet:
        catalog = self.state.loader.catalog()
        from rodcat.machines import RegisterColumns, RegisterOptions, import_register
        from rodcat.machines.sheets.registers import register_import_sheet

        given = {name: text.strip() or None for name, text in texts.items()}
        bearings, tags = (
            tuple(filter(None, map(str.strip, texts[name].split(";")))) for name in ("column", "tag_column")
        )
        single = {
            name.removesuffix("_column"): text for name, text in given.items() if name.endswith("_column")
        }
        del single["tag"]
        encoding, separator, decimal = (given[name] for name in _OF_ANY_FILE)
        columns = RegisterColumns(bearings, tags, **single)
        options = RegisterOptions(
            given["name"], given["sheet"], columns, encoding, separator, decimal, dry_run
        )
        return register_import_sheet(import_register(catalog, path, options, progress))
