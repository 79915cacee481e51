"""Showing how far long work has come, on stderr."""

import sys
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager

# Quick work shows nothing. A log gets a line now and then; a terminal, one line that is rewritten.
QUIET_S = 0.5
TERMINAL_STEP_S = 0.1
LOG_STEP_S = 3.0
_BAR_WIDTH = 20


@contextmanager
def shown_progress(label: str) -> Iterator[Callable[[int, int], None]]:
    on_terminal = sys.stderr.isatty()
    step_s = TERMINAL_STEP_S if on_terminal else LOG_STEP_S
    due, drawn = time.monotonic() + max(QUIET_S, step_s), ""

    def show(done: int, total: int) -> None:
        nonlocal due, drawn
        if time.monotonic() < due or not total:
            return
        due = time.monotonic() + step_s
        if on_terminal:
            drawn = f"{label} [{'#' * (_BAR_WIDTH * done // total):<{_BAR_WIDTH}}] {done / total:4.0%}"
            print(f"\r{drawn}", end="", file=sys.stderr, flush=True)
        else:
            print(f"{label} {done / total:.0%}", file=sys.stderr, flush=True)

    try:
        yield show
    finally:
        if drawn:
            print(f"\r{' ' * len(drawn)}\r", end="", file=sys.stderr, flush=True)
