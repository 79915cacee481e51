import doctest
import importlib
import tomllib
from pathlib import Path

import pytest

import rodcat

ROOT = Path(__file__).resolve().parents[1]


def test_the_promised_names_exist():
    assert {"decode", "equivalents", "compare", "open_catalog", "formulas"} <= set(rodcat.__all__)
    assert all(getattr(rodcat, name) for name in rodcat.__all__)


def test_every_package_is_in_the_wheel():
    settings = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))
    found = set()
    for package, folder in settings["tool"]["setuptools"]["package-dir"].items():
        found |= {
            ".".join((package, *p.parent.relative_to(ROOT / folder).parts))
            for p in (ROOT / folder).rglob("*.py")
        }
    assert found == set(settings["tool"]["setuptools"]["packages"])
    assert settings["project"]["version"] == rodcat.__version__


def modules_with_examples():
    for folder in ("rodcat", "tui", "seed", "migrations"):
        for path in sorted((ROOT / folder).rglob("*.py")):
            if ">>>" in path.read_text(encoding="utf-8"):
                name = ".".join(path.relative_to(ROOT).with_suffix("").parts).removesuffix(".__init__")
                yield name if folder == "rodcat" else f"rodcat.{name}"


@pytest.mark.parametrize("module", list(modules_with_examples()))
def test_docstring_examples(module):
    outcome = doctest.testmod(importlib.import_module(module))
    assert (outcome.failed, outcome.attempted > 0) == (0, True)
