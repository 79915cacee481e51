"""The Lark parsers, each built when its numbering system is first needed."""

import os
from functools import cache
from itertools import chain
from typing import NamedTuple

from lark import Lark, Token, Tree, UnexpectedInput

from rodcat import grammar


class Parse(NamedTuple):
    rule: str
    tokens: tuple[Token, ...]  # in the order written
    tree: Tree[Token]

    def get(self, *terminals: str) -> Token | None:
        """Return the first token of any of these terminals."""
        return next((token for token in self.tokens if token.type in terminals), None)

    def text(self, *terminals: str) -> str:
        return str(self.get(*terminals) or "")


def parse(system: str, text: str) -> Parse | None:
    """Parse a whole text as a basic number of one system, or return None."""
    try:
        tree = _parser(system).parse(text)
    except UnexpectedInput:
        return None
    return Parse(str(tree.data), tuple(tokens_of(tree)), tree)


def tokens_of(tree: Tree[Token]) -> list[Token]:
    return list(chain.from_iterable(tokens_of(c) if isinstance(c, Tree) else (c,) for c in tree.children))


@cache
def _parser(system: str) -> Lark:
    with open(os.path.join(os.path.dirname(grammar.__file__), f"{system}.lark"), encoding="utf-8") as file:
        source = file.read()
    try:
        return Lark(source, parser="lalr", cache=_cache_file(system))
    except OSError:  # no home folder, or one that cannot be written
        return Lark(source, parser="lalr")


def _cache_file(system: str) -> str:
    """Lark unpickles this file, so it is the user's own and never in the shared temp folder."""
    import platformdirs

    folder = platformdirs.user_cache_dir("rodcat", appauthor=False)
    os.makedirs(folder, mode=0o700, exist_ok=True)
    return os.path.join(folder, f"{system}.parser")
