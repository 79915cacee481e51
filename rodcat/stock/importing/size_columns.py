"""Finding the columns in which a list gives its own sizes."""

import re

from rodcat.stock.headings import Role
from rodcat.stock.importing.profiles import Profile
from rodcat.stock.listed_sizes import ListedSizes, figure_in, sizes_in

# These mean other things too: ID is a stock code, DE a drive end, and B a column without a heading.
_SYMBOLS = {
    Role.BORE: ("d", "ID", "DI", "Di"),
    Role.OUTSIDE: ("D", "DE", "De"),
    Role.WIDTH: ("B", "T", "W", "H"),
}
_SYMBOL = re.compile(r"[Øø⌀ ]*([A-Za-z]{1,2})\b")
_ENOUGH_TO_JUDGE = 10


def size_columns(numbers: Profile, free: list[Profile], has_header: bool) -> dict[Role, Profile]:
    """A heading is believed until the cells belie it: a width may be the box's."""
    found: dict[Role, Profile] = {}
    for field, (role, symbols) in zip(ListedSizes._fields, _SYMBOLS.items(), strict=True):
        for one in free if has_header else ():
            symbol = _SYMBOL.match(one.heading)
            is_headed = one.role is role or (symbol and symbol[1] in symbols)
            sizes = {row: ListedSizes(**{field: figure_in(cell)}) for row, cell in one.cells.items()}
            if role not in found and is_headed and _is_borne_out(sizes, numbers, is_trusted=one.role is role):
                found[role] = one
    if Role.BORE in found:
        return found
    for one in free:
        sizes = {row: sizes_in(cell) for row, cell in one.cells.items()}
        if _is_borne_out(sizes, numbers, is_trusted=False):
            return {Role.DIMENSIONS: one}
    return {}


def _is_borne_out(sizes: dict[int, ListedSizes], numbers: Profile, is_trusted: bool) -> bool:
    compared = [
        not sizes[row].contradict(bearing)
        for row, bearing in numbers.bearings.items()
        if row in sizes and set(sizes[row].agreements(bearing)) != {None}
    ]
    if is_trusted and len(compared) < _ENOUGH_TO_JUDGE:
        return any(map(any, sizes.values()))
    return 2 * sum(compared) >= len(compared) > 0
