"""Greases known by their trade names."""

import re
from difflib import get_close_matches
from typing import NamedTuple

from rodcat.calculators.common.given_figures import Typed
from rodcat.calculators.framework.declaration import Case
from rodcat.calculators.framework.working import Working
from rodcat.language import _
from rodcat.reference.sources import UNVERIFIED
from rodcat.reference.tables import TableRow, figure
from rodcat.text import folded

LONGEST_NAME = 80
# Words on a tin or in a stock line that are no part of the product's name.
_NOISE = frozenset(
    {
        "grease",
        "grasa",
        "no",
        "nlgi",
        "exxon",
        "esso",
        "exxonmobil",
        "total",
        "klueber",
        "schaeffler",
        "arcanol",
    }
)
_PACK = re.compile(r"/\s*\d+(?:[.,]\d+)?\s*$|\b\d+(?:[.,]\d+)?\s*(?:kg|g|ml|oz|lb)\b")


class Grease(NamedTuple):
    """Thickener and base oil are keys of the mixing tables; the base oil is blank where it is not known."""

    name: str
    thickener: str
    base_oil: str
    nu40: float
    nu100: float | None
    nlgi: str
    coldest_c: float
    hottest_c: float
    lasting_c: float  # up to which it has its full life
    ep: bool
    source: str


def case_grease(case: Case) -> Grease | None:
    """Return the grease that the ``grease`` input names, or refuse a name that is not known."""
    text = case.values.get("grease")
    if not text:
        return None
    if case.values.get("lubricant") == "oil":
        raise Typed(case).refusal("grease", _("The lubricant is given as oil. Leave out one or the other."))
    if grease := grease_named(text, case):
        return grease
    raise Typed(case).refusal("grease", unknown_grease(text, case))


def grease_named(text: str, case: Case) -> Grease | None:
    """Return the grease of a name, whatever its spacing, and with or without its maker or pack size.

    Nothing is guessed: Polyrex EM and Polyrex EM 103 are two greases.
    """
    for maker, name, grease in _known(case):
        if _key(text, maker) == _key(name, maker):
            return grease
    return None


def unknown_grease(text: str, case: Case) -> str:
    """Say that a grease is not known, with the names nearest to it."""
    names = {_key(name, maker): grease.name for maker, name, grease in _known(case)}
    typed = _key(text, " ".join({maker for maker, _name, _grease in _known(case)}))
    begun = [key for key in names if len(typed) > 2 and key.startswith(typed)]
    nearest = list(dict.fromkeys(names[key] for key in begun or get_close_matches(typed, names, 3, 0.7)))
    message = _("'{text}' is not a grease that rodcat knows; 'rodcat table greases' lists them.")
    hint = _("Nearest: {names}.").format(names=", ".join(nearest[:3])) if nearest else ""
    return f"{message.format(text=text[:LONGEST_NAME])} {hint}".rstrip()


def note_unverified(grease: Grease, working: Working) -> None:
    if UNVERIFIED in grease.source.split():
        message = _("The figures of {grease} are unverified: check its data sheet.")
        working.assume(message.format(grease=grease.name), matters=True)


def _key(text: str, maker: str) -> str:
    dropped = {*_NOISE, *folded(maker).split()}
    words = re.findall(r"[a-z]+|\d+", _PACK.sub("", folded(text[:LONGEST_NAME])))
    return "".join(word for word in words if word not in dropped)


def _known(case: Case) -> list[tuple[str, str, Grease]]:
    """Return each maker, name and grease; a grease comes once for each of its names."""
    known = []
    for row in case.table("greases").rows:
        grease = _grease(row, f"{row['maker']} {row['grease']}", row["soap"], row["oil"], str(row["source"]))
        names = (str(row["grease"]), *str(row["other_names"] or "").split(";"))
        known += [(str(row["maker"]), name, grease) for name in names if name]
    arcanol = case.table("arcanol")
    for row in arcanol.rows:
        name = f"FAG Arcanol {row['grease']}"
        grease = _grease(row, name, row["soap_key"], row["oil_key"], arcanol.entry.source)
        known += [("FAG", str(name), grease) for name in (row["grease"], row["old_name"]) if name]
    return known


def _grease(row: TableRow, name: str, thickener: object, base_oil: object, source: str) -> Grease:
    coldest, hottest, lasting = (figure(row, column) for column in ("coldest_c", "hottest_c", "lasting_c"))
    nu100 = figure(row, "nu100") if row.get("nu100") else None
    viscosities = figure(row, "nu40"), nu100
    nlgi, ep = str(row["nlgi"]), row["ep"] == "yes"
    return Grease(
        name, str(thickener), str(base_oil or ""), *viscosities, nlgi, coldest, hottest, lasting, ep, source
    )
