"""Lay a sheet out as lines of a given width, for the terminal, the TUI and saved text alike.

Rich's tables would do this, but importing them takes as long as the rest of a decode.
"""

import re
import unicodedata
from collections.abc import Iterable, Iterator, Sequence

from rodcat.language import _
from rodcat.sheets.model import Block, Facts, Line, Note, Picture, Plot, Sheet, Span, Table, Text

INDENT = 2
GAP = 2
ROW_MARK = "▶ "
NARROWEST_PROSE = 14
_CONTROLS = re.compile("[\x00-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ud800-\udfff]")
_FIGURE = re.compile(r"[-+−–]?[\d .]*")
# A space between digits groups thousands, so a line is not broken there.
_WORD = re.compile(r" *(?:\d (?=\d{3}\b)|[^ ])+| +")


def harmless(text: str) -> str:
    """Replace control characters, so that escape sequences in users' text do nothing."""
    return _CONTROLS.sub(lambda found: " " if found[0].isspace() else "\ufffd", text)


def spans(text: Text) -> Line:
    if isinstance(text, str):
        return (Span(harmless(text)),)
    return tuple(
        Span(harmless(span.text), span.role) for span in ((text,) if isinstance(text, Span) else text)
    )


def plain(line: Iterable[Span]) -> str:
    return "".join(span.text for span in line)


def sheet_text(sheet: Sheet, width: int = 100) -> str:
    return "\n".join(plain(line).rstrip() for line in lay_out(sheet, width)) + "\n"


def lay_out(sheet: Sheet, width: int) -> list[Line]:
    """Return the title, the first block, the warnings, the other blocks and the sources."""
    sections = [lay_out_block(block, width) for block in sheet.blocks]
    warnings = tuple((Span("!", "warning"), Span(warning, "warning")) for warning in sheet.warnings)
    sections.insert(1, list(_columns(warnings, width, gap=1)))
    title = Span(sheet.title, "strong") if isinstance(sheet.title, str) else sheet.title
    sections.insert(0, _wrap(spans(title), width) if plain(spans(title)) else [])
    if sheet.sources:
        credit = _("Sources: {titles}").format(titles="; ".join(sheet.sources))
        sections.append(lay_out_block(Note(Span(credit, "dim")), width))
    return [line for section in sections if section for line in ((), *section)][1:]


def lay_out_block(block: Block, width: int) -> list[Line]:
    match block:
        case Plot():
            return []
        case Note():
            body = list(_columns(((block.text,),), width))
        case Facts():
            body = list(_columns(block.rows, width))
        case Picture():
            body = [(Span(" " * INDENT), *spans(line)) for line in block.lines]
        case Table():
            body = list(_table(block, width))
    return [*_wrap(spans(Span(block.title, "heading")), width), *body] if block.title and body else body


def _width(text: str) -> int:
    if text.isascii():
        return len(text)
    return sum(0 if unicodedata.combining(c) else 1 + (unicodedata.east_asian_width(c) in "WF") for c in text)


def _wrap(line: Line, width: int) -> list[Line]:
    if _width(plain(line)) <= width:
        return [line]
    lines: list[list[Span]] = [[]]
    used, width = 0, max(width, 2)
    for span in line:
        for word in _WORD.findall(span.text):
            if used and used + _width(word) > width:
                lines.append([])
                used = 0
            word = word if used else word.lstrip(" ")
            while _width(word) > width:
                fitting = max(n for n in range(1, width + 1) if _width(word[:n]) <= width)
                lines[-1:] = [[Span(word[:fitting], span.role)], []]
                word = word[fitting:]
            lines[-1].append(Span(word, span.role))
            used += _width(word)
    return [tuple(one) for one in lines if one]


def _longest_word(line: Line) -> int:
    return max((_width(word.strip()) for word in _WORD.findall(plain(line))), default=0)


def _shrunk(natural: list[int], least: list[int], room: int) -> list[int]:
    """Narrow the widest columns first, none below its least width."""
    widths = list(natural)
    for _step in range(sum(natural) - room):
        yielding = [index for index, width in enumerate(widths) if width > least[index]]
        if not yielding:
            break
        widths[max(yielding, key=lambda index: widths[index])] -= 1
    return widths


def _row(cells: Sequence[Line], widths: list[int], right: set[int], lead: Span, gap: int) -> Iterator[Line]:
    wrapped = [_wrap(cell, width) for cell, width in zip(cells, widths, strict=False)]
    for depth in range(max(map(len, wrapped), default=0)):
        line = [lead if depth == 0 else Span(" " * INDENT)]
        for index, cell in enumerate(wrapped):
            text = cell[depth] if depth < len(cell) else ()
            padding = Span(" " * (widths[index] - _width(plain(text))))
            line += [padding, *text] if index in right else [*text, padding]
            line.append(Span(" " * gap))
        while line and not line[-1].text.strip():
            line.pop()
        yield tuple(line)


def _columns(rows: Sequence[Sequence[Text]], width: int, gap: int = GAP) -> Iterator[Line]:
    cells = [[spans(cell) for cell in row] for row in rows]
    count = max(map(len, cells), default=0)
    natural = [max(_width(plain(row[i])) for row in cells if i < len(row)) for i in range(count)]
    widths = _shrunk(natural, [2] * count, width - INDENT - gap * (count - 1))
    for row in cells:
        yield from _row(row, widths, set(), Span(" " * INDENT), gap)


def _table(table: Table, width: int) -> Iterator[Line]:
    headings = [spans(Span(heading, "dim")) for heading in table.headings]
    rows = [[spans(cell) for cell in row] for row in table.rows]
    natural, least, right = [], [], set()
    for index, heading in enumerate(headings):
        column = [row[index] for row in rows]
        widest = max((_width(plain(cell)) for cell in column), default=0)
        word = min(max(map(_longest_word, (heading, *column))), 2 * NARROWEST_PROSE)
        natural.append(max(widest, _width(plain(heading))))
        least.append(max(word, min(widest, NARROWEST_PROSE)))
        names = index == 0 and any(span.role for cell in column for span in cell)  # such as bearing numbers
        if not names and all(_FIGURE.fullmatch(plain(cell)) for cell in column):
            right.add(index)
    for number, panel in enumerate(_panels(least, width - INDENT)):
        room = width - INDENT - GAP * (len(panel) - 1)
        widths = _shrunk([natural[i] for i in panel], [least[i] for i in panel], room)
        if sum(widths) > room:
            widths = _shrunk(widths, [2] * len(panel), room)
        aligned = {place for place, index in enumerate(panel) if index in right}
        if number:
            yield ()
        yield from _row([headings[i] for i in panel], widths, aligned, Span(" " * INDENT), GAP)
        for position, row in enumerate(rows):
            marked = position in table.marked_rows
            cells = [_marked(row[i], i in table.marked_columns) if marked else row[i] for i in panel]
            yield from _row(cells, widths, aligned, Span(ROW_MARK if marked else " " * INDENT, "strong"), GAP)


def _marked(cell: Line, in_marked_column: bool) -> Line:
    return tuple(Span(span.text, "marked" if in_marked_column else span.role or "strong") for span in cell)


def _panels(least: list[int], room: int) -> list[list[int]]:
    """Split a table that is too wide into panels, each repeating the first column."""
    panels = [[0]]
    for index in range(1, len(least)):
        if len(panels[-1]) > 1 and sum(least[i] + GAP for i in panels[-1]) + least[index] > room:
            panels.append([0])
        panels[-1].append(index)
    return panels if least else []
