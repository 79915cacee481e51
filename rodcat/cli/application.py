"""The Typer application that holds the commands."""

from importlib import import_module
from typing import Annotated

import typer

from rodcat import __version__
from rodcat.cli import options, typer_words
from rodcat.errors import InputError
from rodcat.language import _
from rodcat.spelling import OptionSpelling, spelling_as


def application(modules: list[str]) -> typer.Typer:
    app = typer.Typer(
        name="rodcat",
        rich_markup_mode=None,
        pretty_exceptions_enable=False,
        context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 100},
    )

    @app.callback(
        help=_("An offline bearing reference. Alone it opens the screen; given a number, it decodes it."),
        epilog=options.examples(
            "6202ZZC3P4",
            "xref 6205-2RS1/C3",
            "search 25x52x15",
            "life 6205 --fr 2kN --rpm 1450",
            "stock import stores.xlsx",
        ),
    )
    def global_options(
        # main has already taken these two off the line. They are declared for help and completion.
        db: Annotated[str | None, typer.Option(help=_("The catalog's file or URL; also RODCAT_DB."))] = None,
        lang: Annotated[str | None, typer.Option(help=_("The language: en or es."))] = None,
        version: Annotated[
            bool,
            typer.Option("--version", help=_("Print the version."), callback=_print_version, is_eager=True),
        ] = False,
    ) -> None:
        pass

    for module in modules:
        import_module(f"rodcat.cli.{module}").register(app)
    _adjust_help(app)
    return app


def _adjust_help(app: typer.Typer) -> None:
    """Give every command translated help, and a summary that is not cut off at the end of its line."""
    app.info.cls = typer_words.Group
    for command in app.registered_commands:
        command.cls = typer_words.Command
        first_sentence = (command.help or "").partition(". ")[0].removesuffix(".") + "."
        command.short_help = command.short_help or first_sentence
    for group in app.registered_groups:
        if group.typer_instance:
            _adjust_help(group.typer_instance)


def run_application(modules: list[str], arguments: list[str], database: str | None) -> int:
    options.database = database
    options.command_words = arguments[:2] if len(modules) == 1 else []
    try:
        with spelling_as(OptionSpelling()):
            status = application(modules)(arguments, prog_name="rodcat", standalone_mode=False)
    except typer.TyperException as error:
        raise InputError(_usage_fault(error)) from None
    except typer.Abort:
        raise KeyboardInterrupt from None
    except SystemExit as finished:  # shell completion ends so
        return finished.code if isinstance(finished.code, int) else 0
    return status if isinstance(status, int) else 0


def _usage_fault(error: typer.TyperException) -> str:
    context = getattr(error, "ctx", None)
    hint = _("'{command} --help' shows what it takes, with examples.")
    fault = typer_words.translated(error.format_message())
    return f"{fault}\n{hint.format(command=context.command_path if context else 'rodcat')}"


def _print_version(asked: bool) -> None:
    if asked:
        print(f"rodcat {__version__}")
        raise typer.Exit
