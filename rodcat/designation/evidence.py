"""The kinds of evidence that a number in a line is a bearing's, and not a relay's or a paint's."""

from enum import IntFlag, auto
from typing import NamedTuple


class Evidence(IntFlag):
    """What speaks for a reading. A numbering system lists those of which it needs one."""

    NONE = 0
    WORD = auto()  # a word for a bearing, in the line or at the head of its column
    MAKER = auto()  # a bearing maker that makes such a number
    CODE = auto()  # a code found on nothing but bearings, such as 2RS or C3
    SCRIPT = auto()  # the script that the system is written in: Cyrillic, for GOST
    # No system needs these: where they are found, they count for any.
    FORM = auto()  # the number looks like nothing but a bearing's: NU208, LM11949/10
    SIZE = auto()  # the line or its sheet states the size that the number has
    NEIGHBOUR = auto()  # it follows another bearing's number
    ALONE = auto()  # the line says nothing else


ANY_EVIDENCE = Evidence.WORD | Evidence.MAKER | Evidence.CODE
# For a number so like other goods' that it is not believed even when it is typed alone.
NAMED_EVIDENCE = Evidence.WORD | Evidence.MAKER
STRONG_EVIDENCE = ANY_EVIDENCE | Evidence.FORM | Evidence.SIZE


def evidence_if(short: bool) -> Evidence:
    """Return what a number needs: any evidence if it is short enough to be something else, or else none."""
    return ANY_EVIDENCE if short else Evidence.NONE


class Context(NamedTuple):
    """What is known of a text from outside it, such as the other cells of its row. Sizes are in mm."""

    is_bearing: bool = False  # its heading or its form says so, which counts as the word "bearing" would
    in_list: bool = False  # it is a line of a list and not a question, so a short number alone is doubtful
    type_words: str = ""  # such as "Tapered roller bearing"
    d: float | None = None
    D: float | None = None
    B: float | None = None


NO_CONTEXT = Context()
