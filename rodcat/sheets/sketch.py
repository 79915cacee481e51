"""A small section through each kind of bearing, with d, D and B. It shows the type and is not to scale."""

from itertools import groupby

from rodcat.designation.model import Designation
from rodcat.sheets.figures import MM_PER_INCH, exact
from rodcat.sheets.model import Line, Picture, Span

Half = tuple[str, ...]  # the section above the axis, outermost row first

# Letters stand for the rolling elements, which are drawn in another colour than the rings.
_ELEMENTS = {"o": "●", "r": "█", "u": "▀", "l": "▄", "n": "━"}
_UPSIDE_DOWN = str.maketrans("▀▄ul▛▙▜▟", "▄▀lu▙▛▟▜")
_SEAL = "│"

_BALL = ("███▀▀▀███", "    o    ", "███▄▄▄███")
_CYLINDRICAL = ("██▀▀▀▀▀██", "   rrr   ", "▄▄▄▄▄▄▄▄▄")
_TAPERED = ("█████▀▀▀▀", "  llruu  ", "▄▄▄▄█████")
_NEEDLE = ("█▛▀▀▀▀▀▜█", "  nnnnn  ", "▄▄▄▄▄▄▄▄▄")
_INSERT = (" ▟█▀▀▀█▙ ", "    o    ", "███▄▄▄███")
_HALVES: dict[str, Half] = {
    "deep_groove_ball": _BALL,
    "deep_groove_ball_inch": _BALL,
    "miniature_ball": _BALL,
    "deep_groove_ball_double": ("█▛▀▜█▛▀▜█", "  o   o  ", "█▙▄▟█▙▄▟█"),
    "angular_contact": ("███▀▀▀▀▀▀", "    o    ", "▄▄▄▄▄▄███"),
    "angular_contact_double": ("▀▀▀███▀▀▀", "  o   o  ", "█▙▄▄▄▄▄▟█"),
    "four_point_contact": ("███▀▀▀███", "    o    ", "███▄ ▄███"),
    "self_aligning_ball": ("█▛▀▀▀▀▀▜█", "  o   o  ", "█▙▄▟█▙▄▟█"),
    "magneto": ("███▀▀▀▀▀▀", "    o    ", "███▄▄▄███"),
    "cylindrical_roller": _CYLINDRICAL,
    "cylindrical_roller_double": ("▀▀▀▀▀▀▀▀▀", "  rr rr  ", "█▄▄▄█▄▄▄█"),
    "cylindrical_roller_full": ("█▀▀▀▀▀▀▀█", "  rrrrr  ", "█▄▄▄▄▄▄▄█"),
    "tapered_metric": _TAPERED,
    "tapered_inch": _TAPERED,
    "spherical_roller": ("█▛▀▀▀▀▀▜█", " lru url ", "▄▄▟███▙▄▄"),
    "toroidal_roller": ("█▛▀▀▀▀▀▜█", " nrrrrrn ", "█▙▄▄▄▄▄▟█"),
    "thrust_ball": ("███   ███", "██▌ o ▐██", "███   ███"),
    "thrust_ball_double": ("█▌ ▐█▌ ▐█", "█ o █ o █", "█▌ ▐█▌ ▐█"),
    "angular_contact_thrust": ("████▀▀▀▀▀", "█▌  o  ▐█", "▄▄▄▄▄████"),
    "cylindrical_roller_thrust": ("██     ██", "██ rrr ██", "██     ██"),
    "spherical_roller_thrust": ("█████▀  ▄", "█▀ lru ▄█", "   ▄█████"),
    "needle_drawn_cup": ("▛▀▀▀▀▀▀▀▜", " nnnnnnn "),
    "needle_machined": _NEEDLE,
    "needle_cage": ("▄ lllll ▄", "▀ uuuuu ▀"),
    "needle_combined": ("█▀▀▀▀█▛▀▀", " nnnn  o ", "▄▄▄▄▄▄▄▄█"),
    "needle_thrust": ("▐█▌", "rrr", "▐█▌"),
    "track_roller": ("▟███████▙", "  nnnnn  ", "█▄▄▄▄▄▄▄█"),
    "insert": _INSERT,
    "housed_unit": _INSERT,
    "plain": (" ██▀▀▀██ ", "  ▄▄█▄▄  ", "█████████"),
}
# Where a cylindrical roller bearing has its ribs decides how it locates the shaft. Longest prefix first.
_RIBS: dict[str, Half] = {
    "NNU": ("█▀▀▀█▀▀▀█", "  rr rr  ", "▄▄▄▄▄▄▄▄▄"),
    "NN": _HALVES["cylindrical_roller_double"],
    "NUP": ("██▀▀▀▀▀██", "   rrr   ", "██▄▄▄▄▄██"),
    "NU": _CYLINDRICAL,
    "NH": ("██▀▀▀▀▀██", "   rrr   ", "██▄▄▄▄▄██"),
    "NJ": ("██▀▀▀▀▀██", "   rrr   ", "██▄▄▄▄▄▄▄"),
    "NF": ("██▀▀▀▀▀▀▀", "   rrr   ", "██▄▄▄▄▄██"),
    "N": ("▀▀▀▀▀▀▀▀▀", "   rrr   ", "██▄▄▄▄▄██"),
}
_WITH_INNER_RING = ("NKI", "TAFI")
_WITHOUT_INNER_RING = ("RNA", "RPNA", "RSTO", "RNU", "NK", "NX", "TAF", "4024")


def sketch(designation: Designation, inches: bool = False) -> Picture | None:
    """Return the section, or None for what is no known kind of bearing."""
    half = _half_section(designation)
    if half is None:
        return None
    d, D, B = (
        "?" if size is None else exact(size / MM_PER_INCH if inches else size)
        for size in (designation.d, designation.D, designation.B)
    )
    width, reach = len(half[0]), max(len(d) + 6, len(D) + 4)
    above = [_leader("▔" * reach + "▲"), *[_leader(" " * reach + "│")] * (len(half) - 2)]
    above.append(_leader("▁▁▁".ljust(reach) + "│"))
    below = [_leader("▔▔▔".ljust(reach) + "│"), *above[1:-1], _leader("▁" * reach + "▼")]
    gap = reach - len(D) - 3
    above[1] = (Span(above[1][0].text[:gap], "dim"), Span(f"D {D} ", "strong"), Span("│", "dim"))
    axis = (Span("─·" * (width // 2) + "─ ↕", "dim"), Span(f" d {d}".ljust(reach - 2), "strong"))
    rows = (*half, *(row.translate(_UPSIDE_DOWN) for row in reversed(half)))
    lines = [(*_drawn(row), *leader) for row, leader in zip(rows, (*above, *below), strict=True)]
    lines.insert(len(half), (*axis, Span("│", "dim")))
    return Picture(((Span(f"◄{'─' * (width - 2)}► ", "dim"), Span(f"B {B}", "strong")), *lines))


def _half_section(designation: Designation) -> Half | None:
    kind, basic = designation.kind or "", designation.standard_basic or ""
    half = _HALVES.get(kind)
    if half is None:
        return None
    if kind in ("cylindrical_roller", "cylindrical_roller_double"):
        half = next((ribs for prefix, ribs in _RIBS.items() if basic.startswith(prefix)), half)
    if half[1][0] == half[1][-1] == " ":
        sides = designation.features.closure_sides
        half = (
            half[0],
            (_SEAL if sides else " ") + half[1][1:-1] + (_SEAL if sides == 2 else " "),
            *half[2:],
        )
    if basic.startswith(_WITHOUT_INNER_RING) and not basic.startswith(_WITH_INNER_RING):
        return half[:2]  # d is then the diameter under the rollers
    return half


def _leader(text: str) -> Line:
    return (Span(text, "dim"),)


def _drawn(row: str) -> Line:
    def role(letter: str) -> str:
        return "element" if letter in _ELEMENTS else "closure" if letter == _SEAL else "ring"

    return tuple(
        Span("".join(_ELEMENTS.get(letter, letter) for letter in letters), name)
        for name, letters in groupby(row, role)
    )
