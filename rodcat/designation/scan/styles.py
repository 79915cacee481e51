"""Words that describe a housed unit, such as "4 bolt flange" and "set screw", held against its number."""

from functools import cache

from rodcat import seed
from rodcat.designation.features import Features
from rodcat.designation.parse.basic_number import Basic
from rodcat.designation.scan.line import Line
from rodcat.designation.scan.words import Word
from rodcat.reference.kinds import kinds

_MOUNTED = frozenset({"mounted", "roller_unit"})


def is_mounted(kind: str) -> bool:
    """Say whether a kind is a housed unit or an insert, of which alone such words are said."""
    return not kinds()[kind].groups.isdisjoint(_MOUNTED)


def names_its_housing(line: Line, basic: Basic) -> bool:
    """Say whether a word of the line names the housing that the number has."""
    housing = dict(basic.settings).get("housing") if "style" in line.roles else None
    said = (word.value.partition("=") for word in line.words if word.role == "style")
    return housing is not None and any(
        feature == "housing" and (not style or housing in _housings()[style]) for feature, _, style in said
    )


def is_at_odds(word: Word, features: Features) -> bool:
    """Say whether a word claims what the unit's number does not. A feature that is not known is no bar."""
    feature, _, said = word.value.partition("=")
    if not said:
        return False
    if feature == "floats":
        return ("expansion" in features.special) != (said == "yes")
    if feature == "housing":  # an insert has none, so with "4 bolt flange" the item is more than its number
        return features.housing not in _housings()[said]
    return getattr(features, feature) not in (None, said)


@cache
def _housings() -> dict[str, list[str]]:
    return {row["style"]: row["housings"].split() for row in seed.rows("housing_styles")}
