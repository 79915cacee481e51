"""A line's mentions as one answer: the bearing, its other readings, its equivalents and its companions."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace

from rodcat.designation.basics import Phrase
from rodcat.designation.context import checked_against_stated_size, doubtful_words, stray_picks
from rodcat.designation.describing import meaning_of, parts_of
from rodcat.designation.finding import Mention
from rodcat.designation.identity import key_of
from rodcat.designation.line import Line
from rodcat.designation.model import Designation, Part, Status
from rodcat.designation.readings import Reading
from rodcat.designation.suffixes import Pick, Split
from rodcat.designation.vocabulary import makers_in
from rodcat.language import _
from rodcat.reference.kinds import kinds

AS_LIKELY = 0.6  # another reading this near in cost makes the answer ambiguous
WORTH_SHOWING = 2.2  # and this near, it is still listed
_FITTING = (
    "closure",
    "closure_sides",
    "clearance",
    "bore",
    "contact_angle",
    "arrangement",
    "preload",
    "snap_ring",
)
_LEFT_OVER = re.compile(r"[^\s\0,;]+(?: [^\s\0,;]+)*")
_OPENS_A_BRACKET = re.compile(r"[(\[][\s\0]*$")


def designation_of(line: Line, mentions: list[Mention]) -> Designation:
    if len(mentions) == 1:
        return _with_ignored(line, _described(line, mentions[0].readings, 0, len(line.codes)), ())
    bearings = [mention for mention in mentions if mention.best.basic.kind != "accessory"] or mentions[:1]
    groups = _grouped(line, bearings)
    groups = [group for group in groups if group[0].certain or len(group) > 1] or groups[:1]
    starts = [0, *(group[0].best.head.start for group in groups[1:]), len(line.codes)]
    answers = []
    for group, start, end in zip(groups, starts, starts[1:], strict=False):
        own = group[0].best.head.start
        attached = [m for m in mentions if m not in bearings and own < m.best.head.start < end]
        answers.append(_with_equivalents(line, group, attached, start, end))
    first, *rest = answers
    others = tuple({other.key: other for other in rest if other.key != first.key}.values())
    again = (other.designation or "" for other in rest if other.key == first.key)
    names = tuple(name for name in dict.fromkeys((*first.equivalents, *again)) if name != first.designation)
    return _with_ignored(line, replace(first, others=others, equivalents=names), others)


def _grouped(line: Line, mentions: list[Mention]) -> list[list[Mention]]:
    """Put numbers that name one bearing together: ``7205 (30205)``, ``32210 (T3DC050)``."""
    groups = [[mentions[0]]]
    for mention in mentions[1:]:
        bracketed = _OPENS_A_BRACKET.search(line.codes, 0, mention.best.head.start)
        first = groups[-1][0]
        pairs = [(a, b) for a in first.readings for b in mention.readings if _agree(a, b, bool(bracketed))]
        if not pairs:
            groups.append([mention])
            continue
        ours, theirs = min(pairs, key=lambda pair: pair[0].cost + pair[1].cost)
        # The number beside it says what it is, so the other readings of 7205 (30205) drop out.
        groups[-1][0] = Mention([ours])
        groups[-1].append(Mention([theirs]))
    return groups


def _agree(first: Reading, second: Reading, bracketed: bool) -> bool:
    one, other = first.basic, second.basic
    if one.standard_basic == other.standard_basic:
        return bracketed or one.system != other.system
    same_type = one.kind == other.kind or {one.kind, other.kind} == {"tapered_inch", "tapered_metric"}
    if not (bracketed and same_type):
        return False
    return one.size.d == other.size.d and (None in (one.size.D, other.size.D) or one.size.D == other.size.D)


def _with_equivalents(
    line: Line, group: list[Mention], attached: list[Mention], start: int, end: int
) -> Designation:
    main = group[0].best
    nearest = min([m.best.head.start for m in (*group[1:], *attached)], default=end)
    answer = _described(line, group[0].readings, start, nearest, [m.best for m in attached])
    twins = [_described(line, twin.readings, twin.best.head.start, twin.best.end) for twin in group[1:]]
    warnings = [
        _("The line also calls it {number}, which has other features.").format(number=twin.designation)
        for twin in twins
        if twin.standard_basic == main.basic.standard_basic and twin.features != answer.features
    ]
    names = tuple(twin.designation or "" for twin in twins)
    return replace(answer, equivalents=names, warnings=(*answer.warnings, *warnings))


def _described(
    line: Line, readings: list[Reading], start: int, end: int, attached: Sequence[Reading] = ()
) -> Designation:
    best = readings[0]
    answer = _one_reading(line, best, best.splits[0], start, end, attached)
    if len(readings) == len(best.splits) == 1:
        return answer
    alternatives: dict[str | None, Designation] = {}
    status, warnings = answer.status, list(answer.warnings)
    for reading, split in _rivals(readings):
        rival = _one_reading(line, reading, split, start, end, attached)
        if rival.key == answer.key or rival.key in alternatives:
            continue
        alternatives[rival.key] = rival
        if reading.cost - best.cost < AS_LIKELY and status is Status.OK and _fits_differently(answer, rival):
            status = Status.AMBIGUOUS
        if reading is best and len(warnings) == len(answer.warnings):
            message = _(
                "These codes differ by maker, and are read here as {maker}'s. Name the maker to be sure."
            )
            warnings.append(
                message.format(maker=makers_in(best.splits[0].orderly or best.splits[0].makers)[0])
            )
    return replace(answer, status=status, alternatives=tuple(alternatives.values()), warnings=tuple(warnings))


def _rivals(readings: list[Reading]) -> Iterator[tuple[Reading, Split]]:
    best = readings[0]
    yield from ((best, split) for split in best.splits[1:] if split.complete)
    for reading in readings[1:]:
        if reading.complete and reading.cost - best.cost < (
            WORTH_SHOWING if reading.basic.listed else AS_LIKELY
        ):
            yield reading, reading.splits[0]


def _fits_differently(one: Designation, other: Designation) -> bool:
    if (one.kind, one.standard_basic) != (other.kind, other.standard_basic):
        return True
    filling_slots = "filling_slots" in (one.features.design, other.features.design)
    return filling_slots or any(
        getattr(one.features, name) != getattr(other.features, name) for name in _FITTING
    )


def _one_reading(
    line: Line, reading: Reading, split: Split, start: int, end: int, attached: Sequence[Reading]
) -> Designation:
    alone = reading.head.start <= start and reading.end >= end
    further = () if alone else tuple(stray_picks(line, reading, start, end))
    meaning = meaning_of(reading, split, further)
    warnings = list(meaning.warnings)
    disputed: tuple[Phrase, ...] = ()
    if not alone:
        doubts = list(doubtful_words(line, reading, meaning))
        warnings += dict.fromkeys(warning for _word, warning in doubts)
        further += tuple(word for word, _warning in doubts if word)
        meaning, disputed = checked_against_stated_size(line, reading, meaning)
        warnings += disputed
    parts = parts_of(line, reading, split, meaning.maker, further)
    last = reading.end
    for accessory in attached:
        parts += _accessory_parts(line, accessory)
        last = accessory.end if line.codes[last : accessory.head.start].strip() in ("+", "") else last
    basic, size = meaning.basic, meaning.size
    unknown = [part for part in parts if part.role == "unknown"]
    accessories = tuple(dict.fromkeys((*basic.accessories, *(one.basic.basic for one in attached))))
    understood = not unknown and not disputed and (bool(basic.size.source) or basic.kind == "accessory")
    doubtful = (line.cleaned.latin_of(part.start, part.end) for part in unknown)
    return Designation(
        input=line.cleaned.given,
        status=Status.OK if understood else Status.PARTIAL,
        family=kinds()[basic.kind].family,
        kind=basic.kind,
        system=basic.system,
        basic=basic.basic,
        standard_basic=basic.standard_basic,
        series=basic.series,
        designation=_tidied(line, reading, last, further),
        maker=meaning.maker,
        d=size.d,
        D=size.D,
        B=size.B,
        r_min=size.r_min,
        size_source=size.source or None,
        features=meaning.features,
        parts=tuple(parts),
        unknown=tuple(part.text for part in unknown),
        key=key_of(
            basic.kind,
            basic.standard_basic + meaning.closed_width,
            meaning.features,
            accessories,
            list(doubtful),
        ),
        warnings=tuple(warning.said() for warning in warnings),
        accessories=accessories,
        insert=basic.insert,
        mates=basic.mates,
    )


def _accessory_parts(line: Line, accessory: Reading) -> list[Part]:
    parts = parts_of(line, accessory, accessory.splits[0], None)
    known = [part for part in parts if part.role != "unknown"]
    start, end = known[0].start, known[-1].end
    meaning = _("Supplied with: {accessory}").format(accessory=known[0].meaning)
    whole = Part(line.cleaned.given[start:end], start, end, meaning, known[0].source, "accessory")
    return [whole, *(part for part in parts if part.start >= end)]


def _tidied(line: Line, reading: Reading, end: int, further: tuple[Pick, ...]) -> str:
    """Return the number without the rest of the line, in a form that decodes to the same bearing."""
    cleaned = line.cleaned
    text = cleaned.upper if reading.basic.system == "gost" else cleaned.latin
    number = text[reading.head.start : end]
    for pick in reading.splits[0].picks:
        if pick.sense and pick.sense.rows[0].code.islower():
            place = reading.head.end + pick.start - reading.head.start
            number = number[:place] + number[place].lower() + number[place + 1 :]
    return " ".join((*number.split(), *(pick.text for pick in further)))


def _with_ignored(line: Line, answer: Designation, others: tuple[Designation, ...]) -> Designation:
    parts = [part for one in (answer, *others) for part in one.parts]
    rest = line.cleaned.given
    if sum(part.end - part.start for part in parts) == len(rest):
        return answer
    for part in parts:
        rest = rest[: part.start] + "\0" * (part.end - part.start) + rest[part.end :]
    pieces = (piece.strip(" -/.:#&+") for piece in _LEFT_OVER.findall(rest))
    ignored = tuple(piece for piece in pieces if any(map(str.isalnum, piece)) and piece not in "xX")
    return replace(answer, ignored=ignored) if ignored else answer
