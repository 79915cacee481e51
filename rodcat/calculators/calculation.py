"""Any calculator or look-up, called by name."""

from collections.abc import Mapping, Sequence
from contextlib import nullcontext
from dataclasses import dataclass, field
from typing import Any

from rodcat.calculators.framework.input_reading import Entered
from rodcat.calculators.framework.registry import calculator_named
from rodcat.calculators.framework.runner import check_names, run, run_on_text
from rodcat.catalog import Bearing, Catalog, open_catalog
from rodcat.designation.model import Designation
from rodcat.sheets.layout import sheet_text
from rodcat.sheets.model import Sheet


@dataclass(frozen=True)
class Calculation:
    """A calculator's answer, under the names of its JSON fields. ``str()`` gives the sheet as text."""

    calculator: str
    designation: str | None
    results: Mapping[str, Any]  # unrounded and metric, with the unit in each name
    verdicts: Sequence[Mapping[str, str]]  # each has "verdict" ("ok" or "check") and "text"
    warnings: Sequence[str]
    inputs: Mapping[str, Mapping[str, Any]] = field(repr=False)
    steps: Sequence[Mapping[str, Any]] = field(repr=False)
    assumptions: Sequence[str] = field(repr=False)
    sources: Sequence[str] = field(repr=False)
    sheet: Sheet = field(repr=False)

    def as_dict(self) -> dict[str, Any]:
        """Return what ``--json`` prints."""
        return dict(self.sheet.records[0])

    def __getattr__(self, name: str) -> Any:
        """Give the JSON fields that only this calculator has, such as a clearance's ``classes``."""
        if name != "sheet" and name in self.sheet.records[0]:
            return self.sheet.records[0][name]
        raise AttributeError(name)

    def __str__(self) -> str:
        return sheet_text(self.sheet, 80).rstrip("\n")


def calculate(
    name: str,
    text: str | int | Designation | Bearing | None = None,
    *,
    maker: str | None = None,
    catalog: Catalog | None = None,
    full: bool = False,
    inch: bool = False,
    **inputs: Entered,
) -> Calculation:
    """Run what ``rodcat NAME`` or ``rodcat calc NAME`` runs, on the bearing that ``text`` names.

    ``inputs`` are the command's options, with underscores: numbers in the base unit, or text with a unit.
    Without an open ``catalog``, the user's own is opened for the call. ``full`` and ``inch`` change the
    wording only, never ``results``. Bad input, a mistyped name included, raises a ``RodcatError``.

    >>> round(calculate("life", "6208", fr="2.5kN", rpm=900, c=29100).results["L10h"])
    29206
    """
    calculator = calculator_named(name)
    check_names(calculator, inputs)
    with nullcontext(catalog) if catalog else open_catalog() as opened:
        if isinstance(text, Designation | Bearing):
            bearing = text if isinstance(text, Bearing) else opened.bearing(text)
            sheet = run(calculator, inputs, bearing, opened, full=full, inch=inch)
        else:
            words = "" if text is None else str(text)
            sheet = run_on_text(calculator, words, maker, inputs, opened, full=full, inch=inch)
    record = sheet.records[0]
    return Calculation(**{one: record[one] for one in Calculation.__match_args__[:-1]}, sheet=sheet)
