"""The pieces that several sheets on machines share."""

from collections.abc import Mapping, Sequence

from rodcat.interchange import Comparison
from rodcat.language import _
from rodcat.machines.model import Machine, Position
from rodcat.reference.kinds import feature_label
from rodcat.sheets.figures import exact
from rodcat.sheets.layout import plain, spans
from rodcat.sheets.model import Line, Note, Span, Table, Text

LONGEST_TEXT = 60
TAGS_SHOWN = 3


def table_of(columns: Mapping[str, Sequence[Text]], title: str = "") -> Table:
    """Leave out the columns that are empty."""
    filled = {
        heading: cells for heading, cells in columns.items() if any(plain(spans(cell)) for cell in cells)
    }
    return Table(tuple(filled), tuple(zip(*filled.values(), strict=True)), title)


def cut(text: str, longest: int = LONGEST_TEXT) -> str:
    return text if len(text) <= longest else f"{text[:longest]}…"


def number_of(position: Position) -> str:
    """Return the bearing's number without the words around it, or else the text as listed."""
    return position.designation.designation or position.text


def bearing_cell(position: Position) -> Line:
    count = f"{exact(position.quantity)} × " if position.quantity != 1 else ""
    has_number = any(map(str.isdigit, position.text))
    remarks = (
        (not position.understood, _("not understood") if has_number else _("no number")),
        (position.entry.disputed, _("in dispute")),
    )
    flags = (Span(f" ({remark})", "warning") for applies, remark in remarks if applies)
    return (Span(count), Span(cut(number_of(position)), "strong" * position.understood), *flags)


def tag_cell(machine: Machine) -> Line:
    """A critical machine has a star, so that it shows without colour."""
    return (Span(cut(machine.tag)), Span("*" * machine.critical, "warning"))


def critical_note(any_critical: bool) -> tuple[Note, ...]:
    return (Note(Span(_("* critical"), "dim")),) if any_critical else ()


def speed_text(rpm: float | None) -> str:
    return f"{exact(rpm)} r/min" if rpm else ""


def some_tags(tags: Sequence[str], most: int = TAGS_SHOWN) -> str:
    shown = ", ".join(map(cut, tags[:most]))
    return shown if len(tags) <= most else f"{shown} +{len(tags) - most}"


def differs_in(comparison: Comparison) -> str:
    return ", ".join(dict.fromkeys(feature_label(one.feature) for one in comparison.differences))


def page_note(shown: int, total: int) -> tuple[Note, ...]:
    message = _("Showing {shown} of {total}.").format(shown=shown, total=total)
    return (Note(Span(message, "dim")),) if shown < total else ()
