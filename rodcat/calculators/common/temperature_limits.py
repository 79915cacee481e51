"""Verdicts on the temperature, for the parts that stand less of it than the steel: seals, cage and grease."""

from rodcat.calculators.common.bearing import CaseBearing
from rodcat.calculators.common.greases import case_grease, note_unverified
from rodcat.calculators.framework.working import Working
from rodcat.language import _
from rodcat.sheets.figures import exact

NITRILE_C = (-40, 100)
POLYAMIDE_C = (-40, 120)


def judge_temperature(bearing: CaseBearing, temperature_c: float | None, working: Working) -> None:
    if grease := case_grease(working.case):
        working.results["grease"] = grease.name
        note_unverified(grease, working)
    if temperature_c is None:
        return
    features = bearing.features
    if bearing.seals_rub and features.seal_material is None and not _within(NITRILE_C, temperature_c):
        working.rule_out(_("Its seals do not stand this temperature."))
        working.warn(_("The usual nitrile rubber seals last only from -40 to 100 °C."))
        working.cite("S6")
    if features.cage == "polyamide" and not _within(POLYAMIDE_C, temperature_c):
        working.rule_out(_("Its polyamide cage lasts only from -40 to 120 °C."))
        working.cite("S6")
    if grease:
        words = {"grease": grease.name, "low": exact(grease.coldest_c), "high": exact(grease.hottest_c)}
        if _within((grease.coldest_c, grease.hottest_c), temperature_c):
            working.verdict(_("{grease} works from {low} to {high} °C.").format(**words), True, detail=True)
        else:
            working.rule_out(_("{grease} works only from {low} to {high} °C.").format(**words))


def _within(limits: tuple[float, float], temperature_c: float) -> bool:
    return limits[0] <= temperature_c <= limits[1]
