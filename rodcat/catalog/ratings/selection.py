"""Choosing, from the figures listed for a size, those that are this bearing's."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from typing import Any

from rodcat.catalog.bearing import Bearing, Geometry
from rodcat.catalog.ratings.designs import (
    CERAMIC,
    FILLING_SLOTS,
    NO_FILLING_SLOTS,
    design_of,
    is_of_version,
    listed_basics,
    rated_size,
    typical_for,
)
from rodcat.catalog.ratings.own_figures import RATING_FIGURES, OwnFigures, figure_name
from rodcat.catalog.ratings.own_sizes import (
    departs_in_size,
    nearest_first,
    sizing_entry,
    unknown_pieces,
    with_sizes,
)
from rodcat.designation.model import Designation
from rodcat.language import _
from rodcat.reference.kinds import Kind, feature_label
from rodcat.reference.ratings import Rating
from rodcat.reference.sources import OWN

_OPEN_SPEEDS = ("n_ref_rpm", "n_lim_rpm", "n_grease_rpm", "n_oil_rpm")
_RANGES = {"C_kN": ("C_min_kN", "C_max_kN"), "C0_kN": ("C0_min_kN", "C0_max_kN")}


def bearing_from(designation: Designation, listed: Sequence[Rating], own: Sequence[OwnFigures]) -> Bearing:
    """Put together a bearing from its size's typical ratings and own figures."""
    bearing = _rated(designation, listed, own)
    for entry in nearest_first(own, designation):
        # Ratings are much alike between makers; the number of balls is not.
        same_make = None in (entry.maker, designation.maker) or entry.maker == designation.maker
        if entry.geometry and same_make and _ratings_serve(entry, designation):
            return replace(bearing, geometry=Geometry(entry.label, **entry.geometry))
    return bearing


def _rated(designation: Designation, listed: Sequence[Rating], own: Sequence[OwnFigures]) -> Bearing:
    sizing = sizing_entry(designation, own)
    special = sizing is not None and departs_in_size(sizing)
    # The standard bearing's figures say nothing of one with other sizes, nor the other way round.
    own = [
        entry
        for entry in nearest_first(own, designation)
        if entry.ratings and (entry is sizing if special else not departs_in_size(entry))
    ]
    given = next((entry for entry in own if _ratings_serve(entry, designation)), None)
    typical = None if special else typical_for(designation, listed)
    sized = with_sizes(designation, sizing) if sizing else designation
    if given is not None:
        return _with_own_rating(sized, given, typical)
    if typical is not None:
        return Bearing(sized, typical, tuple(_assumptions(designation, typical, known=())))
    return Bearing(sized, notes=(_why_unrated(designation, listed, special),) if listed else ())


def _ratings_serve(entry: OwnFigures, wanted: Designation) -> bool:
    given = entry.designation
    return unknown_pieces(given) in ("", unknown_pieces(wanted)) and design_of(given).agrees_with(
        design_of(wanted)
    )


def _with_own_rating(designation: Designation, entry: OwnFigures, typical: Rating | None) -> Bearing:
    given = _figures_for(entry, designation)
    if typical is not None and not given.keys() & _RANGES.keys():
        # With neither C nor C0 given, the rating is still the typical one, and is called so.
        note = _("From your own figures for {number}: {figures}.").format(
            number=entry.label, figures=_names(given)
        )
        notes = (*([note] if given else []), *_assumptions(designation, typical, known=()))
        return Bearing(designation, replace(typical, **given), notes)
    # A typical speed beside the user's might be the one that a calculator picks.
    settled = {*given, *(_OPEN_SPEEDS if given.keys() & _OPEN_SPEEDS else ())}
    borrowed = tuple(name for name in RATING_FIGURES if name not in settled and getattr(typical, name, None))
    filled = {
        name: getattr(typical, name) for figure in borrowed for name in (figure, *_RANGES.get(figure, ()))
    }
    kind, basic = rated_size(designation) or ("", entry.number)
    design = design_of(entry.designation)
    rating = Rating(
        kind, basic, str(design.details.get("slots", design.name)), source=OWN, own=True, **filled, **given
    )
    if entry.maker:
        whose = _("Your own figures: those of {maker} for its {number}, from {file}.")
    else:
        whose = _("Your own figures for {number}, from {file}.")
    said = [whose.format(maker=entry.maker, number=entry.number, file=entry.file)]
    if borrowed:
        said.append(
            _("Typical figures stand in for those you did not give: {figures}.").format(
                figures=_names(borrowed)
            )
        )
    said.extend(_assumptions(designation, rating, known=entry.designation.unknown))
    return Bearing(designation, rating, tuple(said), entry.maker, borrowed)


def _figures_for(entry: OwnFigures, wanted: Designation) -> dict[str, Any]:
    """Return the user's figures that hold for this version: speeds depend on the closure."""
    figures, closure = entry.ratings, entry.designation.features.closure
    if entry.designation.standard_basic != wanted.standard_basic and wanted.family in (
        Kind.INSERT,
        Kind.HOUSED_UNIT,
    ):
        figures.pop("mass_kg", None)  # of another housing, or another bore
    if closure == "contact_seal" and (limit := figures.get("n_lim_rpm") or figures.get("n_grease_rpm")):
        figures.setdefault("n_sealed_rpm", limit)
    if closure not in ("open", wanted.features.closure):
        return {name: value for name, value in figures.items() if name not in _OPEN_SPEEDS}
    return figures


def _names(figures: Iterable[str]) -> str:
    return ", ".join(map(figure_name, figures))


def _assumptions(designation: Designation, rating: Rating, known: Sequence[str]) -> Iterator[str]:
    if designation.kind == Kind.HOUSED_UNIT and rating.kind == Kind.INSERT:
        yield _("The rating is that of the insert, {insert}; the housing may bear less.").format(
            insert=rating.basic
        )
    if not rating.own:
        yield from _stand_ins(designation, rating)
    if "slots" not in design_of(designation).details:
        if rating.design == FILLING_SLOTS:
            yield _("The number does not say whether there are filling slots. This rating is with them.")
        elif rating.design == NO_FILLING_SLOTS:
            yield _("The number does not say whether there are filling slots. This rating is without them.")
    if unknown_pieces(designation) and not known:
        message = _("The rating holds only if {pieces}, which is not understood, does not change it.")
        yield message.format(pieces=", ".join(designation.unknown))


def _stand_ins(designation: Designation, rating: Rating) -> Iterator[str]:
    """Say where a shipped rating is less than a median of several makers for this very bearing."""
    if rating.makers == 1:
        yield _("The rating is one maker's figure for this size and design; other makers' differ.")
    size = rated_size(designation)
    if size and rating.basic not in listed_basics(size) and designation.kind != Kind.HOUSED_UNIT:
        yield _("The rating is that of {basic}, which is the same inside.").format(basic=rating.basic)
    if CERAMIC in design_of(designation).departures:
        yield _("The rating is the steel bearing's, as SKF and NSK list it; some makers list 30 % less.")


def _why_unrated(designation: Designation, listed: Sequence[Rating], special: bool) -> str:
    if special:
        return _("The typical rating is of the standard size, so it does not apply to yours.")
    unworded = (
        CERAMIC,
        ("special", "small_balls"),
    )  # one needs no rating of its own, the other is high speed
    if departures := [one for one in design_of(designation).departures if one not in unworded]:
        message = _("The typical rating does not hold for this version: {version}.")
        return message.format(version=", ".join(feature_label(*departure) for departure in departures))
    designs = dict.fromkeys(_design_name(rating.design) for rating in listed if not is_of_version(rating))
    if not designs:
        return _("There is a rating only for sealed, stainless or other versions of this size.")
    return _("There is a typical rating only for other designs of this size: {designs}.").format(
        designs=", ".join(designs)
    )


def _design_name(design: str) -> str:
    names = {
        "E": feature_label("design", "reinforced"),
        "standard": _("standard design"),
        FILLING_SLOTS: feature_label("design", "filling_slots"),
        NO_FILLING_SLOTS: feature_label("design", "no_filling_slots"),
    }
    return names.get(design, design.replace(" deg", "°"))
