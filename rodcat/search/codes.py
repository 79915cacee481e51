"""A prefix or suffix on its own: what it means at each maker, and the others' codes for that."""

import re
from collections import defaultdict
from collections.abc import Iterable, Sequence
from functools import cache
from typing import Any, NamedTuple

from rodcat.language import _
from rodcat.reference.codes import Code
from rodcat.reference.makers import GENERIC
from rodcat.reference.sources import UNVERIFIED
from rodcat.search.vocabulary import kinds_in
from rodcat.text import without_separators

SPELLINGS_SHOWN = 3


class CodeMeaning(NamedTuple):
    """One meaning of a code, and the rows of every maker who gives it that meaning."""

    rows: tuple[Code, ...]
    alike: tuple[Code, ...] = ()  # every code, of any maker, that sets the same features

    @property
    def makers(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys(row.maker for row in self.rows))

    @property
    def kinds(self) -> frozenset[str]:
        return frozenset[str]().union(*(kinds_in(row.applies_to) for row in self.rows))

    @property
    def verified(self) -> bool:
        return any(row.source != UNVERIFIED for row in self.rows)

    def equivalents(self) -> dict[str, list[str]]:
        """Return, by maker, the codes that say the same of the same kinds of bearing."""
        found: dict[str, dict[str, None]] = defaultdict(dict)
        kinds, own_makers = self.kinds, self.makers
        for row in self.alike:
            if row.maker not in own_makers and row.source != UNVERIFIED and kinds & kinds_in(row.applies_to):
                found[row.maker][row.code] = None
        return {maker: list(spellings)[:SPELLINGS_SHOWN] for maker, spellings in found.items()}

    def as_dict(self) -> dict[str, Any]:
        return {
            "makers": list(self.makers),
            "position": self.rows[0].position,
            "features": dict(self.rows[0].settings()),
            "kinds": sorted(self.kinds),
            "verified": self.verified,
            "equivalents": self.equivalents(),
        }


class CodeIndex:
    """The catalog's codes, by their spelling and by the features that they set."""

    def __init__(self, codes: Iterable[Code]) -> None:
        self._by_code: dict[str, list[Code]] = defaultdict(list)
        self._by_settings: dict[frozenset[tuple[str, object]], list[Code]] = defaultdict(list)
        for row in codes:
            self._by_code[row.code.upper()].append(row)
            # Codes that set no feature are a maker's own affair, however alike their descriptions.
            if row.features and "#" not in row.code:
                self._by_settings[frozenset(row.settings())].append(row)
        self.row_for = cache(self._row_for)

    def rows_of(self, code: str) -> list[Code]:
        spellings = (code, re.sub(r"(?<=\D)\d{1,4}$", "#", code), re.sub(r"(?<=\D)\d{3,4}$", "###", code))
        return next(filter(None, map(self._by_code.get, spellings)), [])

    def adds_features(self, code: str) -> bool:
        return not code.isdigit() and any(row.features for row in self._by_code.get(code, ()))

    def meanings(self, code: str, maker: str | None = None) -> list[CodeMeaning]:
        """Return a code's meanings: the named maker's first, then those that most makers share."""
        groups = defaultdict(list)
        for row in self.rows_of(spelled(code)):
            groups[row.position, row.meaning, frozenset(row.settings())].append(row)
        found = [
            CodeMeaning(tuple(rows), tuple(self._by_settings.get(settings, ())))
            for (_position, _meaning, settings), rows in groups.items()
        ]
        return sorted(
            found, key=lambda one: (maker not in one.makers, GENERIC not in one.makers, -len(one.makers))
        )

    def _row_for(self, code: str, kind: str) -> Code | None:
        """Return the code's row for a kind. Its general meaning wins over any one maker's."""
        rows = self.rows_of(code)
        general = [row for row in rows if row.maker == GENERIC]
        fitting = (row for row in general or rows if row.features and kind in kinds_in(row.applies_to))
        return next(fitting, None)


def spelled(text: str) -> str:
    """Return a code as seed/codes writes it."""
    return without_separators(text.upper(), keep="#*+?")


def maker_names(names: Sequence[str]) -> str:
    return ", ".join(_("general use") if name == GENERIC else name for name in names)
