"""Finding the tables that a name, or a few words, stand for."""

import re
from collections.abc import Sequence
from difflib import get_close_matches

from rodcat.errors import NotFoundError
from rodcat.language import _
from rodcat.reference.tables import TableEntry
from rodcat.text import folded

LONGEST_NAME = 100


def tables_meant(text: str, entries: Sequence[TableEntry]) -> list[TableEntry]:
    """Return the table of that name, else those that have all the words; no text means every table."""
    words = _words(text[:LONGEST_NAME])
    name = "-".join(words)
    found = [entry for entry in entries if entry.name == name] or [
        entry
        for entry in entries
        if {*words} <= {*_words(f"{entry.name} {entry.subject} {_(entry.title)} {entry.keywords}")}
    ]
    if found and (words or not text.strip()):
        return found
    if near := get_close_matches(name, [entry.name for entry in entries]):
        message = _("There is no table '{name}'. The nearest names are: {names}.")
        raise NotFoundError(message.format(name=text[:LONGEST_NAME], names=", ".join(near)))
    message = _("There is no table '{name}'. 'rodcat table' lists them.")
    raise NotFoundError(message.format(name=text[:LONGEST_NAME]))


def _words(text: str) -> list[str]:
    """Keywords are kept without accents."""
    return re.findall("[a-z0-9]+", folded(text))
