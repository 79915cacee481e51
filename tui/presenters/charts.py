"""A sheet's plot as a picture, so that it scrolls with the text around it."""

import math
import re
from functools import lru_cache
from threading import Lock

from rodcat.language import _
from rodcat.sheets.figures import rounded
from rodcat.sheets.model import Line, Picture, Plot, Span

HEIGHT = 13
WIDEST = 76
MARKER = "◆"
_COLOUR_CODES = re.compile(r"\x1b\[[\d;]*m")
_PIECES = re.compile(f"(?P<curve>[\u2800-\u28ff]+)|(?P<key>{MARKER})|(?P<dim>[^\u2800-\u28ff{MARKER}]+)")
_plotext = Lock()  # it keeps state in its modules


@lru_cache(maxsize=8)
def _drawn(plot: Plot, width: int) -> str:
    scale = math.log10 if plot.log_y else float
    points = [(x, y) for x, y in plot.points if y > 0 or not plot.log_y]
    xs, ys = zip(*points, strict=True)
    with _plotext:
        from textual_plotext.plot import Plot as Figure

        figure = Figure()
        figure.plotsize(width, HEIGHT)
        figure.plot(xs, list(map(scale, ys)), marker="braille")
        if plot.marker and (plot.marker[1] > 0 or not plot.log_y):
            figure.scatter([plot.marker[0]], [scale(plot.marker[1])], marker=MARKER)
        across = _round_ticks(min(xs), max(xs), width // 10)
        up = _decade_ticks(min(ys), max(ys)) if plot.log_y else _round_ticks(min(ys), max(ys), 5)
        figure.xticks(across, list(map(rounded, across)))
        figure.yticks(list(map(scale, up)), list(map(rounded, up)))
        return _COLOUR_CODES.sub("", figure.build())


def chart(plot: Plot, width: int) -> Picture:
    if len(plot.points) < 2:
        return Picture(())
    width = min(width, WIDEST)
    lines: list[Line] = [
        tuple(Span(piece[0], piece.lastgroup or "") for piece in _PIECES.finditer(line))
        for line in _drawn(plot, width).splitlines()
    ]
    legend = f"{MARKER} {_('your case')}" if plot.marker else ""
    foot = (Span(legend, "key"), Span(f" {plot.x_label}".rjust(width - len(legend)), "dim"))
    return Picture((Span(plot.y_label, "dim"), *lines, foot), plot.title)


def _round_ticks(low: float, high: float, most: int) -> list[float]:
    """Return multiples of 1, 2 or 5 times a power of ten.

    >>> _round_ticks(0.7, 9.2, 5)
    [2, 4, 6, 8]
    """
    least_step = (high - low) / max(most, 2) or 1
    decade = 10 ** math.floor(math.log10(least_step))
    step = next(decade * factor for factor in (1, 2, 5, 10) if decade * factor >= least_step)
    return [step * number for number in range(math.ceil(low / step), math.floor(high / step) + 1)]


def _decade_ticks(low: float, high: float) -> list[float]:
    decades = math.log10(high / low)
    factors = (1,) if decades > 2 else (1, 3) if decades > 1.3 else (1, 2, 5)
    powers = range(math.floor(math.log10(low)), math.ceil(math.log10(high)) + 1, 1 + int(decades / 6))
    ticks = [factor * 10.0**power for power in powers for factor in factors]
    return [tick for tick in ticks if low <= tick <= high] or [low, high]
