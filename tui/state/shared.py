"""What all the screens share."""

from dataclasses import dataclass, field

from rodcat.tui.keys import key_name
from rodcat.tui.state.form_values import TypedValues
from rodcat.tui.state.history import History
from rodcat.tui.state.loader import Loader


@dataclass(frozen=True)
class SharedState:
    loader: Loader
    history: History
    keys: dict[str, str]  # command -> key
    demo: bool = False
    typed: TypedValues = field(default_factory=TypedValues)

    def key(self, command: str, short: bool = False) -> str:
        return key_name(self.keys[command], short)
