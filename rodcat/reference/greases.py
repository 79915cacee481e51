"""Greases known by their trade names."""

import re
from collections.abc import Iterator
from difflib import get_close_matches
from typing import NamedTuple

from rodcat.language import N_, _
from rodcat.reference.sources import UNVERIFIED
from rodcat.reference.tables import ReferenceTable, TableRow, figure
from rodcat.text import folded

LONGEST_NAME = 80
THICKENERS = {
    "lithium": N_("lithium soap"),
    "lithium-complex": N_("lithium complex"),
    "sodium": N_("sodium soap"),
    "sodium-complex": N_("sodium complex"),
    "calcium": N_("calcium soap"),
    "calcium-complex": N_("calcium complex"),
    "barium-complex": N_("barium complex"),
    "aluminium": N_("aluminium soap"),
    "aluminium-complex": N_("aluminium complex"),
    "bentonite": N_("bentonite"),
    "polyurea": N_("polyurea"),
    "lithium-calcium": N_("lithium-calcium soap"),
    "calcium-sulphonate": N_("calcium sulphonate complex"),
    "ptfe": N_("PTFE"),
}
BASE_OILS = {
    "mineral": N_("mineral"),
    "pao": N_("PAO"),
    "ester": N_("ester"),
    "polyglycol": N_("polyglycol"),
    "methyl-silicone": N_("methyl silicone"),
    "phenyl-silicone": N_("phenyl silicone"),
    "polyphenyl-ether": N_("polyphenyl ether"),
    "perfluoropolyether": N_("perfluoropolyether"),
}
# Words on a tin or in a stock line that are no part of the product's name.
_NOISE = re.compile("grease|grasa|no|nlgi|exxon|esso|exxonmobil|total|klueber|schaeffler|arcanol|series")
_PACK = re.compile(r"/\s*\d+(?:[.,]\d+)?\s*$|\b\d+(?:[.,]\d+)?\s*(?:kg|g|ml|oz|lb)\b")


class Grease(NamedTuple):
    """Thickener and base oil are keys of the mixing tables; the base oil is blank where it is not known."""

    maker: str
    name: str  # with its maker's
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

    @property
    def table(self) -> str:
        return "arcanol" if self.maker == "FAG" else "greases"

    @property
    def verified(self) -> bool:
        return UNVERIFIED not in self.source.split()

    @property
    def makeup(self) -> str:
        """Its thickener, base oil and consistency, in words."""
        parts = (THICKENERS[self.thickener], BASE_OILS.get(self.base_oil))
        return ", ".join((*(_(part) for part in parts if part), f"NLGI {self.nlgi}"))

    def works_at(self, temperature_c: float) -> bool:
        return self.coldest_c <= temperature_c <= self.hottest_c


class GreaseNames:
    """Finds a grease whatever the spacing of its name, and with or without its maker or pack size."""

    def __init__(self, greases: ReferenceTable, arcanol: ReferenceTable) -> None:
        self._names = [
            (_key(_words(name), grease.maker), len("".join(_words(name.split()[0]))), grease)
            for name, grease in _each_name(greases, arcanol)
        ]
        self._makers = {grease.maker for *_name, grease in self._names}

    def named(self, text: str) -> Grease | None:
        """Nothing is guessed: Polyrex EM and Polyrex EM 103 are two greases."""
        typed = self._keys(text)
        return next((grease for key, _brand, grease in self._names if key == typed[grease.maker]), None)

    def begun(self, text: str) -> list[Grease]:
        """Return those whose name begins so, from its whole first word on: Polyrex, but not Poly."""
        typed = self._keys(text)
        found = (
            grease
            for key, brand, grease in self._names
            if len(typed[grease.maker]) >= brand and key.startswith(typed[grease.maker])
        )
        return list(dict.fromkeys(found))

    def nearest(self, text: str) -> list[Grease]:
        names = {key: grease for key, _brand, grease in self._names}
        close = get_close_matches(_key(_words(text), " ".join(self._makers)), names, 3, 0.7)
        return self.begun(text) or list(dict.fromkeys(names[key] for key in close))

    def _keys(self, text: str) -> dict[str, str]:
        words = _words(text)
        return {maker: _key(words, maker) for maker in self._makers}


def listed_grease(row: TableRow) -> Grease:
    """Return the grease of a row of the table ``greases``."""
    maker, name = str(row["maker"]), str(row["grease"])
    name = name if name.startswith(maker) else f"{maker} {name}"
    return _grease(row, maker, name, row["soap"], row["oil"], str(row["source"]))


def _each_name(greases: ReferenceTable, arcanol: ReferenceTable) -> Iterator[tuple[str, Grease]]:
    for row in greases.rows:
        grease = listed_grease(row)
        names = (str(row["grease"]), *str(row["other_names"] or "").split(";"))
        yield from ((name, grease) for name in names if name)
    for row in arcanol.rows:
        name = f"FAG Arcanol {row['grease']}"
        grease = _grease(row, "FAG", name, row["soap_key"], row["oil_key"], arcanol.entry.source)
        yield from ((str(name), grease) for name in (row["grease"], row["old_name"]) if name)


def _grease(row: TableRow, maker: str, name: str, thickener: object, base_oil: object, source: str) -> Grease:
    return Grease(
        maker=maker,
        name=name,
        thickener=str(thickener),
        base_oil=str(base_oil or ""),
        nu40=figure(row, "nu40"),
        nu100=figure(row, "nu100") if row.get("nu100") else None,
        nlgi=str(row["nlgi"]),
        coldest_c=figure(row, "coldest_c"),
        hottest_c=figure(row, "hottest_c"),
        lasting_c=figure(row, "lasting_c"),
        ep=row["ep"] == "yes",
        source=source,
    )


def _words(text: str) -> list[str]:
    words = re.findall(r"[a-z]+|\d+", _PACK.sub("", folded(text[:LONGEST_NAME])))
    return [word for word in words if not _NOISE.fullmatch(word)]


def _key(words: list[str], maker: str) -> str:
    dropped = folded(maker).split()
    return "".join(word for word in words if word not in dropped)
