"""Columns and rows are read by evidence. What lacks it is asked about, or doubtful."""

import pytest

from rodcat.errors import InputError
from rodcat.stock import ColumnChoices, find, import_stock, stock_lines


def read(report):
    return [(line.designation.basic, line.quantity) for line in report.preview]


def doubts(report):
    return [(line.text, line.doubt_kind, line.number) for line in report.doubtful_rows]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        (
            "Name,Name digits,Qty\nBall bearing 6304 ZZ,6304,2\nRelay 6205V,6205,1\nHose 62 x 06,6206,1\n",
            [("6304", 2)],
        ),
        (
            "Name,Key,Qty\nValve 6205,6205,1\nFuse 6206,6206,1\nLamp 6305,6305,1\nBearing NU208,208,3\n",
            [("NU208", 3)],
        ),
        (
            "Name,Part,Top up qty,Every\nFan,Drive end 6310-C3,20 g,6000 h\nLift,Bearings,9 g,600 h\n",
            [("6310", None)],
        ),
        (
            "Nr;Bezeichnung;Bezeichnung 2;Bestand\n6001;Kugellager;6205-2RS;4\n6002;Keilriemen;SPZ 1000;2\n",
            [("6205", 4)],
        ),
        (
            "Référence;Désignation\n6301;Roulement 6205 2RS\n6302;Courroie SPZ\n6303;Filtre\n",
            [("6205", None)],
        ),
        ("名称,规格型号,数量\n轴承,6310,0\n油封,6208,3\n深沟球轴承,6205-2RS,4\n", [("6310", 0), ("6205", 4)]),
        ("Подшипник;Кол-во\n205;4\n180206;1\n", [("6205", 4), ("6206", 1)]),
        (
            "Item,Size,Issued,Closing stock,Rate\nBall bearing,6205 ZZ,5,0,608\nV belt,B-52,1,3,6205\n",
            [("6205", 0)],
        ),
        ("Category,Item,Qty\nBearings,6205,4\nBelts,6206,2\nElectrical,3210,1\n", [("6205", 4)]),
        (
            "Name,Description,Quantity\n6310,Bearing,1\n2208,Valve,1\n6205-2RS,Bearing,4\n",
            [("6310", 1), ("6205", 4)],
        ),
        ("Item,Name,Qty,Cost\n6201,Gloves,4,608\n6202,Tape,2,625\n6203,Rags,1,6205\n", []),
        (
            "Description,Plant A,Plant B,Total\nBearing 6205,0,0,0\nBearing 6206,1,2,3\n",
            [("6205", 0), ("6206", 3)],
        ),
        (
            "Description,Qty\nBearing 6205,-\nBearing 6206,Agotado\nBearing 6207,3 St.\n",
            [("6205", 0), ("6206", 0), ("6207", 3)],
        ),
    ],
    ids=range(13),
)
def test_the_column_with_the_evidence_is_read(preview, text, expected):
    assert read(preview(text)) == expected


def test_one_bearing_in_a_thousand_rows_settles_the_columns(preview):
    rows = [f"Gasket,G-{number},{6000 + number},1" for number in range(1000)]
    rows[501] = "Bearing,6309-2Z,6501,7"
    assert read(preview("\n".join(["Name,Model,Shelf,Qty", *rows]))) == [("6309", 7)]


@pytest.mark.parametrize(
    ("text", "column"),
    [
        (
            "Description,Description 2\nBearing 6205,Bearing 6305\nBearing 6206,Bearing 6306\n",
            "Description 2",
        ),
        ("Description,Xq\nFeed line,6205\nCooling tower,6309\nLift,6204\n", "Xq"),
        ("1543,4,608\n9931,2,625\n8812,1,77\n4471,1,12\n", "C"),
        ("Stock code,Qty\n6001,4\n6002,1\n6003,2\n", "Stock code"),
    ],
)
def test_a_close_choice_stores_nothing_and_asks(store, hold, text, column):
    with pytest.raises(InputError, match=f"(?s)nothing was stored.*{column}: "):
        hold(text)
    assert stock_lines(store) == []
    assert hold(text, columns=ColumnChoices((column,))).saved


def test_rows_that_may_be_bearings_are_listed_and_never_offered(store, hold):
    report = hold(
        "Code,Description,Brand,Qty,Remarks\n"
        "a,Bearing 6205,,1,\nb,Bearing KM4471X,,2,\nc,205,,3,\nd,QX-0332,SKF,lots,\n"
        "e,Idler,,1,takes bearing 6205-2RS\nf,Pulley with bearing,,1,\ng,Gloves,,1,\n,Total bearings,,9,\n"
    )
    assert (report.rows, report.bearings, report.other, report.problems) == (8, 1, 7, 0)
    listed = stock_lines(store, doubtful=True)
    assert [line.code for line in listed] == [line.code for line in report.doubtful_rows] == list("bcde")
    assert [line.number for line in listed if line.code in "ce"] == ["205", "6205-2RS"]
    assert set(listed) <= set(stock_lines(store, other=True))
    assert [match.line.code for match in find(store, "6205").matches] == ["a"]


def test_a_list_of_machine_makers_numbers_is_stored_to_be_taught(hold):
    report = hold("Code,Part no,Description\n1,QX-4471,Bearing\n2,QX-4472,Bearing\n3,QX-9,Filter\n")
    assert report.saved and [line.text for line in report.doubtful_rows] == [
        "Bearing QX-4471",
        "Bearing QX-4472",
    ]
    assert not hold("Description\nGloves\n205\n", "look-alikes.csv").saved


def test_what_only_mentions_a_bearing_is_none(store, hold):
    report = hold(
        "Code,Description,Long text\na,Bearing 6205-2RS,\nb,Idler wheel complete with bearing 6205-2RS,\n"
        'c,"Motor, AC",Motor 5 kW DE bearing 6205-2RS\nd,"Bearing, ball",Sealed bearing 6205-2RS\n'
    )
    assert report.bearings == 2
    assert [match.line.code for match in find(store, "6205-2RS").matches] == ["a", "d"]


def test_a_bare_number_among_bearings_is_doubtful_beside_other_words(preview):
    report = preview("Description,Part no\nBearing,6205\nBearing,6206-2Z\nCooling tower,6309\n")
    assert (report.bearings, doubts(report)) == (2, [("Cooling tower 6309", "other_goods", "6309")])


def test_titles_among_the_rows_say_what_their_numbers_are(preview):
    report = preview("Description,Qty\nBEARINGS,\n6205,4\n205,2\nBELTS,\nA-42,3\n5200,1\nGloves,2\n")
    assert read(report) == [("6205", 4), ("6205", 2)]
    assert doubts(report) == [("5200", "other_goods", "5200")]


@pytest.mark.parametrize(
    "text",
    [
        "Model,Type,Brand,Bore,Qty\n635,Tapered roller bearing,Timken,57.15,1\n",
        "Model,Type,Brand,Bore (in),Qty\n635,Tapered roller bearing,Timken,2.25,1\n",
    ],
)
def test_type_and_size_columns_settle_the_reading(preview, text):
    (line,) = preview(text).preview
    assert (line.designation.family, line.designation.d, line.problem) == ("tapered_roller", 57.15, "")


@pytest.mark.parametrize(
    ("text", "against"),
    [
        ("Bearing,Bore,Outside,Width\n6205,25,52,15\n6306,35,80,21\n", "35 × 80 × 21"),
        ("Bearing,d,D,B\n6205,25,52,15\n6306,35,80,21\n", "35 × 80 × 21"),
        ("Bearing,Size\n6205,25x52x15\n6306,35x80x21\n", "35 × 80 × 21"),
        ("Bearing,Type\n6205,Deep groove ball\n6306,Tapered roller\n", "Tapered roller"),
        ("Description,Part no\nBearing 6205,6205-2Z\nBearing 6306,6307-2Z\n", "6307-2Z"),
    ],
)
def test_a_row_that_contradicts_its_number_is_flagged_and_never_the_same(store, hold, text, against):
    report = hold(text)
    assert (report.bearings, [one.row for one in report.problem_rows]) == (1, [3])
    (match,) = find(store, "6306").matches
    assert match.advice == "check" and against in match.line.problem == report.problem_rows[0].message


@pytest.mark.parametrize(
    "text",
    [
        "Bearing,ID,OD,W\n6205,0.984,2.047,0.591\nR12,19,41.3,8\n",
        "Bearing,Bore,Outside,Width\n30205,25,52,15\nUCP205,25,,38\n6205,0,0,0\n",
        "ID,Bearing,Width\n1,6205,100\n2,6206,100\n",
    ],
    ids=["inches and rounding", "other widths", "a box's width"],
)
def test_sizes_that_contradict_nothing(preview, text):
    assert preview(text).problem_rows == []


def test_a_long_text_keeps_its_bearing_and_one_deep_inside_is_doubtful(store, hold):
    padding = "Store dry and inspect on receipt. " * 20
    hold([["Description"], [f"Bearing 6205-2RS1/C3. {padding}"], [f"Gearbox. {padding} Bearing 6206-2Z."]])
    (line,) = stock_lines(store)
    assert (line.designation.features.clearance, line.text.endswith("receipt.")) == ("C3", True)
    assert [one.number for one in stock_lines(store, doubtful=True)] == ["6206-2Z"]


@pytest.mark.parametrize("cell", ["7316571234567", "1e308", "nan", "0x10"])
def test_what_is_no_count_is_a_problem_of_its_row(preview, cell):
    report = preview(f"Description,Qty\n6205,{cell}\n6206,2\n")
    assert read(report) == [("6205", None), ("6206", 2)]
    assert (report.bearings, report.held_problems, cell in report.problem_rows[0].message) == (1, 1, True)


def test_rows_that_a_spreadsheet_spoilt_are_problems(preview):
    report = preview("Code,Description,Qty,Bin\n1.00E+15,6205,0,A-01\n,,9,B-07\n")
    assert [one.row for one in report.problem_rows] == [2, 3]


def test_minimums_and_prices(preview):
    report = preview(
        "Description;Qty;Min;Total cost;Unit price\n6205;2;4;2.501,00;R$ 1.250,50\n6206;1;;0;0\n"
    )
    assert [(line.minimum, line.price) for line in report.preview] == [(4, 1250.5), (None, None)]


@pytest.mark.parametrize(
    ("file", "expected", "problems"),
    [
        ("helper-column.csv", [("6205", 2)], 0),
        ("lubrication-schedule.csv", [("6314", None), ("6212", None)], 0),
        ("wide-header.csv", [("6204", 4), ("22212", 1)], 0),
        ("filler-headings.csv", [("6005", 0), ("6206", 3)], 0),
        ("merged.xlsx", [("6205", 0), ("6205", 9), ("6309", 12), ("6310", 3)], 0),
        ("repeated-sheet.xlsx", [("6308", 10), ("UCPA206", 9), ("22216", 2)], 0),
        ("italian.csv", [("6205", 4), ("7204", 2)], 0),
        ("own-size-columns.csv", [("635", 1), ("6205", 4), ("6306", 2)], 1),
        ("qty_overflow.csv", [("6205", None), ("6205", None)], 2),
        ("long_description.csv", [("6205", 4), ("6206", 1)], 0),
        ("err_spill.xlsx", [("6205", 4), ("6206", 4)], 0),
    ],
)
def test_the_made_up_sheets(shared, store, file, expected, problems):
    report = import_stock(store, shared / "samples" / "goals" / "files" / file)
    held = [(line.designation.basic, line.quantity) for line in stock_lines(store)]
    assert (held, report.problems) == (expected, problems)
    assert read(report) == held and report.lines == len(held)
    assert report.doubtful == len(stock_lines(store, doubtful=True))
