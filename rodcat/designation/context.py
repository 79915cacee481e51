"""What the rest of a line says about its bearing: stray codes, telling words and stated sizes."""

import re
from collections.abc import Iterator

from rodcat.designation.basics import Phrase
from rodcat.designation.describing import Meaning
from rodcat.designation.line import MASK, Line
from rodcat.designation.readings import Reading
from rodcat.designation.suffixes import Pick, is_unmistakable, split_suffix
from rodcat.designation.vocabulary import everyone
from rodcat.language import N_
from rodcat.reference.kinds import kinds

_STRAY = re.compile(r"[A-Z\d][A-Z\d/.+-]*[A-Z\d]")
_LETTERS_BEFORE = re.compile(r"(?<![^\s,\0])([A-Z]{2,4})[ -]$")  # they may be type letters
_STRAY_SLOTS = (
    "clearance",
    "precision",
    "arrangement",
    "lubrication",
    "cage",
    "ring",
    "material",
    "special",
)
_STATED_SIZE = re.compile(
    r"(?<![A-Z\d.,])(\d+(?:[.,]\d+)?) ?[X*] ?(\d+(?:[.,]\d+)?) ?[X*] ?(\d+(?:[.,]\d+)?)"
)
_STATED_SIZE_TOLERANCE_MM = 0.3


def stray_picks(line: Line, reading: Reading, start: int, end: int) -> Iterator[Pick]:
    """Yield codes that stand apart from the number, as in ``6205 SKF 2RS`` and ``6205ZZ (C3)``.

    One that comes after other talk may be a shelf's name as well as a code, and is yielded as unknown.
    So are a few unknown letters hard before the number.
    """
    letters = _LETTERS_BEFORE.search(line.codes, start, reading.head.start)
    if letters and reading.basic.basic.isdigit() and not _is_stray_code(letters[1], reading):
        yield Pick(letters.start(1), letters.end(1), letters[1], None)
    used = {pick.sense.slot for pick in reading.picks if pick.sense}
    for first, last in ((start, reading.head.start), (reading.end, end)):
        for found in _STRAY.finditer(line.codes, first, max(first, last)):
            split = split_suffix(found[0], reading.setting, everyone())[0]
            slots = {pick.sense.slot for pick in split.picks if pick.sense and len(pick.text) > 1}
            if split.unknown or slots & used or not _is_telling(found[0], split.picks, slots):
                continue
            used |= slots
            between = (
                (found.end(), reading.head.start) if last <= reading.head.start else (first, found.start())
            )
            near = not _talk_between(line, *between)
            for pick in split.picks:
                sense = pick.sense if near else None
                yield Pick(found.start() + pick.start, found.start() + pick.end, pick.text, sense)
            first = found.end() if near else first


def _is_stray_code(text: str, reading: Reading) -> bool:
    split = split_suffix(text, reading.setting, everyone())[0]
    return not split.unknown and _is_telling(
        text, split.picks, {p.sense.slot for p in split.picks if p.sense}
    )


def _is_telling(text: str, picks: tuple[Pick, ...], slots: set[str]) -> bool:
    """Site tags such as (F) and (COM) can be spelt from codes too; these cannot be by chance."""
    if len(picks) > 1 and text.isalpha():
        return False
    return "closure" in slots or (not slots.isdisjoint(_STRAY_SLOTS) and any(map(is_unmistakable, picks)))


def _talk_between(line: Line, start: int, end: int) -> bool:
    words = (word for word in line.words if start <= word.start < end)
    return any(map(str.isalnum, line.codes[start:end])) or any(w.role in ("filler", "goods") for w in words)


def doubtful_words(line: Line, reading: Reading, meaning: Meaning) -> Iterator[tuple[Pick | None, Phrase]]:
    """Yield a warning for each word at odds with the number; one that may change the item is unknown."""
    groups = kinds()[meaning.basic.kind].groups
    first_noun = next((word.start for word in line.words if word.role == "noun"), reading.head.start)
    for word in line.words:
        typed = line.cleaned.typed[word.start : word.end]
        unknown = Pick(word.start, word.end, line.cleaned.upper[word.start : word.end], None)
        if (
            word.role == "type"
            and groups.isdisjoint(word.value.split())
            and not _is_of_the_bore(word.value, meaning)
        ):
            yield (
                None,
                Phrase(N_("The line says '{0}', but {1} is not of that type."), (typed, meaning.basic.basic)),
            )
        elif word.role == "feature":
            feature, values = word.value.split("=")
            if getattr(meaning.features, feature) not in values.split("|"):
                yield (
                    unknown,
                    Phrase(N_("The line says '{0}', but the number has no code for that."), (typed,)),
                )
        elif (
            word.role == "goods"
            and word.start < first_noun
            and line.codes[word.end : first_noun].strip("- ,")
        ):
            yield (
                unknown,
                Phrase(N_("The item may be '{0}' with this bearing, not the bearing itself."), (typed,)),
            )
            first_noun = 0


def _is_of_the_bore(word_value: str, meaning: Meaning) -> bool:
    """'Tapered' and 'cylindrical' are also said of a bore."""
    tapered = meaning.features.bore != "cylindrical"
    return word_value.startswith("tapered" if tapered else "cylindrical") and meaning.basic.kind in (
        "spherical_roller",
        "self_aligning_ball",
        "insert",
    )


def checked_against_stated_size(
    line: Line, reading: Reading, meaning: Meaning
) -> tuple[Meaning, tuple[Phrase, ...]]:
    """Withhold each size that the line itself gives differently: it may be a special, or a slip."""
    found = _STATED_SIZE.search(line.numbers) if MASK in line.codes else None
    if found is None or reading.head.start <= found.start() < reading.head.end:
        return meaning, ()
    size = meaning.size
    stated = [float(figure.replace(",", ".")) for figure in found.groups()]
    known = (size.d, size.D, size.B)
    agreed = [
        ours if ours and any(abs(ours - figure) <= _STATED_SIZE_TOLERANCE_MM for figure in stated) else None
        for ours in known
    ]
    if tuple(agreed) == known:
        return meaning, ()
    typed = line.cleaned.typed[found.start() : found.end()]
    usual = " × ".join(f"{figure:g}" if figure else "?" for figure in known)
    doubt = Phrase(
        N_("The line gives the size as {0}, but {1} is {2} mm: measure it."),
        (typed, meaning.basic.basic, usual),
    )
    return meaning._replace(size=size._replace(d=agreed[0], D=agreed[1], B=agreed[2])), (doubt,)
