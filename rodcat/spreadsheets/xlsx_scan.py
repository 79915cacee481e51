"""A look into an XLSX file before calamine loads it whole: its size, and what calamine leaves out."""

import re
import zipfile
from collections.abc import Iterator
from xml.etree import ElementTree

from rodcat.spreadsheets.cells import column_index
from rodcat.spreadsheets.limits import MOST_BYTES, check_bytes, check_cells, check_rows
from rodcat.spreadsheets.scan import SheetScan

_FILLED_CELL = re.compile(rb"""<(?:\w+:)?c\s[^<>]*?\br=["']([A-Za-z]{1,7})(\d{1,10})["'][^<>]*(?<!/)>""")
_UNPLACED_CELL = re.compile(rb"<(?:\w+:)?c(?:>|\s(?![^<>]*\br=))")
_ROW_OR_CELL = re.compile(rb"""<(?:\w+:)?(row|c)(?=[\s>/])(?:[^<>]*?\br=["']([A-Za-z]{0,7})(\d{1,10}))?""")
_ERROR_CELL = re.compile(rb'<c r="([A-Z]+)(\d+)"[^>/]* t="e"[^>/]*>(?:<f[^>]*>(?:[^<]*</f>)?)?<v>([^<]*)')
_STYLED_CELL = re.compile(rb'<c r="([A-Z]+)(\d+)" s="(\d+)"')
_SHARED_CELL = re.compile(rb"""\bt=["']s["'][^<>]*>\s*<(?:\w+:)?v>(\d{1,10})""")
_SHARED_TEXT = re.compile(rb"<(?:\w+:)?si[\s>/]")
_CLAIMED_TEXTS = re.compile(rb"""uniqueCount=["'](\d{1,30})""")


def scan_xlsx(archive: zipfile.ZipFile) -> dict[str, SheetScan]:
    padded, lengths = _padded_styles(archive), _shared_lengths(archive)
    longest, text_bytes = max(lengths, default=0), 0
    scans: dict[str, SheetScan] = {}
    paths = dict(_sheet_paths(archive))
    check_bytes(sum(archive.getinfo(path).file_size for path in paths.values()))  # sheets can share a part
    for name, path in paths.items():
        xml = archive.read(path)
        check_rows(xml.count(b"</c></row>"))
        # Each cell gets its own copy of a shared text, so one long text in many cells is a bomb.
        if longest * xml.count(b"v>") > MOST_BYTES:
            used = (int(cell[1]) for cell in _SHARED_CELL.finditer(xml))
            text_bytes += sum(lengths[index] for index in used if index < len(lengths))
        scans[name] = _scan(xml, padded)._replace(text_bytes=text_bytes)
    return scans


def _sheet_paths(archive: zipfile.ZipFile) -> Iterator[tuple[str, str]]:
    links = ElementTree.fromstring(_small_part(archive, "xl/_rels/workbook.xml.rels"))
    targets = {link.get("Id"): link.get("Target", "") for link in links}
    members = {name.lower(): name for name in archive.namelist()}
    for sheet in ElementTree.fromstring(_small_part(archive, "xl/workbook.xml")).iterfind(".//{*}sheet"):
        target = next((targets.get(value, "") for key, value in sheet.items() if key.endswith("}id")), "")
        path = target.lstrip("/") if target.startswith(("/", "xl/")) else f"xl/{target}"
        if path.lower() in members:
            yield sheet.get("name", ""), members[path.lower()]


def _small_part(archive: zipfile.ZipFile, name: str) -> bytes:
    """Read a part that is parsed into a tree, which takes several times its size."""
    check_bytes(4 * archive.getinfo(name).file_size)
    return archive.read(name)


def _shared_lengths(archive: zipfile.ZipFile) -> list[int]:
    """Return the bytes that each shared text takes in the file."""
    if "xl/sharedStrings.xml" not in archive.namelist():
        return []
    xml = archive.read("xl/sharedStrings.xml")
    if claimed := _CLAIMED_TEXTS.search(xml, 0, 2000):
        check_cells(int(claimed[1]))  # room is reserved for as many
    check_cells(4 * xml.count(b"si"))
    starts = [found.start() for found in _SHARED_TEXT.finditer(xml)]
    return [end - start for start, end in zip(starts, [*starts[1:], len(xml)], strict=False)]


def _padded_styles(archive: zipfile.ZipFile) -> dict[int, int]:
    """Map each cell style with a format such as 00000 to its number of digits."""
    if "xl/styles.xml" not in archive.namelist():
        return {}
    styles = ElementTree.fromstring(_small_part(archive, "xl/styles.xml"))
    digits = {
        form.get("numFmtId"): len(code)
        for form in styles.iterfind("{*}numFmts/{*}numFmt")
        if re.fullmatch("0{2,30}", code := form.get("formatCode", ""))
    }
    forms = (style.get("numFmtId") for style in styles.iterfind("{*}cellXfs/{*}xf"))
    return {index: digits[form] for index, form in enumerate(forms) if form in digits}


def _scan(xml: bytes, padded: dict[int, int]) -> SheetScan:
    errors = _ERROR_CELL.findall(xml) if b't="e"' in xml else []
    styled = map(re.Match.groups, _STYLED_CELL.finditer(xml)) if padded else ()
    return SheetScan(
        _counted_span(xml) if _UNPLACED_CELL.search(xml) else _span(xml),
        errors={(int(row), column_index(letters.decode())): text.decode() for letters, row, text in errors},
        digits={
            (int(row), column_index(letters.decode())): padded[int(style)]
            for letters, row, style in styled
            if int(style) in padded
        },
    )


def _span(xml: bytes) -> int:
    """Return the number of cells from A1 to the furthest row and column that hold something."""
    columns, rows = set(), set()
    for cell in _FILLED_CELL.finditer(xml):
        columns.add(cell[1])
        rows.add(cell[2])
    width = max((column_index(letters.decode().upper()) + 1 for letters in columns), default=0)
    return width * max(map(int, rows), default=0)


def _counted_span(xml: bytes) -> int:
    """Return the span of a sheet whose cells need not say where they are: each follows the one before."""
    row = column = height = width = 0
    for found in _ROW_OR_CELL.finditer(xml):
        tag, letters, number = found.groups()
        if tag == b"row":
            row, column = int(number or row + 1), 0
        else:
            column = column_index(letters.decode().upper()) + 1 if letters else column + 1
            height, width = max(height, int(number or row)), max(width, column)
    return height * width
