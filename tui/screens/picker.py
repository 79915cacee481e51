"""The command palette, and the lists of calculators and tables: type to narrow, Enter to open."""

from collections.abc import Callable, Sequence
from typing import ClassVar, NamedTuple

from textual import events
from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.containers import Vertical
from textual.screen import ModalScreen
from textual.widgets import Input, Static

from rodcat.language import _
from rodcat.sheets.layout import plain, spans
from rodcat.text import folded
from rodcat.tui.presenters.hit_rows import Choice
from rodcat.tui.widgets.choice_list import ChoiceList
from rodcat.tui.widgets.text_box import TextBox
from rodcat.tui.workers import Lane


class MenuItem(NamedTuple):
    row: Choice
    take: Callable[[], object]
    keywords: str = ""


class Picker(ModalScreen[MenuItem], inherit_bindings=False):
    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("escape", "dismiss"),
        Binding("up", "move(-1)", priority=True),
        Binding("down", "move(1)", priority=True),
        Binding("pageup", "move(-10)", priority=True),
        Binding("pagedown", "move(10)", priority=True),
    ]

    def __init__(
        self, heading: str, offers: Sequence[MenuItem], later: Callable[[], Sequence[MenuItem]]
    ) -> None:
        """``later`` runs in a worker, for the offers that need the catalog."""
        super().__init__()
        self._offers, self._later = list(offers), later
        self._matching: list[MenuItem] = []
        self._box = TextBox(placeholder=_("Type to narrow the list"))
        self._list = ChoiceList()
        self._summary = Static(classes="help", markup=False)
        self._frame = Vertical(self._box, self._list, self._summary)
        self._frame.border_title = heading
        self._lane = Lane(self)
        self._entered_early = False

    def compose(self) -> ComposeResult:
        yield self._frame

    def on_mount(self) -> None:
        self.set_focus(self._box)
        self._lane.submit(self._later, self._add)
        self._narrow()

    def action_move(self, steps: int) -> None:
        self._list.action_move(steps)

    def on_input_changed(self, event: Input.Changed) -> None:
        self._entered_early = False
        self._narrow()

    def on_input_submitted(self) -> None:
        self._entered_early = not self._matching
        self._list.action_pick()

    def on_choice_list_picked(self, event: ChoiceList.Picked) -> None:
        if self.is_active and event.index < len(self._matching):
            self.dismiss(self._matching[event.index])

    def on_choice_list_moved(self) -> None:
        """The list may have no room for a whole summary."""
        row = None if self._list.index is None else self._list.rows[self._list.index]
        self._summary.update(plain(spans(row.remark or row.name)) if row else "")

    def on_click(self, event: events.Click) -> None:
        if not self._frame.region.contains(event.screen_x, event.screen_y):
            self.dismiss()

    def _add(self, offers: Sequence[MenuItem]) -> None:
        self._offers += offers
        self._narrow(self._list.index or 0)
        if self._entered_early:
            self._list.action_pick()

    def _narrow(self, index: int = 0) -> None:
        words = folded(self._box.value).split()

        def has_words(*texts: str) -> bool:
            return all(word in folded(" ".join(texts)) for word in words)

        found = [one for one in self._offers if has_words(one.keywords, *(plain(spans(c)) for c in one.row))]
        self._matching = sorted(found, key=lambda one: not has_words(plain(spans(one.row.name))))
        self._list.show([offer.row for offer in self._matching], min(index, max(len(found) - 1, 0)))
        self.on_choice_list_moved()
        nothing = _("Working…") if self._lane.busy else _("Nothing matches")
        self._frame.border_subtitle = _("Enter opens, Esc goes back") if found else nothing
