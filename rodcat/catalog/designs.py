"""Which bearings share a load rating. Another design's rating would be a wrong answer."""

import re
from collections.abc import Iterable
from typing import NamedTuple

from rodcat.designation.model import Designation
from rodcat.reference.ratings import Rating

# The ribs differ between these types; the rollers, and so the ratings, do not.
_RIB_ARRANGEMENT = re.compile(r"^(?:NUP|NJ|NF|NH|NU|N)(?=\d)")


class RatedSize(NamedTuple):
    """The kind and basic number under which a bearing's rating is listed."""

    kind: str
    basic: str


def rated_size(designation: Designation) -> RatedSize | None:
    kind, basic = designation.kind, designation.standard_basic
    if kind is None or basic is None:
        return None
    return RatedSize(kind, _RIB_ARRANGEMENT.sub("NU", basic) if kind == "cylindrical_roller" else basic)


def typical_for(designation: Designation, listed: Iterable[Rating]) -> Rating | None:
    """Return the rating of this bearing's design, among those listed for its size."""
    features = designation.features
    if features.material != "steel" or features.cage == "none" or features.design == "high_speed":
        return None
    wanted = ""
    if designation.kind == "angular_contact":
        wanted = f"{features.contact_angle} deg"
    elif designation.kind == "cylindrical_roller":
        wanted = "E" if features.design == "reinforced" else "standard"
    elif designation.kind == "angular_contact_double":
        wanted = "filling slots" if features.design == "filling_slots" else "no filling slots"
    return next((rating for rating in listed if rating.design in (wanted, "")), None)
