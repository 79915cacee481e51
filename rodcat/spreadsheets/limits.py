"""How large a file may be. Each check runs before the work that it guards."""

from rodcat.errors import InputError
from rodcat.language import _

MOST_BYTES = 100_000_000
MOST_ROWS = 1_000_000
# A workbook is loaded as a full rectangle, so one stray value in a far corner would take gigabytes.
MOST_CELLS = 20_000_000


def check_bytes(size_bytes: int) -> None:
    if size_bytes > MOST_BYTES:
        message = _("The file holds more than {limit} MB, unpacked. Split it into smaller files.")
        raise InputError(message.format(limit=MOST_BYTES // 1_000_000))


def check_rows(rows: int) -> None:
    if rows > MOST_ROWS:
        message = _("The file has more than {limit} rows. Split it into smaller files.")
        raise InputError(message.format(limit=_spaced(MOST_ROWS)))


def check_cells(cells: int) -> None:
    if cells > MOST_CELLS:
        message = _("The table spans more than {limit} cells. Delete stray values far from it, or split it.")
        raise InputError(message.format(limit=_spaced(MOST_CELLS)))


def _spaced(number: int) -> str:
    return f"{number:,}".replace(",", " ")
