"""The light and the dark theme, and the colour that each role of a sheet has in them."""

from collections.abc import Iterable
from functools import cache

from rich.segment import Segment
from rich.style import Style
from textual.strip import Strip
from textual.theme import Theme

from rodcat.sheets.model import Span
from rodcat.sheets.palette import STYLES

# From these sizes on, the styles use more of the screen.
WIDE_COLUMNS = 120
TALL_ROWS = 32

# The palette's colour words as (on dark, on light). Each has a contrast of 4.5 or more on its background.
COLOURS = {
    "dim": ("#a5abb5", "#585e68"),
    "red": ("#ff8585", "#b91c1c"),
    "green": ("#7fd88f", "#166f35"),
    "yellow": ("#f0c060", "#8a5700"),
    "blue": ("#82b4ff", "#1d4ed8"),
    "magenta": ("#dc9cf5", "#9420a8"),
    "cyan": ("#5fd4dc", "#0b6a78"),
}
_ROLES = {
    **STYLES,
    "heading": "bold blue",
    "key": "bold yellow",
    "accent": "blue",
    "ring": "dim",
    "element": "yellow",
    "curve": "cyan",
}


def _theme(name: str, dark: bool, text: str, page: str, surface: str, panel: str, chosen: str) -> Theme:
    colour = {word: pair[not dark] for word, pair in COLOURS.items()}
    variables = {
        "muted": colour["dim"],
        "chosen": chosen,
        "input-selection-background": f"{colour['blue']} 35%",
        "block-cursor-background": chosen,
        "block-cursor-foreground": text,
        "scrollbar": f"{colour['dim']} 50%",
        "scrollbar-background": page,
        "scrollbar-corner-color": page,
    }
    return Theme(
        name,
        primary=colour["blue"],
        accent=colour["yellow"],
        warning=colour["yellow"],
        error=colour["red"],
        success=colour["green"],
        foreground=text,
        background=page,
        surface=surface,
        panel=panel,
        dark=dark,
        variables=variables,
    )


# Greys, and one blue for what is chosen: they keep their look on a terminal of 256 colours, as in tmux.
DARK = _theme("rodcat-dark", True, "#e2e4e7", "#16181c", "#30343b", "#202328", "#1d3874")
LIGHT = _theme("rodcat-light", False, "#202328", "#fafafa", "#e2e2e2", "#f0f0f0", "#d7e7ff")


@cache
def role_style(role: str, dark: bool) -> Style:
    words = _ROLES.get(role, "").split()
    return Style.parse(" ".join(COLOURS[word][not dark] if word in COLOURS else word for word in words))


def painted(line: Iterable[Span], base: Style, dark: bool) -> Strip:
    """Spans become segments directly, so no text is ever read as markup."""
    return Strip(Segment(text, base + role_style(role, dark)) for text, role in line)
