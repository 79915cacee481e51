"""From what is in the box to entries for the list. It runs in workers, and decodes without a catalog."""

from collections.abc import Sequence
from functools import partial
from typing import TYPE_CHECKING

from rodcat.designation.decoder import decode
from rodcat.designation.model import Designation, Status
from rodcat.errors import InputError
from rodcat.language import _, ngettext
from rodcat.reference.kinds import kind_name
from rodcat.search import Hit, HitType
from rodcat.sheets.figures import dimensions, exact
from rodcat.sheets.layout import spans
from rodcat.sheets.model import Sheet, Span, Table, Text
from rodcat.sheets.search import code_sheet, grease_sheet
from rodcat.sheets.summary import summary_line
from rodcat.sheets.table import table_sheet
from rodcat.tui.presenters.hit_rows import Choice, Found, ListedHit
from rodcat.tui.state.loader import Loader

if TYPE_CHECKING:
    from rodcat.stock.lines import StockLine

MOST_HITS = 40
MOST_STOCK_HITS = 12
MOST_PASTED_LINES = 10_000
LONGEST_ECHO = 120
LONGEST_LEAD = 16


def find(loader: Loader, query: str, inches: bool) -> Found:
    """Search the index, which is in memory; until there is one, just decode."""
    typed = loader.resolve(query)
    if loader.searcher is None:
        if typed.status is not Status.UNKNOWN:
            return Found((_decoded(typed, inches, _("The number as typed")),))
        if loader.trouble:
            return Found(hint=_("No bearing number was found. Other searches need the database."))
        return Found(hint=_("Opening the catalog…"))
    hits, hint, more = loader.searcher.search(query, MOST_HITS)
    return Found(tuple(_hit_entry(hit, typed, loader, inches) for hit in hits), hint, more)


def find_stock(loader: Loader, query: str, inches: bool) -> tuple[ListedHit, ...]:
    """Search the database: the plant's machines, and the store's lines."""
    if loader.searcher is None:
        return ()
    from rodcat.tui.presenters.machine_hits import find_machines

    machines = find_machines(loader.catalog(), query, inches)
    hits = loader.searcher.search_stock(query, MOST_STOCK_HITS)
    entries = (_stock_entry(hit.line, query, inches, hit.why) for hit in hits if hit.line)
    stock = {entry.row: entry for entry in entries}.values()  # a list may repeat its items
    # Figures alone are the start of a bearing's number before they are the start of an asset's.
    is_begun_number = query.isdigit() and not any(entry.duty or entry.typed for entry in machines)
    return (*stock, *machines) if is_begun_number else (*machines, *stock)


def _stock_entry(line: "StockLine", query: str, inches: bool, why: str) -> ListedHit:
    held = _("In stock: {quantity}") if line.on_shelf else _("None left")
    held = held.format(quantity="?" if line.quantity is None else exact(line.quantity))
    place = Span("".join(f" · {cell}" for cell in (line.location, line.code) if cell))
    remark = (Span(held, "same" if line.on_shelf else "warning"), place)
    # A long description would be cut off just before its number.
    start = min((part.start for part in line.designation.parts), default=0)
    name = line.text if start <= LONGEST_LEAD else f"…{line.designation.input[start:]}"
    # A dealer's code is often the bearing's own number, which is then a number and no code.
    scanned = line.code.upper() == query.upper() and decode(query).basic != (line.designation.basic or "")
    entry = _decoded(line.designation, inches, why)
    return entry._replace(row=entry.row._replace(name=name, remark=remark), typed=scanned)


def recent(loader: Loader, texts: Sequence[str], inches: bool) -> Found:
    known = (one for one in map(loader.resolve, texts) if one.status is not Status.UNKNOWN)
    return Found(tuple(_decoded(one, inches, "") for one in known))


def pasted(loader: Loader, lines: Sequence[str], inches: bool) -> Found:
    """Return the whole column, then each line. Blank lines stay in its copy, which goes back beside it."""
    if len(lines) > MOST_PASTED_LINES:
        message = _("That is over {count} lines. Import a list of that length as stock.")
        raise InputError(message.format(count=MOST_PASTED_LINES))
    decoded = [loader.resolve(line) for line in lines]
    filled = [one for one in decoded if one.input.strip()]
    title = ngettext("{count} pasted line", "{count} pasted lines", len(filled)).format(count=len(filled))
    count = sum(one.is_bearing for one in filled)
    bearings = ngettext("{count} bearing", "{count} bearings", count).format(count=count)
    copied = "\n".join(summary_line(one) if one.input.strip() else "" for one in decoded)
    sheet = partial(_column_sheet, title, filled, inches)
    whole = ListedHit(Choice(Span(title, "heading"), remark=bearings), copied, sheet=sheet)
    return Found((whole, *(_decoded(one, inches, "") for one in filled)))


def _column_sheet(title: str, decoded: Sequence[Designation], inches: bool) -> Sheet:
    rows = tuple((_echo(one), _size(one, inches), (*spans(_kind(one)), _doubts(one))) for one in decoded)
    return Sheet(title, (Table((_("Text"), _("Size"), _("Type")), rows),))


def _doubts(designation: Designation) -> Span:
    doubts = list(designation.warnings)
    if designation.unknown:
        doubts.insert(0, _("Not understood: {pieces}").format(pieces=", ".join(designation.unknown)))
    for label, readings in (
        (_("Other readings"), designation.alternatives),
        (_("Also in the line"), designation.others),
    ):
        if readings:
            doubts.append(f"{label}: {', '.join(one.basic or '?' for one in readings)}")
    return Span("".join(f" ! {doubt}" for doubt in doubts), "warning")


def _hit_entry(hit: Hit, typed: Designation, loader: Loader, inches: bool) -> ListedHit:
    name = hit.designation
    if hit.type is HitType.CODE:
        row = Choice(Span(name, "closure"), _("Code"), hit.title)
        return ListedHit(row, name, hit.why, sheet=lambda: code_sheet(name, loader.catalog()))
    if grease := hit.grease:
        row = Choice(grease.name, _("Grease"), grease.makeup)
        return ListedHit(row, grease.name, hit.why, sheet=lambda: grease_sheet(grease, loader.catalog()))
    if hit.type is HitType.TABLE:
        row = Choice(name, _("Table"), hit.title)
        return ListedHit(row, name, hit.why, sheet=lambda: table_sheet(name, loader.catalog()))
    size = dimensions(hit.d, hit.D, hit.B, inches)
    row = Choice(Span(name if hit.exact else f"{name} ?", "strong"), size, hit.title)
    return ListedHit(row, name, hit.why, _reading_of(hit, typed, loader), exact=hit.exact, typed=hit.typed)


def _reading_of(hit: Hit, typed: Designation, loader: Loader) -> Designation:
    """Return the hit's own reading; where that is the typed one, with the warnings about the whole line."""
    first = loader.resolve(hit.designation)
    if hit.typed and first.key == typed.key and (first.kind, first.basic) == (hit.kind, hit.basic):
        return typed
    readings = (first, *first.alternatives, *first.others)
    same_kind = [one for one in readings if one.kind == hit.kind]
    return next((one for one in same_kind if one.basic == hit.basic), (*same_kind, first)[0])


def _decoded(designation: Designation, inches: bool, why: str) -> ListedHit:
    row = Choice(Span(_echo(designation), "strong"), _size(designation, inches), _kind(designation))
    return ListedHit(row, designation.designation or designation.input, why, designation)


def _echo(designation: Designation) -> str:
    return designation.input.strip()[:LONGEST_ECHO]


def _size(designation: Designation, inches: bool) -> str:
    sizes = designation.d, designation.D, designation.B
    return dimensions(*sizes, inches) if any(sizes) else ""


def _kind(designation: Designation) -> Text:
    return kind_name(designation.kind) if designation.kind else Span(_("No bearing found"), "warning")
