"""Other brands' numbers for what the metric system does not cover: American units, inch series, rod ends.

Each is composed from a pattern of ``seed/other_names.csv``, read back and compared, so a pattern that
does not suit the bearing costs time but gives no wrong answer.
"""

from collections.abc import Iterator
from functools import cache

from rodcat.designation.decoder import decode
from rodcat.designation.model import Designation, Status
from rodcat.designation.parse.systems.tabulated import twins
from rodcat.interchange.comparison.pair import compare
from rodcat.interchange.model import Advice
from rodcat.interchange.xref.offers import Offer
from rodcat.reference.inches import inches_of
from rodcat.reference.kinds import Family, Kind, kinds
from rodcat.reference.other_names import OtherName, other_names, size_fields

_CLOSURES = {"contact_seal": "-2RS", "shield": "-2Z"}


@cache
def other_brands() -> tuple[str, ...]:
    """Return the makers that have a pattern or a twin, in the order of the tables."""
    makers = (*(name.maker for name in other_names()), *(twin.maker for twin in twins().values()))
    return tuple(filter(None, dict.fromkeys(makers)))


def brand_offer(original: Designation, maker: str) -> Offer | None:
    """Return the maker's nearest number that can go in, or None. No catalogue vouches for it."""
    readings = (decode(number, maker) for number in _numbers(original, maker))
    offers = [Offer(compare(original, one), None) for one in readings if one.status is not Status.UNKNOWN]
    going_in = (
        offer
        for offer in offers
        if offer.comparison.advice is not Advice.NO and not offer.comparison.candidate.unknown
    )
    lock = original.features.locking
    return min(
        going_in,
        key=lambda offer: (offer.distance, offer.comparison.candidate.features.locking != lock),
        default=None,
    )


def _numbers(original: Designation, maker: str) -> Iterator[str]:
    features = original.features
    closure = _CLOSURES.get(features.closure, "") if features.closure_sides == 2 else ""
    names = [name for name in _names_of(maker, original.family) if _suits(name, original)]
    if original.designation and original.maker == maker and (names or original.system == "american_unit"):
        yield original.designation
    for twin in twins().values():
        if twin.maker == maker and twin.standard == original.standard_basic:
            yield twin.number + closure
    # A cam follower is numbered by its roller, and all else by its bore.
    size_mm = original.D if original.kind == Kind.CAM_FOLLOWER_INCH else original.d
    inches = inches_of(size_mm) if names else None
    for name in names:
        if "{mm" in name.number and original.d and original.d % 1 == 0:
            yield name.number.format(mm=int(original.d), width=int(original.B or 0), closure=closure)
        elif "{mm" not in name.number and inches and (not name.least_in or inches in name.shafts()):
            yield name.number.format(**size_fields(inches), closure=closure)


@cache
def _names_of(maker: str, family: str | None) -> list[OtherName]:
    return [name for name in other_names() if name.maker == maker and kinds()[name.kind].family == family]


def _suits(name: OtherName, original: Designation) -> bool:
    if original.family == Family.HOUSED_UNIT:
        return (name.housing, name.duty) == (original.features.housing, original.features.duty)
    return name.kind == original.kind
