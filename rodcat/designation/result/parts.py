"""A reading as pieces of the text that was given: the parts of the number, and what is left over."""

import re
from collections.abc import Sequence
from itertools import takewhile

from rodcat.designation.codes.suffixes import Pick, Split
from rodcat.designation.model import Part
from rodcat.designation.rank.readings import Reading
from rodcat.designation.scan.line import Line
from rodcat.language import _

_LEFT_OVER = re.compile(r"[^\s\0,;]+(?: [^\s\0,;]+)*")
_WORD = re.compile(r"[^\W_]")


def parts_of(
    line: Line, reading: Reading, split: Split, maker: str | None, further: Sequence[Pick] = ()
) -> list[Part]:
    """Return the pieces in the order written. Packing fields are left to ``ignored``."""
    head, at = reading.head, reading.head.basic_start
    spans = [
        (at + one.start, at + one.end, one.meaning.said(), one.source, one.role) for one in head.basic.pieces
    ]
    for offset, picks in ((head.start, reading.prefixes), (head.end, split.picks), (0, further)):
        for start, end, _text, sense in picks:
            if sense is None:
                spans.append((offset + start, offset + end, _("Not understood"), "", "unknown"))
            elif sense.slot != "order":
                row = sense.row_for(maker)
                spans.append((offset + start, offset + end, _(row.meaning), row.source, sense.slot))
    spans.sort()
    given, origins = line.cleaned.given, line.cleaned.origins
    if origins:
        spans = [(origins[span[0]], origins[span[1] - 1] + 1, *span[2:]) for span in spans]
    return [Part(given[span[0] : span[1]], *span) for span in spans]


def accessory_parts(line: Line, accessory: Reading) -> list[Part]:
    """Return an attached accessory as one part, and after it whatever follows that is not understood."""
    parts = parts_of(line, accessory, accessory.splits[0], None)
    known = [part for part in parts if part.role != "unknown"]
    start, end = known[0].start, known[-1].end
    meaning = _("Supplied with: {accessory}").format(accessory=known[0].meaning)
    whole = Part(line.cleaned.given[start:end], start, end, meaning, known[0].source, "accessory")
    return [whole, *(part for part in parts if part.start >= end)]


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
