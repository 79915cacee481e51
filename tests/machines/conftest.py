import pytest
import xlsxwriter

from rodcat.catalog import open_catalog
from rodcat.machines import RegisterOptions, import_register
from rodcat.machines.positions import fetch_positions
from rodcat.machines.storage import reading_machines
from rodcat.stock.importing import import_stock


@pytest.fixture(scope="session")
def fresh_bytes(tmp_path_factory):
    path = tmp_path_factory.mktemp("machines") / "catalog.sqlite"
    open_catalog(path).close()
    return path.read_bytes()


@pytest.fixture
def plant(fresh_bytes, tmp_path, monkeypatch):
    """An empty catalog, which commands use too."""
    path = tmp_path / "catalog.sqlite"
    path.write_bytes(fresh_bytes)
    monkeypatch.setenv("RODCAT_DB", str(path))
    with open_catalog(path) as opened:
        yield opened


@pytest.fixture
def saved(tmp_path):
    """Save a text as CSV, or {sheet: text with bars between its cells} as a workbook."""

    def save(content, name="motors"):
        if isinstance(content, str):
            (path := tmp_path / f"{name}.csv").write_text(content.lstrip("\n"), encoding="utf-8")
            return path
        with xlsxwriter.Workbook(path := tmp_path / f"{name}.xlsx", {"strings_to_formulas": False}) as book:
            for title, text in content.items():
                sheet = book.add_worksheet(title)
                for number, line in enumerate(text.lstrip("\n").splitlines()):
                    sheet.write_row(
                        number, 0, [int(cell) if cell.isdigit() else cell for cell in line.split("|")]
                    )
        return path

    return save


@pytest.fixture
def fit(plant, saved):
    def imported(content, file="motors", catalog=plant, **options):
        return import_register(catalog, saved(content, file), RegisterOptions(**options))

    return imported


@pytest.fixture
def hold(plant, saved):
    return lambda content, file="store", catalog=plant: import_stock(catalog, saved(content, file))


@pytest.fixture
def positions(plant):
    def read(catalog=plant):
        with reading_machines(catalog) as (session, reader):
            return fetch_positions(session, reader)

    return read


@pytest.fixture
def fitted(positions):
    """Return each position as "tag|position|basic number"."""
    return lambda **options: [
        f"{one.machine.tag}|{one.position}|{one.designation.basic or '?'}" for one in positions(**options)
    ]
