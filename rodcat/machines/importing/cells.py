"""What a bearing's cell says besides the number: at which end, and how many."""

import re
from typing import NamedTuple

from rodcat.designation.model import Designation
from rodcat.machines.vocabulary import End, end_in, meanings_in, terms_in
from rodcat.stock.evidence import VOUCHED, decode_listed

_LONGEST_CELL = 200
_TIMES = re.compile(
    r"(?P<before>[1-9]\d?) ?[x×] ?(?=[A-Za-z]|\d{4}|\d{3}[A-Za-z -])"
    r"|\s+(?:[x×] ?(?P<after>[1-9])|\((?:[x×] ?)?(?P<aside>[1-9])[x×]?\))$"
)
_BETWEEN_ENDS = re.compile(
    r"\s*[;\n|]\s*|,\s+|\s+[/+&-]\s+|(?<=\S)\s+(?=(?:NDE|ODE|LOA|LCA|BS|COA)\s*[:= -]\s*\w*\d)"
)
_WORD = re.compile(r"[^\s/:=,()–-]+")
_OF_A_LABEL = {"bearing", "machine", "position", "place", "filler", *End, *(f"{end}_short" for end in End)}
_SIGNS = " /:=,()–-"


class Named(NamedTuple):
    position: str
    text: str
    quantity: float | None = None


def bearings_in(cell: str, position: str) -> list[Named]:
    """Cut a cell into its bearings. ``position`` is what the column or the row says.

    >>> [one[:2] for one in bearings_in("DE: 6309/C3; NDE: 6209/C3", "")]
    [('DE', '6309/C3'), ('NDE', '6209/C3')]
    >>> bearings_in("2 x 7310 BECBP", "Thrust")
    [Named(position='Thrust', text='7310 BECBP', quantity=2.0)]
    """
    if len(cell) > _LONGEST_CELL:
        return [Named(position, cell)]
    if len(pieces := _BETWEEN_ENDS.split(cell)) > 1:
        labelled = [_labelled(piece) for piece in pieces]
        if all(label for label, _text in labelled):
            return [_counted(label, text) for label, text in labelled]
    if ends := both_ends(position):
        texts = _two_numbers(cell) or [cell, cell]
        return [_counted(end, text) for end, text in zip(ends, texts, strict=True)]
    label, text = _labelled(cell)
    return [_counted(position or label, text)]


def both_ends(position: str) -> list[str]:
    """Return the two names in "DE/NDE" or "LA y LOA"; of any other text, none."""
    names = re.split(r"\s*[/&+,]\s*|\s+(?:and|y|e|et|und|-)\s+", position)
    return names if len(names) == 2 and {end_in(name) for name in names} == set(End) else []


def _decoded(text: str) -> Designation:
    return decode_listed(text, context=VOUCHED)


def _two_numbers(cell: str) -> list[str]:
    first = _decoded(cell)
    if len(first.others) == 1 and first.others[0].parts:
        start = min(part.start for part in first.others[0].parts)
        return [cell[:start].strip(f"{_SIGNS};+&\n"), cell[start:]]
    halves = [half.strip() for half in re.split(r"\s+/\s+|[;\n]", cell)]
    return halves if len(halves) == 2 and all(re.search(r"\d{3}", half) for half in halves) else []


def _labelled(text: str) -> tuple[str, str]:
    """Split "Motor drive end / 6314-C3" or "6314 (DE)" into the place and the number."""
    if not any(map(str.isdigit, text)):
        return "", text
    words = list(_WORD.finditer(text))
    numbered = [index for index, word in enumerate(words) if any(map(str.isdigit, word[0]))]
    cuts = [(text[: word.start()], text[word.start() :]) for word in words[numbered[0] : 0 : -1][:3]]
    cuts += [(text[word.start() :], text[: word.start()]) for word in words[numbered[-1] + 1 :][:3]]
    for label, rest in cuts:
        label, rest = label.strip(_SIGNS), rest.strip(_SIGNS)
        if _is_a_label(label) and _decoded(rest).is_bearing and not _starts_with_a_word(rest):
            return label, rest
    return "", text


def _is_a_label(text: str) -> bool:
    terms = terms_in(text)
    if not (end_in(text) and all(term.meanings & _OF_A_LABEL for term in terms)):
        return False
    # "Rodamiento de 6205" is plain Spanish, and a "Fan bearing" may be at either end of a fan.
    return bool(meanings_in(text) & set(End)) or (
        "bearing" not in terms[0].meanings or "english" in terms[0].meanings
    )


def _starts_with_a_word(text: str) -> bool:
    return re.match(r"[^\W\d]{6}", text) is not None


def _counted(position: str, text: str) -> Named:
    found = _TIMES.match(text) or next((one for one in _TIMES.finditer(text) if not one["before"]), None)
    if found and _decoded(rest := (text[: found.start()] + text[found.end() :]).strip()).is_bearing:
        return Named(position, rest, float(found["before"] or found["after"] or found["aside"]))
    return Named(position, text)
