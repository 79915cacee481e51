"""The ``rodcat`` command: global options, routing, and errors as messages and exit statuses."""

import gc
import os
import sys
from collections.abc import Sequence

from rodcat.cli.encoding import prepare_streams
from rodcat.cli.output import print_message
from rodcat.errors import InputError, RodcatError, StorageError
from rodcat.language import _, locale_language, set_language

# Command: the module of this package that registers it. Only the one that is asked for is imported.
COMMANDS = {
    **dict.fromkeys(("decode", "show"), "decode"),
    **{name: name for name in ("xref", "compare", "search")},
    **dict.fromkeys(("clearance", "tolerance", "fit", "life", "lube", "calc"), "calc"),
    **{name: name for name in ("table", "stock", "machines", "ratings", "db", "tui", "demo")},
}
GLOBAL_OPTIONS = ("--db", "--lang")
INTERRUPTED = 130
BROKEN_PIPE = 141
INTERNAL_ERROR = 70


def main() -> None:
    prepare_streams()
    # A run is mostly imports, which leave no garbage; collecting over them would add a third to its time.
    gc.set_threshold(200_000)
    status = run(sys.argv[1:])
    gc.freeze()
    sys.exit(status)


def run(arguments: Sequence[str]) -> int:
    """Run one command line and return its exit status."""
    try:
        status = _dispatch(list(arguments))
        sys.stdout.flush()
    except RodcatError as error:
        print_message(f"rodcat: {error}")
        return error.exit_status
    except KeyboardInterrupt:
        return INTERRUPTED
    except BrokenPipeError:
        _drop_output()
        return BROKEN_PIPE
    except OSError as error:
        _drop_output()
        print_message("rodcat: " + _("A file could not be used: {cause}").format(cause=error))
        return StorageError.exit_status
    except Exception as error:
        if os.environ.get("RODCAT_DEBUG"):
            raise
        message = _("This is a fault in rodcat ({cause}). Set RODCAT_DEBUG=1 to see where, and report it.")
        print_message("rodcat: " + message.format(cause=type(error).__name__))
        return INTERNAL_ERROR
    return status


def _drop_output() -> None:
    """Let go of output that cannot be written, or Python complains about it on the way out."""
    try:
        sys.stdout.flush()
    except OSError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())


def _dispatch(arguments: list[str]) -> int:
    set_language(locale_language())
    chosen, arguments = _take_global_options(arguments)
    if "--lang" in chosen:
        set_language(chosen["--lang"])
    completing = "_RODCAT_COMPLETE" in os.environ
    if not arguments and not completing:
        return _open_tui(chosen.get("--db"))
    if not completing and _is_a_bearing_number(arguments):
        arguments = ["decode", *arguments]
    if not completing and arguments[0] == "decode":
        from rodcat.cli.decoding import decode_plainly

        if (status := decode_plainly(arguments[1:])) is not None:
            return status
    from rodcat.cli.application import run_application

    modules = [COMMANDS[arguments[0]]] if arguments and arguments[0] in COMMANDS else COMMANDS.values()
    return run_application(list(dict.fromkeys(modules)), arguments, chosen.get("--db"))


def _take_global_options(arguments: list[str]) -> tuple[dict[str, str], list[str]]:
    """Take --db and --lang off the line wherever they stand; help must already be in the right language."""
    chosen, rest, remaining = {}, [], iter(arguments)
    for argument in remaining:
        name, equals, value = argument.partition("=")
        if argument == "--":
            rest += [argument, *remaining]
        elif name not in GLOBAL_OPTIONS:
            rest.append(argument)
        elif value := value if equals else next(remaining, ""):
            chosen[name] = value
        else:
            raise InputError(_("{option} needs a value.").format(option=name))
    return chosen, rest


def _is_a_bearing_number(arguments: list[str]) -> bool:
    """``rodcat TEXT`` is ``rodcat decode TEXT``, unless the text is a command or a slip for one."""
    first = arguments[0]
    if first in COMMANDS or first.startswith("--"):
        return first.partition("=")[0] in ("--json", "--maker") and len(arguments) > 1
    if not (first.isalpha() and first.islower()):
        return first != "-h"
    from difflib import get_close_matches

    return not get_close_matches(first, COMMANDS, cutoff=0.75)


def _open_tui(database: str | None) -> int:
    from rodcat.tui.launch import launch

    launch(database=database)
    return 0
