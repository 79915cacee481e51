"""Each report as a table for a workbook: whole texts, and figures as numbers."""

from collections.abc import Callable, Iterable, Sequence
from typing import Any

from rodcat.language import N_, _
from rodcat.machines.coverage import Cover
from rodcat.machines.fitted_in import Use
from rodcat.machines.grease_round import Greasing, Origin
from rodcat.machines.model import Machine, Position
from rodcat.machines.sheets.cells import differs_in, number_of, some_tags
from rodcat.machines.sheets.shelf import codes_of, state_span
from rodcat.machines.spares import Spare
from rodcat.machines.surplus import Unused
from rodcat.spreadsheets.printed import Cell, Printout
from rodcat.stock.duplicates import DuplicateGroup
from rodcat.stock.lines import StockLine
from rodcat.stock.reorder import Shortage

Row = dict[str, Cell]  # by untranslated heading
_TAGS_PRINTED = 30  # more would make a row taller than Excel allows
_ORIGINS = {Origin.NAMEPLATE: N_("nameplate"), Origin.ESTIMATE: N_("estimate")}
_LEFT_BLANK = N_("Done")


def _machine(machine: Machine) -> Iterable[Row]:
    yield {
        N_("Area"): machine.area,
        N_("Machine"): machine.tag,
        N_("Name"): machine.name,
        N_("Other tags"): ", ".join(machine.other_tags),
        N_("Criticality"): machine.criticality,
        N_("Register"): machine.register,
    }


def _position(position: Position) -> Row:
    doubts = (_("not understood") * (not position.understood), _("in dispute") * position.entry.disputed)
    return {
        N_("Area"): position.machine.area,
        N_("Machine"): position.machine.tag,
        N_("Name"): position.machine.name,
        N_("Position"): position.position,
        N_("Bearing"): " ".join((number_of(position), *(f"({doubt})" for doubt in doubts if doubt))).strip(),
        N_("Fitted"): position.quantity,
        "r/min": position.rpm,
    }


def _line(line: StockLine) -> Row:
    return {
        N_("Item"): line.text,
        N_("Code"): line.code,
        N_("Qty"): "?" if line.quantity is None else line.quantity,
        N_("Location"): line.location,
    }


def _spare(spare: Spare) -> Iterable[Row]:
    row, best = _position(spare.position), spare.best
    if best is None:
        yield {**row, N_("On the shelf"): _("none") if spare.position.understood else "?"}
    else:
        advice = best.comparison.advice.label
        yield {
            **row,
            N_("On the shelf"): advice,
            **_line(best.line),
            N_("Differs in"): differs_in(best.comparison),
        }


def _use(use: Use) -> Iterable[Row]:
    yield {
        N_("Advice"): use.advice.label,
        **_position(use.position),
        N_("Differs in"): differs_in(use.comparison),
    }


def _cover(one: Cover) -> Iterable[Row]:
    yield {
        N_("Cover"): state_span(one.state).text,
        N_("Critical"): _("yes") * one.critical,
        N_("Bearing"): one.designation or one.text,
        N_("Fitted"): one.fitted,
        N_("Held"): one.held if one.key else None,
        N_("To check"): one.held_to_check if one.key else None,
        N_("Lines without a quantity"): one.uncounted or None,
        N_("Machines"): some_tags(one.machines, _TAGS_PRINTED),
    }


def _greasing(one: Greasing) -> Iterable[Row]:
    origins = dict.fromkeys(filter(None, (one.regrease_g_origin, one.regrease_every_h_origin)))
    grams = _as_shown(one.regrease_g, one.regrease_g_origin)
    yield {
        **_position(one.position),
        N_("Add, g"): _("do not grease") if one.regreasable is False else grams or "?",
        N_("Every, h"): _as_shown(one.regrease_every_h, one.regrease_every_h_origin),
        N_("Grease"): one.grease if one.regreasable else "",
        N_("Origin"): " / ".join(_(_ORIGINS[origin]) for origin in origins),
        N_("Remarks"): " ".join(("!" * one.flagged, *one.notes)).strip(),
        _LEFT_BLANK: "",
    }


def _as_shown(value: float | None, origin: Origin | None) -> float | None:
    return value and float(f"{value:.{2 if origin is Origin.ESTIMATE else 5}g}")


def _shortage(one: Shortage) -> Iterable[Row]:
    found = one.preferred
    yield {
        N_("Bearing"): one.designation,
        N_("Held"): one.quantity,
        N_("Minimum"): one.minimum,
        N_("Order"): one.to_order,
        N_("Maker"): found and found.maker,
        N_("Number"): found and found.designation,
        N_("Advice"): found and (found.mark or found.advice.label),
        N_("Codes"): ", ".join(codes_of(one)),
        N_("Item"): one.items[0].text,
        N_("Remarks"): "" if one.is_certain else _("Not wholly understood: order as the box reads."),
    }


def _unused(one: Unused) -> Iterable[Row]:
    yield {
        **_line(one.line),
        N_("Price"): one.line.price,
        N_("Value"): one.value and round(one.value, 2),
        N_("Might serve, with a check"): some_tags(one.might_fit, _TAGS_PRINTED),
    }


def _duplicates(group: DuplicateGroup) -> Iterable[Row]:
    for line in group.items:
        is_first = line is group.items[0]
        yield {
            N_("Group"): group.number,
            **_line(line),
            N_("Price"): line.price,
            N_("Value of the group"): round(group.value, 2) if is_first and group.value is not None else None,
            N_("Remarks"): _("Not wholly understood: compare the boxes.")
            * (is_first and not group.is_certain),
        }


REPORTS: dict[type, tuple[str, Callable[[Any], Iterable[Row]]]] = {
    Machine: (N_("Machines"), _machine),
    Spare: (N_("Spares"), _spare),
    Use: (N_("Fitted in"), _use),
    Cover: (N_("Cover"), _cover),
    Greasing: (N_("Greasing"), _greasing),
    Shortage: (N_("Reorder"), _shortage),
    Unused: (N_("Unused"), _unused),
    DuplicateGroup: (N_("Duplicates"), _duplicates),
}


def printout_of(report: Sequence[Any], notes: Sequence[str]) -> Printout:
    """Leave out the columns that are empty, but for the one that is ticked on the round."""
    title, rows_of = REPORTS[type(report[0])]
    rows = [row for one in report for row in rows_of(one)]
    named = dict.fromkeys(name for row in rows for name in row)
    kept = [
        name for name in named if name == _LEFT_BLANK or any(row.get(name) not in (None, "") for row in rows)
    ]
    return Printout(_(title), list(map(_, kept)), [[row.get(name) for name in kept] for row in rows], notes)
