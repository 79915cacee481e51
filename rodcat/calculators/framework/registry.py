"""Every calculator by name. Each is imported only when it is asked for."""

from importlib import import_module

from rodcat.calculators import life, lubrication, mounting
from rodcat.calculators.framework.declaration import Calculator
from rodcat.calculators.framework.runner import hint
from rodcat.errors import InputError
from rodcat.language import _

# These are commands of their own; the others are reached through `rodcat calc`.
COMMANDS = ("clearance", "tolerance", "fit", "life", "lube")

# A package's CALCULATORS maps a name to "module:VARIABLE" inside that package.
_HOMES = {
    name: f"{package.__name__}.{home}"
    for package in (mounting, life, lubrication)
    for name, home in package.CALCULATORS.items()
}


def calculator_names() -> list[str]:
    return list(_HOMES)


def calculator_named(name: str) -> Calculator:
    name = str(name).replace("_", "-")
    if name not in _HOMES:
        message = _("There is no calculator '{name}'.").format(name=name[:60])
        raise InputError(f"{message} {hint(name, calculator_names())}")
    module, variable = _HOMES[name].split(":")
    calculator: Calculator = getattr(import_module(module), variable)
    return calculator
