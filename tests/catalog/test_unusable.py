"""A database that cannot be used gets a clear message and is left untouched."""

import os
import shutil
import socket
import sys
import tempfile
from contextlib import closing
from pathlib import Path

import pytest
from sqlalchemy import inspect, make_url, text

from rodcat.catalog import open_catalog
from rodcat.catalog.storage import database as database_module
from rodcat.catalog.storage import sqlite
from rodcat.catalog.storage.location import connect
from rodcat.errors import InputError, StorageError

unix_only = pytest.mark.skipif(os.name != "posix", reason="needs Unix users and limits")
SECRET = "hunter2"


def contents(folder):
    return {path.name: path.read_bytes() for path in folder.iterdir()}


def assert_refused_untouched(path, message):
    before = contents(path.parent)
    with pytest.raises(StorageError, match=message) as refusal, open_catalog(path) as catalog:
        catalog.sizes()
    assert str(path) in str(refusal.value)
    assert contents(path.parent) == before


@pytest.mark.parametrize(
    "damage",
    [
        lambda data: b"Code,Description\n1,6205\n" * 50,
        lambda data: data[: len(data) // 2],
        lambda data: data[:100] + b"\xff" * (len(data) - 100),
        lambda data: data[:200_000] + bytes(200_000) + data[400_000:],
    ],
    ids=["text", "cut short", "overwritten", "a hole"],
)
def test_a_damaged_file(catalog_file, damage):
    catalog_file.write_bytes(damage(catalog_file.read_bytes()))
    assert_refused_untouched(catalog_file, "damaged.*db restore")


def test_an_update_does_not_write_into_a_damaged_file(catalog_file, run_sql, monkeypatch):
    ((page,),) = run_sql(catalog_file, "SELECT rootpage FROM sqlite_master WHERE name = 'stock_rows'")
    ((page_bytes,),) = run_sql(catalog_file, "PRAGMA page_size")
    with catalog_file.open("r+b") as file:
        file.seek((page - 1) * page_bytes)
        file.write(bytes(page_bytes))
    monkeypatch.setattr("rodcat.catalog.catalog.seed_edition", lambda: 1)
    assert_refused_untouched(catalog_file, "damaged")


def test_a_missing_table_is_damage(store, database, run_sql):
    run_sql(database, "DROP TABLE sizes")
    with pytest.raises(StorageError, match="damaged"):
        store.sizes()


@pytest.mark.parametrize("table", ["invoices", "alembic_version"])
def test_another_programs_database(database, run_sql, table):
    run_sql(database, f"CREATE TABLE {table} (version_num TEXT)", f"INSERT INTO {table} VALUES ('0001')")
    if "://" not in database:
        assert_refused_untouched(Path(database), "another program's data")
    with pytest.raises(StorageError, match="another program's data"):
        open_catalog(database)
    with closing(connect(database)) as foreign:
        assert inspect(foreign.engine).get_table_names() == [table]


def test_a_newer_database(store, database, run_sql):
    run_sql(database, "UPDATE alembic_version SET version_num = '9999'")
    with pytest.raises(StorageError, match="newer rodcat"), store.writing():
        pytest.fail("a counter that was already open must not write either")
    store.close()
    if "://" not in database:
        assert_refused_untouched(Path(database), "newer rodcat")
    with pytest.raises(StorageError, match=r"newer rodcat.*Upgrade"):
        open_catalog(database)


def test_a_folder_or_a_place_that_cannot_be_made(tmp_path):
    with pytest.raises(StorageError, match="not a file"):
        open_catalog(tmp_path)
    (tmp_path / "file").touch()
    with pytest.raises(StorageError, match="could not be made"):
        open_catalog(tmp_path / "file" / "sub" / "catalog.sqlite")


@unix_only
@pytest.mark.parametrize(("file_mode", "folder_mode"), [(0o444, 0o777), (0o666, 0o555)])
def test_a_read_only_file_answers_but_takes_no_change(child, tmp_path, file_mode, folder_mode):
    # File modes do not bind root, so the child gives up being root once it has read what it needs:
    # the package may lie in a folder that only root can enter.
    code = """
        import functools, os, shutil, sys
        from rodcat import migrations
        from rodcat.catalog import open_catalog
        from rodcat.errors import StorageError
        from pathlib import Path
        first, path, file_mode, folder_mode = Path(sys.argv[1]), Path(sys.argv[2]), *map(int, sys.argv[3:])
        migrations.revisions = functools.cache(migrations.revisions)
        with open_catalog(first) as catalog:
            sizes = catalog.sizes()
        shutil.copy(first, path).chmod(file_mode)
        path.parent.chmod(folder_mode)
        if os.geteuid() == 0:
            os.setuid(65534)
        with open_catalog(path) as catalog:
            assert catalog.sizes() == sizes
            try:
                with catalog.writing():
                    pass
            except StorageError as error:
                print(error)
    """
    with tempfile.TemporaryDirectory() as folder:
        first, path = tmp_path / "first.sqlite", Path(folder, "catalog.sqlite")
        assert "is read-only for you" in child(code, first, path, file_mode, folder_mode)
        assert contents(path.parent) == {"catalog.sqlite": first.read_bytes()}


def test_a_read_only_server_answers_but_takes_no_change(postgres_database, run_sql, add_user_rows):
    open_catalog(postgres_database).close()
    name = make_url(postgres_database).database
    run_sql(postgres_database, f"ALTER DATABASE {name} SET default_transaction_read_only = on")
    with open_catalog(postgres_database) as catalog:
        assert catalog.sizes()
        with pytest.raises(StorageError, match="read-only for you"), catalog.writing() as session:
            add_user_rows(session.connection())


def test_a_full_disk_keeps_what_was_there(file_catalog, catalog_file, add_user_rows, user_rows):
    with file_catalog.writing() as session:
        add_user_rows(session.connection())
    before = user_rows(catalog_file)
    with (
        pytest.raises(StorageError, match=r"is full\. Nothing was changed"),
        file_catalog.writing() as session,
    ):
        session.execute(text("PRAGMA max_page_count = 1"))  # SQLite raises this to the pages in use
        session.execute(text("DELETE FROM stock_rows"))
        session.execute(text("UPDATE own_figures SET file = hex(zeroblob(5000000))"))
    assert user_rows(catalog_file) == before


def test_a_servers_full_disk_is_named(postgres_database):
    full = "DO $$ BEGIN RAISE 'could not extend file' USING ERRCODE = 'disk_full'; END $$"
    with (
        open_catalog(postgres_database) as catalog,
        pytest.raises(StorageError, match="is full"),
        catalog.writing() as session,
    ):
        session.execute(text(full))


@unix_only
def test_a_disk_that_fills_during_first_use_or_a_backup(child, tmp_path):
    code = """
        import resource, sys
        from pathlib import Path
        from rodcat.catalog import open_catalog
        from rodcat.catalog.storage.backups import back_up
        from rodcat.errors import StorageError
        folder = Path(sys.argv[1])
        catalog = open_catalog(folder / "whole.sqlite")
        resource.setrlimit(resource.RLIMIT_FSIZE, (40_000, 40_000))
        for work, name in ((open_catalog, "new"), (lambda path: back_up(catalog, path), "backup")):
            try:
                work(folder / f"{name}.sqlite")
            except StorageError as error:
                print(error)
    """
    first_use, backup = child(code, tmp_path).splitlines()
    assert "new.sqlite is full" in first_use
    assert "backup.sqlite is full" in backup
    assert not [path for path in tmp_path.iterdir() if path.is_dir() or "backup" in path.name]
    with open_catalog(tmp_path / "new.sqlite") as catalog:
        assert catalog.sizes()


def test_a_second_writer_is_told_to_wait_while_a_reader_goes_on(
    store, database, monkeypatch, add_user_rows, user_rows
):
    monkeypatch.setattr(database_module, "LONGEST_WAIT_S", 0.05)
    monkeypatch.setattr(sqlite, "SHORT_WAIT_S", 0.05)
    with store.writing() as session:
        add_user_rows(session.connection())
        with open_catalog(database) as other:
            assert user_rows(database)["own_figures"] == []
            with pytest.raises(StorageError, match="still writing"), other.writing():
                pytest.fail("two writers at once")
    assert len(user_rows(database)["own_figures"]) == 1


def test_a_write_that_is_interrupted_is_undone(store, database, add_user_rows, user_rows):
    with pytest.raises(KeyboardInterrupt), store.writing() as session:
        add_user_rows(session.connection())
        raise KeyboardInterrupt
    assert not any(user_rows(database).values())


@pytest.fixture
def closed_port():
    with socket.socket() as held:  # bound but not listening, so that nothing else can answer on it
        held.bind(("127.0.0.1", 0))
        yield held.getsockname()[1]


@pytest.mark.parametrize(
    "address",
    [
        "postgresql://clerk:{secret}@127.0.0.1:{port}/stores",
        "postgres://clerk:{secret}%40%2F@127.0.0.1:{port}/stores",
        "postgresql://clerk@127.0.0.1:{port}/stores?password={secret}",
        "postgresql+psycopg2://clerk:{secret}@127.0.0.1:{port}/stores",
    ],
)
def test_an_unreachable_server_is_named_without_its_password(address, closed_port):
    pytest.importorskip("psycopg")
    with pytest.raises(
        StorageError, match=f"no connection to postgresql://clerk@127.0.0.1:{closed_port}/stores"
    ) as refusal:
        open_catalog(address.format(secret=SECRET, port=closed_port))
    assert SECRET not in str(refusal.value)
    assert refusal.value.__cause__ is None


@pytest.mark.parametrize(
    "address",
    [
        "postgresql://clerk:a@{secret}@127.0.0.1/stores",
        "postgresql://clerk:{secret}/stores",
        "postgresql:/clerk:{secret}@127.0.0.1/stores",
        "postgresql//clerk:{secret}@127.0.0.1/stores",
        "'postgresql://clerk:{secret}@127.0.0.1/stores'",
        "clerk:{secret}@127.0.0.1/stores",
        "host=127.0.0.1 password={secret}",
        "mysql://clerk:{secret}@127.0.0.1/stores",
        ":memory:",
        "sqlite://",
    ],
)
def test_a_mistyped_address_is_refused_without_being_quoted(address):
    with pytest.raises(InputError) as refusal:
        connect(address.format(secret=SECRET))
    assert SECRET not in str(refusal.value)


def test_a_wrong_password_is_not_repeated(postgres_database):
    address = make_url(postgres_database).set(password=SECRET).render_as_string(hide_password=False)
    with pytest.raises(StorageError, match="password authentication failed") as refusal:
        open_catalog(address)
    assert SECRET not in str(refusal.value)


def test_a_missing_driver_names_the_extra(monkeypatch, closed_port):
    monkeypatch.setitem(sys.modules, "psycopg", None)
    with pytest.raises(StorageError, match=r"rodcat\[postgres\]"):
        open_catalog(f"postgresql://clerk@127.0.0.1:{closed_port}/stores")


@pytest.mark.parametrize("name", ["año #1?%20.sqlite", "clerk@stores.sqlite", "postgres.sqlite"])
def test_a_files_name_is_taken_as_it_is(filled_file, tmp_path, monkeypatch, name):
    monkeypatch.chdir(tmp_path)
    shutil.copy(filled_file, name)
    with open_catalog(name) as catalog:
        assert catalog.database.name == str(tmp_path / name)
    assert os.listdir() == [name]


def test_the_database_is_the_one_named_then_rodcat_db_then_the_users_own(tmp_path, monkeypatch):
    monkeypatch.setenv("RODCAT_DB", f"sqlite:///{tmp_path}/variable.sqlite")
    assert connect(tmp_path / "named.sqlite").name == str(tmp_path / "named.sqlite")
    assert connect().name == str(tmp_path / "variable.sqlite")
    monkeypatch.setenv("RODCAT_DB", "")
    assert Path(connect().name).parts[-2:] == ("rodcat", "catalog.sqlite")
