"""Tags, and the spellings under which they are the same."""

import re
from collections.abc import Iterator

from rodcat.text import folded, without_separators

LONGEST_TAG = 200
_RUN = re.compile(r"\d+|[^\W\d_]+")
_BETWEEN_TAGS = re.compile(r"\s*[,;\n|]\s*|\s+[/&+]\s+|\s*\((?=[^()]*\d[^()]*\)$)|\)$")
# Pumps that stand side by side: P-101A/B, P-101 A/B/C.
_TWINS = re.compile(r"(?P<stem>.*\d[ -]?)(?P<first>[A-Za-z])(?P<rest>(?: ?[/&] ?[A-Za-z])+)")
_LETTERED = re.compile(r"[A-Za-z]+\W?\d[\w.-]*")


def tag_word(tag: str) -> str:
    """Return what a tag is looked up by: a scanner or a hurried clerk leaves the separators out.

    >>> tag_word("M-204 A")
    'm204a'
    """
    return without_separators(folded(tag))[:LONGEST_TAG]


def tag_key(tag: str) -> tuple[str, ...]:
    """Return what is equal for two spellings of one tag.

    >>> tag_key("m204") == tag_key("M-204"), tag_key("P1-11") == tag_key("P11-1")
    (True, False)
    """
    return tuple(_RUN.findall(folded(tag)))


def tags_in(cell: str) -> Iterator[str]:
    """Yield the several tags that a cell holds, or none if it is just one.

    >>> [list(tags_in(cell)) for cell in ("M-204, 100345", "P-101A/B", "M-204", "Fan, north")]
    [['M-204', '100345'], ['P-101A', 'P-101B'], [], []]
    """
    pieces = [piece for piece in _BETWEEN_TAGS.split(cell) if piece]
    if all(_LETTERED.fullmatch(piece) for piece in cell.split("/")):
        pieces = cell.split("/")
    if len(pieces) > 1 and all(any(map(str.isdigit, piece)) for piece in pieces):
        for piece in pieces:
            yield from list(tags_in(piece)) or [piece]
    elif twins := _TWINS.fullmatch(cell):
        yield from (twins["stem"] + letter for letter in twins["first"] + twins["rest"] if letter.isalpha())
