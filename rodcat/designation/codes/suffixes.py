"""Splitting what follows a basic number into codes.

People fuse, split, reorder and blend codes, so every split is tried and the cheapest wins. A split is
cheap when it has few codes, all of one maker, in that maker's order. What no split covers is unknown.
"""

import re
from collections.abc import Iterator
from functools import cache, lru_cache
from typing import NamedTuple

from rodcat.designation.codes.lexicon import Sense, Setting, everyone, in_order_for, senses, spellings
from rodcat.designation.rank import weights

LONGEST_CODE = 10
LONGEST_SUFFIX = 48  # characters tried; the rest is unknown
SPLITS_KEPT = 8
_CODE_CHARACTER = re.compile(r"[^ \-/.*&#,]")
_LIKE_A_CODE = re.compile(r"[A-Z]{1,2}\d{3}")
_LIKE_A_WORD = re.compile(r"[A-Z]*[AEIOU][A-Z]*")
_VALUE = re.compile(r"\d{1,4}")
_LONG_VALUE = re.compile(r"\d{3,4}")


_REPEATABLE = frozenset({"design", "special", "material", "ring", "lubrication", "order", "range", "spacer"})


class Pick(NamedTuple):
    """A code, or with no sense an unknown piece. Places count separators too."""

    start: int
    end: int
    text: str
    sense: Sense | None


class Split(NamedTuple):
    cost: float
    picks: tuple[Pick, ...]
    makers: int  # those who would write all of these codes
    orderly: int  # those of them who would write them in this order
    blended: bool
    unknown: int  # how many of the picks are not understood


class _Suffix(NamedTuple):
    text: str  # without separators
    places: list[int]
    breaks: frozenset[int]  # where a separator stood, and both ends


@lru_cache(maxsize=16384)
def split_suffix(typed: str, setting: Setting, prefix_makers: int) -> tuple[Split, ...]:
    """Return the best split of a suffix, then any rivals that are as likely.

    ``typed`` is in capitals, but for NSK's two lower-case material letters.
    """
    suffix = _without_separators(typed)
    splits = _splits(suffix, setting, prefix_makers, False) or _splits(suffix, setting, prefix_makers, True)
    best, *rest = splits
    likely = [best, *(split for split in rest[:SPLITS_KEPT] if split.cost - best.cost < weights.RIVAL_MARGIN)]
    if len(likely) > 1 and best.makers.bit_count() == 1 and all(s.makers == best.makers for s in likely):
        # The codes have told the maker, so its own meanings win as if it had been named.
        own = [sum(bool(p.sense and p.sense.listed_by & best.makers) for p in s.picks) for s in likely]
        return tuple(split for split, count in zip(likely, own, strict=True) if count == max(own))
    return tuple(likely)


def _splits(suffix: _Suffix, setting: Setting, prefix_makers: int, with_unknowns: bool) -> list[Split]:
    size, named = len(suffix.text), setting.named
    reached: list[list[Split]] = [[] for _place in range(size + 1)]
    reached[0].append(Split(0, (), prefix_makers, prefix_makers, False, 0))
    for start, splits in enumerate(reached[:size]):
        if not splits:
            continue
        if len(splits) > 2:
            splits = sorted(splits, key=_preference)[:SPLITS_KEPT]
        for end, sense in _codes_at(suffix, start, setting) if start < LONGEST_SUFFIX else ():
            pick = _pick(suffix, start, end, sense)
            for split in splits:
                if longer := _with_code(split, pick, sense, suffix, start, named):
                    reached[end].append(longer)
        for end, skipped in _with_unknown(splits, suffix, start) if with_unknowns else ():
            reached[end].append(skipped)
    return sorted(reached[size], key=_preference)


def _preference(split: Split) -> tuple[float, int]:
    makers = split.orderly or split.makers
    return round(split.cost, 3), makers & -makers


def _without_separators(typed: str) -> _Suffix:
    places = [found.start() for found in _CODE_CHARACTER.finditer(typed)]
    text = "".join(typed[place] for place in places)
    breaks = {at for at in range(1, len(places)) if places[at] - places[at - 1] > 1 or text[at] == "+"}
    return _Suffix(text, places, frozenset({0, len(places), *breaks}))


def _pick(suffix: _Suffix, start: int, end: int, sense: Sense | None) -> Pick:
    return Pick(suffix.places[start], suffix.places[end - 1] + 1, suffix.text[start:end].upper(), sense)


def _inside_a_figure(suffix: _Suffix, place: int) -> bool:
    return place not in suffix.breaks and suffix.text[place - 1 : place + 1].isdigit()


def _is_whole_value(suffix: _Suffix, start: int, end: int) -> bool:
    """Whether a code's digits are one whole figure: MT33 2 holds no MT332."""
    joined = (suffix.text[place - 1 : place + 1] for place in suffix.breaks if start < place < end)
    return not _inside_a_figure(suffix, end) and not any(map(str.isdigit, joined))


def _codes_at(suffix: _Suffix, start: int, setting: Setting) -> Iterator[tuple[int, Sense]]:
    published: dict[int, int] = {}  # the makers that list this very code: VA201 is not one of the VA###
    for length, spelling, takes_a_value in _spellings_at(suffix.text[start : start + LONGEST_CODE]):
        if not takes_a_value or _is_whole_value(suffix, start, start + length):
            for sense in senses(spelling, "suffix", setting):
                if not takes_a_value:
                    published[length] = published.get(length, 0) | sense.listed_by
                elif sense.listed_by & published.get(length, 0):
                    continue
                yield start + length, sense


@lru_cache(maxsize=8192)
def _spellings_at(text: str) -> list[tuple[int, str, bool]]:
    """Return the length and spelling of each known code that begins a text, and whether it holds a value."""
    known, found = spellings("suffix"), []
    for length in range(1, len(text) + 1):
        written = text[:length]
        capitals = written.upper()
        if capitals.isalpha():
            if capitals not in _beginnings():
                break
            if capitals not in known and written not in known:
                continue
        valued = _VALUE.sub("#", capitals), _LONG_VALUE.sub("###", capitals)
        # A plus sign is also a mere separator: 6304+ZZ.
        forms = dict.fromkeys((capitals, written, capitals.removeprefix("+"), *valued))
        found += [(length, form, "#" in form) for form in forms if form in known]
    return found


@cache
def _beginnings() -> frozenset[str]:
    known = map(str.upper, spellings("suffix"))
    return frozenset(code[:length] for code in known for length in range(1, len(code) + 1))


def _with_code(
    split: Split, pick: Pick, sense: Sense, suffix: _Suffix, start: int, named: int
) -> Split | None:
    end = start + len(pick.text)
    before = split.picks[-1] if split.picks else None
    fused = start not in suffix.breaks
    if not _may_stand(sense, split, end == len(suffix.text), named) or _clashes(pick, sense, split):
        return None
    if before and not before.sense and fused and not is_unmistakable(pick):
        return None
    cost = split.cost + weights.PER_CODE
    if pick.end - pick.start > len(pick.text):
        if fused and end not in suffix.breaks:  # ZZ 2RS holds no Z2
            return None
        cost += weights.ACROSS_A_SEPARATOR * sum(start < place < end for place in suffix.breaks)
    if named and not sense.listed_by & named:
        cost += weights.TRADE_WIDE if sense.used_by & named else weights.OF_ANOTHER_MAKER
    makers, blended = split.makers & sense.used_by, split.blended
    if not makers:
        if not is_unmistakable(pick):
            return None
        makers, blended, cost = sense.used_by, True, cost + weights.BLENDED
    in_order = in_order_for(before.sense.slot, sense.slot) if before and before.sense else everyone()
    # The order is judged by those likeliest to have written the code: M after DB is a preload, not a cage.
    if not in_order & (makers & named or makers & sense.listed_by or makers):
        if before and fused and len(pick.text) == len(before.text) == 1 and not in_order & makers:
            return None
        cost += weights.OUT_OF_ORDER
    return Split(
        cost, (*split.picks, pick), makers, split.orderly & makers & in_order, blended, split.unknown
    )


def _may_stand(sense: Sense, split: Split, at_end: bool, named: int) -> bool:
    before = split.picks[-1].sense if split.picks else None
    implied = split.makers & (split.makers - 1) == 0 and split.makers & sense.listed_by
    return not (
        (sense.needs_maker and not (sense.listed_by & named or implied))
        or (sense.after and not (before and before.slot in sense.after))
        or (sense.first and split.picks)
        or (sense.last and not at_end)
        or (sense.slot == "angle" and before and before.slot not in ("design", "range"))
    )


def _clashes(pick: Pick, sense: Sense, split: Split) -> bool:
    """A number has one code a slot, and no two codes that contradict each other."""
    for _start, _end, text, earlier in split.picks:
        if earlier is None:
            continue
        if earlier.exclusive & sense.exclusive and _contradict(earlier, sense):
            return True
        if earlier.slot == sense.slot and not _may_share_a_slot(text, earlier, pick.text, sense):
            return True
    return False


def _contradict(one: Sense, other: Sense) -> bool:
    values = dict(one.settings)
    return any(name in one.exclusive and values[name] != value for name, value in other.settings)


def _may_share_a_slot(earlier_text: str, earlier: Sense, text: str, sense: Sense) -> bool:
    if sense.settings and earlier.settings == sense.settings and min(len(earlier_text), len(text)) > 1:
        return True  # said twice: 2Z ZZ
    if sense.slot == "closure":  # a shield and a seal: ZDU
        one, other = dict(earlier.settings), dict(sense.settings)
        return (
            one.get("closure_sides") == other.get("closure_sides") == 1 and one["closure"] != other["closure"]
        )
    return sense.slot in _REPEATABLE and earlier_text != text


def is_unmistakable(pick: Pick) -> bool:
    """Say whether a code is unlikely to turn up by chance among other letters, as 2RS, C3 and ZZ are."""
    if pick.sense is None or len(pick.text) < 2:
        return False
    return len(pick.text) > 2 or not pick.text.isalpha() or pick.text in ("ZZ", "CM", "DB", "DF", "DT", "NR")


def _with_unknown(splits: list[Split], suffix: _Suffix, start: int) -> Iterator[tuple[int, Split]]:
    """Skip an unknown piece, up to any place before the next separator."""
    if _inside_a_figure(suffix, start):
        return
    fused = start not in suffix.breaks
    last = min(place for place in suffix.breaks if place > start)
    first = max(place for place in suffix.breaks if place <= start)
    if (
        fused
        and suffix.text[first:last].isalpha()
        and last - first > 2
        and suffix.text[first:last] in spellings("suffix")
    ):
        return  # MAX, where it cannot stand, is still not MA and an unknown X
    like_a_code = bool(_LIKE_A_CODE.fullmatch(suffix.text, start, last))
    like_a_word = bool(_LIKE_A_WORD.fullmatch(suffix.text, start, last))
    able = [s for s in splits if not fused or _can_precede_unknown(s.picks[-1], like_a_code, like_a_word)][:2]
    for end in range(start + 1, last + 1) if start < LONGEST_SUFFIX and not like_a_code else (last,):
        if end == last or (end < LONGEST_SUFFIX and not _inside_a_figure(suffix, end)):
            pick, cost = (
                _pick(suffix, start, end, None),
                weights.PER_UNKNOWN + weights.PER_UNKNOWN_CHARACTER * (end - start),
            )
            for split in able:
                yield end, Split(split.cost + cost, (*split.picks, pick), *split[2:5], split.unknown + 1)


def _can_precede_unknown(pick: Pick, like_a_code: bool, like_a_word: bool) -> bool:
    """Say whether a code still counts when unknown characters follow it with no separator.

    Almost any word begins with letters that are some code, so before a word-like rest the code must be
    unmistakable: ZZ counts in ZZXQ and W in WU599, but N does not in NUPU, nor NY in NYLON.
    """
    if pick.sense is None or len(pick.text) != pick.end - pick.start:
        return False
    if like_a_word:
        return is_unmistakable(pick) or (len(pick.text) > 1 and pick.sense.slot == "closure")
    return like_a_code or len(pick.text) > 1
