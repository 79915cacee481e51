"""Importing a store's list from a spreadsheet."""

from rodcat.stock.importing.drafts import ImportOptions
from rodcat.stock.importing.importer import import_stock
from rodcat.stock.importing.report import ImportReport

__all__ = ["ImportOptions", "ImportReport", "import_stock"]
