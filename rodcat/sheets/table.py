"""Reference tables as sheets: the list of them, one whole, or an excerpt with a row marked.

Three types of column hold keys, which JSON gives as they are. People see a ``words`` column's keys as words
and a ``source`` column's as numbers in the list of sources; they do not see a ``hidden`` column.
"""

from collections.abc import Collection, Iterable
from itertools import groupby
from typing import TYPE_CHECKING

from rodcat.language import N_, _
from rodcat.reference.tables import Column, ReferenceTable, TableEntry, TableRow
from rodcat.sheets.figures import signed
from rodcat.sheets.model import Block, Facts, Note, Sheet, Span, Table

if TYPE_CHECKING:
    from rodcat.catalog import Catalog

_SUBJECTS = {
    "clearance": N_("Internal clearance"),
    "fits": N_("Fits"),
    "guides": N_("Guides"),
    "life": N_("Load and life"),
    "lubrication": N_("Lubrication"),
    "mounting": N_("Mounting"),
    "mounting-parts": N_("Sleeves and housed units"),
    "tolerance": N_("Tolerances"),
}
_WORDS = {
    "inner": N_("inner ring"),
    "outer": N_("outer ring"),
    "both": N_("load changes direction"),
    "axial": N_("axial load only"),
    "sleeve": N_("on a sleeve"),
    "light": N_("light load"),
    "normal": N_("normal load"),
    "heavy": N_("heavy load"),
    "shock": N_("shock load"),
    "any": N_("any"),
    "ball": N_("ball"),
    "roller": N_("cylindrical or tapered"),
    "spherical": N_("spherical roller"),
    "shaft": N_("Shaft"),
    "housing": N_("Housing"),
    "yes": N_("yes"),
    "no": N_("no"),
    "test": N_("test first"),
    "class_00": N_("class 00"),
}


def table_list_sheet(entries: Iterable[TableEntry], catalog: "Catalog") -> Sheet:
    listed = sorted(entries, key=lambda entry: entry.subject)
    blocks: list[Block] = [
        Facts(
            tuple((Span(entry.name, "strong"), _(entry.title)) for entry in group),
            _(_SUBJECTS.get(subject, subject)),
        )
        for subject, group in groupby(listed, key=lambda entry: entry.subject)
    ]
    blocks.append(Note(Span(_("'rodcat table NAME' prints one."), "dim")))
    return Sheet(
        _("Reference tables"), tuple(blocks), records=tuple(_description(entry, catalog) for entry in listed)
    )


def table_sheet(name: str, catalog: "Catalog") -> Sheet:
    table = catalog.table(name)
    entry = table.entry
    notes = [_(entry.note)] if entry.note else []
    if any(column.name == "over_mm" for column in table.columns):
        notes.append(_("A band runs from over its first size up to and including its second."))
    blocks = (table_block(table), Note(" ".join(notes))) if notes else (table_block(table),)
    rows = [
        {
            c.name: _(str(row[c.name])) if c.type == "text" and row[c.name] else row[c.name]
            for c in table.columns
        }
        for row in table.rows
    ]
    record = {
        **_description(entry, catalog),
        "results": {
            "columns": [{"name": c.name, "label": _(c.label), "type": c.type} for c in table.columns],
            "rows": rows,
        },
        "warnings": [],
    }
    numbered = _row_sources(table)
    sources = [f"[{place}] {catalog.source_title(key)}" for key, place in numbered.items()]
    sources += [catalog.source_title(key) for key in entry.source.split() if key not in numbered]
    return Sheet(_(entry.title), blocks, sources=tuple(sources), records=(record,))


def table_block(
    table: ReferenceTable,
    marked_row: int | None = None,
    marked_columns: Collection[str] = (),
    title: str = "",
    reach: int | None = None,
) -> Table:
    """Return a table to show; with ``reach``, only so many rows on either side of the marked one.

    Two neighbouring columns with one label share a cell: 11–25, or 0/-8 for deviations.
    """
    first = 0 if reach is None or marked_row is None else max(marked_row - reach, 0)
    rows = table.rows if reach is None or marked_row is None else table.rows[first : marked_row + reach + 1]
    shown = (column for column in table.columns if column.type != "hidden")
    groups = [tuple(group) for _label, group in groupby(shown, key=lambda column: column.label)]
    groups = [group for group in groups if any(row[c.name] is not None for row in rows for c in group)]
    return Table(
        tuple(_(group[0].label) for group in groups),
        tuple(tuple(_cell(row, group, table) for group in groups) for row in rows),
        title,
        frozenset(() if marked_row is None else (marked_row - first,)),
        frozenset(i for i, group in enumerate(groups) if any(c.name in marked_columns for c in group)),
    )


def deviations(upper_um: float, lower_um: float) -> str:
    """Write two deviations as drawings do.

    >>> deviations(13, 2), deviations(0, -4)
    ('+13/+2', '0/-4')
    """
    return f"{signed(upper_um)}/{signed(lower_um)}"


def _row_sources(table: ReferenceTable) -> dict[str, int]:
    """Number the sources that single rows name."""
    cells = (row[c.name] for row in table.rows for c in table.columns if c.type == "source")
    keys = dict.fromkeys(key for cell in cells for key in str(cell or "").split())
    return {key: place for place, key in enumerate(keys, 1)}


def _wording(text: str, column: Column, table: ReferenceTable) -> str:
    if column.type == "source":
        return " ".join(f"[{_row_sources(table)[key]}]" for key in text.split())
    if column.type == "words":
        # In a table of pairs, the rows have the names of the columns.
        words = {c.name.replace("_", "-"): c.label for c in table.columns} | _WORDS
        return " / ".join(_(words[key]) if key in words else key for key in text.split())
    return _(text) if column.type == "text" else text


def _cell(row: TableRow, group: tuple[Column, ...], table: ReferenceTable) -> str:
    first, last = row[group[0].name], row[group[-1].name]
    if group[0].type != "number":
        return " ".join(_wording(str(row[c.name]), c, table) for c in group if row[c.name] is not None)
    if first is None:
        return "–" if last is None else f"≤{_figure(last)}"
    if last is None:
        return f">{_figure(first)}"
    if len(group) > 1 and group[0].name.endswith("_upper"):
        return deviations(float(first), float(last))
    return _figure(first) if first == last else f"{_figure(first)}–{_figure(last)}"


def _figure(value: float | str) -> str:
    """Write a figure in full: friction factors have five decimals and more."""
    return f"{value:.10f}".rstrip("0").rstrip(".") if isinstance(value, float) else str(value)


def _description(entry: TableEntry, catalog: "Catalog") -> dict[str, object]:
    return {
        "name": entry.name,
        "subject": entry.subject,
        "title": _(entry.title),
        "note": _(entry.note),
        "sources": [catalog.source_title(key) for key in entry.source.split()],
    }
