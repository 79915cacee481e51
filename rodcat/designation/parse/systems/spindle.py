"""Spindle bearings and ball-screw supports that have numbers of their own."""

from collections.abc import Iterator

from rodcat.designation.evidence import Evidence
from rodcat.designation.parse.basic_number import Basic
from rodcat.designation.parse.lexer import Parse
from rodcat.designation.parse.systems.lettered import on_the_plan, read_lettered
from rodcat.reference.kinds import Kind

NEEDS = Evidence.NONE
# The metric series whose boundary sizes each of these is made to.
_DIAMETER_SERIES = {"0": "70", "10": "70", "9": "719", "19": "719", "2": "72"}
_SCREW_SUPPORTS = {"7602": "72", "7603": "73"}


def read(parsed: Parse) -> Iterator[Basic]:
    for basic in read_lettered(parsed):
        radial = basic.kind == Kind.ANGULAR_CONTACT
        iso_series = _DIAMETER_SERIES.get(basic.series[3:]) if radial else _SCREW_SUPPORTS.get(basic.series)
        yield on_the_plan(basic, iso_series) if iso_series else basic
