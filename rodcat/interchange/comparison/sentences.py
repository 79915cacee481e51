"""Differences in plain words."""

import re
from functools import cache

from rodcat.designation.model import Designation
from rodcat.interchange.model import Difference, HarmlessDifference, Mismatch, Verdict
from rodcat.language import _
from rodcat.reference.codes import FeatureValue, codes
from rodcat.reference.kinds import feature_label, kind_name

_VALUE = re.compile(r"(_\d+)+$")  # the digits of a code such as CG37
_UNITS = {"d": " mm", "D": " mm", "B": " mm", "contact_angle": "°", "heat_stabilisation": " °C"}


def worded(
    mismatch: Mismatch, original: Designation, candidate: Designation, preface: str = ""
) -> Difference:
    feature, before, after = mismatch[:3]
    consequence = _(mismatch.template).format(
        original=value_wording(feature, before, original), candidate=value_wording(feature, after, candidate)
    )
    figures = ""
    if mismatch.verdict is Verdict.CHECK and original.standard_basic == candidate.standard_basic:
        from rodcat.interchange.comparison.figures import figures_for

        figures = figures_for(feature, original, candidate)
    difference = HarmlessDifference if mismatch.harmless else Difference
    return difference(feature, before, after, " ".join(filter(None, (preface, consequence, figures))))


def value_wording(feature: str, value: FeatureValue | None, bearing: Designation) -> str:
    if value is None:
        return _("not stated")
    if isinstance(value, bool):
        return _("yes") if value else _("no")
    if not isinstance(value, str):
        return f"{value:g}{_UNITS.get(feature, '')}"
    if feature == "type":
        return kind_name(value)
    return _special_wording(value, bearing) if feature == "special" else feature_label(feature, value)


def _special_wording(variant: str, bearing: Designation) -> str:
    """Quote the code that names a special variant, with its meaning."""
    meanings = [_(meaning) for meaning in _special_meanings().get(_VALUE.sub("", variant), ())]
    part = next((part for part in bearing.parts if part.meaning in meanings), None)
    return f"{part.text} ({part.meaning})" if part else variant.replace("_", " ")


@cache
def _special_meanings() -> dict[str, list[str]]:
    meanings: dict[str, list[str]] = {}
    for code in codes():
        for feature, value in code.settings():
            if feature == "special":
                meanings.setdefault(_VALUE.sub("", str(value)), []).append(code.meaning)
    return meanings
