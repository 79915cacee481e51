"""What a bearing's codes say about it, in no maker's spelling."""

from functools import lru_cache
from typing import Any, NamedTuple


class Features(NamedTuple):
    """Maker-neutral features. ``None`` means that the number does not say.

    ``seed/features.csv`` lists the values of each feature and their wording.
    """

    closure: str = "open"
    closure_sides: int = 0
    other_closure: str | None = None  # the second side, where the two differ
    seal_material: str | None = None  # only where it is not the usual nitrile rubber
    clearance: str = "CN"
    matched_rings: bool = False
    precision: str = "P0"
    bore: str = "cylindrical"
    contact_angle: float | None = None
    arrangement: str = "single"
    set_size: int = 1
    preload: str | None = None
    cage: str | None = None
    cage_guidance: str | None = None
    design: str | None = None
    snap_ring: str = "none"
    flange: bool = False
    lubrication_groove: str = "none"
    material: str = "steel"
    heat_stabilisation: int | None = None  # °C
    insulation: str = "none"
    grease: str = "standard"
    noise: str = "standard"
    special: tuple[str, ...] = ()  # named variants that matter in service and fit no feature above
    stabilised_as_standard: bool = False  # its maker gives that heat stabilisation without a code
    # A unit's basic number settles these three, so they are no part of its key.
    housing: str | None = None
    duty: str | None = None
    locking: str | None = None
    thread: str | None = None  # of a rod end's shank

    def as_dict(self) -> dict[str, Any]:
        return {**_by_name(self), "special": list(self.special)}


# Few sets of features occur, and copying a dict is much quicker than building one.
_by_name = lru_cache(maxsize=1024)(Features._asdict)
