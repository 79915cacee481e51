"""``rodcat.calculate``, and what the runner does for every calculator."""

import re
import sqlite3
from dataclasses import replace
from decimal import Decimal
from string import Formatter

import pytest

import rodcat
from rodcat.calculators.framework.declaration import Subject
from rodcat.calculators.framework.registry import COMMANDS, calculator_named, calculator_names
from rodcat.errors import InputError, NotFoundError
from rodcat.reference.kinds import KindRow, kinds

CALCULATORS = [calculator_named(name) for name in calculator_names()]
EXAMPLES = [
    f"{'' if one.name in COMMANDS else 'calc '}{one.name} {example}"
    for one in CALCULATORS
    for example in one.examples
]


@pytest.mark.parametrize("load", [2500, 2500.0, "2.5kN", "2,5 kN", Decimal(2500)])
def test_an_input_is_a_number_or_a_text_with_a_unit(catalog, load):
    answer = rodcat.calculate("life", 6208, fr=load, fa=0, rpm=900, c="30kN", catalog=catalog)
    assert answer.results["L10h"] == pytest.approx(12**3 * 1e6 / 60 / 900)
    assert (answer.calculator, answer.designation) == ("life", "6208")


def test_a_number_with_three_decimals_has_one_reading(catalog):
    answer = rodcat.calculate("life", "6208", fr=500.125, rpm=900, catalog=catalog)
    assert answer.results["P_N"] == 500.125


def test_it_gives_what_the_command_prints(cli):
    answer = rodcat.calculate("fit", "6208", shaft="k5")
    assert answer.results == cli("fit 6208 --shaft k5 --json").results
    assert "Shaft k5" in str(answer)
    assert rodcat.calculate("clearance", "6205").classes["C3"] == {"min_um": 13, "max_um": 28}  # ISO 5753-1


@pytest.mark.parametrize(
    ("name", "inputs", "words"),
    [
        ("life", {"Fa": 900}, "Did you mean 'fa'?"),
        ("life", {"rmp": 900}, "Did you mean 'rpm'?"),
        ("life", {"wobble": 1}, "Choose from: fr, fa, rpm"),
        ("lfie", {}, "Did you mean 'life'?"),
        ("life", {"fa": True}, "Give a number or a text"),
        ("life", {"fa": [1, 2]}, "Give a number or a text"),
        ("life", {"fa": float("nan")}, "not a number"),
        ("life", {"fa": 10**400}, "too large"),
        ("life", {"ep": "perhaps"}, "yes, no"),
        ("life", {"fr": 2}, "Radial load Fr (fr): 2 N is next to nothing"),
        ("viscosity", {}, "has no input 'fr'"),
    ],
)
def test_a_slip_is_refused_with_the_likely_cure(catalog, name, inputs, words):
    with pytest.raises(rodcat.RodcatError, match=re.escape(words)):
        rodcat.calculate(name, "6208", catalog=catalog, **{"fr": 2500, "rpm": 900, **inputs})


@pytest.mark.parametrize("calculator", CALCULATORS, ids=calculator_names())
def test_a_new_kind_gets_nothing_until_its_row_says_so(catalog, monkeypatch, calculator):
    rod_end = KindRow("rod_end", "rod_end", frozenset({"all", "rod_end"}), "Rod end", frozenset())
    monkeypatch.setitem(kinds(), "rod_end", rod_end)
    bearing = catalog.resolve("6208")
    added = replace(bearing, designation=replace(bearing.designation, kind="rod_end", family="rod_end"))
    words = "takes no bearing" if calculator.subject is Subject.NOTHING else "Rod end: .* Ask its maker"
    with pytest.raises((InputError, NotFoundError), match=words):
        rodcat.calculate(calculator.name, added, catalog=catalog)


@pytest.mark.parametrize("example", EXAMPLES)
def test_a_sheet_fits_one_screen_and_json_has_everything(cli, monkeypatch, example):
    monkeypatch.setenv("COLUMNS", "80")
    short, whole = cli(example).out, cli(example, "--full").out
    assert 0 < len(short.splitlines()) <= 24
    assert "--full" in short.splitlines()[-1] and "--full" not in whole
    assert not re.search(r"\{[a-z_:]+\}", whole), "an input's name is not spelt"
    assert cli(example, "--json").out == cli(example, "--json", "--full", "--inch").out


@pytest.mark.parametrize("calculator", CALCULATORS, ids=calculator_names())
def test_no_input_takes_a_name_of_the_runners_and_no_help_spells_an_option(calculator):
    assert not {one.name for one in calculator.inputs} & {"name", "text", "maker", "catalog", "full", "inch"}
    for one in calculator.inputs:
        assert not re.search("--[a-z]", "".join(text for text, *_field in Formatter().parse(one.help)))


@pytest.mark.parametrize("command", ["life 6205 --fr 2kN --rpm 1450", "lube 6205 --rpm 1450"])
@pytest.mark.parametrize("entries_too", [False, True])
def test_tables_come_from_the_catalog_alone(cli, tmp_path, monkeypatch, command, entries_too):
    from rodcat.catalog.models.tables import StoredTable, StoredTableRow

    path = tmp_path / "catalog.sqlite"
    monkeypatch.setenv("RODCAT_DB", str(path))
    assert cli(command).status == 0
    tables = f"FROM {StoredTable.__tablename__} WHERE subject IN ('life', 'lubrication')"
    connection = sqlite3.connect(path)
    with connection:
        connection.execute(
            f"DELETE FROM {StoredTableRow.__tablename__} WHERE table_name IN (SELECT name {tables})"
        )
        if entries_too:
            connection.execute(f"DELETE {tables}")
    connection.close()
    outcome = cli(command)
    assert (outcome.status, outcome.out, "has lost its table" in outcome.err) == (3, "", True)
