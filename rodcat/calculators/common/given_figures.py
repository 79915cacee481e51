"""What the user typed for one bearing, and the refusal of forces that cannot be meant."""

from dataclasses import dataclass, replace
from typing import Any

from rodcat.calculators.common.inputs import GREATEST_FORCE_N, LEAST_FORCE_N
from rodcat.calculators.framework.declaration import Case
from rodcat.calculators.framework.input_reading import refusal_of
from rodcat.calculators.framework.measures import measure_force
from rodcat.calculators.framework.working import Working
from rodcat.catalog.ratings.plausibility import Bounds
from rodcat.errors import InputError
from rodcat.language import _
from rodcat.sheets.figures import rounded
from rodcat.spelling import input_name, spelt
from rodcat.units import NEWTON

CRUSHING_LOAD = 5  # times the larger rating: past this a load is a slip of the keyboard
# What a bare number may have been meant in, the likeliest first.
_MEANT_UNITS = ("kN", "kgf", "lbf")


@dataclass(frozen=True)
class Typed:
    """A case's typed inputs. The suffix picks one of several bearings: ``c`` with ``_b`` is ``--c-b``."""

    case: Case
    suffix: str = ""

    def get(self, name: str) -> Any:
        """Return a typed value; None where it is prefilled, absent or not an input of this calculator."""
        return self.case[name + self.suffix] if self.case.given(name + self.suffix) else None

    def bare(self, name: str) -> bool:
        return self.case.bare(name + self.suffix)

    def option(self, name: str) -> str:
        return input_name(name + self.suffix)

    def refusal(self, name: str, reason: str) -> InputError:
        declared = (one for one in self.case.calculator.inputs if one.name == name + self.suffix)
        return next((refusal_of(one, reason) for one in declared), InputError(reason))


def start_working(case: Case) -> Working:
    """Leave prefilled figures out of the sheet's inputs: its working shows those used, and whose they are."""
    origins = {name: origin for name, origin in case.origins.items() if origin != "bearing"}
    return Working(replace(case, origins=origins))


def check_rating(typed: Typed, name: str, plausible: Bounds, working: Working) -> None:
    """Refuse a rating that looks like a slip of the unit. A low one with its unit may be meant: plastic."""
    value = typed.get(name)
    if value is None or plausible.holds(value):
        return
    words = {
        "value": f"{rounded(value, 6)} N",
        "low": measure_force(plausible.low),
        "high": measure_force(plausible.high),
    }
    reason = _("{value} is not plausible for this bearing; expect {low} to {high}.").format(**words)
    if not typed.bare(name) and value < plausible.low:
        working.warn(str(typed.refusal(name, reason)))
        return
    for unit in _MEANT_UNITS if typed.bare(name) else ():
        if plausible.holds(value * NEWTON.others[unit.lower()][0]):
            raise typed.refusal(name, f"{reason} {_unit_hint(value, unit)}")
    raise typed.refusal(name, reason)


def typed_loads(typed: Typed, rating_n: float | None = None) -> tuple[float, float]:
    """Return Fr and Fa as typed, refusing no load at all and bare numbers that look like kilonewtons."""
    loads = {name: typed.get(name) or 0.0 for name in ("fr", "fa")}
    if max(loads.values()) < LEAST_FORCE_N:
        reason = _("A load is needed, radial or axial. Its range is {low} to {high} N.")
        name = "fa" if typed.get("fr") is None and typed.get("fa") is not None else "fr"
        raise typed.refusal(name, reason.format(low=LEAST_FORCE_N, high=rounded(GREATEST_FORCE_N)))
    bare = {name: load for name, load in loads.items() if typed.bare(name)}
    if bare and rating_n:
        # One bare number that makes sense in newtons shows that the other is in newtons too.
        name = max(bare, key=lambda name: bare[name])
        check_bare_load(typed, name, bare[name], rating_n)
    return loads["fr"], loads["fa"]


def check_crushing_load(
    typed: Typed, radial_n: float, axial_n: float, rating_n: float, field: str | None = None
) -> None:
    """Refuse a load far past any that the bearing could carry; ``field`` names its input, if not fr or fa."""
    if rating_n and max(radial_n, axial_n) > CRUSHING_LOAD * rating_n:
        reason = _(
            "{load} would crush this bearing. Its range ends at {limit}: check the figure and its unit."
        )
        load, limit = measure_force(max(radial_n, axial_n)), measure_force(CRUSHING_LOAD * rating_n)
        name = field or ("fr" if radial_n >= axial_n else "fa")
        raise typed.refusal(name, reason.format(load=load, limit=limit))


def note_missing_load(typed: Typed, working: Working) -> None:
    if typed.get("fa") is None:
        working.assume(spelt(_("No axial load is given ({fa}), so it is taken as 0.")), matters=True)
    elif typed.get("fr") is None:
        working.assume(spelt(_("No radial load is given ({fr}), so it is taken as 0.")), matters=True)


def check_bare_load(typed: Typed, name: str, load: float, rating_n: float) -> None:
    """Refuse a number without a unit that is too small to be newtons and would make sense as kN."""
    if 0 < load < min(rating_n / 1000, 1000):
        reason = _("{value} N is next to nothing for a bearing rated {rating}.")
        reason = reason.format(value=rounded(load, 6), rating=measure_force(rating_n))
        raise typed.refusal(name, f"{reason} {_unit_hint(load, 'kN')}")


def note_small_load(typed: Typed, names: tuple[str, ...], working: Working, bore_mm: float = 0) -> None:
    """With no bearing to hold a small bare number against, point out how it was read."""
    load = max((typed.get(name) for name in names if typed.bare(name)), default=0)
    if 0 < load < max(100, 10 * bore_mm):
        working.warn(_unit_hint(load, "kN"))


def _unit_hint(value: float, unit: str) -> str:
    hint = _("A bare number is newtons: write {value}{unit} if you mean that, or else {value}N.")
    return hint.format(value=f"{value:g}", unit=unit)
