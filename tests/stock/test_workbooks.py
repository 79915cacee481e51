"""Nothing in a workbook counts twice."""

import pytest
import xlsxwriter

from rodcat.errors import InputError
from rodcat.stock import export_stock, import_stock

HEADER = ["Code", "Description", "Qty"]
STOCK = [HEADER, ["A1", "Bearing 6205", 10], ["A2", "Bearing 6206", 5], ["A3", "Belt", 2]]
OTHER_COUNTS = [HEADER, ["A1", "Bearing 6205", 8], ["A2", "Bearing 6206", 1], ["A3", "Belt", 0]]


def total(report):
    return sum(line.quantity for line in report.preview)


@pytest.mark.parametrize(
    "copy",
    [STOCK, STOCK[:3], [row[::-1] for row in STOCK[:3]], [row[:2] for row in STOCK]],
    ids=["whole", "part", "other order", "no quantities"],
)
@pytest.mark.parametrize("copy_first", [False, True])
def test_a_sheet_that_repeats_another_counts_once(preview, copy, copy_first):
    sheets = {"Pictures": copy, "All": STOCK} if copy_first else {"All": STOCK, "Pictures": copy}
    report = preview(sheets, "store.xlsx")
    assert (total(report), report.rows, report.repeated) == (15, 3, len(copy) - 1)
    assert "repeats" in report.warnings[-1]


def test_what_only_the_repeating_sheet_has_is_kept(preview):
    rows = [[f"A{number}", "Bearing 6205", 1] for number in range(7)]
    report = preview(
        {"All": [HEADER, *rows], "Some": [HEADER, *rows[:5], ["B1", "Bearing 6309", 4]]}, "a.xlsx"
    )
    assert (total(report), report.repeated) == (11, 5)


def test_two_stores_with_the_same_items_both_count(preview):
    report = preview({"North": STOCK, "South": OTHER_COUNTS}, "store.xlsx")
    assert total(report) == 24 and "both count" in report.warnings[0]
    one_each = [["Description", "Qty"], [6205, 1]]
    assert total(preview({"North": one_each, "South": one_each}, "store.xlsx")) == 2


def test_two_counts_of_one_store_are_asked_about(preview):
    in_bins = [[[*row, "Bin" if row is HEADER else row[0]] for row in rows] for rows in (STOCK, OTHER_COUNTS)]
    for sheets in ({"Jan": STOCK, "Feb": OTHER_COUNTS}, dict(zip("AB", in_bins, strict=True))):
        with pytest.raises(InputError, match="different quantities"):
            preview(sheets, "store.xlsx")
    assert total(preview({"Jan": STOCK, "Feb": OTHER_COUNTS}, "store.xlsx", sheet="Feb")) == 9


@pytest.mark.parametrize(
    ("name", "rows"),
    [
        ("Salidas", OTHER_COUNTS),
        ("B", [["Description", "Qty issued"], ["Bearing 6205", 3]]),
        ("C", [["Date", *HEADER], ["2026-01-02", *STOCK[1]], ["2026-01-09", *STOCK[1]]]),
        ("Pivot", [["Row", "Sum"], [6205, 608], [6206, 33]]),
    ],
)
def test_movements_and_summaries_are_no_stock(preview, name, rows):
    report = preview({name: rows, "Main": STOCK}, "store.xlsx")
    assert total(report) == 15 and f"'{name}' was left out" in report.warnings[0]


def test_a_quantity_merged_over_two_bins_counts_once(tmp_path):
    with xlsxwriter.Workbook(tmp_path / "merged.xlsx") as book:
        sheet = book.add_worksheet()
        sheet.write_row("A1", ["Description", "Qty", "Bin"])
        sheet.merge_range("A2:A3", "6205")
        sheet.merge_range("B2:B3", 10)
        sheet.write_column("C2", ["A-01", "B-07"])
    (line,) = import_stock(None, tmp_path / "merged.xlsx").preview
    assert (line.quantity, line.location) == (10, "A-01, B-07")


def test_empty_columns_without_a_heading_of_their_own_are_not_kept(store, hold, held, tmp_path):
    hold(",Description,Notes,Column1,Qty,IN,IN,Column2,Column3\n,6205,,,0,,,x,\n")
    export_stock(store, tmp_path / "out.csv")
    assert (tmp_path / "out.csv").read_text("utf-8-sig").startswith("Description,Notes,Qty,IN,Column2,rodcat")
    assert held() == [("", "6205", 0, "")]
