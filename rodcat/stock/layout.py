"""Which column of a table holds what."""

from dataclasses import asdict, dataclass, fields
from typing import Any, Self

from rodcat.stock.headings import Role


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

    def chosen(self) -> dict[Role, tuple[str, ...]]:
        """Return each role's headings: none where no column has the role."""
        columns = {
            Role.DESCRIPTION: self.descriptions,
            Role.NUMBER: (self.number,),
            Role.SUFFIX: self.suffixes,
            Role.MAKER: (self.maker,),
            Role.CODE: (self.code,),
            Role.QUANTITY: (self.quantity,),
            Role.LOCATION: (self.location,),
            Role.MINIMUM: (self.minimum,),
            Role.PRICE: (self.price,),
        }
        return {
            role: tuple(self.headings[index] for index in indexes if index is not None)
            for role, indexes in columns.items()
        }

    def as_dict(self) -> dict[str, Any]:
        return asdict(self)

    @classmethod
    def from_dict(cls, stored: dict[str, Any]) -> Self:
        """What a later release adds is passed over: counters that share a database are updated one by one."""
        names = {field.name for field in fields(cls)}
        known: dict[str, Any] = {
            name: tuple(value) if isinstance(value, list) else value
            for name, value in stored.items()
            if name in names
        }
        return cls(**known)
