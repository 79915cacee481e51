"""The encoding of stdout and stderr, so that no sign of an answer turns into a question mark."""

import codecs
import io
import os
import sys
import unicodedata

_SPELLED = {
    "✓": "OK",
    "✗": "X",
    "≤": "<=",
    "≥": ">=",
    "≈": "~",
    "±": "+/-",
    "∓": "-/+",
    "×": "x",
    "·": "*",
    "√": "sqrt",
    "°": " deg",
    "→": "->",
    "′": "'",
    "″": '"',
    "Ø": "D",
    "⌀": "D",
    "⁄": "/",
    **dict.fromkeys("µμ", "u"),
    **dict.fromkeys("−–—─━", "-"),
    **dict.fromkeys("“”", '"'),
    **dict.fromkeys("‘’", "'"),
    **dict.fromkeys("¿¡", ""),
    "│": "|",
}


def prepare_streams() -> None:
    """Write UTF-8 to pipes and files, for which Windows would pick a code page, unless the user chose one."""
    codecs.register_error("spelled", _spell)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            keeps_its_own = stream.isatty() or os.environ.get("PYTHONIOENCODING")
            stream.reconfigure(encoding=stream.encoding if keeps_its_own else "utf-8", errors="spelled")


def in_ascii(character: str) -> str:
    r"""Spell a character in ASCII. One that has no such spelling is escaped, so nothing is lost.

    >>> [in_ascii(character) for character in "≤κ⁶ñЖ"]
    ['<=', 'kappa', '^6', 'n', '\\u0416']
    """
    if character in _SPELLED:
        return _SPELLED[character]
    name = unicodedata.name(character, "")
    if name.startswith("GREEK"):
        letter = name.partition(" LETTER ")[2].replace("LAMDA", "LAMBDA")
        if letter.isalpha():
            return letter.lower() if character.islower() else letter.title()
    if "\u2500" <= character <= "\u25ff":  # the lines and blocks of sketches and charts
        return "#"
    parts = unicodedata.normalize("NFKD", character)
    plain = "".join(_SPELLED.get(part, part) for part in parts if not unicodedata.combining(part))
    if not plain.isascii():
        return character.encode("ascii", "backslashreplace").decode()
    return {"SUPERSCRIPT": "^", "VULGAR": " "}.get(name.partition(" ")[0], "") + plain


def _spell(error: UnicodeError) -> tuple[str, int]:
    if not isinstance(error, UnicodeEncodeError):
        raise error
    first, *rest = map(in_ascii, error.object[error.start : error.end])
    if first.startswith("^"):  # one mark for a whole power: 10⁻⁶
        rest = [spelled.removeprefix("^") for spelled in rest]
    return "".join((first, *rest)), error.end
