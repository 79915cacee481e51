"""Plain forms of a text, so that its spellings can be matched with each other."""

import re
import unicodedata

_SEPARATORS = re.compile(r"[\W_]+")


def without_accents(text: str) -> str:
    """Drop accents, and write ligatures and full-width characters plainly.

    >>> without_accents("Cónico ６２０５")
    'Conico 6205'
    """
    if text.isascii():
        return text
    return "".join(c for c in unicodedata.normalize("NFKD", text) if not unicodedata.combining(c))


def folded(text: str) -> str:
    """Return the text in lower case and without accents.

    >>> folded("Größe Nº")
    'grosse no'
    """
    return without_accents(text.casefold())


def folded_phrase(text: str) -> str:
    """Fold a name or a heading, and leave one space between its words."""
    return " ".join(folded(text).split())


def without_separators(text: str, keep: str = "") -> str:
    """Return only the letters and digits, and the signs in ``keep``.

    >>> without_separators("6205-2RS1/C3"), without_separators("619 / 2.5", keep="/.")
    ('62052RS1C3', '619/2.5')
    """
    if not keep:
        return text if text.isalnum() else _SEPARATORS.sub("", text)
    return "".join(c for c in text if c.isalnum() or c in keep)
