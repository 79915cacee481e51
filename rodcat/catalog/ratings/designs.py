"""Which bearings share a load rating. Another design's rating would be a wrong answer."""

import re
from collections.abc import Iterable, Mapping
from dataclasses import replace
from typing import NamedTuple

from rodcat.designation.model import Designation
from rodcat.designation.parse.systems.metric import spellings
from rodcat.reference.kinds import Family, Kind
from rodcat.reference.ratings import Rating

# The ribs differ between these types; the rollers, and so the ratings, do not.
_RIB_ARRANGEMENT = re.compile(r"^(?:NUP|NJ|NF|NH|NU|N)(?=\d)")
_STEEP_SERIES = re.compile(r"313\d\d|313/\d+|T7.*|.*D")
_STANDARD_STEELS = ("steel", "case_hardened", "special_steel")
# In these, seals take room from the rolling elements.
_RATED_APART_WHEN_SEALED = (
    Family.SELF_ALIGNING_BALL,
    Family.SPHERICAL_ROLLER,
    Family.TOROIDAL_ROLLER,
    Family.NEEDLE_ROLLER,
)
# Designs that tell nothing new about the kind, or that the basic number or ``Design.name`` tells.
_ACCOUNTED_FOR: dict[str, tuple[str, ...]] = {
    Kind.CYLINDRICAL_ROLLER: ("reinforced",),
    Kind.CYLINDRICAL_ROLLER_DOUBLE: ("reinforced",),
    Kind.ANGULAR_CONTACT_DOUBLE: ("filling_slots", "no_filling_slots"),
    Kind.FOUR_POINT_CONTACT: ("split_inner_ring",),
    Kind.SELF_ALIGNING_BALL: ("reinforced", "partly_reinforced"),  # within the makers' range
    Kind.TAPERED_METRIC: ("reinforced",),
    Kind.SPHERICAL_ROLLER: ("symmetric_rollers", "asymmetric_rollers", "reinforced"),
    Kind.SPHERICAL_ROLLER_THRUST: ("symmetric_rollers", "asymmetric_rollers", "reinforced"),
}
FILLING_SLOTS, NO_FILLING_SLOTS = "filling slots", "no filling slots"
_SLOTS = {"filling_slots": FILLING_SLOTS, "no_filling_slots": NO_FILLING_SLOTS}
CERAMIC = ("material", "hybrid")
# Departures that may have a rating of their own, and their words in the design column of seed/ratings.
_VERSIONS = {
    ("material", "stainless"): "stainless",
    ("cage", "none"): "full complement",
    ("design", "filling_slots"): "extra balls",
    ("design", "reinforced"): "reinforced",
    ("design", "high_speed"): "high speed",
    ("design", "medium_angle"): "medium angle",
    ("closure", "contact_seal"): "sealed",
    ("special", "small_balls"): "small balls",
}
_ONE_SIDE = "one side"  # a drawn cup of a given width has longer rollers beside one seal than between two
# Series that have the rolling elements and raceways of another, which is the one listed.
_SAME_INSIDE = tuple(
    (kind, re.compile(pattern), listed)
    for kind, pattern, listed in (
        (Kind.NEEDLE_MACHINED, r"RNA(?=\d)", "NA"),
        (Kind.NEEDLE_DRAWN_CUP, r"BK(?=\d)", "HK"),
        (Kind.CYLINDRICAL_ROLLER, r"RNU?(?=\d)", "NU"),
        (Kind.CYLINDRICAL_ROLLER_FULL, r"SL01(?=4)", "NNC"),
        (Kind.CYLINDRICAL_ROLLER_FULL, r"SL02(?=4)", "NNCL"),
        (Kind.CYLINDRICAL_ROLLER_FULL, r"SL04(?=50\d\d)", "NNF"),
        (Kind.TRACK_ROLLER, r"3057(?=\d)", "3058"),
        (Kind.TRACK_ROLLER, r"CFH(?=\d)", "CF"),
        (Kind.TRACK_ROLLER, r"(KRV?|NUKR|PWKR)E(?=\d)", r"\1"),
        (Kind.INSERT, r"(?:HC|UEL|UG|EX|NA|UK|S?ER)(?=[23X]\d\d$)", "UC"),
        (Kind.INSERT, r"(?:SA|AEL|AS|UB|CSA|CSB|ES|US)(?=2\d\d$)", "SB"),
    )
)


class RatedSize(NamedTuple):
    """The kind and basic number under which a bearing's rating is listed."""

    kind: str
    basic: str


class Design(NamedTuple):
    """What, besides its size, decides a bearing's rating."""

    name: str  # as in seed/ratings, where each number of the kind has one: "40 deg", "E", "standard"
    departures: tuple[tuple[str, str], ...]  # features and values that no typical rating covers
    details: Mapping[str, object]  # what only some makers' numbers tell

    def agrees_with(self, other: "Design") -> bool:
        same_details = all(
            other.details.get(detail, value) == value for detail, value in self.details.items()
        )
        return (self.name, self.departures) == (other.name, other.departures) and same_details


def rated_size(designation: Designation) -> RatedSize | None:
    kind, basic = designation.kind, designation.standard_basic
    if designation.insert:
        return RatedSize(Kind.INSERT, designation.insert)
    if kind is None or basic is None:
        return None
    if kind == Kind.CYLINDRICAL_ROLLER:
        basic = _RIB_ARRANGEMENT.sub("NU", basic)
    return RatedSize(kind, basic)


def design_of(designation: Designation) -> Design:
    kind, features = designation.kind, designation.features
    name = ""
    details: dict[str, object] = {}
    if kind == Kind.ANGULAR_CONTACT and features.contact_angle is not None:
        name = f"{features.contact_angle:g} deg"
    elif kind == Kind.CYLINDRICAL_ROLLER:
        name = "E" if features.design == "reinforced" else "standard"
    elif features.contact_angle is not None:
        details["contact_angle"] = features.contact_angle
    if kind == Kind.ANGULAR_CONTACT_DOUBLE and features.design in _SLOTS:
        details["slots"] = _SLOTS[features.design]
    elif features.design in ("symmetric_rollers", "asymmetric_rollers"):
        details["rollers"] = features.design
    departures = []
    if features.material not in _STANDARD_STEELS:
        departures.append(("material", features.material))
    if features.cage == "none" and kind != Kind.CYLINDRICAL_ROLLER_FULL:
        departures.append(("cage", "none"))
    steep_series = features.design == "steep_angle" and _STEEP_SERIES.fullmatch(
        designation.standard_basic or ""
    )
    if features.design and features.design not in _ACCOUNTED_FOR.get(kind or "", ()) and not steep_series:
        departures.append(("design", features.design))
    if features.closure_sides and designation.family in _RATED_APART_WHEN_SEALED:
        departures.append(("closure", features.closure))
    if "non_iso_size" in features.special:
        departures.append(("special", ""))
    if "small_balls" in features.special:
        departures.append(("special", "small_balls"))
    return Design(name, tuple(departures), details)


def listed_basics(size: RatedSize) -> tuple[str, ...]:
    """Return the spellings under which the size may be listed."""
    steep = size.kind == Kind.TAPERED_METRIC and size.basic.startswith("313")  # 303..D at Japanese makers
    return tuple(
        dict.fromkeys((size.basic, *spellings(size.basic), *([f"303{size.basic[3:]}D"] if steep else [])))
    )


def rating_basics(designation: Designation) -> tuple[str, ...]:
    """Return the numbers whose rating is this bearing's: its own first, then any with the same inside."""
    size = rated_size(designation)
    if size is None:
        return ()
    alike = (
        found.expand(listed) + size.basic[found.end() :]
        for kind, pattern, listed in _SAME_INSIDE
        if kind == size.kind and (found := pattern.match(size.basic))
    )
    # A cone holds the rollers, so its rating is the same in each of its cups.
    assembled = (f"{size.basic}/{cup}" for cup in designation.mates if designation.D is None)
    return (*listed_basics(size), *alike, *assembled)


def listed_for(designation: Designation, listed: Mapping[tuple[str, str], list[Rating]]) -> list[Rating]:
    """Return the ratings of this bearing's size, in any design, from all ratings by kind and basic number."""
    size = rated_size(designation)
    return [one for basic in rating_basics(designation) if size for one in listed.get((size.kind, basic), ())]


def listed_design(designation: Designation) -> str | None:
    """Return the design under which this bearing's rating would be listed; None if it could not be.

    Ceramic rolling elements make no other design: they have the steel bearing's raceways.
    """
    design = design_of(designation)
    departures = [departure for departure in design.departures if departure != CERAMIC]
    if not all(departure in _VERSIONS for departure in departures):
        return None
    words = [design.name, *(_VERSIONS[departure] for departure in departures)]
    if designation.kind == Kind.NEEDLE_DRAWN_CUP and designation.features.closure_sides == 1:
        words.append(_ONE_SIDE)
    return " ".join(words).strip()


def is_of_version(rating: Rating) -> bool:
    """Tell a rating of a sealed, stainless or other version from that of the plain basic number."""
    return rating.design.endswith((*_VERSIONS.values(), _ONE_SIDE))


def typical_for(designation: Designation, listed: Iterable[Rating]) -> Rating | None:
    """Return the rating of this bearing's design, among those listed for its size."""
    design, name = design_of(designation), listed_design(designation)
    wanted: tuple[object, ...] = (name,)
    if name == design.name:
        wanted = ("", name)
        if designation.kind == Kind.ANGULAR_CONTACT_DOUBLE:
            slots = design.details.get("slots")
            wanted = (slots,) if slots else (FILLING_SLOTS, NO_FILLING_SLOTS)
    order = (designation.basic, *rating_basics(designation))
    # Where 3205 and 5205 are both listed, each has the figures of the makers that write it so.
    found = min(
        (rating for rating in listed if rating.design in wanted),
        key=lambda rating: order.index(rating.basic) if rating.basic in order else len(order),
        default=None,
    )
    size = rated_size(designation)
    if found and size and found.basic not in listed_basics(size):
        return replace(found, mass_kg=None)  # the same inside, but other rings
    return found
