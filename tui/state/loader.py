"""The decoder and the catalog, which are loaded after the box is up. Only workers may wait here."""

from importlib import import_module
from threading import Event
from typing import TYPE_CHECKING

from rodcat.errors import RodcatError, StorageError
from rodcat.language import _

if TYPE_CHECKING:
    from rodcat.catalog import Catalog
    from rodcat.catalog.ratings.own_sizes import Resolver
    from rodcat.designation.model import Designation
    from rodcat.search import Searcher


class Loader:
    """It loads in stages, in one thread: threads that import one package at once can see half of it."""

    def __init__(self, database: str | None) -> None:
        self._database = database
        self._catalog: Catalog | None = None
        self._decoder_loaded, self._catalog_tried = Event(), Event()
        self.searcher: Searcher | None = None
        self._resolver: Resolver | None = None
        self.trouble = ""  # why the catalog could not be opened
        self.notice = ""  # what to say of a catalog that could

    def load_decoder(self) -> None:
        try:
            for module in ("rodcat.tui.presenters.hits", "rodcat.sheets.card"):
                import_module(module)
        finally:
            self._decoder_loaded.set()

    def open_catalog(self) -> None:
        """Open the catalog, or open it again, and index it for the search."""
        try:
            from rodcat.catalog import open_catalog
            from rodcat.search import Searcher

            for module in ("rodcat.machines.sheets.overview", "rodcat.tui.presenters.machine_hits"):
                import_module(module)
            earlier, self._catalog = self._catalog, open_catalog(self._database)
            if earlier:
                earlier.close()
            self._resolver = self._catalog.resolver()
            self.searcher, self.trouble = Searcher(self._catalog), ""
            self.notice = self._catalog.database.notice
        except RodcatError as error:
            self.trouble = str(error)
        finally:
            self._catalog_tried.set()

    def load_calculators(self) -> None:
        """Load what the tabs need ahead of time, so that each opens at once."""
        from rodcat.calculators.framework.registry import COMMANDS, calculator_named

        for name in COMMANDS:
            calculator_named(name)
        for module in (
            "rodcat.tui.presenters.calculation",
            "rodcat.tui.widgets.calculator_pane",
            "rodcat.machines.grease_round",
        ):
            import_module(module)

    def resolve(self, text: str) -> "Designation":
        """Read a text as ``catalog.resolve`` does, from memory. Until the catalog is open, just decode."""
        from rodcat.designation.decoder import decode

        return (self._resolver or decode)(text)

    def wait_for_decoder(self) -> None:
        self._decoder_loaded.wait()

    def catalog(self) -> "Catalog":
        self._catalog_tried.wait()
        if self._catalog is None:
            raise StorageError(self.trouble or _("The catalog is not open."))
        return self._catalog

    def close(self) -> None:
        if self._catalog:
            self._catalog.close()
