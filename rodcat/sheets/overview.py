"""Everything about one bearing at once: its card, the shelf, its ratings and its sources."""

from collections.abc import Iterator
from typing import TYPE_CHECKING

from rodcat.designation.model import Status
from rodcat.language import _
from rodcat.reference.ratings import Rating
from rodcat.reference.sources import source_title
from rodcat.sheets.card import card
from rodcat.sheets.figures import exact, rounded
from rodcat.sheets.model import Block, Facts, Note, Sheet, Span, Text
from rodcat.sheets.stock import shelf_block
from rodcat.stock.finding import find

if TYPE_CHECKING:
    from rodcat.catalog import Bearing, Catalog

SHELF_LINES = 5
_MOUNTING_TABLES = {"housed_unit": "housed-units", "accessory": "adapter-sleeves"}


def overview(bearing: "Bearing", catalog: "Catalog", inches: bool = False) -> Sheet:
    designation, rating = bearing.designation, bearing.rating
    sheet = card(designation, inches)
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
        blocks += [shelf_block(findings), *_rating_blocks(bearing)]
    blocks += [*_mounting_sizes(bearing, catalog), *sheet.blocks[1:]]
    keys = (designation.size_source, rating and rating.source, *(part.source for part in designation.parts))
    titles = (
        source_title(key) for key in dict.fromkeys(" ".join(filter(None, keys)).split()) if key != "own"
    )
    return sheet._replace(blocks=tuple(blocks), sources=tuple(titles), records=(record,))


def _rating_blocks(bearing: "Bearing") -> Iterator[Block]:
    notes = " ".join(bearing.notes)
    if bearing.rating is None:
        yield Note(Span(notes or _("The catalog has no rating for this bearing."), "dim"), _("Ratings"))
        return
    title = _("Your own ratings") if bearing.rating.own else _("Typical ratings, of one bearing")
    yield Facts(tuple(_rating_rows(bearing.rating)), title)
    if notes:
        yield Note(Span(notes, "dim"))


def _rating_rows(rating: Rating) -> Iterator[tuple[Text, ...]]:
    loads = (
        (_("Dynamic load C"), rating.C_kN, rating.C_min_kN, rating.C_max_kN),
        (_("Static load C0"), rating.C0_kN, rating.C0_min_kN, rating.C0_max_kN),
        (_("Fatigue limit Cu"), rating.Cu_kN, None, None),
    )
    for label, value, low, high in loads:
        spread = ""
        if low and high and low != high:
            spread = _("{low} to {high} at {count} makers").format(
                low=exact(low), high=exact(high), count=rating.makers
            )
        if value:
            yield label, Span(f"{exact(value)} kN", "strong"), Span(spread, "dim")
    speeds = (
        (_("Speed with grease"), rating.n_grease_rpm),
        (_("Speed with oil"), rating.n_oil_rpm),
        (_("Speed with contact seals"), rating.n_sealed_rpm),
        (_("Reference speed"), rating.n_ref_rpm),
        (_("Limiting speed"), rating.n_lim_rpm),
    )
    yield from ((label, f"{rounded(speed, 5)} r/min") for label, speed in speeds if speed)
    if rating.mass_kg:
        yield _("Mass"), f"{exact(rating.mass_kg)} kg"


def _mounting_sizes(bearing: "Bearing", catalog: "Catalog") -> Iterator[Block]:
    """Yield the listed sizes of a unit's housing, and of any sleeve."""
    designation = bearing.designation
    wanted = [(_MOUNTING_TABLES.get(designation.kind or ""), (designation.basic or "").split("-")[0])]
    wanted += [(_MOUNTING_TABLES["accessory"], name) for name in designation.accessories]
    for table_name, name in wanted:
        table = catalog.table(table_name) if table_name else None
        row = table and next((row for row in table.rows if row["designation"] == name), None)
        if table and row:
            cells = ((_(column.label), row[column.name]) for column in table.columns[1:])
            rows = tuple(
                (label, cell if isinstance(cell, str) else exact(cell)) for label, cell in cells if cell
            )
            yield Facts(rows, _("Mounting sizes of {name}").format(name=name))
            yield Note(Span(_(table.entry.note), "dim"))
