"""Opening the counter screen."""

import sys

from rodcat.errors import InputError
from rodcat.language import _

# Python's default lets a busy worker hold up the screen for 5 ms at every step of a keystroke.
THREAD_TURN_SECONDS = 0.0005


def require_terminal() -> None:
    if not (sys.stdin.isatty() and sys.stdout.isatty()):
        raise InputError(_("The screen needs a terminal. In a script, use a command: see 'rodcat --help'."))


def launch(text: str = "", database: str | None = None, demo: bool = False) -> None:
    require_terminal()
    from rodcat.tui.app import RodcatApp

    sys.setswitchinterval(THREAD_TURN_SECONDS)
    RodcatApp(text, database, demo).run()
