"""The regreasing interval over motor makers' own: ``python benchmarks/regreasing.py [TABLE]``.

TABLE is a CSV file with the columns ``bearing``, ``rpm`` and ``interval_h``.
"""

import csv
import statistics
import sys
import tempfile
from pathlib import Path

from rodcat import calculate, open_catalog

USUAL_TABLE = Path(__file__).resolve().parents[2] / "shared/reference/tables/motor_regreasing.csv"


def main(table: Path) -> None:
    if not table.is_file():
        sys.exit(f"{table} is absent: name a table of motor makers' intervals.")
    with table.open(encoding="utf-8", newline="") as file:
        points = list(csv.DictReader(file))
    with tempfile.TemporaryDirectory() as folder, open_catalog(str(Path(folder) / "lube.sqlite")) as catalog:
        answers = (calculate("lube", one["bearing"], rpm=one["rpm"], catalog=catalog) for one in points)
        ours = [answer.results["regrease_every_h"] for answer in answers]
    ratios = [hours / float(one["interval_h"]) for hours, one in zip(ours, points, strict=True)]
    print(f"within a factor of two: {sum(0.5 <= ratio <= 2 for ratio in ratios)} of {len(ratios)}")
    print(f"ours over theirs: {min(ratios):.2f} to {max(ratios):.2f}, median {statistics.median(ratios):.2f}")


if __name__ == "__main__":
    main(Path(sys.argv[1]) if sys.argv[1:] else USUAL_TABLE)
