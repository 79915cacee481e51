import json
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor

import pytest
from sqlalchemy import func, select, update

from rodcat.catalog import open_catalog
from rodcat.catalog.models.stock import StoredLine, StoredList, StoredRow, StoredWord
from rodcat.designation.model import Designation
from rodcat.errors import InputError, NotFoundError
from rodcat.stock import editing, evidence, snapshots, storage
from rodcat.stock.importing import ImportOptions, import_stock
from rodcat.stock.lines import stock_counts, stock_lines, stock_lists
from rodcat.stock.word_search import search_stock

STORE = [
    ("00123", "RODAMIENTO 6205-2RS1/C3", 4, "A-01"),
    ("00124", "6205DDUC3", 1200, "Almacén B"),
    ("00126", "6309", 0, "A-02"),
]
LONGER = "Code,Description,Qty\n" + "".join(f"K{number},6206-2Z,1\n" for number in range(40))

# Stops with the old rows deleted and some of the new ones written, until it is killed.
STALLING_IMPORT = """
import sys, time
from rodcat.catalog import open_catalog
from rodcat.stock import importing, storage

write_rows, storage.BATCH_ROWS = storage.write_rows, 10
def write_and_stall(session, *rest):
    if session.connection().dialect.name == "sqlite":
        session.connection().exec_driver_sql("PRAGMA cache_size = 1")  # so that the rows reach the disk
    write_rows(session, *rest)
    print("midway", flush=True)
    time.sleep(120)
storage.write_rows = write_and_stall
importing.import_stock(open_catalog(sys.argv[1]), sys.argv[2])
"""


def table_sizes(store):
    with store.reading() as session:
        models = (StoredList, StoredRow, StoredLine, StoredWord)
        return [session.scalar(select(func.count()).select_from(model)) for model in models]


def test_lines_keep_their_text_columns_and_features(store, hold, held, store_rows):
    report = hold(store_rows)
    assert (report.rows, report.bearings, report.other, report.problems, report.saved) == (4, 3, 1, 0, True)
    assert held() == STORE
    assert held(other=True) == [("00125", "CORREA A-42, lona", 2.5, "C-03")]
    assert held(limit=1, offset=1) == STORE[1:2]
    assert stock_counts(store) == (1, 4, 3)
    with store.reading() as session:
        row, line = session.execute(
            select(StoredRow, StoredLine).join(StoredLine).where(StoredRow.number == 2)
        ).one()
        assert json.loads(row.cells) == ["00123", "RODAMIENTO 6205-2RS1/C3", "SKF", "4", "A-01"]
        assert (line.bore_mm, line.outside_mm, line.width_mm) == (25, 52, 15)
        assert json.loads(line.features) == {"closure": "contact_seal", "closure_sides": 2, "clearance": "C3"}


def test_importing_again_updates_and_doubles_nothing(store, hold, held, store_rows):
    hold(store_rows)
    sizes = table_sizes(store)
    assert hold(store_rows).replaced == {"store": 4}
    assert table_sizes(store) == sizes
    hold([store_rows[0], ["00123", "6205-2Z", "SKF", 9, "A-01"]], "STORE.xlsx")
    assert held() == [("00123", "6205-2Z", 9, "A-01")]
    assert search_stock(store, "6309") == []


def test_the_same_items_in_another_file_are_the_same_list(hold, held, store_rows):
    hold(store_rows)
    report = hold([store_rows[0], *store_rows[:0:-1]], "copy of store.xlsx")
    assert report.names == ["store"]
    assert held() == STORE[::-1]


def test_a_newer_copy_under_another_name_is_pointed_out(store, hold, store_rows):
    hold(store_rows, "january.csv")
    store_rows[1][3] = 3
    assert "also in the list 'january'" in hold(store_rows, "february.csv").warnings[0]
    assert editing.remove_list(store, "January").rows == 4
    assert [one.name for one in stock_lists(store)] == ["february"]


def test_lists_are_kept_apart(store, hold, held, store_rows):
    hold(store_rows)
    hold(store_rows, name="branch")
    hold("6001\n", name="branch")
    assert (held(list_name="store"), held(list_name="branch")) == (STORE, [("", "6001", None, "")])
    for name in ("store", "branch"):
        editing.remove_list(store, name)
    assert table_sizes(store) == [0, 0, 0, 0]
    with pytest.raises(NotFoundError, match="no list 'store'"):
        editing.remove_list(store, "store")


def test_a_dry_run_and_a_file_without_bearings_change_nothing(hold, held, store_rows):
    hold(store_rows)
    preview = hold("6001\n", dry_run=True)
    assert (preview.saved, preview.replaced, preview.preview[0].text) == (False, {"store": 4}, "6001")
    assert not hold("Gloves\nRags\n").saved
    assert held() == STORE


def test_a_row_that_names_two_bearings(store, hold):
    assert hold("Description,Qty\n6314C3/7314BDBC3,2\n").bearings == 1
    assert [(line.designation.basic, line.quantity) for line in stock_lines(store)] == [
        ("6314", 2),
        ("7314", 2),
    ]


def test_progress_rises_to_the_end_and_can_cancel(store, hold, held, saved, store_rows, monkeypatch):
    monkeypatch.setattr(storage, "BATCH_ROWS", 10)
    calls = []
    import_stock(store, saved(LONGER), progress=lambda *call: calls.append(call))
    assert calls == sorted(calls) and calls[0] == (0, 40) and calls[-1] == (40, 40)
    hold(store_rows)

    def cancel(done, total):
        if (done, total) == calls[-3]:
            raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        import_stock(store, saved(LONGER), progress=cancel)
    assert held() == STORE


def test_readers_go_on_during_an_import_and_killing_it_loses_nothing(
    database, store, hold, held, saved, store_rows
):
    hold(store_rows)
    command = [sys.executable, "-c", STALLING_IMPORT, database, saved(LONGER)]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as importer:
        try:
            assert importer.stdout.readline() == "midway\n"
            with open_catalog(database) as another_counter:
                assert held(another_counter) == STORE
                assert len(search_stock(another_counter, "6205")) == 2
            store.close()
        finally:
            importer.kill()
    assert held() == STORE
    assert hold(LONGER).replaced == {"store": 4}


def test_counters_that_import_at_once(store, saved):
    path = saved(LONGER)
    with ThreadPoolExecutor(4) as pool:
        list(pool.map(lambda name: import_stock(store, path, ImportOptions(name)), "abab"))
    assert stock_counts(store) == (2, 80, 80)


def test_a_changed_decoder_reads_every_row_afresh(store, hold, held, store_rows, monkeypatch):
    decode = evidence.decode_in
    with monkeypatch.context() as older:
        older.setattr(snapshots, "_code_digest", lambda: "older")
        older.setattr(
            evidence,
            "decode_in",
            lambda text, *rest: Designation(text) if text == "6309" else decode(text, *rest),
        )
        assert hold(store_rows).bearings == 2
        assert held() == STORE[:2]
    assert held() == STORE
    assert [line.code for line in search_stock(store, "6309")] == ["00126"]
    assert snapshots.refresh(store) == 0
    store.edition += 1  # as after an edit of seed/
    assert snapshots.refresh(store) == 4


def test_a_newer_releases_decoding_is_left_alone(store, hold, store_rows):
    hold(store_rows)
    with store.writing() as session:
        session.execute(update(StoredList).values(decoder="999.0.0 1 abc"))
    assert snapshots.refresh(store) == 0


def test_added_items_outlast_imports_and_do_not_double(store, hold, held, store_rows):
    editing.add_item(store, "6001-2Z", 2, "X1", "B-2")
    hold(store_rows)
    editing.add_item(store, "6001-2Z", 5, "X1", "B-2")
    assert held() == [*STORE, ("X1", "6001-2Z", 5, "B-2")]
    with pytest.raises(InputError, match="No bearing"):
        editing.add_item(store, "gloves")
    with pytest.raises(InputError, match="zero or more"):
        editing.add_item(store, "6001", -1)


def test_removing_by_code_or_text(store, hold, held, store_rows):
    hold(store_rows)
    assert editing.remove_rows(store, editing.items_named(store, "00124")) == 1
    editing.remove_rows(store, editing.items_named(store, "rodamiento  6205-2rs1/c3"))
    assert held() == STORE[2:]
    assert search_stock(store, "6205") == []
    with pytest.raises(NotFoundError, match="No item"):
        editing.items_named(store, "630")


def test_lines_read_before_an_import_remove_nothing_after_it(store, hold, held, store_rows):
    hold(store_rows)
    before = stock_lines(store)
    hold(store_rows)
    with pytest.raises(NotFoundError, match="changed meanwhile"):
        editing.remove_rows(store, before[:1])
    assert held() == STORE
