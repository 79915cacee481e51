import asyncio
import inspect
from contextlib import asynccontextmanager

import pytest
from textual.events import Key

from rodcat.tui.app import RodcatApp

STOCK = """Code,Description,Qty,Location
A-100,BEARING NSK 6205DDUC3,4,Rack 12
A-101,6205 [/C3] [VMI],2,Rack 13
A-102,BEARING NTN 6205LLUC3,1,Rack 14
A-103,BEARING 6305ZZ,0,Rack 2
A-104,V-BELT SPZ 1250,7,Rack 9
"""


class Clerk:
    """Someone at the counter: presses keys, and reads the screen once it has stopped changing."""

    def __init__(self, pilot):
        self.pilot, self.app = pilot, pilot.app

    async def wait(self):
        """An answer is drawn a frame or two after its worker ends, so the text must hold still as well."""
        quiet, seen = 0, None
        async with asyncio.timeout(60):
            while quiet < 3:
                await self.pilot.pause(0.01)
                before, seen = seen, self.lines
                busy = any(not worker.is_finished for worker in self.app.workers)
                quiet = 0 if busy or seen != before else quiet + 1

    async def until(self, words):
        """Wait for words to show, while other work may still be under way."""
        async with asyncio.timeout(60):
            while words not in self.screen:
                await self.pilot.pause(0.02)

    async def press(self, *keys):
        for key in keys:
            self.app.post_message(Key(key, None))
            await self.wait()

    async def type(self, text):
        """All at once, as a scanner does; a line feed is Enter."""
        self.burst(text)
        await self.wait()

    def burst(self, text):
        for character in text:
            name = {"\n": "enter", " ": "space"}.get(character, character)
            self.app.post_message(Key(name, None if character == "\n" else character))

    async def click(self, words):
        y, line = next((y, line) for y, line in enumerate(self.lines) if words in line)
        await self.pilot.click(offset=(line.index(words), y))
        await self.wait()

    @property
    def lines(self):
        return [strip.text for strip in self.app.screen._compositor.render_strips()]

    @property
    def screen(self):
        """What is in view, with runs of spaces as one."""
        return "\n".join(" ".join(line.split()) for line in self.lines)

    async def whole_sheet(self):
        """What is in view while paging down to the end."""
        seen = [self.screen]
        while len(seen) < 2 or seen[-1] != seen[-2]:
            await self.press("pagedown")
            seen.append(self.screen)
        return "\n".join(seen)


@pytest.fixture(autouse=True)
def own_desk(tmp_path, monkeypatch):
    """Each test has its own keys, history and folder, and reaches no real clipboard."""
    for variable in ("XDG_CONFIG_HOME", "XDG_STATE_HOME"):
        monkeypatch.setenv(variable, str(tmp_path / f".{variable.lower()}"))
    for variable in ("TMUX", "DISPLAY", "WAYLAND_DISPLAY", "NO_COLOR"):
        monkeypatch.delenv(variable, raising=False)
    monkeypatch.setenv("SSH_CONNECTION", "test")
    monkeypatch.setenv("RODCAT_DEBUG", "1")
    monkeypatch.chdir(tmp_path)


@pytest.fixture(scope="session")
def empty_database(tmp_path_factory):
    from rodcat.catalog import open_catalog

    path = tmp_path_factory.mktemp("counter") / "catalog.sqlite"
    open_catalog(path).close()
    return path


@pytest.fixture
def own_database(empty_database, tmp_path):
    path = tmp_path / "catalog.sqlite"
    path.write_bytes(empty_database.read_bytes())
    return path


@pytest.fixture
def stock_file(tmp_path):
    path = tmp_path / "store.csv"
    path.write_text(STOCK)
    return path


@pytest.fixture
def clerk_of():
    return Clerk


@pytest.fixture
def counter(own_database):
    """``async with counter("6205") as clerk``, at 80×24 unless told otherwise."""

    @asynccontextmanager
    async def opened(text="", size=(80, 24), database=own_database, wait=True):
        async with RodcatApp(text, str(database)).run_test(size=size, notifications=True) as pilot:
            clerk = Clerk(pilot)
            if wait:
                await clerk.wait()
            yield clerk

    return opened


@pytest.hookimpl(tryfirst=True)
def pytest_pyfunc_call(pyfuncitem):
    """Run ``async def`` tests, which needs no plugin."""
    if not inspect.iscoroutinefunction(pyfuncitem.obj):
        return None
    names = inspect.signature(pyfuncitem.obj).parameters
    asyncio.run(pyfuncitem.obj(**{name: pyfuncitem.funcargs[name] for name in names}))
    return True
