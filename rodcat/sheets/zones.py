"""A picture of tolerance zones about the zero line."""

from collections.abc import Sequence
from typing import NamedTuple

from rodcat.sheets.model import Line, Picture, Span
from rodcat.sheets.table import deviations

WIDTH = 48  # with the sheet's indent, 50 columns
_LONGEST_LABEL = 14


class Zone(NamedTuple):
    label: str
    upper_um: float
    lower_um: float
    role: str = ""


def zones_picture(zones: Sequence[Zone], title: str) -> Picture:
    """Draw each zone as a bar, all to one scale: under size to the left of zero, over size to the right."""
    figures = [deviations(zone.upper_um, zone.lower_um) for zone in zones]
    label_width = min(max(len(zone.label) for zone in zones), _LONGEST_LABEL)
    cells = WIDTH - label_width - max(map(len, figures)) - 3  # two gaps and the zero line
    low, high = min(0, *(zone.lower_um for zone in zones)), max(0, *(zone.upper_um for zone in zones))
    # Each side keeps a spare cell, so that there is room for its sign and for the thinnest zone.
    per_um = (cells - 2) / (high - low or 1)
    left = round(-low * per_um) + 1
    right = cells - left
    scale = f"{'':{label_width}} {'-':{left}}0{'+':>{right}}"
    lines: list[Line] = [(Span(scale, "dim"),)]
    for zone, figure in zip(zones, figures, strict=True):
        start, end = (left + round(limit * per_um) for limit in (zone.lower_um, zone.upper_um))
        if start == end:
            start, end = (start - 1, end) if zone.upper_um <= 0 else (start, end + 1)
        bar = (" " * start + "█" * (end - start)).ljust(cells)
        lines.append(
            (
                Span(f"{zone.label[:label_width]:{label_width}} "),
                Span(bar[:left], zone.role),
                Span("│", "dim"),
                Span(bar[left:], zone.role),
                Span(f" {figure}"),
            )
        )
    return Picture(tuple(lines), title)
