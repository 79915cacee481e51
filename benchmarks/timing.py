"""Measuring and reporting for the benchmarks. Every figure is a ratio to a baseline of the same run."""

import statistics
import subprocess
import sys
import time
from collections.abc import Callable, Sequence
from pathlib import Path

RODCAT = str(Path(sys.executable).with_name("rodcat"))
SAMPLES = Path(__file__).resolve().parents[2] / "shared" / "samples"


def seconds(work: Callable[[], object]) -> float:
    start = time.perf_counter()
    work()
    return time.perf_counter() - start


def interleaved(*works: Callable[[], object], rounds: int = 9) -> list[float]:
    """Return each work's median time. They take turns, so that a busy moment slows all alike."""
    times = [[seconds(work) for work in works] for _round in range(rounds + 1)]
    return [statistics.median(column) for column in zip(*times[1:], strict=True)]


def process(*command: str) -> Callable[[], object]:
    return lambda: subprocess.run(command, check=True, stdout=subprocess.DEVNULL)


def python(code: str) -> Callable[[], object]:
    return process(sys.executable, "-P", "-c", code)  # -P: the installed package, not a clone's


def report(name: str, pair: Sequence[float], target: float, unit: str = "ms", scale: float = 1e3) -> None:
    """Print a (measured, baseline) pair, its ratio and whether that meets the target."""
    measured, baseline = pair
    verdict = "met" if measured / baseline <= target else "MISSED"
    print(
        f"{name}: {measured * scale:.1f} {unit} against {baseline * scale:.1f} {unit}, "
        f"ratio {measured / baseline:.2f}, target {target:g}: {verdict}"
    )
