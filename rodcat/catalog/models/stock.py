"""The store's lists. Lists, rows and corrections are the user's; lines and words are decoded."""

from datetime import datetime
from typing import Any

from sqlalchemy import BigInteger, ForeignKey, Index, Integer, Text
from sqlalchemy.orm import Mapped, mapped_column

from rodcat.catalog.models.base import Base, json_text

# SQLite keeps a table in the order of its key only if that key is an INTEGER.
_ROW_ID = BigInteger().with_variant(Integer, "sqlite")
# Words are searched as ranges, which needs them sorted by code point, as SQLite always does.
_WORD = Text().with_variant(Text(collation="C"), "postgresql")


def _are_layouts(layouts: Any) -> bool:
    return all(
        isinstance(one["sheet"], str) and all(column < len(one["headings"]) for column in one["descriptions"])
        for one in layouts
    )


def _is_object(value: object) -> bool:
    return isinstance(value, dict)


class StoredList(Base):
    __tablename__ = "stock_lists"

    id: Mapped[int] = mapped_column(primary_key=True, autoincrement=False)
    name: Mapped[str] = mapped_column(unique=True)
    file: Mapped[str]
    imported_at: Mapped[datetime]  # UTC
    layouts: Mapped[str] = json_text(_are_layouts)  # for each sheet, its headings and which column holds what
    content: Mapped[str]  # a digest of the rows, to know the list under another file name
    decoder: Mapped[str]  # the release and fingerprint of what decoded the lines


class StoredRow(Base):
    """A row of the user's file, be it a bearing or not."""

    __tablename__ = "stock_rows"

    id: Mapped[int] = mapped_column(_ROW_ID, primary_key=True, autoincrement=False)
    list_id: Mapped[int] = mapped_column(ForeignKey("stock_lists.id"), index=True)
    layout: Mapped[int]  # an index into the list's layouts
    number: Mapped[int]
    cells: Mapped[str] = json_text(lambda cells: type(cells) is list and {*map(type, cells)} <= {str})
    maker: Mapped[str]
    code: Mapped[str]
    quantity: Mapped[float | None]
    location: Mapped[str]
    problem: Mapped[str | None]
    problem_cell: Mapped[str]
    minimum: Mapped[float | None]
    price: Mapped[float | None]  # of one, in the list's own currency


class StoredLine(Base):
    """A bearing or accessory that a row names. A row that names none has one line, without a key."""

    __tablename__ = "stock_lines"
    __table_args__ = (
        Index("ix_stock_lines_basic", "basic", "key", "row_id"),
        Index("ix_stock_lines_size", "kind", "bore_mm", "outside_mm"),
        {"sqlite_with_rowid": False},
    )

    row_id: Mapped[int] = mapped_column(_ROW_ID, ForeignKey("stock_rows.id"), primary_key=True)
    position: Mapped[int] = mapped_column(primary_key=True)
    text: Mapped[str]
    heading: Mapped[str]
    mention: Mapped[int]  # which of the text's bearings this is, from 0
    is_bearing: Mapped[bool]
    key: Mapped[str | None]
    kind: Mapped[str | None]
    basic: Mapped[str | None]  # in its standard spelling
    bore_mm: Mapped[float | None]
    outside_mm: Mapped[float | None]
    width_mm: Mapped[float | None]
    features: Mapped[str | None] = json_text(_is_object)  # those that differ from a plain bearing's
    words: Mapped[str]  # all that it can be searched by, each after a space
    doubt: Mapped[str | None] = mapped_column(index=True)  # why a line without a key may be a bearing
    designation: Mapped[str | None]  # the number, tidied; for a doubt, the one that it may be
    status: Mapped[str | None]
    # How it was decoded, where the text and maker alone do not say.
    reading: Mapped[str | None] = json_text(_is_object)


class StoredWord(Base):
    """The search index. A foreign key would need a second index, as large as the table."""

    __tablename__ = "stock_words"
    __table_args__ = ({"sqlite_with_rowid": False},)

    word: Mapped[str] = mapped_column(_WORD, primary_key=True)
    row_id: Mapped[int] = mapped_column(_ROW_ID, primary_key=True)


class StoredCorrection(Base):
    """What the user says that an item is. It belongs to no row, so it outlasts every import."""

    __tablename__ = "stock_corrections"

    id: Mapped[int] = mapped_column(primary_key=True, autoincrement=False)
    code: Mapped[str]  # empty where it goes by the text
    text: Mapped[str]  # beside a code, only what the item was called then
    list_name: Mapped[str]  # empty for every list
    number: Mapped[str | None]  # None for "no bearing"
    taught_at: Mapped[datetime]  # UTC
