"""GOST numbers, read as the ISO bearings that they stand for."""

from collections.abc import Iterator
from functools import cache

from rodcat import seed
from rodcat.designation.evidence import ANY_EVIDENCE, Evidence
from rodcat.designation.parse.basic_number import (
    Basic,
    Phrase,
    Piece,
    Settings,
    bore_of_code,
    bore_text,
    piece,
    unsized,
)
from rodcat.designation.parse.lexer import Parse
from rodcat.designation.parse.systems import read_number
from rodcat.designation.parse.systems.lettered import SHAFT
from rodcat.designation.parse.systems.metric import read_standard
from rodcat.designation.rank import weights
from rodcat.language import N_
from rodcat.reference.codes import parse_settings
from rodcat.reference.kinds import Kind
from rodcat.reference.sizes import size_of

NEEDS = ANY_EVIDENCE | Evidence.SCRIPT
_KINDS_BY_TYPE_DIGIT = {
    "0": (Kind.DEEP_GROOVE_BALL, Kind.DEEP_GROOVE_BALL_DOUBLE, Kind.INSERT),
    "1": (Kind.SELF_ALIGNING_BALL,),
    "2": (Kind.CYLINDRICAL_ROLLER, Kind.CYLINDRICAL_ROLLER_FULL),
    "3": (Kind.SPHERICAL_ROLLER,),
    "4": (Kind.NEEDLE_MACHINED, Kind.NEEDLE_DRAWN_CUP, Kind.NEEDLE_CAGE),
    "6": (Kind.ANGULAR_CONTACT, Kind.ANGULAR_CONTACT_DOUBLE),
    "7": (Kind.TAPERED_METRIC,),
    "8": (Kind.THRUST_BALL,),
    "9": (Kind.CYLINDRICAL_ROLLER_THRUST,),
}
_THIN_SLEEVES_UP_TO_MM = 60
_CLASSES = {"0": "P0", "6": "P6", "5": "P5", "4": "P4", "2": "P2"}
_CLEARANCES = {"6": "C2", "7": "C3", "8": "C4", "9": "C5"}


@cache
def _series() -> dict[str, dict[str, str]]:
    return {row["series"]: row for row in seed.rows("gost")}


def read(parsed: Parse) -> Iterator[Basic]:
    basic = _drawn_cup(parsed) if parsed.rule == "drawn_cup" else _as_iso(parsed) or _without_twin(parsed)
    if basic:
        yield basic._replace(system="gost", rarity=weights.GOST, dialect="GOST")


def _as_iso(parsed: Parse) -> Basic | None:
    bore = parsed.tokens[-1]
    bore_mm = int(bore) if parsed.rule == "small_bore" else bore_of_code(bore)
    series = parsed.text("SERIES") or parsed.text("DESIGN")[:-1] + parsed.text("DIAMETER_SERIES")
    if not (row := _series().get(series)):
        return None
    shaft_mm = bore_mm
    sleeves: tuple[str, ...] = ()
    if row["sleeve"]:  # the code is then the shaft's, and the bearing is a size larger
        bore_mm += 5 if shaft_mm <= _THIN_SLEEVES_UP_TO_MM else 10
        sleeves = (bore_text(row["sleeve"], bore_mm),)
    number = bore_text(row["iso_series"], bore_mm)
    iso = read_standard(number) or read_number("mounted", number) or read_number("needle", number)
    if iso is None or not iso.size.source or (bore_mm < 10 and not iso.listed):
        return None
    meaning = Phrase(N_("Shaft {0} mm"), (shaft_mm,)) if sleeves else iso.pieces[-1].meaning
    first = parsed.get("SERIES", "DESIGN", "DIAMETER_SERIES") or bore
    grades, settings = _grades(parsed)
    pieces = (
        *grades,
        Piece(first.start_pos or 0, bore.start_pos or 0, Phrase(row["meaning"]), row["source"], "series"),
        Piece(bore.start_pos or 0, bore.end_pos or 0, meaning, "GO2", "bore_code"),
    )
    settings = (*iso.settings, *parse_settings(row["features"]), *settings)
    return iso._replace(pieces=pieces, settings=settings, needs=_needs(series, bore_mm), accessories=sleeves)


def _without_twin(parsed: Parse) -> Basic | None:
    """A size that has no ISO number keeps its GOST one, and only the table knows it."""
    series, bore = parsed.get("SERIES"), parsed.tokens[-1]
    if series is None:
        return None
    kinds = _KINDS_BY_TYPE_DIGIT.get(series[-2:-1], ())
    size = next(filter(None, (size_of(kind, series + bore) for kind in kinds)), None)
    iso = read_standard(series + bore)
    if size is None or (iso and iso.kind == size.kind):  # that row is the ISO bearing's
        return None
    grades, settings = _grades(parsed)
    pieces = (
        *grades,
        piece(series, N_("GOST series with no ISO twin"), source="EPK"),
        piece(bore, N_("Size code"), source="EPK", role="bore_code"),
    )
    return Basic("gost", str(series), size.basic, size.basic, size, pieces, settings, needs=_needs(series))


def _needs(series: str, bore_mm: float = 10) -> Evidence:
    return NEEDS if len(series) < 3 or bore_mm < 10 else Evidence.NONE


def _grades(parsed: Parse) -> tuple[list[Piece], Settings]:
    pieces, settings = [], []
    if group := parsed.get("CLEARANCE_GROUP"):
        meaning = N_("Clearance group {0}, about {1}")
        pieces.append(
            piece(group, meaning, str(group), _CLEARANCES[group], source="AM EPK", role="clearance")
        )
        settings.append(("clearance", _CLEARANCES[group]))
    if grade := parsed.get("TOLERANCE_CLASS"):
        pieces.append(piece(grade, N_("Tolerance class {0}"), str(grade), source="AM EPK", role="precision"))
        settings.append(("precision", _CLASSES[grade]))
    return pieces, tuple(settings)


def _drawn_cup(parsed: Parse) -> Basic:
    series, shaft = parsed.tokens
    basic, kind = f"{series}/{shaft}", Kind.NEEDLE_DRAWN_CUP
    pieces = (
        piece(series, N_("Drawn cup, full complement"), source="EPK"),
        piece(shaft, SHAFT, int(shaft), source="EPK", role="bore_code"),
    )
    size = size_of(kind, basic) or unsized(kind, basic, int(shaft))
    return Basic("gost", str(series), basic, basic, size, pieces, (("cage", "none"),), needs=Evidence.NONE)
