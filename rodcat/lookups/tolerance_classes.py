"""Tolerance classes: their names in each standard, and which are made for a type."""

import re

from rodcat.designation.model import Designation
from rodcat.errors import InputError
from rodcat.language import _
from rodcat.reference.kinds import Kind
from rodcat.reference.tables import TableRow, Tables

NORMAL = "P0"
INCH_PREFIX = "class_"
_STANDARDS = ("iso", "jis", "din", "abec", "rbec")


def class_named(text: str, designation: Designation, tables: Tables) -> str:
    """Read a class as people write it: P5, 5, class 5, ABEC 5, or 3 or C for an ABMA tapered bearing."""
    typed = _squeezed(text)
    standards = ("inch", "j_series") if designation.kind == Kind.TAPERED_INCH else _STANDARDS
    rows = [row for row in tables("tolerance-classes").rows if row[standards[0]]]
    for row in rows:
        if typed in (_squeezed(str(row[standard])) for standard in standards if row[standard]):
            return f"{INCH_PREFIX}{row['inch']}" if "inch" in standards else str(row["din"])
    if "inch" in standards:
        known = [f"{row['inch']} ({row['j_series']})" for row in rows]
    else:
        known = [f"{row['din']} ({row['abec']})" if row["abec"] else str(row["din"]) for row in rows]
    message = _("There is no tolerance class '{name}' for this type. Use one of: {classes}.")
    raise InputError(message.format(name=text[:40], classes=", ".join(known)), "precision")


def class_row(precision: str, tables: Tables) -> TableRow | None:
    """Return a class's names in every standard; a maker's own class has none."""
    rows = tables("tolerance-classes").rows
    return next((row for row in rows if precision in (row["din"], f"{INCH_PREFIX}{row['inch']}")), None)


def classes_made(designation: Designation, tables: Tables) -> tuple[str, ...]:
    """Return the standard classes of the bearing's type; empty where no source lists them."""
    if designation.kind == Kind.TAPERED_INCH:
        return tuple(f"{INCH_PREFIX}{row['inch']}" for row in tables("tolerance-classes").rows if row["inch"])
    for row in tables("tolerance-classes-by-type").rows:
        if row["family"] == designation.family:
            return tuple(str(row["classes"]).split())
    return ()


def class_wording(precision: str) -> str:
    if precision.startswith(INCH_PREFIX):
        return _("class {number}").format(number=precision.removeprefix(INCH_PREFIX))
    return precision


def _squeezed(name: str) -> str:
    return re.sub(r"[\s_-]|^(ISO|JIS|DIN|ABMA)|CLASS|CLASE", "", name.strip().upper())
