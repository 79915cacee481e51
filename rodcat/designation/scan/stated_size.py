"""The size that a line or its sheet states, against the size that a number has."""

import re

from rodcat.designation.scan.line import MASK, Line
from rodcat.reference.sizes import Size

TOLERANCE_MM = 0.3  # lists round inch sizes to a tenth, or worse
_FIGURE = r"(\d+(?:[.,]\d+)?)"
_THREE_FIGURES = re.compile(rf"(?<![A-Z\d.,]){_FIGURE} ?[X*] ?{_FIGURE} ?[X*] ?{_FIGURE}")


def stated_size(line: Line) -> re.Match[str] | None:
    """Find a size such as 25x52x15 in the line."""
    return _THREE_FIGURES.search(line.numbers) if MASK in line.codes else None


def is_among(ours: float | None, stated: re.Match[str]) -> bool:
    figures = (float(figure.replace(",", ".")) for figure in stated.groups())
    return ours is not None and any(abs(ours - figure) <= TOLERANCE_MM for figure in figures)


def agreement(size: Size, line: Line) -> bool | None:
    """Say whether a size has the stated diameters; None where there is nothing to compare."""
    context = line.context
    if context.d or context.D:
        pairs = [(a, b) for a, b in ((size.d, context.d), (size.D, context.D)) if a and b]
        return all(abs(ours - theirs) <= TOLERANCE_MM for ours, theirs in pairs) if pairs else None
    if size.source not in ("", "number") and size.d and size.D and (stated := stated_size(line)):
        return is_among(size.d, stated) and is_among(size.D, stated)
    return None


def has_stated_width(size: Size, line: Line) -> bool:
    return bool(size.B and line.context.B and abs(size.B - line.context.B) <= TOLERANCE_MM)
