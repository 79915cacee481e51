"""The catalog as a SQLite file."""

import os
import sqlite3
import time
from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path

from sqlalchemy import Connection, NullPool, QueuePool, create_engine
from sqlalchemy.exc import OperationalError

from rodcat.catalog.storage import database
from rodcat.catalog.storage.files import dated_name, finished_file, make_folder
from rodcat.errors import StorageError
from rodcat.language import _

# SQLite's own wait cannot be interrupted from the keyboard, so a long wait is made of short ones.
SHORT_WAIT_S = 2.0


class SqliteDatabase(database.Database):
    engine_name = "SQLite"
    editions_kept = 2  # a screen that was open during an update goes on with the one before

    def __init__(self, path: Path, *, shown_as: Path | None = None, only_read: bool = False) -> None:
        self.path = path
        self.name = str(shown_as or path)
        if os.path.exists(path) and not os.path.isfile(path):
            message = _("{path} is not a file. Name a file for the catalog, such as catalog.sqlite.")
            raise StorageError(message.format(path=path))
        existing = filter(os.path.exists, (path, path.parent))
        self._writable = not only_read and all(os.access(place, os.W_OK) for place in existing)
        pool = {"poolclass": QueuePool, "max_overflow": -1} if self._writable else {"poolclass": NullPool}
        self.engine = create_engine("sqlite://", creator=self._connect, **pool)

    def _connect(self) -> sqlite3.Connection:
        if self._writable:
            make_folder(self.path.parent)
            mode = "mode=rwc"
        elif not os.path.exists(self.path):
            raise self.read_only()
        else:
            # A plain read-only opening would leave behind a read-only log, which blocks later writers.
            mode = "mode=ro" if os.path.exists(f"{self.path}-wal") else "immutable=1"
        connection = sqlite3.connect(
            f"{self.path.as_uri()}?{mode}",
            uri=True,
            timeout=SHORT_WAIT_S,
            isolation_level=None,  # the driver would begin too late, and not at all for a schema change
            check_same_thread=False,
        )
        connection.execute("PRAGMA foreign_keys = ON")
        return connection

    def check_writable(self) -> None:
        if not self._writable:
            raise self.read_only()

    def check_whole(self) -> None:
        """Read every page, and refuse a file with faults."""
        with self.reading() as connection:
            verdict = connection.exec_driver_sql("PRAGMA integrity_check(1)").scalar_one()
        if verdict != "ok":
            raise self.damaged(verdict.splitlines()[-1])

    def keep_copy(self, label: str) -> Path:
        target = dated_name(self.path.with_name(f"{self.path.stem}-{label}"))
        self.copy_to(target)
        return target

    def copy_to(self, target: Path) -> None:
        """Copy what is committed into one self-contained file."""
        with self.explained(), finished_file(target) as draft, closing(self._connect()) as source:
            try:
                with closing(sqlite3.connect(draft)) as copy:
                    source.backup(copy)
                    copy.execute("PRAGMA journal_mode = DELETE")
            except sqlite3.OperationalError as error:
                raise OSError(0, str(error)) from None

    def make_self_contained(self) -> None:
        """Fold the log into the file. Nothing else may have the file open."""
        self.close()
        with self.explained(), closing(self._connect()) as connection:
            connection.execute("PRAGMA journal_mode = DELETE")

    def move_to(self, target: Path) -> Path:
        """Rename the file together with its logs, which a new file of the same name must not inherit."""
        self.close()
        try:
            for ending in ("", "-wal", "-shm", "-journal"):
                if os.path.exists(f"{self.path}{ending}"):
                    os.rename(f"{self.path}{ending}", f"{target}{ending}")
        except OSError as error:
            raise self.failed(error.strerror) from None
        return target

    def _begin_reading(self, connection: Connection) -> None:
        connection.exec_driver_sql("BEGIN")
        self._patiently(connection, "PRAGMA schema_version")  # takes the snapshot

    @contextmanager
    def _write_lock(self, connection: Connection, schema: bool) -> Iterator[None]:
        self._patiently(connection, "PRAGMA journal_mode = WAL")  # readers go on during a write
        # Alembic alters a table by copying and dropping it, which would cascade to its child rows.
        connection.exec_driver_sql(f"PRAGMA foreign_keys = {'OFF' if schema else 'ON'}")
        self._patiently(connection, "BEGIN IMMEDIATE")
        yield

    def _patiently(self, connection: Connection, statement: str) -> None:
        deadline = time.monotonic() + database.LONGEST_WAIT_S
        while True:
            try:
                connection.exec_driver_sql(statement).close()
                return
            except OperationalError as error:
                if _result_code(error.orig) != sqlite3.SQLITE_BUSY or time.monotonic() > deadline:
                    raise
                time.sleep(0.02)

    def _explain(self, error: BaseException) -> StorageError:
        code = _result_code(error)
        if code in (sqlite3.SQLITE_BUSY, sqlite3.SQLITE_LOCKED):
            return self.busy()
        if code == sqlite3.SQLITE_READONLY:
            return self.read_only()
        if code == sqlite3.SQLITE_FULL:
            return self.full()
        if code == sqlite3.SQLITE_NOTADB:
            message = _(
                "{database} is not a database, or is damaged. It was left as it is. "
                "Check the name; if it is your catalog, 'rodcat db restore FILE' brings back a backup."
            )
            return database.UnusableError(message.format(database=self.name))
        if code == sqlite3.SQLITE_CORRUPT or str(error).startswith(("no such", "Could not decode")):
            return self.damaged(error)
        if code == sqlite3.SQLITE_IOERR:
            message = _(
                "The disk that holds {database} is full or failing. Nothing was changed. "
                "Check its free space and try again."
            )
            return StorageError(message.format(database=self.name))
        if code == sqlite3.SQLITE_CANTOPEN:
            message = _("{database} could not be opened. Check its name, and your permission to use it.")
            return StorageError(message.format(database=self.name))
        return self.failed(error)


def _result_code(error: BaseException | None) -> int:
    """Return SQLite's primary result code, which is the low byte of the extended one."""
    return getattr(error, "sqlite_errorcode", 0) & 0xFF
