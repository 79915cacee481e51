"""The makers: their names, and the order in which each writes its codes."""

from functools import cache
from typing import NamedTuple

from rodcat import seed
from rodcat.errors import InputError
from rodcat.language import _
from rodcat.reference.kinds import kinds

GENERIC = "generic"


class Maker(NamedTuple):
    name: str
    aliases: tuple[str, ...]
    codes_file: str  # empty for a maker that is only recognised by name
    slot_order: tuple[str, ...]
    precedence: int  # whose meaning is taken first when a letter differs by maker and none is named
    own_numbers: bool  # its codes go only on its own basic numbers


@cache
def makers() -> dict[str, Maker]:
    return {
        row["maker"]: Maker(
            name=row["maker"],
            aliases=tuple(row["aliases"].split()),
            codes_file=row["codes"],
            slot_order=tuple(row["order"].split()),
            precedence=int(row["precedence"] or 0),
            own_numbers=row["own_numbers"] == "yes",
        )
        for row in seed.rows("makers")
    }


@cache
def maker_spellings() -> dict[str, str]:
    """Map every upper-case name and alias to the maker's first spelling."""
    return {name.upper(): maker.name for maker in makers().values() for name in (maker.name, *maker.aliases)}


def makes(maker: str, kind: str) -> bool:
    """Say whether a maker may make a kind of bearing. Only the specialists of the seed are held to a few."""
    return maker not in _specialists() or not kinds()[kind].groups.isdisjoint(_specialists()[maker])


@cache
def _specialists() -> dict[str, list[str]]:
    return {row["maker"]: row["makes"].split() for row in seed.rows("specialists")}


def maker_named(name: str) -> str:
    """Return the first spelling of a maker named in any letter case, or refuse the name."""
    spellings = maker_spellings()
    for spelling in (name, *name.replace("/", " ").replace("-", " ").split()):
        if maker := spellings.get(spelling.strip().upper()):
            return maker
    known = ", ".join(maker.name for maker in makers().values() if maker.codes_file)
    raise InputError(_("There is no maker '{name}'. Try one of: {known}.").format(name=name, known=known))
