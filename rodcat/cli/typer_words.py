"""Typer's own words in the user's language. Typer has them in English only, and no hook to change them."""

from typing import Any

from typer.core import TyperCommand, TyperGroup

from rodcat.language import N_, _

_PHRASES = (
    N_("Usage:"),
    N_("Arguments:"),
    N_("Options:"),
    N_("Commands:"),
    N_("[required]"),
    N_("[default:"),
    N_("Show this message and exit."),
    N_("No such option:"),
    N_("Possible options:"),
    N_("No such command"),
    N_("Did you mean"),
    N_("Missing argument"),
    N_("Missing command"),
    N_("Invalid value for"),
    N_("Got unexpected extra argument(s)"),
    N_("requires an argument"),
    N_("is not in the range"),
)
_COMPLETION_HELP = {
    "install_completion": N_("Set up completion for this shell."),
    "show_completion": N_("Print the completion script for this shell."),
}


def translated(text: str) -> str:
    for phrase in _PHRASES:
        text = text.replace(phrase, _(phrase))
    return text


class Command(TyperCommand):
    def get_help(self, ctx: Any) -> str:
        return translated(super().get_help(ctx))


class Group(TyperGroup):
    def get_help(self, ctx: Any) -> str:
        for parameter in self.params:
            if parameter.name in _COMPLETION_HELP:
                vars(parameter)["help"] = _(_COMPLETION_HELP[parameter.name])
        return translated(super().get_help(ctx))
