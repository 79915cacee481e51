"""A decoded number as a card that reads at a glance. It needs no database."""

from collections.abc import Iterator
from itertools import pairwise

from rodcat.designation.model import Designation, Part, Status
from rodcat.interchange.comparison.sentences import ONE_SIDE_HINT, is_marked_singly
from rodcat.language import _
from rodcat.reference.kinds import Family, Kind, feature_label, kind_name
from rodcat.reference.sources import OWN, UNVERIFIED
from rodcat.reference.tables import Tables, table
from rodcat.sheets.card_figures import clearance_range, housing_facts
from rodcat.sheets.figures import dimensions, exact
from rodcat.sheets.fittings import fitting_facts
from rodcat.sheets.interchange import makers_line
from rodcat.sheets.model import Block, Facts, Line, Note, Sheet, Span, Text
from rodcat.sheets.standard_features import standard_facts
from rodcat.units import MM_PER_INCH

MOST_MATES = 12
LONGEST_ECHO = 80
_INCH_KINDS = (Kind.TAPERED_INCH, Kind.DEEP_GROOVE_BALL_INCH)


def card(designation: Designation, inches: bool = False, tables: Tables = table) -> Sheet:
    """Return the card. Its figures come from ``seed/`` unless a catalog's ``tables`` are given."""
    record = (designation.as_dict(),)
    if designation.status is Status.UNKNOWN:
        return _not_found(designation)._replace(records=record)
    blocks: list[Block] = [
        Facts((*_part_rows(designation, tables), *_fact_rows(designation, inches, tables)))
    ]
    if designation.kind and designation.is_bearing:
        blocks.append(Note(makers_line(designation)))
    blocks.append(Facts(tuple(map(_reading_row, designation.alternatives)), _("Other readings")))
    blocks.append(Facts(tuple(map(_reading_row, designation.others)), _("Also in the line")))
    return Sheet(_title(designation, inches), tuple(blocks), _warnings(designation), records=record)


def coloured_number(designation: Designation) -> Line:
    """Return the number as it was typed, each piece in the colour of its role."""
    parts, text = designation.parts, designation.input
    if not parts:
        return (Span(designation.designation or text, "strong"),)
    line = [Span(parts[0].text, parts[0].role)]
    for before, part in pairwise(parts):
        between = text[before.end : part.start]
        apart = any(map(str.isalnum, between)) or len(between) > 3 or not set(between) <= set(" -/.+*")
        line += [Span(" " if apart and between.upper() != "X" else between), Span(part.text, part.role)]
    return tuple(line)


def _title(designation: Designation, inches: bool) -> Line:
    size = dimensions(designation.d, designation.D, designation.B, inches)
    name = kind_name(designation.kind) if designation.kind else _("Your own size")
    sized = designation.is_bearing or designation.d
    return (
        *coloured_number(designation),
        Span(f"    {name}"),
        Span(f"    {size}" if sized else "", "strong"),
    )


def _not_found(designation: Designation) -> Sheet:
    title = _("No bearing found in '{text}'.").format(text=designation.input[:LONGEST_ECHO])
    if designation.suggestions:
        hint = _("Did you mean {numbers}?").format(numbers=", ".join(designation.suggestions))
    else:
        hint = _("Type the number on the ring or the box, or search by size: 25x52x15.")
    return Sheet(title, (Note(hint),), designation.warnings)


def _warnings(designation: Designation) -> tuple[str, ...]:
    warnings = list(designation.warnings)
    if designation.unknown:
        message = _("Not understood: {pieces}. It may matter, so check before ordering.")
        warnings.insert(0, message.format(pieces=", ".join(designation.unknown)))
    if designation.status is Status.AMBIGUOUS:
        warnings.insert(
            0, _("This number has other readings that would not fit alike. The likeliest is shown.")
        )
    return tuple(warnings)


def _part_rows(designation: Designation, tables: Tables) -> Iterator[tuple[Text, ...]]:
    for part in designation.parts:
        meaning = [Span(part.meaning + _clearance_range(designation, part, tables))]
        if part.source == UNVERIFIED:
            meaning.append(Span(" " + _("(unverified)"), "warning"))
        yield Span(part.text, part.role), tuple(meaning)


def _clearance_range(designation: Designation, part: Part, tables: Tables) -> str:
    setters = [one for one in designation.parts if one.role == "clearance"]
    return (
        f": {found[1]}" if setters[-1:] == [part] and (found := clearance_range(designation, tables)) else ""
    )


def _fact_rows(designation: Designation, inches: bool, tables: Tables) -> Iterator[tuple[Text, ...]]:
    """What follows from the number without being one of its pieces."""
    for fact in _facts(designation, inches, tables):
        yield "", Span(fact, "dim")


def _facts(designation: Designation, inches: bool, tables: Tables) -> Iterator[str]:
    features, roles = designation.features, {part.role for part in designation.parts}
    if designation.system == "gost":
        yield _("A GOST number. Standard number: {basic}").format(basic=designation.basic)
    elif designation.system in ("nameplate", "american"):
        yield _("Standard number: {basic}").format(basic=designation.basic)
    elif designation.standard_basic != designation.basic and designation.system != "mounted":
        yield _("Also numbered {basic}").format(basic=designation.standard_basic)
    if "clearance" not in roles and (found := clearance_range(designation, tables)):
        name, figures = found
        yield f"{_('Normal clearance') if name == 'CN' else name}: {figures}"
    if features.contact_angle and not any("°" in part.meaning for part in designation.parts):
        yield f"{feature_label('contact_angle')} {exact(features.contact_angle)}°"
    if designation.set_width:
        width = (
            f"{exact(designation.set_width / MM_PER_INCH)} in"
            if inches
            else f"{exact(designation.set_width)} mm"
        )
        message = _("Sizes are of one bearing; the set of {count} is {width} wide. Replace it whole.")
        yield message.format(count=features.set_size, width=width)
    if _is_inch_size(designation):
        yield dimensions(designation.d, designation.D, designation.B, not inches)
    yield from standard_facts(designation)
    if is_marked_singly(designation):
        yield _(ONE_SIDE_HINT)
    if designation.family == Family.HOUSED_UNIT and designation.D:
        yield _("Sizes are of the insert, not of the housing.")
        yield from housing_facts(designation, tables, inches)
    yield from fitting_facts(designation)
    if designation.mates:
        mates = ", ".join(designation.mates[:MOST_MATES]) + (
            ", …" if len(designation.mates) > MOST_MATES else ""
        )
        lone = (
            _("A cone alone. Its cups: {mates}")
            if designation.D is None
            else _("A cup alone. Its cones: {mates}")
        )
        yield lone.format(mates=mates)
    if designation.equivalents:
        yield _("The line also calls it {numbers}").format(numbers=", ".join(designation.equivalents))
    if designation.maker:
        yield _("Maker: {maker}").format(maker=designation.maker)
    if designation.size_source == OWN:
        yield _("The size is your own figure.")


def _is_inch_size(designation: Designation) -> bool:
    if designation.kind in _INCH_KINDS:
        return not (designation.basic or "").startswith("J")
    return designation.D is not None and (designation.d or 0) % 0.5 != 0 and designation.system != "nmb"


def _reading_row(reading: Designation) -> tuple[Text, ...]:
    codes = [part.meaning for part in reading.parts if part.role not in ("series", "bore_code")]
    size = dimensions(reading.d, reading.D, reading.B)
    whose = {"gost": "GOST"}.get(reading.system or "", reading.maker)
    design = [feature_label("design", "filling_slots")] if reading.features.design == "filling_slots" else []
    described = "; ".join((f"{kind_name(reading.kind or '')}, {size}", *design, *codes))
    return Span(f"{reading.basic} ({whose})" if whose else reading.basic or "", "strong"), described
