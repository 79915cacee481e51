"""Open the installed screen without a terminal, type a number, and fail unless its card shows."""

import asyncio

from rodcat.tui.app import RodcatApp


async def main() -> None:
    app = RodcatApp("", None)
    async with app.run_test(size=(80, 24)) as pilot, asyncio.timeout(120):
        await pilot.press(*"6205ZZ")
        while "shield" not in app.export_screenshot():
            await pilot.pause(0.1)
    print("The screen shows the card.")


asyncio.run(main())
