"""The shipped data, as CSV files that an engineer can edit, and their one reader."""

import csv
import os
from collections.abc import Iterator

# os.path, not importlib.resources: its import alone would add a tenth to a decode's run time.
FOLDER = os.path.dirname(__file__)


def rows(path: str) -> Iterator[dict[str, str]]:
    """Yield the rows of one seed file, named like ``codes/skf``, keyed by its header."""
    with open(os.path.join(FOLDER, f"{path}.csv"), encoding="utf-8-sig", newline="") as file:
        lines = csv.reader(file)
        header = next(lines)
        for line in lines:
            if line:
                yield dict(zip(header, line, strict=True))


def names(folder: str) -> list[str]:
    """Return the CSV files (without their ending) and sub-folders of a seed folder, sorted."""
    entries = os.scandir(os.path.join(FOLDER, folder))
    return sorted(e.name.removesuffix(".csv") for e in entries if e.name.endswith(".csv") or e.is_dir())


def exists(path: str) -> bool:
    return os.path.exists(os.path.join(FOLDER, f"{path}.csv"))
