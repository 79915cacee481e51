import pytest

from rodcat.reference.tables import table_entries
from rodcat.sheets.layout import sheet_text
from rodcat.sheets.table import table_sheet


def test_the_list_has_every_table(cli):
    assert sorted(record["name"] for record in cli("table --json").records) == sorted(table_entries())


def test_every_table_prints_within_80_columns_with_its_source(catalog):
    for entry in catalog.table_entries():
        text = sheet_text(table_sheet(entry.name, catalog), 80)
        assert "Sources: " in text and max(map(len, text.splitlines())) <= 80, entry.name


def test_ranges_and_deviations_share_a_cell(cli):
    assert "10–18 0–9 3–18 11–25 18–33 25–45" in " ".join(cli("table clearance-deep-groove").out.split())
    assert "10–18 0/-8 0/-7 0/-5 0/-4 0/-2.5" in " ".join(cli("table tolerance-radial-bore").out.split())
    assert ">1219.2 +127/0 – +76/0" in " ".join(cli("table tolerance-inch-bore").out.split())


def test_json_has_the_figures_as_numbers(cli):
    rows = cli("table clearance-motor-ball --json").results["rows"]
    assert rows[0] == {"over_mm": 10, "upto_mm": 18, "CM_min": 4, "CM_max": 11}


@pytest.mark.parametrize(
    ("words", "names"),
    [
        ("Required_Life", ["required-life"]),
        ("desalineación", ["misalignment"]),
        ("clearance spherical", ["clearance-spherical"]),
        ("juego esféricos", ["clearance-spherical", "clearance-spherical-k"]),
    ],
)
def test_words_find_a_table_or_narrow_the_list(cli, words, names):
    assert [record["name"] for record in cli(f"table {words} --json").records] == names


@pytest.mark.parametrize(("name", "hint"), [("noize", "noise"), ("zzzz", "lists them"), ("??", "lists them")])
def test_an_unknown_table_is_told_what_there_is(cli, name, hint):
    outcome = cli("table", name)
    assert outcome.status == 1 and hint in outcome.err


def test_no_table_shows_people_an_internal_key(catalog):
    for entry in catalog.table_entries():
        assert "_" not in sheet_text(table_sheet(entry.name, catalog), 200), entry.name


@pytest.mark.parametrize(
    ("name", "column", "key", "english", "spanish"),
    [
        ("shaft-fits", "rotating", "inner both", "inner ring /", "aro interior /"),
        ("thrust-fits", "seat", "shaft", "Housing axial load", "Alojamiento solo carga"),
        ("grease-mixing", "in_bearing", "lithium", "Polyurea no", "Poliurea no"),
        ("grease-mixing", "lithium", "yes", "Lithium yes", "Litio sí"),
        ("friction-factors", "id", "deep_groove_ball", "Deep groove", "Rígido"),
    ],
)
def test_people_see_words_and_scripts_keys(cli, name, column, key, english, spanish):
    for language, words in (("en", english), ("es", spanish)):
        assert words in " ".join(cli(f"table {name} --lang {language}").out.split())
        assert cli(f"table {name} --lang {language} --json").results["rows"][0][column] == key


def test_a_rows_source_is_a_number_in_the_list_of_sources(cli):
    table, _heading, sources = " ".join(cli("table load-factors-angular").out.split()).partition("Sources:")
    assert "[1]" in table and "N14" not in table and "[1] NSK" in sources
