"""Work off the screen's thread, of which only the newest request matters."""

import asyncio
import os
from collections.abc import Callable
from concurrent.futures import Future
from threading import Thread
from typing import Any, NamedTuple, TypeVar

from textual.dom import DOMNode

from rodcat.errors import RodcatError
from rodcat.language import _

Result = TypeVar("Result")
PATIENCE_SECONDS = 0.4


class _Job(NamedTuple):
    work: Callable[[], Any]
    done: Callable[[Any], object]
    failed: Callable[[RodcatError], object] | None


def in_thread(work: Callable[[], Result]) -> "asyncio.Future[Result]":
    """Run in a daemon thread: Textual's own would make quitting wait for a database that hangs."""
    future: Future[Result] = Future()

    def run() -> None:
        if future.set_running_or_notify_cancel():
            try:
                future.set_result(work())
            except Exception as error:
                future.set_exception(_as_message(error))

    Thread(target=run, daemon=True).start()
    return asyncio.wrap_future(future)


def _as_message(error: Exception) -> Exception:
    """One faulty answer must not close a screen that is open all day."""
    if isinstance(error, RodcatError) or os.environ.get("RODCAT_DEBUG"):
        return error
    if isinstance(error, OSError):
        return RodcatError(_("A file could not be used: {cause}").format(cause=error))
    message = _("This is a fault in rodcat ({cause}). Set RODCAT_DEBUG=1 to see where, and report it.")
    return RodcatError(message.format(cause=type(error).__name__))


class Lane:
    """Runs one job at a time. A newer job takes the place of one that waits, and voids the one that runs."""

    def __init__(self, owner: DOMNode, slow: Callable[[], object] | None = None) -> None:
        """``slow`` is called when a job takes long enough for the last answer to mislead."""
        self._owner, self._slow = owner, slow
        self._wanted: _Job | None = None
        self._idle = asyncio.Event()
        self._idle.set()

    @property
    def busy(self) -> bool:
        return self._wanted is not None

    def submit(
        self,
        work: Callable[[], Result],
        done: Callable[[Result], object],
        failed: Callable[[RodcatError], object] | None = None,
    ) -> None:
        """``done`` and ``failed`` run on the screen's thread. Without ``failed``, an error is a notice."""
        job = self._wanted = _Job(work, done, failed)
        if slow := self._slow:
            self._owner.set_timer(PATIENCE_SECONDS, lambda: self._wanted is job and slow())
        if self._idle.is_set():
            self._idle.clear()
            self._owner.run_worker(self._drain)  # type: ignore[arg-type]

    def cancel(self) -> None:
        self._wanted = None

    async def settled(self) -> None:
        if self.busy:
            await self._idle.wait()

    async def _drain(self) -> None:
        try:
            while job := self._wanted:
                try:
                    deliver, outcome = job.done, await in_thread(job.work)
                except RodcatError as error:
                    deliver, outcome = job.failed or self._notify, error
                if self._wanted is job and self._owner.is_attached:
                    self._wanted = None
                    deliver(outcome)
                elif self._wanted is job:
                    return
        finally:
            self._idle.set()

    def _notify(self, error: RodcatError) -> None:
        self._owner.app.notify(str(error), severity="error")
