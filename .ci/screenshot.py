"""Draw docs/screenshot.svg from the demonstration. Run: python .ci/screenshot.py"""

import asyncio
import os
import re
from pathlib import Path
from tempfile import TemporaryDirectory

from rodcat.machines.demo import demo_database
from rodcat.tui.app import RodcatApp

TARGET = Path(__file__).resolve().parents[1] / "docs" / "screenshot.svg"


async def picture(database: Path) -> str:
    app = RodcatApp("6205-2RS1/C3", str(database), demo=True)
    async with app.run_test(size=(124, 36)) as pilot, asyncio.timeout(120):
        while "Fitted" not in app.export_screenshot() or any(not one.is_finished for one in app.workers):
            await pilot.pause(0.2)
        await pilot.pause(0.5)
        # It must name no web font, and no other address.
        drawn = re.sub(r"(?s)\s*@font-face \{.*?\}|\s*<!--.*?-->", "", app.export_screenshot())
        return drawn.replace("<text ", '<text xml:space="preserve" ')


with TemporaryDirectory() as home, demo_database() as database:
    os.environ.update(XDG_CONFIG_HOME=home, XDG_STATE_HOME=home)  # the usual keys and theme
    os.environ.pop("NO_COLOR", None)
    TARGET.write_text(asyncio.run(picture(database)), encoding="utf-8")
