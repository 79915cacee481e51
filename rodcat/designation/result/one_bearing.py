"""One mention as a Designation: its likeliest reading, with the others beside it."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from rodcat.designation.codes.lexicon import makers_in
from rodcat.designation.codes.suffixes import Split
from rodcat.designation.evidence import Evidence
from rodcat.designation.key import key_of
from rodcat.designation.model import BasicSplit, Designation, Status
from rodcat.designation.parse.basic_number import Phrase
from rodcat.designation.rank import weights
from rodcat.designation.rank.readings import Reading
from rodcat.designation.result.features_and_size import meaning_of
from rodcat.designation.result.parts import ignored_in, parts_of, tidied
from rodcat.designation.result.trees import tree_of
from rodcat.designation.scan.assemblies import other_item
from rodcat.designation.scan.cross_checks import (
    checked_against_stated_size,
    checked_for_type_letters,
    doubtful_words,
    stray_picks,
)
from rodcat.designation.scan.line import Line
from rodcat.designation.scan.mentions import Mention
from rodcat.designation.scan.special_bores import special_bore
from rodcat.language import N_, _
from rodcat.reference.kinds import Kind, kinds

_FITTING = [
    "closure",
    "closure_sides",
    "clearance",
    "bore",
    "contact_angle",
    "arrangement",
    "preload",
    "snap_ring",
]

_ONLY_MENTIONED = N_("The item is '{0}'. The line only mentions this bearing, so do not issue it as one.")
_SPECIAL_BORE = N_("'{0}' may be a special bore, in place of the usual {1:g} mm: measure it.")

Stretch = tuple[int, int]  # the part of the line that speaks of this bearing


def built(line: Line, mention: Mention, stretch: Stretch, attached: Sequence[Reading] = ()) -> Designation:
    best, evidence = mention.best, Evidence(mention.evidence)
    answer = _one_reading(line, best, best.splits[0], stretch, attached, evidence)
    if len(mention.readings) == len(best.splits) == 1:
        return answer
    alternatives: dict[str | None, Designation] = {}
    ambiguous = by_maker = False
    for reading, split in _rivals(mention.readings):
        rival = _one_reading(line, reading, split, stretch, attached, evidence)
        if rival.key != answer.key and rival.key not in alternatives:
            alternatives[rival.key] = rival
            ambiguous |= reading.cost - best.cost < weights.AS_LIKELY and _fits_differently(answer, rival)
            by_maker |= reading is best
    if not alternatives:
        return answer
    return replace(
        answer,
        status=Status.AMBIGUOUS if ambiguous and answer.status is Status.OK else answer.status,
        alternatives=tuple(alternatives.values()),
        warnings=(*answer.warnings, _whose_meaning(best.splits[0])) if by_maker else answer.warnings,
    )


def _whose_meaning(split: Split) -> str:
    message = _("These codes differ by maker, and are read here as {maker}'s. Name the maker to be sure.")
    return message.format(maker=makers_in(split.orderly or split.makers)[0])


def _rivals(readings: list[Reading]) -> Iterator[tuple[Reading, Split]]:
    best = readings[0]
    for split in best.splits[1:]:
        if not split.unknown:
            yield best, split
    for reading in readings[1:]:
        margin = weights.WORTH_SHOWING if reading.basic.listed else weights.AS_LIKELY
        if reading.complete and reading.cost - best.cost < margin:
            yield reading, reading.splits[0]


def _fits_differently(one: Designation, other: Designation) -> bool:
    if (one.kind, one.standard_basic) != (other.kind, other.standard_basic):
        return True
    if (one.features.design == "filling_slots") != (other.features.design == "filling_slots"):
        return True
    # A double-row bearing's angle differs by maker anyway, and does not change how it is mounted.
    names = (name for name in _FITTING if (name, one.kind) != ("contact_angle", Kind.ANGULAR_CONTACT_DOUBLE))
    return any(getattr(one.features, name) != getattr(other.features, name) for name in names)


def _one_reading(
    line: Line,
    reading: Reading,
    split: Split,
    stretch: Stretch,
    attached: Sequence[Reading],
    evidence: Evidence,
) -> Designation:
    alone = (reading.head.start, reading.end) == stretch
    further = () if alone else tuple(stray_picks(line, reading, *stretch))
    meaning = meaning_of(reading, split, further)
    warnings = meaning.warnings
    disputed: tuple[Phrase, ...] = ()
    if not alone:
        doubts = list(doubtful_words(line, reading, meaning, bool(attached or reading.basic.accessories)))
        further += tuple(dict.fromkeys(word for word, _warning in doubts if word))
        meaning, disputed = checked_against_stated_size(line, reading, meaning)
        meaning, unknown_type = checked_for_type_letters(line, reading, meaning, further)
        disputed += unknown_type
        warnings += (*dict.fromkeys(warning for _word, warning in doubts), *disputed)
    other_bore = special_bore(line, reading, meaning.size) if split.unknown or not alone else None
    if other_bore:
        doubt = Phrase(_SPECIAL_BORE, (other_bore, meaning.size.d))
        meaning = meaning._replace(size=meaning.size._replace(d=None))
        disputed, warnings = (*disputed, doubt), (*warnings, doubt)
    item = None if alone else other_item(reading, line)
    if item:
        warnings = (Phrase(_ONLY_MENTIONED, (item,)), *warnings)
    basic, size = meaning.basic, meaning.size
    tree = tree_of(line, reading, split, meaning.maker, further, attached)
    parts = parts_of(line, tree, meaning.maker, size)
    accessories = basic.accessories
    for accessory in attached:
        accessories += () if accessory.basic.basic in accessories else (accessory.basic.basic,)
    unknown = tuple([part.text for part in parts if part.role == "unknown"])
    # A bearing that may have another bore is no duplicate of the usual one.
    doubtful = unknown or ((other_bore,) if other_bore else ())
    understood = not (unknown or disputed or item) and (basic.size.source or size.kind == Kind.ACCESSORY)
    return Designation(
        input=line.cleaned.given,
        status=Status.OK if understood else Status.PARTIAL,
        family=kinds()[size.kind].family,
        kind=size.kind,
        system=basic.system,
        basic=basic.basic,
        standard_basic=basic.standard_basic,
        series=basic.series,
        designation=tidied(line, reading, attached, further),
        maker=meaning.maker,
        d=size.d,
        D=size.D,
        B=size.B,
        r_min=size.r_min,
        size_source=size.source or None,
        features=meaning.features,
        parts=tuple(parts),
        unknown=unknown,
        ignored=ignored_in(line, parts),
        key=key_of(size.kind, meaning.name, meaning.features, accessories, doubtful, item),
        warnings=tuple([warning.said() for warning in warnings]),
        accessories=accessories,
        insert=basic.insert,
        mates=basic.mates,
        only_mentioned=bool(item),
        evidence=evidence,
        tree=tree,
        standard_split=basic.split or BasicSplit(basic.series if basic.series.isalpha() else ""),
    )
