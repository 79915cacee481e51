"""American housed units. A number gives the housing, the series and the shaft, and no other size."""

from collections import defaultdict
from collections.abc import Iterator
from fractions import Fraction
from functools import cache
from typing import NamedTuple

from lark import Token

from rodcat import seed
from rodcat.designation.evidence import NAMED_EVIDENCE, Evidence, evidence_if
from rodcat.designation.parse.basic_number import Basic, Piece, Settings, bore_of_code, piece, series_table
from rodcat.designation.parse.lexer import Parse
from rodcat.designation.parse.systems import read_number
from rodcat.designation.parse.systems.tabulated import spelt_size
from rodcat.designation.rank import weights
from rodcat.language import N_
from rodcat.reference.codes import parse_settings
from rodcat.reference.inches import code_of_inches, inch_text, inches_in, inches_of_code, millimetres
from rodcat.reference.kinds import Kind
from rodcat.reference.sources import UNVERIFIED

NEEDS = Evidence.NONE


class Letters(NamedTuple):
    """A row of ``seed/unit_letters.csv``."""

    terminal: str
    letters: str
    kind: str
    features: str
    meaning: str
    source: str


class Shaft(NamedTuple):
    mm: float
    inches: Fraction | None = None


class Numbering(NamedTuple):
    """How one rule's numbers are written; the fields in braces are terminals, or forms of the shaft."""

    maker: str | None  # None where several makers write it so
    series: str
    inch_shaft: str
    metric_shaft: str = ""


_NUMBERINGS = {
    "dodge": Numbering("Dodge", "{DODGE_HOUSING}{HOUSING_SIZE}-{DODGE_SERIES}", "-{code}", "-{mm}M"),
    "sealmaster": Numbering("Sealmaster", "{SEALMASTER_BALL}", "-{sixteenths}", "-{FRAME}"),
    "self_lube": Numbering("NSK", "{SELF_LUBE}", "{dotted}", "{mm}"),
    "sealmaster_roller": Numbering("Sealmaster", "{SEALMASTER_ROLLER}{ROLLER_SIZE}", "-{code}"),
    "browning": Numbering("Browning", "{BROWNING_HOUSING}{BROWNING_LOCK}-{BROWNING_DUTY}", "{SIXTEENTHS}"),
    "browning_roller": Numbering("Browning", "{BROWNING_ROLLER}", "X{inches}"),
    "rexnord": Numbering(
        "Rexnord",
        "{REXNORD_COVER}{REXNORD_SEAL}{REXNORD_HOUSING}{SLOT}{REXNORD_SERIES}",
        "{code}",
        "{mm:03}MM",
    ),
    "link_belt": Numbering(
        "Link-Belt", "{LINK_BELT_HOUSING}-{LINK_BELT_SERIES}", "{OFF_FRAME}{SIXTEENTHS}", "M{mm}"
    ),
    "fafnir": Numbering(None, "{FAFNIR_UNIT}", " {inches}", " {mm}"),
    "type_e": Numbering("Timken", "E-{TYPE_E_HOUSING}-TRB", "-{inches}", "-{mm}MM"),
    "type_e_short": Numbering(None, "E{TYPE_E_BOLTS}", "{code}"),
    "solid_block": Numbering(
        "Timken", "{SOLID_BLOCK}{SOLID_BLOCK_HOUSING}{BEARING_CODE}{LOCKING_LETTER}", "{code}", "{mm:03}"
    ),
    "skf_roller": Numbering("SKF", "{SKF_ROLLER}", " {dotted}", " {mm}"),
    "skf_ball": Numbering("SKF", "{SKF_BALL}", " {code}", " {mm}M"),
    "skf_type_e": Numbering("SKF", "{SKF_TYPE_E}", " {code}-{SKF_ROLLERS}"),
    "sealmaster_insert": Numbering("Sealmaster", "{SEALMASTER_INSERT}-", "{INSERT_SHAFT}"),
    "moline": Numbering("Moline", "{MOLINE}", "{code}"),
    "hub_city": Numbering("Hub City", "{HUB_CITY}", "X{inches}"),
}
_SHAFTS = (
    "SHAFT_CODE",
    "INCHES",
    "SIXTEENTHS",
    "SHAFT_MM",
    "PLAIN_MM",
    "HYPHENED_MM",
    "PADDED_MM",
    "FRAME",
    "EITHER_SHAFT",
    "INSERT_SHAFT",
)
_AFTER_THE_SHAFT = ("_OPTION", "FOUR_BOLT", "SEALMASTER_BOLTS", "SKF_BALL_INSERT")
_VARIANTS = ("MODIFICATION", "SEAL_TYPE")
_FIGURES_ONLY = ("sealmaster_insert", "moline")
_SIZE_NUMBERS = {
    "HOUSING_SIZE": N_("Housing size {0}"),
    "ROLLER_SIZE": N_("Series and housing size {0}"),
    "BEARING_CODE": N_("Bearing size {0}"),
    "MODIFICATION": N_("Modification {0}; ask the maker what it changes"),
    "SEAL_TYPE": N_("Seal type {0}"),
    "SLOT": N_("Slot size {0}"),
    "OFF_FRAME": N_("Frame variant {0}"),
    "LOCKING_LETTER": N_("Series {0}"),
}
_INCH_SHAFT = N_("Shaft {0} in, {1:g} mm")
_METRIC_SHAFT = N_("Shaft {0} mm")
_BALL_SHAFTS_MM, _ROLLER_SHAFTS_MM = (12, 127), (19, 305)
_ROLLER_UNITS = (Kind.TAPERED_ROLLER_UNIT, Kind.SPHERICAL_ROLLER_UNIT)
_SMALL_SHAFTS_MM = (12, 17)
_EXPANSION = ("special", "expansion")
_WELL_KNOWN = {"sealmaster": ("NP", "MP", "SF"), "rexnord": ("ZA", "ZP", "ZB", "ZF"), "browning": ()}
_UNMISTAKABLE = ("ZEP", "ZBR", "ZAF", "MBR")
_FRAME_REACH = 0.3  # a shaft is at most this share off its bearing's bore


@cache
def unit_letters() -> dict[tuple[str, str], Letters]:
    return {(row["terminal"], row["letters"]): Letters(**row) for row in seed.rows("unit_letters")}


def read(parsed: Parse) -> Iterator[Basic]:
    named = [row.kind for _token, row in _rows(parsed) if row.kind]
    kind = next((kind for kind in named if kind in _ROLLER_UNITS), named[0] if named else None)
    written = parsed.get(*_SHAFTS)
    if kind is None or written is None or not _hangs_together(parsed, kind):
        return
    least, most = _ROLLER_SHAFTS_MM if kind in _ROLLER_UNITS else _BALL_SHAFTS_MM
    restated = parsed.get("RESTATED_SHAFT")
    for shaft in _shafts(written, parsed):
        if least <= shaft.mm <= most and (restated is None or shaft.inches in inches_in(restated)):
            yield _unit(parsed, kind, shaft)


def _rows(parsed: Parse) -> list[tuple[Token, Letters]]:
    found = ((token, unit_letters().get((token.type, str(token)))) for token in parsed.tokens)
    return [(token, row) for token, row in found if row]


def _hangs_together(parsed: Parse, kind: str) -> bool:
    """Refuse what the grammar lets through but no maker writes."""
    rows = [row for _token, row in _rows(parsed)]
    if len(set(rows)) < len(rows):
        return False
    if parsed.rule == "dodge":  # on a ball unit, L is a larger frame
        options = {row.letters for row in rows if row.terminal == "DODGE_OPTION"}
        return options.isdisjoint(("S",) if kind in _ROLLER_UNITS else ("R", "L", "LER", "TT", "E"))
    if parsed.rule == "link_belt":  # only ball units of the 200 series have a 3 in their housing's letters
        return rows[0].letters.endswith("3") == rows[1].letters.endswith("2")
    if parsed.rule == "skf_roller":
        return rows[0].letters.endswith("NT") == (parsed.get("SHAFT_MM") is not None)
    if parsed.rule == "fafnir" and parsed.get("SHAFT_MM"):  # INA's metric units are a system of their own
        return ("housing", rows[0].letters) not in series_table()
    return True


def _shafts(written: Token, parsed: Parse) -> list[Shaft]:
    if written.type == "INCHES":
        return [_inch(inches) for inches in inches_in(written)]
    if written.type == "SHAFT_CODE":
        return [_inch(inches_of_code(written))]
    if written.type == "SIXTEENTHS":
        return [_inch(Fraction(int(written), 16))]
    if written.type == "INSERT_SHAFT":  # whole inches, then the sixteenths without their nought
        return [_inch(inches_of_code(written[0] + written[1:].zfill(2)))]
    if written.type == "FRAME":
        return [Shaft(bore_of_code(written[1:]))]
    metric = [Shaft(int(written))] if int(written) % 5 == 0 or int(written) in _SMALL_SHAFTS_MM else []
    if written.type != "EITHER_SHAFT":
        return metric
    bore_mm = bore_of_code(parsed.text("BEARING_CODE"))
    either = [*metric, _inch(inches_of_code(written))] if int(written[1:]) < 16 else metric
    return [shaft for shaft in either if abs(shaft.mm / bore_mm - 1) < _FRAME_REACH]


def _inch(inches: Fraction) -> Shaft:
    return Shaft(millimetres(inches), inches)


def _unit(parsed: Parse, kind: str, shaft: Shaft) -> Basic:
    numbering = _NUMBERINGS[parsed.rule]
    fields: dict[str, object] = defaultdict(str, {token.type: str(token) for token in parsed.tokens})
    if inches := shaft.inches:
        fields.update(code=code_of_inches(inches), sixteenths=int(inches * 16))
        fields.update(inches=inch_text(inches), dotted=inch_text(inches, "."))
    fields.update(mm=shaft.mm)
    series = numbering.series.format_map(fields)
    basic = series + (numbering.inch_shaft if inches else numbering.metric_shaft).format_map(fields)
    basic += _ending(parsed) + "".join(f"-{token}" for token in parsed.tokens if token.type in _VARIANTS)
    return Basic(
        parsed.system,
        series,
        basic,
        basic,
        spelt_size(kind, basic, shaft.mm),
        tuple(_piece(token, shaft, _rows(parsed)[0][1].source) for token in parsed.tokens),
        _settings(parsed, kind),
        needs=_needs(parsed, series),
        rarity=_rarity(parsed),
        dialect=numbering.maker,
        maker=numbering.maker,
        closed_to_codes=True,
    )


def _ending(parsed: Parse) -> str:
    """Return the last letters that change the housing or the lock, and so belong to the basic number."""
    letters = "".join(
        token
        for token, row in _rows(parsed)
        if token.type.endswith(_AFTER_THE_SHAFT)
        and ("housing=" in row.features or "locking=" in row.features)
    )
    return (
        f"-{letters}"
        if letters and parsed.rule in ("sealmaster_roller", "skf_ball", "skf_type_e")
        else letters
    )


def _settings(parsed: Parse, kind: str) -> Settings:
    """Later letters refine the housing (ZA2211F has four bolts), but the first say whose sizes it has."""
    settings = [setting for _token, row in _rows(parsed) for setting in parse_settings(row.features)]
    duties = [setting for setting in settings if setting[0] == "duty"]
    options = {str(token) for token in parsed.tokens[1:]}
    if parsed.rule == "skf_roller" and not (parsed.get("SHAFT_MM") or "H" in options):
        settings.append(_EXPANSION)  # SKF's inch units float unless they are marked as held
    if kind in _ROLLER_UNITS:  # ball units are sealed without this
        settings += [("closure", "contact_seal"), ("closure_sides", 2)]
    return (*settings, *duties[:1])


def _rarity(parsed: Parse) -> float:
    """Rexnord's MA5212 is also a cylindrical roller bearing that the plan sizes, and as likely."""
    twin = parsed.rule == "rexnord" and read_number("inch_series", parsed.written)
    return weights.ONLY_PLANNED if twin else 0


def _needs(parsed: Parse, series: str) -> Evidence:
    """P2B-SC-203 is nothing else, MP-31 is also a printer, and MF3200 or RTU 1 could be anything."""
    rule, letters = parsed.rule, sum(map(str.isalpha, series))
    if rule in _FIGURES_ONLY:
        return Evidence.MAKER
    if rule == "self_lube":
        if parsed.get("HYPHENED_MM") or parsed.text("INCHES").isdigit():
            return Evidence.MAKER
        rule = "sealmaster"
    if rule in ("fafnir", "skf_roller"):
        fraction = "/" in parsed.text("INCHES")
        vague = rule == "fafnir" and letters < 4 and not fraction
        return NAMED_EVIDENCE if vague else evidence_if(letters < 4 or not (fraction or series == "SYNT"))
    if rule in ("rexnord", "browning", "sealmaster"):
        vague = letters < 3 and series[:2] not in _WELL_KNOWN[rule]
        return NAMED_EVIDENCE if vague else evidence_if(not series.startswith(_UNMISTAKABLE))
    return evidence_if(rule == "type_e_short" or (letters < 5 and not any(map(str.isdigit, series))))


def _piece(token: Token, shaft: Shaft, source: str) -> Piece:
    if row := unit_letters().get((token.type, str(token))):
        role = "design" if token.type.endswith(_AFTER_THE_SHAFT) else "series"
        return piece(token, row.meaning, source=row.source, role=role)
    if token.type in _SIZE_NUMBERS:
        return piece(token, _SIZE_NUMBERS[token.type], str(token), source=UNVERIFIED)
    if shaft.inches:
        return piece(token, _INCH_SHAFT, inch_text(shaft.inches), shaft.mm, source=source, role="bore_code")
    return piece(token, _METRIC_SHAFT, shaft.mm, source=source, role="bore_code")
