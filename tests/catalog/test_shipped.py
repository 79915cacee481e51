"""The catalog holds what seed/ holds, and follows it."""

import os
import shutil
from concurrent.futures import ThreadPoolExecutor

import pytest
from sqlalchemy import func, select

from rodcat import seed
from rodcat.catalog import catalog as catalog_module
from rodcat.catalog import open_catalog
from rodcat.catalog.models import tables
from rodcat.catalog.storage import seed_rows
from rodcat.catalog.storage.editions import seed_edition
from rodcat.errors import NotFoundError, StorageError
from rodcat.reference.codes import Code, codes
from rodcat.reference.ratings import typical_ratings
from rodcat.reference.sizes import Size, all_sizes
from rodcat.reference.sources import sources
from rodcat.reference.tables import table, table_entries


def test_first_use_stores_all_of_the_seed(database):
    with open_catalog(database) as catalog, catalog.reading() as session:
        assert catalog.sizes() == list(all_sizes())
        listed = [rating for size, rating in catalog.ratings()]
        assert (
            {one for one in typical_ratings() if one.source == "typical"} < {*listed} <= {*typical_ratings()}
        )
        assert catalog.shipped_counts()[tables.StoredRating.__tablename__] == len(list(typical_ratings()))
        stored = session.scalars(select(tables.StoredCode).order_by(tables.StoredCode.position))
        rest = Code._fields[3:]
        assert [(c.maker, c.code, c.affix, *(getattr(c, name) for name in rest)) for c in stored] == list(
            codes()
        )
        stored = session.scalars(select(tables.StoredSource))
        assert {(source.key, source.title, source.location) for source in stored} == set(sources().values())
        assert catalog.table_entries() == list(table_entries().values())
        # By repr, which tells 5 from 5.0.
        assert [repr(catalog.table(name)) for name in table_entries()] == [
            repr(table(name)) for name in table_entries()
        ]


@pytest.mark.parametrize("name", ["nothing", "x' OR '1'='1", "nul\0", "\udcff"])
def test_an_unknown_table_is_not_found(store, name):
    with pytest.raises(NotFoundError, match="rodcat table"):
        store.table(name)


def test_ratings_are_narrowed_by_kind_and_bore(catalog):
    pairs = catalog.ratings("deep_groove_ball", 25)
    assert {"6005", "6205", "6305", "61905"} <= {rating.basic for size, rating in pairs}
    assert {(size.kind, size.d) for size, rating in pairs} == {("deep_groove_ball", 25)}


def test_threads_share_a_catalog(store):
    with ThreadPoolExecutor(20) as threads:
        answers = list(threads.map(lambda turn: store.table_entries(), range(60)))
    assert answers == [list(table_entries().values())] * 60


def test_the_edition_follows_content_and_not_dates_or_places(tmp_path, monkeypatch):
    monkeypatch.setattr(seed, "FOLDER", str(shutil.copytree(seed.FOLDER, tmp_path / "first")))
    first = seed_edition.__wrapped__()
    monkeypatch.setattr(seed, "FOLDER", str(shutil.copytree(seed.FOLDER, tmp_path / "second")))
    sizes = tmp_path / "second" / "sizes" / "deep_groove_ball.csv"
    os.utime(sizes, (0, 0))
    assert seed_edition.__wrapped__() == first
    sizes.write_bytes(sizes.read_bytes().replace(b"6205,25,52,15", b"6205,25,52,16"))
    os.utime(sizes, (0, 0))
    assert seed_edition.__wrapped__() != first


@pytest.fixture
def release(monkeypatch):
    """Open a database as release N would, whose seed has one size, N mm wide. Count the ``loads``."""

    def opened(database, number):
        def read_seed():
            opened.loads += 1
            return {
                tables.StoredSize: [
                    Size("deep_groove_ball", "6205", 25, 52, number, None, 1, "plan")._asdict()
                ]
            }

        monkeypatch.setattr(catalog_module, "seed_edition", lambda: number)
        monkeypatch.setattr(seed_rows, "_read_seed", read_seed)
        return open_catalog(database)

    opened.loads = 0
    return opened


def test_two_releases_each_read_their_own_rows_and_load_them_once(database, release):
    for number in (15, 16, 15, 16, 15):
        with release(database, number) as catalog:
            assert [size.B for size in catalog.sizes()] == [number]
    assert release.loads == 2


def test_old_editions_go_and_the_users_rows_stay(database, release, add_user_rows, user_rows):
    with release(database, 1) as catalog, catalog.writing() as session:
        add_user_rows(session.connection())
    before = user_rows(database)
    for number in range(2, 12):
        release(database, number).close()
    with release(database, 11) as catalog, catalog.reading() as session:
        assert (
            session.scalar(select(func.count()).select_from(tables.StoredSize))
            == catalog.database.editions_kept
        )
    assert user_rows(database) == before


def test_an_open_catalog_outlives_the_eviction_of_its_edition(database, release):
    with release(database, 1) as waiting:
        for number in range(2, 11):
            release(database, number).close()
        assert len(waiting.sizes()) == 1
        assert release.loads == 11


def test_a_broken_seed_file_is_named_and_spoils_nothing(catalog_file, monkeypatch, run_sql):
    def broken():
        raise ValueError("could not convert string to float: '1,5'")

    before = run_sql(catalog_file, "SELECT count(*) FROM sizes")
    monkeypatch.setattr(catalog_module, "seed_edition", lambda: 1)
    monkeypatch.setattr(seed_rows, "all_sizes", broken)
    with pytest.raises(StorageError, match=r"shipped data .* could not be read .*1,5"):
        open_catalog(catalog_file)
    assert run_sql(catalog_file, "SELECT count(*) FROM sizes") == before


def test_alembic_is_imported_only_when_the_schema_is_behind(tmp_path, child):
    code = """
        import sys, rodcat
        rodcat.open_catalog(sys.argv[1]).close()
        print("alembic" in sys.modules)
    """
    assert [child(code, tmp_path / "new.sqlite").strip() for _turn in range(2)] == ["True", "False"]


@pytest.mark.parametrize(
    ("change", "command"),
    [
        ("UPDATE codes SET meaning = 'As stored' WHERE code = 'LLU'", "search LLU"),
        *(
            ("UPDATE sources SET title = 'As stored'", command)
            for command in ("search LLU", "show 6205", "table iso-vg", "clearance 6205 --full")
        ),
    ],
)
def test_what_the_catalog_stores_is_what_is_read(cli, catalog_file, run_sql, change, command):
    run_sql(catalog_file, change)
    assert "As stored" in cli(command, "--db", catalog_file).out


@pytest.mark.parametrize(("table", "command"), [("codes", "search LLU"), ("sources", "show 6205")])
def test_an_emptied_table_is_damage_and_seed_does_not_stand_in(cli, catalog_file, run_sql, table, command):
    run_sql(catalog_file, f"DELETE FROM {table}")
    refused = cli(command, "--db", catalog_file)
    assert (refused.status, "damaged" in refused.err) == (3, True)
