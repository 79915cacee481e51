"""Getting text out of the screen: to the clipboard, and to a file."""

import os
import re
import shutil
import subprocess
import sys
from collections.abc import Iterator
from contextlib import suppress
from itertools import count
from pathlib import Path

TOOL_TIMEOUT_SECONDS = 3
LONGEST_FILE_NAME = 60


def copy_with_tools(text: str) -> None:
    """Back up the terminal's own way of copying (OSC 52), which tmux and some terminals ignore."""
    for command, encoding in _clipboard_tools():
        if shutil.which(command[0]):
            with suppress(OSError, subprocess.SubprocessError):
                subprocess.run(
                    command,
                    input=text.encode(encoding),
                    stdout=subprocess.DEVNULL,
                    stderr=subprocess.DEVNULL,
                    timeout=TOOL_TIMEOUT_SECONDS,
                )


def _clipboard_tools() -> Iterator[tuple[tuple[str, ...], str]]:
    if os.environ.get("TMUX"):
        yield ("tmux", "load-buffer", "-w", "-"), "utf-8"
    if os.environ.get("WAYLAND_DISPLAY"):
        yield ("wl-copy",), "utf-8"
    elif os.environ.get("DISPLAY"):
        yield ("xclip", "-selection", "clipboard"), "utf-8"
        yield ("xsel", "--clipboard", "--input"), "utf-8"
    if not os.environ.get("SSH_CONNECTION"):  # these would fill the far computer's clipboard
        yield from {"darwin": [(("pbcopy",), "utf-8")], "win32": [(("clip",), "utf-16")]}.get(
            sys.platform, []
        )


def save_text(name: str, text: str) -> Path:
    """Write a new file in the current folder, or at home where that is read-only. None is ever replaced."""
    stem = "-".join(re.findall(r"\w+", name))[:LONGEST_FILE_NAME] or "rodcat"
    folder = Path.cwd() if os.access(".", os.W_OK) else Path.home()
    paths = (folder / (f"{stem}-{number}.txt" if number > 1 else f"{stem}.txt") for number in count(1))
    path = next(path for path in paths if not os.path.lexists(path))
    with path.open("x", encoding="utf-8") as file:
        file.write(text)
    return path
