"""Recognising a catalog, and bringing its schema up to date."""

from threading import Lock

from sqlalchemy import Connection, inspect

from rodcat import migrations
from rodcat.catalog.models.tables import SeedEdition
from rodcat.catalog.storage.database import Database

VERSION_TABLE = "alembic_version"
_ALEMBIC_LOCK = Lock()  # Alembic keeps the running migration in module globals


def revision_of(database: Database, connection: Connection) -> str | None:
    """Return the schema's revision, or None for an empty database. Refuse a foreign or newer one."""
    tables = inspect(connection).get_table_names()
    if not tables:
        return None
    if SeedEdition.__tablename__ not in tables:  # other programs have Alembic's table too
        raise database.foreign()
    found: list[str] = list(connection.exec_driver_sql(f"SELECT version_num FROM {VERSION_TABLE}").scalars())
    if len(found) != 1:
        raise database.damaged(VERSION_TABLE)
    if found[0] not in migrations.revisions():
        raise database.newer()
    return found[0]


def latest_revision() -> str:
    return migrations.revisions()[-1]


def upgrade(database: Database, connection: Connection, target: str | None = None) -> None:
    """Migrate inside the caller's ``writing(schema=True)``, after keeping a copy of what is there."""
    target = target or latest_revision()
    # Read only now, under the lock: another process may have done the work while this one waited.
    revision = revision_of(database, connection)
    if revision == target:
        return
    if revision is not None:
        database.keep_copy("before-upgrade")
    from alembic import command
    from alembic.config import Config

    config = Config(attributes={"connection": connection})
    config.set_main_option("script_location", migrations.FOLDER.replace("%", "%%"))
    with _ALEMBIC_LOCK:
        command.upgrade(config, target)
    if connection.dialect.name == "sqlite" and (
        orphan := connection.exec_driver_sql("PRAGMA foreign_key_check").first()
    ):
        raise database.damaged(f"foreign_key_check: {orphan[0]}")
