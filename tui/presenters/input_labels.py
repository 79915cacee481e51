"""How a form spells what a calculator's messages name: inputs by their labels, commands by their tabs."""

from collections.abc import Sequence

from rodcat.calculators.framework.declaration import Input
from rodcat.language import _
from rodcat.spelling import Spelling
from rodcat.tui.keys import TABS


class LabelSpelling(Spelling):
    def __init__(self, inputs: Sequence[Input], full_key: str = "") -> None:
        self._inputs = {one.name: one for one in inputs}
        self._full_key = full_key

    def input(self, name: str, value: str = "") -> str:
        one = self._inputs.get(name)
        if one is None:
            return name
        return f"“{_(one.label)}: {_(one.choices.get(value, value))}”" if value else f"“{_(one.label)}”"

    def labelled(self, label: str, name: str) -> str:
        return label

    def command(self, name: str) -> str:
        return f"“{_(TABS[name].label)}”" if name in TABS else super().command(name)

    def whole_sheet(self) -> str:
        return self._full_key
