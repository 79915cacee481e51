"""The mounting sizes of a housed unit."""

import re

from rodcat.designation.model import Designation
from rodcat.lookups.forms import JIS_INSERT, SKF_INSERT, frame_bore, is_insert
from rodcat.reference.kinds import Kind
from rodcat.reference.tables import TableRow, Tables

_SKF_TO_JIS = {"SYJ": "P", "FYJ": "F", "FYTJ": "FL"}  # SKF's housings that are made to JIS sizes


def housing_row(designation: Designation, tables: Tables) -> TableRow | None:
    """Return a unit's row of ``housed-units``. A housing is the same whatever its insert or inch bore."""
    name = _listed_name(designation) if designation.kind == Kind.HOUSED_UNIT else None
    rows = tables("housed-units").rows if name else ()
    return next((row for row in rows if row["designation"] == name), None)


def _listed_name(unit: Designation) -> str | None:
    series, insert = unit.series or "", unit.insert or ""
    letters, frame = insert[:-3], insert[-3:]
    if is_insert(unit, JIS_INSERT):
        return f"UC{series.removeprefix(letters)}{frame}"
    if is_insert(unit, SKF_INSERT):
        return f"UC{_SKF_TO_JIS[series]}{frame}" if series in _SKF_TO_JIS else f"{series}{frame_bore(unit):g}"
    return unit.basic if re.fullmatch(r"(SY|FYT?)\d+", unit.basic or "") else None
