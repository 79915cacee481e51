"""Lines that only mention a bearing: an idler "with bearing 6205", a cover for a UCF206, a housing alone."""

from rodcat.designation.rank.readings import Reading
from rodcat.designation.scan.line import Line
from rodcat.designation.scan.surroundings import nothing_between
from rodcat.designation.scan.words import Word
from rodcat.reference.kinds import Kind

_TELLING_ROLES = frozenset({"link", "part", "goods", "only", "accessory"})
_SAY_WHAT_IT_IS = frozenset({"goods", "part", "accessory", "machine", "foreign", "type"})


def other_item(reading: Reading, line: Line) -> str | None:
    """Return the words that name the item, if it is not the bearing itself."""
    if line.roles.isdisjoint(_TELLING_ROLES) or reading.basic.kind == Kind.ACCESSORY:
        return None
    start = reading.head.start
    noun = next((word for word in line.words if word.role == "noun" and word.start < start), None)
    named_at = noun.start if noun else start  # where the line first speaks of the bearing
    if link := _link_before(reading, line, named_at):
        return line.cleaned.typed[: link.start].strip(" ,;:-")
    for word in line.words:
        if _names_the_item(word, reading, line, noun):
            return line.cleaned.typed[word.start : word.end]
    return None


def _link_before(reading: Reading, line: Line, named_at: int) -> Word | None:
    """Find the "with" or "for" that joins some other item to the bearing."""
    for link in line.words:
        if (
            link.role != "link"
            or link.value == "or"
            or link.end > named_at
            or not nothing_between(line, link.end, named_at)
        ):
            continue
        between = {word.role for word in line.words if link.end <= word.start < named_at}
        before = {word.role for word in line.words if word.end <= link.start}
        if "machine" in between or "goods" in between:  # "spares for pump: bearing 6205"
            continue
        if link.value == "of":  # "caja de rodamientos" may be a box of them
            is_item = not before.isdisjoint(("goods", "part"))
        else:
            is_item = not nothing_between(line, 0, link.start) or not before.isdisjoint(_SAY_WHAT_IT_IS)
        # A housing with its bearing is what a unit's number names.
        whole_unit = reading.basic.kind == Kind.HOUSED_UNIT and link.value == "with" and "accessory" in before
        if is_item and not whole_unit and any(map(str.isalpha, line.cleaned.upper[: link.start])):
            return link
    return None


def _names_the_item(word: Word, reading: Reading, line: Line, noun: Word | None) -> bool:
    start, unit = reading.head.start, reading.basic.kind == Kind.HOUSED_UNIT
    senses = {other.role for other in line.words if other.start == word.start}
    if word.role == "accessory" and word.value == "housing":
        if unit or word.start > start:
            return unit and ("only" in line.roles or _lacks_its_bearing(line))
    elif word.role == "goods" and "part" not in senses:
        # A pulley bearing is a bearing, but a polea rodamiento is a pulley.
        if (noun and noun.value == "head_last") or (line.context.is_bearing and not noun):
            return False
        heads = word.start < (noun.start if noun else start)
        return (
            heads
            and (noun is not None or "noun" not in line.roles)
            and ("feature" not in senses or noun is not None)
        )
    elif word.role != "part":
        return False
    if word.start > start:  # "UCF206 end cover", but not "UCF206 with cover" or "6205 tapa metálica"
        linked = any(one.role == "link" and start < one.start < word.start for one in line.words)
        return not linked and "feature" not in senses and "noun" not in line.roles
    if noun is None or word.start < noun.start:
        return noun is None or not (
            word.role == "accessory" and noun.value == "head_last" and _are_adjacent(word, noun, line)
        )
    return noun.value == "head_last" and _are_adjacent(noun, word, line)  # "bearing cover"


def _are_adjacent(first: Word, second: Word, line: Line) -> bool:
    return not line.cleaned.upper[first.end : second.start].strip(" ,-")


def _lacks_its_bearing(line: Line) -> bool:
    return any(word.role == "link" and word.value == "without" for word in line.words)
