"""A decoded number in one line, for lists."""

from rodcat.designation.model import Designation, Status
from rodcat.language import _
from rodcat.reference.kinds import kind_name
from rodcat.sheets.figures import dimensions
from rodcat.sheets.layout import harmless


def summary_line(designation: Designation) -> str:
    """Return the text, the status, the basic number, the type, the size and any doubts, separated by tabs."""
    cells = [designation.input, designation.status.value]
    if designation.status is not Status.UNKNOWN:
        size = dimensions(designation.d, designation.D, designation.B)
        cells += [designation.basic or "", kind_name(designation.kind or ""), size]
    if designation.unknown:
        cells.append(_("Not understood: {pieces}").format(pieces=", ".join(designation.unknown)))
    if designation.others:
        numbers = ", ".join(other.designation or "" for other in designation.others)
        cells.append(_("Also in the line: {numbers}").format(numbers=numbers))
    return "\t".join(map(harmless, (*cells, *designation.warnings)))
