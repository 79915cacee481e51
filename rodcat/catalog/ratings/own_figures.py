"""The user's own ratings and sizes, as they are stored."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from datetime import datetime
from functools import cached_property
from typing import Any

from sqlalchemy import ColumnElement, Connection, bindparam, delete, insert, select, update

from rodcat.catalog.models.tables import GeometryFigures, RatingFigures, StoredOwnFigures
from rodcat.catalog.ratings.designs import design_of, rated_size
from rodcat.designation.model import Designation
from rodcat.language import _
from rodcat.reference.makers import maker_spellings

SIZE_FIGURES = ("d", "D", "B", "r_min")
RATING_FIGURES = tuple(RatingFigures.__annotations__)
GEOMETRY_FIGURES = tuple(GeometryFigures.__annotations__)
FIGURES = (*SIZE_FIGURES, *RATING_FIGURES, *GEOMETRY_FIGURES)


@dataclass(frozen=True)
class OwnFigures:
    """What the user gave for one number. Its meaning is read afresh, so it follows the decoder."""

    number: str
    maker: str | None
    figures: Mapping[str, float]  # by the names in ``FIGURES``
    file: str
    imported_at: datetime  # UTC
    id: int = 0  # of its row, once stored
    filed: tuple[str | None, str] = (None, "")  # its row's kind and basic number, known without decoding

    @cached_property
    def designation(self) -> Designation:
        return decode_number(self.number, self.maker)

    @property
    def label(self) -> str:
        named = not self.maker or self.maker.upper() in self.number.upper()
        return self.number if named else f"{self.maker} {self.number}"

    @property
    def sizes(self) -> dict[str, float]:
        return {name: self.figures[name] for name in SIZE_FIGURES if name in self.figures}

    @property
    def ratings(self) -> dict[str, float]:
        return {name: self.figures[name] for name in RATING_FIGURES if name in self.figures}

    @property
    def geometry(self) -> dict[str, float]:
        return {name: self.figures[name] for name in GEOMETRY_FIGURES if name in self.figures}

    @property
    def identity(self) -> tuple[object, ...]:
        """Equal for two spellings of one maker's bearing."""
        return meaning(self.designation), (self.maker or "").upper()

    def as_dict(self) -> dict[str, Any]:
        figures = {"r_min_mm" if name == "r_min" else name: self.figures.get(name) for name in FIGURES}
        when = f"{self.imported_at:%Y-%m-%dT%H:%M:%SZ}"
        return {
            "designation": self.number,
            "maker": self.maker,
            **figures,
            "file": self.file,
            "imported_at": when,
        }


def decode_number(number: str, maker: str | None) -> Designation:
    """Decode a number whose maker may be one that rodcat does not know."""
    from rodcat.designation.decoder import decode

    return decode(number, maker_spellings().get((maker or "").upper()))


def spelling(text: str) -> str:
    """Return a number without makers' names, spacing or dashes: all there is to go by where it is unknown.

    >>> spelling("skf bah-0036")
    'BAH0036'
    """
    words = re.findall(r"[\w/.]+", unicodedata.normalize("NFKC", text).upper().replace(",", "."))
    return "".join(word for word in words if word not in maker_spellings())


def filed_under(designation: Designation) -> tuple[str | None, str]:
    """Return the kind and basic number by which own figures for this bearing are found."""
    return rated_size(designation) or (None, spelling(designation.input))


def meaning(designation: Designation) -> tuple[object, ...]:
    design = design_of(designation)
    return filed_under(designation), designation.key, design.name, design.departures, *design.details.items()


def stored(connection: Connection, *conditions: ColumnElement[bool]) -> list[OwnFigures]:
    """Return own figures, oldest first."""
    names = ("id", "number", "maker", "file", "imported_at", "kind", "basic", *FIGURES)
    query = select(*(getattr(StoredOwnFigures, name).label(name) for name in names)).where(*conditions)
    entries = []
    for row in connection.execute(query.order_by(StoredOwnFigures.id)).mappings():
        figures = {name: row[name] for name in FIGURES if row[name] is not None}
        origin = row["file"], row["imported_at"], row["id"], (row["kind"], row["basic"])
        entries.append(OwnFigures(row["number"], row["maker"], figures, *origin))
    return entries


def stored_for(connection: Connection, designation: Designation) -> list[OwnFigures]:
    """Return the own figures of this size, of whatever design."""
    kind, basic = filed_under(designation)
    return stored(connection, StoredOwnFigures.basic == basic, StoredOwnFigures.kind == kind)


def replaced_by(connection: Connection, entries: Sequence[OwnFigures]) -> list[OwnFigures]:
    """Return the stored figures that are for the same bearings of the same makers as these."""
    places = {filed_under(entry.designation) for entry in entries}
    identities = {entry.identity for entry in entries}
    return [old for old in stored(connection) if old.filed in places and old.identity in identities]


def save(connection: Connection, entries: Sequence[OwnFigures]) -> list[OwnFigures]:
    """Store figures, and return those replaced. New sizes keep earlier ratings, and the other way round."""
    replaced = replaced_by(connection, entries)
    earlier = defaultdict(list)
    for old in replaced:
        earlier[old.identity].append(old)
    remove(connection, replaced)
    rows = [_row(entry, earlier[entry.identity]) for entry in entries]
    if rows:
        connection.execute(insert(StoredOwnFigures), rows)
    return replaced


def _row(entry: OwnFigures, earlier: list[OwnFigures]) -> dict[str, object]:
    old = max(
        reversed(earlier), key=lambda old: spelling(old.number) == spelling(entry.number), default=entry
    )
    figures = {**old.figures, **entry.sizes}
    if entry.ratings.keys() & {"C_kN", "C0_kN"}:  # new ratings do not go with the factors of the old ones
        figures = {**old.sizes, **old.geometry, **entry.sizes}
    figures.update(entry.ratings | entry.geometry)
    kind, basic = filed_under(entry.designation)
    return {
        **{getattr(StoredOwnFigures, name).name: figures.get(name) for name in FIGURES},
        **{name: getattr(entry, name) for name in ("number", "maker", "file", "imported_at")},
        "kind": kind,
        "basic": basic,
    }


def remove(connection: Connection, entries: Iterable[OwnFigures]) -> None:
    if ids := [{"old": entry.id} for entry in entries]:
        connection.execute(delete(StoredOwnFigures).where(StoredOwnFigures.id == bindparam("old")), ids)


def file_afresh(connection: Connection) -> None:
    """File every number as today's decoder reads it. The user's numbers and figures stay as they are."""
    places = ((entry, filed_under(entry.designation)) for entry in stored(connection))
    rows = [
        {"old": entry.id, "kind": place[0], "basic": place[1]}
        for entry, place in places
        if place != entry.filed
    ]
    if rows:
        connection.execute(update(StoredOwnFigures).where(StoredOwnFigures.id == bindparam("old")), rows)


def figure_name(name: str) -> str:
    """Return what people call a figure, within a sentence."""
    names = {
        "r_min": "r",
        "z": "Z",
        "dw_mm": "Dw",
        "dpw_mm": "Dpw",
        "angle_deg": _("contact angle"),
        "n_ref_rpm": _("reference speed"),
        "n_lim_rpm": _("limiting speed"),
        "n_grease_rpm": _("speed with grease"),
        "n_oil_rpm": _("speed with oil"),
        "n_sealed_rpm": _("speed with contact seals"),
        "mass_kg": _("mass"),
    }
    return names.get(name, name.removesuffix("_kN"))
