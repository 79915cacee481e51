"""Telling the columns of a table of ratings by their English, Spanish or Portuguese headings."""

import re
from collections.abc import Mapping
from typing import NamedTuple

from rodcat.errors import InputError
from rodcat.language import _
from rodcat.spreadsheets.cells import column_letter
from rodcat.spreadsheets.header import as_written
from rodcat.spreadsheets.reader import SheetTable
from rodcat.text import folded
from rodcat.units import KILOGRAM, MILLIMETRE, NEWTON, RPM, Unit


class Measure(NamedTuple):
    """How a kind of figure is stored, and the units it may come in, as multiples of the stored one."""

    stored: str
    bare: str  # the unit of a number that names none
    units: Mapping[str, float]
    suspects: tuple[str, ...] = ()  # what an implausible figure may really be in, likeliest first

    def spelled(self, unit: str) -> str:
        return next((usual for usual in self.suspects if usual.lower() == unit.lower()), unit)


def _units(unit: Unit, stored: float = 1, **aliases: str) -> dict[str, float]:
    factors = {unit.symbol.lower(): 1.0, **{name: factor for name, (factor, offset) in unit.others.items()}}
    factors.update({alias: factors[name] for alias, name in aliases.items()})
    return {name: factor / stored for name, factor in factors.items()}


FORCE = Measure(
    "kN",
    "N",
    _units(NEWTON, 1000, kg="kgf", lb="lbf", lbs="lbf", newton="n", newtons="n"),
    ("kN", "N", "kgf", "lbf"),
)
LENGTH = Measure(
    "mm",
    "mm",
    _units(MILLIMETRE, inch="in", inches="in", pulg="in", pulgadas="in", pol="in", polegadas="in"),
    ("mm", "inches"),
)
SPEED = Measure("r/min", "r/min", _units(RPM))
MASS = Measure("kg", "kg", _units(KILOGRAM, lbs="lb"), ("kg", "g"))
FACTOR = Measure("", "", {"": 1})
ANGLE = Measure("°", "°", {"°": 1, "deg": 1, "degrees": 1, "grados": 1, "graus": 1})
_ALL_UNITS = {*ANGLE.units, *FORCE.units, *LENGTH.units, *SPEED.units, *MASS.units}


class Naming(NamedTuple):
    """A heading names a figure if it has one of its names, and nothing but those and companions."""

    measure: Measure
    names: str  # best first, for where a table has two: overall width T before ring width B
    companions: str = ""


_LOAD = "basic basica load loads rating capacity carga capacidad capacidade radial axial nominal"
_DIAMETER = "diameter diametro diam dia ø"
_SPEED = "speed velocidad velocidade rotacao rating max maxima n"
_LIMITING = f"{_SPEED} limiting limit limite lubrication lubricacion lubrificacao"
_FACTOR = "factor fator calculation calculo axial load carga static estatico"
_COUNT = "number no n count numero cantidad per por row hilera"
NAMINGS = {
    "Cu_kN": Naming(FORCE, "cu pu cur cua fatigue fatiga fadiga", f"{_LOAD} limit limite"),
    "C0_kN": Naming(FORCE, "c0r cor c0 co c0a coa static estatica stat est", _LOAD),
    "C_kN": Naming(FORCE, "cr c1 dynamic dinamica dyn din c ca", _LOAD),
    "d": Naming(LENGTH, "bore interior interno inner inside furo agujero id di", f"{_DIAMETER} d"),
    "D": Naming(LENGTH, "outside outer exterior externo od ext", f"{_DIAMETER} d"),
    "B": Naming(LENGTH, "t h b width ancho anchura largura height altura espesor", "overall total"),
    "r_min": Naming(LENGTH, "r rs rmin chamfer chaflan chanfro", "min"),
    **{factor: Naming(FACTOR, factor.lower(), _FACTOR) for factor in ("f0", "e", "Y", "Y1", "Y2", "Y0")},
    "n_ref_rpm": Naming(SPEED, "reference referencia ref nref", f"{_SPEED} thermal termica"),
    "n_sealed_rpm": Naming(SPEED, "sealed sellado vedado", _LIMITING),
    "n_grease_rpm": Naming(SPEED, "grease grasa graxa", _LIMITING),
    "n_oil_rpm": Naming(SPEED, "oil aceite oleo", _LIMITING),
    "n_lim_rpm": Naming(SPEED, "limiting limit limite lim nlim speed velocidad velocidade rotacao", _SPEED),
    "mass_kg": Naming(MASS, "mass weight masa peso massa", "approx aprox net neto"),
    "z": Naming(
        FACTOR, "z nb balls rollers elements bolas rodillos elementos esferas", f"{_COUNT} rolling rodantes"
    ),
    "dw_mm": Naming(LENGTH, "dw bd ball roller element bola rodillo esfera", f"{_DIAMETER} rolling"),
    "dpw_mm": Naming(LENGTH, "dpw pd pcd pitch primitivo", f"{_DIAMETER} circle"),
    "angle_deg": Naming(ANGLE, "angle angulo α alpha", "contact contacto contato"),
}
_NUMBER_WORDS = re.compile(
    r"designation|designacion|designacao|denominacion|bearings?|rodamientos?|rolamentos?|baleros?|number|numero"
    r"|part|model|modelo|ref|reference|referencia|code|codigo|description|descripcion|descricao|item"
)
_MAKER_WORDS = re.compile(r"maker|make|brand|manufacturer|mfr|marca|fabricante")
_LINKS = frozenset({"of", "with", "de", "del", "da", "do", "con", "com", "en", "em", "in"})
_SOMETHING_ELSE_ALONE = frozenset({"reference", "referencia", "ref", "din", "est", "stat", "ext"})
_BRACKETED = re.compile(r"[(\[][^()\[\]]*[)\]]")
_LAST_LIKELY_LETTER = 3  # columns B, C and D may well be headed so
_PER_MINUTE = re.compile(r"\b(?:r ?/ ?min|rev/min|1/min|min ?\^?[-−]1|r\.p\.m\.?)")


class FigureColumn(NamedTuple):
    place: int
    heading: str
    measure: Measure
    unit: str | None  # as the heading gives it


def unit_named(text: str) -> str | None:
    """Return the unit that a cell or its tail spells, if it spells one."""
    unit = _PER_MINUTE.sub("rpm", folded(text)).strip(" .()[]").replace(" ", "")
    return unit if unit in _ALL_UNITS else None


def _words(heading: str) -> list[str]:
    spelled = _PER_MINUTE.sub("rpm", folded(heading).replace(".", "")).replace('"', " inch ")
    return re.findall(r"[^\W_]+", spelled)


def _words_and_unit(heading: str) -> tuple[list[str], str | None]:
    """Split off the unit, which stands in brackets or last, and drop the words that only link others."""
    bracketed = next((found for found in _BRACKETED.finditer(heading) if unit_named(found[0])), None)
    words = _words(heading.replace(bracketed[0], " ") if bracketed else heading)
    unit = unit_named(bracketed[0]) if bracketed else None
    if unit is None and len(words) > 1 and words[-1] in _ALL_UNITS:
        unit = words.pop()
    if unit and words[1:] and words[-1] in ("in", "en", "em"):
        words.pop()
    # First or last, DE is an outside diameter and da a shoulder.
    return [word for at, word in enumerate(words) if word not in _LINKS or at in (0, len(words) - 1)], unit


def _figure_named(heading: str) -> tuple[str, int, str | None] | None:
    """Return the figure that a heading names, the rank of the name used, and its unit.

    >>> _figure_named("Capacidad de carga estática C₀ [kgf]"), _figure_named("C (mm)")
    (('C0_kN', 2, 'kgf'), None)
    """
    words, unit = _words_and_unit(heading)
    symbol = "".join(word for word in words if word not in _DIAMETER.split()).removeprefix("ø")
    if symbol in ("d", "de") and unit in (None, *LENGTH.units):
        capital = re.search(r"(?<![A-Za-z])D(?![A-Za-z])", heading)
        return "D" if capital or symbol == "de" else "d", 0, unit
    if symbol in _SOMETHING_ELSE_ALONE and unit is None:
        return None
    for figure, naming in NAMINGS.items():
        names = naming.names.split()
        ranks = [names.index(word) for word in words if word in names]
        nothing_else = {*names, *naming.companions.split()}.issuperset(words)
        if ranks and nothing_else and unit in (None, *naming.measure.units):
            return figure, min(ranks), unit
    return None


def has_unknown_unit(heading: str) -> bool:
    """Tell a heading that would name a figure but for what stands in its brackets."""
    return (
        bool(_figure_named(_BRACKETED.sub("", heading)))
        and _words_and_unit(heading)[1] is None
        and not _figure_named(heading)
    )


def names_number(heading: str) -> bool:
    return any(map(_NUMBER_WORDS.fullmatch, _words(heading))) and not (
        names_maker(heading) or _figure_named(heading)
    )


def names_stock_code(heading: str) -> bool:
    """Tell "Code" and "Item", which head the bearing's number only where no other column does."""
    return {word for word in _words(heading) if _NUMBER_WORDS.fullmatch(word)} <= {"code", "codigo", "item"}


def names_maker(heading: str) -> bool:
    words = [word for word in _words(heading) if word not in ("name", "nombre", "nome", "bearing")]
    return bool(words) and all(map(_MAKER_WORDS.fullmatch, words))


def is_heading(cell: str) -> bool:
    return bool(names_number(cell) or names_maker(cell) or _figure_named(cell))


def figure_columns(table: SheetTable) -> dict[str, FigureColumn]:
    """Return the column of each figure that the table has."""
    claims: dict[str, list[tuple[int, FigureColumn]]] = {figure: [] for figure in NAMINGS}
    for place, heading in enumerate(table.headings):
        # The reader calls a column without a heading by its letter, which is not the width H or T.
        if not any(table.cells(place)) or (place > _LAST_LIKELY_LETTER and heading == column_letter(place)):
            continue
        # It tells a repeated heading from the first by adding its column's letter.
        bare = as_written(heading, place)
        if named := _figure_named(bare if bare in table.headings else heading):
            figure, rank, unit = named
            claims[figure].append((rank, FigureColumn(place, heading, NAMINGS[figure].measure, unit)))
    if not claims["D"]:  # with no OD beside it, ID is the row's
        claims["d"] = [claim for claim in claims["d"] if folded(claim[1].heading) != "id"]
    diameters = claims["d"] + claims["D"]
    spelled = [folded(column.heading) for rank, column in diameters]
    if len(spelled) == 2 and spelled[1].startswith(spelled[0]) and not (claims["d"] and claims["D"]):
        # Both are in one letter case; catalogues give the bore first.
        claims["d"], claims["D"] = diameters[:1], diameters[1:]
    chosen = [(figure, _best(claimed)) for figure, claimed in claims.items() if claimed]
    return dict(sorted(chosen, key=lambda choice: choice[1].place))


def _best(claimed: list[tuple[int, FigureColumn]]) -> FigureColumn:
    """Of two columns for one figure, take the better named; the same in two units is no conflict."""
    best, *equals = [column for rank, column in claimed if rank == min(claimed)[0]]
    if rival := next((column for column in equals if column.unit == best.unit), None):
        message = _(
            "The columns '{first}' and '{second}' name the same figure. Delete or rename one of them."
        )
        raise InputError(message.format(first=best.heading, second=rival.heading))
    return best
