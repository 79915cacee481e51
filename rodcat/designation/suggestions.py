"""Listed numbers near one that was not found. They are only ever offered, never taken for it."""

import re
from collections.abc import Iterator
from functools import cache, lru_cache

from rodcat import seed
from rodcat.designation.scan.normalise import clean
from rodcat.reference.kinds import kinds
from rodcat.reference.sizes import basics_of

MOST_SUGGESTIONS = 5
_NUMBER = re.compile(r"\s*([A-Z]{0,5})[ -]?(\d{3,6})(?!\d)\S*(?: \S+)?\s*")


def near_numbers(text: str) -> tuple[str, ...]:
    """Return listed numbers one slip of the finger away, if the text is little more than a number."""
    found = _NUMBER.fullmatch(clean(text).latin)
    return _near(found[1], found[2]) if found else ()


@lru_cache(maxsize=1024)
def _near(letters: str, digits: str) -> tuple[str, ...]:
    listed = _listed()
    near = {letters + slip for slip in _slips(digits)} & listed.keys()
    if letters and digits in listed:
        near.add(digits)
    typed = letters + digits
    # The end of a number is misread more often than its series, and common types are likelier than rare ones.
    ranked = sorted(
        near - {typed}, key=lambda n: (len(n) != len(typed), -_shared_start(n, typed), listed[n], n)
    )
    return tuple(ranked[:MOST_SUGGESTIONS])


def _slips(digits: str) -> Iterator[str]:
    for place in range(len(digits) + 1):
        before, after = digits[:place], digits[place:]
        yield before + after[1:]
        yield before + after[1:2] + after[:1] + after[2:]
        for digit in "0123456789":
            yield before + digit + after
            yield before + digit + after[1:]


def _shared_start(one: str, other: str) -> int:
    return next((place for place, (a, b) in enumerate(zip(one, other, strict=False)) if a != b), len(one))


@cache
def _listed() -> dict[str, int]:
    """Map each listed number to the rank of its kind."""
    sized = set(seed.names("sizes"))
    ranked = [kind for kind in kinds() if kind in sized]
    return {basic: rank for rank, kind in reversed(list(enumerate(ranked))) for basic in basics_of(kind)}
