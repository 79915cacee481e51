"""What the first release stored opens whole in every later one."""

import json
import sqlite3
from contextlib import closing
from datetime import datetime
from pathlib import Path

import pytest

from rodcat import decode, open_catalog
from rodcat.catalog.models.stock import StoredCorrection
from rodcat.catalog.storage.backups import back_up, restore
from rodcat.stock.exporting.export import export_stock
from rodcat.stock.importing import import_stock
from rodcat.stock.layout import Layout
from rodcat.stock.lines import stock_lines
from rodcat.stock.substitutes import find


@pytest.fixture
def first_release(tmp_path):
    path = tmp_path / "first.sqlite"
    with closing(sqlite3.connect(path)) as connection:
        connection.executescript((Path(__file__).parent / "files" / "first-release.sql").read_text("utf-8"))
    return path


@pytest.fixture(params=["opened", "restored"])
def old(request, first_release, store):
    if request.param == "restored":
        restore(store.database, first_release)
        yield store
    else:
        with open_catalog(first_release) as opened:
            yield opened


def test_every_row_and_figure_is_kept(old, tmp_path):
    assert [(one.list_name, one.code, one.text, one.quantity, one.location) for one in stock_lines(old)] == [
        ("store", "00123", "Rodamiento 6205-2RS1 C3", 4, "Almacén B"),
        ("store", "00125", "6309", None, "A-02"),
        ("added-items", "00877", "6205DDUC3", 2, ""),
    ]
    assert "#VALUE!" in stock_lines(old)[1].problem
    assert [match.line.code for match in find(old, "6205LLUC3").matches] == ["00123", "00877"]
    assert old.bearing(decode("6205")).rating.C_kN == 14.5
    assert old.bearing(decode("QZX-4471")).designation.D == 67
    export_stock(old, tmp_path / "out.csv")
    assert '00124,Correa A-42,,Gates,"2,5",C-03' in (tmp_path / "out.csv").read_text("utf-8")


def test_corrections_minimums_and_prices_join_it_and_its_backups(old, tmp_path, user_rows):
    (tmp_path / "new.csv").write_text("Description,Qty,Min,Price\n6206,1,3,12.50\n", encoding="utf-8")
    import_stock(old, tmp_path / "new.csv")
    assert [(one.minimum, one.price) for one in stock_lines(old)] == [*[(None, None)] * 3, (3, 12.5)]
    with old.writing() as session:
        session.add(
            StoredCorrection(id=1, code="00124", text="", list_name="", taught_at=datetime(2026, 1, 2))
        )
    rows = user_rows(str(back_up(old, tmp_path / "backup.sqlite").backup))
    assert [one.code for one in rows["stock_corrections"]] == ["00124"]
    assert rows["stock_rows"][-1].price == 12.5


def test_a_layout_that_a_later_release_stored_can_be_read():
    stored = json.loads('{"sheet": "", "headings": ["A"], "descriptions": [0], "colour": 3}')
    assert Layout.from_dict(stored) == Layout("", ("A",), (0,))
