"""The shelf against the plant: what is covered, what to order, and what could go."""

from collections import Counter
from collections.abc import Sequence
from itertools import groupby

from rodcat.language import N_, _, ngettext
from rodcat.listing import Listing
from rodcat.machines.coverage import Cover, CoverState
from rodcat.machines.sheets import cells
from rodcat.machines.surplus import Unused
from rodcat.sheets.figures import exact, money
from rodcat.sheets.model import Block, Note, Sheet, Span, Text
from rodcat.stock.reorder import Shortage

_STATES = {
    CoverState.NONE: (N_("none held"), "no"),
    CoverState.TO_CHECK: (N_("check"), "check"),
    CoverState.NOT_UNDERSTOOD: (N_("not understood"), "warning"),
    CoverState.SHORT: (N_("too few"), "check"),
    CoverState.COVERED: (N_("covered"), "same"),
}


def state_span(state: CoverState) -> Span:
    label, role = _STATES[state]
    return Span(_(label), role)


def cover_sheet(found: Listing[Cover], page: slice = slice(None)) -> Sheet:
    shown = found[page]
    columns: dict[str, Sequence[Text]] = {
        _("Cover"): [state_span(one.state) for one in shown],
        _("Bearing"): [Span(cells.cut(one.designation or one.text, 40) or "?", "strong") for one in shown],
        _("Fitted"): [exact(one.fitted) for one in shown],
        _("Held"): ["≥" * bool(one.uncounted) + exact(one.held) if one.key else "" for one in shown],
        _("To check"): [exact(one.held_to_check) if one.held_to_check else "" for one in shown],
        _("Machines"): [
            (Span("*" * one.critical, "warning"), Span(cells.some_tags(one.machines, 2))) for one in shown
        ],
    }
    count = sum(one.state is not CoverState.COVERED for one in found)
    title = ngettext(
        "{count} of {total} bearings fitted is not covered",
        "{count} of {total} bearings fitted are not covered",
        count,
    )
    notes = (
        *cells.critical_note(any(one.critical for one in shown)),
        *cells.page_note(len(shown), len(found)),
    )
    counts = Counter(one.state for one in found)
    summary = " · ".join(
        f"{state_span(state).text}: {counts[state]}" for state in CoverState if counts[state]
    )
    blocks: tuple[Block, ...] = (Note(Span(summary, "dim")), cells.table_of(columns), *notes)
    return Sheet(title.format(count=count, total=len(found)), blocks, found.warnings)


def reorder_sheet(found: Listing[Shortage], page: slice = slice(None)) -> Sheet:
    if not found:
        return Sheet(_("No bearing is below its minimum."), (), found.warnings)
    shown = found[page]
    maker = found[0].preferred.maker if found[0].preferred else ""
    columns: dict[str, Sequence[Text]] = {
        _("Bearing"): [Span(cells.cut(one.designation), "strong") for one in shown],
        _("Held"): [exact(one.quantity) for one in shown],
        _("Minimum"): [exact(one.minimum) for one in shown],
        _("Order"): [Span(exact(one.to_order), "strong") for one in shown],
        maker or " ": list(map(_preferred, shown)),
        _("Codes"): [cells.some_tags(codes_of(one)) for one in shown],
    }
    blocks: list[Block] = [cells.table_of(columns)]
    if doubted := [one.designation for one in shown if not one.is_certain]:
        doubt = _("! Not wholly understood, so order as the box reads: {numbers}.")
        blocks.append(Note(Span(doubt.format(numbers=cells.some_tags(doubted, 10)), "warning")))
    title = ngettext(
        "{count} bearing is below its minimum", "{count} bearings are below their minimum", len(found)
    )
    return Sheet(
        title.format(count=len(found)), (*blocks, *cells.page_note(len(shown), len(found))), found.warnings
    )


def codes_of(shortage: Shortage) -> list[str]:
    return list(dict.fromkeys(item.code for item in shortage.items if item.code))


def _preferred(shortage: Shortage) -> Text:
    if (found := shortage.preferred) is None:
        return ""
    return (
        Span(found.designation or "–", "strong"),
        Span(f" ({found.mark})" if found.mark else "", found.advice.value),
    )


def unused_sheet(found: Listing[Unused], page: slice = slice(None)) -> Sheet:
    if not found:
        return Sheet(_("Every bearing on the shelf has a machine that takes it."), (), found.warnings)
    shown = found[page]
    blocks: list[Block] = [Note(Span(_("Only the machines in your registers are known to rodcat."), "dim"))]
    for might_fit, group in groupby(shown, lambda one: bool(one.might_fit)):
        some = list(group)
        columns: dict[str, Sequence[Text]] = {
            _("Item"): [cells.cut(one.line.text) for one in some],
            _("Code"): [cells.cut(one.line.code) for one in some],
            _("Qty"): ["?" if one.line.quantity is None else exact(one.line.quantity) for one in some],
            _("Location"): [cells.cut(one.line.location) for one in some],
            _("Value"): ["" if one.value is None else money(one.value) for one in some],
            _("Machines"): [cells.some_tags(one.might_fit, 2) for one in some],
        }
        blocks.append(cells.table_of(columns, _("Might serve, with a check") if might_fit else ""))
    idle = [one for one in found if not one.might_fit]
    title = ngettext("{count} stock line fits no machine", "{count} stock lines fit no machine", len(idle))
    title = title.format(count=len(idle))
    if values := [one.value for one in idle if one.value is not None]:
        worth = _("worth {value}") if len(values) == len(idle) else _("worth at least {value}")
        title += f", {worth.format(value=money(sum(values)))}"
    return Sheet(title, (*blocks, *cells.page_note(len(shown), len(found))), found.warnings)
