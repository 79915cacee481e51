"""The catalog as a SQLite file."""

import os
import shutil
import sqlite3
import time
from collections.abc import Iterator
from contextlib import closing, contextmanager, nullcontext, suppress
from pathlib import Path

from sqlalchemy import Connection, NullPool, QueuePool, create_engine
from sqlalchemy.exc import OperationalError

from rodcat.catalog.storage import database
from rodcat.catalog.storage.files import dated_name, finished_file, make_folder
from rodcat.catalog.storage.sqlite_files import (
    LOG_ENDINGS,
    PrivateCopy,
    create_atomically,
    has_log,
    uri_of,
    use_record,
)
from rodcat.errors import StorageError
from rodcat.language import _

# SQLite's own wait cannot be interrupted from the keyboard, so a long wait is made of short ones.
SHORT_WAIT_S = 2.0


class SqliteDatabase(database.Database):
    engine_name = "SQLite"
    editions_kept = 2  # a screen that was open during an update goes on with the one before

    def __init__(self, path: Path, *, shown_as: Path | None = None, only_read: bool = False) -> None:
        """``shown_as`` makes it a draft of that file: one that nothing else has open."""
        self.path = path
        self.name = str(shown_as or path)
        if os.path.exists(path) and not os.path.isfile(path):
            message = _("{path} is not a file. Name a file for the catalog, such as catalog.sqlite.")
            raise StorageError(message.format(path=path))
        existing = filter(os.path.exists, (path, path.parent))
        self._writable = not only_read and all(os.access(place, os.W_OK) for place in existing)
        self._is_draft = shown_as is not None
        self._private_copy = PrivateCopy(path)
        pool = {"poolclass": QueuePool, "max_overflow": -1} if self._writable else {"poolclass": NullPool}
        self.engine = create_engine("sqlite://", creator=self._connect, **pool)

    def _connect(self) -> sqlite3.Connection:
        if not os.path.exists(self.path):
            self.check_writable()
            make_folder(self.path.parent)
            create_atomically(self.path)
        return _opened(self.path, "mode=rwc") if self._writable else self._connect_read_only()

    def _connect_read_only(self) -> sqlite3.Connection:
        """Read through a writer's log while there is one, and else from a copy that no writer can change.

        A plain read-only opening would leave behind a read-only log, which blocks later writers.
        """
        deadline = time.monotonic() + SHORT_WAIT_S
        while True:
            try:
                if has_log(self.path):
                    return _opened(self.path, "mode=ro", "PRAGMA schema_version")
                if copy := self._private_copy.current():
                    return _opened(copy, "immutable=1")
            except sqlite3.OperationalError:  # the writer is just making or removing its log
                if time.monotonic() > deadline:
                    raise
            except OSError as error:
                raise self.failed(error.strerror) from None
            time.sleep(0.02)

    def close(self) -> None:
        super().close()
        self._private_copy.discard()

    def check_not_emptied(self) -> None:
        if not os.path.exists(self.path) or os.path.getsize(self.path) > 1:  # SQLite takes one byte for none
            return
        if use_record(self.path).exists():
            message = _(
                "{database} held a catalog and is now an empty file, so it is damaged. "
                "'rodcat db restore FILE' brings back a backup; to start afresh, delete the file."
            )
            raise database.UnusableError(message.format(database=self.name))
        self.notice = _(
            "{database} was an empty file, and a new catalog was made in it. "
            "If it held your data, 'rodcat db restore FILE' brings back a backup."
        ).format(database=self.name)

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

    def replace_with(self, draft: "SqliteDatabase", kept: Path) -> Path | None:
        """Put a whole catalog in this file's place in one step, and return where the old file was copied."""
        self.close()
        make_folder(self.path.parent)
        existed = os.path.exists(self.path)
        with finished_file(self.path) as new:
            draft.copy_to(new)
            if existed:
                shutil.copyfile(self.path, kept)
            for ending in LOG_ENDINGS:  # the new file must not inherit them
                with suppress(FileNotFoundError):
                    os.rename(f"{self.path}{ending}", f"{kept}{ending}")
        self._record_use()
        return kept if existed else None

    def _record_use(self) -> None:
        with suppress(OSError):  # without the record, an emptied file still gets a notice
            record = use_record(self.path)
            record.parent.mkdir(parents=True, exist_ok=True)
            record.touch()

    def _begin_reading(self, connection: Connection) -> None:
        connection.exec_driver_sql("BEGIN")
        self._patiently(connection, "PRAGMA schema_version")  # takes the snapshot

    @contextmanager
    def _write_lock(self, connection: Connection, schema: bool, wait: bool) -> Iterator[None]:
        # A log lets readers go on during a write. A draft has none, as it may lie on a network share.
        self._patiently(connection, f"PRAGMA journal_mode = {'MEMORY' if self._is_draft else 'WAL'}", wait)
        # Alembic alters a table by copying and dropping it, which would cascade to its child rows.
        connection.exec_driver_sql(f"PRAGMA foreign_keys = {'OFF' if schema else 'ON'}")
        self._patiently(connection, "BEGIN IMMEDIATE", wait)
        yield
        if not self._is_draft:
            self._record_use()

    def _patiently(self, connection: Connection, statement: str, wait: bool = True) -> None:
        deadline = time.monotonic() + (database.LONGEST_WAIT_S if wait else 0)
        while True:
            try:
                with nullcontext() if wait else _without_waiting(connection):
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


@contextmanager
def _without_waiting(connection: Connection) -> Iterator[None]:
    connection.exec_driver_sql("PRAGMA busy_timeout = 0").close()
    try:
        yield
    finally:
        connection.exec_driver_sql(f"PRAGMA busy_timeout = {round(SHORT_WAIT_S * 1000)}").close()


def _opened(path: Path, mode: str, first_statement: str = "PRAGMA foreign_keys = ON") -> sqlite3.Connection:
    connection = sqlite3.connect(
        f"{uri_of(path)}?{mode}",
        uri=True,
        timeout=SHORT_WAIT_S,
        isolation_level=None,  # the driver would begin too late, and not at all for a schema change
        check_same_thread=False,
    )
    try:
        connection.execute(first_statement).close()
    except sqlite3.Error:
        connection.close()
        raise
    return connection


def _result_code(error: BaseException | None) -> int:
    """Return SQLite's primary result code, which is the low byte of the extended one."""
    return getattr(error, "sqlite_errorcode", 0) & 0xFF
