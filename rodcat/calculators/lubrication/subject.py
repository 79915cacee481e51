"""The bearing as the lubrication methods see it: of known type and size, and how hard it works."""

from rodcat.calculators.common import inputs
from rodcat.calculators.common.bearing import CaseBearing, case_bearing
from rodcat.calculators.common.grease_life import Running
from rodcat.calculators.common.loads import case_loading
from rodcat.calculators.common.oil import operating_temperature
from rodcat.calculators.common.ratings import rate
from rodcat.calculators.common.speed_limits import check_speed
from rodcat.calculators.framework.declaration import Case
from rodcat.calculators.framework.measures import measure
from rodcat.calculators.framework.working import Working
from rodcat.errors import NotFoundError
from rodcat.language import _
from rodcat.reference.kinds import Kind, kind_name
from rodcat.spelling import spelt

LOAD_INPUTS = (inputs.FR, inputs.FA, inputs.SHOCK, *inputs.RATING_INPUTS)


def sized_bearing(case: Case, working: Working) -> CaseBearing:
    """Return the case's bearing, for a method that takes its inside from its boundary sizes."""
    bearing = _typed_bearing(case, working)
    if bearing.kind == Kind.TRACK_ROLLER:
        message = _(
            "{kind}: its outside diameter is a tyre's, which says nothing of the rolling elements within."
            " Ask its maker."
        )
        raise NotFoundError(message.format(kind=kind_name(bearing.kind)))
    return bearing


def _typed_bearing(case: Case, working: Working) -> CaseBearing:
    """Return the case's bearing, refusing one whose type or diameters are not known."""
    bearing = case_bearing(case, working)
    if not bearing.kind:
        message = _("The type of {bearing} is not known, and its lubrication depends on it.")
        hint = spelt(_("Give {type}.")) if "type" in case.values else ""
        raise NotFoundError(f"{message.format(bearing=bearing.name)} {hint}".rstrip())
    bearing = rate(bearing, working)
    if bearing.mean_diameter_mm and case.values.get("rpm"):
        check_speed(bearing, case["rpm"])
    return bearing


def is_loaded(case: Case) -> bool:
    return case.given("fr") or case.given("fa")


def case_duty(case: Case, working: Working) -> Running:
    """Return the duty that ``rpm``, ``temp`` and any loads describe, and record n·dm and P/C."""
    bearing = _typed_bearing(case, working)
    duty = Running(bearing, case["rpm"], operating_temperature(case, working), None)
    if is_loaded(case):
        loading = case_loading(case, working, bearing)
        ratio = working.step("load_ratio", _("Load ratio P/C"), loading.p / bearing.need("c"))
        duty = duty._replace(loading=loading, load_ratio=ratio)
    method = f"dm = {measure(duty.diameter_mm, 'mm', 4)}"
    working.step("speed_factor_mm_min", _("Speed factor n·dm"), duty.speed_factor, "mm/min", method)
    return duty
