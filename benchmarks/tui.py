"""The counter screen: its start, and its hits with a large stock list. It needs a POSIX terminal."""

import asyncio
import os
import pty
import random
import select
import statistics
import subprocess
import sys
import tempfile
import time
import tty
from pathlib import Path

from textual.events import Key
from timing import RODCAT, interleaved, report

from rodcat.catalog import open_catalog
from rodcat.stock.importing import import_stock
from rodcat.tui.app import RodcatApp
from rodcat.tui.launch import THREAD_TURN_SECONDS
from rodcat.tui.widgets.finder import Finder

STOCK_LINES = 100_000
QUERIES = ("6205-2RS1/C3", "22222RHK", "25x52x15", "sealed 25 bore", "NU208", "rack 12")
SUFFIXES = ("", " C3", "-2RS", "ZZ")
ROUNDS = 3
TYPED_AHEAD = b"QZJX"
BARE_APP = """
from textual.app import App
from textual.widgets import Input
class Bare(App):
    def compose(self):
        yield Input()
Bare().run()
"""


def until_typing_shows(*command: str) -> None:
    """Start a program on a terminal with text typed ahead, and return when it has drawn that text."""
    ours, theirs = pty.openpty()
    tty.setraw(theirs)
    os.write(ours, TYPED_AHEAD)
    with subprocess.Popen(command, stdin=theirs, stdout=theirs, stderr=theirs) as process:
        try:
            drawn = b""
            while TYPED_AHEAD not in drawn:
                if not select.select([ours], [], [], 30)[0]:
                    raise TimeoutError(f"{command[0]} never drew what was typed")
                drawn += os.read(ours, 65536)
        finally:
            process.kill()
    os.close(ours)
    os.close(theirs)


def fill_stock(database: Path) -> None:
    chance = random.Random(1)
    with open_catalog(database) as catalog:
        numbers = [
            size.basic for size in catalog.sizes() if size.kind in ("deep_groove_ball", "spherical_roller")
        ]
        lines = (
            f"S{row:06},BEARING {chance.choice(numbers)}{chance.choice(SUFFIXES)},3,Rack {row % 90}"
            for row in range(STOCK_LINES)
        )
        path = database.with_suffix(".csv")
        path.write_text("\n".join(("Code,Description,Qty,Location", *lines)))
        import_stock(catalog, path)


async def keystroke_times(database: Path) -> list[tuple[float, float]]:
    """Return each keystroke's seconds until its hits are drawn, and until all its work is done."""
    shown = asyncio.Event()
    app = RodcatApp(database=str(database))

    async def at_rest() -> None:
        while any(not worker.is_finished for worker in app.workers):
            await asyncio.sleep(0.001)

    def watch(message: object) -> None:
        if isinstance(message, Finder.Chose):
            app.counter.call_after_refresh(shown.set)

    times = []
    async with app.run_test(size=(80, 24), message_hook=watch) as pilot:
        await pilot.pause(0.5)
        for query in QUERIES:
            app.counter.finder.box.select_all()
            for character in query:
                await at_rest()
                await asyncio.sleep(0.1)
                shown.clear()
                start = time.perf_counter()
                app.post_message(Key("space" if character == " " else character, character))
                await shown.wait()
                hits = time.perf_counter() - start
                await at_rest()
                times.append((hits, time.perf_counter() - start))
    return times


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        empty, stocked = Path(folder, "empty.sqlite"), Path(folder, "stocked.sqlite")
        os.environ.update(RODCAT_DB=str(empty), XDG_STATE_HOME=folder, XDG_CONFIG_HOME=folder)
        open_catalog(empty).close()
        starts = interleaved(
            lambda: until_typing_shows(RODCAT), lambda: until_typing_shows(sys.executable, "-c", BARE_APP)
        )
        report("The box accepts typing, against a bare Textual app", starts, 1.5)

        fill_stock(stocked)
        sys.setswitchinterval(THREAD_TURN_SECONDS)
        times: dict[Path, list[tuple[float, float]]] = {stocked: [], empty: []}
        for database in (stocked, empty) * ROUNDS:
            times[database] += asyncio.run(keystroke_times(database))
        hits, whole = (
            [statistics.median(pair[i] for pair in pairs) for pairs in times.values()] for i in (0, 1)
        )
        report(f"Hits after a keystroke, {STOCK_LINES} stock lines against none", hits, 1.5)
        report("The same, until the stock's hits and the Overview are there too", whole, 1.5)


if __name__ == "__main__":
    main()
