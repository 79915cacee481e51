"""The bearing as the lubrication methods see it: its size, its type's factors and how hard it works."""

from typing import NamedTuple

from rodcat.calculators.common import inputs
from rodcat.calculators.common.bearing import CaseBearing, case_bearing
from rodcat.calculators.common.loads import Loading, case_loading
from rodcat.calculators.common.ratings import rate
from rodcat.calculators.common.speed_limits import check_speed
from rodcat.calculators.framework.declaration import Case
from rodcat.calculators.framework.working import Working
from rodcat.errors import NotFoundError
from rodcat.language import _
from rodcat.sheets.figures import rounded

LOAD_INPUTS = (inputs.FR, inputs.FA, inputs.SHOCK, *inputs.RATING_INPUTS)


class Duty(NamedTuple):
    """How a bearing runs. Without a load there is no ``loading`` or ``load_ratio`` (P/C)."""

    bearing: CaseBearing
    speed_rpm: float
    temperature_c: float
    loading: Loading | None
    load_ratio: float | None

    @property
    def speed_factor(self) -> float:
        """n·dm, in mm/min."""
        return self.speed_rpm * self.bearing.mean_diameter_mm


def sized_bearing(case: Case, working: Working) -> CaseBearing:
    """Return the case's bearing, refusing one whose type or diameters are not known."""
    bearing = case_bearing(case, working)
    if not bearing.kind:
        message = _("The type of {bearing} is not known, and its lubrication depends on it.")
        raise NotFoundError(message.format(bearing=bearing.name))
    bearing = rate(bearing, working)
    if bearing.mean_diameter_mm and case.values.get("rpm"):
        check_speed(bearing, case["rpm"])
    return bearing


def is_loaded(case: Case) -> bool:
    return case.given("fr") or case.given("fa")


def case_duty(case: Case, working: Working) -> Duty:
    """Return the duty that ``rpm``, ``temp`` and any loads describe, and record n·dm and P/C."""
    bearing = sized_bearing(case, working)
    duty = Duty(bearing, case["rpm"], case["temp"], None, None)
    if is_loaded(case):
        loading = case_loading(case, working, bearing)
        ratio = working.step("load_ratio", _("Load ratio P/C"), loading.p / bearing.need("c"))
        duty = duty._replace(loading=loading, load_ratio=ratio)
    method = f"dm = {rounded(bearing.mean_diameter_mm, 4)} mm"
    working.step("speed_factor_mm_min", _("Speed factor n·dm"), duty.speed_factor, "mm/min", method)
    return duty
