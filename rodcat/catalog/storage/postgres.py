"""The catalog on a PostgreSQL server, shared by several counters."""

import getpass
import socket
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress

from sqlalchemy import URL, Connection, create_engine, text
from sqlalchemy.exc import ArgumentError, ProgrammingError

from rodcat.catalog.storage import database
from rodcat.errors import InputError, StorageError
from rodcat.language import _

WRITE_LOCK = int.from_bytes(b"rodcat")  # advisory locks are numbered, for each database apart
CONNECT_TIMEOUT_S = 10
LONGEST_SILENCE_S = 90.0  # of a writer; under the longest wait, so that whoever waits gets the lock
POLL_S = 0.1
# The server shows another database user's state as null.
_HOLDER = text("""
    SELECT pid, concat_ws(', ', nullif(application_name, ''), usename, host(client_addr)) AS who,
        wait_event_type = 'Client' AND state_change < clock_timestamp() - make_interval(secs => :silence)
            AS is_stalled
    FROM pg_locks JOIN pg_stat_activity USING (pid)
    WHERE locktype = 'advisory' AND granted AND datname = current_database()
        AND (classid::bigint << 32) + objid::bigint = :lock
""")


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
        defaults = {
            "connect_timeout": str(CONNECT_TIMEOUT_S),
            "client_encoding": "utf8",
            "application_name": _counter_name(),
        }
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

    def check_not_emptied(self) -> None:
        """Only its keeper can empty a server's database."""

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
    def _write_lock(self, connection: Connection, schema: bool, wait: bool) -> Iterator[None]:
        # Whatever the server's default, what the last writer committed must be seen after the wait.
        connection.exec_driver_sql("SET TRANSACTION ISOLATION LEVEL READ COMMITTED")
        connection.exec_driver_sql(f"SET LOCAL lock_timeout = {round(database.LONGEST_WAIT_S * 1000)}")
        silence_ms = round(LONGEST_SILENCE_S * 1000)
        connection.exec_driver_sql(f"SET LOCAL idle_in_transaction_session_timeout = {silence_ms}")
        deadline = time.monotonic() + database.LONGEST_WAIT_S
        while not connection.exec_driver_sql(f"SELECT pg_try_advisory_xact_lock({WRITE_LOCK})").scalar():
            if not wait:
                raise self.busy()
            self._deal_with_holder(connection, give_up=time.monotonic() > deadline)
            time.sleep(POLL_S)
        yield

    def _deal_with_holder(self, connection: Connection, give_up: bool) -> None:
        """End a writer that has fallen silent; name one that is still at work when the wait is over.

        The server's own timeout misses a writer that stalls in the middle of a batch of statements.
        """
        connection.exec_driver_sql("SELECT pg_stat_clear_snapshot()")
        holder = connection.execute(_HOLDER, {"lock": WRITE_LOCK, "silence": LONGEST_SILENCE_S}).first()
        if holder and holder.is_stalled:
            with suppress(ProgrammingError), connection.begin_nested():  # this user may not be allowed to
                connection.exec_driver_sql(f"SELECT pg_terminate_backend({holder.pid})")
        if holder and give_up:
            message = _(
                "Another counter ({who}; server process {pid}) is still writing to {database}. "
                "Try again when it has finished, or close rodcat there."
            )
            raise StorageError(message.format(who=holder.who, pid=holder.pid, database=self.name))

    def _explain(self, error: BaseException) -> StorageError:
        state = getattr(error, "sqlstate", None)
        detail = str(error)
        for secret in filter(None, self._secrets):
            detail = detail.replace(str(secret), "***")
        detail = detail.strip().partition("\n")[0]
        if state == "55P03":  # lock_not_available
            return self.busy()
        if state in ("25P03", "57P01"):  # idle_in_transaction_session_timeout, admin_shutdown
            message = _(
                "{database} ended this counter's connection: it was silent for too long while writing, "
                "or the server was stopped. Nothing was changed. Try again."
            )
            return StorageError(message.format(database=self.name))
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


def _counter_name() -> str:
    """Return how the server, and so the other counters, will name this one."""
    try:
        return f"rodcat {getpass.getuser()}@{socket.gethostname()}"
    except (OSError, KeyError, ImportError):  # a user with no name
        return f"rodcat {socket.gethostname()}"
