"""The features in which two bearings of one type differ, each judged from the original to the candidate."""

from collections.abc import Iterator

from rodcat.designation.features import Features
from rodcat.designation.key import service_features
from rodcat.designation.model import Designation
from rodcat.designation.result.standard_features import HEAT
from rodcat.interchange.comparison.consequences import judged
from rodcat.interchange.forms import MOUNTED, SEAL_FEATURES
from rodcat.interchange.model import Advice, Mismatch
from rodcat.language import N_

HOT_SERVICE_C = 200  # a standard stabilisation this high may have been relied on
_JUDGED_APART = (HEAT, "stabilised_as_standard", "special", "set_size")
_PLAIN_FEATURES = tuple(name for name in Features._fields if name not in _JUDGED_APART)
_SET_OF_UNIVERSALS = N_(
    "Bearings to one number: {original} in the original, {candidate} in the candidate. Order to match."
)
_OTHER_SET = N_("The set has {candidate} bearings in place of {original}, so it is of another width.")
_STANDARD_HEAT_LOST = N_(
    "The original keeps its size up to {original} as its maker's standard. "
    "If it runs that hot, ask the candidate's maker."
)


def feature_mismatches(original: Designation, candidate: Designation) -> Iterator[Mismatch]:
    """Yield what differs in service, but for the heat stabilisation."""
    was, now = original.features, candidate.features
    differing = _differing_in_service(original, candidate)
    if original.kind in MOUNTED and "open" in (was.closure, now.closure):
        differing = [name for name in differing if name not in SEAL_FEATURES]
    for name in differing:
        if name != "closure_sides" or 0 not in (was.closure_sides, now.closure_sides):
            yield judged(name, getattr(was, name), getattr(now, name), original, candidate)
    if was.set_size != now.set_size and "arrangement" not in differing:
        universal = now.arrangement == "universal"
        advice, template = (Advice.CHECK, _SET_OF_UNIVERSALS) if universal else (Advice.NO, _OTHER_SET)
        yield Mismatch("set_size", was.set_size, now.set_size, advice, template)
    if was.special != now.special:
        yield from _specials(original, candidate)


def stabilisation_mismatches(original: Designation, candidate: Designation) -> Iterator[Mismatch]:
    """Only a code asks for a stabilisation, and either a code or the maker's standard supplies it."""
    was, now = original.features.heat_stabilisation, candidate.features.heat_stabilisation
    lost = (now or 0) < (was or 0) and asks_for_stabilisation(original)
    gained = (now or 0) > (was or 0) and not candidate.features.stabilised_as_standard
    if lost or gained:
        yield judged(HEAT, was, now, original, candidate)


def lesser_mismatches(original: Designation, candidate: Designation) -> Iterator[Mismatch]:
    """Yield what the two state differently, although it does not count in service."""
    counted = _differing_in_service(original, candidate)
    for name in _PLAIN_FEATURES:
        was, now = getattr(original.features, name), getattr(candidate.features, name)
        if was != now and None not in (was, now) and name not in counted:
            yield judged(name, was, now, original, candidate)
    was, now = original.features.heat_stabilisation, candidate.features.heat_stabilisation
    if (now or 0) < HOT_SERVICE_C <= (was or 0) and not asks_for_stabilisation(original):
        yield Mismatch(HEAT, was, now, Advice.SAME, _STANDARD_HEAT_LOST)


def asks_for_stabilisation(bearing: Designation) -> bool:
    """Whether its heat stabilisation, if any, was chosen by a code and did not just come as standard."""
    return not bearing.features.stabilised_as_standard or any(part.role == "heat" for part in bearing.parts)


def _differing_in_service(original: Designation, candidate: Designation) -> list[str]:
    before, after = (service_features(one.kind or "", one.features) for one in (original, candidate))
    return [name for name in _PLAIN_FEATURES if before.get(name) != after.get(name)]


def _specials(original: Designation, candidate: Designation) -> Iterator[Mismatch]:
    was, now = original.features.special, candidate.features.special
    yield from (judged("special", lost, None, original, candidate) for lost in was if lost not in now)
    yield from (judged("special", None, gained, original, candidate) for gained in now if gained not in was)
