"""The machines, to choose one from: by words, or by a bearing that they take."""

from dataclasses import dataclass
from typing import TYPE_CHECKING, ClassVar

from textual import on
from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.message import Message
from textual.widgets import Input

from rodcat.errors import RodcatError
from rodcat.language import N_, _
from rodcat.sheets.model import Span
from rodcat.tui.presenters.guide import message_sheet
from rodcat.tui.presenters.hit_rows import Choice
from rodcat.tui.state.shared import SharedState
from rodcat.tui.widgets.choice_list import ChoiceList
from rodcat.tui.widgets.machine_reports import ROWS_SHOWN, Read, ReportPane

if TYPE_CHECKING:
    from rodcat.catalog import Catalog
    from rodcat.machines import Use


class MachineList(ReportPane):
    FILE = N_("machines.xlsx")
    FILTER = (N_("Find"), N_("A tag, a name, an area, or a bearing's number"))
    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("up", "move(-1)", priority=True),
        Binding("down", "move(1)", priority=True),
    ]

    @dataclass
    class Chose(Message):
        tag: str

    def __init__(self, state: SharedState) -> None:
        super().__init__(state)
        self._choices = ChoiceList()
        self._tags: list[str] = []

    def compose(self) -> ComposeResult:
        yield from super().compose()
        yield self._choices

    def read(self, catalog: "Catalog", wanted: str | None) -> Read:
        from rodcat.machines import list_machines, using
        from rodcat.machines.sheets.machine import using_sheet
        from rodcat.machines.sheets.registers import machines_sheet

        machines = list_machines(catalog, wanted or "")
        bearing = catalog.resolve(wanted or "").designation
        if bearing.is_bearing and ((uses := using(catalog, bearing)) or not machines):
            return uses, using_sheet(bearing, uses[ROWS_SHOWN], len(uses))
        if not machines:
            return (), message_sheet(_("No machine has those words."))
        return machines, machines_sheet(machines[ROWS_SHOWN], len(machines))

    def show(self, read: Read) -> None:
        from rodcat.machines.model import Machine
        from rodcat.tui.presenters.machine_hits import machine_choice

        super().show(read)
        self._tags = [one.tag if isinstance(one, Machine) else one.position.machine.tag for one in self.rows]
        self._list(
            [machine_choice(one) if isinstance(one, Machine) else _use_choice(one) for one in self.rows]
        )

    def show_error(self, error: RodcatError) -> None:
        super().show_error(error)
        self._list([])

    def action_move(self, steps: int) -> None:
        self._choices.action_move(steps)

    @on(Input.Submitted)
    async def pick(self, event: Input.Submitted) -> None:
        if event.input is self.filter:
            await self.lane.settled()  # a scanner's Enter comes before the list does
            self._choices.action_pick()

    def on_choice_list_picked(self, event: ChoiceList.Picked) -> None:
        self.post_message(self.Chose(self._tags[event.index]))

    def _list(self, choices: list[Choice]) -> None:
        self._choices.display, self.view.display = bool(choices), not choices
        self._choices.show(choices)


def _use_choice(use: "Use") -> Choice:
    from rodcat.machines.sheets import cells
    from rodcat.sheets.interchange import advice_span

    position = use.position
    about = " · ".join(filter(None, (position.position, cells.number_of(position), position.machine.name)))
    return Choice(cells.tag_cell(position.machine), advice_span(use.advice), Span(about))
