"""Giving a decoded number the sizes that the user recorded for it."""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from hashlib import sha256
from typing import Any

from rodcat.catalog.ratings.designs import design_of
from rodcat.catalog.ratings.own_figures import OwnFigures, filed_under, spelling
from rodcat.designation.decoder import decode
from rodcat.designation.model import Designation, Status
from rodcat.language import _
from rodcat.reference.sources import OWN
from rodcat.units import same_size

_MAIN_SIZES = ("d", "D", "B")


class Resolver:
    """Reads texts as ``decode`` does, with the user's own sizes. It asks the database nothing."""

    def __init__(self, own: Iterable[OwnFigures]) -> None:
        self._entries: dict[tuple[str | None, str], list[OwnFigures]] = defaultdict(list)
        recorded = []
        for entry in own:
            if entry.sizes:
                self._entries[entry.filed].append(entry)
                recorded.append((entry.number, entry.maker, entry.sizes))
        # The spellings of the numbers that only these sizes know.
        self.specials = frozenset(number for kind, number in self._entries if kind is None)
        # Whoever stores resolved texts keeps this beside them, to notice that the own sizes have changed.
        self.digest = sha256(repr(recorded).encode()).hexdigest()[:16] if recorded else ""

    def __call__(self, text: str, maker: str | None = None) -> Designation:
        return self.sized(decode(text, maker))

    def sized(self, designation: Designation) -> Designation:
        """Return an already decoded number with its own sizes, or unchanged if it has none."""
        entries = self._entries.get(filed_under(designation)) if self._entries else None
        entry = sizing_entry(designation, entries) if entries else None
        return with_sizes(designation, entry) if entry else designation


def nearest_first(own: Iterable[OwnFigures], wanted: Designation) -> list[OwnFigures]:
    """Order the entries of one size by how closely their number matches; of equals, the latest first."""
    return sorted(own, key=lambda entry: (_nearness(entry, wanted), entry.id), reverse=True)


def sizing_entry(wanted: Designation, own: Sequence[OwnFigures]) -> OwnFigures | None:
    """Return the entry whose sizes hold for this bearing, among those filed under its size."""
    serving = (entry for entry in own if entry.sizes and _sizes_serve(entry, wanted))
    return next(iter(nearest_first(serving, wanted)), None)


def departing_sizes(sizes: Mapping[str, float], standard: Designation) -> dict[str, float]:
    """Return those of d, D and B that contradict the sizes which the number stands for."""
    return {
        name: sizes[name]
        for name in _MAIN_SIZES
        if name in sizes and (listed := getattr(standard, name)) and not _is_rounding(sizes[name], listed)
    }


def departs_in_size(entry: OwnFigures) -> bool:
    return bool(departing_sizes(entry.figures, entry.designation))


def unknown_pieces(designation: Designation) -> str:
    """Return what was not understood of a known bearing's number, in one spelling."""
    return spelling(" ".join(designation.unknown)) if designation.kind else ""


def with_sizes(designation: Designation, entry: OwnFigures) -> Designation:
    """Return the bearing with the entry's sizes. One that departs from the standard goes into the key."""
    departing = departing_sizes(entry.figures, designation)
    changed: dict[str, Any] = departing | {
        name: size
        for name, size in entry.sizes.items()
        if getattr(designation, name) is None or (name not in _MAIN_SIZES and size != designation.r_min)
    }
    if not changed:
        return designation
    sized = replace(designation, size_source=OWN, **changed)
    if designation.status is Status.UNKNOWN:
        warning = _("rodcat does not know this number or its type. The sizes are your own, from {file}.")
        return replace(
            sized,
            status=Status.PARTIAL,
            basic=entry.number,
            standard_basic=entry.number,
            designation=entry.number,
            maker=designation.maker or entry.maker,
            key=spelling(entry.number),
            unknown=(entry.number,),
            ignored=(),
            suggestions=(),
            warnings=(warning.format(file=entry.file),),
        )
    warning = size_warning(entry) or _("The sizes are your own, from {file}.").format(file=entry.file)
    key = " ".join((designation.key or "", *(f"{name}={size:g}" for name, size in departing.items())))
    return replace(sized, key=key, warnings=(*designation.warnings, warning))


def size_warning(entry: OwnFigures) -> str | None:
    """Return the sentence that tells of sizes which depart from the standard, if any do."""
    if not (departing := departing_sizes(entry.figures, entry.designation)):
        return None
    standard = {name: size for name in _MAIN_SIZES if (size := getattr(entry.designation, name))}
    message = _("Your own sizes for {number}, {own} mm, are used in place of the standard {standard} mm.")
    return message.format(number=entry.label, own=_by(standard | departing), standard=_by(standard))


def _by(sizes: Mapping[str, float]) -> str:
    return " × ".join(f"{size:g}" for size in sizes.values())


def _is_rounding(own_mm: float, standard_mm: float) -> bool:
    """Catalogues round or cut an inch size to a tenth: 19.1 and 19.0 can both stand for 19.05."""
    return same_size(own_mm, standard_mm) or (
        own_mm == round(own_mm, 1) and round(abs(own_mm - standard_mm), 6) < 0.1
    )


def _nearness(entry: OwnFigures, wanted: Designation) -> tuple[bool, ...]:
    given = entry.designation
    return (
        unknown_pieces(given) == unknown_pieces(wanted),
        entry.maker == wanted.maker,
        entry.maker is None,
        spelling(entry.number) == spelling(wanted.designation or wanted.input),
        given.key == wanted.key,
        design_of(given) == design_of(wanted),
        given.features.closure == wanted.features.closure,
    )


def _sizes_serve(entry: OwnFigures, wanted: Designation) -> bool:
    given = entry.designation
    if given.standard_basic != wanted.standard_basic:
        return False
    if unknown_pieces(given) not in ("", unknown_pieces(wanted)):
        return False
    if departs_in_size(entry) or None in (given.d, given.D, given.B):
        # A special is one maker's, and its seals or variant may be what makes it so.
        if entry.maker and wanted.maker and entry.maker != wanted.maker and given.D is not None:
            return False
        return _outline(given) == _outline(wanted)
    return (given.d, given.D, given.B) == (wanted.d, wanted.D, wanted.B)


def _outline(designation: Designation) -> tuple[object, ...]:
    return designation.features.closure_sides > 0, designation.features.special, unknown_pieces(designation)
