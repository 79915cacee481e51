import threading

from textual.events import Key

from rodcat.catalog import open_catalog
from rodcat.stock.importing import importer
from rodcat.stock.lines import stock_counts, stock_lines


async def test_a_column_can_be_corrected_in_the_preview(counter, tmp_path):
    (tmp_path / "odd.csv").write_text("Description,Qty,Counted\nBEARING 6205ZZ,1,77\nBEARING 6305,2,88\n")
    async with counter(size=(140, 45)) as clerk:
        await clerk.press("ctrl+o", "f3")
        await clerk.type("odd.csv")
        await clerk.press("tab", "tab", "tab", "tab")
        await clerk.type("Nope")
        assert "There is no column 'Nope'" in clerk.screen
        await clerk.press("ctrl+u")
        await clerk.type("Counted")
        assert "Quantity Counted" in clerk.screen
        await clerk.pilot.click("ImportPane > .row > Button")
        await clerk.wait()
        await clerk.press("f2")
        assert "BEARING 6205ZZ 77" in clerk.screen


async def test_a_long_list_is_paged(counter, own_database, tmp_path):
    path = tmp_path / "long.csv"
    path.write_text("Code,Description\n" + "".join(f"K{n:03},BEARING 6205ZZ\n" for n in range(250)))
    with open_catalog(own_database) as catalog:
        importer.import_stock(catalog, path)
    async with counter() as clerk:
        await clerk.press("ctrl+o")
        assert "Page 1 of 3" in clerk.screen and "K000" in clerk.screen
        await clerk.press("right", "right", "right")
        assert "Page 3 of 3" in clerk.screen and "K200" in clerk.screen


async def test_an_export_asks_before_it_replaces_a_file(counter, own_database, stock_file, tmp_path):
    with open_catalog(own_database) as catalog:
        importer.import_stock(catalog, stock_file)
    target = tmp_path / "out.csv"
    target.write_text("precious")
    async with counter() as clerk:
        await clerk.press("ctrl+o", "f5")
        await clerk.type("out.csv\n")
        assert "That file exists" in clerk.screen and target.read_text() == "precious"
        await clerk.press("enter")
        assert "Wrote 5 rows" in clerk.screen and "6205DDUC3" in target.read_text(encoding="utf-8")


async def test_escape_stops_an_import_and_changes_nothing(counter, own_database, stock_file, monkeypatch):
    escaped, read_drafts = threading.Event(), importer.read_drafts

    def slowly(path, options, progress, *rest):
        progress(1, 5)
        escaped.wait()
        progress(2, 5)
        return read_drafts(path, options, progress, *rest)

    async with counter() as clerk:
        await clerk.press("ctrl+o", "f3", "enter")
        monkeypatch.setattr(importer, "read_drafts", slowly)
        await clerk.pilot.press("enter")
        await clerk.until("Esc stops it")
        await clerk.pilot.press("escape")
        escaped.set()
        await clerk.until("Stopped. Nothing was changed.")
    with open_catalog(own_database) as catalog:
        assert stock_counts(catalog).rows == 0


DOUBTS = (
    "Code,Description,Qty\nA,Bearing 6309,1\nB,205,2\nC,Bearing QX-1,3\nD,Bearing QX-2,4\nE,Bearing QX-3,5\n"
)


def held(database):
    with open_catalog(database) as catalog:
        return [(line.code, line.number, line.quantity) for line in stock_lines(catalog)]


async def test_doubtful_rows_are_settled_with_one_key_each(counter, own_database, saved):
    with open_catalog(own_database) as catalog:
        importer.import_stock(catalog, saved(DOUBTS))
    async with counter() as clerk:
        await clerk.press("ctrl+o", "f6")
        assert "4 rows may be bearings" in clerk.screen and "It could be a 205" in clerk.screen
        clerk.app.post_message(Key("down", None))
        await clerk.type("n")  # close behind the arrow
        assert "C is no bearing" in clerk.screen
        await clerk.press("u", "up")
        await clerk.type("ynn")  # faster than they are stored
        assert "1 row may be a bearing" in clerk.screen and "D is no bearing" in clerk.screen
        await clerk.press("u", "up", "t")
        await clerk.type("gloves\n")
        assert "No bearing was found in 'gloves'" in clerk.screen
        await clerk.press("ctrl+u")
        await clerk.type("6310-2Z\n")
        assert held(own_database) == [("A", "6309", 1), ("B", "205", 2), ("D", "6310-2Z", 4)]
        await clerk.press("f7")
        assert "3 corrections" in clerk.screen and "C no bearing" in clerk.screen
        await clerk.press("delete")
    assert [line[0] for line in held(own_database)] == ["A", "B"]


async def test_an_item_is_added_found_changed_and_removed(counter, own_database, saved):
    with open_catalog(own_database) as catalog:
        importer.import_stock(catalog, saved(DOUBTS))
    async with counter() as clerk:
        await clerk.press("ctrl+o", "a")
        await clerk.type("6001-2Z")
        await clerk.press("tab")
        await clerk.type("4\n")
        assert held(own_database)[1] == ("", "6001-2Z", 4)
        await clerk.press("slash")
        await clerk.type("6001\n")
        assert "6309" not in clerk.screen
        await clerk.press("enter")
        await clerk.type("7\n")
        assert held(own_database)[1] == ("", "6001-2Z", 7)
        await clerk.press("delete")
        assert "again to remove" in clerk.screen and len(held(own_database)) == 2
        await clerk.press("delete")
    assert held(own_database) == [("A", "6309", 1)]
