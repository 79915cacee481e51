"""Insert bearings and housed units. A unit has its insert's sizes."""

import re
from collections.abc import Iterator
from fractions import Fraction

from lark import Token

from rodcat.designation.evidence import ANY_EVIDENCE, Evidence, evidence_if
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
from rodcat.designation.parse.systems.tabulated import INCH_BORE, spelt_size
from rodcat.language import N_
from rodcat.reference.codes import parse_settings
from rodcat.reference.frames import frame_bore_mm
from rodcat.reference.inches import inch_text, inches_in, inches_of, millimetres
from rodcat.reference.kinds import Kind
from rodcat.reference.sizes import Size, size_of
from rodcat.units import MM_PER_INCH

NEEDS = Evidence.NONE
_DUTY = {"2": N_("Light duty"), "X": N_("Medium duty"), "3": N_("Heavy duty")}
_NORMAL_DUTY = ("duty", "normal")
_DUTIES = {"2": "normal", "X": "medium", "3": "heavy"}
# An inch bore is cut in the frame of the metric bore that is at most this share larger or smaller.
_FRAME_REACH = 0.3
_SMALLEST_COMMON_FRAME_MM = 20
_ENDINGS = ("SIXTEENTHS", "INCHES_AND_SIXTEENTHS", "WRITTEN_BORE", "BORE_MM")
_TWO_FRAMES = tuple(Fraction(count, 16) for count in (20, 32, 36, 43, 44, 48))
_SHORT_INSERTS = ("B", "UE", "UR", "RB", "KH", "FH", "FHS")  # as common in other goods' numbers
_FRAMES_MM = (17, *range(20, 141, 5))


def read(parsed: Parse) -> Iterator[Basic]:
    reader = {"skf_unit": _skf_unit, "ina": _ina, "extra_light": _extra_light, "jis_by_shaft": _by_shaft}.get(
        parsed.rule, _by_frame
    )
    if basic := reader(parsed):
        yield basic


def _by_frame(parsed: Parse) -> Basic | None:
    """UCP205-16 and YAR 205-100: the frame size gives the rings, and an ending may change the bore."""
    letters, housing = parsed.get("INSERT", "COMMON_INSERT", "UNIT_ONLY", "Y_INSERT"), parsed.get("HOUSING")
    duty, code, ending = parsed.get("DUTY"), parsed.get("BORE_CODE"), parsed.get(*_ENDINGS)
    if not (letters and duty and code) or int(code) > 40:
        return None
    if letters == "ER" and duty != "2":
        return None  # ER308 is a welding wire
    row = series_table()["mounted", str(letters)]
    frame, frame_mm = f"{letters}{duty}{code}", bore_of_code(code)
    basic = f"{letters}{housing or ''}{duty}{code}"
    pieces = [series_piece(letters, row), piece(duty, _DUTY[duty], source="FY")]
    settings: Settings = (("duty", _DUTIES[duty]), *parse_settings(row.features))
    if housing:
        # A few housings' letters mean another style with a light insert: UCFB is a bracket, ASFB an oval.
        styles = (series_table().get(("housing", name)) for name in (letters + housing, str(housing)))
        if (style := next(filter(None, styles), None)) is None:
            return None
        pieces.append(series_piece(housing, style))
        settings += parse_settings(style.features)
    bore_mm: float = frame_mm
    standard = basic
    if ending:
        bore_mm, bore_piece = _ending_bore(ending, frame_mm)
        if abs(bore_mm / frame_mm - 1) > _FRAME_REACH:
            return None
        if restated := parsed.get("RESTATED_BORE"):
            if bore_mm not in map(millimetres, inches_in(restated)):
                return None
            pieces.append(bore_piece._replace(start=restated.start_pos or 0, end=restated.end_pos or 0))
        in_sixteenths = f"{basic}-{round(bore_mm * 16 / MM_PER_INCH)}"
        written = f"{basic}{'/' if ending.type == 'BORE_MM' else '-'}{ending}"
        basic = in_sixteenths if ending.type == "WRITTEN_BORE" else written
        standard = basic if letters.type == "Y_INSERT" else in_sixteenths
        pieces += [piece(code, N_("Frame size {0}"), duty + code, source="FY", role="bore_code"), bore_piece]
    else:
        pieces.append(piece(code, BORE, frame_mm, source="FY", role="bore_code"))
    size = _size(f"UC{duty}{code}" if row.dimension_series == "UC" else frame, basic, bore_mm, bool(housing))
    if size.D is None:
        size = size._replace(D=_shared_outside(row, duty, code))
    if size.D is None and (len(letters + (housing or "")) < 3 and letters not in ("UC", "UK")):
        return None  # NA222 is more often something else
    series = letters + (housing or "")
    split = BasicSplit(series, str(duty), str(code))
    unlisted = len(series) < 3 and not size.source and series not in ("UC", "UK")  # ER308 is a welding wire
    needs = evidence_if(unlisted or (letters in _SHORT_INSERTS and len(series) < 4))
    ordered = tuple(sorted(pieces))
    return Basic(
        "mounted",
        series,
        basic,
        standard,
        size,
        ordered,
        settings,
        needs=needs,
        insert=frame,
        split=split,
    )


def _shared_outside(row: Series, duty: str, code: str) -> float | None:
    """Inserts of one frame share their outer ring's diameter, not its width. Below 20 mm there are two."""
    usual = "UC" if bore_of_code(code) >= _SMALLEST_COMMON_FRAME_MM else row.dimension_series
    size = size_of(Kind.INSERT, f"{usual}{duty}{code}")
    return size.D if size else None


def _by_shaft(parsed: Parse) -> Basic | None:
    """UCP-1.15/16 names no frame, so it gives only its bore."""
    letters, housing, written = parsed.tokens
    row, style = series_table()["mounted", str(letters)], series_table().get(("housing", str(housing)))
    shafts = inches_in(written)
    if style is None or len(shafts) != 1 or frame_bore_mm(shafts[0]) is None:
        return None
    series, (bore_mm, bore) = letters + housing, _inch_bore(written, shafts[0])
    basic = f"{series}-{inch_text(shafts[0], '.')}"
    pieces = series_piece(letters, row), series_piece(housing, style), bore
    settings = (_NORMAL_DUTY, *parse_settings(row.features), *parse_settings(style.features))
    size = spelt_size(Kind.HOUSED_UNIT, basic, bore_mm)
    return Basic("mounted", series, basic, basic, size, pieces, settings, needs=ANY_EVIDENCE)


def _extra_light(parsed: Parse) -> Basic:
    """KP08, UFL001. Makers put different inserts in these housings, so a unit gives only its bore."""
    letters, *housings, code = parsed.tokens
    row = series_table()["mounted", str(letters)]
    basic, bore_mm = "".join(parsed.tokens), 8 if code == "08" else bore_of_code(code[1:])
    pieces = [series_piece(letters, row), piece(code, BORE, bore_mm, source="FY", role="bore_code")]
    settings: Settings = (("duty", "extra_light"),)
    for housing in housings:
        style = series_table()["housing", str(housing)]
        pieces.insert(1, series_piece(housing, style))
        settings += parse_settings(style.features)
    size = spelt_size(Kind.HOUSED_UNIT, basic, bore_mm) if housings else _size(basic, basic, bore_mm, False)
    series = basic.removesuffix(code)
    needs = evidence_if(len(series) < 3)
    return Basic("mounted", series, basic, basic, size, tuple(pieces), settings, needs=needs)


def _ending_bore(ending: Token, frame_mm: float) -> tuple[float, Piece]:
    if ending.type == "BORE_MM":
        return int(ending), piece(ending, BORE, int(ending), source="S6", role="bore_code")
    if ending.type == "WRITTEN_BORE":
        nearest = min(inches_in(ending) or [Fraction()], key=lambda one: abs(millimetres(one) - frame_mm))
        return _inch_bore(ending, nearest)
    sixteenths = int(ending) if ending.type == "SIXTEENTHS" else int(ending[0]) * 16 + int(ending[1:])
    return _inch_bore(ending, Fraction(sixteenths, 16))


def _inch_bore(token: Token, inches: Fraction) -> tuple[float, Piece]:
    bore_mm = millimetres(inches)
    return bore_mm, piece(token, INCH_BORE, inch_text(inches), bore_mm, source="FY S6", role="bore_code")


def _size(insert: str, basic: str, bore_mm: float, housed: bool) -> Size:
    kind = Kind.HOUSED_UNIT if housed else Kind.INSERT
    rings = size_of(Kind.INSERT, insert)
    return rings._replace(kind=kind, basic=basic, d=bore_mm) if rings else unsized(kind, basic, bore_mm)


def _skf_unit(parsed: Parse) -> Basic | None:
    """SY 25 TF: the bore is written out, and the last letters name the insert."""
    letters, bore, code = (*parsed.tokens, None)[:3]
    if letters is None or bore is None:
        return None
    style = series_table()["housing", str(letters)]
    pieces = [series_piece(letters, style)]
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
    medium = "duty=medium" in style.features  # its insert is of the next frame, or the one after
    insert, settings = _unit_insert(code, None if medium else frame_mm, pieces)
    settings = (_NORMAL_DUTY, *parse_settings(style.features), *settings)
    sizing = spelt_size if code else unsized
    size = _size(insert, basic, bore_mm, True) if insert else sizing(Kind.HOUSED_UNIT, basic, bore_mm)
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
    shaft = inches_of(bore_mm)
    return frame_bore_mm(shaft) if shaft and shaft not in _TWO_FRAMES else None


def _ina(parsed: Parse) -> Basic | None:
    letters, bore = parsed.tokens
    housed = letters.type == "INA_UNIT"
    row = series_table()["housing" if housed else "mounted", str(letters)]
    if int(bore) not in (12, 15, *_FRAMES_MM):
        return None
    basic, insert = letters + bore, (row.standard or letters) + bore
    pieces = (series_piece(letters, row), piece(bore, BORE, int(bore), source="UN", role="bore_code"))
    size = _size(insert, basic, int(bore), housed)
    lock = series_table()["mounted", row.standard].features if housed else ""
    settings = (_NORMAL_DUTY, *parse_settings(row.features), *parse_settings(lock))
    return Basic("mounted", str(letters), basic, basic, size, pieces, settings, insert=insert)
