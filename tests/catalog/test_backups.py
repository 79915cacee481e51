"""``rodcat db``, its backups and restores."""

import shutil
from contextlib import closing
from pathlib import Path

import pytest
from sqlalchemy import make_url

from rodcat.catalog import open_catalog
from rodcat.catalog.storage import backups
from rodcat.catalog.storage.location import connect
from rodcat.errors import StorageError


@pytest.fixture
def add(add_user_rows):
    def to(address, number):
        with open_catalog(address) as catalog, catalog.writing() as session:
            add_user_rows(session.connection(), number)

    return to


@pytest.fixture
def backup_file(filled_file, add, tmp_path):
    """A backup with one own rating and one stock row."""
    add(shutil.copy(filled_file, tmp_path / "origin.sqlite"), 1)
    with open_catalog(tmp_path / "origin.sqlite") as catalog:
        return backups.back_up(catalog, tmp_path / "backup.sqlite").backup


def test_db_says_where_the_data_is_and_never_the_password(cli, store, database, add):
    add(database, 1)
    shown, told = cli("db --db", database), cli("db --json --db", database)
    (record,) = told.records
    assert record["user_rows"]["own_figures"] == record["user_rows"]["stock_rows"] == 1
    assert record["shipped_rows"]["sizes"] == len(store.sizes())
    if "://" in database:
        url = make_url(database)
        assert record["database"] == f"postgresql://{url.username}@{url.host}:{url.port}/{url.database}"
        assert url.password not in shown.out + shown.err + told.out
    else:
        assert (record["database"], record["engine"]) == (database, "sqlite")


def test_a_restore_brings_back_the_backup_and_keeps_what_it_replaces(cli, store, database, add, user_rows):
    add(database, 1)
    earlier = user_rows(database)
    backup = cli("db backup --json --db", database).records[0]["backup"]
    assert not list(Path(backup).parent.glob("*-wal"))
    add(database, 2)
    later = user_rows(database)
    kept = cli("db restore --json", backup, "--db", database).records[0]["kept"]
    assert user_rows(database) == earlier != later
    assert "Backup restored" in cli("db restore", kept, "--db", database).out
    assert user_rows(database) == later


def test_a_backup_moves_a_store_to_a_new_database(cli, database, backup_file, add, user_rows):
    assert cli("db --json restore", backup_file, "--db", database).records[0]["kept"] is None
    assert user_rows(database) == user_rows(backup_file)
    add(database, 2)  # the next row's number must not clash with a restored one
    assert [row.id for row in user_rows(database)["own_figures"]] == [1, 2]


def test_a_backup_overwrites_nothing(cli, catalog_file, tmp_path):
    (tmp_path / "taken").write_text("mine")
    refused = cli("db backup", tmp_path / "taken", "--db", catalog_file)
    assert (refused.status, (tmp_path / "taken").read_text()) == (2, "mine")
    assert "exists already" in refused.err
    assert cli("db backup", tmp_path / "missing" / "x.sqlite", "--db", catalog_file).status == 3
    names = {
        cli("db backup --json", tmp_path, "--db", catalog_file).records[0]["backup"] for _turn in range(2)
    }
    assert {Path(name).parent for name in names} == {tmp_path} and len(names) == 2


def test_a_backup_during_a_write_has_what_was_committed(
    store, database, add, add_user_rows, user_rows, tmp_path
):
    add(database, 1)
    before = user_rows(database)
    with store.writing() as session:
        add_user_rows(session.connection(), 2)
        backup = backups.back_up(store, tmp_path / "backup.sqlite")
    assert user_rows(backup.backup) == before


@pytest.mark.parametrize(
    ("fault", "message"),
    [
        ("missing", "There is no backup"),
        ("empty", "not a rodcat backup"),
        ("cut short", "not a rodcat backup, or is damaged"),
        ("DROP TABLE seed_editions", "not a rodcat backup"),
        ("DROP TABLE stock_rows", "not a rodcat backup, or is damaged"),
        ("UPDATE alembic_version SET version_num = '9999'", "newer rodcat"),
    ],
)
def test_a_bad_backup_changes_nothing(cli, catalog_file, backup_file, add, run_sql, fault, message):
    add(catalog_file, 2)
    before = catalog_file.read_bytes()
    if fault == "missing":
        backup_file.unlink()
    elif fault in ("empty", "cut short"):
        backup_file.write_bytes(backup_file.read_bytes()[: 0 if fault == "empty" else 20_000])
    else:
        run_sql(backup_file, fault)
    refused = cli("db restore", backup_file, "--db", catalog_file)
    assert (refused.status, catalog_file.read_bytes()) == (3, before)
    assert message in refused.err


def test_a_restore_that_fails_midway_changes_nothing(
    store, database, backup_file, add, user_rows, monkeypatch
):
    add(database, 2)
    before, copy_rows = user_rows(database), backups._copy_rows

    def copy_then_fail(source, target):
        copied = copy_rows(source, target)
        if target.engine is store.database.engine:
            raise StorageError("power cut")
        return copied

    monkeypatch.setattr(backups, "_copy_rows", copy_then_fail)
    with pytest.raises(StorageError, match="power cut"):
        backups.restore(store.database, backup_file)
    assert user_rows(database) == before


def test_a_damaged_catalog_is_restored_and_its_file_kept(cli, catalog_file, backup_file, user_rows):
    damaged = catalog_file.read_bytes()[:300_000]
    catalog_file.write_bytes(damaged)
    assert cli("db backup --db", catalog_file).status == 3
    kept = cli("db restore --json", backup_file, "--db", catalog_file).records[0]["kept"]
    assert Path(kept).read_bytes() == damaged
    assert user_rows(catalog_file) == user_rows(backup_file)


def test_a_restore_spares_another_programs_database(database, backup_file, run_sql):
    run_sql(database, "CREATE TABLE invoices (total INTEGER)", "INSERT INTO invoices VALUES (7)")
    with closing(connect(database)) as foreign, pytest.raises(StorageError, match="another program"):
        backups.restore(foreign, backup_file)
    assert run_sql(database, "SELECT * FROM invoices") == [(7,)]


DAMAGE_IN_A_VALUE = [
    """UPDATE stock_rows SET cells = '["=007"'""",
    "UPDATE stock_rows SET cells = '7'",
    """UPDATE stock_lists SET layouts = '[{"sheet": "", "heAdings": ["a"], "descriptions": [0]}]'""",
    "UPDATE stock_lists SET imported_at = '2O24-05-17 08:30:00.000000'",
]


@pytest.mark.parametrize("damage", DAMAGE_IN_A_VALUE)
def test_damage_in_a_value_is_neither_backed_up_nor_restored(
    cli, catalog_file, backup_file, add, run_sql, user_rows, tmp_path, damage
):
    add(catalog_file, 2)
    run_sql(catalog_file, damage)
    refused = cli("db backup", tmp_path / "new.sqlite", "--db", catalog_file)
    assert (refused.status, "damaged" in refused.err, (tmp_path / "new.sqlite").exists()) == (3, True, False)
    assert cli("db restore", backup_file, "--db", catalog_file).status == 0
    sound = user_rows(backup_file)
    run_sql(backup_file, damage)
    assert cli("db restore", backup_file, "--db", catalog_file).status == 3
    assert user_rows(catalog_file) == sound


@pytest.mark.parametrize("stopped_in", ["rodcat.catalog.Catalog.bring_up_to_date", "shutil.copyfile"])
def test_a_restore_that_is_stopped_leaves_a_damaged_catalog_damaged(
    cli, catalog_file, backup_file, monkeypatch, stopped_in
):
    def stop(*arguments):
        raise KeyboardInterrupt

    damaged = catalog_file.read_bytes()[:300_000]
    catalog_file.write_bytes(damaged)
    with monkeypatch.context() as patch:
        patch.setattr(stopped_in, stop)
        assert cli("db restore", backup_file, "--db", catalog_file).status == 130
    assert catalog_file.read_bytes() == damaged
    assert cli("stock list --db", catalog_file).status == 3
