"""The plant's machines: where a bearing is fitted, whether the shelf covers it, and when to grease it.

What ``__all__`` lists is promised for good. Each function takes an open catalog first.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from rodcat.machines.coverage import Cover, cover
    from rodcat.machines.exporting import export_report
    from rodcat.machines.fitted_in import Use, using
    from rodcat.machines.grease_round import Greasing, greasing
    from rodcat.machines.importing.any_file import import_file
    from rodcat.machines.importing.conversion import convert_list
    from rodcat.machines.importing.importer import RegisterOptions, import_register
    from rodcat.machines.importing.layout import RegisterColumns
    from rodcat.machines.importing.report import RegisterReport
    from rodcat.machines.model import Machine, Position
    from rodcat.machines.positions import list_machines
    from rodcat.machines.spares import Spare, spares_for
    from rodcat.machines.storage import registers, remove_register
    from rodcat.machines.surplus import Unused, unused

__all__ = [
    "Cover",
    "Greasing",
    "Machine",
    "Position",
    "RegisterColumns",
    "RegisterOptions",
    "RegisterReport",
    "Spare",
    "Unused",
    "Use",
    "convert_list",
    "cover",
    "export_report",
    "greasing",
    "import_file",
    "import_register",
    "list_machines",
    "registers",
    "remove_register",
    "spares_for",
    "unused",
    "using",
]

# Imported on first use, so that a look-up never pays for the calculators or the readers of files.
_HOMES = {
    "coverage": ("Cover", "cover"),
    "exporting": ("export_report",),
    "fitted_in": ("Use", "using"),
    "grease_round": ("Greasing", "greasing"),
    "importing.any_file": ("import_file",),
    "importing.columns": ("RegisterColumns",),
    "importing.conversion": ("convert_list",),
    "importing.importer": ("RegisterOptions", "import_register"),
    "importing.report": ("RegisterReport",),
    "model": ("Machine", "Position"),
    "positions": ("list_machines",),
    "spares": ("Spare", "spares_for"),
    "storage": ("registers", "remove_register"),
    "surplus": ("Unused", "unused"),
}

if not TYPE_CHECKING:

    def __getattr__(name: str) -> Any:
        for module, names in _HOMES.items():
            if name in names:
                return getattr(import_module(f"{__name__}.{module}"), name)
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
