"""The cost of one keystroke in the life form, against drawing its sheet: ``python benchmarks/life.py``."""

import tempfile
from pathlib import Path

from timing import interleaved, report

from rodcat import decode, open_catalog
from rodcat.calculators.framework.runner import run
from rodcat.calculators.life.rating_life import LIFE
from rodcat.calculators.life.selection import SELECT
from rodcat.sheets.layout import lay_out

LOADS = {"fr": "2kN", "fa": "900", "rpm": "1450", "hours": "10000"}


def main() -> None:
    with tempfile.TemporaryDirectory() as folder, open_catalog(str(Path(folder) / "life.sqlite")) as catalog:
        bearing, typed = catalog.bearing(decode("6205")), {**LOADS, "vg": "68", "temp": "60"}
        sheet = run(LIFE, typed, bearing, catalog)
        pair = interleaved(lambda: run(LIFE, typed, bearing, catalog), lambda: lay_out(sheet, 80))
        report("life, against laying out its sheet", pair, 1)
        pair = interleaved(lambda: run(SELECT, LOADS, None, catalog), catalog.ratings)
        report("selection, against reading the ratings", pair, 2)


if __name__ == "__main__":
    main()
