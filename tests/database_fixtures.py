"""The ``database`` fixture, which runs a test on both engines."""

import os
import uuid

import pytest


@pytest.fixture
def postgres_database():
    """The URL of a new, empty database on the server that RODCAT_TEST_POSTGRES names."""
    server = os.environ.get("RODCAT_TEST_POSTGRES")
    if not server:
        pytest.skip("RODCAT_TEST_POSTGRES names no server; .ci/postgres starts one")
    from sqlalchemy import NullPool, create_engine, make_url

    url = make_url(server)
    name = f"rodcat_test_{uuid.uuid4().hex}"
    engine = create_engine(
        url.set(drivername="postgresql+psycopg"), isolation_level="AUTOCOMMIT", poolclass=NullPool
    )
    with engine.connect() as connection:
        connection.exec_driver_sql(f"CREATE DATABASE {name}")
        yield url.set(database=name).render_as_string(hide_password=False)
        connection.exec_driver_sql(f"DROP DATABASE {name} WITH (FORCE)")


@pytest.fixture(params=["sqlite", "postgres"])
def database(request, tmp_path):
    """The address of a database that holds nothing yet."""
    if request.param == "postgres":
        return request.getfixturevalue("postgres_database")
    return str(tmp_path / "catalog.sqlite")
