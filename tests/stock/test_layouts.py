"""Sheets laid out for people: each gives its bearings with their counts, and no other goods."""

import pytest
from xlsxwriter import Workbook

from rodcat.stock import export_stock, import_stock, stock_lines

TWO = [("6205", 4), ("6308", 0)]
SHEETS = {
    "a ledger's two header rows": (
        "Code,Description,Opening,,Closing,\n,,Qty,Value,Qty,Value\n1,Bearing 6205,9,90,4,40\n"
        "2,Bearing 6308,1,10,0,0\n",
        TWO,
    ),
    "groups above the header": (
        ",,Остаток на начало,,Остаток на конец,\nКод,Наименование,Кол-во,Сумма,Кол-во,Сумма\n"
        "1,Подшипник 6205,9,90,4,40\n2,Подшипник 6308,1,10,0,0\n",
        TWO,
    ),
    "a summary above the header": (
        "Location,Main store,Total value,1200\nDate,2024-02-01,Low stock,1\nSKU,Item,Stock,Reorder level\n"
        "A1,Bearing 6205,4,2\nA2,Bearing 6308,0,2\n",
        TWO,
    ),
    "type letters apart": (
        "Type,Size,Qty\nNJ,2206,1\n,6205,4\nUCP,208,2\n",
        [("NJ2206", 1), ("6205", 4), ("UCP208", 2)],
    ),
    "a unit is no type": ("Unit,Size,Qty\nEA,6205,4\nEA,6308,0\n", TWO),
    "codes run on": (
        "Description 1,Description 2,Qty\nBEARING 6205,2RS C3 SKF,4\nBELT,SPA 1250,2\nBEARING 6308,BOXED,0\n",
        [("62052RSC3", 4), ("6308", 0)],
    ),
    "part numbers are no codes": (
        "Description,Part No,Qty\nBearing 6205,Z-1001,4\nBearing 6308,C3-100,0\n",
        TWO,
    ),
    "ditto marks": ("Name,Size,Qty\nBearing,6205,4\n〃,6308,0\nV-belt,B62,1\n-do-,5200,3\n", TWO),
    "a name written once": ("Item,Spec,Qty\nBearing,6205,4\n,6308,0\nOil seal,25x52x7,1\n,6204,3\n", TWO),
    "numbered sections": (
        "Part,Qty\n1. Bearings,\n6205,4\n6308,0\nSub total,4\n2. Electrodes,\n6013,4\n7018,2\n",
        TWO,
    ),
    "a title over each header": (
        "BEARINGS\nSize,Qty\n6205,4\n6308,0\n\nELECTRODES\nSize,Qty\n6013,4\n7018,2\n",
        TWO,
    ),
    "a titled table with other columns": (
        "Bearing,Qty,Bin\n6205,4,A\n6308,0,A\n\nELECTRODES\nPart No,Make,Qty\n6013,Esab,4\n7018,Esab,2\n",
        TWO,
    ),
    "unequal tables side by side": (
        "BEARINGS,,,BELTS,\nSize,Qty,Bin,Size,Qty\n6205,4,A,A42,2\n6308,0,B,5200,1\n",
        TWO,
    ),
    "a column for each store": (
        "Description,North store,Workshop,Total,Price\nBearing 6205,3,1,4,9\nBearing 6308,0,0,0,7\n",
        TWO,
    ),
    "quantities and their total": (
        "Description,Qty A,Qty B,Total qty\nBearing 6205,3,1,4\nBearing 6308,0,0,0\n",
        TWO,
    ),
    "last month's balance": ("名称,型号,上月结存,本月结存\n轴承,6205,9,4\n轴承,6308,1,0\n", TWO),
    "a designation that is a name": (
        "Désignation,Réf. fabricant,Qté\nRoulement,6205,4\nRoulement,6308,0\nFiltre,6310,2\n",
        TWO,
    ),
    "a name beside a long text": (
        "Name,Description,Model,Qty\nPump bearing,Drive end bearing for the feed pump,6205,4\n"
        "Motor 5HP,TEFC 184T bearings 6206/6203,EM3615T,1\nBearing,,6308,0\n",
        TWO,
    ),
}


def bearings(store):
    return [(line.number.replace(" ", ""), line.quantity) for line in stock_lines(store)]


@pytest.mark.parametrize(("text", "expected"), SHEETS.values(), ids=SHEETS)
def test_a_sheet_is_read_as_its_owner_reads_it_and_so_is_its_export(store, hold, tmp_path, text, expected):
    hold(text)
    assert bearings(store) == expected
    export_stock(store, tmp_path / "out.csv")
    import_stock(store, tmp_path / "out.csv")
    assert bearings(store) == expected


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("Electrodes", "Part No,Qty\n6013,4\n7018,2"),
        ("Filters", "Part No,Qty\n6310,4\n51106,2"),
        ("To buy", "Description,Qty\nBearing 6312,4"),
        ("Sheet2", "Date,Description,Type,Qty\n2024-01-03,Bearing 6205,In,9\n2024-01-04,Bearing 6308,Out,2"),
    ],
)
def test_a_sheet_of_other_goods_or_of_movements_adds_no_bearings(store, tmp_path, name, text):
    with Workbook(tmp_path / "store.xlsx") as book:
        for title, rows in (("Store", "Description,Qty\nBearing 6205,4\nBearing 6308,0"), (name, text)):
            sheet = book.add_worksheet(title)
            for number, row in enumerate(rows.splitlines()):
                sheet.write_row(number, 0, row.split(","))
    import_stock(store, tmp_path / "store.xlsx")
    assert bearings(store) == TWO


def test_a_price_is_read_in_any_way_that_a_number_is_written(store, hold):
    hold("Description,Price\nBearing 6205,1.25E+01\nBearing 6308,１２．５\n")
    assert [line.price for line in stock_lines(store)] == [12.5, 12.5]


@pytest.mark.parametrize("name", ["Sheet 1", "Stock sheet", "Лист 1", "Pumps", "Seals and bearings"])
def test_other_names_of_a_sheet_cast_no_doubt_on_bare_numbers(store, tmp_path, name):
    with Workbook(tmp_path / "store.xlsx") as book:
        sheet = book.add_worksheet(name)
        for number, row in enumerate((("Part No", "Qty"), *TWO)):
            sheet.write_row(number, 0, row)
    import_stock(store, tmp_path / "store.xlsx")
    assert bearings(store) == TWO
