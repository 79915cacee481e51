import shutil

import pytest

from rodcat.catalog import open_catalog


@pytest.fixture(scope="session")
def empty_file(tmp_path_factory):
    """Copying a catalog is quicker than filling one."""
    path = tmp_path_factory.mktemp("empty") / "catalog.sqlite"
    open_catalog(path).close()
    return path


@pytest.fixture
def store(database, empty_file):
    """An empty catalog, on each engine in turn."""
    if "://" not in database:
        shutil.copy(empty_file, database)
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


@pytest.fixture
def preview(saved):
    """Read a list without a catalog."""
    from rodcat.stock.importing import ImportOptions, import_stock

    def run(content, file="store.csv", **options):
        return import_stock(None, saved(content, file), ImportOptions(**options))

    return run


@pytest.fixture
def stock(cli, tmp_path, monkeypatch, empty_file):
    """Run a ``rodcat stock`` command on a catalog of the test's own."""
    monkeypatch.setenv("RODCAT_DB", str(shutil.copy(empty_file, tmp_path / "catalog.sqlite")))
    monkeypatch.setenv("COLUMNS", "80")
    return lambda command, *more: cli(f"stock {command}", *more)
