"""Decoding speed and memory: ``python benchmarks/decoding.py``. The stream needs ../shared/samples."""

import csv
import os
import random
import subprocess
import tempfile
from pathlib import Path

from lark import Lark
from timing import RODCAT, SAMPLES, interleaved, process, python, report

# The least that parses a short number: what Lark itself costs a line.
BARE_GRAMMAR = r"""
start: SERIES BORE suffix*
suffix: CLOSURE | CLEARANCE | PRECISION
SERIES: /6[0234]/
BORE: /\d\d/
CLOSURE: "ZZ" | "2RS"
CLEARANCE: /C[2-5]/
PRECISION: /P[2456]/
"""


def sample_lines() -> list[str]:
    lines = set()
    for path in SAMPLES.glob("*.csv"):
        with path.open(encoding="utf-8", newline="") as file:
            lines |= {row["text"] for row in csv.DictReader(file) if "text" in row}
    shuffled = sorted(lines)
    random.Random(1).shuffle(shuffled)
    return shuffled


def stream(path: Path) -> float:
    """Run the command on a file of lines, and return its peak memory in MB."""
    with path.open() as lines:
        child = subprocess.Popen([RODCAT, "decode", "--json", "-"], stdin=lines, stdout=subprocess.DEVNULL)
        return os.wait4(child.pid, 0)[2].ru_maxrss / 1024


def measure_stream(folder: Path) -> None:
    lines = sample_lines()
    whole = folder / "samples.txt"
    whole.write_text("\n".join(lines), encoding="utf-8")
    bare = Lark(BARE_GRAMMAR, parser="lalr")
    times = interleaved(
        lambda: stream(whole), lambda: [bare.parse("6202ZZC3P4") for _line in lines], rounds=5
    )
    report(f"a stream of {len(lines)} distinct lines, per line", times, 5, "µs", 1e6 / len(lines))

    peaks = []
    for copies in (12, 4):
        varied = folder / "varied.txt"
        varied.write_text(
            "\n".join(f"{line}/Q{copy}X" for copy in range(copies) for line in lines), encoding="utf-8"
        )
        peaks.append(stream(varied))
    report("peak memory, on three times as many distinct lines", peaks, 1.1, "MB", 1)


def main() -> None:
    times = interleaved(process(RODCAT, "decode", "6202ZZC3P4"), python("import lark"), rounds=21)
    report("rodcat decode 6202ZZC3P4, against importing Lark", times, 1.8)
    if SAMPLES.is_dir():
        with tempfile.TemporaryDirectory() as folder:
            measure_stream(Path(folder))


if __name__ == "__main__":
    main()
