"""Which database is meant: the one named, the one in RODCAT_DB, or the user's own file."""

import os
import re
from pathlib import Path

from sqlalchemy import URL, make_url
from sqlalchemy.exc import ArgumentError

from rodcat.catalog.storage.database import Database
from rodcat.errors import InputError
from rodcat.language import _

Address = str | os.PathLike[str] | None

# A mistyped address must not become a file's name, which is shown with its password.
_MEANT_AS_URL = re.compile(
    r".*\w\w://|(postgres|sqlite)[\w+]*:|.*[^/\\]{2}:[^/\\]*@|.*password=", re.IGNORECASE
)


def data_folder() -> Path:
    from platformdirs import user_data_path

    return user_data_path("rodcat", appauthor=False)


def connect(address: Address = None) -> Database:
    """Return the database, without touching it yet."""
    named = os.fspath(address or os.environ.get("RODCAT_DB", "")).strip()
    if not named:
        return _file(data_folder() / "catalog.sqlite")
    if isinstance(address, os.PathLike) or not _MEANT_AS_URL.match(named):
        return _file(named)
    url = _url(named)
    if url.get_backend_name() == "sqlite":
        return _file(url.database or ":memory:")
    if url.get_backend_name() not in ("postgresql", "postgres"):
        message = _("rodcat keeps its catalog in a SQLite file or on PostgreSQL, not on '{engine}'.")
        raise InputError(message.format(engine=url.get_backend_name()))
    from rodcat.catalog.storage.postgres import PostgresDatabase

    return PostgresDatabase(url)


def _url(address: str) -> URL:
    try:
        url = make_url(address)
    except (ArgumentError, ValueError):
        url = None
    # After an unescaped @ or /, the rest of a password would be read, and shown, as the host or database.
    if url is None or (
        url.get_backend_name() != "sqlite"
        and address.count("@") > (url.username is not None) + (url.username or "").count("@")
    ):
        raise InputError(
            _(
                "The database address could not be read. Write a file's name, or "
                "postgresql://USER:PASSWORD@HOST/DATABASE with %40 for each further @."
            )
        )
    return url


def _file(name: str | Path) -> Database:
    from rodcat.catalog.storage.sqlite import SqliteDatabase

    if name == ":memory:":
        raise InputError(_("A catalog in memory would lose your data. Name a file."))
    return SqliteDatabase(Path(os.path.realpath(os.path.expanduser(name))))
