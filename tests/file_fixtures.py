"""Fixtures that write users' files."""

import csv
import io
import zipfile
from xml.sax.saxutils import escape

import pytest
import xlsxwriter


@pytest.fixture
def store_rows():
    """A small list; tests/spreadsheets/files/store.xls holds the same."""
    return [
        ["Código", "Descripción", "Marca", "Cantidad", "Ubicación"],
        ["00123", "RODAMIENTO 6205-2RS1/C3", "SKF", 4, "A-01"],
        ["00124", "6205DDUC3", "NSK", 1200, "Almacén B"],
        ["00125", "CORREA A-42, lona", "Gates", 2.5, "C-03"],
        ["00126", 6309, "FAG", 0, "A-02"],
    ]


@pytest.fixture
def saved(tmp_path):
    """Save text, bytes, rows or {sheet: rows} in the format that the name's ending says."""

    def save(content, name="store.csv", encoding="utf-8", separator=","):
        path = tmp_path / name
        sheets = content if isinstance(content, dict) else {"Stock": content}
        if isinstance(content, bytes):
            path.write_bytes(content)
        elif isinstance(content, str):
            path.write_bytes(content.encode(encoding))
        elif path.suffix == ".xlsx":
            _write_xlsx(path, sheets)
        elif path.suffix == ".ods":
            _write_ods(path, sheets)
        else:
            text = io.StringIO()
            csv.writer(text, delimiter=separator).writerows(content)
            path.write_bytes(text.getvalue().encode(encoding))
        return path

    return save


def _write_xlsx(path, sheets):
    with xlsxwriter.Workbook(path, {"strings_to_formulas": False}) as book:
        for name, rows in sheets.items():
            sheet = book.add_worksheet(name)
            for number, row in enumerate(rows):
                sheet.write_row(number, 0, row)


def _write_ods(path, sheets):
    def cell(value):
        if isinstance(value, str):
            text = f"<text:p>{escape(value)}</text:p>"
            return f'<table:table-cell office:value-type="string">{text}</table:table-cell>'
        return f'<table:table-cell office:value-type="float" office:value="{value}"/>'

    tables = "".join(
        f'<table:table table:name="{name}">'
        + "".join(f"<table:table-row>{''.join(map(cell, row))}</table:table-row>" for row in rows)
        + "</table:table>"
        for name, rows in sheets.items()
    )
    spaces = " ".join(
        f'xmlns:{n}="urn:oasis:names:tc:opendocument:xmlns:{n}:1.0"' for n in ("office", "table", "text")
    )
    body = f"<office:body><office:spreadsheet>{tables}</office:spreadsheet></office:body>"
    with zipfile.ZipFile(path, "w") as archive:
        archive.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
        archive.writestr("META-INF/manifest.xml", "<manifest/>")
        archive.writestr("content.xml", f"<office:document-content {spaces}>{body}</office:document-content>")


@pytest.fixture
def rewritten():
    """Copy a zipped workbook, with some bytes of one member replaced."""

    def rewrite(path, member, old, new):
        target = path.with_stem(f"{path.stem}-rewritten")
        with zipfile.ZipFile(path) as source, zipfile.ZipFile(target, "w", zipfile.ZIP_DEFLATED) as copy:
            assert old in source.read(member)
            for name in source.namelist():
                copy.writestr(
                    name, source.read(name).replace(old, new) if name == member else source.read(name)
                )
        return target

    return rewrite
