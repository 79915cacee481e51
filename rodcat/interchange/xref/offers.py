"""Choose, then compose: a maker's numbers for a bearing, and which of them to order."""

from collections.abc import Iterator
from typing import NamedTuple

from rodcat.designation.model import Designation
from rodcat.interchange.comparison.pair import Comparison, compare
from rodcat.interchange.forms import NumberForm, form_of
from rodcat.interchange.model import Advice, Mismatch
from rodcat.interchange.xref.code_choice import codes_for, named_codes, scope_of
from rodcat.interchange.xref.composition import as_its_maker_writes, composed
from rodcat.interchange.xref.listings import Availability, ListedDesign, listing_of, listings_for, options_for
from rodcat.interchange.xref.ranges import ANY_SPAN, SeriesSpan, range_for
from rodcat.reference.kinds import Kind

MOST_OTHERS = 3
# A listed number that differs in one of these is another product, so a composed one that does not goes first.
_NEEDS = frozenset(
    {"closure", "closure_sides", "seal_material", "arrangement", "snap_ring", "flange"}
    | {"material", "insulation", "special"}
)
# Designs with one of these are tried only for a bearing that has it too: each costs a decoding.
_EXTRAS = frozenset({"snap_ring", "material", "insulation", "flange"})
_NEAR_ANGLE_DEGREES = 5
_STANDARD_ANGLES = (30, 40)
_GAPS = ("shield", "non_contact_seal")


class Offer(NamedTuple):
    """One of a maker's numbers, compared with the original."""

    comparison: Comparison
    listing: ListedDesign | None

    @property
    def listed(self) -> bool:
        return self.listing is not None and self.listing.standing is not Availability.REPLACED

    @property
    def number(self) -> str:
        return self.comparison.candidate.input

    @property
    def distance(self) -> tuple[int, int, int]:
        """A key to sort by, nearest to the original first."""
        # To a bearing that names no cage, the maker's standard one is as near as any that does no harm.
        found = [
            one for one in self.comparison.mismatches if not (one.harmless and one[:2] == ("cage", None))
        ]
        return self.comparison.advice.rank, sum(not mismatch.harmless for mismatch in found), len(found)

    @property
    def unmet_needs(self) -> int:
        kind = self.comparison.original.kind
        return sum(_is_need(mismatch, kind) for mismatch in self.comparison.mismatches)


def best_offer(original: Designation, form: NumberForm, maker: str) -> Offer | None:
    """Return the number to order: the listed one that best meets the need, or else a composed one.

    A number that is the maker's already gives way only if it is not listed, to the same bearing that is.
    """
    made = range_for(original, form, maker)
    own = _own_offer(original, form, made, maker)
    if own and own.listed:
        return own
    best = None
    for offer in _listed_offers(original, form, made, maker):
        if offer.listed and (best is None or _preference(offer) < _preference(best)):
            best = offer
            if not any(_preference(best)):
                break  # nothing could be better
    if own:
        return best if best and best.comparison.advice is Advice.SAME else own
    if best and not best.unmet_needs:
        return best
    built = _composed_offer(original, form, made, maker)
    if best and not (built and _goes_in(built) and built.unmet_needs < best.unmet_needs):
        return best
    return built


def other_offers(original: Designation, form: NumberForm, maker: str, given: Designation) -> list[Offer]:
    """Return the further numbers worth knowing beside the one given, nearest first.

    They are any that come closer, other spellings of it, and, if it is not listed, the best that is.
    """
    made = range_for(original, form, maker)
    first = _offer(original, given, maker)
    listed = sorted(_listed_offers(original, form, made, maker), key=_preference)
    unlisted = (_own_offer(original, form, made, maker) or _composed_offer(original, form, made, maker),)
    usable = [one for one in listed if one.listed and not any(map(_is_far_angle, one.comparison.mismatches))]
    found = [] if first.listed else usable[:1]
    found += [offer for offer in listed if _is_other_spelling(offer, first)]
    closer = (offer for offer in (*listed, *unlisted) if offer and offer.distance < first.distance)
    found += sorted(closer, key=lambda offer: offer.distance)[:1]
    if original.maker == maker:
        found += [offer for offer in unlisted if offer and offer.comparison.candidate.key == original.key]
    by_number = {offer.number: offer for offer in found if offer.number != first.number}
    return sorted(by_number.values(), key=lambda offer: (not offer.listed, offer.distance))[:MOST_OTHERS]


def _is_other_spelling(offer: Offer, first: Offer) -> bool:
    """Two numbers with one key in one catalogue, such as N208 and N208W, are not worth telling apart."""
    elsewhere = offer.listing and first.listing and offer.listing.source != first.listing.source
    return bool(elsewhere) and offer.comparison.candidate.key == first.comparison.candidate.key


def _preference(offer: Offer) -> tuple[int, ...]:
    """An earlier catalogue's number is taken only where it spares the clerk a check."""
    earlier = offer.listing is None or offer.listing.standing is not Availability.CURRENT
    return offer.unmet_needs, offer.comparison.advice is Advice.CHECK, earlier, *offer.distance


def _is_need(mismatch: Mismatch, kind: str | None) -> bool:
    if mismatch.feature == "contact_angle":  # other kinds have the one angle that their maker gives them
        return kind == Kind.ANGULAR_CONTACT and _is_far_angle(mismatch)
    if mismatch.harmless or mismatch.feature not in _NEEDS or mismatch.candidate == "universal":
        return False
    if mismatch.feature != "closure" or "open" in (mismatch.original, mismatch.candidate):
        return True
    return mismatch.candidate in _GAPS and mismatch.original not in _GAPS


def _is_far_angle(mismatch: Mismatch) -> bool:
    """A few degrees make no other product, nor does the European standard of 40° for the Japanese 30°."""
    before, after = mismatch.original, mismatch.candidate
    if not (isinstance(before, int | float) and isinstance(after, int | float)):
        return False
    near = abs(before - after) <= _NEAR_ANGLE_DEGREES or (before, after) == _STANDARD_ANGLES
    return mismatch.feature == "contact_angle" and not near


def _goes_in(offer: Offer) -> bool:
    return offer.comparison.advice is not Advice.NO


def _own_offer(original: Designation, form: NumberForm, made: SeriesSpan | None, maker: str) -> Offer | None:
    if original.maker != maker:
        return None
    own = as_its_maker_writes(original, form, made.basic(original, form) if made else None)
    return _offer(original, own, maker) if _is_of_its_kind(own, original) and own else None


def _composed_offer(
    original: Designation, form: NumberForm, made: SeriesSpan | None, maker: str
) -> Offer | None:
    built = composed(original, form, made, maker) if made and made.number else None
    return _offer(original, built, maker) if _is_of_its_kind(built, original) and built else None


def _listed_offers(
    original: Designation, form: NumberForm, made: SeriesSpan | None, maker: str
) -> Iterator[Offer]:
    """Yield each design that the maker has in this size and that goes in, with the options asked for."""
    size = _makers_form(original, form, made, maker)
    options = options_for(original, size, maker)
    for listing in _worth_trying(original, size, maker):
        design = (made or ANY_SPAN)._replace(number=listing.number, always=listing.codes, usual="")
        built = composed(original, size, design, maker, options)
        if _is_of_its_kind(built, original) and built:
            offer = Offer(compare(original, built), listing)
            if _goes_in(offer):
                yield offer


def _makers_form(original: Designation, form: NumberForm, made: SeriesSpan | None, maker: str) -> NumberForm:
    """A closed miniature is wider than an open one, and some makers put it in another series."""
    if not scope_of(original, form).miniature or not original.features.closure_sides:
        return form
    built = composed(original, form, made, maker) if made and made.number else None
    return form_of(built) if built else form


def _worth_trying(original: Designation, form: NumberForm, maker: str) -> list[ListedDesign]:
    """Return the designs with as many closed sides as the original and no extras; failing those, all.

    Those with its closure come first, since the search ends at the first that is the same bearing.
    """
    offered, features = codes_for(maker, scope_of(original, form)), original.features
    plain = features._field_defaults
    unwanted = {name for name in _EXTRAS if getattr(features, name) == plain[name]}
    if features.insulation != plain["insulation"]:
        unwanted.discard("material")  # ceramic balls insulate too
    listings = list(listings_for(original, form, maker))
    alike: list[ListedDesign] = []
    near: list[ListedDesign] = []
    for listing in listings:
        said = dict(setting for code in named_codes(listing.codes, offered) for setting in code.settings())
        if said.get("closure_sides", 0) == features.closure_sides and unwanted.isdisjoint(said):
            (alike if said.get("closure", plain["closure"]) == features.closure else near).append(listing)
    tried = alike + near
    return tried if any(listing.standing is not Availability.REPLACED for listing in tried) else listings


def _offer(original: Designation, candidate: Designation, maker: str) -> Offer:
    return Offer(compare(original, candidate), listing_of(candidate, form_of(candidate), maker))


def _is_of_its_kind(candidate: Designation | None, original: Designation) -> bool:
    """A special size's number may mean something quite different at another maker."""
    return candidate is not None and candidate.family == original.family and candidate.system != "gost"
