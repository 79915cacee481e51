"""The cost of one keystroke in the life form, against drawing its sheet: ``python benchmarks/life.py``."""

import tempfile
from functools import partial
from pathlib import Path

from timing import interleaved, report

from rodcat import open_catalog
from rodcat.calculators.framework.runner import run
from rodcat.calculators.life.rating_life import LIFE
from rodcat.calculators.life.selection import SELECT
from rodcat.sheets.layout import lay_out

LOADS = {"fr": "2kN", "fa": "900", "rpm": "1450", "hours": "10000"}


def main() -> None:
    with tempfile.TemporaryDirectory() as folder, open_catalog(str(Path(folder) / "life.sqlite")) as catalog:
        bearing, typed = catalog.resolve("6205"), {**LOADS, "vg": "68", "temp": "60"}
        sheet = run(LIFE, typed, bearing, catalog, full=True)
        for name, full in (("life", True), ("life, fitted to one screen", False)):
            calculation = partial(run, LIFE, typed, bearing, catalog, full=full)
            pair = interleaved(calculation, lambda: lay_out(sheet, 80))
            report(f"{name}, against laying out its whole sheet", pair, 1)
        pair = interleaved(lambda: run(SELECT, LOADS, None, catalog), catalog.ratings)
        report("selection, against reading the ratings", pair, 2)


if __name__ == "__main__":
    main()
