"""What is remembered from one day to the next: recent look-ups, the theme and the unit."""

import json
import os
from contextlib import suppress
from dataclasses import asdict, dataclass, field
from pathlib import Path
from typing import Self

from platformdirs import user_state_path

MOST_RECENT = 30


def memory_file() -> Path:
    return user_state_path("rodcat", appauthor=False) / "screen.json"


@dataclass
class History:
    """A convenience only: a file that cannot be read or written is passed over."""

    recent: list[str] = field(default_factory=list)  # newest first
    light: bool = False
    inches: bool = False
    full_sheets: bool = False
    maker: str = ""  # to order from
    lasts: bool = True  # False in the demonstration, whose look-ups are not the user's

    @classmethod
    def load(cls) -> Self:
        try:
            stored = json.loads(memory_file().read_bytes())
            recent = [text for text in stored["recent"] if isinstance(text, str)][:MOST_RECENT]
            flags = stored["light"] is True, stored["inches"] is True, stored.get("full_sheets") is True
            return cls(recent, *flags, str(stored.get("maker", "")))
        except (OSError, ValueError, LookupError, TypeError):
            return cls()

    def remember(self, text: str) -> None:
        if text and self.recent[:1] != [text]:
            self.recent = [text, *(old for old in self.recent if old.upper() != text.upper())][:MOST_RECENT]
            self.save()

    def save(self) -> None:
        if not self.lasts:
            return
        path = memory_file()
        draft = path.with_suffix(f".{os.getpid()}")
        with suppress(OSError):
            path.parent.mkdir(parents=True, exist_ok=True)
            draft.write_text(json.dumps(asdict(self)), encoding="ascii")
            draft.replace(path)
