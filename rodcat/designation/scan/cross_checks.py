"""What the rest of a line says about its bearing: stray codes, telling words and stated sizes."""

import re
from collections.abc import Iterator, Sequence

from rodcat.designation.codes.lexicon import everyone
from rodcat.designation.codes.suffixes import Pick, is_unmistakable, split_suffix
from rodcat.designation.parse.basic_number import Phrase
from rodcat.designation.rank.readings import Reading
from rodcat.designation.result.features_and_size import Meaning
from rodcat.designation.scan.line import Line
from rodcat.designation.scan.stated_size import is_among, stated_size
from rodcat.designation.scan.styles import is_at_odds, is_mounted
from rodcat.designation.scan.words import Word, contradicts, is_sayable, names_another_article
from rodcat.language import N_
from rodcat.reference.kinds import Kind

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
_MADE_WITH_TAPERED_BORES = (Kind.SPHERICAL_ROLLER, Kind.SELF_ALIGNING_BALL, Kind.TOROIDAL_ROLLER, Kind.INSERT)
_TALK = ("filler", "style", "link", "machine", "goods", "foreign")


def stray_picks(line: Line, reading: Reading, start: int, end: int) -> Iterator[Pick]:
    """Yield codes that stand apart from the number, as in ``6205 SKF 2RS`` and ``6205ZZ (C3)``.

    One that comes after other talk may be a shelf's name as well as a code, and is yielded as unknown.
    So are a few unknown letters hard before the number.
    """
    letters = _LETTERS_BEFORE.search(line.codes, start, reading.head.start)
    if letters and reading.basic.basic.isdigit() and not _is_stray_code(letters[1], reading):
        yield Pick(letters.start(1), letters.end(1), letters[1], None)
    for word in line.words:  # a word in another script may say "stainless" or "sealed"
        if (
            word.role == "foreign"
            and reading.end <= word.start < end
            and not _talk_between(line, reading.end, word.start)
        ):
            yield Pick(word.start, word.end, line.cleaned.upper[word.start : word.end], None)
    said = {pick.sense.slot: pick.sense.settings for pick in reading.picks if pick.sense}
    for first, last in ((start, reading.head.start), (reading.end, end)):
        for found in _STRAY.finditer(line.codes, first, max(first, last)):
            if not _is_stray_code(found[0], reading):
                continue
            between = (found.end(), last) if last <= reading.head.start else (first, found.start())
            near = not _talk_between(line, *between)
            for pick in split_suffix(found[0], reading.setting, everyone())[0].picks:
                if pick.sense and said.get(pick.sense.slot) != pick.sense.settings:
                    sense = pick.sense if near and pick.sense.slot not in said else None  # ZZ or 2RS
                    said[pick.sense.slot] = pick.sense.settings
                    yield Pick(found.start() + pick.start, found.start() + pick.end, pick.text, sense)
            first = found.end() if near else first


def _is_stray_code(text: str, reading: Reading) -> bool:
    """Site tags such as (F) and (COM) can be spelt from codes too, so only the unmistakable ones count."""
    split = split_suffix(text, reading.setting, everyone())[0]
    if split.unknown or (len(split.picks) > 1 and text.isalpha()):
        return False
    slots = {pick.sense.slot for pick in split.picks if pick.sense and len(pick.text) > 1}
    return "closure" in slots or (
        not slots.isdisjoint(_STRAY_SLOTS) and any(map(is_unmistakable, split.picks))
    )


def _talk_between(line: Line, start: int, end: int) -> bool:
    words = (word for word in line.words if start <= word.start < end)
    return any(map(str.isalnum, line.codes[start:end])) or any(w.role in _TALK for w in words)


def doubtful_words(
    line: Line, reading: Reading, meaning: Meaning, has_accessories: bool
) -> Iterator[tuple[Pick | None, Phrase]]:
    """Yield a warning for each word at odds with the number; one that may change the item is unknown."""
    basic = meaning.basic
    first_noun = next((word.start for word in line.words if word.role == "noun"), reading.head.start)
    takes_accessories = has_accessories or basic.kind in (Kind.ACCESSORY, Kind.HOUSED_UNIT, Kind.INSERT)
    halves = {word.value for word in line.words if word.role == "half"}
    for word in line.words:
        typed = line.cleaned.typed[word.start : word.end]
        unknown = Pick(word.start, word.end, line.cleaned.upper[word.start : word.end], None)
        uncoded = Phrase(N_("The line says '{0}', but the number has no code for that."), (typed,))
        if names_another_article(word, basic.kind):
            yield unknown, uncoded
        elif contradicts(word, basic.kind):
            if (tapered := _bore_word(word, basic.kind)) is None:
                yield (
                    None,
                    Phrase(N_("The line says '{0}', but {1} is not of that type."), (typed, basic.basic)),
                )
            elif tapered != (meaning.features.bore != "cylindrical"):
                yield unknown, uncoded
        elif word.role == "style":
            if is_mounted(basic.kind) and is_at_odds(word, meaning.features):
                yield unknown, uncoded
        elif word.role == "feature":
            feature, values = word.value.split("=")
            of_a_housing = feature == "flange" and basic.kind == Kind.HOUSED_UNIT
            if str(getattr(meaning.features, feature)) not in values.split("|") and not of_a_housing:
                yield unknown, uncoded
        elif (word.role in ("companion", "part") and not _is_a_feature_too(word, line)) or (
            word.role == "accessory" and not takes_accessories
        ):
            yield (
                unknown,
                Phrase(N_("The line says '{0}': the item may be more or other than the bearing."), (typed,)),
            )
        elif (
            word.role == "half" and len(halves) == 1 and "tapered" in basic.kind and word.value != basic.part
        ):
            yield (
                unknown,
                Phrase(N_("The line says '{0}', so it may be only that part of {1}."), (typed, basic.basic)),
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


def _is_a_feature_too(word: Word, line: Line) -> bool:
    return any(other.start == word.start and other.role == "feature" for other in line.words)


def _bore_word(word: Word, kind: str) -> bool | None:
    """'Tapered' and 'cylindrical' are also said of a bore. Return whether the word calls it tapered."""
    shape = word.value.split()[0]
    return (
        shape == "tapered"
        if kind in _MADE_WITH_TAPERED_BORES and shape in ("tapered", "cylindrical")
        else None
    )


def checked_against_stated_size(
    line: Line, reading: Reading, meaning: Meaning
) -> tuple[Meaning, tuple[Phrase, ...]]:
    """Withhold each size that the line itself gives differently: it may be a special, or a slip."""
    found = stated_size(line)
    if found is None or reading.head.start <= found.start() < reading.head.end:
        return meaning, ()
    size = meaning.size
    known = (size.d, size.D, size.B)
    agreed = [ours if is_among(ours, found) else None for ours in known]
    if tuple(agreed) == known:
        return meaning, ()
    typed = line.cleaned.typed[found.start() : found.end()]
    usual = " × ".join(f"{figure:g}" if figure else "?" for figure in known)
    doubt = Phrase(
        N_("The line gives the size as {0}, but {1} is {2} mm: measure it."),
        (typed, meaning.basic.basic, usual),
    )
    return meaning._replace(size=size._replace(d=agreed[0], D=agreed[1], B=agreed[2])), (doubt,)


def checked_for_type_letters(
    line: Line, reading: Reading, meaning: Meaning, apart: Sequence[Pick]
) -> tuple[Meaning, tuple[Phrase, ...]]:
    """Withhold the size of ``NJX 6205``: unknown letters before a number may make it another type."""
    letters = next((p for p in apart if p.sense is None and p.end + 1 == reading.head.start), None)
    if letters is None or not line.codes.startswith(letters.text, letters.start):
        return meaning, ()
    typed, size = line.cleaned.typed[letters.start : letters.end], meaning.size
    if len(typed) > 2 and is_sayable(letters.text) and not typed.isupper():
        return meaning, ()
    doubt = Phrase(
        N_(
            "'{0}' may make this another type, so no size is given. If it is only a brand, look up {1} alone."
        ),
        (typed, meaning.basic.basic),
    )
    return meaning._replace(size=size._replace(d=None, D=None, B=None, r_min=None, source="")), (doubt,)
