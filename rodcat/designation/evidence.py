"""The kinds of evidence that a number in a line is a bearing's, and not a relay's or a paint's."""

from enum import IntFlag, auto


class Evidence(IntFlag):
    """What speaks for a reading. A numbering system lists those of which it needs one."""

    NONE = 0
    WORD = auto()  # a word for a bearing, in the line or at the head of its column
    MAKER = auto()  # a bearing maker that makes such a number
    CODE = auto()  # a code found on nothing but bearings, such as 2RS or C3
    SCRIPT = auto()  # the script that the system is written in: Cyrillic, for GOST


ANY_EVIDENCE = Evidence.WORD | Evidence.MAKER | Evidence.CODE


def evidence_if(short: bool) -> Evidence:
    """Return what a number needs: any evidence if it is short enough to be something else, or else none."""
    return ANY_EVIDENCE if short else Evidence.NONE
