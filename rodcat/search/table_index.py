"""Reference tables by their subject."""

import re
from collections.abc import Sequence

from rodcat.language import _
from rodcat.reference.tables import TableEntry
from rodcat.search.hits import Hit, HitType
from rodcat.search.vocabulary import is_filler, stem

SHORTEST_BEGUN = 3
SILENT = frozenset(
    map(stem, ("table", "tabla", "chart", "guide", "guía", "how", "to", "cómo", "what", "qué"))
)


def _stems(text: str) -> list[str]:
    return [stem(word) for word in re.findall(r"[^\W_]+", text)]


def _spaced(text: str) -> str:
    """Return " word word ", in which a word, or its beginning, is one substring test."""
    return f" {' '.join(_stems(text))} "


class TableIndex:
    def __init__(self, entries: Sequence[TableEntry]) -> None:
        self._tables = [
            (entry, _spaced(entry.name), _spaced(f"{entry.title} {entry.keywords}")) for entry in entries
        ]

    def is_name(self, text: str) -> bool:
        spaced = _spaced(text)
        return any(name == spaced for _entry, name, _subject in self._tables)

    def about(self, text: str) -> list[Hit]:
        """Return the tables that have every word of the text; those named after it first."""
        stems = _stems(text)
        words = [word for word in stems if not is_filler(word) and word not in SILENT]
        if not any(len(word) > 1 and not word.isdigit() for word in words):
            return []
        sought = [
            f" {word}" if len(word) >= SHORTEST_BEGUN and word.isalpha() else f" {word} " for word in words
        ]
        found = [
            (name.split() != stems, -sum(word in name for word in sought), place)
            for place, (_entry, name, subject) in enumerate(self._tables)
            if all(word in name or word in subject for word in sought)
        ]
        entries = (self._tables[place][0] for *_order, place in sorted(found))
        why = _("Reference table on this subject")
        return [Hit(HitType.TABLE, entry.name, _(entry.title), why) for entry in entries]
