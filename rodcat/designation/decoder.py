"""``decode``: from a line of text to the bearing that it names."""

import re
from dataclasses import replace

from lark import Token, Tree

from rodcat.designation.evidence import NO_CONTEXT, Context
from rodcat.designation.model import Designation, Status
from rodcat.designation.result.whole_line import designation_of, no_bearing
from rodcat.designation.scan.line import read_line
from rodcat.designation.scan.mentions import find_mentions
from rodcat.errors import InputError, NotFoundError
from rodcat.language import _
from rodcat.reference.makers import maker_named

LONGEST_LINE = 500
# O and I where a digit is likely: beside one, or ending a code such as 2RS1 or CC0.
_LETTER_FOR_DIGIT = re.compile(r"(?<=\d)[OI]+|[OI]+(?=\d)|(?<=RS)I|(?<=CC)O", re.IGNORECASE | re.ASCII)
_DIGITS = str.maketrans("OoIi", "0011")


def decode(text: str, maker: str | None = None) -> Designation:
    """Say what bearing a text names. Any text gets an answer; only an unknown ``maker`` is an error.

    >>> bearing = decode("6202ZZC3P4")
    >>> bearing.family, bearing.d, bearing.D, bearing.B, bearing.features.clearance
    ('deep_groove_ball', 15.0, 35.0, 11.0, 'C3')
    """
    return decode_in(text, NO_CONTEXT, maker)


def parse(text: str, maker: str | None = None) -> Tree[Token]:
    """Return the parse tree of the bearing that a text names, or raise ``NotFoundError``.

    Its rules and terminals are those of ``grammar/designation.lark`` and of the number's own system.

    >>> [(token.type, str(token)) for token in parse("6202ZZC3").scan_values(bool)]
    [('DEEP_GROOVE', '62'), ('BORE_CODE', '02'), ('CLOSURE', 'ZZ'), ('CLEARANCE', 'C3')]
    """
    designation = decode(text, maker)
    if len(text) > LONGEST_LINE:
        raise InputError(designation.warnings[0])
    if designation.tree is None:
        raise NotFoundError(_("No bearing found in '{text}'.").format(text=text))
    return designation.tree.with_tokens()


def decode_in(text: str, context: Context, maker: str | None = None) -> Designation:
    """Decode a text of which more is known than it says, such as a cell under the heading "Bearing".

    >>> decode_in("635", Context(type_words="Tapered roller bearing", d=57.15)).d != 5
    True
    """
    maker = maker_named(maker) if maker else None
    if len(text) > LONGEST_LINE:
        refusal = _("The line is over {limit} characters long, so it was not read. Give one bearing a line.")
        return Designation(text, warnings=(refusal.format(limit=LONGEST_LINE),))
    designation = _read(text, context, maker)
    if designation.status in (Status.UNKNOWN, Status.PARTIAL):
        designation = _with_letters_as_digits(designation, context, maker) or designation
    if designation.status is Status.UNKNOWN and not context.in_list:
        from rodcat.designation.suggestions import near_numbers

        if near := near_numbers(text):
            return replace(designation, suggestions=tuple(dict.fromkeys((*designation.suggestions, *near))))
    return designation


def _read(text: str, context: Context, maker: str | None) -> Designation:
    line = read_line(text, context)
    maker = maker or line.maker
    mentions, weighed = find_mentions(line, maker)
    return designation_of(line, mentions) if mentions else no_bearing(line, maker, weighed)


def _with_letters_as_digits(doubtful: Designation, context: Context, maker: str | None) -> Designation | None:
    """Try 0 for O and 1 for I, and take the result only if each changed character is then understood."""
    text = doubtful.input
    mended = _LETTER_FOR_DIGIT.sub(lambda found: found[0].translate(_DIGITS), text)
    if mended == text or not (retried := _read(mended, context, maker)).is_bearing:
        return None
    changed = [part for part in retried.parts if part.text != text[part.start : part.end]]
    improved = retried.status is Status.OK or (retried.basic == doubtful.basic and retried.size_source)
    if not (improved and changed) or any(part.role == "unknown" for part in changed):
        return None
    parts = tuple(part._replace(text=text[part.start : part.end]) for part in retried.parts)
    warning = _("Read as {number}: the letter O was taken for 0, or I for 1.").format(
        number=retried.designation
    )
    return replace(retried, input=text, parts=parts, warnings=(warning, *retried.warnings))
