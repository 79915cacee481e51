"""``rodcat calc heating``."""

from rodcat.calculators.framework.declaration import Calculator, Case, Input, Subject
from rodcat.calculators.framework.working import Working
from rodcat.calculators.mounting import inputs
from rodcat.calculators.mounting.joint import shaft_interference
from rodcat.calculators.mounting.wording import span
from rodcat.designation.model import Designation
from rodcat.errors import NotFoundError
from rodcat.formulas.mounting import HANDLING_MARGIN_K, heating_rise
from rodcat.language import N_, _
from rodcat.lookups.bands import bands
from rodcat.lookups.forms import in_group, runs_on_shaft
from rodcat.reference.kinds import Method
from rodcat.sheets.model import Sheet
from rodcat.units import CELSIUS


def _compute(case: Case) -> Sheet:
    working = Working(case)
    bearing = inputs.sized_bearing(case, working)
    if runs_on_shaft(bearing):
        raise NotFoundError(_("This bearing has no inner ring to fit on the shaft."))
    tightest = shaft_interference(case, bearing, working).high
    rise = heating_rise(tightest, inputs.needed(case, "d"))
    working.step("rise_K", _("Rise that frees the bore"), rise, "K", "Δ/(α·d), α = 12.5e-6/K")
    working.cite("K7")
    if tightest <= 0:
        working.results |= {"temperature_min_C": None, "temperature_max_C": None}
        working.answer(_("Heat to"), _("no heating"), _("the fit is loose"))
        return working.sheet()
    low, high = (case["shaft_temp"] + rise + margin for margin in HANDLING_MARGIN_K)
    working.results |= {"temperature_min_C": low, "temperature_max_C": high}
    _judge(low, high, bearing, working)
    message = _("{low} to {high} K are added for cooling on the way to the shaft.")
    working.assume(message.format(low=HANDLING_MARGIN_K[0], high=HANDLING_MARGIN_K[1]))
    working.assume(
        _("Hold the ring against its shoulder while it cools: it shrinks in width too."), matters=True
    )
    return working.sheet()


def _judge(low: float, high: float, bearing: Designation, working: Working) -> None:
    table = working.case.table("heating-limits")
    working.cite(table.entry.source)
    limits = {row.text("case"): row.number("limit_C") or 0 for row in bands(table)}
    closed = bearing.features.closure != "open" or in_group(bearing, "mounted")
    limit = limits["closed" if closed else "open"]
    within = low <= limit
    working.results["within_limit"] = within
    # The first line is what gets done, so it never names a temperature that harms the bearing.
    if within:
        working.answer(_("Heat to"), span(low, min(high, limit), "°C", 0))
    else:
        working.answer(
            _("Heat alone will not do"), "", _("it would take {range}").format(range=span(low, high, "°C", 0))
        )
        working.warn(
            _("That is above the bearing's limit. Press it on, or heat it to the limit and chill the shaft.")
        )
    remark = _("seals, shields and grease; no oil bath") if closed else _("in an oil bath, {bath} °C")
    working.result("limit_C", _("Never above"), limit, "°C", remark.format(bath=limits["oil_bath"]))
    if within and not closed and high > limits["oil_bath"]:
        message = _("An oil bath may not pass {limit} °C: use an induction heater.")
        working.assume(message.format(limit=limits["oil_bath"]), matters=True)
    if working.case.bearing is None:
        message = _("The bearing is open. With seals or shields the limit is {limit} °C.")
        working.assume(message.format(limit=limits["closed"]), matters=True)


HEATING = Calculator(
    "heating",
    N_("Heating for mounting"),
    N_("Say how hot a bearing must be to slide onto its shaft."),
    Subject.BEARING_OR_SIZE,
    (
        inputs.SHAFT,
        inputs.INTERFERENCE,
        Input("shaft_temp", N_("Temperature of the shaft"), CELSIUS, -200, 100, default=20),
        inputs.PRECISION,
        inputs.BORE,
        inputs.TYPE,
    ),
    _compute,
    ("6218 --shaft m5", "90 --interference 35 --shaft-temp 10"),
    method=Method.MOUNTING,
)
