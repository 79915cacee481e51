"""Transactions that behave alike on SQLite and PostgreSQL, and fail with a message people can act on."""

from abc import ABC, abstractmethod
from collections.abc import Iterator
from contextlib import contextmanager
from json import JSONDecodeError
from pathlib import Path

from sqlalchemy import Connection, Engine
from sqlalchemy.exc import DBAPIError

from rodcat.errors import StorageError
from rodcat.language import _

LONGEST_WAIT_S = 120.0  # for another writer, such as a long import


class UnusableError(StorageError):
    """The catalog is damaged, or too new for this release: a restore may set it aside."""


class NewerError(UnusableError):
    """A newer release has changed the schema."""


class ForeignError(StorageError):
    """The database is another program's, and is never written to."""


class Database(ABC):
    """One writer at a time, and any number of readers, who see what was last committed."""

    engine: Engine
    name: str  # safe to show: never a password
    engine_name: str
    editions_kept: int
    notice = ""  # what the user should hear of, although the database can be used

    @contextmanager
    def reading(self) -> Iterator[Connection]:
        """Read from one consistent snapshot."""
        with self.explained(), self.engine.connect() as connection:
            self._begin_reading(connection)
            yield connection

    @contextmanager
    def writing(self, *, schema: bool = False, wait: bool = True) -> Iterator[Connection]:
        """Hold the write lock, and commit unless the block raises. ``schema`` is for migrations.

        Without ``wait``, another writer is an error at once.
        """
        self.check_writable()
        with (
            self.explained(),
            self.engine.connect() as connection,
            self._write_lock(connection, schema, wait),
        ):
            yield connection
            connection.commit()

    @contextmanager
    def explained(self) -> Iterator[None]:
        """Turn the driver's errors into ours. They are not chained: their text may quote the address."""
        try:
            yield
        except DBAPIError as error:
            raise self._explain(error.orig or error) from None
        except self.engine.dialect.loaded_dbapi.Error as error:
            raise self._explain(error) from None
        except JSONDecodeError as error:
            raise self.damaged(f"JSON: {error.msg}") from None

    def close(self) -> None:
        self.engine.dispose()

    @abstractmethod
    def check_writable(self) -> None:
        """Refuse early where it is plain that a write would fail."""

    @abstractmethod
    def check_not_emptied(self) -> None:
        """Refuse to take a catalog that has lost everything for a new one, where the engine can tell."""

    @abstractmethod
    def check_whole(self) -> None:
        """Refuse a database with faults anywhere in it, where the engine can tell."""

    @abstractmethod
    def keep_copy(self, label: str) -> Path | None:
        """Copy the database as it is last committed, where the engine allows that without its models."""

    @abstractmethod
    def _begin_reading(self, connection: Connection) -> None: ...

    @abstractmethod
    @contextmanager
    def _write_lock(self, connection: Connection, schema: bool, wait: bool) -> Iterator[None]: ...

    @abstractmethod
    def _explain(self, error: BaseException) -> StorageError: ...

    def busy(self) -> StorageError:
        message = _("Another program is still writing to {database}. Try again when it has finished.")
        return StorageError(message.format(database=self.name))

    def read_only(self) -> StorageError:
        message = _(
            "{database} is read-only for you, and this needs to write to it. "
            "Get permission to write there, or name another database with --db."
        )
        return StorageError(message.format(database=self.name))

    def full(self) -> StorageError:
        message = _(
            "The disk that holds {database} is full. Nothing was changed. Free some space and try again."
        )
        return StorageError(message.format(database=self.name))

    def damaged(self, detail: object) -> StorageError:
        message = _(
            "{database} is damaged ({detail}). It was left as it is. "
            "'rodcat db restore FILE' brings back a backup; or name another database with --db."
        )
        return UnusableError(message.format(database=self.name, detail=detail))

    def foreign(self) -> StorageError:
        message = _(
            "{database} holds another program's data, not a rodcat catalog. It was left as it is. "
            "Name a new or empty database with --db or RODCAT_DB."
        )
        return ForeignError(message.format(database=self.name))

    def newer(self) -> StorageError:
        message = _(
            "{database} was made by a newer rodcat. It was left as it is. "
            "Upgrade rodcat on this computer, or name another database with --db."
        )
        return NewerError(message.format(database=self.name))

    def failed(self, detail: object) -> StorageError:
        message = _("{database} could not be used ({detail}). Nothing was changed.")
        return StorageError(message.format(database=self.name, detail=detail))
