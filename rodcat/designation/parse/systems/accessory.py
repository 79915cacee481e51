"""Sleeves, nuts, collars and housings, and spherical plain bearings."""

from collections.abc import Iterator

from lark import Token

from rodcat.designation.evidence import Evidence, evidence_if
from rodcat.designation.parse.basic_number import Basic, bore_of_code, piece
from rodcat.designation.parse.lexer import Parse
from rodcat.designation.parse.systems.lettered import read_lettered
from rodcat.language import N_
from rodcat.reference.inches import inch_text, inches_in, millimetres
from rodcat.reference.sleeves import sleeve_named
from rodcat.reference.split_housings import seats_of

NEEDS = Evidence.NONE
_SHAFT = N_("Shaft {0} in, {1:g} mm")
_LEAST_SHARE_OF_BORE = 0.7  # a sleeve's shaft is at least this share of its bearing's bore


def read(parsed: Parse) -> Iterator[Basic]:
    written = parsed.get("OWN_SHAFT")
    for basic in read_lettered(parsed._replace(tokens=parsed.tokens[:2]) if written else parsed):
        short = (len(basic.series) < 3 or parsed.rule == "shaft") and not basic.listed
        shaft_mm = _usual_shaft_mm(basic.basic)
        reading = basic._replace(needs=evidence_if(short))
        if written is None:
            yield reading._replace(size=basic.size._replace(d=shaft_mm)) if shaft_mm else reading
        elif own := _with_own_shaft(reading, written):
            yield own


def _usual_shaft_mm(basic: str) -> float | None:
    """Return the shaft of a sleeve, or of a housing that is made for only one."""
    if sleeve := sleeve_named(basic):
        return sleeve.shaft_mm
    seats = seats_of(basic)
    return seats[0].shaft_mm if len(seats) == 1 and seats[0].supplied else None


def _with_own_shaft(reading: Basic, written: Token) -> Basic | None:
    bore_mm = bore_of_code(reading.basic[-2:]) if reading.basic[-2:].isdigit() else 0
    for inches in inches_in(written):
        if _LEAST_SHARE_OF_BORE * bore_mm < (shaft_mm := millimetres(inches)) < bore_mm:
            name = f"{reading.basic}X{inch_text(inches, '.')}"
            shaft = piece(
                written, _SHAFT, inch_text(inches), shaft_mm, source="SKF-HOUSINGS", role="bore_code"
            )
            size = reading.size._replace(basic=name, d=shaft_mm)
            return reading._replace(
                basic=name, standard_basic=name, size=size, pieces=(*reading.pieces, shaft)
            )
    return None
