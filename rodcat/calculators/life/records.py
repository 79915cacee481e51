"""Repeated options that hold several figures each, such as ``--step 'time=60% fr=20kN rpm=800'``."""

import re
from typing import NamedTuple

from rodcat.calculators.common.given_figures import Typed
from rodcat.calculators.framework.declaration import Input
from rodcat.calculators.framework.input_reading import read_input
from rodcat.errors import InputError
from rodcat.language import _

MOST_RECORDS = 200
LONGEST_RECORD = 200
_NAME = re.compile(r"(?:^|[\s,]+)([a-z][a-z_-]*)\s*=", re.IGNORECASE)


class Record(NamedTuple):
    text: str
    texts: dict[str, str]
    values: dict[str, float]

    def bare(self, name: str) -> bool:
        return self.texts.get(name, "")[-1:].isdigit()


def typed_texts(typed: Typed, name: str) -> tuple[str, ...]:
    """Return a repeated option's texts, within the limits on their number and length."""
    texts: tuple[str, ...] = typed.get(name) or ()
    if len(texts) > MOST_RECORDS or any(len(text) > LONGEST_RECORD for text in texts):
        reason = _("At most {count} can be given, of {length} characters each.")
        raise typed.refusal(name, reason.format(count=MOST_RECORDS, length=LONGEST_RECORD))
    return texts


def read_figure(typed: Typed, name: str, field: Input, text: str) -> float | None:
    """Read one figure as the field would be read, and lay a fault at the repeated option's door."""
    try:
        value: float | None = read_input(field, text)
    except InputError as error:
        raise typed.refusal(name, f"{_(field.label)}: {error.reason}") from None
    return value


def read_records(typed: Typed, name: str, fields: tuple[Input, ...]) -> list[Record]:
    return [_read_record(typed, name, fields, text) for text in typed_texts(typed, name)]


def _read_record(typed: Typed, name: str, fields: tuple[Input, ...], text: str) -> Record:
    before, *pieces = _NAME.split(text)
    names = [piece.lower().replace("-", "_") for piece in pieces[::2]]
    texts = {key: figure.strip() for key, figure in zip(names, pieces[1::2], strict=True)}
    known = {field.name: field for field in fields}
    required = [field.name for field in fields if field.required]
    well_formed = not before.strip() and len(texts) == len(names) and all(texts.values())
    if not (well_formed and set(required) <= texts.keys() <= known.keys()):
        reason = _(
            "'{text}' should be name=value pairs, each name once, from: {names}. It needs: {required}."
        )
        raise typed.refusal(
            name, reason.format(text=text, names=", ".join(known), required=", ".join(required))
        )
    return Record(
        text, texts, {key: read_figure(typed, name, known[key], texts[key]) or 0.0 for key in texts}
    )
