"""A reading as a tree: its pieces become terminals, and the grammar gives them their structure."""

from collections.abc import Iterable, Sequence
from functools import cache

from lark import Token, Tree

from rodcat.designation.codes.suffixes import Pick, Split
from rodcat.designation.parse.whole_number import BASIC_NUMBER, SUFFIXES, outline, terminal_of
from rodcat.designation.rank.readings import Reading
from rodcat.designation.scan.line import Line
from rodcat.designation.tree import Leaf, NumberTree
from rodcat.reference.makers import makers

_SUFFIXES_BEGIN = Leaf(0, 0, SUFFIXES)


def tree_of(
    line: Line,
    reading: Reading,
    split: Split,
    maker: str | None = None,
    apart: Sequence[Pick] = (),
    attached: Sequence[Reading] = (),
) -> NumberTree:
    """Parse a reading with one split of its suffix, the codes that stand apart, and its accessories."""
    leaves = _number(reading, split, marked=True)
    if apart or attached:
        groups = [
            [Leaf(*pick[:2], "STRAY_CODE" if pick.sense else "STRAY_UNKNOWN", pick.sense)] for pick in apart
        ]
        groups += [[Leaf(one.head.start, 0, "_PLUS"), *_number(one, one.splits[0])] for one in attached]
        leaves = [leaf for group in sorted([leaves, *groups], key=lambda g: g[0].start) for leaf in group]
    shape = outline(tuple([leaf.terminal for leaf in leaves]), _writes_as_europeans_do(maker))
    cleaned = line.cleaned
    text = cleaned.upper if reading.basic.system == "gost" else cleaned.latin
    return NumberTree(_filled(shape, leaves), text, cleaned.origins)


def _number(reading: Reading, split: Split, marked: bool = False) -> list[Leaf]:
    head = reading.head
    leaves = [
        Leaf(head.start + start, head.start + end, "PREFIX" if sense else "UNKNOWN_PREFIX", sense)
        for start, end, _text, sense in reading.prefixes
    ]
    leaves.append(Leaf(head.basic_start, head.end, BASIC_NUMBER, head.basic))
    if split.picks:
        leaves += [_SUFFIXES_BEGIN] * marked + _suffixes(split.picks, head.end)
    if reading.inch_bore:
        leaves.append(Leaf(*reading.inch_bore, "INCH_BORE", reading.basic))
    return leaves


def _suffixes(picks: Iterable[Pick], offset: int) -> list[Leaf]:
    return [
        Leaf(offset + start, offset + end, terminal_of(sense.slot) if sense else "UNKNOWN", sense)
        for start, end, _text, sense in picks
    ]


def _filled(shape: Tree[Token], leaves: list[Leaf]) -> Tree[Leaf]:
    children = [
        _filled(one, leaves) if isinstance(one, Tree) else leaves[one.value] for one in shape.children
    ]
    return Tree(shape.data, children)


@cache
def _writes_as_europeans_do(maker: str | None) -> bool:
    """The European order has the tolerance class before the clearance: P53 for P5 and C3."""
    order = makers()[maker].slot_order if maker else ()
    return {"precision", "clearance"} <= set(order) and order.index("precision") < order.index("clearance")
