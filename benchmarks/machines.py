"""Cover on a large plant, and a tag against a bearing's number. Run: python benchmarks/machines.py"""

import csv
import os
import random
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from stock import write_list
from timing import RODCAT, interleaved, process, report

from rodcat import machines
from rodcat.catalog import open_catalog
from rodcat.machines.sheets.overview import overview_with_machines
from rodcat.stock.importing import import_stock
from rodcat.tui.presenters import hits
from rodcat.tui.state.loader import Loader

POSITIONS, STOCK_LINES = 20_000, 100_000
NUMBERS = ("6205-2RS1/C3", "6309", "NU208", "22218 K", "7205")
TAGS = ("M-17", "M-204", "M-1033", "M-5150", "M-9001")


def fill(database: Path, share: int) -> None:
    """Fit each position with a bearing drawn at random from the stock: as varied as a plant can be."""
    stock, register = database.with_suffix(".stock.csv"), database.with_suffix(".plant.csv")
    write_list(stock, STOCK_LINES // share)
    with stock.open(newline="", encoding="utf-8") as file:
        texts = [row["Description"] for row in csv.DictReader(file)]
    chance = random.Random(17)
    with register.open("w", newline="", encoding="utf-8") as file:
        rows = csv.writer(file)
        rows.writerow(("Tag", "Area", "Criticality", "RPM", "DE bearing", "NDE bearing"))
        for number in range(POSITIONS // share // 2):
            duty = (f"Hall {number % 40}", chance.choice("ABC"), chance.choice((980, 1480, 2960)))
            rows.writerow((f"M-{number}", *duty, *chance.sample(texts, 2)))
    with open_catalog(database) as catalog:
        import_stock(catalog, stock)
        machines.import_register(catalog, register)


def cover_seconds(database: Path) -> float:
    """Time it in a process of its own, so that nothing has been decoded before. Start-up is left out."""
    return float(subprocess.run([sys.executable, __file__, database], check=True, capture_output=True).stdout)


def time_cover(database: str) -> None:
    with open_catalog(database) as catalog:
        cover = machines.cover
        catalog.resolve("6205")
        start = time.process_time()
        cover(catalog)
        print(time.process_time() - start)


def answer(loader: Loader, query: str) -> None:
    """Do what the screen does for a text in its box: find the hits, and make the first one's sheet."""
    first = hits.find(loader, query, False).with_stock(hits.find_stock(loader, query, False)).entries[0]
    if first.sheet:
        first.sheet()
    else:
        overview_with_machines(loader.catalog().bearing(first.designation), loader.catalog())


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        large, small = Path(folder, "large.sqlite"), Path(folder, "small.sqlite")
        fill(large, 1)
        fill(small, 10)
        times = [min(cover_seconds(database) for _round in range(3)) for database in (large, small)]
        report(f"Cover, {POSITIONS} positions and {STOCK_LINES} lines against a tenth", times, 12, "s", 1)

        loader = Loader(str(large))
        loader.open_catalog()
        pair = interleaved(
            *(lambda some=some: [answer(loader, one) for one in some] for some in (TAGS, NUMBERS))
        )
        report("A tag in the box against a bearing's number", pair, 1.5, scale=1e3 / len(TAGS))
        loader.close()

        os.environ["RODCAT_DB"] = str(large)
        pair = interleaved(process(RODCAT, "machines", "show", TAGS[1]), process(RODCAT, "show", NUMBERS[0]))
        report("'machines show' against 'show'", pair, 1.5)


if __name__ == "__main__":
    time_cover(sys.argv[1]) if sys.argv[1:] else main()
