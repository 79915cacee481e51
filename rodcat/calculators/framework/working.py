"""A calculator's working: results, steps, assumptions and warnings, gathered into one sheet."""

from typing import Any, Generic, NamedTuple, TypeVar

from rodcat.calculators.framework.declaration import Case, Form, Input
from rodcat.calculators.framework.measures import in_inches, measure, shown_unit
from rodcat.calculators.framework.short_sheet import MARKS, Remark, short_sheet
from rodcat.designation.model import Designation, Status
from rodcat.language import _
from rodcat.sheets.figures import dimensions
from rodcat.sheets.model import Block, Facts, Plot, Sheet, Span, Text

Value = TypeVar("Value")


class _Shown(NamedTuple, Generic[Value]):
    item: Value
    short: bool  # it is on the short sheet too


class Working:
    """Collects what a calculation finds. Every text handed in is already translated.

    The short sheet has the results, verdicts and warnings, but for those marked ``detail``; the assumptions
    that ``matters`` marks; and the blocks marked ``short``. The full sheet and the JSON have everything.
    """

    def __init__(self, case: Case) -> None:
        self.case = case
        self.results: dict[str, Any] = {}
        self.warnings: list[str] = reading_warnings(case.bearing.designation) if case.bearing else []
        self.extras: dict[str, Any] = {}  # further JSON fields, beside "results"
        self.ruled_out = False
        self._answers: list[_Shown[tuple[Text, ...]]] = []
        self._verdicts: list[_Shown[tuple[str, str]]] = []
        self._advice: dict[str, str] = {}  # the warning that goes with a verdict
        self._steps: list[dict[str, Any]] = []
        self._assumptions: dict[str, bool] = {}  # whether each matters
        self._blocks: list[_Shown[Block]] = []
        self._sources: list[str] = []

    def result(
        self, name: str, label: str, value: Value, unit: str = "", remark: str = "", *, detail: bool = False
    ) -> Value:
        """Show a result at the top of the sheet, and put it in the JSON results under ``name``."""
        self.results[name] = value
        if value is not None:
            self.answer(label, _written(value, unit), remark, detail=detail)
        return value

    def answer(
        self, label: str, text: str, remark: str = "", *, detail: bool = False, first: bool = False
    ) -> None:
        """Show a line among the results, such as a range made of two entries of ``results``."""
        row = (label, Span(text, "strong"), Span(remark, "dim"))
        self._answers.insert(0 if first else len(self._answers), _Shown(row, not detail))

    def step(self, name: str, label: str, value: Value, unit: str = "", method: str = "") -> Value:
        """Show an intermediate value and how it was reached. It is in the JSON results too."""
        self.results[name] = value
        self._steps.append({"name": name, "label": label, "value": value, "unit": unit, "method": method})
        return value

    def verdict(self, text: str, passed: bool, *, detail: bool = False, first: bool = False) -> None:
        """Give a verdict. One against the case is never a mere detail."""
        shown = _Shown(("ok" if passed else "check", text), not (passed and detail))
        if shown not in self._verdicts:
            self._verdicts.insert(0 if first else len(self._verdicts), shown)

    def rule_out(self, text: str, advice: str = "") -> None:
        """Give a verdict on a limit that is passed, which takes the tick from the sheet's conclusion too.

        ``advice`` says what follows from it. It is a warning, but one that a crowded short sheet can spare.
        """
        self.ruled_out = True
        self.verdict(text, False)
        if advice and advice not in self.warnings:
            self._advice[text] = advice
            self.warn(advice)

    def doubt(self, text: str) -> None:
        """Warn of something that the method leaves out and that works against the sheet's conclusion."""
        self.ruled_out = True
        self.warn(text)

    def leave_unchecked(self, text: str) -> None:
        """Say that a limit is not known. That is no fault where no bearing is named to have one."""
        if self.case.bearing:
            self.verdict(text, False)
        else:
            self.assume(text, matters=True)

    def assume(self, text: str, *, matters: bool = False) -> None:
        self._assumptions[text] = matters or self._assumptions.get(text, False)

    def warn(self, text: str) -> None:
        _add_once(self.warnings, text)

    def cite(self, *keys: str) -> None:
        """Credit sources by their keys in ``seed/sources``."""
        for key in " ".join(keys).split():
            _add_once(self._sources, self.case.catalog.source_title(key))

    def show(self, block: Block, *, short: bool = False) -> None:
        """Add a table, picture, note or plot below the results. A plot takes no room in a terminal."""
        self._blocks.append(_Shown(block, short or isinstance(block, Plot)))

    def sheet(self) -> Sheet:
        inputs = [one for one in self.case.calculator.inputs if one.name in self.case.origins]
        sheet = self._full_sheet(inputs) if self.case.full else self._short_sheet()
        return sheet._replace(records=(self._record(inputs),))

    def _short_sheet(self) -> Sheet:
        remarks = []
        for level, text in _in_short(self._verdicts):
            remarks.append(Remark(level, text))
            if text in self._advice:
                remarks.append(Remark("advice", self._advice[text]))
        remarks += [Remark("warning", text) for text in self.warnings if text not in self._advice.values()]
        remarks += [Remark("assumed", text) for text, matters in self._assumptions.items() if matters]
        return short_sheet(self._title(), Facts(_in_short(self._answers)), remarks, _in_short(self._blocks))

    def _full_sheet(self, inputs: list[Input]) -> Sheet:
        steps = [(s["label"], _written(s["value"], s["unit"]), Span(s["method"], "dim")) for s in self._steps]
        blocks = (
            Facts(tuple(one.item for one in self._answers)),
            Facts(tuple((MARKS[level], text) for (level, text), _short in self._verdicts)),
            *(one.item for one in self._blocks),
            Facts(tuple(_input_row(one, self.case) for one in inputs), _("Inputs")),
            Facts(tuple(steps), _("Working")),
            Facts(tuple((MARKS["assumed"], text) for text in self._assumptions), _("Assumptions")),
        )
        return Sheet(self._title(), blocks, tuple(self.warnings), tuple(self._sources))

    def _record(self, inputs: list[Input]) -> dict[str, Any]:
        case = self.case
        return {
            "calculator": case.calculator.name,
            "designation": case.bearing.designation.designation if case.bearing else None,
            "results": self.results,
            "verdicts": [{"verdict": level, "text": text} for (level, text), _short in self._verdicts],
            "warnings": self.warnings,
            "inputs": {
                one.name: {"value": case[one.name], "unit": one.unit.symbol, "origin": case.origins[one.name]}
                for one in inputs
            },
            "steps": self._steps,
            "assumptions": list(self._assumptions),
            "sources": self._sources,
            **self.extras,
        }

    def _title(self) -> Text:
        title = Span(_(self.case.calculator.title), "strong")
        if not self.case.bearing:
            return title
        bearing = self.case.bearing.designation
        size = dimensions(bearing.d, bearing.D, bearing.B, in_inches())
        return (title, Span(f"    {bearing.designation}    {size}"))


def _in_short(items: list[_Shown[Value]]) -> tuple[Value, ...]:
    return tuple(one.item for one in items if one.short)


def _add_once(texts: list[str], text: str) -> None:
    if text not in texts:
        texts.append(text)


def reading_warnings(designation: Designation) -> list[str]:
    """Whatever is doubtful in the number is doubtful in the result."""
    warnings = list(designation.warnings)
    if designation.unknown and designation.kind:  # with no kind, its own warning says as much
        message = _("Not understood, so not allowed for: {pieces}.")
        warnings.append(message.format(pieces=", ".join(designation.unknown)))
    if designation.status is Status.AMBIGUOUS:
        message = _("The number has other readings; this is for {basic}. 'rodcat decode' lists them.")
        warnings.append(message.format(basic=designation.basic))
    return warnings


def _written(value: object, unit: str, digits: int = 3) -> str:
    if isinstance(value, bool):
        return _("yes") if value else _("no")
    if isinstance(value, tuple | list):
        return "; ".join(map(str, value))
    if isinstance(value, float) or (isinstance(value, int) and shown_unit(unit) != unit):
        return measure(value, unit, digits)
    return f"{value}{unit}" if unit == "°" else f"{value} {unit}".rstrip()


def _input_row(one: Input, case: Case) -> tuple[Text, ...]:
    value = case[one.name]
    text = (
        _(one.choices.get(value, value)) if one.form is Form.CHOICE else _written(value, one.unit.symbol, 6)
    )
    origin = {"given": "", "bearing": _("from the bearing"), "default": _("assumed")}[case.origins[one.name]]
    return (_(one.label), text, Span(origin, "dim"))
