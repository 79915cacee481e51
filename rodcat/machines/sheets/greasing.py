"""The greasing round."""

from collections.abc import Iterator, Sequence
from itertools import groupby
from typing import TYPE_CHECKING

from rodcat.language import _, ngettext
from rodcat.listing import Listing
from rodcat.machines.sheets import cells
from rodcat.sheets.figures import rounded
from rodcat.sheets.model import Block, Facts, Note, Sheet, Span, Text

if TYPE_CHECKING:
    from rodcat.machines.grease_round import Greasing


def round_sheet(found: Listing["Greasing"], page: slice = slice(None)) -> Sheet:
    shown = found[page]
    blocks: list[Block] = []
    for area, group in groupby(shown, lambda one: one.position.machine.area):
        title = cells.cut(area) or (_("No area") if blocks else "")
        blocks += greasing_blocks(list(group), title, with_machines=True, legend=False)
    blocks += [*_legend(shown), *(Note(Span(one, "dim")) for one in found.warnings)]
    count = sum(one.regreasable is True for one in found)
    title = ngettext(
        "{count} of {total} positions is greased", "{count} of {total} positions are greased", count
    )
    return Sheet(
        title.format(count=count, total=len(found)), (*blocks, *cells.page_note(len(shown), len(found)))
    )


def greasing_blocks(
    found: Sequence["Greasing"], title: str, with_machines: bool, legend: bool = True
) -> Iterator[Block]:
    """Yield a table, and under it the remarks on its rows."""
    if not found:
        return
    columns: dict[str, Sequence[Text]] = {
        _("Machine"): [cells.tag_cell(one.position.machine) if with_machines else "" for one in found],
        _("Position"): [cells.cut(one.position.position) for one in found],
        _("Bearing"): [cells.bearing_cell(one.position) for one in found],
        _("Add"): list(map(_amount, found)),
        _("Every"): [_figure(one, one.regrease_every_h, one.regrease_every_h_origin, "h") for one in found],
        _("Grease"): [cells.cut(one.grease) if one.regreasable else "" for one in found],
    }
    yield cells.table_of(columns, title)
    remarks: dict[tuple[bool, str], list[str]] = {}
    for one in found:
        place = f"{one.position.machine.tag * with_machines} {one.position.position}".strip()
        for note in one.notes:
            remarks.setdefault((one.flagged, note), []).append(place or cells.number_of(one.position))
    if remarks:
        yield Facts(
            tuple(
                (Span("!" * flagged, "warning"), Span(_remark(places, note), "warning" if flagged else "dim"))
                for (flagged, note), places in remarks.items()
            )
        )
    if legend:
        yield from _legend(found)


def _remark(places: list[str], note: str) -> str:
    return f"{cells.some_tags(list(dict.fromkeys(places)))}: {note}"


def _legend(found: Sequence["Greasing"]) -> Iterator[Note]:
    if any(one.origin == "estimate" for one in found):
        yield Note(Span(_("≈ marks an estimate. The other figures are the nameplate's."), "dim"))


def _amount(one: "Greasing") -> Text:
    if one.regreasable is False:
        return Span(_("do not grease"), "warning" if one.flagged else "dim")
    return _figure(one, one.regrease_g, one.regrease_g_origin, "g")


def _figure(one: "Greasing", value: float | None, origin: str | None, unit: str) -> Text:
    if value is None:
        return "" if one.regreasable is False else "?"
    if origin == "estimate":
        return f"≈{rounded(value, 2)} {unit}"
    return Span(f"{rounded(value, 4 if unit == 'h' else 3)} {unit}", "strong")
