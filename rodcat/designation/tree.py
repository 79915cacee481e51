"""The parse tree of a reading, by ``grammar/designation.lark``."""

from typing import NamedTuple

from lark import Token, Tree

from rodcat.designation.codes.lexicon import Sense
from rodcat.designation.parse.basic_number import Basic


class Leaf(NamedTuple):
    """A terminal where it stands in the cleaned line, with what the lexer found it to mean."""

    start: int
    end: int
    terminal: str
    meaning: Sense | Basic | None = None  # None where it is not understood


class NumberTree(NamedTuple):
    """A reading's tree, and the text that its leaves point into."""

    root: Tree[Leaf]
    text: str
    origins: tuple[int, ...] | None  # each character's place in the input, where some were dropped

    def with_tokens(self) -> Tree[Token]:
        """Return the tree as Lark writes one. Each token's ``start_pos`` and ``end_pos`` index the input."""
        return self._branch(self.root)

    def _branch(self, tree: Tree[Leaf]) -> Tree[Token]:
        children = [self._branch(one) if isinstance(one, Tree) else self._leaf(one) for one in tree.children]
        return Tree(tree.data, children)

    def _leaf(self, leaf: Leaf) -> Tree[Token] | Token:
        if leaf.terminal != "BASIC_NUMBER" or not isinstance(leaf.meaning, Basic) or not leaf.meaning.parsed:
            return self._token(leaf.terminal, leaf.start, leaf.end)
        parsed = leaf.meaning.parsed
        tree = self._moved(parsed.tree, leaf.start)
        return tree if parsed.rule == parsed.system else Tree(parsed.system, [tree])

    def _moved(self, tree: Tree[Token], offset: int) -> Tree[Token]:
        children = [
            self._moved(one, offset)
            if isinstance(one, Tree)
            else self._token(one.type, offset + (one.start_pos or 0), offset + (one.end_pos or 0))
            for one in tree.children
        ]
        return Tree(str(tree.data), children)

    def _token(self, terminal: str, start: int, end: int) -> Token:
        first, last = (self.origins[start], self.origins[end - 1] + 1) if self.origins else (start, end)
        return Token(terminal, self.text[start:end], start_pos=first, end_pos=last)
