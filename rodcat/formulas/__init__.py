"""Pure functions of numbers: loads, life, viscosity, grease, friction and fits.

Each module is imported when it is first named: ``rodcat.formulas.life.rating_life(...)``.
"""

from importlib import import_module
from importlib.util import find_spec
from types import ModuleType


def __getattr__(name: str) -> ModuleType:
    if name.startswith("_") or not name.isidentifier() or find_spec(f"{__name__}.{name}") is None:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return import_module(f"{__name__}.{name}")


def __dir__() -> list[str]:
    from pkgutil import iter_modules

    return [module.name for module in iter_modules(__path__)]
