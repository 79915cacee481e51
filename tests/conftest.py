import csv
import json
import shlex
from dataclasses import dataclass
from pathlib import Path

import pytest
from hypothesis import HealthCheck, settings

from rodcat.language import set_language

pytest_plugins = ["tests.database_fixtures", "tests.file_fixtures"]

SHARED = Path(__file__).resolve().parents[2] / "shared"

settings.register_profile(
    "seeded", derandomize=True, deadline=None, database=None, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")


@pytest.fixture(scope="session", autouse=True)
def private_folders(tmp_path_factory):
    """Keep every test away from the user's own data, settings and language."""
    home = tmp_path_factory.mktemp("home")
    with pytest.MonkeyPatch.context() as patch:
        for variable in ("XDG_DATA_HOME", "XDG_CONFIG_HOME", "XDG_CACHE_HOME", "XDG_STATE_HOME"):
            patch.setenv(variable, str(home / variable.lower()))
        patch.setenv("RODCAT_DB", str(home / "catalog.sqlite"))
        patch.setenv("RODCAT_LANG", "en")
        patch.setenv("COLUMNS", "100")
        yield


@pytest.fixture(autouse=True)
def english():
    set_language("en")


@pytest.fixture(scope="session")
def shared():
    """The folder of reference material that is kept beside the repository."""
    if not SHARED.is_dir():
        pytest.skip("the reference material in ../shared is absent")
    return SHARED


@pytest.fixture(scope="session")
def shared_rows(shared):
    def read(path):
        with (shared / path).open(encoding="utf-8", newline="") as file:
            return list(csv.DictReader(file))

    return read


@pytest.fixture(scope="session")
def catalog(private_folders):
    """One catalog for the tests that only read."""
    from rodcat.catalog import open_catalog

    with open_catalog() as opened:
        yield opened


@dataclass
class Outcome:
    status: int
    out: str
    err: str

    @property
    def records(self):
        return [json.loads(line) for line in self.out.splitlines()]

    @property
    def results(self):
        assert self.status == 0, self.err
        return self.records[0]["results"]


@pytest.fixture
def cli(capsys):
    """Run a command line in this process: ``cli("life 6205 --fr 2kN --rpm 1450 --json").results``."""
    from rodcat.cli.main import run

    def invoke(command, *more):
        capsys.readouterr()
        status = run([*shlex.split(command), *map(str, more)])
        return Outcome(status, *capsys.readouterr())

    return invoke
