import pytest

from rodcat.stock.exporting.export import export_stock
from rodcat.stock.importing import import_stock

FOUR = [("6205", 4), ("6206", 2), ("6305", 7), ("6306", 0)]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("Bearing,Qty,Bearing,Qty\n6205,4,6305,7\n6206,2,6306,0\n", FOUR),
        ("Medida;Cant;;Medida;Cant\n6205;4;;6305;7\n6206;2;;;\n", FOUR[:3]),
        ("Bearing,Qty,Price\n6205,4,9\n6206,2,9\n\nCode,Bearing,Qty\n6001,6305,7\n6002,6306,0\n", FOUR),
        ("Bearing,Open,ZZ,2RS\n6205,4,,3\n6206,,,\n", [("6205 Open", 4), ("6205 2RS", 3), ("6206", 0)]),
        ("Bearing,d,D,B,DI,DE,C,C0\n6205,25,52,15,25,52,14,8\n", [("6205", None)]),
        ("Bearing,Qty,Price,Qty\n6205,4,9,7\n", [("6205", None)]),
    ],
    ids=["side by side", "with a gap", "stacked", "versions", "sizes are no versions", "no run"],
)
def test_each_item_gets_its_own_quantity_and_comes_back_from_an_export(
    store, hold, held, tmp_path, text, expected
):
    assert hold(text).rows == len(expected)
    before = held()
    assert [(text, quantity) for _code, text, quantity, _location in before] == expected
    export_stock(store, tmp_path / "out.csv")
    import_stock(store, tmp_path / "out.csv")
    assert held() == before
