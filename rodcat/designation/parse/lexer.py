"""Splitting a basic number into its grammar's terminals, in every way that the grammar allows."""

import re
from itertools import chain
from typing import NamedTuple

from lark import Token, Tree

from rodcat.designation.parse.grammars import number_parser
from rodcat.designation.parse.patterns import LONGEST_NUMBER, NumberRule, rules_beginning

Groups = tuple[str | None, ...]  # what each group of a rule's pattern matched


class Parse(NamedTuple):
    """A basic number as its system's grammar accepts it. Places count from the number's start."""

    system: str
    rule: str
    tokens: tuple[Token, ...]  # the tree's leaves, in the order written
    lexed: tuple[Token, ...]  # the same, with the punctuation that the tree leaves out
    written: str  # the tokens run together

    @property
    def tree(self) -> Tree[Token]:
        """The tree of ``rule``."""
        tree = number_parser(self.system).parse(self.lexed)
        return tree if tree.data == self.rule else next(c for c in tree.children if isinstance(c, Tree))

    def get(self, *terminals: str) -> Token | None:
        """Return the first token of any of these terminals."""
        for token in self.tokens:
            if token.type in terminals:
                return token
        return None

    def text(self, *terminals: str) -> str:
        return str(self.get(*terminals) or "")


def parse(system: str, text: str) -> Parse | None:
    """Parse a whole text as a basic number of one system, or return None."""
    for rule in rules_beginning(text[:2]):
        if rule.system == system and (found := rule.pattern.fullmatch(text)):
            return parse_of(rule, text, found.groups())
    return None


def splits_of(rule: NumberRule, text: str) -> list[re.Match[str]]:
    """Return a match for each place where a number that begins the text can end, the longest first."""
    found = rule.pattern.match(text)
    if found is None:
        return []
    if found.end() == len(text) and text.isdigit():  # no number ends inside a run of figures
        return [found]
    matches, marked = [], text.ljust(2 * LONGEST_NUMBER, "\0")
    while found:
        matches.append(found)
        mark = LONGEST_NUMBER + found.end()  # the pattern refuses an end that is marked so
        marked = f"{marked[:mark]}\n{marked[mark + 1 :]}"
        found = rule.pattern.match(marked)
    return sorted(matches, key=re.Match.end, reverse=True) if len(matches) > 1 else matches


def parse_of(rule: NumberRule, text: str, groups: Groups) -> Parse:
    """Make the tokens of one match of a rule's pattern."""
    tokens, lexed, end = [], [], 0
    for group, terminal, kept in rule.groups:
        if (value := groups[group]) is not None:
            start = text.index(value, end)  # only separators lie between two tokens
            end = start + len(value)
            lexed.append(Token(terminal, value, start, None, None, None, None, end))
            if kept:
                tokens.append(lexed[-1])
    return Parse(rule.system, rule.name, tuple(tokens), tuple(lexed), "".join(tokens))


def tokens_of(tree: Tree[Token]) -> list[Token]:
    return list(chain.from_iterable(tokens_of(c) if isinstance(c, Tree) else (c,) for c in tree.children))
