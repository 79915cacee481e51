"""Importing, listing and removing the user's own ratings and sizes."""

from rodcat.catalog.ratings.own_figures import OwnFigures
from rodcat.ratings_import.own_figures import (
    FigureOptions,
    FiguresReport,
    import_figures,
    list_figures,
    remove_figures,
)

__all__ = ["FigureOptions", "FiguresReport", "OwnFigures", "import_figures", "list_figures", "remove_figures"]
