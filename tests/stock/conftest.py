import pytest

from rodcat.catalog import open_catalog


@pytest.fixture
def store(database):
    """An empty catalog, on each engine in turn."""
    with open_catalog(database) as opened:
        yield opened


@pytest.fixture
def hold(store, saved):
    """Import a list into ``store``."""
    from rodcat.stock.importing import ImportOptions, import_stock

    def imported(content, file="store.csv", **options):
        return import_stock(store, saved(content, file), ImportOptions(**options))

    return imported


@pytest.fixture
def held(store):
    """Return what ``store`` holds, as (code, text, quantity, location)."""
    from rodcat.stock.lines import stock_lines

    def lines(catalog=store, **options):
        return [(one.code, one.text, one.quantity, one.location) for one in stock_lines(catalog, **options)]

    return lines
