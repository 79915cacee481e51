"""What ``decode --tree`` and ``decode --why`` add to a card."""

from collections.abc import Iterator
from typing import Any

from lark import Token, Tree

from rodcat.designation.explanation import WeighedReading, weighed_readings
from rodcat.designation.model import Designation
from rodcat.language import N_, _
from rodcat.sheets.model import Block, Facts, Note, Picture, Sheet, Span, Table, Text

_EVIDENCE = {
    "word": N_("a word for a bearing"),
    "maker": N_("a maker"),
    "code": N_("a telling code"),
    "script": N_("its script"),
    "form": N_("its form"),
    "size": N_("the stated size"),
    "neighbour": N_("the number before it"),
    "alone": N_("it stands alone"),
}
_OUTCOMES = {
    "taken": N_("taken"),
    "outweighed": N_("outweighed"),
    "doubtful": N_("doubtful"),
    "refused": N_("refused"),
}


def with_tree(sheet: Sheet, designation: Designation) -> Sheet:
    tree = designation.tree.with_tokens() if designation.tree else None
    blocks = (Picture(tuple(_drawn(tree, "", "")), _("Parse tree")),) if tree else ()
    return _extended(sheet, blocks, tree=_as_record(tree) if tree else None)


def with_readings(sheet: Sheet, designation: Designation, maker: str | None) -> Sheet:
    readings = weighed_readings(designation, maker)
    title = _("Readings weighed; the lowest cost wins")
    blocks: tuple[Block, ...] = (Note(_("Nothing in the text has the form of a bearing number."), title),)
    if readings:
        headings = (_("Split"), _("Read as"), _("Cost"), _("Evidence"), _("Outcome"))
        taken = frozenset(place for place, one in enumerate(readings) if one.outcome == "taken")
        reasons = dict.fromkeys((" ".join(one.pieces), one.reason) for one in readings if one.reason)
        blocks = (Table(headings, tuple(map(_row, readings)), title, taken), Facts(tuple(reasons)))
    return _extended(sheet, blocks, why=[one.as_dict() for one in readings])


def _extended(sheet: Sheet, blocks: tuple[Block, ...], **fields: Any) -> Sheet:
    records = tuple({**record, **fields} for record in sheet.records)
    return sheet._replace(blocks=(*sheet.blocks, *blocks), records=records)


def _row(reading: WeighedReading) -> tuple[Text, ...]:
    evidence = ", ".join(_(_EVIDENCE[name]) for name in reading.evidence) or "–"
    number = f"{reading.basic} ({reading.system})"
    return " ".join(reading.pieces), number, f"{reading.cost:.2f}", evidence, _(_OUTCOMES[reading.outcome])


def _drawn(node: Tree[Token] | Token, first_indent: str, indent: str) -> Iterator[Text]:
    if not isinstance(node, Tree):
        yield Span(first_indent, "dim"), Span(f"{node.type}  "), Span(str(node), "strong")
        return
    yield Span(first_indent, "dim"), Span(str(node.data))
    for place, child in enumerate(node.children, 1):
        branch, trunk = ("└─ ", "   ") if place == len(node.children) else ("├─ ", "│  ")
        yield from _drawn(child, indent + branch, indent + trunk)


def _as_record(node: Tree[Token] | Token) -> dict[str, Any]:
    if isinstance(node, Tree):
        return {"rule": str(node.data), "children": [_as_record(child) for child in node.children]}
    return {"terminal": node.type, "text": str(node), "start": node.start_pos, "end": node.end_pos}
