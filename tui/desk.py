"""What all the screens share."""

from dataclasses import dataclass, field

from rodcat.tui.carrying import TypedValues
from rodcat.tui.keys import key_name
from rodcat.tui.library import Library
from rodcat.tui.memory import Memory


@dataclass(frozen=True)
class Desk:
    library: Library
    memory: Memory
    keys: dict[str, str]  # command -> key
    typed: TypedValues = field(default_factory=TypedValues)

    def key(self, command: str, short: bool = False) -> str:
        return key_name(self.keys[command], short)
