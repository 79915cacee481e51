"""A reading as pieces of the text that was given: the parts of the number, and what is left over."""

import re
from collections.abc import Sequence
from itertools import takewhile

from lark import Tree

from rodcat.designation.codes.lexicon import Sense
from rodcat.designation.codes.suffixes import Pick
from rodcat.designation.model import Part
from rodcat.designation.parse.basic_number import BORE
from rodcat.designation.rank.readings import Reading
from rodcat.designation.scan.line import Line
from rodcat.designation.tree import Leaf, NumberTree
from rodcat.language import _
from rodcat.reference.sizes import Size

_Span = tuple[int, int, str, str, str]  # start, end, meaning, source and role
_LEFT_OVER = re.compile(r"[^\s\0,;]+(?: [^\s\0,;]+)*")
_WORD = re.compile(r"[^\W_]")


def parts_of(line: Line, tree: NumberTree, maker: str | None, size: Size) -> list[Part]:
    """Return the pieces of a tree in the order written. Packing fields are left to ``ignored``."""
    spans: list[_Span] = []
    _collect(tree.root, maker, size, spans)
    given, origins = line.cleaned.given, tree.origins
    if origins:
        spans = [(origins[span[0]], origins[span[1] - 1] + 1, *span[2:]) for span in spans]
    return [Part(given[span[0] : span[1]], *span) for span in spans]


def _collect(branch: Tree[Leaf], maker: str | None, size: Size | None, spans: list[_Span]) -> None:
    for child in branch.children:
        if not isinstance(child, Tree):
            _add_leaf(child, maker, size, spans)
        elif child.data == "attached":
            spans += _accessory(child)
        else:
            _collect(child, maker, size, spans)


def _add_leaf(leaf: Leaf, maker: str | None, size: Size | None, spans: list[_Span]) -> None:
    start, end, terminal, meaning = leaf
    if meaning is None:
        spans.append((start, end, _("Not understood"), "", "unknown"))
    elif isinstance(meaning, Sense):
        if meaning.slot != "order":
            row = meaning.row_for(maker)
            spans.append((start, end, _(row.meaning), row.source, meaning.slot))
    elif terminal == "INCH_BORE":
        spans.append((start, end, meaning.pieces[-1].meaning.said(), *meaning.pieces[-1][3:]))
    else:
        # A bore code that does not give this bearing's bore must not be said to.
        overruled = size is not None and size.d != meaning.size.d
        for first, last, phrase, source, role in meaning.pieces:
            said = _("Size code") if overruled and phrase.template == BORE else phrase.said()
            spans.append((start + first, start + last, said, source, role))


def _accessory(branch: Tree[Leaf]) -> list[_Span]:
    """Return an accessory as one part, and after it whatever follows that is not understood."""
    spans: list[_Span] = []
    _collect(branch, None, None, spans)
    known = [span for span in spans if span[4] != "unknown"]
    start, end = known[0][0], known[-1][1]
    meaning = _("Supplied with: {accessory}").format(accessory=known[0][2])
    return [(start, end, meaning, known[0][3], "accessory"), *(span for span in spans if span[0] >= end)]


def tidied(line: Line, reading: Reading, attached: Sequence[Reading], further: Sequence[Pick]) -> str:
    """Return the number without the rest of the line, in a form that decodes to the same bearing."""
    cleaned, head = line.cleaned, reading.head
    text = cleaned.upper if reading.basic.system == "gost" else cleaned.latin
    for pick in reading.splits[0].picks if cleaned.typed != cleaned.upper else ():
        if pick.sense and pick.sense.rows[0].code.islower():
            place = head.end + pick.start
            text = text[:place] + text[place].lower() + text[place + 1 :]
    number = " ".join([*text[head.start : reading.end].split(), *[pick.text for pick in further]])
    return "+".join([number, *[cleaned.latin[one.head.start : one.end] for one in attached]])


def understood_number(line: Line, reading: Reading) -> str:
    """Return the number without the unknown letters before it, and up to the first unknown piece after it."""
    head, end = reading.head, reading.head.end
    for pick in takewhile(lambda pick: pick.sense, reading.splits[0].picks):
        end = head.end + pick.end
    start = head.start if all(pick.sense for pick in reading.prefixes) else head.basic_start
    return line.cleaned.latin[start:end]


def ignored_in(line: Line, parts: Sequence[Part]) -> tuple[str, ...]:
    given, gaps, place = line.cleaned.given, [], 0
    for part in parts:
        if part.start > place:
            gaps.append(given[place : part.start])
        place = max(place, part.end)
    rest = "\0".join([*gaps, given[place:]])
    if not _WORD.search(rest):
        return ()
    pieces = (piece.strip(" -/.:#&+") for piece in _LEFT_OVER.findall(rest))
    return tuple(piece for piece in pieces if _WORD.search(piece) and piece not in "xX")
