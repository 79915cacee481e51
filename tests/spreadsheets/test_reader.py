import contextlib
from pathlib import Path

import pytest
import xlsxwriter
from hypothesis import given, settings
from hypothesis import strategies as st

from rodcat.errors import InputError, StorageError
from rodcat.spreadsheets.reader import read_spreadsheet
from rodcat.stock.headings import is_heading


def table_of(path, **options):
    (table,) = read_spreadsheet(path, is_heading, **options).tables
    return table


def grid(path, **options):
    table = table_of(path, **options)
    return [list(table.headings), *(list(row.cells) for row in table.rows)]


@pytest.fixture
def as_text(store_rows):
    return [[str(cell) for cell in row] for row in store_rows]


@pytest.mark.parametrize("separator", ",;\t|")
@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252", "cp850", "gbk"]
)
def test_every_encoding_and_separator(saved, as_text, encoding, separator):
    assert grid(saved(as_text, encoding=encoding, separator=separator)) == as_text


@pytest.mark.parametrize("name", ["store.xlsx", "store.ods"])
def test_workbooks(saved, store_rows, as_text, name):
    assert grid(saved(store_rows, name)) == as_text


def test_old_excel_workbook(as_text):
    assert grid(Path(__file__).with_name("files") / "store.xls") == as_text


def test_the_content_decides_the_format(saved, as_text):
    assert grid(saved(as_text, "really-text.xls", separator="\t")) == as_text


def test_a_guessed_code_page_is_said_and_can_be_overruled(saved):
    path = saved("Наименование;Кол-во\nПодшипник шариковый 180205;4\nРемень клиновой;2\n", encoding="cp1251")
    book = read_spreadsheet(path, is_heading)
    assert book.tables[0].rows[0].cells == ("Подшипник шариковый 180205", "4")
    assert "cp1251" in book.warnings[0]
    assert read_spreadsheet(path, is_heading, encoding="cp1251").warnings == ()
    with pytest.raises(InputError, match="not whole utf-8"):
        read_spreadsheet(path, is_heading, encoding="utf-8")
    with pytest.raises(InputError, match="no encoding"):
        read_spreadsheet(path, is_heading, encoding="klingon")


def test_one_windows_letter_in_a_utf8_file(saved):
    path = saved("Descripción;Ubicación\n".encode() + "6205;Almacén\n".encode("cp1252"))
    assert grid(path) == [["Descripción", "Ubicación"], ["6205", "Almacén"]]


@pytest.mark.parametrize(
    ("text", "row_number"),
    [
        ("Stock list, May 2024\n\nCode;Description;Qty\n\n007;6205;1,5\n;;\n", 5),
        ("Location:;Main store\nExported:;2024-05-01\n;;\nCode;Description;Qty\n007;6205;1,5", 5),
        ("sep=;\r\nCode;Description;Qty\r\n007;6205;1,5\r\n", 3),
        ('Code; Description; Qty;\r="007"; "6205" ; 1,5;\r', 2),
        ("Item;;Qty\nCode;Description;\n007;6205;1,5\nCode;Description;\n", 3),
    ],
)
def test_the_table_among_titles_and_blanks(saved, text, row_number):
    assert grid(saved(text)) == [["Code", "Description", "Qty"], ["007", "6205", "1,5"]]
    assert table_of(saved(text)).rows[0].number == row_number


@pytest.mark.parametrize(
    "text",
    [
        "6205;4\n6206;2\n",
        "Rodamiento;6205;Estante\nRodamiento;6206;Estante\n",
        "6205;4\n6206;2\nBearing grease;some\n",
    ],
)
def test_data_is_not_taken_for_a_header(saved, text):
    table = table_of(saved(text))
    assert table.header_row is None
    assert len(table.rows) == text.count("\n")


def test_a_header_in_an_unknown_language(saved):
    assert table_of(saved("Bezeichnung;Menge\n6205;4\n6206;2\n")).headings == ("Bezeichnung", "Menge")


@pytest.mark.parametrize(
    "text", ["Description\nBEARING,BALL,6205\nBEARING,BALL,6206\n", "6205\n6206, sealed\n6207\n6208 ZZ\n"]
)
def test_a_plain_list_keeps_its_commas(saved, text):
    assert [row.cells for row in table_of(saved(text)).rows][-2:] == [
        (one,) for one in text.splitlines()[-2:]
    ]


def test_slipped_rows_are_marked_and_swallow_no_others(saved):
    table = table_of(saved('Code,Description,Qty\n1,"6205 ZZ,4\n2,6206,2RS,5\n3,UCP205 1",6\n4,"62\n08",7\n'))
    assert [(row.number, bool(row.fault)) for row in table.rows] == [
        (2, True),
        (3, True),
        (4, False),
        (5, False),
    ]
    assert [row.cells[1] for row in table.rows[2:]] == ['UCP205 1"', "62\n08"]


def test_columns_by_heading_letter_or_number(saved):
    table = table_of(saved("Descripción,Qty,Qty,,d,D\n6205,1,2,3,4,5\n"))
    assert table.headings == ("Descripción", "Qty", "Qty (C)", "D", "d", "D (F)")
    assert [table.column(name) for name in ("descripcion", "b", "3", "price")] == [0, 1, 2, None]


def test_what_excel_shows_is_what_is_read(tmp_path):
    path = tmp_path / "formats.xlsx"
    with xlsxwriter.Workbook(path) as book:
        sheet = book.add_worksheet()
        sheet.write_row("B3", ["Code", "Description", "Qty"])
        sheet.write_number("B4", 123, book.add_format({"num_format": "00000"}))
        sheet.write_number("C4", 6205)
        sheet.write_formula("D4", "=C4*A1", None, "#VALUE!")
        hidden = book.add_worksheet("Old")
        hidden.write("A1", "6206")
        hidden.hide()
    assert table_of(path).rows[0][:2] == (4, ("", "00123", "6205", "#VALUE!"))
    assert "'Old' is hidden" in read_spreadsheet(path, is_heading).warnings[0]
    assert table_of(path, sheet="old").rows[0].cells == ("6206",)
    with pytest.raises(InputError, match="The sheets are: Sheet1, Old"):
        table_of(path, sheet="New")


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b"", "no rows"),
        (b"Code,Description\n", "no rows"),
        (b"%PDF-1.7 6205", "neither text"),
        (bytes(range(1, 128)) * 9, "neither text"),
        (b"<html><table><tr><td>6205", "web page"),
        (b"PK\x03\x04 cut short", "damaged"),
        (b"\xd0\xcf\x11\xe0 cut short", "damaged"),
        (b"6205" * 50_000, "too long"),
    ],
    ids=range(8),
)
def test_unusable_files_name_the_cause(saved, content, cause):
    with pytest.raises(InputError, match=cause):
        table_of(saved(content))


def test_a_missing_file_or_a_folder(tmp_path):
    for path in (tmp_path / "missing.csv", tmp_path):
        with pytest.raises(StorageError, match="cannot be read"):
            table_of(path)


@pytest.mark.parametrize(
    "extra",
    [
        ["IN", "OUT"] * 31,
        [f"Columna{number}" for number in range(1, 248)],
        [f"Unnamed: {number}" for number in range(3, 120)],
        [str(day) for day in range(1, 32)],
        [f"2026-05-{day:02}" for day in range(1, 32)],
    ],
    ids=lambda extra: extra[0],
)
def test_a_long_series_of_headings_does_not_hide_the_header(saved, extra):
    blank = [""] * len(extra)
    rows = [["Issued a day"], ["Shelf", "Name", "Balance", *extra], ["5372", "Bearing 6204", "4", *blank]]
    table = table_of(saved(rows))
    assert (table.header_row, table.headings[:3]) == (2, ("Shelf", "Name", "Balance"))
    assert (len(table.headings) == 3) == extra[0].startswith(("Col", "Unn"))


def test_a_fuller_header_further_down_loses_no_rows_above_it(saved):
    assert table_of(saved("Bearing,Qty\n6205,1\n\nCode,Bearing,Qty\nA1,6206,2\n")).header_row == 1


def test_a_merged_cell_holds_for_each_of_its_rows(tmp_path):
    with xlsxwriter.Workbook(tmp_path / "merged.xlsx") as book:
        sheet = book.add_worksheet()
        sheet.merge_range("A1:C1", "Stock in May")
        sheet.write_row("A2", ["Description", "Qty", "Bin"])
        sheet.merge_range("A3:A5", "6205")
        sheet.write_row("B3", [0, "A-01"])
        sheet.write_row("B4", [9, "B-07"])
        sheet.write_row("B6", [1, "C-01"])
    assert grid(tmp_path / "merged.xlsx")[1:] == [
        ["6205", "0", "A-01"],
        ["6205", "9", "B-07"],
        ["", "1", "C-01"],
    ]


def test_merged_cells_of_an_ods_file(saved, rewritten):
    path = saved([["Description", "Qty"], ["6205", 1], ["", 2]], "merged.ods")
    first = b'office:value-type="string"><text:p>6205'
    path = rewritten(path, "content.xml", first, b'table:number-rows-spanned="2" ' + first)
    assert grid(path)[1:] == [["6205", "1"], ["6205", "2"]]


def test_a_long_code_keeps_its_digits(saved):
    path = saved([["Code", "Description"], [1000000000000010, 6205], [1.000000000000123e17, 6206]], "a.xlsx")
    assert table_of(path).cells(0) == ["1000000000000010", "100000000000012300"]


@pytest.mark.parametrize(
    ("text", "pages"),
    [
        ("Código,Descripción\n1,Rodamiento cónico 30206", "mac_roman cp1252 cp850"),
        ("Code,Text\n1,Piñón cónico\n2,Válvula", "mac_roman cp1252 cp850"),
        ("Code,Text\n1,PIÑÓN CÓNICO 30°\n2,VÁLVULA", "mac_roman cp1252 cp850"),
        ("Nr;Text\n1;Schrägkugellager für Lüfter, groß", "mac_roman cp1252 cp850"),
        ("Code;Text\n1;Roulement à billes étanche", "mac_roman cp1252 cp850"),
        ("Code;Text\n1;Bearing 6205 – 25×52\n2;Fitter’s glove", "cp1252"),
        ("Code,Description\n1,Подшипник 6201", "cp1251 cp866 koi8_r"),
        ("Code,Description\n1,Ремень клиновой\n2,Масло", "cp1251 cp866 koi8_r"),
        ("Code,Description\n1,ПОДШИПНИК 6201", "cp1251 cp866"),
        ("Kod;Nazwa;Ilość\n1;Łożysko stożkowe 30205;4", "cp1250"),
        ("Kód;Název;Množství\n1;Ložisko kuličkové 6205;4", "cp1250"),
        ("Kod;Açıklama\n1;Rulman 6205 çift kapaklı\n2;Kayış", "cp1254"),
        ("Code;Text\n1;Ρουλεμάν 6205\n2;Ιμάντας κίνησης", "cp1253"),
        ("名称,型号,数量\n轴承,6205,4", "gbk"),
        ("品名,型番,数量\nベアリング,6205,4", "cp932"),
        ("품명,규격,수량\n베어링,6205,4", "cp949"),
    ],
)
def test_a_short_list_in_an_old_code_page(saved, text, pages):
    for page in pages.split():
        assert grid(saved(text, encoding=page)) == grid(saved(text)), page


@settings(max_examples=300)
@given(st.binary(max_size=80) | st.text('62,;\t"\r\n aé=', max_size=60).map(str.encode))
def test_any_bytes_give_a_full_table_or_a_message(saved, content):
    with contextlib.suppress(InputError):
        table = table_of(saved(content))
        assert {len(row.cells) for row in table.rows} == {len(table.headings)}
