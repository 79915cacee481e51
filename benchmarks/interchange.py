"""Agreement of ``compare`` and ``xref`` with the equivalences that makers and distributors publish.

A pair agrees when ``compare`` lets the second number go in for the first and, where the second is a
maker's that ``xref`` composes, ``xref`` gives that maker a number of the published type and size.
Run with ``--all`` to list the pairs that are not read.
"""

import csv
import re
import sys
from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from rodcat.designation.decoder import decode
from rodcat.designation.model import Designation
from rodcat.interchange import Verdict, compare, equivalents, target_makers
from rodcat.reference.makers import maker_spellings

REFERENCE = Path(__file__).resolve().parents[2] / "shared" / "reference"
FILES = ("interchange.csv", "interchange_series.csv")
NOT_READ, DISAGREES = "not read", "disagrees"
# A series or a suffix is tried on a size that all makers have.
BORE_CODE = "10"
UNIT_MAKERS = ("SKF", "INA", "FYH", "NSK", "Asahi")  # those whose way of sizing a unit is known
UNIT_SIZE, UNIT_SHAFT = "205", "25"


class Pair(NamedTuple):
    from_maker: str
    original: str
    to_maker: str
    candidate: str
    source: str


def pairs(path: Path) -> Iterator[Pair]:
    with path.open(encoding="utf-8", newline="") as file:
        for row in list(csv.reader(file))[1:]:
            pair = Pair(*row)
            yield from _examples(pair) if path.name == FILES[1] else (pair,)


def _examples(pair: Pair) -> Iterator[Pair]:
    """Turn a row about a series or a suffix into pairs of whole numbers."""
    if "suffix" in pair.source:
        base = "22210" if re.search("spherical|D1", pair.source + pair.original) else "6210"
        base = "7010" if "deg" in pair.source else base
        for code in pair.candidate.split(","):
            yield pair._replace(
                original=f"{base} {pair.original.split()[0]}", candidate=f"{base} {code.strip()}"
            )
    elif "housed-unit" in pair.source:
        if pair.to_maker not in UNIT_MAKERS:
            yield pair  # a bare series name, which is counted as not read
            return
        names = (
            pair.candidate.split("/")
            if pair.to_maker == "INA"
            else [re.sub(r"/?\(TB\) ?", "", pair.candidate)]
        )
        for name in names:
            yield pair._replace(
                original=_unit(pair.original), candidate=_unit(name.split("/")[0], pair.to_maker)
            )
    else:
        original, candidate = (
            re.sub(r"00(?!\d)", BORE_CODE, text) for text in (pair.original, pair.candidate)
        )
        yield pair._replace(original=original, candidate=re.sub(r"\(\w+\)", "", candidate))


def _unit(name: str, maker: str = "") -> str:
    if maker == "SKF":
        return name.upper().replace("-", f" {UNIT_SHAFT} ")
    if maker == "INA":
        return name + UNIT_SHAFT
    return name + (UNIT_SIZE[1:] if name.endswith("X") else UNIT_SIZE)


def _read(text: str, maker: str) -> Designation:
    return decode(text, maker if maker.upper() in maker_spellings() else None)


def outcome(pair: Pair) -> str:
    """Return ``same``, ``check``, DISAGREES, or NOT_READ if rodcat does not read a side's system."""
    original, published = _read(pair.original, pair.from_maker), _read(pair.candidate, pair.to_maker)
    if not (original.is_bearing and published.is_bearing):
        return NOT_READ
    verdict = compare(original, published).verdict
    if verdict is Verdict.NO:
        return DISAGREES
    if maker_spellings().get(pair.to_maker.upper()) in target_makers():
        ours = equivalents(original, to=pair.to_maker)[0]
        if not ours.comparison or compare(published, ours.comparison.candidate).verdict is Verdict.NO:
            return DISAGREES
    return verdict.value


def main() -> None:
    for name in FILES:
        outcomes = [(pair, outcome(pair)) for pair in pairs(REFERENCE / name)]
        counts = Counter(result for _pair, result in outcomes)
        read = len(outcomes) - counts[NOT_READ]
        print(
            f"{name}: {len(outcomes)} pairs, {read} read, {1 - counts[DISAGREES] / read:.1%} of those agree "
            f"({counts['same']} same, {counts['check']} check, {counts[DISAGREES]} disagree)"
        )
        for pair, result in outcomes:
            if result == DISAGREES or (result == NOT_READ and "--all" in sys.argv):
                print(f"  {result}: {pair.from_maker} {pair.original} = {pair.to_maker} {pair.candidate}")


if __name__ == "__main__":
    main()
