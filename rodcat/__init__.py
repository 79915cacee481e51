"""An offline rolling-bearing reference. What ``__all__`` lists is promised for good."""

import os
from importlib import import_module
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from rodcat import formulas
    from rodcat.calculators.calculation import Calculation, calculate
    from rodcat.catalog import open_catalog
    from rodcat.designation.decoder import decode, parse
    from rodcat.designation.model import Designation
    from rodcat.errors import RodcatError
    from rodcat.interchange import compare, equivalents

__all__ = [
    "Calculation",
    "Designation",
    "RodcatError",
    "calculate",
    "compare",
    "decode",
    "equivalents",
    "formulas",
    "open_catalog",
    "parse",
]
__version__ = "0.2.0"

# In a clone this folder shadows the installed package, and seed/, grammar/ and the rest lie beside it.
if not os.path.isdir(os.path.join(__path__[0], "seed")):
    __path__.append(os.path.dirname(__path__[0]))

# Imported on first use, so that decoding never pays for SQLAlchemy.
_HOMES = {
    "Calculation": "rodcat.calculators.calculation",
    "Designation": "rodcat.designation.model",
    "RodcatError": "rodcat.errors",
    "calculate": "rodcat.calculators.calculation",
    "compare": "rodcat.interchange",
    "decode": "rodcat.designation.decoder",
    "equivalents": "rodcat.interchange",
    "open_catalog": "rodcat.catalog",
    "parse": "rodcat.designation.decoder",
}


def __getattr__(name: str) -> Any:
    if name == "formulas":
        return import_module("rodcat.formulas")
    if name not in _HOMES:
        raise AttributeError(f"module 'rodcat' has no attribute {name!r}")
    globals()[name] = getattr(import_module(_HOMES[name]), name)
    return globals()[name]
