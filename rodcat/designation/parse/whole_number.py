"""``grammar/designation.lark``: the structure of a whole number, from the terminals that the lexer found."""

import os
import re
from functools import cache, lru_cache

from lark import Lark, Token, Tree, UnexpectedInput

from rodcat.designation.parse.cache import GRAMMARS
from rodcat.designation.parse.grammars import saved_parser, source_of
from rodcat.reference.codes import codes

BASIC_NUMBER, SUFFIXES = "BASIC_NUMBER", "_SUFFIXES"
# The lexer settles two things that one token's look-ahead could not, and tells the parser with a terminal:
# which system's rule the basic number follows (that rule parses it), and which order to try.
_SETTLED = """
%declare BASIC_NUMBER _JAPANESE _EUROPEAN _MIXED
%override basic_number: BASIC_NUMBER
%override suffixes: _JAPANESE japanese_order | _EUROPEAN european_order | _MIXED mixed_order
"""
_CODES_IMPORT = re.compile(r"^%import codes \((.*)\)$", re.MULTILINE)
_SYSTEM_IMPORT = re.compile(r"^%import \..*$", re.MULTILINE)


@lru_cache(maxsize=8192)
def outline(terminals: tuple[str, ...], european_first: bool) -> Tree[Token]:
    """Parse a number's terminals. Each leaf's value is its place among them.

    ``SUFFIXES`` marks where those begin. Few sequences of terminals occur, so each is parsed only once.
    """
    orders = ("_EUROPEAN", "_JAPANESE") if european_first else ("_JAPANESE", "_EUROPEAN")
    for order in orders:
        try:
            return _parsed(terminals, order)
        except UnexpectedInput:
            continue
    return _parsed(terminals, "_MIXED")


def _parsed(terminals: tuple[str, ...], order: str) -> Tree[Token]:
    tokens = [Token(order if name == SUFFIXES else name, place) for place, name in enumerate(terminals)]
    return _parser().parse(tokens)


@cache
def _parser() -> Lark:
    """The codes are declared only, as the lexer has already looked each up."""
    source = _SYSTEM_IMPORT.sub("", source_of("designation"))
    source = _CODES_IMPORT.sub(lambda found: "%declare " + found[1].replace(",", ""), source)
    return saved_parser("designation", source + _SETTLED)


@cache
def terminal_of(slot: str) -> str:
    """Return the terminal that holds the suffixes of one slot of ``seed/codes``."""
    return slot.upper() if slot.upper() in _code_terminals() else "OTHER_CODE"


@cache
def _code_terminals() -> frozenset[str]:
    return frozenset(re.findall(r"\w+", " ".join(_CODES_IMPORT.findall(source_of("designation")))))


@cache
def terminal_pattern(name: str) -> str:
    """Return the regular expression of a terminal that ``designation.lark`` itself spells."""
    return str(_parser().get_terminal(name).pattern.to_regexp())


def whole_grammar() -> Lark:
    """Return ``designation.lark`` as it is written, with every system and code, as a parser of plain text.

    It accepts any code after any number and takes the first split that it finds, so it is for checking the
    grammar. ``rodcat.parse`` gives the likeliest tree, and far sooner.

    >>> [str(token) for token in whole_grammar().parse("HR30205J").scan_values(bool)]
    ['HR', '302', '05', 'J']
    """
    path = os.path.join(GRAMMARS, "designation.lark")
    return Lark.open(path, start="designation", lexer="dynamic_complete", import_paths=[_codes_grammar])


def _codes_grammar(_folder: object, name: str) -> tuple[str, str]:
    """Write the grammar ``codes`` for Lark to import: each terminal as its spellings, the longest first."""
    if name != "codes.lark":
        raise OSError(name)
    spellings: dict[str, set[str]] = {terminal: set() for terminal in _code_terminals()}
    for code in codes():
        spellings["PREFIX" if code.position == "prefix" else terminal_of(code.slot)].add(code.code)
    lines = []
    for terminal, found in sorted(spellings.items()):
        ordered = sorted(found, key=lambda spelling: (-len(spelling), spelling))
        patterns = (re.sub(r"(\\#)+", r"\\d{1,4}", re.escape(spelling)) for spelling in ordered)
        lines.append(f"{terminal}: /{'|'.join(patterns) or '(?!).'}/")
    return "<seed/codes>", "\n".join(lines)
