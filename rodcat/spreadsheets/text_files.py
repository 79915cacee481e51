"""Rows of CSV, TSV and plain lists."""

import csv
import re
from collections import Counter
from collections.abc import Callable, Iterator
from itertools import islice

from rodcat.errors import InputError
from rodcat.language import _
from rodcat.spreadsheets.cells import SheetRow, cell_text
from rodcat.spreadsheets.header import ROWS_ABOVE_HEADER, is_filler
from rodcat.spreadsheets.limits import check_cells, check_rows

# Likeliest first: a comma also turns up inside descriptions and numbers.
SEPARATORS = {"tab": "\t", "semicolon": ";", "bar": "|", "comma": ","}
NO_SEPARATOR = "none"
_SAMPLE_ROWS = 200
_MOST_TITLES = 5
_SAMPLE_LINES, _SAMPLE_WIDTH = 5000, 10_000
_LONGEST_LINE = 1_000_000
_CHUNK = 65_536
_WIDE_ROW = 256
_LINE = re.compile(r"[^\r\n]*(?:\r\n?|\n)|[^\r\n]+")
_BINARY = re.compile("[\x01-\x08\x0e-\x19]")
_MARKUP = re.compile(r"\s*(?:<(?:\?xml|!doctype|html|table|meta|head)|MIME-Version:)", re.IGNORECASE)
# Excel's "sep=;", and the fence around text copied from a chat.
_NO_DATA = re.compile(r'"?sep=(.)"?\s*|```\w*\s*')
# How programs keep Excel from dropping leading zeros.
_TEXT_FORMULA = re.compile(r'="([^"]*)"')


def text_rows(
    text: str, is_heading: Callable[[str], bool], separator: str | None
) -> tuple[list[SheetRow], str]:
    """Return the rows, and the separator between their cells: empty for a plain list."""
    if text.startswith("%PDF") or len(_BINARY.findall(text[:4000])) > len(text[:4000]) / 50:
        raise InputError(_("This is neither text nor a spreadsheet. Save the list as CSV or XLSX."))
    if _MARKUP.match(text):
        raise InputError(_("This is a web page or XML. Open it in a spreadsheet and save it as XLSX or CSV."))
    lines = _lines(text)
    declared = None
    for index in (0, -1) if lines else ():
        if found := _NO_DATA.fullmatch(lines[index]):
            lines[index], declared = "\n", declared or found[1]
    mark = _named(separator) if separator else declared or _likeliest(lines, is_heading)
    if mark:
        check_cells(sum(line.rstrip(f"{mark}\r\n").count(mark) + 1 for line in lines))
    return list(_rows(lines, mark)), mark


def _lines(text: str) -> list[str]:
    # Excel can write a million rows of bare separators below a table.
    end = len(text)
    while end and not (kept := text[max(end - _CHUNK, 0) : end].rstrip(",;\t\r\n \x00\x1a")):
        end = max(end - _CHUNK, 0)
    if not end:
        return []
    last = _LINE.match(text, max(end - _CHUNK, 0) + len(kept))
    end = last.end() if last else len(text)
    check_rows(max(text.count("\n", 0, end), text.count("\r", 0, end)) + (text[end - 1] not in "\r\n"))
    lines = _LINE.findall(text, 0, end)
    lines[-1] = lines[-1].rstrip("\x1a")
    longest = max(lines, key=len)
    _check_length(longest, lines.index(longest) + 1, _LONGEST_LINE)
    return lines


def _check_length(line: str, number: int, limit: int) -> None:
    if len(line) > limit:
        message = _("Line {line} is too long for a list. Check that this is the right file.")
        raise InputError(message.format(line=number))


def _named(separator: str) -> str:
    if separator == NO_SEPARATOR:
        return ""
    mark = SEPARATORS.get(separator, separator)
    if len(mark) != 1 or mark in '"\r\n ':
        names = ", ".join((*SEPARATORS, NO_SEPARATOR))
        raise InputError(_("'{name}' is no separator. Use one of: {names}.").format(name=mark, names=names))
    return mark


def _likeliest(lines: list[str], is_heading: Callable[[str], bool]) -> str:
    top = [line[:_SAMPLE_WIDTH] for line in lines[:_SAMPLE_LINES]]
    samples = {mark: list(islice(_rows(top, mark), _SAMPLE_ROWS)) for mark in SEPARATORS.values()}
    evenness = {mark: _evenness(rows) for mark, rows in samples.items()}
    headings = {
        mark: max(
            (sum(map(is_heading, row.cells)) for row in rows[:ROWS_ABOVE_HEADER] if _is_wordy(row)), default=0
        )
        for mark, rows in samples.items()
    }
    headed = max(samples, key=lambda mark: (headings[mark], evenness[mark]))
    if headings[headed] >= 2:
        return headed
    for mark, rows in samples.items():
        if mark != "," and evenness[mark] >= 0.6:
            return mark
        # Under one lone heading, commas are part of the descriptions.
        if evenness[mark] >= 0.75 and (len(rows[0].cells) > 1 or not is_heading(rows[0].cells[0])):
            return mark
    return ""


def _is_wordy(row: SheetRow) -> bool:
    """Tell a header from BEARING,BALL,6205."""
    figures = sum(bool(re.search(r"\d{3}", cell)) and not is_filler(cell) for cell in row.cells)
    return figures <= len(row.cells) // 8


def _evenness(rows: list[SheetRow]) -> float:
    """Return the share of rows that split into the commonest number of cells, titles aside."""
    widths = [len(row.cells) for row in rows]
    split = Counter(width for width in widths if width > 1)
    if not split:
        return 0.0
    usual, count = split.most_common(1)[0]
    titles = next(index for index, width in enumerate(widths) if width >= usual)
    return count / (len(widths) - min(titles, _MOST_TITLES, count - 1))


def _rows(lines: list[str], mark: str) -> Iterator[SheetRow]:
    for number, (values, fault) in enumerate(_records(lines, mark), start=1):
        if not any(values[_WIDE_ROW:]):
            del values[_WIDE_ROW:]  # a table that was stretched to the sheet's last column
        cells = tuple([_unwrapped(value) if value[:1] == "=" else cell_text(value) for value in values])
        if any(cells):
            yield SheetRow(number, cells, fault)


def _unwrapped(value: str) -> str:
    found = _TEXT_FORMULA.fullmatch(value.strip())
    return cell_text(found[1] if found else value)


def _records(lines: list[str], mark: str) -> Iterator[tuple[list[str], str]]:
    """Yield each record with its fault. A stray quotation mark spoils its own line and swallows no other."""
    delimiter = mark or "\x1f"  # a plain list still has its quotation marks read
    done = 0
    while done < len(lines):
        start = done
        rest = map(lines.__getitem__, range(start, len(lines)))
        reader = csv.reader(rest, delimiter=delimiter, skipinitialspace=True, strict=True)
        try:
            for values in reader:
                end = start + reader.line_num
                if end > done + 1 and all(one.count(delimiter) >= len(values) - 1 for one in lines[done:end]):
                    raise csv.Error  # not a cell of several lines, but whole rows up to someone's inch mark
                done = end
                yield values, ""
        except csv.Error:
            line = lines[done]
            done += 1
            _check_length(line, done, csv.field_size_limit())
            if line.count('"') % 2:
                yield line.split(delimiter), _("A quotation mark is opened and never closed.")
            else:
                yield next(csv.reader([line], delimiter=delimiter, skipinitialspace=True)), ""
