"""The share of the sample lists' bearings that each look-up answers: ``python benchmarks/answered.py``.

Every line that decodes to a bearing counts once. ``--gaps`` lists what is unanswered, commonest first.
Left out, as the question makes no physical sense:

- every question, for a line that only mentions a bearing, and for a bearing in which nothing rolls;
- clearance, for thrust bearings; for single, tandem and preloaded angular contact and tapered roller
  bearings, which are set on mounting; and for bearings that run on the shaft itself;
- tolerance, for needle cages, which have no rings;
- life and lube, for a lone cup, which has no rollers; and lube for a lone cone.

An answer is the command's own figure: a range, a diameter's limits, limits for every seat that the bearing
has, a life in hours, and a regreasing interval or a grease life.
"""

import csv
import re
import sys
import tempfile
from collections import Counter
from collections.abc import Callable, Mapping
from pathlib import Path
from typing import Any

from rodcat import calculate, open_catalog
from rodcat.catalog import Bearing, Catalog
from rodcat.designation.model import Designation
from rodcat.errors import RodcatError
from rodcat.lookups.forms import in_group, runs_on_shaft
from rodcat.reference.kinds import Family, Kind

SAMPLES = Path(__file__).resolve().parents[2] / "shared" / "samples"
LISTS = (
    "plant-stores",
    "descriptions",
    "dealer-ledger",
    "skf-dealer",
    "nsk-dealer",
    "skf-precision",
    "makers",
    "gost-shop",
)
_SET_ON_MOUNTING = (Family.ANGULAR_CONTACT_BALL, Family.TAPERED_ROLLER, Family.MAGNETO_BALL)
Results = Mapping[str, Any]


def makes_sense(question: str, bearing: Designation) -> bool:
    if bearing.only_mentioned or bearing.family == Family.PLAIN:
        return False
    features = bearing.features
    if question == "clearance":
        unopposed = bearing.family in _SET_ON_MOUNTING and features.arrangement in ("single", "tandem")
        return not (in_group(bearing, "thrust") or unopposed or features.preload or runs_on_shaft(bearing))
    if question == "tolerance":
        return bearing.kind != Kind.NEEDLE_CAGE
    if bearing.mates and question in ("life", "lube"):
        return question == "life" and bearing.d is not None
    return True


def _fitted(results: Results) -> bool:
    """A washer left free, or a track roller's tread, needs no seat. Every other seat must have limits."""
    seats = [seat for seat in ("shaft", "housing") if results[f"{seat}_needed"]]
    return bool(seats) and all(results[f"{seat}_upper_um"] is not None for seat in seats)


ANSWERED: dict[str, Callable[[Results], bool]] = {
    "clearance": lambda results: results["max_um"] is not None,
    "tolerance": lambda results: any(
        name.endswith("_upper_um") and results[name] is not None for name in results
    ),
    "fit": _fitted,
    "life": lambda results: results["L10h"] is not None,
    "lube": lambda results: bool(results.get("regrease_every_h") or results.get("grease_life_h")),
}


def gap(question: str, bearing: Bearing, catalog: Catalog) -> str:
    """Return why a question goes unanswered, or nothing."""
    inputs: dict[str, Any] = {"rpm": 100} if question in ("life", "lube") else {}
    if question == "life":
        rating_kn = bearing.rating and bearing.rating.C_kN
        inputs["fa" if in_group(bearing.designation, "thrust") else "fr"] = f"{50 * (rating_kn or 1):.0f} N"
    try:
        results = calculate(question, bearing, catalog=catalog, **inputs).results
    except RodcatError as error:
        return re.sub(r"\d[\d.]*", "#", str(error).replace(bearing.designation.designation or "#", "#"))[:90]
    return "" if ANSWERED[question](results) else "answered only in part"


def _bearings(catalog: Catalog, samples: Path) -> list[tuple[Bearing, Counter[str]]]:
    """Return each distinct bearing once, with the number of lines that name it in each list."""
    resolve = catalog.resolver()
    found: dict[object, tuple[Bearing, Counter[str]]] = {}
    for name in LISTS:
        with (samples / f"{name}.csv").open(encoding="utf-8", newline="") as lines:
            for bearing in (resolve(row["text"]) for row in csv.DictReader(lines)):
                identity = bearing.key, bearing.maker, bearing.features, bearing.only_mentioned
                if bearing.is_bearing:
                    if identity not in found:
                        found[identity] = catalog.bearing(bearing), Counter()
                    found[identity][1][name] += 1
    return list(found.values())


def _report(question: str, bearings: list[tuple[Bearing, Counter[str]]], catalog: Catalog) -> None:
    asked: Counter[str] = Counter()
    missed: Counter[str] = Counter()
    gaps: dict[tuple[str | None, str], Counter[str]] = {}
    for bearing, lines in bearings:
        if makes_sense(question, bearing.designation):
            asked += lines
            if reason := gap(question, bearing, catalog):
                missed += lines
                series = gaps.setdefault((bearing.designation.kind, reason), Counter())
                series[bearing.designation.series or ""] += lines.total()
    left_out = sum(lines.total() for _bearing, lines in bearings) - asked.total()
    print(f"{question:10} {1 - missed.total() / asked.total():6.1%} of {asked.total()}, {left_out} left out")
    print(" " * 10, ", ".join(f"{name} {1 - missed[name] / asked[name]:.1%}" for name in asked))
    if "--gaps" in sys.argv:
        for (kind, reason), series in sorted(gaps.items(), key=lambda item: -item[1].total())[:25]:
            commonest = " ".join(f"{name}:{count}" for name, count in series.most_common(8))
            print(f"{series.total():10} {kind}: {reason} [{commonest}]")


def main() -> None:
    words = [word for word in sys.argv[1:] if word != "--gaps"]
    samples = next((Path(word) for word in words if word not in ANSWERED), SAMPLES)
    if not samples.is_dir():
        sys.exit(
            f"There are no sample lists in {samples}. Name their folder, and any questions to ask alone."
        )
    with tempfile.TemporaryDirectory() as folder, open_catalog(str(Path(folder) / "a.sqlite")) as catalog:
        bearings = _bearings(catalog, samples)
        for question in [word for word in words if word in ANSWERED] or ANSWERED:
            _report(question, bearings, catalog)


if __name__ == "__main__":
    main()
