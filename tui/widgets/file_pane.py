"""What importing and exporting share: a file's name, a button, and long work that can be stopped."""

import os
from collections.abc import Callable
from pathlib import Path
from threading import Event
from typing import ClassVar

from textual.containers import Horizontal
from textual.widgets import Button, Static

from rodcat.calculators.framework.declaration import Input
from rodcat.errors import RodcatError
from rodcat.language import _
from rodcat.sheets.model import Sheet
from rodcat.spelling import spelling_as
from rodcat.tui.presenters.guide import message_sheet
from rodcat.tui.presenters.input_labels import LabelSpelling
from rodcat.tui.state.shared import SharedState
from rodcat.tui.widgets.pane import Pane
from rodcat.tui.widgets.text_box import TextBox

Progress = Callable[[int, int], None]
PROGRESS_EVERY_SECONDS = 0.3


class FilePane(Pane):
    OPTIONS: ClassVar[tuple[Input, ...]] = ()  # the inputs that its messages may name

    def __init__(self, state: SharedState, verb: str, placeholder: str, name: str = "") -> None:
        super().__init__(state)
        self.box = TextBox(name, placeholder)
        self.button = Button(verb, compact=True)
        self._stopping = Event()
        self._percent: int | None = None

    @property
    def path(self) -> Path:
        """A file dropped on a terminal arrives in quotes."""
        return Path(os.path.expanduser(self.box.value.strip().strip("'\"")))

    def file_row(self) -> Horizontal:
        return Horizontal(Static(_("File"), classes="label"), self.box, self.button, classes="row")

    def on_mount(self) -> None:
        self.set_interval(PROGRESS_EVERY_SECONDS, self._show_progress)

    def on_unmount(self) -> None:
        if self.stop():
            self.app.notify(_("The work on the file was stopped."), severity="warning")

    def start(self, work: Callable[[Progress], Sheet], done: Callable[[Sheet], object]) -> None:
        """Run the work, stopping any that is under way."""
        self._stopping.set()
        stopping = self._stopping = Event()
        self._percent = None

        def progress(rows: int, total: int) -> None:
            # The last call comes when all is stored, and too late to stop.
            if stopping.is_set() and rows < total:
                raise RodcatError(_("Stopped. Nothing was changed."))
            self._percent = 100 * rows // max(total, 1)

        def labelled() -> Sheet:
            with spelling_as(LabelSpelling(self.OPTIONS)):
                return work(progress)

        self.lane.submit(labelled, done, self.show_error)

    def stop(self) -> bool:
        """Return whether there was work to stop."""
        running = self.lane.busy and not self._stopping.is_set()
        self._stopping.set()
        return running

    def _show_progress(self) -> None:
        if self.lane.busy and self._percent is not None:
            message = _("Working: {percent} % done. Esc stops it.").format(percent=self._percent)
            self.view.show(message_sheet(message, "dim"))
