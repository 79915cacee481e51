"""The store's own lists: importing them, asking what is held, and correcting them.

What ``__all__`` lists is promised for good. Each function takes an open catalog first.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from rodcat.stock.corrections import Correction
    from rodcat.stock.duplicates import DuplicateGroup, duplicate_groups
    from rodcat.stock.editing import add_item, change_item, items_named, remove_list, remove_rows
    from rodcat.stock.exporting.export import export_stock
    from rodcat.stock.importing import ImportOptions, ImportReport, import_stock
    from rodcat.stock.importing.columns import ColumnChoices
    from rodcat.stock.lines import StockLine, iter_stock_lines, stock_lines, stock_lists
    from rodcat.stock.reorder import Shortage, shortages
    from rodcat.stock.substitutes import Findings, Match, find
    from rodcat.stock.teaching import Lesson, forget, taught, teach

__all__ = [
    "ColumnChoices",
    "Correction",
    "DuplicateGroup",
    "Findings",
    "ImportOptions",
    "ImportReport",
    "Lesson",
    "Match",
    "Shortage",
    "StockLine",
    "add_item",
    "change_item",
    "duplicate_groups",
    "export_stock",
    "find",
    "forget",
    "import_stock",
    "items_named",
    "iter_stock_lines",
    "remove_list",
    "remove_rows",
    "shortages",
    "stock_lines",
    "stock_lists",
    "taught",
    "teach",
]

# Imported on first use, so that a look-up never pays for the readers and writers of files.
_HOMES = {
    "corrections": ("Correction",),
    "duplicates": ("DuplicateGroup", "duplicate_groups"),
    "editing": ("add_item", "change_item", "items_named", "remove_list", "remove_rows"),
    "exporting.export": ("export_stock",),
    "importing": ("ImportOptions", "ImportReport", "import_stock"),
    "importing.columns": ("ColumnChoices",),
    "lines": ("StockLine", "iter_stock_lines", "stock_lines", "stock_lists"),
    "reorder": ("Shortage", "shortages"),
    "substitutes": ("Findings", "Match", "find"),
    "teaching": ("Lesson", "forget", "taught", "teach"),
}

if not TYPE_CHECKING:

    def __getattr__(name: str) -> Any:
        for module, names in _HOMES.items():
            if name in names:
                return getattr(import_module(f"{__name__}.{module}"), name)
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
