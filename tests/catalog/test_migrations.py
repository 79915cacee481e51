"""Making and upgrading the schema loses nothing."""

import shutil
import subprocess
import sys
from contextlib import closing
from pathlib import Path

import pytest
from alembic.autogenerate import compare_metadata
from alembic.runtime.migration import MigrationContext
from alembic.script import ScriptDirectory
from sqlalchemy import inspect

from rodcat import migrations
from rodcat.catalog import open_catalog
from rodcat.catalog.models.base import Base
from rodcat.catalog.storage import schema
from rodcat.catalog.storage.backups import restore
from rodcat.catalog.storage.location import connect
from rodcat.catalog.storage.user_rows import all_tables
from rodcat.errors import StorageError
from rodcat.reference.sizes import all_sizes

NEXT_REVISION = """
import sqlalchemy as sa
from alembic import op

revision, down_revision = "9000", {latest!r}

def upgrade():
    rebuild = "always" if op.get_bind().dialect.name == "sqlite" else "auto"
    with op.batch_alter_table("stock_lists", recreate=rebuild) as table:
        table.add_column(sa.Column("colour", sa.Text))
    op.create_table("later", sa.Column("id", sa.Integer))
    {then}
"""


@pytest.fixture
def next_release(tmp_path, monkeypatch):
    """Add a revision that rebuilds a parent table, and then runs one more statement."""

    def install(then=""):
        folder = Path(shutil.copytree(migrations.FOLDER, tmp_path / "100% migrations"))
        (folder / "versions" / "r9000_next.py").write_text(
            NEXT_REVISION.format(latest=schema.latest_revision(), then=then)
        )
        monkeypatch.setattr(migrations, "FOLDER", str(folder))

    return install


@pytest.fixture
def in_use(store, database, add_user_rows):
    """The address of a catalog with rows of the user's."""
    with store.writing() as session:
        add_user_rows(session.connection())
    store.close()
    return database


def test_the_models_match_the_migrations(store):
    names = {table.name for table in all_tables()}
    with store.database.reading() as connection:
        assert compare_metadata(MigrationContext.configure(connection), Base.metadata) == []
        keys = {name: inspect(connection).get_pk_constraint(name) for name in names}
    for table in all_tables():  # Alembic does not compare primary keys
        assert keys[table.name]["constrained_columns"] == table.primary_key.columns.keys()
        assert keys[table.name]["name"] == f"pk_{table.name}"


def test_the_files_names_give_alembics_order():
    history = [script.revision for script in ScriptDirectory(migrations.FOLDER).walk_revisions()]
    assert migrations.revisions() == history[::-1]


@pytest.mark.parametrize("revision", migrations.revisions()[:-1])
def test_every_earlier_schema_is_upgraded(database, revision):
    with closing(connect(database)) as old, old.writing(schema=True) as connection:
        schema.upgrade(old, connection, revision)
    with open_catalog(database) as catalog, catalog.database.reading() as connection:
        assert schema.revision_of(catalog.database, connection) == schema.latest_revision()
        assert catalog.sizes() == list(all_sizes())


def test_an_upgrade_keeps_every_user_row_and_first_copies_the_file(
    in_use, next_release, user_rows, run_sql, tmp_path
):
    before, old_revision = user_rows(in_use), schema.latest_revision()
    next_release()
    open_catalog(in_use).close()
    assert run_sql(in_use, "SELECT version_num FROM alembic_version") == [("9000",)]
    assert user_rows(in_use) == before
    assert len(before["stock_rows"]) == 1
    if "://" not in in_use:
        (copy,) = tmp_path.glob("catalog-before-upgrade-*")
        assert run_sql(copy, "SELECT version_num FROM alembic_version") == [(old_revision,)]
        assert user_rows(copy) == before


@pytest.mark.parametrize("statement", ["DROP TABLE missing", "DELETE FROM stock_lists"])
def test_a_failed_upgrade_leaves_no_trace(in_use, next_release, user_rows, run_sql, statement):
    before, old_revision = user_rows(in_use), schema.latest_revision()
    next_release(f"op.execute({statement!r})")
    with pytest.raises(StorageError):
        open_catalog(in_use)
    assert run_sql(in_use, "SELECT version_num FROM alembic_version") == [(old_revision,)]
    assert user_rows(in_use) == before
    with closing(connect(in_use)) as database:
        assert "later" not in inspect(database.engine).get_table_names()


def test_a_backup_of_an_older_schema_is_restored_and_left_as_it_is(
    file_catalog, catalog_file, add_user_rows, user_rows, next_release, tmp_path
):
    with file_catalog.writing() as session:
        add_user_rows(session.connection())
    file_catalog.close()
    before, content = user_rows(catalog_file), catalog_file.read_bytes()
    next_release()
    with closing(connect(tmp_path / "new.sqlite")) as database:
        restore(database, catalog_file)
    assert user_rows(tmp_path / "new.sqlite") == before
    assert catalog_file.read_bytes() == content


def test_eight_simultaneous_first_runs_all_succeed(database, run_sql, tmp_path):
    code = (
        "import sys; from rodcat.catalog import open_catalog; print('ready', flush=True); sys.stdin.read(); "
        "print(len(open_catalog(sys.argv[1]).sizes()))"
    )
    pipes = dict.fromkeys(("stdin", "stdout"), subprocess.PIPE)
    runs = [subprocess.Popen([sys.executable, "-c", code, database], text=True, **pipes) for _run in range(8)]
    assert [run.stdout.readline() for run in runs] == ["ready\n"] * 8
    for run in runs:
        run.stdin.close()
    assert [run.wait(120) for run in runs] == [0] * 8
    ((stored,),) = run_sql(database, "SELECT count(*) FROM sizes")
    assert [int(run.stdout.read()) for run in runs] == [stored] * 8
    assert not list(tmp_path.glob("*before-upgrade*"))
