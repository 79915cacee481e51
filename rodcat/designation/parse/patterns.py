"""Each rule for a basic number as a regular expression, which finds its splits faster than a parser can.

Nothing here is written by hand: ``derivation`` works the expressions out from the grammars.
"""

import re
from functools import cache, cached_property

from rodcat.designation.parse.cache import cached

LONGEST_NUMBER = 40


class NumberRule:
    """One alternative of a system's top rule, such as ``metric``'s ``ball``."""

    def __init__(self, system: str, name: str, expression: str, terminals: list[tuple[str, bool]]) -> None:
        self.system, self.name = system, name
        self._expression, self._terminals = expression, terminals

    @cached_property
    def pattern(self) -> re.Pattern[str]:
        # A number never ends inside a run of figures, nor where the lexer has marked an end as found.
        return re.compile(rf"{self._expression}(?!\d)(?!(?s:.{{{LONGEST_NUMBER}}})\n)")

    @cached_property
    def groups(self) -> list[tuple[int, str, bool]]:
        """Each terminal's place among a match's groups, its name, and whether the tree keeps it."""
        index = self.pattern.groupindex
        return [(index[f"t{place}"] - 1, *terminal) for place, terminal in enumerate(self._terminals)]


@cache
def number_rules() -> list[tuple[str, NumberRule]]:
    """Return every rule, commonest systems first, each after the pairs of characters that can begin it."""
    return [(rule[0], NumberRule(*rule[1:])) for rule in cached("patterns", _derived)]


def rules_beginning(pair: str) -> tuple[NumberRule, ...]:
    """Return the rules whose numbers can begin with these two characters."""
    return _rules_beginning(pair) if pair.isascii() and len(pair) == 2 else ()


@cache
def _rules_beginning(pair: str) -> tuple[NumberRule, ...]:
    return tuple(rule for beginnings, rule in number_rules() if f"\n{pair}\n" in beginnings)


def _derived() -> list[tuple[str, str, str, str, list[tuple[str, bool]]]]:
    from rodcat.designation.parse.derivation import derived_rules

    return list(derived_rules())
