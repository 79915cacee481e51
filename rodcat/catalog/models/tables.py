"""The shipped rows, which come from ``seed/``, and the user's own figures."""

from datetime import datetime

from sqlalchemy import JSON, BigInteger, Index
from sqlalchemy.orm import Mapped, mapped_column

from rodcat.catalog.models.base import Base
from rodcat.reference.tables import Cell


class Shipped:
    """Each state of ``seed/`` is an edition, so that releases sharing a database each read their own."""

    __tablename__: str

    edition: Mapped[int] = mapped_column(BigInteger, primary_key=True, autoincrement=False, sort_order=-1)
    position: Mapped[int] = mapped_column(primary_key=True, autoincrement=False, sort_order=-1)


class SeedEdition(Shipped, Base):
    """An edition that is loaded; ``position`` is the order of loading."""

    __tablename__ = "seed_editions"

    release: Mapped[str]


class RatingFigures:
    """The figures that a typical rating and an own one both have."""

    C_kN: Mapped[float | None]
    C0_kN: Mapped[float | None]
    Cu_kN: Mapped[float | None]
    f0: Mapped[float | None]
    e: Mapped[float | None]
    Y: Mapped[float | None]
    Y1: Mapped[float | None]
    Y2: Mapped[float | None]
    Y0: Mapped[float | None]
    n_ref_rpm: Mapped[float | None]
    n_lim_rpm: Mapped[float | None]
    n_grease_rpm: Mapped[float | None]
    n_oil_rpm: Mapped[float | None]
    n_sealed_rpm: Mapped[float | None]
    mass_kg: Mapped[float | None]


class GeometryFigures:
    """What is inside one maker's bearing: a row's rolling elements, their pitch circle and contact angle."""

    z: Mapped[float | None]
    dw_mm: Mapped[float | None]
    dpw_mm: Mapped[float | None]
    angle_deg: Mapped[float | None]


class Dimensions:
    """SQLite ignores the case of a column's name, so d and D need longer ones."""

    d: Mapped[float | None] = mapped_column("bore_mm")
    D: Mapped[float | None] = mapped_column("outside_mm")
    B: Mapped[float | None] = mapped_column("width_mm")
    r_min: Mapped[float | None] = mapped_column("chamfer_mm")


class StoredSize(Shipped, Dimensions, Base):
    __tablename__ = "sizes"

    kind: Mapped[str]
    basic: Mapped[str]
    B_closed: Mapped[float | None] = mapped_column("closed_width_mm")
    source: Mapped[str]


class StoredRating(Shipped, RatingFigures, Base):
    __tablename__ = "ratings"
    __table_args__ = (Index(None, "edition", "basic"),)

    kind: Mapped[str]
    basic: Mapped[str]
    design: Mapped[str]
    makers: Mapped[int | None]
    C_min_kN: Mapped[float | None]
    C_max_kN: Mapped[float | None]
    C0_min_kN: Mapped[float | None]
    C0_max_kN: Mapped[float | None]
    source: Mapped[str]


class StoredCode(Shipped, Base):
    __tablename__ = "codes"

    maker: Mapped[str]
    code: Mapped[str]
    affix: Mapped[str]  # prefix or suffix: the seed's ``position``
    applies_to: Mapped[str]
    slot: Mapped[str]
    features: Mapped[str]
    only: Mapped[str]
    meaning: Mapped[str]
    source: Mapped[str]


class StoredSource(Shipped, Base):
    __tablename__ = "sources"

    key: Mapped[str]
    title: Mapped[str]
    location: Mapped[str]


class StoredTable(Shipped, Base):
    __tablename__ = "reference_tables"

    name: Mapped[str]
    subject: Mapped[str]
    title: Mapped[str]
    keywords: Mapped[str]
    note: Mapped[str]
    source: Mapped[str]
    headings: Mapped[list[list[str]]] = mapped_column(JSON)  # each column's name, label and type


class StoredTableRow(Shipped, Base):
    __tablename__ = "reference_rows"
    __table_args__ = (Index(None, "edition", "table_name"),)

    table_name: Mapped[str]
    cells: Mapped[list[Cell]] = mapped_column(JSON)


class StoredOwnFigures(Dimensions, RatingFigures, GeometryFigures, Base):
    """What the user gave for one number."""

    __tablename__ = "own_figures"

    id: Mapped[int] = mapped_column(primary_key=True, sort_order=-1)
    number: Mapped[str]
    maker: Mapped[str | None]
    file: Mapped[str]
    imported_at: Mapped[datetime]  # UTC
    # How the number reads, to find it by. Worked out afresh with each new edition.
    kind: Mapped[str | None]
    basic: Mapped[str] = mapped_column(index=True)
