"""Backups. On either engine a backup is a SQLite catalog, so it also moves a store between engines."""

import os
from contextlib import closing
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import NamedTuple

from sqlalchemy import Connection, delete, func, insert, select

from rodcat.catalog.catalog import Catalog
from rodcat.catalog.ratings import own_figures
from rodcat.catalog.storage import schema
from rodcat.catalog.storage.database import Database, ForeignError, NewerError, UnusableError
from rodcat.catalog.storage.files import dated_name, finished_file, make_folder
from rodcat.catalog.storage.location import Address, connect, data_folder
from rodcat.catalog.storage.sqlite import SqliteDatabase
from rodcat.catalog.storage.user_rows import all_tables, batches, check_user_rows, row_counts, user_tables
from rodcat.errors import InputError, StorageError
from rodcat.language import _


class Backup(NamedTuple):
    backup: Path
    user_rows: dict[str, int]  # by table


class Restored(NamedTuple):
    backup: Path
    user_rows: dict[str, int]
    kept: Path | None  # what was there before, if anything was


def back_up(catalog: Catalog, target: str | os.PathLike[str] | None = None) -> Backup:
    """Write the user's rows to a new file, or under a dated name in a folder. Nothing is overwritten."""
    target = Path(target or backup_folder(catalog.database))
    if os.path.isdir(target):
        target = dated_name(target / "rodcat-backup")
    if os.path.lexists(target):
        raise InputError(_("{path} exists already. Name a new file for the backup.").format(path=target))
    catalog.database.check_whole()
    with catalog.database.reading() as connection:
        check_user_rows(catalog.database, connection)
        return _write_backup(connection, target.absolute())


def restore_backup(backup: str | os.PathLike[str], database: Address = None) -> Restored:
    """Replace the user's rows with a backup's, all at once, after backing up those that are there.

    ``database`` is named as for ``open_catalog``, and may be too damaged to open.
    """
    with closing(connect(database)) as opened:
        return restore(opened, Path(backup))


def restore(database: Database, source: Path) -> Restored:
    source = Path(os.path.realpath(source))
    if not os.path.isfile(source):
        raise StorageError(_("There is no backup {path}. Check its name.").format(path=source))
    if isinstance(database, SqliteDatabase) and database.path == source:
        raise InputError(_("{path} is the catalog in use. Name a backup of it.").format(path=source))
    database.check_writable()
    with TemporaryDirectory(prefix="rodcat-") as folder, closing(_current_copy(source, Path(folder))) as copy:
        if isinstance(database, SqliteDatabase) and not _holds_sound_catalog(database):
            return _restore_as_new_file(database, copy, source)
        kept = None
        Catalog(database).bring_up_to_date()
        with copy.reading() as backup, database.writing() as connection:
            if any(row_counts(connection, user_tables()).values()):
                kept = dated_name(backup_folder(database) / "rodcat-before-restore")
                _write_backup(connection, kept)
            for table in reversed(user_tables()):
                connection.execute(delete(table))
            rows = _copy_rows(backup, connection)
            own_figures.file_afresh(connection)  # the backup's were filed by its own release's decoder
            return Restored(source, rows, kept)


def _restore_as_new_file(database: SqliteDatabase, copy: SqliteDatabase, source: Path) -> Restored:
    """Finish the catalog elsewhere first: a restore that is stopped must not leave an empty one."""
    Catalog(copy).bring_up_to_date()
    with copy.reading() as connection:
        rows = row_counts(connection, user_tables())
    kept = database.replace_with(copy, dated_name(backup_folder(database) / "rodcat-before-restore"))
    return Restored(source, rows, kept)


def backup_folder(database: Database) -> Path:
    """Return the folder for unnamed backups: beside a SQLite catalog, else in the user's data folder."""
    folder = (database.path.parent if isinstance(database, SqliteDatabase) else data_folder()) / "backups"
    make_folder(folder)
    return folder


def _write_backup(source: Connection, target: Path) -> Backup:
    with (
        finished_file(target) as draft,
        closing(SqliteDatabase(draft, shown_as=target)) as copy,
        copy.writing(schema=True) as connection,
    ):
        schema.upgrade(copy, connection)
        rows = _copy_rows(source, connection)
    return Backup(target, rows)


def _copy_rows(source: Connection, target: Connection) -> dict[str, int]:
    for table in user_tables():
        for rows in batches(source, table):
            target.execute(insert(table), [dict(row) for row in rows])
        numbered = table.autoincrement_column
        if numbered is not None and target.dialect.name == "postgresql":
            # The server's counter does not follow numbers that are given to it.
            counter = func.pg_get_serial_sequence(table.name, numbered.name)
            target.execute(select(func.setval(counter, func.coalesce(func.max(numbered), 0) + 1, False)))
    return row_counts(target, user_tables())


def _current_copy(source: Path, folder: Path) -> SqliteDatabase:
    """Return a checked copy of a backup, with today's schema. The backup itself is only read."""
    copy = SqliteDatabase(folder / "copy.sqlite", shown_as=source)
    try:
        with closing(SqliteDatabase(source, only_read=True)) as backup:
            if _checked_revision(backup) is None:
                raise backup.foreign()
            backup.copy_to(copy.path)
        with closing(copy), copy.writing(schema=True) as connection:
            schema.upgrade(copy, connection)
            check_user_rows(copy, connection)
    except NewerError:
        message = _("The backup {path} was made by a newer rodcat. Upgrade rodcat to restore it.")
        raise StorageError(message.format(path=source)) from None
    except (UnusableError, ForeignError):
        message = _("{path} is not a rodcat backup, or is damaged. Nothing was changed. Try another backup.")
        raise StorageError(message.format(path=source)) from None
    return copy


def _checked_revision(database: SqliteDatabase) -> str | None:
    """Return a file's revision, after making sure that all of it can be read."""
    with database.reading() as connection:
        revision = schema.revision_of(database, connection)
        if revision == schema.latest_revision():
            row_counts(connection, all_tables())
    database.check_whole()
    return revision


def _holds_sound_catalog(database: SqliteDatabase) -> bool:
    """Tell a file whose rows can be read from a missing, empty, damaged or newer one."""
    try:
        if not os.path.exists(database.path) or _checked_revision(database) is None:
            return False
        Catalog(database).bring_up_to_date()
        with database.reading() as connection:
            check_user_rows(database, connection)
    except UnusableError:
        return False
    return True
