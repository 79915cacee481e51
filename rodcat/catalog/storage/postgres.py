"""The catalog on a PostgreSQL server, shared by several counters."""

from collections.abc import Iterator
from contextlib import contextmanager

from sqlalchemy import URL, Connection, create_engine
from sqlalchemy.exc import ArgumentError

from rodcat.catalog.storage import database
from rodcat.errors import InputError, StorageError
from rodcat.language import _

WRITE_LOCK = int.from_bytes(b"rodcat")  # advisory locks are numbered, for each database apart
CONNECT_TIMEOUT_S = 10


class PostgresDatabase(database.Database):
    engine_name = "PostgreSQL"
    editions_kept = 8  # counters are updated one by one, and must not evict each other's rows

    def __init__(self, url: URL) -> None:
        # The query is left out: it may hold a password too.
        self.name = URL.create(
            "postgresql", url.username, None, url.host, url.port, url.database
        ).render_as_string()
        self._secrets = [url.password or ""]
        for option, values in url.normalized_query.items():
            self._secrets.extend(values if "pass" in option.lower() else ())
        defaults = {"connect_timeout": str(CONNECT_TIMEOUT_S), "client_encoding": "utf8"}
        try:
            self.engine = create_engine(
                url.set(drivername="postgresql+psycopg", query={**defaults, **url.query}),
                pool_pre_ping=True,  # a screen stays open all day, and the server may restart
                max_overflow=-1,
            )
        except ImportError:
            message = _("PostgreSQL needs its driver. Install rodcat with the extra: rodcat[postgres].")
            raise StorageError(message) from None
        except ArgumentError:
            message = _("The options after ? in the address of {database} could not be read.")
            raise InputError(message.format(database=self.name)) from None

    def check_writable(self) -> None:
        """Only the server knows, and it says so at the first write."""

    def check_whole(self) -> None:
        """The server checks each page as it reads it."""

    def damaged(self, detail: object) -> StorageError:
        message = _(
            "{database} is damaged ({detail}). It was left as it is. "
            "Make a new, empty database, and bring a backup into it with 'rodcat db restore FILE'."
        )
        return StorageError(message.format(database=self.name, detail=detail))

    def keep_copy(self, label: str) -> None:
        """A failed upgrade is rolled back whole; copies of a server's files are its keeper's job."""

    def _begin_reading(self, connection: Connection) -> None:
        connection.exec_driver_sql("SET TRANSACTION ISOLATION LEVEL REPEATABLE READ")

    @contextmanager
    def _write_lock(self, connection: Connection, schema: bool) -> Iterator[None]:
        # Whatever the server's default, what the last writer committed must be seen after the wait.
        connection.exec_driver_sql("SET TRANSACTION ISOLATION LEVEL READ COMMITTED")
        connection.exec_driver_sql(f"SET LOCAL lock_timeout = {round(database.LONGEST_WAIT_S * 1000)}")
        connection.exec_driver_sql(f"SELECT pg_advisory_xact_lock({WRITE_LOCK})")
        yield

    def _explain(self, error: BaseException) -> StorageError:
        state = getattr(error, "sqlstate", None)
        detail = str(error)
        for secret in filter(None, self._secrets):
            detail = detail.replace(str(secret), "***")
        detail = detail.strip().partition("\n")[0]
        if state == "55P03":  # lock_not_available
            return self.busy()
        if state in ("25006", "42501"):  # read_only_sql_transaction, insufficient_privilege
            return self.read_only()
        if state == "53100":  # disk_full
            return self.full()
        if state in ("42P01", "42703", "XX001", "XX002"):  # no such table or column, corrupted data or index
            return self.damaged(detail)
        if state is None and isinstance(error, self.engine.dialect.loaded_dbapi.OperationalError):
            message = _(
                "There is no connection to {database} ({detail}). Check that the server is running, "
                "and the address, user and password in RODCAT_DB or --db."
            )
            return StorageError(message.format(database=self.name, detail=detail))
        return self.failed(detail)
