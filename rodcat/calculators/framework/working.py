"""A calculator's working: results, steps, assumptions and warnings, gathered into one sheet."""

from typing import Any, TypeVar

from rodcat.calculators.framework.declaration import Case, Form, Input
from rodcat.designation.model import Status
from rodcat.language import _
from rodcat.reference.sources import source_title
from rodcat.sheets.figures import dimensions, rounded
from rodcat.sheets.model import Block, Facts, Sheet, Span, Text

Value = TypeVar("Value")


class Working:
    """Collects what a calculation finds. Every text handed in is already translated."""

    def __init__(self, case: Case) -> None:
        self.case = case
        self.results: dict[str, Any] = {}
        self.warnings: list[str] = _reading_warnings(case)
        self.extras: dict[str, Any] = {}  # further JSON fields, beside "results"
        self._answers: list[tuple[Text, ...]] = []
        self._verdicts: list[tuple[str, str]] = []
        self._steps: list[dict[str, Any]] = []
        self._assumptions: list[str] = []
        self._blocks: list[Block] = []
        self._sources: list[str] = []

    def result(self, name: str, label: str, value: Value, unit: str = "", remark: str = "") -> Value:
        """Show a result at the top of the sheet, and put it in the JSON results under ``name``."""
        self.results[name] = value
        if value is not None:
            self.answer(label, _shown(value, unit), remark)
        return value

    def answer(self, label: str, text: str, remark: str = "") -> None:
        """Show a line among the results, such as a range made of two entries of ``results``."""
        self._answers.append((label, Span(text, "strong"), Span(remark, "dim")))

    def step(self, name: str, label: str, value: Value, unit: str = "", method: str = "") -> Value:
        """Show an intermediate value and how it was reached. It is in the JSON results too."""
        self.results[name] = value
        self._steps.append({"name": name, "label": label, "value": value, "unit": unit, "method": method})
        return value

    def verdict(self, text: str, passed: bool) -> None:
        self._verdicts.append(("ok" if passed else "check", text))

    def assume(self, text: str) -> None:
        _add_once(self._assumptions, text)

    def warn(self, text: str) -> None:
        _add_once(self.warnings, text)

    def cite(self, *keys: str) -> None:
        """Credit sources by their keys in ``seed/sources``."""
        for key in " ".join(keys).split():
            _add_once(self._sources, source_title(key))

    def show(self, block: Block) -> None:
        """Add a table, picture, note or plot below the results."""
        self._blocks.append(block)

    def sheet(self) -> Sheet:
        case = self.case
        inputs = [one for one in case.calculator.inputs if one.name in case.origins]
        marks = {"ok": Span("✓", "same"), "check": Span("!", "check")}
        steps = [(s["label"], _shown(s["value"], s["unit"]), Span(s["method"], "dim")) for s in self._steps]
        blocks = (
            Facts(tuple(self._answers)),
            Facts(tuple((marks[level], text) for level, text in self._verdicts)),
            *self._blocks,
            Facts(tuple(_input_row(one, case) for one in inputs), _("Inputs")),
            Facts(tuple(steps), _("Working")),
            Facts(tuple(("-", text) for text in self._assumptions), _("Assumptions")),
        )
        record = {
            "calculator": case.calculator.name,
            "designation": case.bearing.designation.designation if case.bearing else None,
            "results": self.results,
            "verdicts": [{"verdict": level, "text": text} for level, text in self._verdicts],
            "warnings": self.warnings,
            "inputs": {
                one.name: {"value": case[one.name], "unit": one.unit.symbol, "origin": case.origins[one.name]}
                for one in inputs
            },
            "steps": self._steps,
            "assumptions": self._assumptions,
            "sources": self._sources,
            **self.extras,
        }
        return Sheet(self._title(), blocks, tuple(self.warnings), tuple(self._sources), (record,))

    def _title(self) -> Text:
        title = Span(_(self.case.calculator.title), "strong")
        if not self.case.bearing:
            return title
        bearing = self.case.bearing.designation
        return (title, Span(f"    {bearing.designation}    {dimensions(bearing.d, bearing.D, bearing.B)}"))


def _add_once(texts: list[str], text: str) -> None:
    if text not in texts:
        texts.append(text)


def _reading_warnings(case: Case) -> list[str]:
    """Whatever is doubtful in the number is doubtful in the result."""
    if not case.bearing:
        return []
    designation = case.bearing.designation
    warnings = list(designation.warnings)
    if designation.unknown:
        message = _("Not understood, so not allowed for: {pieces}.")
        warnings.append(message.format(pieces=", ".join(designation.unknown)))
    if designation.status is Status.AMBIGUOUS:
        message = _("The number has other readings; this is for {basic}. 'rodcat decode' lists them.")
        warnings.append(message.format(basic=designation.basic))
    return warnings


def _shown(value: object, unit: str, digits: int = 3) -> str:
    if isinstance(value, bool):
        return _("yes") if value else _("no")
    if isinstance(value, tuple | list):
        return "; ".join(map(str, value))
    text = rounded(value, digits) if isinstance(value, float) else str(value)
    return f"{text}{unit}" if unit == "°" else f"{text} {unit}".rstrip()


def _input_row(one: Input, case: Case) -> tuple[Text, ...]:
    value = case[one.name]
    text = _(one.choices.get(value, value)) if one.form is Form.CHOICE else _shown(value, one.unit.symbol, 6)
    origin = {"given": "", "bearing": _("from the bearing"), "default": _("assumed")}[case.origins[one.name]]
    return (_(one.label), text, Span(origin, "dim"))
