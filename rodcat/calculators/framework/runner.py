"""Turning typed text into a calculator's checked inputs, and running it."""

import re
from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING, Any

from rodcat.calculators.framework.declaration import Calculator, Case, Form, Input, Subject
from rodcat.designation.decoder import decode
from rodcat.designation.model import Designation
from rodcat.errors import InputError, NotFoundError
from rodcat.language import _
from rodcat.sheets.figures import rounded
from rodcat.sheets.model import Sheet
from rodcat.units import parse_quantity

if TYPE_CHECKING:
    from rodcat.catalog import Bearing, Catalog

Typed = str | bool | Sequence[str] | None
_DIAMETER = re.compile(r'(?:\d{1,3}|1000|\d{4}(?= ?mm))(?:[.,]\d+)? ?(?P<unit>mm|in|")?', re.IGNORECASE)


def option(name: str) -> str:
    return "--" + name.replace("_", "-")


def run(
    calculator: Calculator, typed: Mapping[str, Typed], bearing: "Bearing | None", catalog: "Catalog"
) -> Sheet:
    """Run a calculator on inputs as typed. The others come from the bearing, or are defaults."""
    if bearing is None and calculator.subject is Subject.BEARING:
        raise InputError(_("Name a bearing, such as 6205."))
    values: dict[str, Any] = {}
    origins: dict[str, str] = {}
    for one in calculator.inputs:
        offers = (
            ("given", read_input(one, typed.get(one.name))),
            ("bearing", one.prefill(bearing) if bearing and one.prefill else None),
            ("default", one.default),
        )
        origin, values[one.name] = next((offer for offer in offers if offer[1] is not None), ("", None))
        if origin:
            origins[one.name] = origin
    for one in calculator.inputs:
        if one.required and values[one.name] is None:
            message = _("{label} is needed: give {option}.")
            raise InputError(message.format(label=_(one.label), option=option(one.name)), one.name)
    bare = frozenset(
        name for name, text in typed.items() if isinstance(text, str) and text.strip()[-1:].isdigit()
    )
    return calculator.compute(Case(calculator, values, origins, bearing, catalog, bare))


def run_on_text(
    calculator: Calculator, text: str, maker: str | None, typed: Mapping[str, Typed], catalog: "Catalog"
) -> Sheet:
    """Run a calculator on the bearing that a text names, if it names one."""
    if not text.strip():
        return run(calculator, typed, None, catalog)
    designation = decode(text, maker)
    if calculator.subject is Subject.BEARING_OR_SIZE and _is_size(text, designation):
        return run(calculator, {**typed, "d": text}, None, catalog)
    bearing = catalog.bearing(designation)
    if not bearing.designation.is_bearing:
        message = _("'{text}' is not a bearing number that rodcat knows. Try 'rodcat search'.")
        raise NotFoundError(message.format(text=text[:80]))
    return run(calculator, typed, bearing, catalog)


def _is_size(text: str, designation: Designation) -> bool:
    """A bare 200 is a diameter here, though Fafnir and GOST write 6200 so; 608 stays a bearing."""
    found = _DIAMETER.fullmatch(text.strip())
    return bool(found and (found["unit"] or designation.system not in ("metric", "inch_ball")))


def read_input(one: Input, typed: Typed) -> Any:
    """Return one input's value in its base unit, None if it is blank, or refuse it by name."""
    if not typed or (isinstance(typed, str) and not typed.strip()):
        return None
    if one.form is Form.FLAG or isinstance(typed, bool):
        return True
    if one.form is Form.TEXTS or not isinstance(typed, str):
        texts = [typed] if isinstance(typed, str) else typed
        return tuple(item.strip() for text in texts for item in text.split(";") if item.strip()) or None
    try:
        return _read_text(one, typed.strip())
    except InputError as error:
        raise InputError(f"{_(one.label)} ({option(one.name)}): {error}", one.name) from None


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
        value = parse_quantity(text, one.unit)
    except InputError as error:
        raise InputError(f"{error} " + _("Its range is {low} to {high}.").format(**limits)) from None
    if not one.minimum <= value <= one.maximum:
        raise InputError(_("{text} is outside its range, {low} to {high}.").format(text=text, **limits))
    if one.form is Form.WHOLE_NUMBER:
        if not value.is_integer():
            raise InputError(_("{text} must be a whole number.").format(text=text))
        return int(value)
    return value
