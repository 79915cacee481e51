"""Insert bearings and housed units. A unit has its insert's sizes."""

import re
from collections.abc import Iterator
from fractions import Fraction

from lark import Token

from rodcat.designation.evidence import Evidence, evidence_if
from rodcat.designation.model import BasicSplit
from rodcat.designation.parse.basic_number import (
    BORE,
    Basic,
    Piece,
    Series,
    Settings,
    bore_of_code,
    bore_text,
    piece,
    series_piece,
    series_table,
    unsized,
)
from rodcat.designation.parse.lexer import Parse
from rodcat.language import N_
from rodcat.reference.codes import parse_settings
from rodcat.reference.kinds import Kind
from rodcat.reference.sizes import Size, size_of

NEEDS = Evidence.NONE
MM_PER_INCH = Fraction(254, 10)
_DUTY = {"2": N_("Light duty"), "X": N_("Medium duty"), "3": N_("Heavy duty")}
_INCH_BORE = N_("Inch bore: {0} in, {1:g} mm")
# An inch bore is cut in the frame of the metric bore that is at most this share larger or smaller.
_FRAME_REACH = 0.3
_SMALLEST_COMMON_FRAME_MM = 20
_FRAMES_MM = (17, *range(20, 141, 5))


def read(parsed: Parse) -> Iterator[Basic]:
    reader = {"skf_unit": _skf_unit, "ina": _ina}.get(parsed.rule, _by_frame)
    if basic := reader(parsed):
        yield basic


def _by_frame(parsed: Parse) -> Basic | None:
    """UCP205-16 and YAR 205-100: the frame size gives the rings, and an ending may change the bore."""
    letters, housing = parsed.get("INSERT", "COMMON_INSERT", "Y_INSERT"), parsed.get("HOUSING")
    duty, code, ending = parsed.get("DUTY"), parsed.get("BORE_CODE"), parsed.tokens[-1]
    if not (letters and duty and code) or int(code) > 40:
        return None
    row = series_table()["mounted", str(letters)]
    frame, frame_mm = f"{letters}{duty}{code}", bore_of_code(code)
    basic = f"{letters}{housing or ''}{duty}{code}"
    pieces = [series_piece(letters, row), piece(duty, _DUTY[duty], source="FY")]
    if housing:
        pieces.append(series_piece(housing, series_table()["housing", str(housing)]))
    bore_mm: float = frame_mm
    if ending.type in ("SIXTEENTHS", "INCHES_AND_SIXTEENTHS", "BORE_MM"):
        bore_mm, bore_piece = _ending_bore(ending)
        if abs(bore_mm / frame_mm - 1) > _FRAME_REACH:
            return None
        basic += ("/" if ending.type == "BORE_MM" else "-") + ending
        pieces += [piece(code, N_("Frame size {0}"), duty + code, source="FY", role="bore_code"), bore_piece]
    else:
        pieces.append(piece(code, BORE, frame_mm, source="FY", role="bore_code"))
    size = _size(frame, basic, bore_mm, bool(housing))
    if (
        size.D is None
        and frame_mm >= _SMALLEST_COMMON_FRAME_MM
        and (usual := size_of(Kind.INSERT, f"UC{duty}{code}"))
    ):
        size = size._replace(
            D=usual.D
        )  # inserts of one frame share their outer ring's diameter, not its width
    if size.D is None and (len(letters + (housing or "")) < 3 and letters not in ("UC", "UK")):
        return None  # NA222 is more often something else
    series = letters + (housing or "")
    settings = parse_settings(row.features)
    if ending.type == "INCHES_AND_SIXTEENTHS" and letters.type == "INSERT":
        standard = f"{basic.partition('-')[0]}-{round(bore_mm / MM_PER_INCH * 16)}"
    else:
        standard = basic
    split = BasicSplit(series, str(duty), str(code))
    return Basic(
        "mounted", series, basic, standard, size, tuple(sorted(pieces)), settings, insert=frame, split=split
    )


def _ending_bore(ending: Token) -> tuple[float, Piece]:
    if ending.type == "BORE_MM":
        return int(ending), piece(ending, BORE, int(ending), source="S6", role="bore_code")
    sixteenths = int(ending) if ending.type == "SIXTEENTHS" else int(ending[0]) * 16 + int(ending[1:])
    return _inch_bore(ending, Fraction(sixteenths, 16))


def _inch_bore(token: Token, inches: Fraction) -> tuple[float, Piece]:
    bore_mm = float(inches * MM_PER_INCH)
    whole, rest = divmod(inches, 1)
    written = " ".join(str(part) for part in (whole, rest) if part)
    return bore_mm, piece(token, _INCH_BORE, written, bore_mm, source="FY S6", role="bore_code")


def _size(insert: str, basic: str, bore_mm: float, housed: bool) -> Size:
    kind = Kind.HOUSED_UNIT if housed else Kind.INSERT
    rings = size_of(Kind.INSERT, insert)
    return rings._replace(kind=kind, basic=basic, d=bore_mm) if rings else unsized(kind, basic, bore_mm)


def _skf_unit(parsed: Parse) -> Basic | None:
    """SY 25 TF: the bore is written out, and the last letters name the insert."""
    letters, bore, code = (*parsed.tokens, None)[:3]
    if letters is None or bore is None:
        return None
    pieces = [series_piece(letters, series_table()["housing", str(letters)])]
    frame_mm: int | None
    if bore.type == "BORE_MM":
        bore_mm: float = int(bore)
        written, frame_mm = str(bore), max(int(bore), 17)
        if bore_mm not in (12, 15, *_FRAMES_MM):
            return None
        pieces.append(piece(bore, BORE, bore_mm, source="UN", role="bore_code"))
    else:
        inches = sum(map(Fraction, re.split(r"[. -]", bore.rstrip("."))), Fraction())
        bore_mm, bore_piece = _inch_bore(bore, inches)
        written, frame_mm = re.sub(r"[ -]", ".", bore), _inch_frame(bore_mm)
        pieces.append(bore_piece)
    basic = letters + written
    insert, settings = _unit_insert(code, frame_mm, pieces)
    size = _size(insert, basic, bore_mm, True) if insert else unsized(Kind.HOUSED_UNIT, basic, bore_mm)
    standard = basic + (code or "")
    return Basic(
        "mounted",
        str(letters),
        basic,
        standard,
        size,
        tuple(pieces),
        settings,
        needs=evidence_if(not code and len(letters) < 3),
        insert=insert,
    )


def _unit_insert(
    code: Token | None, frame_mm: int | None, pieces: list[Piece]
) -> tuple[str | None, Settings]:
    if code is None:
        return None, ()
    row: Series = series_table()["unit_insert", str(code)]
    pieces.append(series_piece(code, row))
    return (bore_text(row.standard + "2", frame_mm) if frame_mm else None), parse_settings(row.features)


def _inch_frame(bore_mm: float) -> int | None:
    """Return the frame of an inch bore. Bores that are cut in two frames (1 1/4, 2 in) get none."""
    if bore_mm / 25.4 in (1.25, 2, 2.25):
        return None
    return next((frame for frame in _FRAMES_MM if bore_mm <= frame + 0.7), None)


def _ina(parsed: Parse) -> Basic | None:
    letters, bore = parsed.tokens
    housed = letters.type == "INA_UNIT"
    row = series_table()["housing" if housed else "mounted", str(letters)]
    if int(bore) not in (12, 15, *_FRAMES_MM):
        return None
    basic, insert = letters + bore, (row.standard or letters) + bore
    pieces = (series_piece(letters, row), piece(bore, BORE, int(bore), source="UN", role="bore_code"))
    size = _size(insert, basic, int(bore), housed)
    return Basic("mounted", str(letters), basic, basic, size, pieces, insert=insert)
