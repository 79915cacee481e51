"""Everything about one bearing at once: its card, the shelf, its ratings and its sources."""

from collections.abc import Collection, Iterator
from typing import TYPE_CHECKING

from rodcat.designation.model import Status
from rodcat.language import N_, _
from rodcat.lookups.housings import housing_row
from rodcat.reference.kinds import Kind
from rodcat.reference.ratings import Rating
from rodcat.reference.sources import OWN
from rodcat.reference.tables import ReferenceTable, TableRow
from rodcat.sheets.card import card
from rodcat.sheets.figures import exact, rounded
from rodcat.sheets.model import Block, Facts, Note, Sheet, Span, Text
from rodcat.sheets.stock import shelf_block
from rodcat.stock.substitutes import find

if TYPE_CHECKING:
    from rodcat.catalog import Bearing, Catalog

SHELF_LINES = 5
_FIGURES = {
    "C_kN": (N_("Dynamic rating C"), "kN"),
    "C0_kN": (N_("Static rating C0"), "kN"),
    "Cu_kN": (N_("Fatigue limit Cu"), "kN"),
    "n_grease_rpm": (N_("Speed with grease"), "r/min"),
    "n_oil_rpm": (N_("Speed with oil"), "r/min"),
    "n_sealed_rpm": (N_("Speed with contact seals"), "r/min"),
    "n_ref_rpm": (N_("Reference speed"), "r/min"),
    "n_lim_rpm": (N_("Limiting speed"), "r/min"),
    "mass_kg": (N_("Mass"), "kg"),
}


def overview(bearing: "Bearing", catalog: "Catalog", inches: bool = False) -> Sheet:
    designation, rating = bearing.designation, bearing.rating
    sheet = card(designation, inches, catalog.table)
    if designation.status is Status.UNKNOWN:
        return sheet
    blocks: list[Block] = [sheet.blocks[0]]
    record = {**sheet.records[0], "rating": rating.as_dict() if rating else None}
    if designation.is_bearing:
        findings = find(catalog, designation, limit=SHELF_LINES)
        record |= {
            "rating_notes": list(bearing.notes),
            "shelf": [match.as_dict() for match in findings.matches],
        }
        blocks += [shelf_block(findings), *_rating_blocks(bearing, catalog)]
    blocks += [*_mounting_sizes(bearing, catalog), *sheet.blocks[1:]]
    keys = (
        designation.size_source,
        rating.source if rating else None,
        *(part.source for part in designation.parts),
    )
    cited = dict.fromkeys(" ".join(filter(None, keys)).split())
    titles = (catalog.source_title(key) for key in cited if key != OWN)
    return sheet._replace(blocks=tuple(blocks), sources=tuple(titles), records=(record,))


def _rating_blocks(bearing: "Bearing", catalog: "Catalog") -> Iterator[Block]:
    notes = " ".join(bearing.notes)
    if bearing.rating is None:
        yield Note(Span(notes or _("The catalog has no rating for this bearing."), "dim"), _("Ratings"))
        return
    title = _("Your own ratings") if bearing.rating.own else _("Typical ratings, of one bearing")
    if bearing.rating.makers == 1:
        title = _("Ratings of one bearing, from {source}").format(
            source=catalog.source_title(bearing.rating.source)
        )
    yield Facts(tuple(_rating_rows(bearing.rating, bearing.typical_figures)), title)
    if notes:
        yield Note(Span(notes, "dim"))


def _rating_rows(rating: Rating, borrowed: Collection[str]) -> Iterator[tuple[Text, ...]]:
    """``borrowed`` names the typical figures that fill gaps in the user's own rating."""
    figures = rating.as_dict()
    for name, (label, unit) in _FIGURES.items():
        low, high = (figures.get(name.replace("_kN", f"_{end}_kN")) for end in ("min", "max"))
        remark = _("typical") if name in borrowed else ""
        if low and high and low != high:
            remark = _("{low} to {high} at {count} makers").format(
                low=exact(low), high=exact(high), count=rating.makers
            )
        if figures[name]:
            yield (
                _(label),
                Span(f"{rounded(figures[name], 5)} {unit}", "strong" * (unit == "kN")),
                Span(remark, "dim"),
            )


def _mounting_sizes(bearing: "Bearing", catalog: "Catalog") -> Iterator[Block]:
    """Yield the listed sizes of a unit's housing, and of any sleeve."""
    designation = bearing.designation
    if housing := housing_row(designation, catalog.table):
        own = {name: cell for name, cell in housing.items() if name not in ("insert", "shaft_mm")}
        yield from _size_blocks(designation.basic or "", own, catalog.table("housed-units"))
    alone = (designation.basic,) if designation.kind == Kind.ACCESSORY else ()
    for name in (*alone, *designation.accessories):
        sleeves = catalog.table("adapter-sleeves")
        for row in sleeves.rows:
            if name and row["designation"] == name:
                yield from _size_blocks(name, row, sleeves)


def _size_blocks(name: str, row: TableRow, table: ReferenceTable) -> Iterator[Block]:
    cells = ((_(column.label), row.get(column.name)) for column in table.columns[1:])
    rows = tuple((label, cell if isinstance(cell, str) else exact(cell)) for label, cell in cells if cell)
    yield Facts(rows, _("Mounting sizes of {name}").format(name=name))
    yield Note(Span(_(table.entry.note), "dim"))
