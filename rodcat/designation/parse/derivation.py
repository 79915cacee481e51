"""Working out a regular expression from each rule for a basic number. No such rule is recursive."""

import string
from collections.abc import Iterator, Sequence
from re import _parser as regex_parser  # Lark uses it too, for widths
from typing import Any

from lark import Lark
from lark.grammar import Symbol, Terminal

from rodcat.designation.parse.grammars import number_parser, systems

# What may stand between two terminals, as grammar/shared.lark says: separators beside a letter.
_FREE_GAP = r"(?:(?<=[A-Z])[ .-]{1,3}|[ .-]{1,3}(?=[A-Z]))?"
_ALPHABET = string.ascii_uppercase + string.digits + string.punctuation + " "


def derived_rules() -> Iterator[tuple[str, str, str, str, list[tuple[str, bool]]]]:
    """Yield each rule's beginnings, system, name and expression, and the terminal of each of its groups."""
    for system in systems():
        grammar = number_parser(system)
        alternatives = _expansions(grammar, system)
        named = all(len(symbols) == 1 and not symbols[0].is_term for symbols in alternatives)
        for name in [str(symbols[0].name) for symbols in alternatives] if named else [system]:
            writer = _Writer(grammar)
            expression = writer.alternatives(_expansions(grammar, name), first=True)
            pairs = sorted(_beginnings(regex_parser.parse(expression), {""}))
            yield "\n".join(["", *pairs, ""]), system, name, expression, writer.terminals


def _expansions(grammar: Lark, name: str) -> list[Sequence[Symbol]]:
    return [rule.expansion for rule in grammar.rules if rule.origin.name == name]


class _Writer:
    """Writes one rule's expression, with a numbered group for each terminal."""

    def __init__(self, grammar: Lark) -> None:
        self.grammar = grammar
        self.terminals: list[tuple[str, bool]] = []

    def alternatives(self, expansions: list[Sequence[Symbol]], first: bool) -> str:
        """Alternatives that begin alike share their beginning, which keeps the expression short."""
        rests: dict[Symbol, list[Sequence[Symbol]]] = {}
        for symbols in filter(None, expansions):
            rests.setdefault(symbols[0], []).append(symbols[1:])
        if not rests:
            return ""
        # They share the gap before them too, unless one may be empty: that would leave the gap at the end.
        shared = not first and not any(map(self._may_be_empty, rests))
        branches = [
            self._symbol(one, first or shared) + self.alternatives(rest, False) for one, rest in rests.items()
        ]
        return f"(?:{_FREE_GAP if shared else ''}(?:{'|'.join(branches)})){'' if all(expansions) else '?'}"

    def _may_be_empty(self, symbol: Symbol) -> bool:
        expansions = [] if symbol.name.startswith("__") else _expansions(self.grammar, symbol.name)
        return any(all(map(self._may_be_empty, symbols)) for symbols in expansions)

    def _symbol(self, symbol: Symbol, first: bool) -> str:
        if not isinstance(symbol, Terminal):
            if symbol.name.startswith("__"):  # what Lark makes of + and *
                raise ValueError("A basic number's rule cannot repeat without limit: write x~1..3 for x+.")
            return self.alternatives(_expansions(self.grammar, symbol.name), first)
        group = f"t{len(self.terminals)}"
        self.terminals.append((str(symbol.name), not symbol.filter_out))
        expression = self.grammar.get_terminal(symbol.name).pattern.to_regexp()
        return f"{'' if first else _FREE_GAP}(?P<{group}>{expression})"


def _beginnings(items: Any, begun: set[str]) -> set[str]:
    """Extend each text in ``begun`` to at most two characters, in every way that a parsed expression can."""
    for operation, argument in items:
        done, begun = {text for text in begun if len(text) == 2}, {text for text in begun if len(text) < 2}
        if not begun:
            return done
        begun = done | _extended(str(operation), argument, begun)
    return begun


def _extended(operation: str, argument: Any, begun: set[str]) -> set[str]:
    if operation == "BRANCH":
        return set().union(*(_beginnings(branch, begun) for branch in argument[1]))
    if operation == "SUBPATTERN":
        return _beginnings(argument[-1], begun)
    if operation.endswith("_REPEAT"):
        least, most, body = argument
        counts = range(min(least, 2), min(most, 2) + 1)
        return set().union(*(_beginnings(list(body) * count, begun) for count in counts))
    if operation in ("ASSERT", "ASSERT_NOT", "AT"):  # these take up no room
        return begun
    return {text + character for text in begun for character in _characters(operation, argument)}


def _characters(operation: str, argument: Any) -> str:
    """Return the characters that one element matches; all of them, for a kind that is not known here."""
    if operation == "LITERAL":
        return chr(argument)
    if operation == "RANGE":
        return "".join(map(chr, range(argument[0], argument[1] + 1)))
    if operation == "IN":
        return "".join(_characters(str(kind), value) for kind, value in argument)
    return string.digits if str(argument) == "CATEGORY_DIGIT" else _ALPHABET
