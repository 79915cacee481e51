"""A line's mentions as one answer: the bearing, its equivalents, its accessories and any further bearings."""

import re
from dataclasses import replace
from itertools import pairwise

from rodcat.designation.model import Designation
from rodcat.designation.rank.readings import Reading
from rodcat.designation.result.one_bearing import Stretch, built
from rodcat.designation.result.parts import ignored_in, understood_number
from rodcat.designation.scan.evidence import Belief, Judgement
from rodcat.designation.scan.line import Line, masked
from rodcat.designation.scan.mentions import Mention
from rodcat.language import _
from rodcat.reference.kinds import Kind

_OPENS_A_BRACKET = re.compile(r"[(\[][\s\0]*$")


def designation_of(line: Line, mentions: list[Mention]) -> Designation:
    if len(mentions) == 1:
        return built(line, mentions[0], (0, len(line.codes)))
    bearings = [mention for mention in mentions if mention.best.basic.kind != Kind.ACCESSORY] or mentions[:1]
    accessories = [mention.best for mention in mentions if mention.best.basic.kind == Kind.ACCESSORY]
    groups = _grouped(line, bearings)
    groups = [group for group in groups if len(group) > 1 or group[0].certain] or groups[:1]
    starts = [0, *(group[0].best.head.start for group in groups[1:]), len(line.codes)]
    first, *rest = (
        _with_equivalents(line, group, accessories, stretch)
        for group, stretch in zip(groups, pairwise(starts), strict=True)
    )
    others = tuple({other.key: other for other in rest if other.key != first.key}.values())
    again = (other.designation or "" for other in rest if other.key == first.key)
    names = tuple(name for name in dict.fromkeys((*first.equivalents, *again)) if name != first.designation)
    ignored = ignored_in(line, [part for one in (first, *others) for part in one.parts])
    return replace(first, others=others, equivalents=names, ignored=ignored)


def no_bearing(line: Line, maker: str | None, weighed: list[Judgement]) -> Designation:
    """Answer a line in which no number was believed. The likeliest doubtful one is suggested."""
    doubtful = [one for one in weighed if one.belief is Belief.DOUBTFUL]
    if not doubtful:
        return Designation(line.cleaned.given, maker=maker)
    best = min(doubtful, key=lambda one: (not one.reading.basic.listed, one.reading.basic.weak))
    number = understood_number(line, best.reading)
    warning = _("{number} may be a bearing, but is not taken for one.").format(number=number)
    return Designation(
        line.cleaned.given,
        maker=maker,
        warnings=(f"{warning} {_(best.reason)}",),
        suggestions=(number,),
        doubtful_reading=number,
    )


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
        groups[-1][0] = Mention([ours], first.evidence | mention.evidence)
        groups[-1].append(Mention([theirs]))
    return groups


def _agree(first: Reading, second: Reading, bracketed: bool) -> bool:
    one, other = first.basic, second.basic
    if one.standard_basic == other.standard_basic:
        return bracketed or one.system != other.system
    same_type = one.kind == other.kind or {one.kind, other.kind} == {Kind.TAPERED_INCH, Kind.TAPERED_METRIC}
    if not (bracketed and same_type):
        return False
    return one.size.d == other.size.d and (None in (one.size.D, other.size.D) or one.size.D == other.size.D)


def _with_equivalents(
    line: Line, group: list[Mention], accessories: list[Reading], stretch: Stretch
) -> Designation:
    main, *twins = group
    attached = [one for one in accessories if main.best.head.start < one.head.start < stretch[1]]
    # What belongs to the other numbers must not be taken for this one's stray codes.
    codes = line.codes
    for other in (*attached, *(twin.best for twin in twins)):
        codes = masked(codes, other.head.start, other.end)
    answer = built(line._replace(codes=codes), main, stretch, attached)
    if not twins:
        return answer
    equivalents = [built(line, twin, (twin.best.head.start, twin.best.end)) for twin in twins]
    warnings = [
        _("The line also calls it {number}, which has other features.").format(number=twin.designation)
        for twin in equivalents
        if twin.standard_basic == answer.standard_basic and twin.features != answer.features
    ]
    names = tuple(twin.designation or "" for twin in equivalents)
    return replace(answer, equivalents=names, warnings=(*answer.warnings, *warnings))
