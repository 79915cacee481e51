"""Answers on stdout, messages on stderr."""

import json
import os
import sys
from collections.abc import Iterable, Mapping
from typing import Any, TextIO

from rodcat.sheets.layout import harmless, lay_out, plain
from rodcat.sheets.model import Line, Sheet
from rodcat.sheets.palette import STYLES

WIDTH_WHEN_PIPED = 100
WIDEST = 140
_ANSI = {
    "bold": 1,
    "dim": 2,
    "reverse": 7,
    "red": 31,
    "green": 32,
    "yellow": 33,
    "blue": 34,
    "magenta": 35,
    "cyan": 36,
}
# ASCII escapes keep control characters out of the terminal and suit every stdout encoding.
_encode = json.JSONEncoder(check_circular=False, allow_nan=False).encode


def print_records(records: Iterable[Mapping[str, Any]]) -> None:
    for record in records:
        sys.stdout.write(_encode(record) + "\n")


def print_sheet(sheet: Sheet, as_json: bool = False) -> None:
    if as_json:
        print_records(sheet.records)
        return
    draw = _coloured if _has_colour(sys.stdout) else plain
    sys.stdout.write("".join(draw(line) + "\n" for line in lay_out(sheet, _terminal_width())))


def print_message(message: str) -> None:
    sys.stdout.flush()
    print("\n".join(map(harmless, message.split("\n"))), file=sys.stderr)


def _has_colour(stream: TextIO) -> bool:
    if not stream.isatty() or os.environ.get("NO_COLOR") or os.environ.get("TERM") == "dumb":
        return False
    return os.name != "nt" or "WT_SESSION" in os.environ  # the old Windows console prints escapes as text


def _terminal_width() -> int:
    try:
        columns = int(os.environ.get("COLUMNS") or os.get_terminal_size(sys.stdout.fileno()).columns)
    except (OSError, ValueError):
        return WIDTH_WHEN_PIPED
    return min(columns, WIDEST) if columns >= 20 else WIDTH_WHEN_PIPED


def _coloured(line: Line) -> str:
    pieces = []
    for text, role in line:
        codes = ";".join(str(_ANSI[word]) for word in STYLES.get(role, "").split())
        pieces.append(f"\x1b[{codes}m{text}\x1b[0m" if codes and text else text)
    return "".join(pieces)
