"""The grease of a bearing that comes closed and filled: whether it can be renewed, and how long it lasts."""

import re
from typing import NamedTuple

from rodcat.calculators.common.bearing import CaseBearing
from rodcat.calculators.common.greases import case_grease
from rodcat.calculators.common.loads import Loading
from rodcat.calculators.framework.declaration import Case, Form, Input
from rodcat.calculators.framework.working import Working
from rodcat.formulas import grease
from rodcat.language import N_, _
from rodcat.reference.kinds import Kind, Method, applies
from rodcat.sheets.figures import exact

JTEKT_RATING_RISE = 1.25  # its current ratings over the plain ISO ones that the formula was made for
UNLISTED_BALL_FACTOR = 2  # the largest kf of a radial ball bearing
# Inserts with no holes in the outer ring: those with a standard inner ring, and INA's and Fafnir's without G.
_INSERT_WITHOUT_HOLES = re.compile(r"1726|1?[56]80\d{3}|CS\d|RAL?E?\d|1\d{3}K")
_PRESSED_STEEL_UNIT = re.compile(r"[A-Z]{2,3}P(?:P|FL?)\d")  # it has no nipple
_MADE_WITH_HOLES = (Kind.SPHERICAL_ROLLER, Kind.CYLINDRICAL_ROLLER_FULL, Kind.NEEDLE_MACHINED)
_NO_WAY_IN = frozenset({"not_relubricatable", "plugged_lubrication_holes"})

VERTICAL = Input("vertical", N_("Vertical shaft, or centrifugal force on the grease"), form=Form.FLAG)
JTEKT_RATING = Input(
    "jtekt_rating",
    N_("C is from a current JTEKT catalogue"),
    form=Form.FLAG,
    help=N_("Those ratings are a quarter higher, and the grease life allows for it."),
    advanced=True,
)


class Running(NamedTuple):
    """How a bearing runs. Without a load there is no ``load_ratio`` (P/C)."""

    bearing: CaseBearing
    speed_rpm: float
    temperature_c: float
    load_ratio: float | None
    loading: Loading | None = None

    @property
    def diameter_mm(self) -> float:
        """dm; for a track roller D, as SKF takes it wherever the outer ring turns."""
        return self.bearing.D if self.bearing.kind == Kind.TRACK_ROLLER else self.bearing.mean_diameter_mm

    @property
    def speed_factor(self) -> float:
        """n·dm, in mm/min."""
        return self.speed_rpm * self.diameter_mm


def comes_filled(bearing: CaseBearing) -> bool:
    closed = bearing.mounted or bearing.kind == Kind.TRACK_ROLLER or bearing.features.closure_sides == 2
    return closed or bearing.features.grease == "solid"


def is_regreasable(bearing: CaseBearing) -> bool:
    """Say whether fresh grease can reach the raceways."""
    features, designation = bearing.features, bearing.designation
    if features.grease == "solid" or (comes_filled(bearing) and _NO_WAY_IN & set(features.special)):
        return False
    if not comes_filled(bearing) or features.lubrication_groove != "none":
        return True
    if bearing.kind == Kind.TRACK_ROLLER:
        return bearing.roller
    if bearing.mounted:
        closed = _INSERT_WITHOUT_HOLES if bearing.kind == Kind.INSERT else _PRESSED_STEEL_UNIT
        return not closed.match(designation.basic or "")
    # A code for lubrication that leaves the groove at "none", such as H40, says that the holes are left out.
    left_out = any(part.role == "lubrication" for part in designation.parts) and not features.special
    return bearing.kind in _MADE_WITH_HOLES and not left_out


def full_life_temperature(case: Case) -> float:
    """Return the temperature above which the grease ages faster."""
    named = case_grease(case)
    return float(case.values.get("grease_temp") or (named.lasting_c if named else grease.STANDARD_GREASE_C))


def vertical_factor(case: Case) -> float:
    return grease.VERTICAL_FACTOR if case.values.get("vertical") else 1.0


def grease_life(running: Running, working: Working, reduction: float | None = None) -> float | None:
    """Return the hours that the maker's fill lasts; None, with a warning, where no formula reaches.

    Ball bearings go by Koyo's formula. Rollers go by URB's, times ``reduction`` or else f3·f4·f6.
    """
    bearing = running.bearing
    if not (bearing.has_diameters and applies(Method.LUBRICATION, bearing.kind)):
        working.warn(_("No grease life can be estimated for this bearing. Ask its maker."))
        return None
    if bearing.features.grease != "standard" and not working.case.values.get("grease"):
        working.warn(_("The grease life is that of standard grease, and this bearing has another."))
    if not bearing.roller:
        return _of_ball_bearing(running, working)
    hours = life_by_bore(running, working)
    if hours is None:
        working.warn(_("No grease life is published for this type at this speed. Ask its maker."))
        return None
    if reduction is None:
        reduction = grease.heat_factor(running.temperature_c, full_life_temperature(working.case))
        reduction *= grease.load_factor(running.load_ratio or 0) * vertical_factor(working.case)
    return hours * reduction


def sure_share(bearing: CaseBearing) -> float:
    """Return the share of a grease life to count on: 1/kf for ball bearings that its formula is not for."""
    if bearing.roller or bearing.type_key == Kind.DEEP_GROOVE_BALL:
        return 1
    return 1 / (bearing.factor("kf") or UNLISTED_BALL_FACTOR)


def life_by_bore(running: Running, working: Working) -> float | None:
    """Return URB's basic grease life; None for a type without a factor, and at too high a speed."""
    factor = working.case.values.get("life_k") or running.bearing.factor("k_life") or 0
    hours = grease.interval_by_bore(factor, running.speed_rpm, running.bearing.d)
    if hours <= 0:
        return None
    working.cite("URB")
    method = _("URB, up to 70 °C, k = {factor}").format(factor=exact(factor))
    return working.step("grease_life_by_bore_h", _("Basic grease life by the bore"), hours, "h", method)


def _of_ball_bearing(running: Running, working: Working) -> float | None:
    current_jtekt = working.case.values.get("jtekt_rating")
    load_ratio = (running.load_ratio or 0) * (JTEKT_RATING_RISE if current_jtekt else 1)
    limits = (
        (running.temperature_c > grease.HOTTEST_CLOSED_C, _("No grease life: its formula ends at 120 °C.")),
        (
            running.speed_factor > grease.FASTEST_CLOSED,
            _("No grease life: its formula ends at n·dm = 500 000."),
        ),
        (
            load_ratio > grease.HEAVIEST_CLOSED,
            _("No grease life: its formula ends at P/C = 0.2, or 0.16 with a current JTEKT rating."),
        ),
    )
    if passed := [message for exceeded, message in limits if exceeded]:
        for message in passed:
            working.warn(message)
        return None
    if running.bearing.type_key != Kind.DEEP_GROOVE_BALL:
        working.warn(_("The grease life formula is for single-row deep groove bearings. Expect less here."))
    working.cite("K7" if current_jtekt else "koyo-manual")
    if (share := vertical_factor(working.case)) < 1:
        working.assume(_("On a vertical shaft the grease life is halved."), matters=True)
        working.cite("S6")
    return share * grease.closed_grease_life(running.speed_factor, load_ratio, running.temperature_c)
