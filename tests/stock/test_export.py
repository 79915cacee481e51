import csv
import zipfile

import pytest
from hypothesis import given
from hypothesis import strategies as st

from rodcat.catalog import open_catalog
from rodcat.errors import InputError, NotFoundError, StorageError
from rodcat.spreadsheets.cells import guarded, unguarded
from rodcat.stock.editing import add_item
from rodcat.stock.exporting.export import export_stock
from rodcat.stock.importing import import_stock
from rodcat.stock.importing.columns import ColumnChoices
from rodcat.stock.lines import stock_lines

FORMULAS = ["=1+1", "+6205", "-A1", "@SUM(A1)", "'=kept", '=HYPERLINK("x","y")', "{=1}", "<r>&</r>", "a\nb"]


def read(path):
    with path.open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


def everything(catalog):
    lines = (*stock_lines(catalog), *stock_lines(catalog, other=True))
    return [
        (
            one.list_name,
            one.sheet,
            one.text,
            one.maker,
            one.code,
            one.quantity,
            one.location,
            one.key,
            one.problem,
        )
        for one in lines
    ]


def test_the_users_columns_then_ours(store, hold, store_rows, tmp_path):
    hold(store_rows)
    assert export_stock(store, tmp_path / "out.csv").rows == 4
    skf, nsk, belt, single = rows = read(tmp_path / "out.csv")
    assert list(skf)[:6] == [*store_rows[0], "rodcat type"]
    assert [list(row.values())[:5] for row in rows] == [list(map(str, row)) for row in store_rows[1:]]
    assert [skf[f"rodcat {name} mm"] for name in "dDB"] == ["25", "52", "15"]
    assert "contact seal" in skf["rodcat features"] and "C3" in skf["rodcat features"]
    assert skf["rodcat NSK"] == "6205DDUC3"
    assert skf["rodcat key"] == nsk["rodcat key"] != single["rodcat key"]
    assert [row["rodcat duplicate group"] for row in rows] == ["1", "1", "", ""]
    assert belt["rodcat type"] == ""


@pytest.mark.parametrize("ending", ["csv", "xlsx"])
def test_an_export_imports_again_unchanged(store, hold, store_rows, tmp_path, ending):
    hold(store_rows)
    hold([["Description", "=Bin", "Qty"], *(["6001", text, -1] for text in FORMULAS)], "formulas.xlsx")
    hold({"A": [["DE", "NDE"], ["6309/C3", "6209/C3"]], "B": [["6002", 1.234]]}, "motors.xlsx")
    hold(
        "Description;Other;Qty\nx;6003;1.200\ny;6004;lots\n",
        "flags.csv",
        columns=ColumnChoices(("Other",)),
        decimal="comma",
    )
    hold("Description,Qty\n6005,2RS,1\n6006,1.200\n", "slipped.csv")
    add_item(store, "6007", 1)
    add_item(store, "H309", 1)
    before, first, second = everything(store), tmp_path / f"first.{ending}", tmp_path / "second.csv"
    export_stock(store, first)
    export_stock(store, second)

    import_stock(store, first)
    assert everything(store) == before
    with open_catalog(tmp_path / "another.sqlite") as another:
        import_stock(another, first)
        assert everything(another) == before
        export_stock(another, tmp_path / "third.csv")
    assert read(tmp_path / "third.csv") == read(second)


def test_an_export_that_was_edited(store, hold, held, saved, store_rows, tmp_path):
    hold(store_rows)
    export_stock(store, tmp_path / "out.csv")
    text = (tmp_path / "out.csv").read_text("utf-8-sig").replace("Cantidad", "Qty", 1)
    assert import_stock(store, saved(text + "00127,6001,,7,A-09\n", "edited.csv")).names == ["store"]
    assert [line[2] for line in held()] == [4, 1200, 0, 7]


def test_formulas_stay_text(store, hold, tmp_path):
    hold([["Description", "=Note"], *(["6001", text] for text in FORMULAS)])
    export_stock(store, tmp_path / "out.csv")
    export_stock(store, tmp_path / "out.xlsx")
    assert [row["'=Note"] for row in read(tmp_path / "out.csv")][:4] == [
        "'=1+1",
        "'+6205",
        "'-A1",
        "'@SUM(A1)",
    ]
    with zipfile.ZipFile(tmp_path / "out.xlsx") as archive:
        sheet = archive.read("xl/worksheets/sheet1.xml").decode()
    assert "<f" not in sheet and "<t>=1+1</t>" in sheet


@given(st.text("'=+-@a1 ", max_size=5))
def test_the_guard_is_undone_exactly(cell):
    assert not guarded(cell).startswith(tuple("=+-@"))
    assert unguarded(guarded(cell)) == cell


@pytest.mark.parametrize("ending", ["csv", "xlsx"])
def test_a_failed_export_leaves_the_earlier_file(store, hold, store_rows, tmp_path, ending):
    hold(store_rows)
    (folder := tmp_path / "exports").mkdir()
    (target := folder / f"out.{ending}").write_text("earlier")

    def fill_the_disk(done, total):
        if done == total:
            raise OSError(28, "No space left on device")

    with pytest.raises(StorageError, match="No space left"):
        export_stock(store, target, progress=fill_the_disk)
    assert list(folder.iterdir()) == [target]
    assert target.read_text() == "earlier"


def test_exports_that_are_refused(store, hold, store_rows, tmp_path):
    with pytest.raises(NotFoundError, match="No stock"):
        export_stock(store, tmp_path / "out.csv")
    hold(store_rows)
    with pytest.raises(InputError, match=r"\.csv or \.xlsx"):
        export_stock(store, tmp_path / "out.pdf")
    with pytest.raises(InputError, match="came from"):
        export_stock(store, tmp_path / "store.csv")
    with pytest.raises(StorageError, match="could not be written"):
        export_stock(store, tmp_path / "missing" / "out.csv")
    export_stock(store, tmp_path / "out.csv")
    import_stock(store, tmp_path / "out.csv")
    assert export_stock(store, tmp_path / "out.csv").rows == 4
