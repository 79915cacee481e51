"""The calculators on bearings whose figures the user has imported."""

import pytest

from rodcat.calculators.framework.registry import COMMANDS, calculator_named, calculator_names

# Only some figures of each, so that typical ones have to fill in.
FIGURES = """Designation,C (kN),C0 (kN),Mass (kg),Reference speed (rpm)
6205,14.8,,,
6208,32.5,19,0.37,18000
6220,127,93,,
6308,42.3,24,,
22220,433,490,,
30207,63.2,56,,
7208B,36.4,26,,
NJ220E,285,305,,
NU310,90,90,,
"""


@pytest.fixture
def with_own(cli, tmp_path):
    (tmp_path / "own.csv").write_text(FIGURES, encoding="utf-8")
    database = ("--db", tmp_path / "own.sqlite")
    assert cli("ratings import", tmp_path / "own.csv", *database).status == 0
    return lambda command: cli(command, *database)


def test_every_example_answers(with_own):
    for name in calculator_names():
        command = name if name in COMMANDS else f"calc {name}"
        for example in calculator_named(name).examples:
            assert with_own(f"{command} {example}").status == 0, (command, example)


@pytest.mark.parametrize(("number", "whose"), [("6208", "your own rating"), ("6205", "typical")])
@pytest.mark.parametrize(
    ("command", "label"),
    [("lube {} --rpm 1450 --full", "Mass"), ("calc reference-speed {}", "In catalogues")],
)
def test_each_figure_is_named_as_own_or_typical(with_own, command, label, number, whose):
    lines = with_own(command.format(number)).out.splitlines()
    assert next(line for line in lines if line.strip().startswith(label)).endswith(whose)
