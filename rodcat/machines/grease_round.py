"""The greasing round: how much, how often and with what, for each position."""

import re
from collections.abc import Iterator, Sequence
from enum import StrEnum
from typing import Any, NamedTuple

from rodcat.calculators.calculation import calculate
from rodcat.calculators.lubrication.interval import SHORTEST_BY_HAND_H
from rodcat.catalog import Bearing, Catalog
from rodcat.errors import RodcatError
from rodcat.language import _
from rodcat.listing import Listing
from rodcat.machines.model import Position
from rodcat.machines.positions import fetch_positions, in_area, require_machines
from rodcat.machines.storage import reading_machines
from rodcat.machines.vocabulary import meanings_in, means
from rodcat.sheets.figures import rounded
from rodcat.text import folded_phrase

# The published rules for the amount lie 2.5 times apart, and a nameplate may follow any of them.
FAR_TIMES = 3
_ANY_SPEED_RPM = 100  # the amount, and whether to grease at all, do not depend on it


class Origin(StrEnum):
    NAMEPLATE = "nameplate"
    ESTIMATE = "estimate"


class _Estimate(NamedTuple):
    regreasable: bool | None = None
    grams: float | None = None
    hours: float | None = None
    trouble: str = ""  # why a figure is missing
    caution: str = ""  # on the hours


class Greasing(NamedTuple):
    """The grams are for each bearing of the position, and the hours are running hours."""

    position: Position
    regreasable: bool | None  # None where neither the register nor the bearing tells
    regrease_g: float | None = None
    regrease_every_h: float | None = None
    regrease_g_origin: Origin | None = None
    regrease_every_h_origin: Origin | None = None
    estimate_g: float | None = None
    estimate_every_h: float | None = None
    flagged: bool = False  # the nameplate is far from the estimate, or greases a closed bearing
    notes: tuple[str, ...] = ()

    @property
    def grease(self) -> str:
        return self.position.entry.grease

    @property
    def origin(self) -> Origin | None:
        """``estimate`` if either figure is one."""
        origins = (self.regrease_g_origin, self.regrease_every_h_origin)
        return Origin.ESTIMATE if Origin.ESTIMATE in origins else origins[0] or origins[1]

    def figures(self) -> dict[str, Any]:
        """Return the JSON fields that are not the position's."""
        own = dict(zip(self._fields[1:-1], self[1:-1], strict=True))
        return {
            **own,
            "origin": self.origin,
            "greasing_notes": list(self.notes),
        }

    def as_dict(self) -> dict[str, Any]:
        return {**self.position.as_dict(), **self.figures()}


def greasing(catalog: Catalog, area: str | None = None) -> Listing[Greasing]:
    """Return every position's greasing, by area and then by tag. The nameplate wins over the estimate."""
    with reading_machines(catalog) as (session, reader):
        require_machines(session)
        positions = in_area(fetch_positions(session, reader), area)
    positions.sort(
        key=lambda one: (not one.machine.area, _in_order(one.machine.area), _in_order(one.machine.tag))
    )
    found = greasing_of(catalog, positions)
    assumed = _(
        "An estimate is for a clean place, a light load and a bearing at 70 °C. "
        "Where it is hotter, dustier or wetter, open the bearing's lubrication sheet."
    )
    return Listing(found, [assumed] if any(one.origin is Origin.ESTIMATE for one in found) else [])


def greasing_of(catalog: Catalog, positions: Sequence[Position]) -> list[Greasing]:
    bearings: dict[str | None, Bearing] = {}
    estimates: dict[object, _Estimate] = {}
    found = []
    for one in positions:
        case = (one.key, one.rpm, one.entry.vertical)
        estimate = estimates.get(one.key) or estimates.get(case)
        if estimate is None:
            if one.understood and one.key not in bearings:
                bearings[one.key] = catalog.bearing(one.designation)
            estimate = _estimate(catalog, bearings.get(one.key), one)
            estimates[case if estimate.regreasable else one.key] = estimate  # closed at any speed
        found.append(_greasing(one, estimate))
    return found


def _in_order(name: str) -> list[tuple[int, str]]:
    """Sort M-9 before M-10."""
    return [
        (len(run), run) if run.isdecimal() else (0, run) for run in re.split(r"(\d+)", folded_phrase(name))
    ]


def _estimate(catalog: Catalog, bearing: Bearing | None, position: Position) -> _Estimate:
    if bearing is None:
        return _Estimate(trouble=_("The bearing is not understood."))
    speed, number = position.rpm or _ANY_SPEED_RPM, bearing.designation
    try:
        answer = calculate("lube", bearing, catalog=catalog, rpm=speed, vertical=position.entry.vertical)
    except RodcatError as error:
        is_closed = number.features.closure_sides == 2 and not number.insert
        return _Estimate(False) if is_closed else _Estimate(trouble=str(error))
    grams, hours = answer.results["regrease_g"], answer.results["regrease_every_h"]
    if not answer.results["regreasable"]:
        return _Estimate(False)
    if number.unknown:
        message = _("{pieces} is not understood, and may mean seals. Look at the bearing.")
        return _Estimate(trouble=message.format(pieces=" ".join(number.unknown)))
    if not position.rpm:
        return _Estimate(True, grams, trouble=_("No speed is given."))
    caution = " ".join(answer.warnings[:1])
    if not hours or hours < SHORTEST_BY_HAND_H:
        return _Estimate(True, grams, trouble=caution)
    return _Estimate(True, grams, hours, "" if grams else _("Its width is not known."), caution)


def _greasing(position: Position, estimate: _Estimate) -> Greasing:
    entry = position.entry
    has_figures = bool(entry.grease_g or entry.interval_h)
    said = meanings_in(entry.grease)
    if "oil" in said and "grease" not in said:
        return Greasing(position, False, notes=(_("It runs in oil."),))
    if estimate.regreasable is False or means(entry.grease, "for_life"):
        conflict = _("The register greases it, but the bearing is closed. Check which is fitted.")
        return Greasing(position, False, flagged=has_figures, notes=(conflict,) if has_figures else ())
    far = tuple(_departures(entry.grease_g, entry.interval_h, estimate))
    lacks = not (entry.grease_g or estimate.grams) or not (entry.interval_h or estimate.hours)
    return Greasing(
        position,
        estimate.regreasable or has_figures or None,
        entry.grease_g or estimate.grams,
        entry.interval_h or estimate.hours,
        _origin(entry.grease_g, estimate.grams),
        _origin(entry.interval_h, estimate.hours),
        estimate.grams,
        estimate.hours,
        bool(far),
        tuple(filter(None, (*far, estimate.trouble * lacks, "" if entry.interval_h else estimate.caution))),
    )


def _origin(nameplate: float | None, estimate: float | None) -> Origin | None:
    return Origin.NAMEPLATE if nameplate else Origin.ESTIMATE if estimate else None


def _departures(grams: float | None, hours: float | None, estimate: _Estimate) -> Iterator[str]:
    for given, estimated, unit in ((grams, estimate.grams, "g"), (hours, estimate.hours, "h")):
        if given and estimated and not 1 / FAR_TIMES <= given / estimated <= FAR_TIMES:
            message = _("Far from the estimate of {figure}: check the nameplate.")
            yield message.format(figure=f"{rounded(estimated, 2)} {unit}")
