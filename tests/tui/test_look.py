"""The layout, the colours and the start-up. After a change of look: pytest tests/tui --snapshot-update."""

import inspect
import re
import subprocess
import sys
from pathlib import Path

import pytest

from rodcat import language
from rodcat.catalog import open_catalog
from rodcat.stock.importing import import_stock
from rodcat.tui.app import RodcatApp
from rodcat.tui.keys import COMMANDS, TABS
from rodcat.tui.themes import COLOURS, DARK, LIGHT


class PlainShots(RodcatApp):
    """Its screenshots name no web font, and no other address."""

    CSS_PATH = Path(inspect.getfile(RodcatApp)).with_name(RodcatApp.CSS_PATH)

    def export_screenshot(self, **options):
        return re.sub(r"(?s)\s*@font-face \{.*?\}|\s*<!--.*?-->", "", super().export_screenshot(**options))


@pytest.mark.parametrize("size", [(80, 24), (140, 45)], ids=["80x24", "140x45"])
def test_overview_snapshot(snap_compare, clerk_of, own_database, stock_file, size):
    with open_catalog(own_database) as catalog:
        import_stock(catalog, stock_file)
    app = PlainShots("6205-2RS1/C3", str(own_database))
    assert snap_compare(app, terminal_size=size, run_before=lambda pilot: clerk_of(pilot).wait())


async def test_spanish_fits_the_smallest_screen(counter):
    language.set_language("es")
    _ = language._
    async with counter("6205C3") as clerk:
        for name in (*TABS, "calculators", "tables", "stock", "copy", "palette", "quit"):
            assert _(COMMANDS[name].label) in clerk.screen
        await clerk.press("f4")
        assert "13 a 28" in clerk.screen


async def test_the_footer_takes_another_line_for_long_words(counter, monkeypatch):
    class Wordy:
        def gettext(self, text):
            return text + "ones" if text.istitle() and text.isalpha() else text

    monkeypatch.setattr(language, "_translations", Wordy())
    async with counter() as clerk:
        footer = " ".join(clerk.lines[-2:])
        assert all(f"{word}ones" in footer for word in ("Tabs", "Calculators", "Copy", "Commands", "Quit"))


async def test_the_layout_follows_a_resize(counter):
    async with counter("6205", size=(140, 45)) as clerk:
        assert clerk.lines[1].index("6205") < 10 < clerk.lines[1].index("Overview")
        await clerk.pilot.resize_terminal(80, 24)
        await clerk.wait()
        assert "▶ 6205 25 × 52 × 15 mm Deep groove" in clerk.screen and "D 52" in clerk.screen
        await clerk.pilot.resize_terminal(20, 6)
        await clerk.press("f7", "f3", "ctrl+p", "escape")
        assert "6205" in clerk.screen


def luminance(colour):
    """By WCAG 2."""
    channels = (int(colour[start : start + 2], 16) / 255 for start in (1, 3, 5))
    red, green, blue = (c / 12.92 if c <= 0.04045 else ((c + 0.055) / 1.055) ** 2.4 for c in channels)
    return 0.2126 * red + 0.7152 * green + 0.0722 * blue


@pytest.mark.parametrize("theme", [DARK, LIGHT], ids=["dark", "light"])
def test_every_colour_reads_on_every_background(theme):
    for background in (theme.background, theme.panel, theme.surface, theme.variables["chosen"]):
        for word, pair in COLOURS.items():
            darker, lighter = sorted(map(luminance, (pair[not theme.dark], background)))
            assert (lighter + 0.05) / (darker + 0.05) >= 4.5, (word, background)


def test_the_box_comes_up_without_the_heavy_libraries():
    code = "import sys, rodcat.tui.launch, rodcat.tui.app; print(*sys.modules)"
    loaded = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, check=True).stdout
    assert not {"sqlalchemy", "alembic", "lark", "plotext", "typer", "rapidfuzz"} & set(loaded.split())


def test_the_screen_is_refused_without_a_terminal(cli):
    outcome = cli("tui 6205")
    assert outcome.status == 2 and "needs a terminal" in outcome.err
