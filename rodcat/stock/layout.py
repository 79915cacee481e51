"""Which column of a table holds what."""

from collections.abc import Sequence
from dataclasses import asdict, dataclass, fields, replace
from typing import Any, Self

from rodcat.stock.headings import Role

_ROLE_FIELDS = {
    Role.DESCRIPTION: "descriptions",
    Role.NUMBER: "number",
    Role.SUFFIX: "suffixes",
    Role.MAKER: "maker",
    Role.CODE: "code",
    Role.QUANTITY: "quantity",
    Role.LOCATION: "location",
    Role.MINIMUM: "minimum",
    Role.PRICE: "price",
    Role.CATEGORY: "category",
    Role.BORE: "bore",
    Role.OUTSIDE: "outside",
    Role.WIDTH: "width",
    Role.DIMENSIONS: "dimensions",
}
_COLUMN_FIELDS = (*_ROLE_FIELDS.values(), "further_numbers", "remarks")


@dataclass(frozen=True, slots=True)
class Layout:
    """Columns are indexes into ``headings``."""

    sheet: str
    headings: tuple[str, ...]
    descriptions: tuple[int, ...]  # more than one where each names a bearing of its own
    number: int | None = None
    suffixes: tuple[int, ...] = ()
    maker: int | None = None
    code: int | None = None
    quantity: int | None = None
    location: int | None = None
    decimal_mark: str | None = None  # of the quantities
    minimum: int | None = None
    price: int | None = None
    price_mark: str | None = None
    category: int | None = None
    bore: int | None = None
    outside: int | None = None
    width: int | None = None
    dimensions: int | None = None
    further_numbers: tuple[int, ...] = ()
    remarks: tuple[int, ...] = ()  # they name bearings, but may speak of other items
    is_all_bearings: bool = False  # so a bare number needs no word beside it

    def chosen(self) -> dict[Role, tuple[str, ...]]:
        """Return each role's headings: none where no column has the role."""
        columns = {role: self._columns(name) for role, name in _ROLE_FIELDS.items()}
        columns[Role.NUMBER] += self.further_numbers
        return {role: tuple(self.headings[index] for index in indexes) for role, indexes in columns.items()}

    def used(self) -> set[int]:
        return {column for name in _COLUMN_FIELDS for column in self._columns(name)}

    def narrowed(self, kept: Sequence[int]) -> Self:
        """Return the layout of the table that has only these columns, among which are all that it uses."""
        moved: dict[str, Any] = {}
        for name in _COLUMN_FIELDS:
            if (column := getattr(self, name)) is not None:
                moved[name] = tuple(map(kept.index, column)) if type(column) is tuple else kept.index(column)
        return replace(self, headings=tuple(self.headings[column] for column in kept), **moved)

    def _columns(self, name: str) -> tuple[int, ...]:
        column = getattr(self, name)
        return column if isinstance(column, tuple) else () if column is None else (column,)

    def as_dict(self) -> dict[str, Any]:
        return asdict(self)

    @classmethod
    def from_dict(cls, stored: dict[str, Any]) -> Self:
        """Raise ValueError or TypeError for what is no layout.

        What a later release adds is passed over: counters that share a database are updated one by one.
        """
        names = {field.name for field in fields(cls)}
        known: dict[str, Any] = {
            name: tuple(value) if isinstance(value, list) else value
            for name, value in stored.items()
            if name in names
        }
        layout = cls(**known)
        has_texts = all(type(text) is str for text in (layout.sheet, *layout.headings))
        has_columns = all(type(one) is int and 0 <= one < len(layout.headings) for one in layout.used())
        has_marks = {layout.decimal_mark, layout.price_mark} <= {None, ".", ","}
        if not (has_texts and has_columns and has_marks and len(layout.descriptions)):
            raise ValueError("not a layout")
        return layout
