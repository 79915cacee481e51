import shutil
import subprocess
import sys
import textwrap
from contextlib import closing
from datetime import datetime

import pytest
from sqlalchemy import insert, select

from rodcat.catalog import open_catalog
from rodcat.catalog.models.stock import StoredList, StoredRow
from rodcat.catalog.models.tables import StoredOwnFigures
from rodcat.catalog.storage.location import connect
from rodcat.catalog.storage.user_rows import user_tables
from rodcat.ratings_import.own_figures import FigureOptions, import_figures


@pytest.fixture(scope="session")
def filled_file(tmp_path_factory):
    path = tmp_path_factory.mktemp("filled") / "catalog.sqlite"
    open_catalog(path).close()
    return path


@pytest.fixture
def catalog_file(filled_file, tmp_path):
    """A SQLite catalog of the test's own, copied because that is quicker than filling it."""
    return shutil.copy(filled_file, tmp_path / "catalog.sqlite")


@pytest.fixture
def file_catalog(catalog_file):
    with open_catalog(catalog_file) as opened:
        yield opened


@pytest.fixture
def store(database, request):
    """An open catalog of the test's own, on each engine."""
    with open_catalog(database if "://" in database else request.getfixturevalue("catalog_file")) as opened:
        yield opened


@pytest.fixture
def give(tmp_path):
    """Import a ratings file made of the given lines."""

    def run(catalog, *lines, name="ratings.csv", **options):
        (tmp_path / name).write_text("\n".join(lines) + "\n", encoding="utf-8")
        return import_figures(catalog, tmp_path / name, FigureOptions(**options))

    return run


@pytest.fixture
def add_user_rows():
    """Put an own rating and a stock list with one row into a connection's tables."""

    def add(connection, number=1):
        when = datetime(2024, 5, 17, 8, 30)
        own = {"number": f"620{number}", "kind": "deep_groove_ball", "basic": f"620{number}", "C_kN": 7.28}
        connection.execute(insert(StoredOwnFigures).values(**own, file="año 'x'.csv", imported_at=when))
        texts = dict.fromkeys(("file", "layouts", "content", "decoder"), "[]")
        connection.execute(
            insert(StoredList).values(id=number, name=f"list {number}", imported_at=when, **texts)
        )
        texts = dict.fromkeys(("maker", "code", "location", "problem_cell"), "=007") | {"cells": '["=007"]'}
        connection.execute(insert(StoredRow).values(id=number, list_id=number, layout=0, number=2, **texts))

    return add


@pytest.fixture
def user_rows():
    """Read all the user's rows from an address, without opening it as a catalog."""

    def read(address):
        with closing(connect(address)) as database, database.reading() as connection:
            return {
                table.name: connection.execute(select(table).order_by(*table.primary_key)).all()
                for table in user_tables()
            }

    return read


@pytest.fixture
def run_sql():
    """Run statements on an address as another program would."""

    def run(address, *statements):
        with closing(connect(address)) as database, database.engine.begin() as connection:
            results = [connection.exec_driver_sql(statement) for statement in statements]
            return results[-1].all() if results[-1].returns_rows else None

    return run


@pytest.fixture
def child():
    """Run Python code in a process of its own, and return what it printed."""

    def run(code, *arguments):
        command = [sys.executable, "-c", textwrap.dedent(code), *map(str, arguments)]
        done = subprocess.run(command, capture_output=True, text=True, timeout=120)
        assert done.returncode == 0, done.stderr
        return done.stdout

    return run
