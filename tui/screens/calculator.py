"""A calculator that has no tab of its own. It starts on the bearing that was chosen."""

from functools import partial

from textual.app import ComposeResult
from textual.containers import Horizontal
from textual.widgets import Input, Static

from rodcat.calculators.framework.declaration import Calculator, Subject
from rodcat.designation.model import Designation
from rodcat.language import _
from rodcat.tui.presenters.hit_rows import Choice, ListedHit
from rodcat.tui.screens.page import Page
from rodcat.tui.state.shared import SharedState
from rodcat.tui.widgets.calculator_pane import CalculatorPane
from rodcat.tui.widgets.text_box import TextBox
from rodcat.tui.workers import Lane


class CalculatorScreen(Page):
    def __init__(self, state: SharedState, calculator: Calculator, entry: ListedHit | None) -> None:
        super().__init__(state)
        self.title = calculator.name
        self._calculator = calculator
        self._entry = entry if entry and entry.bearing and calculator.subject is not Subject.NOTHING else None
        self._fault = Static(classes="banner", markup=False)
        self._fault.display = False
        self._decoding = Lane(self)

    @property
    def entry(self) -> ListedHit | None:
        return self._entry

    def compose(self) -> ComposeResult:
        yield Static(_("Calculators"), classes="heading", markup=False)
        if self._calculator.subject is not Subject.NOTHING:
            needed = self._calculator.subject is Subject.BEARING
            with self.prevent(Input.Changed):
                box = TextBox(self._number(), _("A number, such as 6205") if needed else _("Optional"))
            yield Horizontal(Static(_("Bearing"), classes="label"), box, classes="row")
        yield self._fault
        yield CalculatorPane(self.state, self._calculator)
        yield self.key_bar()

    def on_mount(self) -> None:
        self.pane.present(self._entry)

    def on_input_form_ready(self) -> None:
        if self._entry or self._calculator.subject is Subject.NOTHING:
            self.set_focus(self.query("Field TextBox, Field Select").first())

    def on_input_changed(self, event: Input.Changed) -> None:
        if event.value != self._number() or self._decoding.busy:
            self._decoding.submit(partial(self._resolved, event.value), self._take, self.pane.show_error)

    async def action_inches(self) -> None:
        self.state.history.inches = not self.state.history.inches
        self.state.history.save()
        self.pane.present(self._entry)

    def on_input_submitted(self) -> None:
        self.focus_next()

    def _number(self) -> str:
        return self._entry.designation.input if self._entry and self._entry.designation else ""

    def _resolved(self, text: str) -> Designation:
        return self.state.loader.catalog().resolve(text).designation

    def _take(self, designation: Designation) -> None:
        self._entry = ListedHit(Choice(""), designation.designation or "", designation=designation)
        self._fault.update(_("! That is no bearing number that rodcat knows, so it is not used."))
        self._fault.display = bool(designation.input.strip()) and not designation.is_bearing
        self.pane.present(self._entry)
