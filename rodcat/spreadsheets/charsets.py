"""Turning a text file's bytes into text."""

import codecs
import re
from collections import Counter
from collections.abc import Callable
from itertools import islice, pairwise
from typing import NamedTuple

from rodcat.errors import InputError
from rodcat.language import _
from rodcat.spelling import spelt

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_SIGNS = "ºª°øØ½¼¾“”‘’´–—µ×²³±®€£¿¡№\xa0"
# For each language, its common letters beyond ASCII and its rare ones.
_WESTERN = (
    ("áéíóúñ", "ü"),
    ("áéíóúçãõê", "âôà"),
    ("éèàê", "çâôîûùëïœ"),
    ("äöüß", "é"),
    ("àèéìòù", ""),
    ("åäöæ", "é"),
)
_CENTRAL = (("ąćęłńóśźż", ""), ("áčéěířšůýž", "ďňťú"), ("ăâîşţ", ""), ("áéíóöőü", "úű"))
_CYRILLIC = (("оеаинтсрвлкмдпуяыьі", "гзбчйшжцхюфэщёїє"),)
_GREEK = (("αοιετσνηυρπκμλςάέίόή", "ύώγδωχθφβξζψ"),)
_RARE = 0.85  # what a rare letter counts for
# Of equals the first is taken.
_PAGES = {
    "cp1252": _WESTERN,
    "cp850": _WESTERN,
    "mac_roman": _WESTERN,
    "gbk": _WESTERN,  # it has some accented vowels too
    "cp1250": _CENTRAL,
    "cp1254": (("çğıöşüİ", ""),),
    "cp1251": _CYRILLIC,
    "cp866": _CYRILLIC,
    "koi8_r": _CYRILLIC,
    "cp1253": _GREEK,
}
_OTHER_PAGES = ["cp1251", "cp1250", "cp1252", "cp1256", "cp874", "cp932", "gbk", "cp949", "cp950"]
_WORD = re.compile(r"(?:[A-Za-z]|[^\x00-\x7f])+")
_MOST_WORDS = 500
_STRAY_BYTE = re.compile("[\udc80-\udcff]")
_NOT_ASCII = re.compile(r"[^\x00-\x7f]")
_FOREIGN_STRETCH = re.compile(rb"[\x80-\xff][^\r\n]{0,2000}")
_MOST_STRETCHES = 1000


class Decoded(NamedTuple):
    text: str
    encoding: str
    guessed: bool = False


def decode_bytes(data: bytes, encoding: str | None, is_known: Callable[[str], bool]) -> Decoded:
    """Follow the given encoding or the file's mark; else try UTF-8, and last the code pages.

    ``is_known`` tells words that the file is likely to hold.
    """
    if certain := encoding or _unicode_form(data):
        try:
            return Decoded(data.decode(certain).removeprefix("\ufeff"), certain)
        except LookupError:
            message = _("There is no encoding '{name}'. Try utf-8, utf-16, cp1252 or cp850.")
            raise InputError(message.format(name=certain)) from None
        except UnicodeError:
            message = _("The file is not whole {name} text. Name another encoding, or save it as UTF-8.")
            raise InputError(message.format(name=certain)) from None
    try:
        return Decoded(data.decode("utf-8-sig"), "utf-8")
    except UnicodeDecodeError:
        return _guess(data, is_known)


def _unicode_form(data: bytes) -> str | None:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    # Without a mark, UTF-16 shows by the zero half of each digit and Latin letter.
    even, odd = data[:2000:2], data[1:2000:2]
    for zeros, rest, encoding in ((odd, even, "utf-16-le"), (even, odd, "utf-16-be")):
        if zeros.count(0) > len(zeros) / 2 and rest.count(0) < len(rest) / 10:
            return encoding
    return None


def _guess(data: bytes, is_known: Callable[[str], bool]) -> Decoded:
    stretches = islice(_FOREIGN_STRETCH.finditer(data), _MOST_STRETCHES)
    sample = b" ".join(_word_before(data, found.start()) + found[0] for found in stretches)
    as_utf8 = sample.decode("utf-8", "surrogateescape")
    strays = len(_STRAY_BYTE.findall(as_utf8))
    if len(_NOT_ASCII.findall(as_utf8)) >= 2 * strays:
        # UTF-8 into which a Windows program pasted some letters.
        text = data.decode("utf-8-sig", "surrogateescape")
        mended = _STRAY_BYTE.sub(
            lambda found: found[0].encode("utf-8", "surrogateescape").decode("cp1252", "replace"), text
        )
        return Decoded(mended, "utf-8", guessed=True)
    page = _likeliest_page(sample, is_known) or _other_page(sample)
    return Decoded(data.decode(page, "replace"), page, guessed=True)


def _word_before(data: bytes, end: int) -> bytes:
    return re.split(rb"[^A-Za-z]", data[max(end - 30, 0) : end])[-1]


def _likeliest_page(sample: bytes, is_known: Callable[[str], bool]) -> str | None:
    """Judge each page by the words that it makes: charset-normalizer misjudges short lists."""
    scores: dict[str, tuple[int, float]] = {}
    for page in dict.fromkeys((*_PAGES, *_OTHER_PAGES)):
        found = _WORD.findall(sample.decode(page, "replace"))
        words = [word for word in dict.fromkeys(found) if not word.isascii()][:_MOST_WORDS]
        languages = _PAGES.get(page, ())
        sound = (word for word in words if _is_shaped_as_a_word(word, languages not in (_CYRILLIC, _GREEK)))
        letters = Counter(_NOT_ASCII.findall("".join(sound)))
        likely = max((_fitting(letters, *language) for language in languages), default=0)
        share = likely / max(len(_NOT_ASCII.findall("".join(words))), 1)
        known = sum(word.isalpha() and _is_cased_as_a_word(word) and is_known(word) for word in words)
        scores[page] = (known, share)
    by_words = max(scores, key=scores.__getitem__)
    by_letters = max(scores, key=lambda page: scores[page][1])
    if scores[by_words][0] > scores[by_letters][0]:
        return by_words
    return by_letters if scores[by_letters][1] >= 0.8 or scores[by_letters][0] else None


def _fitting(letters: Counter[str], common: str, rare: str) -> float:
    weights = dict.fromkeys(rare + rare.upper(), _RARE) | dict.fromkeys(common + common.upper() + _SIGNS, 1.0)
    return sum(weights.get(letter, 0) * count for letter, count in letters.items())


def _is_shaped_as_a_word(word: str, is_latin: bool) -> bool:
    """A Latin word has a few letters beyond ASCII; a Greek or Cyrillic one has nothing else."""
    foreign = len(_NOT_ASCII.findall(word))
    has_fitting_share = foreign <= max(2, 0.6 * len(word)) if is_latin else foreign >= len(word) - 1
    core = word.strip("“”‘’¿¡°º®\xa0–—")
    has_sign_inside = len(core) > 2 and not re.sub("[’´–×\xa0]", "", core).isalpha()
    return has_fitting_share and not has_sign_inside and _is_cased_as_a_word(word)


def _is_cased_as_a_word(word: str) -> bool:
    """A wrong page makes "CÛdigo" of "Código", and "CóDIGO" of "CÓDIGO"."""
    letters = [character for character in word if character not in "ºªµß"]
    return not any(
        not (before + after).isascii() and before.islower() and after.isupper()
        for before, after in pairwise(letters)
    ) and not any(
        first.isupper() and second.isupper() and not second.isascii() and third.islower()
        for first, second, third in zip(letters, letters[1:], letters[2:], strict=False)
    )


def _other_page(sample: bytes) -> str:
    from charset_normalizer import from_bytes

    match = from_bytes(sample, cp_isolation=_OTHER_PAGES).best()
    if match is None:
        raise InputError(
            spelt(
                _("The file's encoding cannot be told. Name it with {encoding}, or save the file as UTF-8.")
            )
        )
    return match.encoding
