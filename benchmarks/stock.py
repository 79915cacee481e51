"""Importing long lists, and finding and listing in them. Run: python benchmarks/stock.py"""

import csv
import itertools
import json
import random
import resource
import subprocess
import sys
import tempfile
from pathlib import Path

from timing import RODCAT, interleaved, process, report, seconds

from rodcat.catalog import open_catalog
from rodcat.designation.decoder import decode
from rodcat.reference.sizes import basics_of
from rodcat.stock.importing import import_stock
from rodcat.stock.substitutes import find
from rodcat.stock.word_search import search_stock

KINDS = (
    "deep_groove_ball",
    "angular_contact",
    "self_aligning_ball",
    "cylindrical_roller",
    "spherical_roller",
)
NOUNS = ("", "BEARING ", "RODAMIENTO ")
CODES = (("", "-2Z", "-2RS1", " K"), ("", " M", " TN9"), ("", "/C3", "/C4", "/P6"))
WANTED = ("6205-2RS1/C3", "6309", "NU208", "22218 K", "7205")
QUERIES = ("620", "rodamiento 6205", "skf c3", "A-01", "K0005", "nothing")


def write_list(path: Path, count: int) -> None:
    """Write distinct lines in a seeded order. Each list holds the wanted bearings, and grows at random."""
    basics = [basic for kind in KINDS for basic in basics_of(kind)]
    chance = random.Random(7)
    texts = chance.sample(
        sorted({"".join(pieces) for pieces in itertools.product(NOUNS, basics, *CODES)} - {*WANTED}), count
    )
    with path.open("w", newline="", encoding="utf-8") as file:
        rows = csv.writer(file)
        rows.writerow(("Code", "Description", "Maker", "Quantity", "Location"))
        for number, text in enumerate([*WANTED, *texts][:count]):
            shelf = f"{chance.choice('ABCDEF')}-{chance.randrange(60):02}"
            rows.writerow((f"K{number:06}", text, chance.choice(("SKF", "")), chance.randrange(1, 20), shelf))


def work(job: str, path: Path) -> float:
    """Time one job. Start-up and the first opening of the catalog are left out of every figure."""
    decode("6205")
    if job == "import":
        with open_catalog(path.with_suffix(".sqlite")) as catalog:
            return seconds(lambda: import_stock(catalog, path))
    with path.open(newline="", encoding="utf-8") as file:
        lines = [(row["Description"], row["Maker"] or None) for row in csv.DictReader(file)]
    return seconds(lambda: sum(decode(*line).is_bearing for line in lines))


def alone(job: str, path: Path) -> tuple[float, float]:
    """Return a job's seconds and peak megabytes, in a process that no earlier job has warmed."""
    done = subprocess.run([sys.executable, __file__, job, path], check=True, capture_output=True)
    return tuple(json.loads(done.stdout))


def measure_queries(large: Path, small: Path) -> None:
    commands = [process(RODCAT, "stock", "find", WANTED[0], "--db", str(path)) for path in (large, small)]
    report("rodcat stock find, 100,000 lines against 1,000", interleaved(*commands, rounds=5), 1.5)
    with open_catalog(large) as many, open_catalog(small) as few:
        for name, ask, texts in (("find", find, WANTED), ("search_stock", search_stock, QUERIES)):
            works = [
                lambda catalog=catalog, ask=ask, texts=texts: [ask(catalog, text) for text in texts]
                for catalog in (many, few)
            ]
            each = [time_s / len(texts) * 1e3 for time_s in interleaved(*works)]
            print(f"{name}() alone, up to 20 hits: {each[0]:.1f} ms against {each[1]:.1f} ms")


def used(*arguments: object) -> tuple[float, float]:
    """Return a command's seconds of processor time and its peak megabytes."""
    command = [sys.executable, __file__, "command", *map(str, arguments)]
    return tuple(json.loads(subprocess.run(command, check=True, capture_output=True).stdout))


def run_command(arguments: list[str]) -> None:
    subprocess.run([RODCAT, "stock", *arguments], check=True, stdout=subprocess.DEVNULL)
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    print(json.dumps([usage.ru_utime + usage.ru_stime, megabytes(usage.ru_maxrss)]))


def megabytes(peak: int) -> float:
    return peak / 1e6 if sys.platform == "darwin" else peak * 1024 / 1e6  # bytes on macOS, KiB elsewhere


def measure_listing(large: Path, small: Path) -> None:
    """Whole commands, with all that they print. Nearly every line of these lists has a duplicate."""
    importing_s = used("import", large.with_suffix(".csv"), "--db", large)[0]
    for flags in ((), ("--json",)):
        name = "".join(f" {flag}" for flag in flags)
        peaks = [used("list", *flags, "--db", path)[1] for path in (large, small)]
        report(f"Memory of stock list{name}, 100,000 lines against 10,000", peaks, 1.5, "MB", 1)
        finding_s = used("duplicates", *flags, "--db", large)[0]
        report(
            f"stock duplicates{name} against stock import, 100,000 lines",
            (finding_s, importing_s),
            0.25,
            "s",
            1,
        )


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        paths = {count: Path(folder, f"{count}.csv") for count in (1_000, 10_000, 100_000)}
        for count, path in paths.items():
            # In a process of its own: a child's peak memory starts from its parent's.
            subprocess.run([sys.executable, __file__, str(count), path], check=True)
        imports = {count: alone("import", path) for count, path in paths.items()}
        (large_s, peak_mb), decoding_s = imports[100_000], alone("decode", paths[100_000])[0]
        report("Import, 100,000 lines against 10,000", (large_s, imports[10_000][0]), 12, "s", 1)
        report("Import of 100,000 lines against decoding them", (large_s, decoding_s), 2, "s", 1)
        report("Peak memory of that import against its limit", (peak_mb, 400), 1, "MB", 1)
        measure_queries(*(paths[count].with_suffix(".sqlite") for count in (100_000, 1_000)))
        measure_listing(*(paths[count].with_suffix(".sqlite") for count in (100_000, 10_000)))


if __name__ == "__main__":
    if len(sys.argv) == 1:
        main()
    elif sys.argv[1] == "command":
        run_command(sys.argv[2:])
    elif sys.argv[1].isdigit():
        write_list(Path(sys.argv[2]), int(sys.argv[1]))
    else:
        time_s = work(sys.argv[1], Path(sys.argv[2]))
        print(json.dumps([time_s, megabytes(resource.getrusage(resource.RUSAGE_SELF).ru_maxrss)]))
