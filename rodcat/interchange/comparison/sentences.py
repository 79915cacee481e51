"""Differences in plain words."""

from functools import cache

from rodcat.designation.model import Designation
from rodcat.interchange.comparison.consequences import without_value
from rodcat.interchange.model import Difference, HarmlessDifference, Mismatch, Verdict
from rodcat.language import N_, _
from rodcat.reference.codes import FeatureValue, codes
from rodcat.reference.kinds import Kind, feature_label, kind_name

ONE_SIDE_HINT = N_("One side's mark (Z, RS, LU) can stand for two: look at both sides.")
_MARKED_SINGLY = (
    Kind.DEEP_GROOVE_BALL,
    Kind.DEEP_GROOVE_BALL_INCH,
    Kind.MINIATURE_BALL,
    Kind.ANGULAR_CONTACT_DOUBLE,
    Kind.SELF_ALIGNING_BALL,
)
_UNITS = {"d": " mm", "D": " mm", "B": " mm", "contact_angle": "°", "heat_stabilisation": " °C"}


def is_marked_singly(bearing: Designation) -> bool:
    """Whether the number may have been copied from one shield or seal of a bearing that has two."""
    return bearing.features.closure_sides == 1 and bearing.kind in _MARKED_SINGLY and bearing.system != "gost"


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
    meanings = [_(meaning) for meaning in _special_meanings().get(without_value(variant), ())]
    part = next((part for part in bearing.parts if part.meaning in meanings), None)
    return f"{part.text} ({part.meaning})" if part else variant.replace("_", " ")


@cache
def _special_meanings() -> dict[str, list[str]]:
    meanings: dict[str, list[str]] = {}
    for code in codes():
        for feature, value in code.settings():
            if feature == "special":
                meanings.setdefault(without_value(str(value)), []).append(code.meaning)
    return meanings
