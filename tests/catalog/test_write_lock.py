"""A counter that stalls while it writes to PostgreSQL."""

import getpass

import pytest
from sqlalchemy import text

from rodcat.catalog import open_catalog
from rodcat.catalog.storage import database, postgres
from rodcat.errors import StorageError


def test_a_waiting_writer_is_told_who_holds_the_lock(postgres_database, monkeypatch):
    monkeypatch.setattr(database, "LONGEST_WAIT_S", 0)
    with open_catalog(postgres_database) as catalog, catalog.writing() as session:
        process = session.scalar(text("SELECT pg_backend_pid()"))
        with (
            pytest.raises(StorageError, match=f"rodcat {getpass.getuser()}@.*server process {process}"),
            catalog.writing(),
        ):
            pytest.fail("two writers at once")


@pytest.mark.parametrize("server_timeout_ms", [100, 0], ids=["by the server", "by the waiting counter"])
def test_a_stalled_writer_is_ended_and_its_work_undone(
    postgres_database, monkeypatch, add_user_rows, user_rows, server_timeout_ms
):
    with (
        open_catalog(postgres_database) as catalog,
        pytest.raises(StorageError, match=r"silent for too long|no connection"),
        catalog.writing() as stalled,
    ):
        assert stalled.scalar(text("SHOW idle_in_transaction_session_timeout")) == "90s"
        add_user_rows(stalled.connection(), 1)
        stalled.execute(text(f"SET LOCAL idle_in_transaction_session_timeout = {server_timeout_ms}"))
        if not server_timeout_ms:
            monkeypatch.setattr(postgres, "LONGEST_SILENCE_S", 2)
        with catalog.writing() as waiting:
            add_user_rows(waiting.connection(), 2)
    assert [row.number for row in user_rows(postgres_database)["own_figures"]] == ["6202"]
