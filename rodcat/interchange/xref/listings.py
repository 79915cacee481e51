"""Which designs each maker's catalogues show in which sizes, by ``seed/interchange/listed``."""

from collections.abc import Iterator
from enum import StrEnum
from functools import cache
from typing import NamedTuple

from rodcat import seed
from rodcat.designation.model import Designation
from rodcat.interchange.forms import NumberForm, sixteenths
from rodcat.interchange.xref.code_choice import PREFIX_MARK, Options, codes_for, is_option, scope_of
from rodcat.interchange.xref.name_patterns import basic_number
from rodcat.interchange.xref.ranges import NO_LETTERS, is_type, meets
from rodcat.interchange.xref.spans import has_bore, has_size
from rodcat.interchange.xref.written_codes import squeezed, written_codes
from rodcat.reference.kinds import Kind
from rodcat.reference.sizes import size_of

BETWEEN_DESIGNS = "|"


class Availability(StrEnum):
    """How far a design can be counted on. Best first."""

    CURRENT = "current"  # in the newest of the maker's catalogues that were consulted
    EARLIER = "earlier"  # only in one before it
    REPLACED = "replaced"  # in none: an older spelling that boxes still carry


class ListedDesign(NamedTuple):
    """One design of one maker in one size."""

    number: str  # the pattern of the basic number
    codes: str  # such as "HR- J"
    standing: Availability
    source: str


def listings_for(bearing: Designation, form: NumberForm, maker: str) -> Iterator[ListedDesign]:
    """Yield the maker's designs in this bearing's type and size, its standard one first."""
    for row in _rows(form.kind).get(maker, ()):
        if _covers(row, bearing, form):
            standing = Availability(row["standing"])
            for codes in row["designs"].split(BETWEEN_DESIGNS):
                yield ListedDesign(
                    row["number"], "" if codes == NO_LETTERS else codes, standing, row["source"]
                )


def listing_of(bearing: Designation, form: NumberForm, maker: str) -> ListedDesign | None:
    """Return the design that this number is, with nothing added but the maker's usual options."""
    own = written_codes(bearing, maker, codes_for(maker, scope_of(bearing, form)))
    if own is None or bearing.unknown:
        return None
    names = {code.code + (PREFIX_MARK if code.position == "prefix" else ""): code for code in own}
    options = options_for(bearing, form, maker)
    design = {name for name, code in names.items() if not is_option(code, options)}
    # 5205 and 3205 are one size, but a catalogue that shows one need not show the other.
    basics = {squeezed(bearing.basic or "")}
    if form.kind == Kind.HOUSED_UNIT:  # the TF of SY 25 TF is only in the standard number
        basics.add(squeezed(bearing.standard_basic or ""))
    for listing in listings_for(bearing, form, maker):
        numbered_alike = squeezed(basic_number(listing.number, bearing, form)) in basics
        if design <= set(listing.codes.split()) <= names.keys() and numbered_alike:
            return listing
    return None


def options_for(bearing: Designation, form: NumberForm, maker: str) -> Options:
    """Return what the maker adds on request to any listed design of this type and size."""
    return frozenset(
        option
        for row in _option_rows(maker, form.kind)
        if _covers(row, bearing, form)
        for option in row["options"].split()
    )


def has_catalogue(maker: str, kind: str) -> bool:
    """Tell whether any of the maker's catalogues was gone through for this kind of bearing."""
    return maker in _rows(kind)


@cache
def _rows(kind: str) -> dict[str, list[dict[str, str]]]:
    path = f"interchange/listed/{kind}"
    by_maker: dict[str, list[dict[str, str]]] = {}
    for row in seed.rows(path) if seed.exists(path) else ():
        by_maker.setdefault(row["maker"], []).append(row)
    return by_maker


@cache
def _option_rows(maker: str, kind: str) -> list[dict[str, str]]:
    return [
        row
        for row in _all_option_rows()
        if maker in (row["makers"].split() or [maker]) and kind in (row["kinds"].split() or [kind])
    ]


@cache
def _all_option_rows() -> list[dict[str, str]]:
    return list(seed.rows("interchange/options"))


def _covers(row: dict[str, str], bearing: Designation, form: NumberForm) -> bool:
    if row["series"] and form.series not in row["series"].split():
        return False
    if row.get("types") and not any(is_type(form.type, name) for name in row["types"].split()):
        return False
    if row["bores"] and not has_bore(row["bores"], bearing.d):
        return False
    size = form.type + form.size
    if row.get("sizes") and not (has_size(row["sizes"], size) and _is_known(size, bearing, form)):
        return False
    return all(meets(bearing, condition) for condition in row.get("when", "").split())


def _is_known(size: str, bearing: Designation, form: NumberForm) -> bool:
    """A span says nothing of a size between its ends that no table knows. Inch shafts go by sixteenths."""
    return bool(sixteenths(bearing) or size_of(form.kind, size))
