import os
import subprocess
import sys
from pathlib import Path

import pytest
import typer

from rodcat.calculators.framework.registry import COMMANDS as OWN_COMMANDS
from rodcat.calculators.framework.registry import calculator_named, calculator_names
from rodcat.cli import options
from rodcat.cli.application import application
from rodcat.cli.main import COMMANDS

MANUAL = Path(__file__).resolve().parents[2] / "docs" / "commands.md"


def command_paths():
    options.command_words = []
    root = typer.main.get_command(application(list(dict.fromkeys(COMMANDS.values()))))
    for name, command in root.commands.items():
        yield name
        yield from (f"{name} {inner}" for inner in getattr(command, "commands", ()))


@pytest.mark.parametrize("path", list(command_paths()))
def test_every_command_has_examples_and_is_documented(cli, path):
    outcome = cli(f"{path} --help")
    assert outcome.status == 0
    assert f"rodcat {path}" in outcome.out.partition("Examples:")[2]
    assert f"`{path}" in MANUAL.read_text(encoding="utf-8")


@pytest.mark.parametrize("name", calculator_names())
def test_a_calculators_examples_run(cli, name):
    for example in calculator_named(name).examples:
        assert cli(f"{'' if name in OWN_COMMANDS else 'calc'} {name} {example} --json").results


@pytest.mark.parametrize(
    ("typed", "offered"),
    [("rodcat cle", "clearance"), ("rodcat life 6205 --r", "--rpm"), ("rodcat stock i", "import")],
)
def test_shell_completion(typed, offered):
    words = {
        "COMP_WORDS": typed,
        "COMP_CWORD": str(len(typed.split()) - 1),
        "_RODCAT_COMPLETE": "complete_bash",
    }
    done = subprocess.run(
        [sys.executable, "-m", "rodcat"], env=os.environ | words, capture_output=True, text=True, check=True
    )
    assert offered in done.stdout.split()
