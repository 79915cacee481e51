"""A bearing's number at each maker."""

from collections.abc import Iterable
from typing import Any, NamedTuple

from rodcat.designation.features import Features
from rodcat.designation.model import Designation
from rodcat.errors import InputError, NotFoundError
from rodcat.interchange.comparison.pair import Comparison, found_bearing
from rodcat.interchange.comparison.sentences import value_wording, worded
from rodcat.interchange.forms import NumberForm, form_of
from rodcat.interchange.model import Advice, Difference, Mismatch, Verdict
from rodcat.interchange.xref.code_choice import codes_for, is_offered, scope_of
from rodcat.interchange.xref.listings import Availability, ListedDesign, has_catalogue, listing_of
from rodcat.interchange.xref.offers import Offer, best_offer, other_offers
from rodcat.interchange.xref.other_systems import brand_offer, other_brands
from rodcat.interchange.xref.ranges import range_for
from rodcat.interchange.xref.styles import target_makers
from rodcat.language import N_, _
from rodcat.reference.kinds import feature_label
from rodcat.reference.makers import maker_named

LISTED = "listed"  # the feature of the difference that an unlisted number always has
_NOT_MADE = N_("This maker is not known to make this type or series.")
_OWN_SYSTEM = N_("This maker numbers these in a system of its own: search its catalogue by size.")
_ONLY_MENTIONED = N_("The line is a part that only names a bearing. For the bearing, type its number alone.")
_ONLY_SIZES = N_("Only your own sizes are known of this number, not its type: search by size.")
_DRAWING = N_("A drawing number means nothing at another maker: measure the bearing, and search by size.")
# Their numbers hold at one maker only: Nadella's NA 2080 is not of the series NA that others make.
_PRIVATE_SYSTEMS = {"drawing": _DRAWING, "nadella": _NOT_MADE}
_NOT_SHOWN = N_(
    "Not listed: the number is composed from the maker's codes, and its catalogue does not show it. "
    "Ask whether it is on sale."
)
_NO_CATALOGUE = N_(
    "Not listed: the number is composed from the maker's codes, and rodcat has no catalogue of this maker "
    "for the type. Ask whether it is on sale."
)
_OLDER_SPELLING = N_("An older spelling, which boxes still carry and no catalogue shows.")
_EARLIER = N_("An earlier catalogue shows this number, and the latest that rodcat has does not.")


class Equivalent(NamedTuple):
    """One maker's number for a bearing: the listed one that best meets the need, or else a composed one."""

    maker: str
    original: Designation
    comparison: Comparison | None  # with the maker's number; None where there is none
    reason: str = ""  # why there is none, untranslated

    @property
    def advice(self) -> Advice:
        return self.comparison.advice if self.comparison else Advice.NO

    @property
    def verdict(self) -> Verdict:
        return self.advice.verdict

    @property
    def designation(self) -> str | None:
        """The number to order. One that would not go in is never given."""
        return self._candidate.input if self._candidate else None

    @property
    def listed(self) -> bool:
        """Whether a catalogue of the maker shows this design in this size."""
        mismatches = self.comparison.mismatches if self.comparison else ()
        return self._candidate is not None and all(mismatch.feature != LISTED for mismatch in mismatches)

    @property
    def source(self) -> str | None:
        """The key of the catalogue that shows it, or None if it is not listed."""
        return self._listing.source if self.listed and self._listing else None

    @property
    def is_older_spelling(self) -> bool:
        """Whether boxes still carry this number, although no catalogue shows it."""
        return self._listing is not None and self._listing.standing is Availability.REPLACED

    @property
    def others(self) -> tuple["Equivalent", ...]:
        """Further numbers of this maker: a closer one, an older spelling, or the nearest that is listed."""
        if self._candidate is None or self.maker not in target_makers():
            return ()
        offers = other_offers(self.original, form_of(self.original), self.maker, self._candidate)
        return tuple(FurtherNumber(self.maker, self.original, _marked(one, self.maker)) for one in offers)

    @property
    def mark(self) -> str:
        """What must stand beside the number wherever it is shown, in people's words; empty for ``same``."""
        if self._candidate is None or self.advice is Advice.SAME:
            return ""
        return self.advice.label if self.listed else ", ".join((self.advice.label, _("not listed")))

    @property
    def differences(self) -> tuple[Difference, ...]:
        if self.comparison is None:
            return (Difference("type", self.original.kind, None, _(self.reason)),)
        candidate = self.comparison.candidate
        return tuple(
            worded(mismatch, self.original, candidate, self._preface(mismatch, candidate))
            for mismatch in self.comparison.mismatches
            if mismatch.verdict is self.verdict
        )

    @property
    def notes(self) -> tuple[str, ...]:
        earlier = self.listed and self._listing and self._listing.standing is Availability.EARLIER
        return (*(self.comparison.notes if self.comparison else ()), *([_(_EARLIER)] if earlier else []))

    def as_dict(self) -> dict[str, Any]:
        return {
            "maker": self.maker,
            "designation": self.designation,
            "verdict": self.verdict.value,
            "advice": self.advice.value,
            "listed": self.listed,
            "source": self.source,
            "differences": [difference.as_dict() for difference in self.differences],
            "notes": list(self.notes),
            "composed": self.designation is not None,
            "others": [other.as_dict() for other in self.others],
        }

    @property
    def _candidate(self) -> Designation | None:
        return self.comparison.candidate if self.comparison and self.advice is not Advice.NO else None

    @property
    def _listing(self) -> ListedDesign | None:
        candidate = self._candidate if self.maker in target_makers() else None
        return listing_of(candidate, form_of(candidate), self.maker) if candidate else None

    def _preface(self, mismatch: Mismatch, candidate: Designation) -> str:
        if not mismatch.harmless and _lacks_code(self.maker, mismatch, candidate):
            message = _("This maker has no code for it that rodcat knows ({feature}: {value}).")
            value = value_wording(mismatch.feature, mismatch.original, self.original)
            return message.format(feature=feature_label(mismatch.feature), value=value)
        return _("This maker's nearest does not go in.") if mismatch.verdict is Verdict.NO else ""


class FurtherNumber(Equivalent):
    """One of an equivalent's ``others``, which has none of its own."""

    __slots__ = ()

    @property
    def others(self) -> tuple[Equivalent, ...]:
        return ()


def equivalents(
    bearing: str | Designation, maker: str | None = None, to: str | Iterable[str] | None = None
) -> list[Equivalent]:
    """Return the bearing's number at each maker, or at the makers that ``to`` names.

    ``maker`` is whose number the text is. Raises NotFoundError if the text holds no bearing number.
    """
    targets = (
        target_makers() if to is None else [_target(name) for name in ([to] if isinstance(to, str) else to)]
    )
    original = found_bearing(bearing, maker)
    if not original.is_bearing:
        message = _("{number} is an accessory, and only bearings are cross-referenced.")
        raise NotFoundError(message.format(number=original.designation))
    form = form_of(original)
    found = [_equivalent(original, form, target) for target in targets]
    if to is not None:
        return found
    # Brands beyond the usual ones are shown only where they have something.
    brands = (_equivalent(original, form, brand) for brand in other_brands() if brand not in targets)
    return found + [one for one in brands if one.designation]


def by_advice(found: Iterable[Equivalent]) -> list[Equivalent]:
    """Sort as people are shown them: by advice, listed numbers before composed ones."""
    return sorted(found, key=lambda one: (one.advice.rank, not one.listed))


def _lacks_code(maker: str, mismatch: Mismatch, candidate: Designation) -> bool:
    feature, value = mismatch.feature, mismatch.original
    if maker not in target_makers() or candidate.system == "american_unit":
        return False  # its letters are part of the number, and no codes
    if value is None or value == Features._field_defaults.get(feature, value):
        return False  # no feature, or the plain version of one, which needs no code
    return not is_offered((feature, value), codes_for(maker, scope_of(candidate, form_of(candidate))))


def _target(name: str) -> str:
    maker = maker_named(name)
    if maker not in target_makers() and maker not in other_brands():
        known = dict.fromkeys((*target_makers(), *other_brands()))
        message = _("rodcat cannot compose {maker} numbers. Try one of: {known}.")
        raise InputError(message.format(maker=maker, known=", ".join(known)))
    return maker


def _equivalent(original: Designation, form: NumberForm, maker: str) -> Equivalent:
    if original.kind is None:
        return Equivalent(maker, original, None, _ONLY_SIZES)
    if original.only_mentioned:
        return Equivalent(maker, original, None, _ONLY_MENTIONED)
    if original.system in _PRIVATE_SYSTEMS and maker != original.maker:
        return Equivalent(maker, original, None, _PRIVATE_SYSTEMS[original.system])
    usual = maker in target_makers()
    offer = best_offer(original, form, maker) if usual else None
    if not (offer and offer.listed and offer.comparison.advice is not Advice.NO):
        offers = filter(None, (brand_offer(original, maker), offer))
        offer = min(offers, key=lambda one: one.comparison.advice.rank, default=None)
    if offer:
        return Equivalent(maker, original, _marked(offer, maker))
    made = usual and range_for(original, form, maker)
    return Equivalent(maker, original, None, _OWN_SYSTEM if made else _NOT_MADE)


def _marked(offer: Offer, maker: str) -> Comparison:
    """Return the offer's comparison, with one more thing to check if no catalogue shows its number."""
    comparison = offer.comparison
    if offer.listed:
        return comparison
    if offer.listing:
        template = _OLDER_SPELLING
    else:
        template = _NOT_SHOWN if has_catalogue(maker, form_of(comparison.candidate).kind) else _NO_CATALOGUE
    unlisted = Mismatch(LISTED, None, False, Advice.CHECK, template)
    found = sorted((*comparison.mismatches, unlisted), key=lambda mismatch: -mismatch.advice.rank)
    return comparison._replace(mismatches=tuple(found))
