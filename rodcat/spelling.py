"""How a message writes the name of an input: as a keyword, an option or a form's label.

A message names an input with a placeholder, as in ``Give {fa}.``; whoever shows it chooses the spelling.
"""

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from typing import NamedTuple

from rodcat.language import _


class Spelling:
    """Python's spelling, which holds unless the command line or a form puts its own in force."""

    def input(self, name: str, value: str = "") -> str:
        return f"{name}={value!r}" if value else name

    def labelled(self, label: str, name: str) -> str:
        """Name an input in full, at the head of its refusal."""
        return f"{label} ({self.input(name)})"

    def command(self, name: str) -> str:
        return f"'rodcat {name}'"

    def whole_sheet(self) -> str:
        """Return what to type or press for the whole of a short sheet."""
        return "full=True"


class OptionSpelling(Spelling):
    """The command line's spelling."""

    def input(self, name: str, value: str = "") -> str:
        return f"--{name.replace('_', '-')} {value}".rstrip()

    def whole_sheet(self) -> str:
        return "--full"


_KEYWORDS = Spelling()
_in_force: ContextVar[Spelling] = ContextVar("spelling", default=_KEYWORDS)


def current_spelling() -> Spelling:
    return _in_force.get()


@contextmanager
def spelling_as(spelling: Spelling) -> Iterator[None]:
    """Put a spelling in force in this thread."""
    token = _in_force.set(spelling)
    try:
        yield
    finally:
        _in_force.reset(token)


def input_name(name: str) -> str:
    return current_spelling().input(name)


def spelt(message: str, **words: object) -> str:
    """Format a translated message. A placeholder that ``words`` lacks names an input, or else a command.

    >>> with spelling_as(OptionSpelling()):
    ...     spelt("For {bearing}, give {limit_rpm} or {feed:side}. See {command:lube}.", bearing=6205)
    "For 6205, give --limit-rpm or --feed side. See 'rodcat lube'."
    """
    return message.format_map(_Words(words))


def needed_message(label: str, name: str) -> str:
    return _("{label} is needed: give {option}.").format(label=label, option=input_name(name))


class _Placeholder(NamedTuple):
    name: str

    def __format__(self, value: str) -> str:
        spelling = current_spelling()
        return spelling.command(value) if self.name == "command" else spelling.input(self.name, value)


class _Words(dict[str, object]):
    def __missing__(self, name: str) -> _Placeholder:
        return _Placeholder(name)
