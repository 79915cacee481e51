"""Turning a text file's bytes into text."""

import codecs
import re
from typing import NamedTuple

from rodcat.errors import InputError
from rodcat.language import _

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_WESTERN_PAGES = ("cp1252", "cp850", "mac_roman", "gbk")  # the last has some accented vowels too
_OTHER_PAGES = ["cp1251", "cp1250", "cp1252", "cp1253", "cp1254", "cp866", "cp932", "gbk", "cp949", "cp950"]
_WESTERN = frozenset("áéíóúñüçãõâêôàäëïöîûßèìòùÁÉÍÓÚÑÜÇÃÕÂÊÔÄÖºª°øØ½¼¾“”‘’´–—µ×²³±®€£¿¡\xa0")
_STRAY_BYTE = re.compile("[\udc80-\udcff]")
_NOT_ASCII = re.compile(r"[^\x00-\x7f]")
_SAMPLE_BYTES = 200_000


class Decoded(NamedTuple):
    text: str
    encoding: str
    guessed: bool = False


def decode_bytes(data: bytes, encoding: str | None = None) -> Decoded:
    """Follow the given encoding or the file's mark; else try UTF-8, and last the code pages."""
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
        return _guess(data)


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


def _guess(data: bytes) -> Decoded:
    sample = b"\n".join(line for line in data.splitlines() if not line.isascii())[:_SAMPLE_BYTES]
    as_utf8 = sample.decode("utf-8", "surrogateescape")
    strays = len(_STRAY_BYTE.findall(as_utf8))
    if len(_NOT_ASCII.findall(as_utf8)) >= 2 * strays:
        # UTF-8 into which a Windows program pasted some letters.
        text = data.decode("utf-8-sig", "surrogateescape")
        mended = _STRAY_BYTE.sub(
            lambda found: found[0].encode("utf-8", "surrogateescape").decode("cp1252", "replace"), text
        )
        return Decoded(mended, "utf-8", guessed=True)
    page = _western_page(sample) or _other_page(sample)
    return Decoded(data.decode(page, "replace"), page, guessed=True)


def _western_page(sample: bytes) -> str | None:
    """charset-normalizer takes short Spanish lists for Polish or Chinese, so the usual pages go first."""
    runs = re.findall(rb"[\x80-\xff]+", sample)
    if sum(len(run) for run in runs if len(run) > 2) > sum(map(len, runs)) / 4:
        return None  # whole words of such bytes are another alphabet
    letters = {page: _NOT_ASCII.findall(sample.decode(page, "replace")) for page in _WESTERN_PAGES}
    share = {page: sum(map(_WESTERN.__contains__, found)) / len(found) for page, found in letters.items()}
    best = max(share, key=share.__getitem__)
    return best if share[best] >= 0.8 else None


def _other_page(sample: bytes) -> str:
    from charset_normalizer import from_bytes

    match = from_bytes(sample, cp_isolation=_OTHER_PAGES).best()
    if match is None:
        raise InputError(
            _("The file's encoding cannot be told. Name it with --encoding, or save the file as UTF-8.")
        )
    return match.encoding
