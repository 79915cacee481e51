import pytest

from rodcat import open_catalog
from rodcat.catalog import back_up, restore_backup
from rodcat.errors import InputError, NotFoundError
from rodcat.stock import (
    add_item,
    change_item,
    duplicate_groups,
    export_stock,
    find,
    forget,
    import_stock,
    snapshots,
    stock_lines,
    taught,
    teach,
)
from rodcat.stock.word_search import search_stock

STORE = """Code,Description,Part no,Qty
A1,Bearing,QX-4471,2
A2,Bearing,QX-4472,3
A3,Bearing 6205-2RS,,1
A4,Rodamiento cónico 30206,,1
"""


def offered(catalog, number="6205-2RS"):
    return [match.line.code for match in find(catalog, number).matches if match.advice == "same"]


def doubtful(catalog):
    return [line.code for line in stock_lines(catalog, doubtful=True)]


@pytest.mark.parametrize("item", ["a1", "qx-4471", "bearing  QX-4471"])
def test_a_taught_item_is_that_bearing_everywhere_until_it_is_forgotten(store, hold, item, tmp_path):
    hold(STORE)
    (line,) = teach(store, item, "6205-2RS").lines
    assert (line.text, line.designation.basic, line.taught) == ("Bearing QX-4471", "6205", True)
    assert (offered(store), doubtful(store)) == (["A1", "A3"], ["A2"])
    assert [[one.code for one in group.items] for group in duplicate_groups(store)] == [["A1", "A3"]]
    assert [one.code for one in search_stock(store, "4471")] == ["A1"]
    export_stock(store, tmp_path / "out.csv")
    assert ",25,52,15," in (tmp_path / "out.csv").read_text("utf-8").splitlines()[1]

    forget(store, item)
    assert (offered(store), doubtful(store), taught(store)) == (["A3"], ["A1", "A2"], [])
    assert search_stock(store, "4471") == []


def test_no_bearing_overrules_the_decoder_and_ends_a_doubt(store, hold):
    hold(STORE)
    teach(store, "A2", None)
    teach(store, "rodamiento conico 30206", None)
    assert (doubtful(store), offered(store, "30206")) == (["A1"], [])
    assert [line.code for line in stock_lines(store, other=True) if line.taught] == ["A2", "A4"]


def test_a_lesson_outlasts_imports_a_new_decoder_and_a_backup(store, hold, tmp_path, monkeypatch):
    hold(STORE)
    teach(store, "A1", "6205-2RS")
    report = hold(STORE.replace("Bearing,QX-4471", "Roller support,QX-4471"))
    assert (report.bearings, report.doubtful) == (3, 1) and "now have another text" in report.warnings[0]
    monkeypatch.setattr(snapshots, "_code_digest", lambda: "later")
    assert offered(store) == ["A1", "A3"]
    backup = back_up(store, tmp_path / "backup.sqlite").backup
    restore_backup(backup, tmp_path / "other.sqlite")
    with open_catalog(tmp_path / "other.sqlite") as other:
        assert (offered(other), taught(other)) == (["A1", "A3"], taught(store))


def test_what_another_counter_teaches_during_an_import_holds(database, store, hold, saved):
    hold(STORE)

    def teach_meanwhile(done, total):
        if not done:
            with open_catalog(database) as another:
                teach(another, "A1", "6205-2RS")

    import_stock(store, saved(STORE), progress=teach_meanwhile)
    assert offered(store) == ["A1", "A3"]


def test_teaching_again_replaces(store, hold):
    hold(STORE)
    teach(store, "A1", "6206")
    teach(store, "A1", "6205-2RS")
    assert [(one.item, one.number) for one in taught(store)] == [("A1", "6205-2RS")]
    with pytest.raises(InputError, match="by its stock code"):
        teach(store, "QX-4471", "6207")
    assert len(taught(store)) == 1


def test_a_code_that_two_lists_use_for_different_items(store, hold):
    hold(STORE)
    hold("Code,Description\nA1,Gloves\nB1,6309\n", "branch.csv")
    with pytest.raises(InputError, match="different items"):
        teach(store, "A1", "6205-2RS")
    lesson = teach(store, stock_lines(store, doubtful=True)[0], "6205-2RS")
    assert (lesson.correction.list_name, [line.text for line in lesson.lines]) == (
        "store",
        ["Bearing QX-4471"],
    )
    assert [line.code for line in stock_lines(store, "branch")] == ["B1"]


def test_what_cannot_be_taught(store, hold):
    hold(STORE)
    with pytest.raises(NotFoundError, match="No item"):
        teach(store, "Bearing", "6205")  # what several items begin with
    for number, cause in (("gloves", "No bearing"), ("6205 + 6305", "several")):
        with pytest.raises(InputError, match=cause):
            teach(store, "A1", number)
    with pytest.raises(NotFoundError, match="Nothing was taught"):
        forget(store, "A1")
    assert taught(store) == []


def test_a_lesson_for_a_list_that_is_still_to_come(store, hold):
    assert teach(store, "A2", "6205-2RS", unlisted=True).lines == ()
    hold(STORE)
    assert offered(store) == ["A2", "A3"]
    assert add_item(store, "Spare", code="A2").designation.basic == "6205"


def test_changing_one_item(store, hold, held):
    hold(STORE)
    line = change_item(store, stock_lines(store)[0], quantity=0, location="B-7")
    assert (held()[0], offered(store)) == (("A3", "Bearing 6205-2RS", 0, "B-7"), [])
    change_item(store, line, text="6206", quantity=1.234)
    assert held()[0] == ("A3", "6206", 1.234, "B-7")
    assert [one.code for one in search_stock(store, "b-7")] == ["A3"]
    with pytest.raises(NotFoundError, match="changed meanwhile"):
        change_item(store, line, quantity=1)
    for change, cause in (
        ({"text": "gloves"}, "No bearing"),
        ({"quantity": 1e9}, "million"),
        ({}, "something"),
    ):
        with pytest.raises(InputError, match=cause):
            change_item(store, stock_lines(store)[0], **change)


def test_the_commands(stock, saved):
    assert stock("import --json", saved(STORE)).records[0]["doubtful"] == 2
    assert [one["doubtful"] for one in stock("list --doubtful --json").records] == [True, True]
    assert stock("teach A1").status == stock("teach A1 --as 6205 --not-a-bearing").status == 2
    assert "Taught: A1 is a 6205-2RS" in stock("teach A1 --as 6205-2RS").out
    assert stock("teach Bearing QX-4472 --not-a-bearing --json").records[0]["number"] is None
    assert "Bearing QX-4471 → 6205-2RS" in stock("find 6205-2RS").out
    assert [one["item"] for one in stock("taught --json").records] == ["A1", "Bearing QX-4472"]
    assert stock("list --doubtful").status == 1
    assert stock("change A1 --quantity 7 --move-to C-1 --json").records[0]["quantity"] == 7
    assert (stock("forget A1").status, stock("forget A1").status) == (0, 1)
