"""ABMA tapered roller bearings: cones, cups, their assemblies and Timken's sets."""

from collections.abc import Iterator
from functools import cache
from string import ascii_uppercase
from typing import NamedTuple

from lark import Token, Tree

from rodcat import seed
from rodcat.designation.evidence import ANY_EVIDENCE, Evidence, evidence_if
from rodcat.designation.parse.basic_number import (
    Basic,
    Phrase,
    Piece,
    piece,
    series_piece,
    series_table,
    unsized,
)
from rodcat.designation.parse.lexer import Parse, tokens_of
from rodcat.designation.rank import weights
from rodcat.language import N_
from rodcat.reference.codes import codes
from rodcat.reference.kinds import Kind
from rodcat.reference.sizes import Size, basics_of, size_of

KIND = Kind.TAPERED_INCH
NEEDS = Evidence.NONE

# The included cup angle, twice the contact angle, at which each angularity digit starts.
_ANGULARITY = dict(zip("123456789", (0, 24, 25.5, 27, 28.5, 30.5, 32.5, 36, 45), strict=True))


class _Parts(NamedTuple):
    """The listed assemblies, by cone and by cup; names are without hyphens."""

    by_cone: dict[str, list[str]]
    by_cup: dict[str, list[str]]


class _Part(NamedTuple):
    letters: str
    digits: str
    variant: str

    def __str__(self) -> str:
        return self.letters + self.digits + self.variant


@cache
def _parts() -> _Parts:
    parts = _Parts({}, {})
    for assembly in sorted(basics_of(KIND), key=lambda name: "-" in name):  # 359S before 359-S
        cone, cup = assembly.replace("-", "").split("/")[:2]
        parts.by_cone.setdefault(cone, []).append(assembly)
        parts.by_cup.setdefault(cup, []).append(assembly)
    return parts


@cache
def _omitted_letters() -> dict[str, str]:
    """Map a part's bare digits to its prefix, where only one listed part has those digits."""
    prefixes: dict[str, set[str]] = {}
    for name in (*_parts().by_cone, *_parts().by_cup):
        digits = name.lstrip(ascii_uppercase)
        prefixes.setdefault(digits, set()).add(name.removesuffix(digits))
    return {digits: min(found) for digits, found in prefixes.items() if len(found) == 1 and len(digits) > 4}


@cache
def _sets() -> dict[str, dict[str, str]]:
    return {row["set"]: row for row in seed.rows("timken_sets")}


def read(parsed: Parse) -> Iterator[Basic]:
    reader = {"assembly": _assembly, "lone_part": _lone_part, "timken_set": _timken_set}[parsed.rule]
    if basic := reader(parsed):
        yield basic


def _halves(parsed: Parse) -> list[list[Token]]:
    return [tokens_of(child) for child in parsed.tree.children if isinstance(child, Tree)]


def _part(tokens: list[Token]) -> _Part:
    texts = {token.type: str(token) for token in tokens}
    letters = "".join(texts.get(name, "") for name in ("METRIC", "DUTY", "APPLICATION", "OTHER_SERIES"))
    return _Part(letters, texts.get("NUMBER") or texts["LAST_FIGURES"], texts.get("VARIANT", ""))


def _size(assembly: str) -> Size:
    return size_of(KIND, assembly) or unsized(KIND, assembly)


def _agreed(assemblies: list[str], dimension: str) -> float | None:
    """Return a part's diameter, if all its assemblies agree on it to within rounding."""
    figures = sorted(getattr(_size(assembly), dimension) for assembly in assemblies)
    return figures[len(figures) // 2] if figures and figures[-1] - figures[0] < 0.03 else None


def _is_structured(part: _Part) -> bool:
    return ("abma_tapered", part.letters.removeprefix("J")) in series_table() and len(part.digits) >= 5


def _with_its_letters(part: _Part) -> tuple[_Part, tuple[Phrase, ...]]:
    """People leave the duty prefix out: 44649 for L44649."""
    if not (letters := _omitted_letters().get(str(part))):
        return part, ()
    whole = part._replace(letters=letters)
    return whole, (Phrase(N_("The duty prefix is missing; read as {0}."), (str(whole),)),)


def _lone_part(parsed: Parse) -> Basic | None:
    tokens = list(parsed.tokens)
    (part, warnings), parts = _with_its_letters(_part(tokens)), _parts()
    bare = bool(warnings) or not _is_structured(part)
    cups, cones = parts.by_cone.get(str(part), []), parts.by_cup.get(str(part), [])
    if not (cups or cones or (_is_structured(part) and len(part.letters) > 1 and not part.variant)):
        return None
    is_cup = bool(cones) if cups or cones else part.digits[-2] == "1"
    assemblies = cones if is_cup else cups
    name = assemblies[0].split("/")[is_cup] if assemblies else str(part)
    d, outside = (None, _agreed(cones, "D")) if is_cup else (_agreed(cups, "d"), None)
    size = unsized(KIND, name, d, outside)._replace(source=_size(assemblies[0]).source if assemblies else "")
    return Basic(
        "abma_tapered",
        part.letters,
        name,
        name,
        size,
        tuple(_pieces(tokens, is_cup)),
        rarity=weights.WITHOUT_ITS_DUTY_LETTERS if warnings else weights.BARE_INCH_PART * bare,
        needs=evidence_if(bare),
        warnings=warnings,
        part="cup" if is_cup else "cone",
        mates=tuple(assembly.split("/")[not is_cup] for assembly in assemblies),
    )


def _assembly(parsed: Parse) -> Basic | None:
    halves, parts = _halves(parsed), _parts()
    cone, cup = _part(halves[0]), _part(halves[1])
    cut_short = len(cup.digits) < 4 <= len(cone.digits) and not cup.letters
    cone, warnings = _with_its_letters(cone)
    if cut_short:  # LM11949/10
        cup = cup._replace(digits=cone.digits[: -len(cup.digits)] + cup.digits)
    if not cup.letters and (cut_short or str(cup) not in parts.by_cup):
        cup = cup._replace(letters=cone.letters)
    if str(cone) not in parts.by_cone and str(cone) in parts.by_cup and str(cup) in parts.by_cone:
        cone, cup, halves = cup, cone, halves[::-1]
    with_cone, with_cup = parts.by_cone.get(str(cone), []), parts.by_cup.get(str(cup), [])
    if listed := next((assembly for assembly in with_cone if assembly in with_cup), None):
        size = _size(listed)
    elif _of_one_series(cone, cup) and (_is_structured(cone) or _is_known(cone) or _is_known(cup)):
        size = unsized(KIND, f"{cone}/{cup}", _agreed(with_cone, "d"), _agreed(with_cup, "D"))
    else:
        return None
    pieces = [*_pieces(halves[0], False), *_pieces(halves[1], True)]
    if mark := parsed.get("MARK"):
        pieces.append(piece(mark, N_("Other width tolerance"), source="S6", role="precision"))
    basic, rarity = size.basic, 0 if cone.letters or listed else weights.BARE_INCH_PART
    return Basic(
        "abma_tapered",
        cone.letters,
        basic,
        basic,
        size,
        tuple(sorted(pieces)),
        (("special", "cone_width_tolerance" + mark.replace("/", "_").lower()),) if mark else (),
        rarity=rarity,
        dialect="SKF" if mark else None,
        warnings=warnings,
    )


def _is_known(part: _Part) -> bool:
    bare = part.letters + part.digits
    return any(name in index for index in _parts() for name in (bare, str(part)))


def _of_one_series(cone: _Part, cup: _Part) -> bool:
    """Cones and cups that go together differ only in their last digits."""
    return len(cone.digits) == len(cup.digits) and cone.digits[:-3] == cup.digits[:-3] and cone != cup


def _timken_set(parsed: Parse) -> Basic | None:
    word, number = parsed.tokens
    if not (row := _sets().get(str(number))):
        return None
    name = f"{row['cone']}/{row['cup']}"
    size = _size(next((a for a in _parts().by_cone.get(row["cone"], []) if a.replace("-", "") == name), name))
    meaning = Phrase(N_("Timken set {0}: cone {1} with cup {2}"), (str(number), row["cone"], row["cup"]))
    pieces = (Piece(word.start_pos or 0, number.end_pos or 0, meaning, row["source"], "series"),)
    return Basic("abma_tapered", "SET", size.basic, size.basic, size, pieces, needs=ANY_EVIDENCE)


def _pieces(tokens: list[Token], is_cup: bool) -> Iterator[Piece]:
    part = _part(tokens)
    for token in tokens:
        if token.type in ("NUMBER", "LAST_FIGURES"):
            yield from _number_pieces(token, part, is_cup)
        elif token.type == "RANGE":
            code = next(
                code
                for code in codes()
                if (code.code, code.position) == (token, "prefix") and "tapered" in code.applies_to
            )
            yield piece(token, code.meaning, source=code.source, role=code.slot)
        elif token.type == "VARIANT":
            meaning = N_("Variant: a size or a feature differs from the bare number")
            yield piece(token, meaning, source="M8", role="design")
        else:
            yield series_piece(token, series_table()["abma_tapered", str(token)])


def _number_pieces(token: Token, part: _Part, is_cup: bool) -> Iterator[Piece]:
    start, end = token.start_pos or 0, token.end_pos or 0
    component = N_("Cup {0}") if is_cup else N_("Cone {0}")
    by_duty = part.letters.removeprefix("J") in ("EL", "LL", "L", "LM", "M", "HM", "H", "HH", "EH")
    if by_duty and len(token) >= 5 and token[0] in _ANGULARITY:
        lowest = _ANGULARITY[token[0]]
        angle = Phrase(N_("Included cup angle from {0:g}°"), (lowest,))
        yield Piece(
            start, start + 1, angle if lowest else Phrase(N_("Included cup angle under 24°")), "M8", "angle"
        )
        yield Piece(start + 1, end - 2, Phrase(N_("Series {0}"), (token[1:-2],)), "M8", "series")
        start = end - 2
    yield Piece(start, end, Phrase(component, (token[start - end :],)), "M8", "bore_code")
