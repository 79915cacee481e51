"""A small section through each kind of bearing, with d, D and B. It shows the type and is not to scale."""

from itertools import groupby

from rodcat.designation.model import Designation
from rodcat.reference.kinds import Kind
from rodcat.sheets.figures import exact
from rodcat.sheets.model import Line, Picture, Span
from rodcat.units import MM_PER_INCH

Half = tuple[str, ...]  # the section above the axis, outermost row first

# Letters stand for the rolling elements, which are drawn in another colour than the rings.
_ELEMENTS = {"o": "●", "r": "█", "u": "▀", "l": "▄", "n": "━", "x": "◆"}
_UPSIDE_DOWN = str.maketrans("▀▄ul▛▙▜▟", "▄▀lu▙▛▟▜")
_SEAL = "│"

_BALL = ("███▀▀▀███", "    o    ", "███▄▄▄███")
_CYLINDRICAL = ("██▀▀▀▀▀██", "   rrr   ", "▄▄▄▄▄▄▄▄▄")
_TAPERED = ("█████▀▀▀▀", "  llruu  ", "▄▄▄▄█████")
_NEEDLE = ("█▛▀▀▀▀▀▜█", "  nnnnn  ", "▄▄▄▄▄▄▄▄▄")
_INSERT = (" ▟█▀▀▀█▙ ", "    o    ", "███▄▄▄███")
_TRACK_ROLLER = ("▟███████▙", "  nnnnn  ", "█▄▄▄▄▄▄▄█")
_TWO_ROWS = ("▀▀▀███▀▀▀", "  o   o  ", "█▙▄▄▄▄▄▟█")
_HALVES: dict[str, Half] = {
    Kind.DEEP_GROOVE_BALL: _BALL,
    Kind.DEEP_GROOVE_BALL_INCH: _BALL,
    Kind.MINIATURE_BALL: _BALL,
    Kind.DEEP_GROOVE_BALL_DOUBLE: ("█▛▀▜█▛▀▜█", "  o   o  ", "█▙▄▟█▙▄▟█"),
    Kind.ANGULAR_CONTACT: ("███▀▀▀▀▀▀", "    o    ", "▄▄▄▄▄▄███"),
    Kind.ANGULAR_CONTACT_DOUBLE: _TWO_ROWS,
    Kind.FOUR_POINT_CONTACT: ("███▀▀▀███", "    o    ", "███▄ ▄███"),
    Kind.SELF_ALIGNING_BALL: ("█▛▀▀▀▀▀▜█", "  o   o  ", "█▙▄▟█▙▄▟█"),
    Kind.MAGNETO: ("███▀▀▀▀▀▀", "    o    ", "███▄▄▄███"),
    Kind.CYLINDRICAL_ROLLER: _CYLINDRICAL,
    Kind.CYLINDRICAL_ROLLER_DOUBLE: ("▀▀▀▀▀▀▀▀▀", "  rr rr  ", "█▄▄▄█▄▄▄█"),
    Kind.CYLINDRICAL_ROLLER_FULL: ("█▀▀▀▀▀▀▀█", "  rrrrr  ", "█▄▄▄▄▄▄▄█"),
    Kind.TAPERED_METRIC: _TAPERED,
    Kind.TAPERED_INCH: _TAPERED,
    Kind.SPHERICAL_ROLLER: ("█▛▀▀▀▀▀▜█", " lru url ", "▄▄▟███▙▄▄"),
    Kind.TOROIDAL_ROLLER: ("█▛▀▀▀▀▀▜█", " nrrrrrn ", "█▙▄▄▄▄▄▟█"),
    Kind.THRUST_BALL: ("███   ███", "██▌ o ▐██", "███   ███"),
    Kind.THRUST_BALL_DOUBLE: ("█▌ ▐█▌ ▐█", "█ o █ o █", "█▌ ▐█▌ ▐█"),
    Kind.ANGULAR_CONTACT_THRUST: ("████▀▀▀▀▀", "█▌  o  ▐█", "▄▄▄▄▄████"),
    Kind.CYLINDRICAL_ROLLER_THRUST: ("██     ██", "██ rrr ██", "██     ██"),
    Kind.SPHERICAL_ROLLER_THRUST: ("█████▀  ▄", "█▀ lru ▄█", "   ▄█████"),
    Kind.NEEDLE_DRAWN_CUP: ("▛▀▀▀▀▀▀▀▜", " nnnnnnn "),
    Kind.NEEDLE_MACHINED: _NEEDLE,
    Kind.NEEDLE_CAGE: ("▄ lllll ▄", "▀ uuuuu ▀"),
    Kind.NEEDLE_COMBINED: ("█▀▀▀▀█▛▀▀", " nnnn  o ", "▄▄▄▄▄▄▄▄█"),
    Kind.NEEDLE_THRUST: ("▐█▌", "rrr", "▐█▌"),
    Kind.TRACK_ROLLER: _TRACK_ROLLER,
    Kind.INSERT: _INSERT,
    Kind.HOUSED_UNIT: _INSERT,
    Kind.PLAIN: (" ██▀▀▀██ ", "  ▄▄█▄▄  ", "█████████"),
    Kind.ROD_END: ("  ▟███▙  ", "  ▄▄█▄▄  ", "█████████"),
    Kind.TAPERED_ROLLER_UNIT: ("▀▀▜███▛▀▀", " url lru ", "██▄▄▄▄▄██"),
    Kind.SPHERICAL_ROLLER_UNIT: ("█▛▀▀▀▀▀▜█", " lru url ", "█▄▟███▙▄█"),
    Kind.FARM_BALL: (" ██▀▀▀██ ", "    o    ", "███▄▄▄███"),
    Kind.SPECIAL_BALL: _BALL,
    Kind.CYLINDRICAL_ROLLER_AMERICAN: _CYLINDRICAL,
    Kind.SPLIT_ROLLER: (" █▀▀▀▀▀█ ", "▄▄ rrr ▄▄", "██▄▄▄▄▄██"),
    Kind.CAM_FOLLOWER_INCH: _TRACK_ROLLER,
    Kind.LINEAR_BUSH: ("█▀▀▀▀▀▀▀█", " ooooooo "),
    Kind.ROLLER_CLUTCH: ("▛▀▀▀▀▀▀▀▜", "  rrrrr  "),
    Kind.SPRAG_CLUTCH: ("█▛▀▜█████", "  o  rrr ", "█▙▄▟█████"),
    Kind.CROSSED_ROLLER: ("███▛▀▜███", "    x    ", "███▙▄▟███"),
    Kind.THIN_SECTION: ("▀▀▀▀▀", "  o  ", "▄▄▄▄▄"),
    Kind.THIN_SECTION_ANGULAR: ("█▀▀▀▀", "  o  ", "▄▄▄▄█"),
    Kind.THIN_SECTION_FOUR_POINT: ("█▀▀▀█", "  o  ", "█▄▄▄█"),
    Kind.WHEEL_BALL: _TWO_ROWS,
    Kind.COMPRESSOR_BALL: _TWO_ROWS,
    Kind.WHEEL_TAPERED: ("▀▀▜███▛▀▀", " url lru ", "██▄▄ ▄▄██"),
}
# Where a cylindrical roller bearing has its ribs decides how it locates the shaft. Longest prefix first.
_RIBS: dict[str, Half] = {
    "NNU": ("█▀▀▀█▀▀▀█", "  rr rr  ", "▄▄▄▄▄▄▄▄▄"),
    "NN": _HALVES[Kind.CYLINDRICAL_ROLLER_DOUBLE],
    "NUP": ("██▀▀▀▀▀██", "   rrr   ", "██▄▄▄▄▄██"),
    "NU": _CYLINDRICAL,
    "NH": ("██▀▀▀▀▀██", "   rrr   ", "██▄▄▄▄▄██"),
    "NJ": ("██▀▀▀▀▀██", "   rrr   ", "██▄▄▄▄▄▄▄"),
    "NF": ("██▀▀▀▀▀▀▀", "   rrr   ", "██▄▄▄▄▄██"),
    "N": ("▀▀▀▀▀▀▀▀▀", "   rrr   ", "██▄▄▄▄▄██"),
}
_WITH_INNER_RING = ("NKI", "TAFI")
_WITHOUT_INNER_RING = ("RNA", "RPNA", "RSTO", "RNU", "NK", "NX", "TAF", "HJ", "4024")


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
    if kind in (Kind.CYLINDRICAL_ROLLER, Kind.CYLINDRICAL_ROLLER_DOUBLE):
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
