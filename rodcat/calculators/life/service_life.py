"""The life to count on, and the verdict on it: fatigue, the grease of a closed bearing, and the maker."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from rodcat.calculators.common.bearing import CaseBearing
from rodcat.calculators.common.given_figures import Typed
from rodcat.calculators.common.grease_life import (
    Running,
    comes_filled,
    grease_life,
    is_regreasable,
    sure_share,
)
from rodcat.calculators.common.loads import Loading
from rodcat.calculators.common.oil import operating_temperature
from rodcat.calculators.common.verdicts import required_hours
from rodcat.calculators.framework.measures import measure
from rodcat.calculators.framework.working import Working
from rodcat.formulas import life
from rodcat.language import _
from rodcat.reference.tables import figure
from rodcat.sheets.figures import rounded
from rodcat.spelling import spelt

LONGEST_MEANINGFUL_H = 200_000


class Spell(NamedTuple):
    """A share of the running time, at one load and speed."""

    share: float
    loading: Loading
    speed_rpm: float


class Fill(NamedTuple):
    """The grease that a closed bearing comes with. Its life is None where it cannot be estimated."""

    hours: float | None
    renewable: bool
    sure_h: float = 0  # what can be counted on


def record_fill(spells: Sequence[Spell], working: Working) -> Fill | None:
    """Return the grease life of a bearing that comes filled, over its spells; None for an open one."""
    bearing = spells[0].loading.rated
    if not comes_filled(bearing):
        return None
    working.results["grease_life_h"] = None
    if bearing.features.grease == "solid":
        working.warn(_("No life is published for a solid lubricant. Ask the bearing's maker."))
        return Fill(None, False)
    temperature = operating_temperature(working.case, working)
    lives = [
        grease_life(Running(bearing, one.speed_rpm, temperature, one.loading.p / bearing.need("c")), working)
        for one in spells
    ]
    known = [hours for hours in lives if hours]
    hours = life.cycle_life([one.share for one in spells], known) if len(known) == len(lives) else None
    return Fill(hours, is_regreasable(bearing), (hours or 0) * sure_share(bearing))


def makers_spread(bearing: CaseBearing) -> tuple[float, float]:
    """Return the life with the lowest and with the highest maker's rating, over that with the typical one."""
    listed = bearing.listed
    if not (listed and listed.C_kN and bearing.is_typical("c")):
        return 1, 1
    low, high = ((end or listed.C_kN) / listed.C_kN for end in (listed.C_min_kN, listed.C_max_kN))
    return math.pow(low, bearing.exponent), math.pow(high, bearing.exponent)


def judge_life(bearings: Sequence[CaseBearing], fill: Fill | None, working: Working) -> None:
    """Lead the sheet with the service life and its verdict. It comes last, as any fault takes away its tick.

    The fatigue life is the shorter of the modified and the adjusted one among the results, or else L10.
    """
    results = working.results
    adjusted = [(results[f"{symbol}h"], symbol) for symbol in ("Lnm", "Lna") if results.get(f"{symbol}h")]
    fatigue, symbol = min(adjusted, default=(results["L10h"], "L10"))
    lowest, highest = (fatigue * min(end) for end in zip(*map(makers_spread, bearings), strict=True))
    grease = _record_service_life(fatigue, fill, working)
    required = required_hours(Typed(working.case), working)
    if required:
        text, passed = _against(required, (lowest, fatigue, highest), grease, symbol)
    elif fill and grease < math.inf and fill.sure_h < lowest:
        text, passed = _for_machines(fill.sure_h, _("the grease life"), working)
    else:
        whose = _("the lowest maker's {symbol}").format(symbol=symbol) if lowest < fatigue else symbol
        text, passed = _for_machines(lowest, whose, working)
    if passed and (doubt := _doubt(fill, required or 0, working)):
        text, passed = doubt.format(symbol=_("the grease life") if grease < fatigue else symbol), False
    if required:
        results.update(required_h=required, life_ok=passed)
    working.verdict(text, passed, first=True)
    if min(fatigue, grease) > LONGEST_MEANINGFUL_H:
        message = _("With so long a fatigue life, the lubricant, wear or corrosion will end it first.")
        working.assume(message, matters=True)


def _record_service_life(fatigue_h: float, fill: Fill | None, working: Working) -> float:
    """Return the hours at which the grease ends the bearing's life: never, where it can be renewed."""
    if fill is None or fill.renewable:
        working.results["service_life_h"] = fatigue_h
    elif fill.hours is None:
        working.results["service_life_h"] = None
    if fill is None:
        return math.inf
    if fill.renewable:
        working.result("grease_life_h", _("Grease life if left alone"), fill.hours, "h")
        working.assume(spelt(_("It is regreased on time: {command:lube} says when.")), matters=True)
        return math.inf
    if fill.hours is None:
        return math.inf
    grease_first = fill.hours < fatigue_h
    hours = working.results["service_life_h"] = min(fill.hours, fatigue_h)
    remark = _("the grease gives out first") if grease_first else _("fatigue comes first")
    working.answer(_("Service life"), measure(hours, "h"), remark, first=True)
    working.result("grease_life_h", _("Grease life"), fill.hours, "h", _("an estimate"), detail=grease_first)
    return fill.hours


def _against(
    required_h: float, lives: tuple[float, float, float], grease_h: float, symbol: str
) -> tuple[str, bool]:
    """``lives`` are those with the lowest, the typical and the highest maker's rating."""
    lowest, typical, highest = lives
    words = {"symbol": symbol, "life": rounded(typical), "required": rounded(required_h, 6)}
    if grease_h < min(required_h, typical):
        message = _("Too short: its grease lasts {grease} h, where {required} h are needed.")
    elif typical < required_h <= min(highest, grease_h):
        message = _(
            "Too short: {symbol} is {life} h, where {required} h are needed. Only the best makes reach it."
        )
    elif typical < required_h:
        message = _("Too short: {symbol} is {life} h, where {required} h are needed.")
    elif lowest < required_h:
        message = _(
            "It depends on the make: {symbol} is {lowest} h with the lowest maker's rating,"
            " where {required} h are needed. Give your maker's with {c}."
        )
    elif grease_h < typical:
        return _("Long enough: its grease lasts {grease} h, where {required} h are needed.").format(
            grease=rounded(grease_h), **words
        ), True
    else:
        return _("Long enough: {symbol} is {life} h, where {required} h are needed.").format(**words), True
    return spelt(message, grease=rounded(grease_h), lowest=rounded(lowest), **words), False


def _doubt(fill: Fill | None, required_h: float, working: Working) -> str | None:
    """Return why a life that is long enough on paper gets no tick."""
    if "Lnmh" in working.results and working.results["Lnmh"] is None:
        return _("Do not count on {symbol}: with so thin a film the bearing wears out sooner.")
    if working.ruled_out:
        return _("Do not count on {symbol}: what follows speaks against it.")
    if fill and not fill.renewable and (fill.hours is None or fill.sure_h < required_h):
        return _("Do not count on {symbol}: the grease may give out first, as its life is uncertain.")
    return None


def _for_machines(hours: float, symbol: str, working: Working) -> tuple[str, bool]:
    """Say which machines a life would do for."""
    needs = working.case.table("required-life")
    working.cite(needs.entry.source)
    # Aircraft engines are changed on a schedule: a short life is no recommendation for them.
    usual = [row for row in needs.rows if row["key"] != "aircraft"]
    reached = [row for row in usual if hours >= figure(row, "hours_from")]
    passed = len(reached) > 1  # the first row is of machines that are seldom used
    row = reached[-1] if passed else usual[1]
    if len(reached) == len(usual):
        message = _(
            "Long enough for any kind of machine: {symbol} reaches the {hours} h of the most demanding."
        )
    elif passed:
        message = _("Long enough, by {symbol}, for machines that need {hours} h. {duty}. {machines}.")
    else:
        message = _(
            "Too short for most machines: {symbol} is under the {hours} h needed even for short spells."
        )
    words = {"duty": _(str(row["duty"])), "machines": _(str(row["machines"]))}
    return message.format(symbol=symbol, hours=rounded(figure(row, "hours_from")), **words), passed
