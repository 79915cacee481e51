"""How a calculator is declared. Its options, its form and its JSON all come from this."""

from collections.abc import Callable, Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from enum import Enum, auto
from typing import TYPE_CHECKING, Any

from rodcat.errors import NotFoundError, StorageError
from rodcat.language import _
from rodcat.reference.kinds import Method
from rodcat.reference.tables import ReferenceTable
from rodcat.sheets.model import Sheet
from rodcat.units import PURE, Unit

if TYPE_CHECKING:
    from rodcat.catalog import Bearing, Catalog


class Form(Enum):
    """What an input holds."""

    NUMBER = auto()
    WHOLE_NUMBER = auto()
    CHOICE = auto()
    FLAG = auto()
    TEXT = auto()  # the calculator reads it itself
    TEXTS = auto()  # a repeatable option; in one box, items are separated by semicolons


class Subject(Enum):
    """What a calculator takes as its argument."""

    BEARING = auto()
    BEARING_OR_SIZE = auto()  # a bare number that is no bearing is the ``d`` input
    OPTIONAL_BEARING = auto()
    NOTHING = auto()


@dataclass(frozen=True)
class Input:
    """One input. ``name`` is its option (``limit_rpm`` is ``--limit-rpm``); texts are marked with N_."""

    name: str
    label: str
    unit: Unit = PURE
    minimum: float = 0
    maximum: float = 1e9
    form: Form = Form.NUMBER
    choices: Mapping[str, str] = field(default_factory=dict)  # value -> label
    required: bool = False  # typed, prefilled or defaulted
    default: float | str | None = None
    prefill: Callable[["Bearing"], float | str | None] | None = None
    help: str = ""  # may name other inputs, as messages do: {fa}
    advanced: bool = False  # a form folds it away
    thousandths: bool = False  # three decimals are usual and thousands are not, so 40,008 is 40.008


@dataclass(frozen=True)
class Case:
    """What a calculator is run on: checked inputs in base units, None where absent."""

    calculator: "Calculator"
    values: Mapping[str, Any]
    origins: Mapping[str, str]  # "given", "bearing" or "default", for each input that has a value
    bearing: "Bearing | None"
    catalog: "Catalog"
    bare_numbers: frozenset[str] = frozenset()
    full: bool = False  # the whole sheet is wanted, not the short one

    def __getitem__(self, name: str) -> Any:
        return self.values[name]

    def given(self, name: str) -> bool:
        return self.origins.get(name) == "given"

    def bare(self, name: str) -> bool:
        """Was this input typed without a unit?"""
        return name in self.bare_numbers

    def table(self, name: str) -> ReferenceTable:
        """Return a table that the calculator cannot do without. A catalog that lacks it is damaged."""
        with suppress(NotFoundError):
            if (found := self.catalog.table(name)).rows:
                return found
        message = _(
            "The database has lost its table '{name}'. Save your own data with 'rodcat db backup', move the"
            " database away, and bring the data back with 'rodcat db restore'."
        )
        raise StorageError(message.format(name=name))


@dataclass(frozen=True)
class Calculator:
    name: str
    title: str
    summary: str
    subject: Subject
    inputs: tuple[Input, ...]
    compute: Callable[[Case], Sheet]
    examples: tuple[str, ...]  # what follows the calculator's name on a command line; tests run them
    method: Method | None = None  # what a bearing's kind must list in seed/kinds.csv

    def __post_init__(self) -> None:
        if self.method is None and self.subject is not Subject.NOTHING:
            raise TypeError(f"{self.name} takes a bearing, so it must declare its method")
