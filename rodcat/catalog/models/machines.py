"""The plant's machines. Registers, machines and positions are the user's; bearings are decoded from them."""

from datetime import datetime

from sqlalchemy import ForeignKey, Index, Text
from sqlalchemy.orm import Mapped, mapped_column

from rodcat.catalog.models.base import Base


class StoredRegister(Base):
    __tablename__ = "machine_registers"

    id: Mapped[int] = mapped_column(primary_key=True, autoincrement=False)
    name: Mapped[str] = mapped_column(unique=True)
    file: Mapped[str]
    content: Mapped[str]  # a digest of the machines, to know the register under another file name
    decoder: Mapped[str]  # the release and fingerprint of what decoded the bearings
    imported_at: Mapped[datetime]  # UTC


class StoredMachine(Base):
    __tablename__ = "machines"

    id: Mapped[int] = mapped_column(primary_key=True, autoincrement=False)
    register_id: Mapped[int] = mapped_column(ForeignKey("machine_registers.id"), index=True)
    tag: Mapped[str]
    other_tags: Mapped[str]  # one a line
    parent: Mapped[str]  # the tag of the machine that this one is part of
    name: Mapped[str]
    area: Mapped[str]
    criticality: Mapped[str]  # as the register writes it
    critical: Mapped[bool]
    words: Mapped[str]  # all that it can be searched by, each after a space


class StoredTag(Base):
    """The index of tags. A foreign key would need a second index, as large as the table."""

    __tablename__ = "machine_tags"
    __table_args__ = ({"sqlite_with_rowid": False},)

    # Searched as ranges, which needs them sorted by code point.
    word: Mapped[str] = mapped_column(
        Text().with_variant(Text(collation="C"), "postgresql"), primary_key=True
    )
    machine_id: Mapped[int] = mapped_column(primary_key=True)


class StoredPosition(Base):
    """What a register lists for a machine. Other spares are kept too: a correction may make one a bearing."""

    __tablename__ = "machine_positions"

    id: Mapped[int] = mapped_column(primary_key=True, autoincrement=False)
    machine_id: Mapped[int] = mapped_column(ForeignKey("machines.id"), index=True)
    row: Mapped[int]
    sheet: Mapped[str]
    name: Mapped[str]
    text: Mapped[str]
    maker: Mapped[str]
    code: Mapped[str]
    grease: Mapped[str]
    quantity: Mapped[float]
    rpm: Mapped[float | None]
    grease_g: Mapped[float | None]
    interval_h: Mapped[float | None]
    vertical: Mapped[bool]
    vouched: Mapped[bool]  # the register says that this is a bearing, whatever its text
    disputed: Mapped[bool]  # another row gives another bearing for the same place


class StoredFittedBearing(Base):
    """A bearing that a position names. One that is not understood has no key; another spare has no row."""

    __tablename__ = "machine_bearings"
    __table_args__ = (
        Index("ix_machine_bearings_basic", "basic"),
        Index("ix_machine_bearings_size", "kind", "bore_mm", "outside_mm"),
        {"sqlite_with_rowid": False},
    )

    position_id: Mapped[int] = mapped_column(ForeignKey("machine_positions.id"), primary_key=True)
    mention: Mapped[int] = mapped_column(primary_key=True)  # which of the text's bearings this is, from 0
    key: Mapped[str | None]
    kind: Mapped[str | None]
    basic: Mapped[str | None]  # in its standard spelling
    bore_mm: Mapped[float | None]
    outside_mm: Mapped[float | None]
