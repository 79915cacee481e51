"""A SQLite catalog's file, as the file system sees it."""

import os
import shutil
import sqlite3
from contextlib import closing, suppress
from hashlib import sha256
from pathlib import Path, PurePath
from tempfile import TemporaryDirectory
from threading import Lock

from rodcat.catalog.storage.files import draft_beside

LOG_ENDINGS = ("-wal", "-shm", "-journal")


def uri_of(path: PurePath) -> str:
    r"""Return a path as SQLite's URI. SQLite refuses a host, so a share's server goes in the path.

    >>> from pathlib import PureWindowsPath
    >>> uri_of(PureWindowsPath(r"\\server\share\a b.sqlite")), uri_of(PureWindowsPath(r"C:\a.sqlite"))
    ('file:////server/share/a%20b.sqlite', 'file:///C:/a.sqlite')
    """
    place = path.as_uri().removeprefix("file://")
    return f"file://{place}" if place.startswith("/") else f"file:////{place}"


def has_log(path: Path) -> bool:
    """Tell whether a writer has the file open, or was stopped while it had."""
    return os.path.exists(f"{path}-wal") or os.path.exists(f"{path}-journal")


def create_atomically(path: Path) -> None:
    """Make a database with no tables, unless another process is first.

    It never has 0 bytes, so a file of 0 bytes is never a catalog that another process is just making.
    Where this cannot be done, SQLite makes the file in its own way.
    """
    if has_log(path):  # SQLite discards a dead log only beside a file that it made itself
        return
    draft = draft_beside(path)
    with suppress(OSError, sqlite3.Error):
        try:
            with closing(sqlite3.connect(draft)) as connection:
                connection.executescript("PRAGMA journal_mode = MEMORY; PRAGMA user_version = 0")
            os.link(draft, path)  # unlike a rename, it replaces nothing
        finally:
            draft.unlink()


def use_record(path: Path) -> Path:
    """Return the file whose presence says that this user has kept a catalog at the path."""
    from platformdirs import user_state_path

    return (
        user_state_path("rodcat", appauthor=False) / "catalogs" / sha256(os.fsencode(path)).hexdigest()[:32]
    )


class PrivateCopy:
    """A copy of a file that has no log, made again whenever the file has changed."""

    def __init__(self, path: Path) -> None:
        self._path = path
        self._lock = Lock()
        self._folder: TemporaryDirectory[str] | None = None
        self._state: tuple[int, ...] = ()

    def current(self) -> Path | None:
        """Return the copy, or None if a writer came while it was being made."""
        with self._lock:
            state = self._file_state()
            if self._folder is None or state != self._state:
                self.discard()
                self._folder = TemporaryDirectory(prefix="rodcat-", ignore_cleanup_errors=True)
                shutil.copyfile(self._path, Path(self._folder.name, "copy.sqlite"))
                if has_log(self._path) or state != self._file_state():
                    self.discard()
                    return None
                self._state = state
            return Path(self._folder.name, "copy.sqlite")

    def discard(self) -> None:
        if self._folder is not None:
            self._folder.cleanup()
        self._folder, self._state = None, ()

    def _file_state(self) -> tuple[int, ...]:
        status = self._path.stat()
        return status.st_ino, status.st_size, status.st_mtime_ns
