"""Verdicts on the temperature: for the rings, the seals, the cage and the grease."""

from rodcat.calculators.common.bearing import CaseBearing
from rodcat.calculators.common.greases import case_grease, note_unverified
from rodcat.calculators.framework.working import Working
from rodcat.language import _
from rodcat.sheets.figures import exact
from rodcat.spelling import spelt

NITRILE_C = (-40, 100)
POLYAMIDE_C = (-40, 120)
STANDARD_GREASE_RANGE_C = (-20, 120)
HOTTEST_STANDARD_RINGS_C = 120
# Any of these says that the lubricant is no standard grease, or may not be.
_OWN_LUBRICANT = ("vg", "nu", "grease_temp")


def judge_temperature(bearing: CaseBearing, temperature_c: float | None, working: Working) -> None:
    if grease := case_grease(working.case):
        working.results["grease"] = grease.name
        note_unverified(grease, working)
    if temperature_c is None:
        return
    _judge_parts(bearing, temperature_c, working)
    if grease:
        words = {"grease": grease.name, "low": exact(grease.coldest_c), "high": exact(grease.hottest_c)}
        if grease.works_at(temperature_c):
            working.verdict(_("{grease} works from {low} to {high} °C.").format(**words), True, detail=True)
        else:
            working.rule_out(_("{grease} works only from {low} to {high} °C.").format(**words))
    elif _has_standard_grease(bearing) and not _within(STANDARD_GREASE_RANGE_C, temperature_c):
        working.rule_out(
            _("Standard grease works only from -20 to 120 °C."),
            spelt(_("{command:calc greases} finds one for this temperature.")),
        )
        working.cite("snr-life")


def _judge_parts(bearing: CaseBearing, temperature_c: float, working: Working) -> None:
    features = bearing.features
    stable_c = features.heat_stabilisation or HOTTEST_STANDARD_RINGS_C
    if temperature_c > stable_c and features.material != "ceramic":
        message = _("Count on its rings only up to {limit} °C, unless its maker stabilises them for more.")
        working.rule_out(message.format(limit=stable_c))
        working.cite("snr-life")
    if bearing.seals_rub and features.seal_material is None and not _within(NITRILE_C, temperature_c):
        working.rule_out(
            _("Its seals do not stand this temperature."),
            _("The usual nitrile rubber seals last only from -40 to 100 °C."),
        )
        working.cite("S6")
    if features.cage == "polyamide" and not _within(POLYAMIDE_C, temperature_c):
        working.rule_out(_("Its polyamide cage lasts only from -40 to 120 °C."))
        working.cite("S6")


def _has_standard_grease(bearing: CaseBearing) -> bool:
    values = bearing.typed.case.values
    described = values.get("lubricant") == "oil" or any(values.get(name) for name in _OWN_LUBRICANT)
    return bearing.features.grease == "standard" and not described


def _within(limits: tuple[float, float], temperature_c: float) -> bool:
    return limits[0] <= temperature_c <= limits[1]
