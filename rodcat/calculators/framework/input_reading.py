"""Reading one input, typed as text or passed as a number, into its base unit."""

from collections.abc import Sequence
from decimal import Decimal
from numbers import Real
from typing import Any

from rodcat.calculators.framework.declaration import Form, Input
from rodcat.errors import InputError
from rodcat.language import _
from rodcat.sheets.figures import rounded
from rodcat.spelling import current_spelling
from rodcat.units import parse_quantity

Entered = str | bool | float | Sequence[str | float] | None
_YES, _NO = ("yes", "true", "1", "sí", "si"), ("no", "false", "0")


def read_input(one: Input, entered: Entered) -> Any:
    """Return one input's value in its base unit, None if it is blank, or refuse it by name."""
    if entered is None or entered is False or (isinstance(entered, str) and not entered.strip()):
        return None
    try:
        if one.form is Form.FLAG:
            return _read_flag(entered)
        if one.form is Form.TEXTS:
            items = entered if isinstance(entered, list | tuple) else [entered]
            texts = (piece.strip() for item in items for piece in _as_text(item).split(";"))
            return tuple(filter(None, texts)) or None
        return _read_text(one, _as_text(entered).strip())
    except InputError as error:
        raise refusal_of(one, str(error)) from None


def refusal_of(one: Input, reason: str) -> InputError:
    return InputError(f"{current_spelling().labelled(_(one.label), one.name)}: {reason}", one.name, reason)


def is_bare(entered: Entered) -> bool:
    """Say whether a figure came without a unit."""
    return entered.strip()[-1:].isdigit() if isinstance(entered, str) else _is_number(entered)


def _is_number(entered: object) -> bool:
    return isinstance(entered, Real | Decimal) and not isinstance(entered, bool)


def _as_text(entered: Any) -> str:
    if isinstance(entered, str):
        return entered
    if not _is_number(entered):
        raise InputError(_("Give a number or a text, not {value}.").format(value=repr(entered)[:60]))
    try:
        text = repr(float(entered)).removesuffix(".0")
    except (OverflowError, ValueError):
        raise InputError(_("It is too large a number.")) from None
    # Typed, 1.125 N could mean 1125; a fourth decimal leaves one reading.
    return f"{text}0" if text[-4:-3] == "." and "e" not in text else text


def _read_flag(entered: Entered) -> bool | None:
    word = str(entered).strip().lower()
    if word not in (*_YES, *_NO):
        raise InputError(_("'{text}' is not one of: {choices}.").format(text=word[:60], choices="yes, no"))
    return word in _YES or None


def _read_text(one: Input, text: str) -> float | str:
    if one.form is Form.TEXT:
        return text
    if one.form is Form.CHOICE:
        spelt = {choice.lower().replace("_", "-"): choice for choice in one.choices}
        if choice := spelt.get(text.lower().replace("_", "-").replace(" ", "-")):
            return choice
        message = _("'{text}' is not one of: {choices}.")
        raise InputError(message.format(text=text[:60], choices=", ".join(one.choices)))
    limits = {"low": rounded(one.minimum, 6), "high": f"{rounded(one.maximum, 6)} {one.unit.symbol}".strip()}
    try:
        value = parse_quantity(text.replace(",", ".") if one.thousandths else text, one.unit)
    except InputError as error:
        raise InputError(f"{error} " + _("Its range is {low} to {high}.").format(**limits)) from None
    if not one.minimum <= value <= one.maximum:
        raise InputError(_("{text} is outside its range, {low} to {high}.").format(text=text, **limits))
    if one.form is Form.WHOLE_NUMBER:
        if not value.is_integer():
            raise InputError(_("{text} must be a whole number.").format(text=text))
        return int(value)
    return value
