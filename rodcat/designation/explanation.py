"""Why a text is read as it is: every reading that was weighed, with its cost and its evidence."""

from typing import Any, NamedTuple

from rodcat.designation.decoder import LONGEST_LINE
from rodcat.designation.evidence import Evidence
from rodcat.designation.model import Designation
from rodcat.designation.result.trees import tree_of
from rodcat.designation.scan.evidence import Belief, Judgement
from rodcat.designation.scan.line import Line, read_line
from rodcat.designation.scan.mentions import find_mentions
from rodcat.designation.tree import NumberTree
from rodcat.language import _
from rodcat.reference.makers import maker_named


class WeighedReading(NamedTuple):
    pieces: tuple[str, ...]  # as the number is split; a piece that is not understood ends in "?"
    system: str
    basic: str
    kind: str
    cost: float  # the lowest wins
    evidence: tuple[str, ...]
    outcome: str  # "taken", "outweighed", "doubtful" or "refused"
    reason: str | None  # why it is doubtful or refused

    def as_dict(self) -> dict[str, Any]:
        return {**self._asdict(), "pieces": list(self.pieces), "evidence": list(self.evidence)}


def weighed_readings(designation: Designation, maker: str | None = None) -> list[WeighedReading]:
    """Return the readings behind an answer, in the order of the line and then cheapest first.

    >>> from rodcat import decode
    >>> [(one.basic, one.outcome) for one in weighed_readings(decode("7205"))]
    [('7205', 'taken'), ('30205', 'outweighed')]
    """
    line = read_line(designation.input if len(designation.input) <= LONGEST_LINE else "")
    if designation.tree and designation.tree.text not in (line.cleaned.latin, line.cleaned.upper):
        line = read_line(designation.tree.text)  # it was read with 0 for O, or 1 for I
    mentions, judgements = find_mentions(line, maker_named(maker) if maker else line.maker)
    answers = {answer.standard_basic for answer in (designation, *designation.others)}
    taken = [
        next((one for one in mention.readings if one.basic.standard_basic in answers), mention.best)
        for mention in mentions
    ]
    return [row for one in judgements for row in _rows(one, line, any(one.reading is r for r in taken))]


def _rows(judgement: Judgement, line: Line, is_taken: bool) -> list[WeighedReading]:
    reading, rows = judgement.reading, []
    evidence = tuple(str(kind.name).lower() for kind in Evidence(judgement.evidence))
    for split in reading.splits:
        if judgement.belief is Belief.BELIEVED:
            outcome = "taken" if is_taken and split is reading.splits[0] else "outweighed"
        else:
            outcome = judgement.belief.name.lower()
        cost = round(reading.cost + split.cost - reading.splits[0].cost, 2)
        basic, reason = reading.basic, _(judgement.reason) if judgement.reason else None
        pieces = _pieces(tree_of(line, reading, split))
        rows.append(
            WeighedReading(pieces, basic.system, basic.basic, basic.kind, cost, evidence, outcome, reason)
        )
    return rows


def _pieces(tree: NumberTree) -> tuple[str, ...]:
    leaves = tree.root.scan_values(bool)
    return tuple(tree.text[leaf.start : leaf.end] + ("" if leaf.meaning else "?") for leaf in leaves)
