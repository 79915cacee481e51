import subprocess
import sys
import zipfile

import pytest
import xlsxwriter

from rodcat.errors import InputError
from rodcat.spreadsheets.reader import read_spreadsheet
from rodcat.stock.headings import is_heading

SHEET = "xl/worksheets/sheet1.xml"
# In a process of its own: a failed allocation inside calamine aborts it.
CAPPED = """
import resource, sys
resource.setrlimit(resource.RLIMIT_AS, (500_000_000, 500_000_000))
from rodcat.errors import InputError
from rodcat.spreadsheets.reader import read_spreadsheet
for path in sys.argv[1:]:
    try:
        print(len(read_spreadsheet(path, "Qty".__eq__).tables[0].rows))
    except InputError as error:
        print(error)
"""


def table_of(path):
    return read_spreadsheet(path, is_heading).tables[0]


def under_a_cap(*paths):
    if sys.platform != "linux":
        pytest.skip("only Linux holds a process to a memory cap")
    done = subprocess.run([sys.executable, "-c", CAPPED, *paths], capture_output=True, text=True)
    assert done.returncode == 0, done.stderr
    return done.stdout


def test_too_many_bytes(tmp_path):
    with (tmp_path / "large.csv").open("wb") as file:
        file.truncate(100_000_001)
    with zipfile.ZipFile(tmp_path / "packed.xlsx", "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        archive.writestr("xl/worksheets/sheet1.xml", bytes(100_000_001))
    for name in ("large.csv", "packed.xlsx"):
        with pytest.raises(InputError, match="more than 100 MB"):
            table_of(tmp_path / name)


def test_too_many_rows(saved):
    with pytest.raises(InputError, match="more than 1 000 000 rows"):
        table_of(saved("6205\n" * 1_000_001))
    assert len(table_of(saved("6205,4\n" + ",\n" * 1_048_575)).rows) == 1


def test_too_many_rows_by_repeating_one(saved, tmp_path):
    with (
        zipfile.ZipFile(saved([["6205"]], "one.ods")) as one,
        zipfile.ZipFile(tmp_path / "many.ods", "w") as many,
    ):
        for name in one.namelist():
            repeated = b'<table:table-row table:number-rows-repeated="1000001">'
            many.writestr(name, one.read(name).replace(b"<table:table-row>", repeated))
    with pytest.raises(InputError, match="more than 1 000 000 rows"):
        table_of(tmp_path / "many.ods")


def test_a_value_in_a_far_corner_is_refused_before_loading(tmp_path):
    with xlsxwriter.Workbook(tmp_path / "far.xlsx") as book:
        sheet = book.add_worksheet()
        sheet.write(0, 0, "6205")
        sheet.write(9000, 9000, "x")
    with pytest.raises(InputError, match="stray values"):
        table_of(tmp_path / "far.xlsx")


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        (
            b"</table:table>",
            b'<table:table-row table:number-rows-repeated="90000"><table:table-cell/></table:table-row>'
            b'<table:table-row><table:table-cell table:number-columns-repeated="1023"/>'
            b'<table:table-cell office:value-type="float" office:value="1"/></table:table-row></table:table>',
            "stray values",
        ),
        (b"6205", b'<text:s text:c="2000000000"/>', "100 MB"),
        (
            b'office:value-type="string"><text:p>',
            b'table:number-columns-repeated="16000" office:value-type="string"><text:p>' + b"x" * 100_000,
            "100 MB",
        ),
    ],
    ids=["far cell", "spaces", "repeated text"],
)
def test_a_small_ods_file_that_stands_for_gigabytes(saved, rewritten, old, new, cause):
    assert cause in under_a_cap(rewritten(saved([["6205"]], "one.ods"), "content.xml", old, new))


def test_the_empty_rest_of_an_ods_sheet_counts_for_nothing(saved, rewritten):
    rest = (
        b'<table:table-row table:number-rows-repeated="1048575">'
        b'<table:table-cell table:number-columns-repeated="16384"/></table:table-row></table:table>'
    )
    assert (
        under_a_cap(rewritten(saved([["6205"]], "one.ods"), "content.xml", b"</table:table>", rest)) == "1\n"
    )


@pytest.mark.parametrize(
    ("member", "old", "new", "cause"),
    [
        (SHEET, b"<sheetData>", b"<sheetData><row><c r='XFD99999'><v>1</v></c></row>", "stray values"),
        (
            SHEET,
            b"</sheetData>",
            b'<row r="999999">' + b"<c/>" * 999 + b"<c><v>1</v></c></row></sheetData>",
            "stray values",
        ),
        ("xl/sharedStrings.xml", b"6205", b"x" * 1_000_000, "100 MB"),
        ("xl/sharedStrings.xml", b'uniqueCount="1"', b'uniqueCount="9000000000"', "stray values"),
    ],
    ids=["far cell first", "far cell without its place", "one long text in every cell", "claimed texts"],
)
def test_a_small_xlsx_file_that_stands_for_gigabytes(saved, rewritten, member, old, new, cause):
    assert cause in under_a_cap(rewritten(saved([["6205"]] * 2000, "one.xlsx"), member, old, new))


def test_thirty_million_cells_are_counted_and_not_built(saved):
    assert "20 000 000 cells" in under_a_cap(saved((b"12," * 99 + b"12\n") * 300_000))


def test_one_endless_line(saved):
    assert "Line 2 is too long" in under_a_cap(saved(b"Qty\n" + b"12," * 30_000_000 + b"1"))


def test_a_table_stretched_to_the_last_column_is_read(saved):
    header = "Description,Qty," + ",".join(f"Column{number}" for number in range(1, 16_383))
    assert table_of(saved(header + ("\n6205,1" + "," * 16_382) * 1300)).headings == ("Description", "Qty")
