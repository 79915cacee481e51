"""The catalog's file and its copies: emptied, read while written, and as on Windows, by simulation."""

import os
import shutil
import sqlite3
import stat
from contextlib import closing
from pathlib import Path, PureWindowsPath

import pytest

from rodcat import seed
from rodcat.catalog import open_catalog
from rodcat.catalog.storage import editions
from rodcat.catalog.storage.files import finished_file
from rodcat.catalog.storage.sqlite import SqliteDatabase
from rodcat.catalog.storage.sqlite_files import create_atomically, uri_of
from rodcat.errors import StorageError


@pytest.mark.parametrize("bytes_left", [0, 1, 60, 4096])
def test_a_catalog_that_was_emptied_is_not_taken_for_a_new_one(cli, tmp_path, bytes_left):
    path = tmp_path / "catalog.sqlite"
    backup = cli("db backup --json --db", path).records[0]["backup"]
    os.truncate(path, bytes_left)
    refused = cli("stock list --db", path)
    assert (refused.status, path.stat().st_size) == (3, bytes_left)
    assert "db restore" in refused.err
    assert cli("db restore", backup, "--db", path).status == 0
    assert cli("show 6205 --db", path).status == 0


def test_an_empty_file_that_never_held_a_catalog_becomes_one_and_says_so(cli, tmp_path):
    (tmp_path / "made.sqlite").touch()
    first, second = (cli("show 6205 --db", tmp_path / "made.sqlite") for _ in range(2))
    assert (first.status, second.status, second.err) == (0, 0, "")
    assert "was an empty file" in first.err


def test_a_new_catalog_is_never_an_empty_file_and_replaces_none(tmp_path):
    path = tmp_path / "catalog.sqlite"
    create_atomically(path)
    assert path.read_bytes().startswith(b"SQLite format 3")
    path.write_bytes(b"another's")
    create_atomically(path)
    assert [one.read_bytes() for one in tmp_path.iterdir()] == [b"another's"]


@pytest.mark.parametrize("writer_is_first", [False, True])
def test_a_read_only_user_reads_one_state_while_another_writes(catalog_file, writer_is_first):
    count = "SELECT count(*) FROM sizes WHERE source != ''"
    with closing(SqliteDatabase(catalog_file, only_read=True)) as reader:
        writer = sqlite3.connect(catalog_file, isolation_level=None)
        if writer_is_first:
            writer.execute(count).close()
        with reader.reading() as connection:
            writer.executescript("DELETE FROM sizes; VACUUM")
            writer.close()
            assert connection.exec_driver_sql(count).scalar() > 9000
        with reader.reading() as connection:
            assert connection.exec_driver_sql(count).scalar() == 0


def test_line_ends_do_not_change_the_edition(tmp_path, monkeypatch):
    shipped = editions.seed_edition()
    folder = shutil.copytree(seed.FOLDER, tmp_path / "seed")
    for path in folder.rglob("*.csv"):
        path.write_bytes(path.read_bytes().replace(b"\n", b"\r\n"))
    monkeypatch.setattr(seed, "FOLDER", str(folder))
    assert editions.seed_edition.__wrapped__() == shipped
    (folder / "kinds.csv").write_text("kind\n")
    assert editions.seed_edition.__wrapped__() != shipped


@pytest.mark.skipif(os.name != "posix", reason="a folder stands in for the server")
def test_sqlite_opens_a_path_on_a_share(tmp_path):
    # Unix reads //tmp/x as /tmp/x, so the first folder of the path plays the server.
    on_share = PureWindowsPath(f"/{tmp_path}/año 1.sqlite")
    assert on_share.drive.startswith("\\\\")
    with closing(sqlite3.connect(f"{uri_of(on_share)}?mode=rwc", uri=True)) as connection:
        connection.execute("CREATE TABLE made (a)")
    assert os.listdir(tmp_path) == ["año 1.sqlite"]


def test_a_draft_lies_in_its_targets_folder_and_so_inherits_its_permissions(tmp_path):
    (tmp_path / "plain").touch()
    with finished_file(tmp_path / "copy") as draft:
        assert draft.parent == tmp_path
    assert (tmp_path / "copy").stat().st_mode == (tmp_path / "plain").stat().st_mode
    (tmp_path / "copy").chmod(0o660)
    with finished_file(tmp_path / "copy"):
        pass
    assert os.name != "posix" or stat.S_IMODE((tmp_path / "copy").stat().st_mode) == 0o660


def test_a_file_that_is_open_in_excel_is_named_as_such_and_kept(tmp_path, monkeypatch):
    def refuse(draft, target):
        raise PermissionError(13, "Access is denied")

    target = tmp_path / "stock.xlsx"
    target.write_text("old")
    monkeypatch.setattr(Path, "replace", refuse)
    with pytest.raises(StorageError, match="open in Excel") as refusal, finished_file(target) as draft:
        draft.write_text("new")
    assert "disk" not in str(refusal.value).replace(str(target), "")
    assert [path.read_text() for path in tmp_path.iterdir()] == ["old"]


def test_damaged_json_in_a_shipped_table_is_damage(catalog_file, run_sql):
    run_sql(catalog_file, "UPDATE reference_rows SET cells = substr(cells, 2)")
    with open_catalog(catalog_file) as catalog, pytest.raises(StorageError, match="damaged"):
        catalog.table("iso-vg")
