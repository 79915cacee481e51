"""Linear bushes, one-way clutches, crossed roller and thin-section bearings."""

from collections.abc import Iterator

from rodcat.designation.evidence import Evidence, evidence_if
from rodcat.designation.parse.basic_number import BORE, Basic, bore_text, piece, series_piece
from rodcat.designation.parse.lexer import Parse
from rodcat.designation.parse.systems.metric import read_standard
from rodcat.designation.parse.systems.tabulated import (
    basic_of,
    figure_piece,
    listed_size,
    series_of,
    spelt_size,
)
from rodcat.language import N_
from rodcat.reference.codes import parse_settings
from rodcat.reference.sizes import size_of

NEEDS = Evidence.NONE
_KAYDON = "KAYDON"
_USUAL_ENDINGS = ("P0", "R0", "L0", "G0")  # the cage and class with which each size is tabulated
_THIN_LABELS = {
    "SECTION": N_("Section {0}"),
    "SECTION_MM": N_("Section {0}"),
    "TENTHS": N_("Size number {0}"),
    "BORE_MM": N_("Size number {0}"),
    "THIN_CAGE": N_("Cage style {0}"),
    "THIN_CLASS": N_("Kaydon precision class {0}"),
}


def read(parsed: Parse) -> Iterator[Basic]:
    if parsed.get("THIN_MATERIAL"):
        yield from _thin_section(parsed)
        return
    if parsed.rule == "snfa":
        yield from _snfa(parsed)
        return
    row, written, length = series_of(parsed), parsed.tokens[1], parsed.get("LENGTH")
    if parsed.rule == "linear_block":
        size = spelt_size(row.kind, row.series + written, int(written))
        yield basic_of(parsed, row, size, [figure_piece(written, row, BORE, int(written))])
    elif listed := listed_size(row, written + (length or "")):
        pieces = [figure_piece(written, row)]
        if length:
            pieces.append(series_piece(length, series_of(parsed, f"-{length}"))._replace(role="design"))
        yield basic_of(parsed, row, listed, pieces, evidence_if(len(row.series) < 4 or row.series.isdigit()))


def _snfa(parsed: Parse) -> Iterator[Basic]:
    """Each series has the sizes of an ISO series, and is numbered by its bore."""
    row, (_letters, written, *rest) = series_of(parsed), parsed.tokens
    twin = read_standard(bore_text(row.dimension_series, int(written)))
    if twin is None or not twin.size.source:
        return
    ends = [(token, series_of(parsed, f"-{token}")) for token in rest]
    pieces = [figure_piece(written, row, BORE, int(written))]
    pieces += [series_piece(token, end)._replace(role="design") for token, end in ends]
    size = twin.size._replace(basic=row.series + written, source=row.source, r_min=None)
    reading = basic_of(parsed, row, size, pieces, standard=twin.standard_basic)
    settings = reading.settings + tuple(one for _token, end in ends for one in parse_settings(end.features))
    yield reading._replace(settings=settings, maker="SNFA")


def _thin_section(parsed: Parse) -> Iterator[Basic]:
    """Stainless and plated bearings have the sizes of the steel ones."""
    material, first, second, contact = parsed.tokens[:4]
    row, type_row = series_of(parsed), series_of(parsed, f"-{contact}")
    stem = f"{row.dimension_series or material}{first}{second}{contact}"
    size = next(filter(None, (size_of(type_row.kind, stem + ending) for ending in _USUAL_ENDINGS)), None)
    if size is None:
        return
    basic = "".join(parsed.tokens)
    pieces = [
        piece(token, _THIN_LABELS[token.type], str(token), source=_KAYDON, role="bore_code")
        if token is not contact
        else series_piece(token, type_row)
        for token in parsed.tokens[1:]
    ]
    reading = basic_of(parsed, row, size._replace(basic=basic), pieces)
    yield reading._replace(settings=reading.settings + parse_settings(type_row.features))
