"""Search hits, and what a code means at each maker."""

from collections.abc import Callable, Iterator, Sequence
from itertools import groupby
from typing import TYPE_CHECKING

from rodcat.errors import NotFoundError
from rodcat.language import _
from rodcat.reference.greases import Grease
from rodcat.reference.kinds import kind_name, kinds
from rodcat.reference.sources import UNVERIFIED
from rodcat.search.codes import CodeIndex, CodeMeaning, maker_names, spelled
from rodcat.search.hits import Hit, HitType, SearchResult
from rodcat.sheets.figures import dimensions, exact
from rodcat.sheets.model import Block, Facts, Note, Sheet, Span, Table, Text

if TYPE_CHECKING:
    from rodcat.catalog import Catalog

MOST_KINDS_NAMED = 4


def search_sheet(result: SearchResult, catalog: "Catalog") -> Sheet:
    """Return the hits in their order, a block for each reason for matching."""
    blocks: list[Block] = [Note(result.hint)] if result.hint else []
    for (hit_type, _why), run in groupby(result.hits, key=lambda hit: (hit.type, hit.why)):
        hits = list(run)
        if hit_type is HitType.CODE:
            blocks += [_meaning_block(hit.designation, hit.meaning) for hit in hits if hit.meaning]
        elif hits[0].grease:
            blocks += [_grease_block(hit.grease, catalog) for hit in hits if hit.grease]
        else:
            blocks.append(_BLOCKS[hit_type](hits))
    if result.more:
        blocks.append(Note(Span(_("There are more. Narrow the search, or raise --limit."), "dim")))
    sources = _sources([hit.meaning for hit in result.hits if hit.meaning], catalog)
    return Sheet("", tuple(blocks), sources=sources, records=tuple(hit.as_dict() for hit in result.hits))


def code_sheet(code: str, catalog: "Catalog") -> Sheet:
    """Return a code's meaning at each maker, with the other makers' codes for that meaning."""
    found = CodeIndex(catalog.codes).meanings(code)
    if not found:
        raise NotFoundError(_("'{code}' is no prefix or suffix that rodcat knows.").format(code=code))
    code = spelled(code)
    return Sheet(
        Span(code, "strong"),
        tuple(_meaning_block(code, meaning) for meaning in found),
        sources=_sources(found, catalog),
        records=tuple({"designation": code, **meaning.as_dict()} for meaning in found),
    )


def grease_sheet(grease: Grease, catalog: "Catalog") -> Sheet:
    return Sheet("", (_grease_block(grease, catalog),))


def _grease_block(grease: Grease, catalog: "Catalog") -> Facts:
    viscosity = _("{viscosity} mm²/s at 40 °C").format(viscosity=exact(grease.nu40))
    span = _("{low} to {high}").format(low=exact(grease.coldest_c), high=exact(grease.hottest_c))
    rows = (
        (_("Grease"), grease.makeup),
        (_("Base oil"), viscosity),
        (_("Temperature"), f"{span} °C"),
        (_("EP additives"), _("yes") if grease.ep else _("no")),
        (_("Source"), "; ".join(map(catalog.source_title, grease.source.split()))),
    )
    return Facts(tuple((Span(label, "dim"), text) for label, text in rows), grease.name)


def _meaning_block(code: str, meaning: CodeMeaning) -> Facts:
    return Facts(tuple(_meaning_rows(meaning)), f"{code}: {_(meaning.rows[0].meaning)}")


def _meaning_rows(meaning: CodeMeaning) -> Iterator[tuple[Text, ...]]:
    position = _("Prefix at") if meaning.rows[0].position == "prefix" else _("Suffix at")
    makers = maker_names(meaning.makers)
    yield (
        Span(position, "dim"),
        makers if meaning.verified else _("{makers} (unverified)").format(makers=makers),
    )
    if len(families := _families(meaning)) <= MOST_KINDS_NAMED:
        yield Span(_("On"), "dim"), "; ".join(families)
    series = [row.conditions().get("series") for row in meaning.rows]
    if all(series):
        yield Span(_("Series"), "dim"), ", ".join(dict.fromkeys(one for some in series for one in some or ()))
    if others := meaning.equivalents():
        spellings = (f"{maker_names([maker])} {', '.join(codes)}" for maker, codes in others.items())
        yield Span(_("Elsewhere"), "dim"), "; ".join(spellings)


def _families(meaning: CodeMeaning) -> list[str]:
    """Name the kinds that a code goes on; a whole family by the name that its kinds share."""
    names, own = [], meaning.kinds
    for _family, members in groupby(kinds().values(), key=lambda kind: kind.family):
        family = [kind.kind for kind in members]
        if len(family) > 1 and own.issuperset(family):
            names.append(kind_name(family[0]).partition(",")[0])
        else:
            names += [kind_name(kind) for kind in family if kind in own]
    return names


def _sources(found: Sequence[CodeMeaning], catalog: "Catalog") -> tuple[str, ...]:
    keys = dict.fromkeys(key for meaning in found for row in meaning.rows for key in row.source.split())
    return tuple(catalog.source_title(key) for key in keys if key != UNVERIFIED)


def _size(hit: Hit) -> str:
    return dimensions(hit.d, hit.D, hit.B).removesuffix(" mm").replace(" ", "")


def _bearings(hits: Sequence[Hit]) -> Table:
    rows = tuple((Span(hit.designation, "strong"), _size(hit), hit.title) for hit in hits)
    return Table((_("Number"), _("d×D×B, mm"), _("Type")), rows, hits[0].why)


def _tables(hits: Sequence[Hit]) -> Facts:
    rows = tuple((Span(hit.designation, "strong"), hit.title) for hit in hits)
    return Facts(rows, _("Tables on this subject: 'rodcat table NAME' prints one"))


def _stock(hits: Sequence[Hit]) -> Table:
    rows = tuple(
        (
            Span(line.text, "strong"),
            line.code or "",
            "?" if line.quantity is None else exact(line.quantity),
            line.location or "",
        )
        for hit in hits
        if (line := hit.line)
    )
    return Table((_("Description"), _("Code"), _("Quantity"), _("Location")), rows, hits[0].why)


_BLOCKS: dict[HitType, Callable[[Sequence[Hit]], Block]] = {
    HitType.BEARING: _bearings,
    HitType.TABLE: _tables,
    HitType.STOCK: _stock,
}
