"""Inch cam followers, heavy inch needle bearings, and some track rollers."""

from collections.abc import Iterator
from fractions import Fraction

from rodcat.designation.evidence import ANY_EVIDENCE, NAMED_EVIDENCE, Evidence, evidence_if
from rodcat.designation.parse.basic_number import Basic, Series, series_piece, unsized
from rodcat.designation.parse.lexer import Parse
from rodcat.designation.parse.systems.tabulated import (
    basic_of,
    figure_piece,
    listed_size,
    series_of,
    spelt_size,
    twins,
)
from rodcat.designation.rank import weights
from rodcat.language import N_
from rodcat.reference.codes import parse_settings
from rodcat.reference.inches import inch_text, inches_in, millimetres
from rodcat.reference.kinds import Kind
from rodcat.reference.sizes import size_of

NEEDS = Evidence.NONE
_ROLLER = N_("Roller of {0} in, {1:g} mm")
_SIXTEENTHS = N_("Shaft, outside diameter and width in sixteenths of an inch")
# The two smallest followers come in two widths. McGill marks the narrow one, the others the wide one.
_NARROW = {Fraction(1, 2): "CR8", Fraction(5, 8): "CR10"}
_LAMPS = ("16", "20")  # MR16 is far more often a lamp
_MCGILL_NEEDLES = range(10, 117)


def read(parsed: Parse) -> Iterator[Basic]:
    written = parsed.tokens[1]
    if parsed.rule == "by_inches":
        for inches in inches_in(written):
            yield from _follower(parsed, series_of(parsed), inches, parsed.get("NARROW") is not None)
    elif parsed.rule == "by_fraction_count":
        inches = Fraction(int(written), 16 if parsed.get("BY_SIXTEENTHS") else 32)
        longer = parsed.get("LONGER", "BY_THIRTY_SECONDS") is not None
        if inches in _NARROW or not parsed.get("LONGER"):
            yield from _follower(parsed, series_of(parsed), inches, inches in _NARROW and not longer)
    elif parsed.rule == "inner_ring":
        row = series_of(parsed)
        size = unsized(row.kind, row.series + written)
        yield basic_of(parsed, row, size, [figure_piece(written, row)], ANY_EVIDENCE)
    elif parsed.rule == "mcgill_needle":
        yield from _mcgill_needle(parsed)
    else:
        yield from _tabulated(parsed)


def _follower(parsed: Parse, row: Series, inches: Fraction, narrow: bool) -> Iterator[Basic]:
    """The row's standard is McGill's name for the follower of the same stud and roller."""
    letters, written, *rest = parsed.tokens
    standard = row.standard + inch_text(inches, ".")
    if not size_of(row.kind, standard) or (narrow and inches not in _NARROW):
        return
    wide = parsed.rule == "by_inches"
    basic = letters + (inch_text(inches, ".") + "N" * narrow if wide else written + parsed.text("LONGER"))
    size = size_of(row.kind, _NARROW[inches] if narrow and row.standard == "CF" else standard)
    if size is None or "eccentric" in row.features:  # the bushing, not the stud, sits in the hole
        size = spelt_size(row.kind, basic, None, millimetres(inches))
    ends = [(token, series_of(parsed, f"-{token.lstrip('-')}")) for token in rest]
    pieces = [
        figure_piece(written, row, _ROLLER, inch_text(inches), millimetres(inches)),
        *(series_piece(token, end)._replace(role="design") for token, end in ends),
    ]
    telling = len(letters) > 3 or letters == "CYR" or (wide and parsed.get("SEALED") and parsed.get("SOCKET"))
    reading = basic_of(
        parsed, row, size._replace(basic=basic), pieces, evidence_if(not telling), standard + "N" * narrow
    )
    yield reading._replace(
        settings=reading.settings
        + tuple(one for _token, end in ends for one in parse_settings(end.features)),
        rarity=weights.INCH_STUD if wide and not rest and size_of(Kind.TRACK_ROLLER, basic) else 0,
        dialect="McGill" if wide else None,
    )


def _mcgill_needle(parsed: Parse) -> Iterator[Basic]:
    row, written = series_of(parsed, "MR-"), parsed.tokens[1]
    row = row._replace(series="MR")
    text = written + parsed.text("NARROW")
    size = listed_size(row, text) if "MR" + text in twins() else None
    if size is None and int(written) not in _MCGILL_NEEDLES:
        return
    pieces = [figure_piece(written, row)]
    if narrow := parsed.get("NARROW"):
        pieces.append(series_piece(narrow, series_of(parsed, "-N"))._replace(role="design"))
    needs = Evidence.MAKER if size is None else NAMED_EVIDENCE if text in _LAMPS else ANY_EVIDENCE
    reading = basic_of(parsed, row, size or unsized(row.kind, "MR" + text), pieces, needs)
    shared = not narrow and size_of(Kind.MINIATURE_BALL, reading.basic)
    yield reading._replace(dialect="McGill", rarity=weights.MCGILL_NEEDLE if shared else 0)


def _tabulated(parsed: Parse) -> Iterator[Basic]:
    row, written = series_of(parsed), parsed.tokens[1]
    size = listed_size(row, written)
    if size is None and row.series == "LFR" and written.startswith("5"):
        size = unsized(row.kind, row.series + written)  # its figures are not always its bore
    if size:
        meaning = (_SIXTEENTHS, "") if parsed.rule == "inch_needle" else ()
        yield basic_of(parsed, row, size, [figure_piece(written, row, *meaning)])
