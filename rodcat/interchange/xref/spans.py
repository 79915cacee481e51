"""Spans of bores and of sizes, as the files of ``seed/interchange/listed`` write them."""

import re
from bisect import bisect_right
from functools import cache

TO = ".."
# The bores that most series have, in mm. A span covers only these: 22, 28 or 115 mm must be named.
USUAL_BORES = frozenset((
    *range(1, 11), 12, 15, 17, *range(20, 111, 5), *range(120, 201, 10), *range(220, 501, 20),
    530, 560, 600, 630, 670, 710, 750, 800, 850, 900, 950, 1000, 1060, 1120, 1180, 1250, 1320,
    *range(1400, 2001, 100),
))  # fmt: skip
_DIGITS = re.compile(r"(\d+)")

SizeOrder = tuple[str, ...]


def has_bore(spans: str, bore_mm: float | None) -> bool:
    """Tell whether a text such as ``10..60 22 70`` covers the bore.

    >>> [has_bore("10..60 22 70", bore) for bore in (25, 22, 28, 65)]
    [True, True, False, False]
    """
    if bore_mm is None:
        return False
    if bore_mm not in USUAL_BORES:
        return f"{round(bore_mm, 2):g}" in spans.split()
    return any(float(first) <= bore_mm <= float(last) for first, last in _ends(spans))


def has_size(spans: str, size: str) -> bool:
    """Tell whether a text such as ``NK5/10..NK20/16 NK30/20`` covers the size. Its spans must be in order.

    >>> [has_size("NK5/10..NK20/16 NK30/20", size) for size in ("NK9/12", "NK20/20", "NK30/20")]
    [True, False, True]
    """
    place, ends = size_order(size), _ends(spans)
    before = bisect_right(ends, place, key=lambda span: size_order(span[0]))
    return before > 0 and place <= size_order(ends[before - 1][1])


def size_order(size: str) -> SizeOrder:
    """Return a key that sorts NK9/12 before NK10/12."""
    return tuple(piece.rjust(8) if piece.isdigit() else piece for piece in _DIGITS.split(size))


@cache
def _ends(spans: str) -> list[tuple[str, str]]:
    ends = (span.split(TO) for span in spans.split())
    return [(pair[0], pair[-1]) for pair in ends]
