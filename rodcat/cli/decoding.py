"""What ``rodcat decode`` does. It stands apart from Typer, which takes longer to import than this to run."""

import codecs
import io
import sys
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace
from typing import Any, NamedTuple, cast

from rodcat.cli.output import print_message, print_records, print_sheet
from rodcat.designation.decoder import LONGEST_LINE, decode
from rodcat.designation.model import Designation, Status
from rodcat.errors import InputError
from rodcat.language import _
from rodcat.reference.makers import maker_named
from rodcat.sheets.model import Sheet

_LONGEST_BYTES = 4 * LONGEST_LINE + 8


class Extras(NamedTuple):
    """What is asked for besides the answer."""

    tree: bool = False
    why: bool = False

    def added_to(self, sheet: Sheet, designation: Designation, maker: str | None) -> Sheet:
        if not any(self):
            return sheet
        from rodcat.sheets.explanation import with_readings, with_tree

        sheet = with_tree(sheet, designation) if self.tree else sheet
        return with_readings(sheet, designation, maker) if self.why else sheet

    def records(self, designation: Designation, maker: str | None) -> Iterable[Mapping[str, Any]]:
        records = (designation.as_dict(),)
        return self.added_to(Sheet("", records=records), designation, maker).records if any(self) else records


_NO_EXTRAS = Extras()


def decode_plainly(arguments: list[str]) -> int | None:
    """Run the usual forms of the command. Anything else (help, a slip) is None, and left to Typer."""
    words = [argument for argument in arguments if argument != "--json"]
    if not words or any(word.startswith("-") and word != "-" for word in words):
        return None
    return decode_command(words, None, "--json" in arguments)


def decode_command(
    words: list[str], maker: str | None, as_json: bool, inches: bool = False, extras: Extras = _NO_EXTRAS
) -> int:
    maker = maker_named(maker) if maker else None
    if words == ["-"]:
        if any(extras) and not as_json:
            raise InputError(_("A list gets one line an answer. Add --json, or give one number."))
        return _decode_stream(maker, as_json, extras)
    text = " ".join(words)
    designation = decode(text, maker)
    if as_json:
        print_records(extras.records(designation, maker))
    if len(text) > LONGEST_LINE:
        raise InputError(designation.warnings[0])
    if not as_json:
        from rodcat.sheets.card import card

        print_sheet(extras.added_to(card(designation, inches), designation, maker))
    return int(designation.status is Status.UNKNOWN)


def _decode_stream(maker: str | None, as_json: bool, extras: Extras) -> int:
    """Answer each line as it comes. The status is 1 if there were lines and none named a bearing."""
    if sys.stdin is None:
        raise InputError(_("There is no input to read. Give a number, or pipe a list in."))
    if sys.stdin.isatty():
        print_message(_("Type one number a line; end with Ctrl+D."))
    from rodcat.sheets.summary import summary_line

    if isinstance(sys.stdout, io.TextIOWrapper) and not sys.stdout.isatty():
        sys.stdout.reconfigure(write_through=False)  # reading flushes, so PYTHONUNBUFFERED only costs time
    answered = found = False
    for text in _input_lines():
        designation = _shortened(decode(text, maker))
        answered, found = True, found or designation.status is not Status.UNKNOWN
        if as_json:
            print_records(extras.records(designation, maker))
        else:
            sys.stdout.write(summary_line(designation) + "\n")
    return int(answered and not found)


def _shortened(designation: Designation) -> Designation:
    too_long = len(designation.input) > LONGEST_LINE
    return replace(designation, input=designation.input[:LONGEST_LINE] + "…") if too_long else designation


class _InputThatFlushes(io.RawIOBase):
    """Stdin, which sends the answers so far before it waits for more: cheaper than a flush a line."""

    def readable(self) -> bool:
        return True

    def readinto(self, buffer: Any) -> int:
        sys.stdout.flush()
        return cast(io.BufferedIOBase, sys.stdin.buffer).readinto1(buffer)


def _input_lines() -> Iterator[str]:
    """Yield stdin's lines, in UTF-8 or with a byte-order mark, and never hold more than one in memory."""
    stream = io.BufferedReader(_InputThatFlushes())
    utf16 = stream.peek(2)[:2] in (codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)
    encoding, errors = ("utf-16", "replace") if utf16 else ("utf-8-sig", "surrogateescape")
    lines = io.TextIOWrapper(stream, encoding, errors, newline="\n")
    while line := lines.readline(_LONGEST_BYTES):
        rest = line
        while len(rest) == _LONGEST_BYTES and not rest.endswith("\n"):
            rest = lines.readline(_LONGEST_BYTES)
        yield _mended(line.removesuffix("\n").removesuffix("\r"))


def _mended(line: str) -> str:
    """Read a line that is not UTF-8 as Windows' Western code page, where most such lists come from."""
    if line.isascii():
        return line
    raw = line.encode("utf-8", "surrogateescape")
    try:
        return raw.decode("utf-8")
    except UnicodeDecodeError:
        return raw.decode("cp1252", "replace")
