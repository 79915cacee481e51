"""Finding a spreadsheet from the start of its name."""

import os
from pathlib import Path

SPREADSHEET_ENDINGS = (".csv", ".tsv", ".txt", ".xlsx", ".xlsm", ".xlsb", ".xls", ".ods")


def completions(typed: str) -> list[str]:
    """Return the spreadsheets and folders that the text could go on to; a folder ends in a separator."""
    folder, start = os.path.split(typed)
    try:
        with os.scandir(Path(os.path.expanduser(folder or "."))) as listing:
            names = [
                item.name + os.sep * item.is_dir()
                for item in listing
                if item.name.lower().startswith(start.lower())
                and (start or not item.name.startswith("."))
                and (item.is_dir() or item.name.lower().endswith(SPREADSHEET_ENDINGS))
            ]
    except (OSError, ValueError):
        return []
    names.sort(key=lambda name: (name.endswith(os.sep), name.lower()))
    return [os.path.join(folder, name) for name in (*names, *(() if start else (os.pardir + os.sep,)))]
