"""A result as blocks of plain, already translated text. The terminal and the TUI only draw it."""

from collections.abc import Mapping
from typing import Any, NamedTuple


class Span(NamedTuple):
    """Text with a role (``strong``, ``dim``, ``same``, a part's role, ...) that a theme turns into colour."""

    text: str
    role: str = ""


Line = tuple[Span, ...]
Text = str | Span | Line


class Note(NamedTuple):
    """A paragraph."""

    text: Text
    title: str = ""


class Facts(NamedTuple):
    """Rows without headings, such as label, value and remark; the last column wraps."""

    rows: tuple[tuple[Text, ...], ...]
    title: str = ""


class Table(NamedTuple):
    """A table. Marked rows get an arrow, so that they show without colour."""

    headings: tuple[str, ...]
    rows: tuple[tuple[Text, ...], ...]
    title: str = ""
    marked_rows: frozenset[int] = frozenset()
    marked_columns: frozenset[int] = frozenset()


class Picture(NamedTuple):
    """Lines drawn with characters, which are never wrapped."""

    lines: tuple[Text, ...]
    title: str = ""


class Plot(NamedTuple):
    """A curve for the TUI; the terminal leaves it out."""

    title: str
    x_label: str
    y_label: str
    points: tuple[tuple[float, float], ...]
    marker: tuple[float, float] | None = None  # the user's own case
    log_y: bool = False


Block = Note | Facts | Table | Picture | Plot


class Sheet(NamedTuple):
    """One answer: what people read, and in ``records`` what ``--json`` prints, an object a line."""

    title: Text
    blocks: tuple[Block, ...] = ()
    warnings: tuple[str, ...] = ()
    sources: tuple[str, ...] = ()  # titles, not keys
    records: tuple[Mapping[str, Any], ...] = ()
