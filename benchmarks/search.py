"""The slowest twentieth of warm searches, against one brute-force rapidfuzz pass over all numbers."""

import random
import statistics
import tempfile
from collections.abc import Callable, Iterator
from pathlib import Path

from rapidfuzz import fuzz, process
from timing import interleaved, report, seconds

from rodcat.catalog import open_catalog
from rodcat.reference.sizes import Size
from rodcat.search import Searcher

BEARINGS = 40
ROUNDS = 3
OTHER_QUERIES = (
    "LLU", "W33", "C3", "K", "2RS1", "sealed", "tapered roller", "grease", "juego radial", "hello", "",
    '3/4" x 1-5/8"', "d 20..30", "6*", "stainless shielded 10 bore", "RODAMIENTO SKF 6312-2RS1 C3",
)  # fmt: skip


def queries_about(size: Size) -> Iterator[str]:
    """Yield one query of every sort that could be asked about a bearing."""
    number, d, D, B = size.basic, size.d or 0, size.D or 0, size.B or 0
    yield from (number, number[:1], number[:2], number[:-1], f"{number} C3")
    yield from (f"{number[:-2]}?{number[-1]}", f"*{number[-3:]}", number[:-2] + number[:-3:-1] + "7")
    yield from (f"{d:g}x{D:g}x{B:g}", f"{d - 0.1:g} {D + 0.1:g} {B:g}", f"{d:g}x{D + 2:g}x{B:g}", f"d={d:g}")
    yield from (f"sealed {d:g} bore C3", f"rodillos cónicos {d:g} mm")


def main() -> None:
    with (
        tempfile.TemporaryDirectory() as folder,
        open_catalog(str(Path(folder) / "catalog.sqlite")) as catalog,
    ):
        sizes = catalog.sizes()
        searcher = Searcher(catalog)
        building = seconds(lambda: Searcher(catalog))
    numbers = [size.basic for size in sizes]
    chosen = random.Random(0).sample(sizes, BEARINGS)
    queries = [*OTHER_QUERIES, *(query for size in chosen for query in queries_about(size))]

    def search(query: str) -> Callable[[], object]:
        return lambda: searcher.search(query)

    def brute_force() -> object:
        return process.extract("6205-2RS1", numbers, scorer=fuzz.WRatio)

    pairs = [interleaved(search(query), brute_force, rounds=ROUNDS) for query in queries]
    times = sorted(pair[0] for pair in pairs)
    baseline = statistics.median(pair[1] for pair in pairs)
    slowest = times[-len(times) // 20 :]
    print(f"{len(queries)} queries, {len(numbers)} numbers; the index takes {building * 1e3:.0f} ms to build")
    report("Median query", (statistics.median(times), baseline), 1)
    report("95th percentile", (slowest[0], baseline), 1)
    report("Mean of the slowest twentieth", (statistics.mean(slowest), baseline), 1)
    print(f"The slowest single query: ratio {slowest[-1] / baseline:.2f}")


if __name__ == "__main__":
    main()
