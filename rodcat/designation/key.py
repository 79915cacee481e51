"""When two numbers are the same bearing: the features that matter in service, and the key made of them."""

from collections.abc import Sequence
from functools import lru_cache

from rodcat.designation.features import Features
from rodcat.designation.scan.normalise import clean
from rodcat.reference.kinds import Kind
from rodcat.text import without_separators

_STANDARD = Features()
_LEFT_OUT = ("noise", "housing", "duty", "locking")
# A maker's design generation changes the rating a little, not what may replace what. These designs do.
_DESIGNS_THAT_MATTER = {
    "reinforced": (
        Kind.CYLINDRICAL_ROLLER,
        Kind.DEEP_GROOVE_BALL,
        Kind.SELF_ALIGNING_BALL,
        Kind.SPHERICAL_ROLLER_THRUST,
    ),
    "no_filling_slots": (Kind.ANGULAR_CONTACT_DOUBLE,),
    "symmetric_rollers": (),
    "asymmetric_rollers": (),
}


def service_features(kind: str, features: Features) -> dict[str, object]:
    """Return the features that set a bearing apart from the plain one of its number, in service."""
    found: dict[str, object] = {
        name: value
        for name, value, standard in zip(Features._fields, features, _STANDARD, strict=True)
        if value != standard and name not in _LEFT_OUT
    }
    if features.stabilised_as_standard:  # it says nothing of what the machine needs
        del found["heat_stabilisation"], found["stabilised_as_standard"]
    if features.cage == "pressed_steel":  # what an unmarked bearing has
        del found["cage"]
    if features.cage_guidance and _is_guided_as_usual(kind, features):
        found.pop("cage_guidance", None)
    if kind in (Kind.INSERT, Kind.HOUSED_UNIT) and features.closure == "contact_seal":  # as they all are
        del found["closure"], found["closure_sides"]
    if kind not in _DESIGNS_THAT_MATTER.get(features.design or "", (kind,)):
        del found["design"]
    return found


def _is_guided_as_usual(kind: str, features: Features) -> bool:
    """Whether the cage is guided as it is at the makers whose codes do not say."""
    if features.cage == "phenolic":
        return features.cage_guidance == "outer_ring"
    if kind == Kind.SPHERICAL_ROLLER:  # versions for vibrating machines have their own standard
        return features.cage_guidance != "outer_ring" or "vibrating_machine" in features.special
    return features.cage_guidance == "rolling_elements"


def key_of(
    kind: str,
    basic: str,
    features: Features,
    accessories: Sequence[str],
    unknown: Sequence[str],
    item: str | None = None,
) -> str:
    """Return the key. ``item`` is what the line names, where it only mentions the bearing."""
    key = f"{kind}:{basic} {_feature_text(kind, features)}".rstrip()
    for name in sorted(accessories):
        key += f" +{name}"
    if item:
        key += f" in:{without_separators(clean(item).upper)}"
    if not unknown:
        return key
    # Unknown pieces are run together, as their separators may mean nothing.
    doubtful = clean("".join(unknown)).latin
    return f"{key} ?{without_separators(doubtful) or doubtful}"


@lru_cache(maxsize=4096)
def _feature_text(kind: str, features: Features) -> str:
    values = service_features(kind, features).items()
    return " ".join(f"{name}={','.join(v) if isinstance(v, tuple) else v}" for name, v in values)
