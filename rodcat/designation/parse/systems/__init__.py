"""What each grammar's parse tree means, one module a numbering system.

A system is ``grammar/NAME.lark``, named in ``grammar/designation.lark``, and the module ``NAME`` here, with:

- ``read(parsed)``, which yields each bearing that a parsed basic number may be;
- ``NEEDS``, the evidence of which a line must hold one kind before such a number is believed.
"""

from collections.abc import Iterator, Sequence
from functools import cache, lru_cache
from importlib import import_module
from types import ModuleType

from rodcat.designation.parse.basic_number import Basic
from rodcat.designation.parse.lexer import Groups, Parse, parse, parse_of, splits_of
from rodcat.designation.parse.patterns import NumberRule, rules_beginning


def basics_beginning(texts: Sequence[str]) -> Iterator[tuple[int, Basic]]:
    """Yield each basic number that begins any of these cuts of one text, and its length.

    The commonest systems come first, and later ones are not loaded unless the caller goes on.
    """
    for rule in rules_beginning(texts[0][:2]):
        for text in texts:
            for found in splits_of(rule, text):
                for basic in _read_split(rule, found[0], found.groups()):
                    yield found.end(), basic


@lru_cache(maxsize=8192)
def read_number(system: str, text: str) -> Basic | None:
    """Read a whole text as a basic number of one system."""
    parsed = parse(system, text)
    return next(iter(_read(parsed)), None) if parsed else None


@lru_cache(maxsize=32768)
def _read_split(rule: NumberRule, text: str, groups: Groups) -> tuple[Basic, ...]:
    return _read(parse_of(rule, text, groups))


@cache
def _reader(system: str) -> ModuleType:
    return import_module(f"{__name__}.{system}")


def _read(parsed: Parse) -> tuple[Basic, ...]:
    reader = _reader(parsed.system)
    return tuple(
        basic._replace(parsed=parsed, needs=reader.NEEDS if basic.needs is None else basic.needs)
        for basic in reader.read(parsed)
        if basic.size.d != 0
    )
