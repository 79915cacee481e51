"""Every command's key, and the user's own choices from ``keys.toml``.

The keys are function keys and Ctrl with a letter, which no number contains and all terminals pass on.
Left alone: F10 and F11 (the terminal's menu and full screen), Ctrl+A and Ctrl+B (screen and tmux), Ctrl+V
(paste in Windows Terminal), and Ctrl+H, I, J and M, which arrive as Backspace, Tab and Enter.
"""

import re
from collections.abc import Mapping
from pathlib import Path
from typing import NamedTuple

from platformdirs import user_config_path

from rodcat.errors import InputError
from rodcat.language import N_, _


class Shortcut(NamedTuple):
    key: str
    label: str
    summary: str


TABS = {
    "overview": Shortcut("f2", N_("Overview"), N_("What the number means, its ratings and the shelf")),
    "equivalents": Shortcut("f3", N_("Equivalents"), N_("Each maker's number, and a comparison")),
    "clearance": Shortcut("f4", N_("Clearance"), N_("The internal clearance, in its table")),
    "tolerance": Shortcut("f5", N_("Tolerance"), N_("The limits of bore, outside and width")),
    "fit": Shortcut("f6", N_("Fits"), N_("Shaft and housing classes")),
    "life": Shortcut("f7", N_("Life"), N_("The life under a load and a speed")),
    "lube": Shortcut("f8", N_("Lubrication"), N_("Grease amounts, intervals and viscosity")),
}
COMMANDS = {
    **TABS,
    "next_tab": Shortcut("ctrl+n", N_("Next tab"), N_("For keyboards without function keys")),
    "calculators": Shortcut("ctrl+k", N_("Calculators"), N_("Choose among all the calculators")),
    "tables": Shortcut("ctrl+t", N_("Tables"), N_("Choose a reference table")),
    "stock": Shortcut("ctrl+o", N_("Stock"), N_("The stock list: import, duplicates and export")),
    "machines": Shortcut(
        "ctrl+g", N_("Machines"), N_("The machines: cover, greasing, reorder and unused stock")
    ),
    "copy": Shortcut("ctrl+c", N_("Copy"), N_("Copy the chosen number")),
    "save": Shortcut("ctrl+s", N_("Save"), N_("Save the sheet as text, and copy it")),
    "inches": Shortcut("f9", N_("Inches"), N_("Inches and pounds, or metric units")),
    "full": Shortcut("ctrl+f", N_("Full sheet"), N_("A calculator's whole sheet, or the short one")),
    "theme": Shortcut("ctrl+l", N_("Theme"), N_("Light or dark")),
    "reload": Shortcut("ctrl+r", N_("Reload"), N_("Open the database again")),
    "help": Shortcut("f1", N_("Help"), N_("What to type, and every key")),
    "palette": Shortcut("ctrl+p", N_("Commands"), N_("Find any command, calculator or table")),
    "quit": Shortcut("ctrl+q", N_("Quit"), N_("Close rodcat")),
}
# A keys.toml of the first release may have taken these commands' keys. It wins, and they move.
_LATER_COMMANDS = ("machines", "full")
_SPARE_KEYS = tuple(
    f"{held}f{number}"
    for held in ("", "shift+", "ctrl+")
    for number in range(12, 0, -1)
    if number not in (10, 11)
)
_USABLE_KEY = re.compile(r"(ctrl\+)?(shift\+)?f([1-9]|1[0-2])|ctrl\+[a-gk-ln-z]|insert")


def keys_file() -> Path:
    return user_config_path("rodcat", appauthor=False) / "keys.toml"


def default_keys() -> dict[str, str]:
    return {name: command.key for name, command in COMMANDS.items()}


def chosen_keys() -> dict[str, str]:
    """Return each command's key. A file with any fault is refused whole, so that no command is lost."""
    path = keys_file()
    try:
        text = path.read_text(encoding="utf-8-sig")
        import tomllib

        return _remapped(tomllib.loads(text))
    except FileNotFoundError:
        return default_keys()
    except (OSError, ValueError) as error:
        message = _("{path} was not used, so the keys are the usual ones. {cause}")
        raise InputError(message.format(path=path, cause=error)) from None


def _remapped(choices: Mapping[str, object]) -> dict[str, str]:
    keys = default_keys()
    for name, key in choices.items():
        if name not in COMMANDS:
            message = _("There is no command '{name}'. Choose from: {names}.")
            raise InputError(message.format(name=name, names=", ".join(COMMANDS)))
        keys[name] = str(key).lower().replace(" ", "")
        if not _USABLE_KEY.fullmatch(keys[name]):
            message = _("'{key}' cannot be used. Take f1 to f12, or ctrl+ and a letter but h, i, j or m.")
            raise InputError(message.format(key=key))
    for name in _LATER_COMMANDS:
        if name not in choices and list(keys.values()).count(keys[name]) > 1:
            keys[name] = next(key for key in _SPARE_KEYS if key not in keys.values())
    for key in keys.values():
        if len(names := [name for name in keys if keys[name] == key]) > 1:
            message = _("'{key}' is the key of several commands: {names}.")
            raise InputError(message.format(key=key, names=", ".join(names)))
    return keys


def key_name(key: str, short: bool = False) -> str:
    """Write a key as people know it.

    >>> key_name("f2"), key_name("ctrl+p"), key_name("ctrl+p", short=True)
    ('F2', 'Ctrl+P', '^P')
    """
    return key.title().replace("Ctrl+", "^") if short else key.title()
