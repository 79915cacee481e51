"""Any calculator: its form, and a result that follows the typing."""

from functools import partial
from typing import TYPE_CHECKING

from textual.app import ComposeResult
from textual.widgets import Static

from rodcat.calculators.framework.declaration import Calculator, Input
from rodcat.language import _
from rodcat.spelling import spelling_as, spelt
from rodcat.tui.presenters.hit_rows import ListedHit
from rodcat.tui.presenters.input_labels import LabelSpelling
from rodcat.tui.state.shared import SharedState
from rodcat.tui.widgets.field import Field
from rodcat.tui.widgets.input_form import InputForm
from rodcat.tui.widgets.pane import Pane

if TYPE_CHECKING:
    from rodcat.designation.model import Designation
    from rodcat.tui.presenters.calculation import Outcome


class CalculatorPane(Pane):
    def __init__(self, state: SharedState, calculator: Calculator | str) -> None:
        """A calculator that is only named is imported in a worker."""
        super().__init__(state)
        self._wanted = calculator
        self._calculator: Calculator | None = None
        self._bearing: Designation | None = None
        self._form: InputForm | None = None
        self._help = Static(classes="help", markup=False)
        self._help.display = False

    def compose(self) -> ComposeResult:
        yield self.view
        yield self._help

    def present(self, entry: ListedHit | None) -> None:
        self._bearing = entry.bearing if entry else None
        if self._calculator:
            self._calculate(self._calculator, refill=True)
        elif isinstance(self._wanted, str):
            self.lane.submit(partial(self._declaration, self._wanted), self._build, self.show_error)
        else:
            self._build(self._wanted)

    def on_field_edited(self, event: Field.Edited) -> None:
        self.state.typed.keep(event.declared, self._bearing, event.text)
        if self._calculator:
            self._calculate(self._calculator, refill=False)

    def on_descendant_focus(self) -> None:
        field = next((one for one in self.query(Field) if one.has_focus_within), None)
        self._help.update(self._advice(field.declared) if field else "")
        self._help.display = True

    def on_descendant_blur(self) -> None:
        self._help.display = self.has_focus_within

    def _advice(self, one: Input) -> str:
        if one.help and self._calculator:
            with spelling_as(LabelSpelling(self._calculator.inputs)):
                return spelt(_(one.help))
        if one.choices:
            return _("Enter opens the list.")
        if one.unit.others:
            units = one.unit.spellings()
            return _("Units: {units}.").format(units=units)
        return _("Esc goes back.")

    def _declaration(self, name: str) -> Calculator:
        self.state.loader.catalog()
        from rodcat.calculators.framework.registry import calculator_named

        return calculator_named(name)

    def _build(self, calculator: Calculator) -> None:
        self._calculator = calculator
        if calculator.inputs:
            self._form = InputForm(calculator.inputs, self.state.typed.of(calculator.inputs, self._bearing))
            self.mount(self._form, before=self.view)
        self._calculate(calculator, refill=False)

    def _calculate(self, calculator: Calculator, refill: bool) -> None:
        bearing, loader = self._bearing, self.state.loader
        texts = self.state.typed.of(calculator.inputs, bearing)
        full, inch = self.state.history.full_sheets, self.state.history.inches
        if refill and self._form:
            self._form.put(texts)

        def work() -> "Outcome":
            from rodcat.tui.presenters.calculation import form_outcome

            with spelling_as(LabelSpelling(calculator.inputs, self.state.key("full"))):
                return form_outcome(calculator, texts, bearing, loader.catalog(), full, inch)

        self.lane.submit(work, self._show, self.show_error)

    def _show(self, outcome: "Outcome") -> None:
        self.view.show(outcome.sheet)
        if self._form:
            self._form.annotate(outcome.faults, outcome.stand_ins)
