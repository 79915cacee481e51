import doctest
import inspect
import subprocess
import sys

import pytest

import rodcat


@pytest.mark.parametrize("name", dir(rodcat.formulas))
def test_every_module_has_examples(name):
    assert any(test.examples for test in doctest.DocTestFinder().find(getattr(rodcat.formulas, name)))


@pytest.mark.parametrize("name", dir(rodcat.formulas))
def test_every_public_formula_is_documented(name):
    module = getattr(rodcat.formulas, name)
    functions = inspect.getmembers(module, inspect.isfunction)
    assert not [title for title, function in functions if title[0] != "_" and not function.__doc__]


def test_modules_are_reached_from_a_bare_import():
    script = "import rodcat; print(rodcat.formulas.life.rating_life(2, 1, 3))"
    assert subprocess.check_output([sys.executable, "-c", script], text=True).strip() == "8.0"


def test_an_unknown_name_is_an_attribute_error():
    assert not hasattr(rodcat.formulas, "nothing")
    assert not hasattr(rodcat.formulas, "no.thing")
