"""How a form spells what a calculator's messages name: inputs by their labels, commands by their tabs."""

import re
from collections.abc import Sequence

from rodcat.calculators.framework.declaration import Input
from rodcat.language import _
from rodcat.sheets.model import Facts, Note, Sheet, Span, Text
from rodcat.spelling import Spelling
from rodcat.tui.keys import TABS

_OPTION = re.compile(r"( \()?--([a-z][a-z0-9-]*)(?(1)\))")
_TAB_COMMAND = re.compile(f"'rodcat ({'|'.join(TABS)})'")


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


def with_labels(text: str, inputs: Sequence[Input]) -> str:
    """Put labels for options, and tabs for commands. "Speed (--rpm)" becomes just "Speed"."""
    labels = {one.name.replace("_", "-"): _(one.label) for one in inputs}

    def label_for(found: re.Match[str]) -> str:
        if found[2] not in labels:
            return found[0]
        quoted = f"“{labels[found[2]]}”"
        if not found[1]:
            return quoted
        return "" if text[: found.start()].endswith(labels[found[2]]) else f" ({quoted})"

    return _TAB_COMMAND.sub(lambda found: f"“{_(TABS[found[1]].label)}”", _OPTION.sub(label_for, text))


def sheet_with_labels(sheet: Sheet, inputs: Sequence[Input]) -> Sheet:
    def reworded(text: Text) -> Text:
        if isinstance(text, str):
            return with_labels(text, inputs)
        line = (text,) if isinstance(text, Span) else text
        return tuple(Span(with_labels(span.text, inputs), span.role) for span in line)

    blocks = list(sheet.blocks)
    for place, block in enumerate(blocks):
        if isinstance(block, Facts):
            blocks[place] = block._replace(rows=tuple(tuple(map(reworded, row)) for row in block.rows))
        elif isinstance(block, Note):
            blocks[place] = block._replace(text=reworded(block.text))
    warnings = tuple(with_labels(warning, inputs) for warning in sheet.warnings)
    return sheet._replace(blocks=tuple(blocks), warnings=warnings)
