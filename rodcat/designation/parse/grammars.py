"""The Lark parsers of ``grammar/``, each loaded when it is first needed."""

import io
import os
import re
from collections.abc import Iterable, Iterator
from functools import cache

from lark import Lark, Token
from lark.lexer import Lexer

from rodcat.designation.parse.cache import GRAMMARS, cached


class ProposedTokens(Lexer):
    """Hands the parser a split that is already made, in place of a text."""

    def __init__(self, _configuration: object) -> None:
        pass

    def lex(self, tokens: Iterable[Token]) -> Iterator[Token]:  # type: ignore[override]
        return iter(tokens)


def source_of(name: str) -> str:
    with open(os.path.join(GRAMMARS, f"{name}.lark"), encoding="utf-8") as file:
        return file.read()


@cache
def systems() -> tuple[str, ...]:
    """Return the numbering systems: the alternatives of ``basic_number`` in ``designation.lark``."""
    source = re.sub(r"//.*", "", source_of("designation"))
    (alternatives,) = re.findall(r"^basic_number:((?:\s*\|?\s*\w+ *$)+)", source, re.MULTILINE)
    return tuple(re.findall(r"\w+", alternatives))


@cache
def number_parser(system: str) -> Lark:
    """Return the parser of one system's basic numbers."""
    return saved_parser(system, source_of(system))


def saved_parser(start: str, source: str) -> Lark:
    """Return an LALR parser of proposed tokens. Its tables are kept between runs."""

    def saved() -> bytes:
        file, path = io.BytesIO(), os.path.join(GRAMMARS, f"{start}.lark")
        Lark(source, parser="lalr", lexer=ProposedTokens, start=start, source_path=path).save(file)
        return file.getvalue()

    return Lark.load(io.BytesIO(cached(start, saved)))
