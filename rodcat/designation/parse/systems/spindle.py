"""Spindle bearings and ball-screw supports that have numbers of their own."""

import re
from collections.abc import Iterator

from rodcat.designation.parse.basic_number import Basic, type_letters
from rodcat.designation.parse.systems.lettered import on_the_plan, read_lettered
from rodcat.reference.kinds import Kind

_TYPE = type_letters("spindle")
SHAPES = (
    re.compile(rf"(?:\d{{2,3}} ?{_TYPE}\d{{2,3}}|760\d{{4}}|{_TYPE}\d{{2,6}}(?:[X*]\d{{2,3}})?)(?!\d)"),
)
# The metric series whose boundary sizes each of these is made to.
_DIAMETER_SERIES = {"0": "70", "10": "70", "9": "719", "19": "719", "2": "72"}
_SCREW_SUPPORTS = {"7602": "72", "7603": "73"}


def read(text: str) -> Iterator[Basic]:
    for basic in read_lettered("spindle", text):
        radial = basic.kind == Kind.ANGULAR_CONTACT
        iso_series = _DIAMETER_SERIES.get(basic.series[3:]) if radial else _SCREW_SUPPORTS.get(basic.series)
        yield on_the_plan(basic, iso_series) if iso_series else basic
